//! Finds the rows, the most needed first, until the budget is spent.

use super::search::readings;
use super::situation::{Reading, Situation, Stretch};
use super::step::Stepper;
use super::survey::Survey;
use crate::generate::dfa::DEAD;
use crate::generate::interner::Interner;
use crate::table::{Action, Event, EventId, Line, Mark, ModeId, NO_RULE, Side, is_continuation};
use std::collections::VecDeque;

pub const DEAD_END: Mark = Mark::Event(EventId::DEAD_END);

/// What rows are needed for, in order, and how many there may be of each sort.
const TIERS: [(Need, usize); 7] = [
    (Need::Callers(0), MOST_ROWS),
    (Need::Doubts, 900),
    (Need::Interpolation, 1000),
    (Need::Callers(1), MOST_ROWS),
    (Need::Callers(2), 900),
    (Need::Callers(3), 500),
    (Need::Letters, MOST_ROWS),
];
/// How many frames of the mode stack a row may predict.
const MOST_CALLERS: usize = 3;
const MOST_ROWS: usize = 5000;
/// Letters beyond ASCII double the columns, so only a table with fewer rows than this gets any.
const FEW_ROWS: usize = 1000;

#[derive(Clone, Copy, PartialEq)]
enum Need {
    /// To lex ASCII, and to predict this many frames of the mode stack.
    Callers(usize),
    /// To predict a return to a string. After a miss there, a lane takes code for text and text for code.
    Interpolation,
    /// To go on while a guess is watched.
    Doubts,
    /// To lex the letters beyond ASCII.
    Letters,
}

/// A row that the table may get.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Place {
    pub situation: usize,
    pub callers: usize,
    pub second_guess: Option<Move>,
}

/// A cell that the table may get.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Move {
    pub mark: Mark,
    pub place: usize,
}

pub struct Explorer<'a> {
    pub stepper: &'a Stepper<'a>,
    /// A byte of each group.
    samples: Vec<u8>,
    pub situations: Interner<Situation>,
    callers: Interner<Vec<ModeId>>,
    pub places: Interner<Place>,
    /// For each place, one that does with less: the same with no second guess, or with fewer callers.
    pub plainer: Vec<Option<usize>>,
    pub events: Interner<Event>,
    /// For each list of callers and each situation, the place with no second guess. A quick `places`.
    plain_places: Vec<Vec<Option<usize>>>,
    /// For each situation and group of bytes, the mark and the next situation, if no caller changes them.
    steps: Vec<Vec<Option<(Mark, usize)>>>,
    queues: [VecDeque<usize>; TIERS.len()],
}

impl<'a> Explorer<'a> {
    pub fn new(stepper: &'a Stepper<'a>, groups: &[Vec<u8>]) -> Self {
        let mut events = Interner::default();
        for action in [Action::DeadEnd, Action::Seam] {
            events.id(Event { action, side: Side::Ending, rule: NO_RULE, then: None });
        }
        Self {
            stepper,
            samples: groups.iter().map(|group| group[0]).collect(),
            situations: Interner::default(),
            callers: Interner::default(),
            places: Interner::default(),
            plainer: Vec::new(),
            events,
            plain_places: Vec::new(),
            steps: Vec::new(),
            queues: Default::default(),
        }
    }

    pub fn start(&mut self, mode: ModeId, line: Line) -> usize {
        let situation = self.situations.id(self.stepper.start(mode, line));
        let callers = self.callers.id(Vec::new());
        self.plain_place(situation, callers)
    }

    /// Whether a place remembers any frame of the mode stack.
    pub fn predicts(&self, place: usize) -> bool {
        !self.callers[self.places[place].callers].is_empty()
    }

    /// The places that can be reached from the starts, in order of need, each with its moves.
    pub fn rows(&mut self) -> Vec<(usize, Vec<Move>)> {
        let (mut rows, mut room) = (Vec::new(), TIERS.map(|(_, most)| most));
        while rows.len() < MOST_ROWS {
            let is_open = |&tier: &usize| {
                let fits = TIERS[tier].0 != Need::Letters || rows.len() < FEW_ROWS;
                fits && room[tier] > 0 && !self.queues[tier].is_empty()
            };
            let Some(tier) = (0..TIERS.len()).find(is_open) else { break };
            room[tier] -= 1;
            let place = self.queues[tier].pop_front();
            rows.extend(place.map(|place| (place, self.moves(self.places[place]))));
        }
        rows
    }

