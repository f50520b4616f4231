//! The invariants of a table, checked once.
//!
//! Memory safety rests on [`restart`] alone. The other checks refuse a corrupt table when it is made,
//! instead of at a bounds check on some later input. These are constant functions, hence the loops.

use super::{Anchor, Automaton, Contents, Extent, KeywordMap, KeywordSet, ModeChange, Rule};
use super::{Cell, Row, Words};
use super::{MOST_RULES, ModeId, RuleId, StartId};

macro_rules! each {
    ($item:pat in $list:expr => $body:expr) => {{
        let mut rest: &[_] = $list;
        while let [$item, tail @ ..] = rest {
            $body;
            rest = tail;
        }
    }};
}

pub(super) const fn validate(table: &Contents) {
    assert!(!table.modes.view().is_empty(), "corrupt table: no mode");
    mode_exists(table, table.modes.view().len() as ModeId - 1);
    assert!(table.rules.view().len() <= MOST_RULES, "corrupt table: too many rules");
    rule_exists(table, table.byte_order_mark);
    each!(fault in &table.faults => rule_exists(table, *fault));
    each!(kind in table.kinds.view() => rule_exists(table, kind.rule));
    each!(item in table.rules.view() => rule(table, item));
    each!(set in table.keywords.view() => keywords(table, set));
    assert!(
        table.otherwise.view().len() == table.modes.view().len(),
        "corrupt table: modes are missing"
    );
    each!(changes in table.otherwise.view() => mode_changes(table, changes.view()));
    each!(closer in table.closers.view() => {
        rule_exists(table, closer.rule);
        start_exists(table, closer.before);
        start_exists(table, closer.after)
    });
    automaton(table, &table.automaton);
    restart(table);
}

pub(super) const fn transitions(automaton: &Automaton) {
    let (words, last) = (&automaton.transitions, automaton.accepts.view().len() as u32 - 1);
    let has_targets = none_above(words, 0xFFFF, 0, last) && none_above(words, 0xFFFF, 16, last);
    assert!(has_targets, "corrupt table: no such state");
}

const fn restart(table: &Contents) {
    let restart = &table.restart;
    let bytes = restart.cells.0.view().len();
    let sized = bytes >= 4 * Row::WIDEST
        && bytes.is_multiple_of(4)
        && restart.lane_modes.view().len() == table.modes.view().len()
        && restart.starts.view().len() == table.modes.view().len();
    assert!(sized, "corrupt table: the restart table has the wrong size");
    let last_row = (bytes / 4 - Row::WIDEST) as u32;
    assert!(none_above(&restart.cells, Cell::ROW, 0, last_row), "corrupt table: no such row");
    each!(starts in restart.starts.view() => each!(row in starts => {
        assert!(row.0 <= last_row, "corrupt table: no such row")
    }));
    each!(event in restart.events.view() => rule_exists(table, event.rule));
}

/// Whether `word >> shift & mask` is at most `limit` for every 32-bit word. This is most of the time
/// that a lexer takes to compile, since the compiler's interpreter is slow, and slowest at calls. So it
/// takes four words at once: adding what `limit` lacks of `mask` carries only above it.
const fn none_above(words: &Words, mask: u32, shift: u32, limit: u32) -> bool {
    const ONES: u128 = u128::MAX / u32::MAX as u128;
    let (masks, lack) = (ONES * mask as u128, ONES * mask.saturating_sub(limit) as u128);
    let (mut whole, rest) = words.0.view().as_chunks();
    let mut last = [0; 16];
    last.split_at_mut(rest.len()).0.copy_from_slice(rest);
    let mut sums = (u128::from_le_bytes(last) >> shift & masks) + lack;
    macro_rules! unrolled {
        ($($four:ident)*) => {
            while let [$($four,)* tail @ ..] = whole {
                sums = sums $(| ((u128::from_ne_bytes(*$four) >> shift & masks) + lack))*;
                whole = tail;
            }
        };
    }
    if cfg!(target_endian = "little") {
        unrolled!(a b c d e f g h i j k l m n o p);
    }
    each!(four in whole => sums |= (u128::from_le_bytes(*four) >> shift & masks) + lack);
    sums & !masks == 0
}

