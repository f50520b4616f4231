//! Builds the restart table: [`search`] says what a byte may mean, [`explore`] finds the rows that this
//! leads to, and this file lays out those that fit.

mod callers;
mod explore;
mod search;
mod situation;
mod spelling;
mod step;
mod survey;
mod verdict;

#[cfg(feature = "inspect")]
pub use {
    callers::{callers, changes_by_mode},
    search::DEEPEST_JOIN,
    step::{change_parts, literal},
};

use super::dfa::Dfa;
use super::grammar::Grammar;
use super::hashing::HashMap;
use super::interner::Interner;
use crate::table::{
    Automaton, Cell, Cells, Line, MAIN, Mark, ModeId, NO_RULE, Restart, Row, RowFacts,
};
use explore::{DEAD_END, Explorer, Move, Place};
use situation::{Situation, Stretch};
use step::Stepper;
use survey::WIDE_LOOP;

/// The most words that the table may have: 1.4 MB.
const MOST_WORDS: usize = 350_000;
/// A table that can stay under 64 KB does.
const SMALL_WORDS: usize = 16_000;
/// What this table and the dense one should fit in together, so that a lexer stays under 2 MB.
const BOTH_TABLES_BYTES: usize = 1_650_000;
/// Enough rows to remember a frame across the commonest tokens.
const FIRST_PREDICTIONS: usize = 1000;
const _: () = assert!(MOST_WORDS <= Cell::ROW as usize);

pub fn build(dfa: &Dfa, grammar: &Grammar, dense: &Automaton) -> Restart {
    let stepper = Stepper::new(dfa, grammar, dense.splice);
    let groups = stepper.byte_groups();
    let mut explorer = Explorer::new(&stepper, &groups);
    let modes = 0..grammar.mode_count as ModeId;
    let starts: Vec<_> =
        modes.clone().map(|it| Line::ALL.map(|line| explorer.start(it, line))).collect();
    let mut rows = explorer.rows();
    guess_inside_strings(&mut rows, &explorer, &groups);

    let budget = MOST_WORDS.min(BOTH_TABLES_BYTES.saturating_sub(dense.transitions.0.len()) / 4);
    let (columns, samples) =
        columns(&Layout::new(&explorer, &rows, &starts, 1), &rows, &groups, budget);
    let width = RowFacts::WORDS + samples.len();
    // The dense table may take the room of most rows that only predict, but not of the others.
    let needed =
        rows.iter().take_while(|(place, _)| !explorer.predicts(*place)).count() + FIRST_PREDICTIONS;
    rows.truncate(needed.max(budget / width).min(MOST_WORDS / width - 1));

    let layout = Layout::new(&explorer, &rows, &starts, width);
    let mut words = layout.dead_row(samples.len());
    let mut cores = Interner::default();
    for (place, moves) in &rows {
        let stays = |group: usize| moves[group] == Move { mark: Mark::NONE, place: *place };
        let looping = (0..groups.len()).filter(|&it| stays(it)).map(|it| groups[it].len());
        let core = cores.id(explorer.places[*place].situation) as u16 + 1;
        words.extend(layout.facts(*place, core, looping.sum::<usize>() >= WIDE_LOOP).to_words());
        words.extend(samples.iter().map(|&group| layout.cell(moves[group]).0));
    }

    words.resize(words.len() - width + Row::WIDEST, 0);

    Restart {
        columns,
        is_direct: columns.iter().copied().eq(0..=u8::MAX),
        cells: Cells::Whole(words[..].into()),
        starts: starts.iter().map(|it| it.map(|place| layout.row_or_dead(place))).collect(),
        lane_modes: modes.map(|mode| stepper.survey.lane_mode(mode)).collect(),
        stand_ins: stepper.survey.stand_ins.clone().into(),
        events: explorer.events.iter().take(Mark::LIMIT.into()).copied().collect(),
    }
}

/// Each byte's column, and for each column a group of bytes that has it.
///
/// If the budget allows, every byte has its own, which spares the engine looking it up. Otherwise bytes
/// that the rows do not tell apart share one.
fn columns(
    layout: &Layout,
    rows: &[(usize, Vec<Move>)],
    groups: &[Vec<u8>],
    budget: usize,
) -> ([u8; 256], Vec<usize>) {
    let mut group_of = [0; 256];
    for (group, bytes) in groups.iter().enumerate() {
        bytes.iter().for_each(|&byte| group_of[usize::from(byte)] = group);
    }
    let (mut distinct, mut samples, mut column_of) = (Interner::default(), Vec::new(), Vec::new());
    for group in 0..groups.len() {
        column_of.push(distinct.id(layout.column(rows, group)) as u8);
        samples.resize(distinct.len(), group);
    }
    let [shared, own] = [samples.len(), Row::WIDEST].map(|width| rows.len() * width);
    let spoils_small_table = shared < SMALL_WORDS && own > SMALL_WORDS;
    if own < budget && !spoils_small_table {
        return (std::array::from_fn(|byte| byte as u8), group_of.into());
    }
    (group_of.map(|group| column_of[group]), samples)
}

