//! Lays the minimal DFA out as the runtime's dense table.

use super::buckets;
use super::dfa::{self, Dfa};
use super::grammar::Grammar;
use super::hashing::HashMap;
use super::interner::Interner;
use super::{back_up, lints};
use crate::table::{
    Anchor, Automaton, Candidate, Condition, DEAD, Extent, ModeId, NO_RULE, Plain, Ranges, Role,
    RuleId, SPLICE, Splice, StateId, Words,
};

pub fn lay_out(dfa: &Dfa, grammar: &Grammar) -> Automaton {
    let order = order(dfa);
    let ascii = ascii_classes(dfa);
    let first = |sort| 2 + order[2..].partition_point(|&it| sort_of(dfa, ascii, it) < sort);
    let rows = &order[..first(Sort::InsideCharacter)];
    let mut new_ids = vec![DEAD; dfa.candidates.len()];
    for (new, &old) in order.iter().enumerate().skip(2) {
        new_ids[old as usize] = new as StateId;
    }

    let (mut columns, mut transitions) = columns(dfa, rows, &new_ids);
    let splice = grammar.splice.as_ref().and_then(|splice| {
        let lead = lints::splice_lead(dfa, dfa.starts[usize::from(splice.start)])?;
        let own = columns.get_mut(usize::from(lead));
        let column = own.map_or(0, |own| std::mem::replace(own, transitions.len() as u32));
        transitions.resize(transitions.len() + rows.len(), SPLICE);
        Some(Splice { lead, column, start: splice.start, rule: splice.rule })
    });

    let (mut candidates, mut accepts, mut endings) = (Vec::new(), Vec::new(), Vec::new());
    for &state in rows {
        let own = &dfa.candidates[state as usize];
        candidates.extend(own.iter().map(|&candidate| Candidate {
            cut: candidate.cut.map(|cut| new_ids[dfa.after_cut(state, cut) as usize]),
            ..candidate
        }));
        endings.push(candidates.len() as u32);
        let unconditional = own.iter().find(|candidate| candidate.condition == Condition::Always);
        accepts.push(unconditional.map_or(NO_RULE, |candidate| candidate.rule));
    }

    let mut plain: Vec<_> = accepts.iter().map(|&rule| plain(rule, grammar)).collect();
    if has_line_anchors(dfa, grammar.mode_count) {
        for (&state, byte) in rows.iter().flat_map(|state| [(state, b'\n'), (state, b'\r')]) {
            let after = usize::from(new_ids[dfa.next(state, byte) as usize]);
            plain.get_mut(after).into_iter().for_each(|plain| plain.rule = NO_RULE);
        }
    }

    Automaton {
        columns,
        transitions: transitions[..].into(),
        beyond_ascii: ranges(dfa, &order, &new_ids),
        first_passable: first(Sort::Passable) as StateId,
        first_plain: first(Sort::Plain) as StateId,
        plain: plain.into(),
        accepts: accepts.into(),
        endings: endings.into(),
        candidates: candidates.into(),
        starts: dfa.starts.iter().map(|&start| new_ids[start as usize]).collect(),
        splice,
        unbounded_back_up: back_up::is_unbounded(dfa, grammar.modes.len()),
    }
}

/// Where each ASCII byte's column begins, and the distinct columns one after another.
fn columns(dfa: &Dfa, rows: &[dfa::StateId], new_ids: &[StateId]) -> ([u32; 128], Vec<StateId>) {
    let (mut distinct, mut of_class) = (Interner::default(), Vec::new());
    for class in 0..ascii_classes(dfa) {
        let column = rows.iter().map(|&state| new_ids[dfa.row(state)[class] as usize]);
        of_class.push((distinct.id(column.collect::<Vec<_>>()) * rows.len()) as u32);
    }
    let columns = std::array::from_fn(|byte| of_class[dfa.classes.get(byte as u8)]);
    (columns, distinct.iter().flatten().copied().collect())
}

fn ranges(dfa: &Dfa, order: &[dfa::StateId], new_ids: &[StateId]) -> Ranges {
    let (mut lists, mut ranges, mut known) = (Vec::new(), Vec::new(), HashMap::default());
    let classes = &dfa.classes.of_byte[0x80..];
    let mut borders =
        Vec::from_iter((0..0x80).filter(|&it| classes.get(it + 1) != Some(&classes[it])));
    borders.reverse();
    for &state in order {
        // From the last byte down, so that the dead bytes at the end need no range.
        let (row, mut list, mut after) = (dfa.row(state), Vec::new(), dfa::DEAD);
        for &border in &borders {
            let target = row[usize::from(classes[border])];
            if target != std::mem::replace(&mut after, target) {
                let [low, high] = new_ids[target as usize].to_le_bytes();
                list.extend([high, low, 0x80 + border as u8]);
            }
        }
        list.reverse();
        lists.push(*known.entry(list).or_insert_with_key(|list: &Vec<u8>| {
            let first = ranges.len() / 3;
            ranges.extend_from_slice(list);
            ((first << 8) | (list.len() / 3)) as u32
        }));
    }
    Ranges { lists: lists[..].into(), ranges: Words(ranges.into()) }
}

/// For each state of the table, the DFA's. `SPLICE` looks like the dead state.
pub fn order(dfa: &Dfa) -> Vec<dfa::StateId> {
    let (mut live, ascii) = (dfa.states().skip(1).collect(), ascii_classes(dfa));
    buckets::sort(&mut live, |&state| sort_of(dfa, ascii, state) as usize);
    [vec![dfa::DEAD; 2], live].concat()
}

/// Classes are numbered in the order of their first bytes, so those that have an ASCII byte come first.
fn ascii_classes(dfa: &Dfa) -> usize {
    (0..0x80).map(|byte| dfa.classes.get(byte) + 1).fold(0, usize::max)
}

fn has_line_anchors(dfa: &Dfa, mode_count: usize) -> bool {
    (0..mode_count as ModeId).any(|mode| {
        dfa.starts[Anchor::LineStart.start(mode)] != dfa.starts[Anchor::Anywhere.start(mode)]
    })
}

fn plain(id: RuleId, grammar: &Grammar) -> Plain {
    let rule = &grammar.rules[usize::from(id)];
    let may_shift = grammar.has_copies() && rule.role != Role::Skipped;
    let is_plain = rule.extent == Extent::Match && rule.mode_changes.is_empty() && !may_shift;
    Plain { rule: if is_plain { id } else { NO_RULE }, keywords: rule.keywords.unwrap_or(u16::MAX) }
}

/// See [`Automaton`].
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Sort {
    Blocking,
    Passable,
    Plain,
    InsideCharacter,
}

fn sort_of(dfa: &Dfa, ascii_classes: usize, state: dfa::StateId) -> Sort {
    let mut live_bytes = (0..=u8::MAX).filter(|&byte| dfa.next(state, byte) != dfa::DEAD);
    let takes_ascii = || dfa.row(state)[..ascii_classes].iter().any(|&it| it != dfa::DEAD);
    if !dfa.accepts(state) && !takes_ascii() {
        Sort::InsideCharacter
    } else if dfa.is_plain(state) {
        Sort::Plain
    } else if live_bytes.all(|byte| dfa.may_go_on(state, byte)) {
        Sort::Passable
    } else {
        Sort::Blocking
    }
}
