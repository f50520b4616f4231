//! Builds the restart table: [`search`] says what a byte may mean, [`explore`] finds the rows that this
//! leads to, and this file lays out those that fit.

mod callers;
mod explore;
mod search;
mod sharing;
mod situation;
mod spelling;
mod step;
mod survey;
mod verdict;

#[cfg(feature = "inspect")]
pub use {
    callers::{Caller, brackets, callers, changes_by_mode},
    search::DEEPEST_JOIN,
    step::{change_parts, is_simple_escape},
};

use super::dfa::Dfa;
use super::grammar::Grammar;
use super::interner::Interner;
use crate::table::{
    Automaton, Cell, Cells, Line, MAIN, Mark, ModeId, NO_RULE, Restart, Row, RowFacts,
};
use explore::{DEAD_END, DraftCell, Explorer};
use step::Stepper;
use survey::WIDE_LOOP;

/// How many more words a table may take, so that each byte has a column of its own.
const WORDS_FOR_DIRECT: usize = 110_000;

pub fn build(dfa: &Dfa, grammar: &Grammar, dense: &Automaton) -> Restart {
    let stepper = Stepper::new(dfa, grammar, dense.splice);
    let groups = stepper.byte_groups();
    let mut explorer = Explorer::new(&stepper, &groups);
    let modes = 0..grammar.mode_count as ModeId;
    let starts: Vec<_> = modes.map(|it| Line::ALL.map(|line| explorer.start(it, line))).collect();
    let mut rows = explorer.rows();

    let (columns, samples) = columns(&Layout::new(&explorer, &rows, &starts, 1), &rows, &groups);
    let width = RowFacts::WORDS + samples.len();
    rows.truncate((Cell::ROW as usize - Row::WIDEST) / width);

    let layout = Layout::new(&explorer, &rows, &starts, width);
    let mut words = Vec::from(RowFacts::default().to_words());
    words.resize(width, layout.dead_end(MAIN).0);
    for (draft, cells) in &rows {
        let stays = |group: usize| cells[group] == DraftCell { mark: Mark::NONE, draft: *draft };
        let looping = (0..groups.len()).filter(|&it| stays(it)).map(|it| groups[it].len());
        words.extend(layout.facts(*draft, looping.sum::<usize>() >= WIDE_LOOP).to_words());
        words.extend(samples.iter().map(|&group| layout.cell(cells[group]).0));
    }

    words.resize(words.len() - width + Row::WIDEST, 0);

    Restart {
        columns,
        is_direct: columns.iter().copied().eq(0..=u8::MAX),
        cells: Cells::Whole(words[..].into()),
        starts: starts.iter().map(|it| it.map(|draft| layout.row_or_dead(draft))).collect(),
        stand_ins: stepper.survey.stand_ins.clone().into(),
        events: explorer.events.iter().take(Mark::LIMIT.into()).copied().collect(),
    }
}

/// Each byte's column, and for each column a group of bytes that has it.
///
/// If that takes little more room, every byte has its own, which spares the engine looking it up.
/// Otherwise bytes that the rows do not tell apart share one.
fn columns(
    layout: &Layout,
    rows: &[(usize, Vec<DraftCell>)],
    groups: &[Vec<u8>],
) -> ([u8; 256], Vec<usize>) {
    let mut group_of = [0; 256];
    for (group, bytes) in groups.iter().enumerate() {
        bytes.iter().for_each(|&byte| group_of[usize::from(byte)] = group);
    }
    let (mut distinct, mut samples, mut column_of) = (Interner::default(), Vec::new(), Vec::new());
    for group in 0..groups.len() {
        let column: Vec<_> = rows.iter().map(|(_, cells)| layout.cell(cells[group])).collect();
        column_of.push(distinct.id(column) as u8);
        samples.resize(distinct.len(), group);
    }
    if rows.len() * (256 - samples.len()) <= WORDS_FOR_DIRECT {
        return (std::array::from_fn(|byte| byte as u8), group_of.into());
    }
    (group_of.map(|group| column_of[group]), samples)
}

/// Where the drafts are in the table. Row zero is a dead end on every byte, and the chosen rows follow.
struct Layout<'a> {
    explorer: &'a Explorer<'a>,
    starts: &'a [[usize; Line::ALL.len()]],
    /// For each draft, its row, or else that of its fallback.
    rows: Vec<Option<Row>>,
}

impl<'a> Layout<'a> {
    fn new(
        explorer: &'a Explorer<'a>,
        chosen: &[(usize, Vec<DraftCell>)],
        starts: &'a [[usize; Line::ALL.len()]],
        width: usize,
    ) -> Self {
        let mut rows = vec![None; explorer.drafts.len()];
        for (index, (draft, _)) in chosen.iter().enumerate() {
            rows[*draft] = Some(Row(((index + 1) * width) as u32));
        }
        // A fallback is always an earlier draft.
        for (draft, fallback) in explorer.fallbacks.iter().enumerate() {
            rows[draft] = rows[draft].or_else(|| rows[(*fallback)?]);
        }
        Self { explorer, starts, rows }
    }

    fn row_or_dead(&self, draft: usize) -> Row {
        self.rows[draft].unwrap_or(Row(0))
    }

    fn dead_end(&self, mode: ModeId) -> Cell {
        Cell::new(self.row_or_dead(self.starts[usize::from(mode)][Line::Inside as usize]), DEAD_END)
    }

    fn cell(&self, DraftCell { mark, draft }: DraftCell) -> Cell {
        if let Some(row) = self.rows[draft] {
            return Cell::new(row, mark);
        }
        let draft = self.explorer.drafts[draft];
        match draft.second_guess {
            Some(second_guess) if mark != DEAD_END => self.cell(second_guess),
            _ => self.dead_end(self.explorer.situations[draft.situation].shifted_mode()),
        }
    }

    fn facts(&self, draft: usize, is_long: bool) -> RowFacts {
        let draft = self.explorer.drafts[draft];
        let situation = &self.explorer.situations[draft.situation];
        let second_guess = draft.second_guess.map(|it| self.cell(it));
        RowFacts {
            mode: situation.began_in.unwrap_or(situation.shifted_mode()),
            is_sure: situation.doubts.is_empty(),
            is_long,
            second_guess: second_guess.filter(|cell| cell.mark() != DEAD_END),
            last: self.explorer.stepper.last_rule(situation).unwrap_or(NO_RULE),
        }
    }
}
