//! The invariants of a table.
//!
//! Memory safety rests on [`cells`] alone. The other checks refuse a corrupt table when it is made,
//! instead of at a bounds check on some later input.

use super::{
    Anchor, Behaviour, Cell, Cells, Contents, Extent, KeywordMap, ModeChange, Restart, Row,
};
use super::{MOST_RULES, ModeId, RuleId, StartId, StateId};

/// Checks that every word of the restart table leads to a row whose columns all lie inside the table.
fn cells(restart: &Restart) {
    let (mut rest, mut highest) = (restart.cells.quads(), 0);
    // Adaptors would make this many times slower in a build with no optimisation.
    while let [word, tail @ ..] = rest {
        let row = u32::from_le_bytes(*word) & Cell::ROW;
        (highest, rest) = (if row > highest { row } else { highest }, tail);
    }
    assert!(has_row(restart, Row(highest)), "corrupt table: no such row");
}

fn has_row(restart: &Restart, row: Row) -> bool {
    row.lies_within(restart.cells.quads().len())
}

pub(super) fn whole(table: &Contents) {
    assert!(!table.modes.is_empty(), "corrupt table: no mode");
    mode_exists(table, table.modes.len() as ModeId - 1);
    assert!(table.rules.len() <= MOST_RULES, "corrupt table: too many rules");
    rule_exists(table, table.byte_order_mark);
    for &fault in &table.faults {
        rule_exists(table, fault);
    }
    for kind in table.kinds.iter() {
        rule_exists(table, kind.rule);
    }
    for &(kind, behaviour) in table.rules.iter() {
        assert!(usize::from(kind) < table.kinds.count(), "corrupt table: no such kind");
        assert!(
            usize::from(behaviour) < table.behaviours.len(),
            "corrupt table: no such behaviour"
        );
    }
    for item in table.behaviours.iter() {
        behaviour(table, item);
    }
    for set in table.keywords.iter() {
        keywords(table, &set.exact);
        keywords(table, &set.folded);
    }
    assert!(table.otherwise.len() == table.modes.len(), "corrupt table: modes are missing");
    for changes in table.otherwise.iter() {
        mode_changes(table, changes);
    }
    for closer in table.closers.iter() {
        rule_exists(table, closer.rule);
        start_exists(table, closer.before);
        start_exists(table, closer.after);
    }
    automaton(table);
    restart(table);
}

fn restart(table: &Contents) {
    let (restart, modes) = (&table.restart, table.modes.len());
    let Cells::Whole(words) = &restart.cells else { return };
    let sized = words.0.len().is_multiple_of(4)
        && restart.stand_ins.len() == modes
        && table.behaviours.iter().all(|it| usize::from(it.shift) + modes <= restart.starts.len());
    assert!(sized, "corrupt table: the restart table has the wrong size");
    cells(restart);
    for &row in restart.starts.as_flattened() {
        assert!(has_row(restart, row), "corrupt table: no such row");
    }
    for event in restart.events.iter() {
        rule_exists(table, event.rule);
    }
}

fn automaton(table: &Contents) {
    let automaton = &table.automaton;
    let (rows, entries) = (automaton.accepts.len(), automaton.transitions.pairs());
    let states = automaton.beyond_ascii.lists.quads().len();
    let sized = (1..=states).contains(&rows)
        && automaton.plain.len() == rows
        && automaton.endings.len() == rows
        && automaton.endings.is_sorted()
        && automaton.endings[rows - 1] as usize == automaton.candidates.len();
    assert!(sized, "corrupt table: states are missing");
    let state_exists = |state| assert!(usize::from(state) < states, "corrupt table: no such state");
    let column_exists = |column: u32| {
        let is_inside = entries.len().checked_sub(rows).is_some_and(|it| column as usize <= it);
        assert!(is_inside, "corrupt table: no such column");
    };
    for &entry in entries {
        state_exists(StateId::from_le_bytes(entry));
    }
    for &[_, target @ ..] in automaton.beyond_ascii.ranges.0.as_chunks::<3>().0 {
        state_exists(StateId::from_le_bytes(target));
    }
    for &column in &automaton.columns {
        column_exists(column);
    }
    for &start in automaton.starts.iter() {
        state_exists(start);
    }
    for row in 0..rows {
        rule_exists(table, automaton.accepts[row]);
        rule_exists(table, automaton.plain[row].rule);
    }
    for candidate in automaton.candidates.iter() {
        rule_exists(table, candidate.rule);
        if let Some(start) = candidate.condition.lookahead() {
            start_exists(table, start);
        }
        if let Some(cut) = candidate.cut {
            state_exists(cut);
        }
    }
    if let Some(splice) = automaton.splice {
        column_exists(splice.column);
        start_exists(table, splice.start);
        rule_exists(table, splice.rule);
    }
}

fn behaviour(table: &Contents, rule: &Behaviour) {
    rule_exists(table, rule.unclosed);
    mode_exists(table, rule.shift.saturating_add(table.modes.len() as ModeId - 1));
    mode_changes(table, &rule.mode_changes);
    if let Some(parts) = rule.inside {
        mode_exists(table, parts);
    }
    if let Some(set) = rule.keywords {
        assert!(usize::from(set) < table.keywords.len(), "corrupt table: no such keywords");
    }
    if let Some(parts) = rule.extent.trailer() {
        mode_exists(table, parts);
    }
    match rule.extent {
        Extent::Match => {}
        Extent::Join { parts, .. } => mode_exists(table, parts),
        Extent::Until { opener, .. } | Extent::Take { opener, .. } => start_exists(table, opener),
        Extent::Margin { indent, dedent, .. } => {
            rule_exists(table, indent);
            rule_exists(table, dedent);
        }
    }
    for capture in rule.captures.iter() {
        for &stage in &capture.stages {
            start_exists(table, stage);
        }
    }
}

fn mode_changes(table: &Contents, changes: &[ModeChange]) {
    for change in changes {
        if let Some(mode) = change.target() {
            mode_exists(table, mode);
        }
    }
}

fn keywords(table: &Contents, map: &KeywordMap) {
    match map {
        KeywordMap::Phf(map) => map.entries.iter().for_each(|it| rule_exists(table, it.1)),
        KeywordMap::Sorted(list) => list.iter().for_each(|it| rule_exists(table, it.1)),
    }
}

fn rule_exists(table: &Contents, rule: RuleId) {
    assert!(usize::from(rule) < table.rules.len(), "corrupt table: no such rule");
}

fn start_exists(table: &Contents, start: StartId) {
    assert!(usize::from(start) < table.automaton.starts.len(), "corrupt table: no such start");
}

fn mode_exists(table: &Contents, mode: ModeId) {
    let starts = table.automaton.starts.len();
    assert!(Anchor::InputStart.start(mode) < starts, "corrupt table: no such mode");
}
