//! The invariants of a table, checked once.
//!
//! Memory safety rests on [`restart`] alone. The other checks refuse a corrupt table when it is made,
//! instead of at a bounds check on some later input. These are constant functions, hence the loops.

use super::{Anchor, Automaton, Contents, Extent, KeywordMap, KeywordSet, ModeChange, Rule, Slot};
use super::{MOST_RULES, ModeId, RuleId, StartId, TRAP};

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

const fn restart(table: &Contents) {
    let restart = &table.restart;
    let rows = restart.modes.view().len();
    let sized = restart.entries.0.view().len() == rows * 512
        && restart.starts.view().len() == table.modes.view().len()
        && restart.after_pop.view().len() == table.modes.view().len();
    assert!(sized, "corrupt table: the restart table has the wrong size");
    let (last_row, last_mark) = largest_bytes(restart.entries.pairs());
    assert!((last_row as usize) < rows, "corrupt table: no such row");
    rule_exists(table, last_mark as RuleId);
    each!(starts in restart.starts.view() => each!(row in starts => {
        assert!((*row as usize) < rows, "corrupt table: no such row")
    }));
    each!(mode in restart.modes.view() => {
        assert!((*mode as usize) < table.modes.view().len(), "corrupt table: no such mode")
    });
}

/// The largest row, and the largest mark that names a rule.
const fn largest_bytes(entries: &[[u8; 2]]) -> (u8, u8) {
    let (mut last_row, mut last_mark) = (0, 0);
    each!([mark, row] in entries => {
        if *row > last_row {
            last_row = *row;
        }
        if *mark > last_mark && *mark != TRAP {
            last_mark = *mark;
        }
    });
    (last_row, last_mark)
}

const fn automaton(table: &Contents, automaton: &Automaton) {
    let states = automaton.accepts.view().len();
    let sized = automaton.endings.view().len() == states && automaton.plain.view().len() == states;
    assert!(sized, "corrupt table: states are missing");
    each!(plain in automaton.plain.view() => rule_exists(table, plain.rule));
    each!([low, high] in automaton.transitions.pairs() => {
        assert!((*high as usize) << 8 | (*low as usize) < states, "corrupt table: no such state")
    });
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
    match rule.extent {
        Extent::Match => {}
        Extent::Join(parts) => mode_exists(table, parts),
        Extent::Until { opener, .. } | Extent::Take { opener, .. } => start_exists(table, opener),
        Extent::Margin { indent, dedent } => {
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
    let sized =
        0 < set.shift && set.shift < 64 && set.slots.view().len() as u64 == 1 << (64 - set.shift);
    assert!(sized, "corrupt table: the keyword slots have the wrong size");
    let (first, end) = (set.suspects.start as usize, set.suspects.end as usize);
    assert!(
        first <= end && 2 * end - first <= table.rules.view().len(),
        "corrupt table: no such rule"
    );
    each!(slot in set.slots.view() => if slot.rule != Slot::ASK {
        rule_exists(table, slot.rule)
    });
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