    fn moves(&mut self, from: Place) -> Vec<Move> {
        if self.steps.len() <= from.situation {
            self.steps.resize(from.situation + 1, Vec::new());
        }
        let mut steps = std::mem::take(&mut self.steps[from.situation]);
        let situation = self.situations[from.situation].clone();
        if steps.is_empty() {
            steps = self.steps_from_start(&situation);
        }
        let mut moves = Vec::with_capacity(steps.len());
        for (group, step) in steps.iter_mut().enumerate() {
            moves.push(match *step {
                Some((mark, to)) => Move { mark, place: self.plain_place(to, from.callers) },
                None => {
                    let (found, is_plain) =
                        self.best_move(&situation, from.callers, self.samples[group]);
                    *step = is_plain.then(|| (found.mark, self.places[found.place].situation));
                    found
                }
            });
        }
        self.steps[from.situation] = steps;
        // Where a guess fails at once, the lanes go on as its second would.
        if let Some(second) = from.second_guess.map(|it| self.places[it.place]) {
            let situation = self.situations[second.situation].clone();
            for (found, byte) in moves.iter_mut().zip(self.samples.clone()) {
                if found.mark == DEAD_END && byte.is_ascii() {
                    found.place = self.best_move(&situation, second.callers, byte).0.place;
                }
            }
        }
        moves
    }

    /// Most bytes end a token and begin the next, and so take a step that a start row has taken already.
    fn steps_from_start(&mut self, from: &Situation) -> Vec<Option<(Mark, usize)>> {
        let mut steps = vec![None; self.samples.len()];
        let Some((state, ended, start)) = self.stepper.plain_ending(from) else { return steps };
        let start = self.situations.id(start);
        for (group, first) in self.steps.get(start).into_iter().flatten().enumerate() {
            let byte = self.samples[group];
            if let Some((mark, to)) = *first
                && self.stepper.dfa.next(state, byte) == DEAD
            {
                let is_token = mark == Mark::NONE && ended != NO_RULE && !is_continuation(byte);
                steps[group] = Some((if is_token { Mark::Ends(ended) } else { DEAD_END }, to));
            }
        }
        steps
    }

    /// The move for the likeliest reading, from which second guesses lead to the others; and whether it
    /// is the only one, and leaves the callers alone.
    fn best_move(&mut self, from: &Situation, callers: usize, byte: u8) -> (Move, bool) {
        let mut readings = readings(self.stepper, from, &self.callers[callers], byte);
        let is_dead_end = readings.is_empty();
        if is_dead_end {
            readings.push(self.guess_after_dead_end(from, &self.callers[callers], byte));
        }
        let is_plain = readings.len() == 1 && readings[0].actions.is_empty();
        let mut best = None;
        while let Some(reading) = readings.pop() {
            let mark = if is_dead_end { None } else { self.mark(&reading) };
            let plain = self.place_after(reading, callers);
            let place = match best.filter(|_| mark.is_some()) {
                None => plain,
                second_guess => {
                    self.place(Place { second_guess, ..self.places[plain] }, Some(plain))
                }
            };
            best = Some(Move { mark: mark.unwrap_or(DEAD_END), place });
        }
        (best.expect("there is a reading, or else a guess"), is_plain)
    }

    /// Where the lanes go on: as if nothing were in doubt, or else as if a match began at the byte.
    fn guess_after_dead_end(&self, from: &Situation, callers: &[ModeId], byte: u8) -> Reading {
        let sure = Situation { doubts: Vec::new(), began_in: None, ..from.clone() };
        let stretch = match from.stretch {
            Stretch::Until { .. } => Stretch::Match,
            _ => from.stretch.clone(),
        };
        let afresh = Situation { scan: None, line: Line::Inside, stretch, ..sure.clone() };
        let first = |from| readings(self.stepper, from, callers, byte).into_iter().next();
        let guess = (!from.doubts.is_empty()).then(|| first(&sure)).flatten();
        // The closer of another mode shows that the lane is in that one.
        let elsewhere = || {
            let modes = 0..self.stepper.grammar.mode_count as ModeId;
            let mode = modes
                .filter(|_| afresh.stretch == Stretch::Match)
                .find(|&mode| self.stepper.is_closer(mode, byte))?;
            readings(self.stepper, &Situation::start(mode, Line::Inside), callers, byte).pop()
        };
        let is_error = from.scan.is_some_and(|scan| {
            let next = self.stepper.dfa.next(scan.state, byte);
            next != DEAD && !self.stepper.survey.may_be_valid[next as usize]
        });
        let anew = || first(&afresh).or_else(elsewhere).filter(|_| !is_error);
        guess.or_else(anew).unwrap_or_else(|| Reading {
            to: afresh.clone(),
            callers: callers.to_vec(),
            ended: NO_RULE,
            actions: Vec::new(),
        })
    }