/// Improves the guess where no token can begin with the byte.
///
/// Real text has few such errors. It is likelier that the lane began inside a string or a comment and
/// does not know it, so guess a row that loops on this byte. One that ends with its line is taken, so
/// that a wrong guess does not spoil the rest of the lane.
fn guess_inside_strings(rows: &mut [(usize, Vec<Move>)], explorer: &Explorer, groups: &[Vec<u8>]) {
    let line_end = groups.iter().position(|group| group[0] == b'\n').unwrap_or(0);
    let mut strings = HashMap::default();
    for (place, moves) in &*rows {
        let (stay, Place { situation, callers, .. }) =
            (Move { mark: Mark::NONE, place: *place }, explorer.places[*place]);
        let situation = &explorer.situations[situation];
        let is_long =
            situation.scan.is_some_and(|it| explorer.stepper.survey.is_long[it.state as usize]);
        if is_long && moves[line_end] != stay {
            for group in (0..groups.len()).filter(|&group| moves[group] == stay) {
                strings.entry((situation.mode, callers, group)).or_insert(*place);
            }
        }
    }
    for (_, moves) in rows {
        for (group, found) in moves.iter_mut().enumerate().filter(|it| it.1.mark == DEAD_END) {
            let Place { situation, callers, .. } = explorer.places[found.place];
            if let Situation { mode, scan: None, stretch: Stretch::Match, .. } =
                explorer.situations[situation]
            {
                found.place = *strings.get(&(mode, callers, group)).unwrap_or(&found.place);
            }
        }
    }
}

/// Where the places are in the table. Row zero is a dead end on every byte, and the chosen rows follow.
struct Layout<'a> {
    explorer: &'a Explorer<'a>,
    starts: &'a [[usize; Line::ALL.len()]],
    /// For each place, its row, or else that of a plainer place.
    rows: Vec<Option<Row>>,
}

impl<'a> Layout<'a> {
    fn new(
        explorer: &'a Explorer<'a>,
        chosen: &[(usize, Vec<Move>)],
        starts: &'a [[usize; Line::ALL.len()]],
        width: usize,
    ) -> Self {
        let mut rows = vec![None; explorer.places.len()];
        for (index, (place, _)) in chosen.iter().enumerate() {
            rows[*place] = Some(Row(((index + 1) * width) as u32));
        }
        // A plainer place is always an earlier one.
        for (place, plainer) in explorer.plainer.iter().enumerate() {
            rows[place] = rows[place].or_else(|| rows[(*plainer)?]);
        }
        Self { explorer, starts, rows }
    }

    fn row_or_dead(&self, place: usize) -> Row {
        self.rows[place].unwrap_or(Row(0))
    }

    fn dead_end(&self, mode: ModeId) -> Cell {
        Cell::new(self.row_or_dead(self.starts[usize::from(mode)][Line::Inside as usize]), DEAD_END)
    }

    fn cell(&self, Move { mark, place }: Move) -> Cell {
        if let Some(row) = self.rows[place] {
            return Cell::new(row, mark);
        }
        let place = self.explorer.places[place];
        match place.second_guess {
            Some(second_guess) if mark != DEAD_END => self.cell(second_guess),
            _ => self.dead_end(self.explorer.situations[place.situation].mode),
        }
    }

    fn column(&self, rows: &[(usize, Vec<Move>)], group: usize) -> Vec<u32> {
        rows.iter().map(|(_, moves)| self.cell(moves[group]).0).collect()
    }

    fn facts(&self, place: usize, core: u16, is_long: bool) -> RowFacts {
        let place = self.explorer.places[place];
        let situation = &self.explorer.situations[place.situation];
        let second_guess = place.second_guess.map(|it| self.cell(it));
        RowFacts {
            core,
            mode: situation.began_in.unwrap_or(situation.mode),
            is_sure: situation.doubts.is_empty(),
            is_long,
            second_guess: second_guess.filter(|cell| cell.mark() != DEAD_END),
            last: self.explorer.stepper.last_rule(situation).unwrap_or(NO_RULE),
        }
    }

    fn dead_row(&self, columns: usize) -> Vec<u32> {
        let facts = RowFacts {
            core: 0,
            mode: MAIN,
            is_sure: false,
            is_long: false,
            second_guess: None,
            last: NO_RULE,
        };
        facts.to_words().into_iter().chain(vec![self.dead_end(MAIN).0; columns]).collect()
    }
}