const fn automaton(table: &Contents, automaton: &Automaton) {
    let states = automaton.accepts.view().len();
    let sized = automaton.endings.view().len() == states && automaton.plain.view().len() == states;
    assert!(sized, "corrupt table: states are missing");
    each!(plain in automaton.plain.view() => rule_exists(table, plain.rule));
    assert!(states > 0, "corrupt table: no such state");
    each!(column in &automaton.columns => column_exists(automaton, *column));
    each!(start in automaton.starts.view() => {
        assert!((*start as usize) < states, "corrupt table: no such state")
    });
    each!(accepted in automaton.accepts.view() => rule_exists(table, *accepted));
    each!(ending in automaton.endings.view() => {
        assert!((*ending as usize) < automaton.candidates.view().len(), "corrupt table: no such ending")
    });
    each!(list in automaton.candidates.view() => each!(candidate in list.view() => {
        rule_exists(table, candidate.rule);
        if let Some(start) = candidate.condition.lookahead() {
            start_exists(table, start);
        }
        if let Some(cut) = candidate.cut {
            assert!((cut as usize) < states, "corrupt table: no such state");
        }
    }));
    if let Some(splice) = automaton.splice {
        column_exists(automaton, splice.column);
        start_exists(table, splice.start);
        rule_exists(table, splice.rule);
    }
}

const fn rule(table: &Contents, rule: &Rule) {
    assert!((rule.kind as usize) < table.kinds.view().len(), "corrupt table: no such kind");
    rule_exists(table, rule.unclosed);
    mode_changes(table, rule.mode_changes.view());
    if let Some(parts) = rule.inside {
        mode_exists(table, parts);
    }
    if let Some(set) = rule.keywords {
        assert!((set as usize) < table.keywords.view().len(), "corrupt table: no such keywords");
    }
    if let Extent::Until { trailer: Some(parts), .. } = rule.extent {
        mode_exists(table, parts);
    }
    match rule.extent {
        Extent::Match => {}
        Extent::Join(parts) => mode_exists(table, parts),
        Extent::Until { opener, .. } | Extent::Take { opener, .. } => start_exists(table, opener),
        Extent::Margin { indent, dedent, .. } => {
            rule_exists(table, indent);
            rule_exists(table, dedent);
        }
    }
    each!(capture in rule.captures.view() => {
        each!(stage in &capture.stages => start_exists(table, *stage))
    });
}

const fn mode_changes(table: &Contents, changes: &[ModeChange]) {
    each!(change in changes => if let Some(mode) = change.target() {
        mode_exists(table, mode)
    });
}

const fn keywords(table: &Contents, set: &KeywordSet) {
    each!(map in &[&set.exact, &set.folded] => match map {
        KeywordMap::Phf(map) => each!((_, rule) in map.entries => rule_exists(table, *rule)),
        KeywordMap::Sorted(list) => each!((_, rule) in list.view() => rule_exists(table, *rule)),
    });
}

const fn column_exists(automaton: &Automaton, column: u32) {
    let end = column as u64 + automaton.accepts.view().len() as u64;
    assert!(end <= automaton.transitions.pairs().len() as u64, "corrupt table: no such column");
}

const fn rule_exists(table: &Contents, rule: RuleId) {
    assert!((rule as usize) < table.rules.view().len(), "corrupt table: no such rule");
}

const fn start_exists(table: &Contents, start: StartId) {
    assert!((start as usize) < table.automaton.starts.view().len(), "corrupt table: no such start");
}

const fn mode_exists(table: &Contents, mode: ModeId) {
    let starts = table.automaton.starts.view().len();
    assert!(Anchor::InputStart.start(mode) < starts, "corrupt table: no such mode");
}