    /// `None` if it does not fit in a cell.
    fn mark(&mut self, reading: &Reading) -> Option<Mark> {
        let (rule, mut then) = (reading.ended, None);
        (rule < Mark::LIMIT).then_some(())?;
        for &(action, side) in reading.actions.iter().rev() {
            let id = self.events.id(Event { action, side, rule, then });
            then = Some(EventId(u16::try_from(id).ok().filter(|&id| id < Mark::LIMIT)?));
        }
        Some(then.map_or(Mark::Ends(rule), Mark::Event))
    }

    fn place_after(&mut self, reading: Reading, before: usize) -> usize {
        let Reading { to, mut callers, .. } = reading;
        let situation = self.situations.id(to);
        if callers == self.callers[before] {
            return self.plain_place(situation, before);
        }
        callers.drain(..callers.len().saturating_sub(MOST_CALLERS));
        // What hardly matters need not be remembered.
        let survey @ Survey { is_fleeting, .. } = &self.stepper.survey;
        let mode = self.situations[situation].mode;
        let mut inner = mode;
        for caller in callers.iter_mut().rev() {
            let guess = survey.usual_caller(inner);
            if is_fleeting[usize::from(*caller)] && is_fleeting[usize::from(guess)] {
                *caller = guess;
            }
            inner = *caller;
        }
        let callers = self.unusual(&callers, mode);
        self.plain_place(situation, callers)
    }

    /// The callers of `mode`, less those at the bottom that would be guessed anyway.
    fn unusual(&mut self, mut callers: &[ModeId], mode: ModeId) -> usize {
        while let [bottom, rest @ ..] = callers
            && self.stepper.survey.usual_caller(*rest.first().unwrap_or(&mode)) == *bottom
        {
            callers = rest;
        }
        self.callers.id(callers.to_vec())
    }

    fn plain_place(&mut self, situation: usize, callers: usize) -> usize {
        if callers < self.plain_places.len()
            && situation < self.plain_places[callers].len()
            && let Some(place) = self.plain_places[callers][situation]
        {
            return place;
        }
        let plainer = self.callers[callers].get(1..).map(Vec::from).map(|fewer| {
            let fewer = self.unusual(&fewer, self.situations[situation].mode);
            self.plain_place(situation, fewer)
        });
        let place = self.place(Place { situation, callers, second_guess: None }, plainer);
        self.plain_places.resize(self.callers.len(), Vec::new());
        self.plain_places[callers].resize(self.situations.len(), None);
        self.plain_places[callers][situation] = Some(place);
        place
    }

    /// Queues a place if it is new.
    fn place(&mut self, place: Place, plainer: Option<usize>) -> usize {
        let id = self.places.id(place);
        if id == self.plainer.len() {
            self.plainer.push(plainer);
            let situation = &self.situations[place.situation];
            let doubted = situation.doubts.iter().map(|doubt| doubt.state);
            let mut states = situation.scan.map(|scan| scan.state).into_iter().chain(doubted);
            let is_in_letter = states.any(|it| self.stepper.survey.is_in_letter[it as usize]);
            let callers = &self.callers[place.callers];
            let need = match (is_in_letter, callers.len()) {
                (false, 1) if self.stepper.survey.is_text[usize::from(callers[0])] => {
                    Some(Need::Interpolation)
                }
                (false, 0) if !situation.doubts.is_empty() => Some(Need::Doubts),
                (false, callers) => Some(Need::Callers(callers)),
                (true, callers) => (callers == 0).then_some(Need::Letters),
            };
            if let Some(tier) = TIERS.iter().position(|&(other, _)| Some(other) == need) {
                self.queues[tier].push_back(id);
            }
        }
        id
    }
}
