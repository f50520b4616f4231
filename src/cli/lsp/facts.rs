//! What only the automaton can tell about each rule: its shortest example, and its way through the engine.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;
use std::path::{Path, PathBuf};

use crate::generate::dfa::StateId;
use crate::generate::examples::{Walk, advance, quoted};
use crate::generate::grammar::{Alternative, Grammar};
use crate::generate::source::Span;
use crate::generate::{Compiled, cancel};
use crate::inspect::fast_path::{Reason, Survey};
use crate::table::keywords::fold;
use crate::table::{Anchor, Condition, Extent, MAIN, ModeChange, ModeId, Role, Rule};

/// By the file and the offset of each rule's name, and of each keyword's text.
pub struct Facts(BTreeMap<(PathBuf, usize), Fact>);

#[derive(Default)]
pub struct Fact {
    /// `None` if no text is known on which the rule wins.
    pub example: Option<Example>,
    /// Why it leaves the fast path, each reason with any advice.
    pub detours: Vec<String>,
    /// If so, it may have more detours.
    pub is_untried: bool,
}

pub struct Example {
    /// As a spec would write it.
    pub text: String,
    /// Whether the token goes on after it, by `join`, `until` or `take`.
    pub is_opener: bool,
    /// Whether it counts only before certain text.
    pub is_conditional: bool,
}

impl Facts {
    pub fn within(&self, path: &Path, statement: &Range<usize>) -> Option<&Fact> {
        let mut facts = self.0.range((path.into(), statement.start)..(path.into(), statement.end));
        facts.next().map(|(_, fact)| fact)
    }
}

pub fn of(spec: &Compiled) -> Facts {
    let (grammar, survey) = (&spec.grammar, Survey::of(spec));
    let mut facts = examples(spec);
    let mut add_detour = |rule: Span, reason: Reason<'_>, example: &str| {
        let advice = reason.advice().map(|advice| format!(" (help: {advice})"));
        let detour = reason.why() + example + &advice.unwrap_or_default();
        let detours = &mut facts.entry(rule).or_default().detours;
        detours.extend((!detours.contains(&detour)).then_some(detour));
    };
    for (&reason, rules) in &survey.notes {
        rules.iter().for_each(|(&rule, note)| add_detour(rule, reason, &note.example));
    }
    // `check` lists no error rule, and of a mode that remembers a text only the opener.
    for way in ways(grammar).filter(|way| rule(grammar, way).role == Role::Invalid) {
        add_detour(way.owner.span, Reason::Fault, "");
    }
    for rule in only_while_remembering(grammar) {
        add_detour(rule, Reason::Remembers, "");
    }
    let placed = facts.into_iter().map(|(span, fact)| {
        let path = spec.sources.files[span.file].identity.clone();
        ((path, span.start), Fact { is_untried: !survey.is_complete, ..fact })
    });
    Facts(placed.collect())
}

/// A fact for each rule and keyword, with the first text on which a breadth-first walk sees it win.
fn examples(spec: &Compiled) -> BTreeMap<Span, Fact> {
    let (grammar, nfa, subsets) = (&spec.grammar, &spec.automata.nfa, &spec.automata.subsets);
    let mut facts = BTreeMap::from_iter(ways(grammar).map(|way| (way.owner.span, Fact::default())));
    for keyword in grammar.keywords.iter().flat_map(|list| &list.keywords) {
        let text = quoted(keyword.text.text.as_bytes());
        let example = Some(Example { text, is_opener: false, is_conditional: false });
        facts.insert(keyword.text.span, Fact { example, ..Fact::default() });
    }
    facts.extend(grammar.splice.iter().map(|splice| (splice.name.span, Fact::default())));

    let dfa = &subsets.dfa;
    let splice = grammar.splice.iter().map(|splice| usize::from(splice.start));
    let starts = (0..Anchor::ALL.len() * grammar.mode_count).chain(splice).map(|it| dfa.starts[it]);
    let walk = Walk::along(dfa, starts, |state, byte| advance(dfa, state, byte, false));
    // A second round serves the rules whose every text is one of their keywords.
    let round = |shuns_keywords| walk.nodes().enumerate().map(move |it| (it, shuns_keywords));
    for ((visit, state), shuns_keywords) in round(true).chain(round(false)) {
        cancel::point();
        for index in subsets.contenders(nfa, grammar, state) {
            let way = &grammar.choices.alternatives[index];
            let is_splice =
                grammar.splice.as_ref().is_some_and(|it| it.name.span == way.owner.span);
            if let Some(fact @ Fact { example: None, .. }) = facts.get_mut(&way.owner.span)
                && (!way.is_helper || is_splice)
                && let Some(text) = match shuns_keywords {
                    true => no_keyword(spec, way, walk.text(visit), state),
                    false => Some(walk.text(visit)),
                }
            {
                let extent = &rule(grammar, way).extent;
                fact.example = Some(Example {
                    text: quoted(&text),
                    is_opener: !matches!(extent, Extent::Match | Extent::Margin { .. }),
                    is_conditional: way.candidate.condition != Condition::Always,
                });
            }
        }
    }
    facts
}

/// A text like this one that is none of the rule's keywords: with another last byte, or else one more.
fn no_keyword(spec: &Compiled, way: &Alternative, text: Vec<u8>, end: StateId) -> Option<Vec<u8>> {
    let (grammar, dfa) = (&spec.grammar, &spec.automata.subsets.dfa);
    let (Some(list), Some((&last, stem))) = (rule(grammar, way).keywords, text.split_last()) else {
        return Some(text);
    };
    let is_keyword = |text: &[u8]| {
        let text = String::from_utf8_lossy(text);
        let folded: String = text.chars().map(fold).collect();
        let mut keywords = grammar.keywords[usize::from(list)].keywords.iter();
        keywords.any(|it| it.key == if it.ignores_case { &*folded } else { &*text })
    };
    let alike = (last..=u8::MAX).filter(|&byte| dfa.classes.get(byte) == dfa.classes.get(last));
    let looping = (b'!'..=b'~').rev().filter(|&byte| dfa.next(end, byte) == end);
    let longer = looping.map(|byte| [&text, &[byte][..]].concat());
    alike.map(|byte| [stem, &[byte]].concat()).chain(longer).find(|text| !is_keyword(text))
}

/// The rules with `remembered`, and those that only modes with a remembered text have.
fn only_while_remembering(grammar: &Grammar) -> BTreeSet<Span> {
    let changes = grammar.rules.iter().map(|rule| &*rule.mode_changes);
    let (mut remembering, mut plain) = (BTreeSet::new(), BTreeSet::from([MAIN]));
    for list in changes.chain(grammar.otherwise.iter().map(Vec::as_slice)) {
        for (place, change) in list.iter().enumerate() {
            let remembers = matches!(change, ModeChange::Queue(_))
                || list.get(place + 1) == Some(&ModeChange::Remember);
            if remembers { &mut remembering } else { &mut plain }.extend(change.target());
        }
    }
    let rules_of = |mode: ModeId| {
        let ways = grammar.choices.starts[Anchor::InputStart.start(mode)].iter();
        ways.map(|&index| grammar.choices.alternatives[index].owner.span)
    };
    let (inside, outside): (Vec<_>, Vec<_>) =
        (0..grammar.mode_count as ModeId).partition(|&mode| {
            remembering.contains(&grammar.declared(mode))
                && !plain.contains(&grammar.declared(mode))
        });
    let elsewhere: BTreeSet<_> = outside.into_iter().flat_map(rules_of).collect();
    let closers =
        grammar.closers.iter().flat_map(|it| &grammar.choices.starts[usize::from(it.after)]);
    let closers = closers.map(|&index| grammar.choices.alternatives[index].owner.span);
    inside
        .into_iter()
        .flat_map(rules_of)
        .filter(|rule| !elsewhere.contains(rule))
        .chain(closers)
        .collect()
}

fn ways(grammar: &Grammar) -> impl Iterator<Item = &Alternative> {
    grammar.choices.alternatives.iter().filter(|way| !way.is_helper)
}

fn rule<'a>(grammar: &'a Grammar, way: &Alternative) -> &'a Rule {
    &grammar.rules[usize::from(way.candidate.rule)]
}
