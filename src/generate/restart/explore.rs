//! Finds the rows, the most needed first, until the budget is spent.

use super::callers::Caller;
use super::search::readings;
use super::situation::{Reading, Scan, Situation};
use super::spelling::Spelling;
use super::step::Stepper;
use crate::generate::dfa::DEAD;
use crate::generate::interner::Interner;
use crate::table::{Action, Event, EventId, Line, Mark, ModeId, NO_RULE, Side, is_continuation};
use std::collections::VecDeque;

pub const DEAD_END: Mark = Mark::Event(EventId::DEAD_END);

/// What a row is needed for, the most urgent first.
#[derive(Clone, Copy)]
enum Need {
    Ascii,
    /// To go on while a guess is watched.
    Doubts,
    /// To go on while a frame is remembered.
    Caller,
    /// Letters beyond ASCII. They double the columns, so only a small table has them.
    Letters,
}

/// For each need: how many rows it may have, and the size of the table at which it gets no more.
const BUDGETS: [(usize, usize); 4] = [(5000, 5000), (1400, 5000), (1000, 3000), (1000, 1000)];

/// A row that the table may get.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct DraftRow {
    pub situation: usize,
    /// An index into the callers.
    pub caller: usize,
    pub second_guess: Option<DraftCell>,
}

/// A cell that the table may get.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct DraftCell {
    pub mark: Mark,
    pub draft: usize,
}

pub struct Explorer<'a> {
    pub stepper: &'a Stepper<'a>,
    /// A byte of each group.
    samples: Vec<u8>,
    pub situations: Interner<Situation>,
    callers: Interner<Option<Caller>>,
    pub drafts: Interner<DraftRow>,
    /// For each draft, one that does with less: the same with no second guess, or with no caller.
    pub fallbacks: Vec<Option<usize>>,
    pub events: Interner<Event>,
    /// For each caller and each situation, the draft with no second guess. A quick `drafts`.
    plain_drafts: Vec<Vec<Option<usize>>>,
    /// For each situation and group of bytes, the mark and the next situation, if no caller changes them.
    steps: Vec<Vec<Option<(Mark, usize)>>>,
    queues: [VecDeque<usize>; BUDGETS.len()],
}

impl<'a> Explorer<'a> {
    pub fn new(stepper: &'a Stepper<'a>, groups: &[Vec<u8>]) -> Self {
        let mut events = Interner::default();
        let (side, rule) = (Side::Ending, NO_RULE);
        for action in [Action::DeadEnd, Action::Seam] {
            events.id(Event { action, side, rule, ruled_out: 0, then: None });
        }
        Self {
            stepper,
            samples: groups.iter().map(|group| group[0]).collect(),
            situations: Interner::default(),
            callers: Interner::default(),
            drafts: Interner::default(),
            fallbacks: Vec::new(),
            events,
            plain_drafts: Vec::new(),
            steps: Vec::new(),
            queues: Default::default(),
        }
    }

    pub fn start(&mut self, shifted: ModeId, line: Line) -> usize {
        let mode = self.stepper.grammar.declared(shifted);
        let situation = self.situations.id(self.stepper.start(mode, shifted - mode, line));
        let caller = self.callers.id(None);
        self.plain_draft(situation, caller)
    }

    /// The drafts that can be reached from the starts, in order of need, each with its cells.
    pub fn rows(&mut self) -> Vec<(usize, Vec<DraftCell>)> {
        let (mut rows, mut room) = (Vec::new(), BUDGETS.map(|(most, _)| most));
        while let Some(need) = (0..BUDGETS.len()).find(|&need| {
            rows.len() < BUDGETS[need].1 && room[need] > 0 && !self.queues[need].is_empty()
        }) {
            crate::generate::cancel::point();
            room[need] -= 1;
            let draft = self.queues[need].pop_front();
            rows.extend(draft.map(|draft| (draft, self.cells(self.drafts[draft]))));
        }
        rows
    }

    fn cells(&mut self, from: DraftRow) -> Vec<DraftCell> {
        if self.steps.len() <= from.situation {
            self.steps.resize(from.situation + 1, Vec::new());
        }
        let mut steps = std::mem::take(&mut self.steps[from.situation]);
        let situation = self.situations[from.situation].clone();
        if steps.is_empty() {
            steps = self.steps_from_start(&situation);
        }
        let mut cells = Vec::with_capacity(steps.len());
        for (group, step) in steps.iter_mut().enumerate() {
            cells.push(match *step {
                Some((mark, to)) => DraftCell { mark, draft: self.plain_draft(to, from.caller) },
                None => {
                    let (found, is_plain) =
                        self.best_cell(&situation, from.caller, self.samples[group]);
                    *step = is_plain.then(|| (found.mark, self.drafts[found.draft].situation));
                    found
                }
            });
        }
        self.steps[from.situation] = steps;
        // Where a guess fails at once, the lanes go on as its second would.
        if let Some(second) = from.second_guess.map(|it| self.drafts[it.draft]) {
            let situation = self.situations[second.situation].clone();
            for (found, byte) in cells.iter_mut().zip(self.samples.clone()) {
                if found.mark == DEAD_END && byte.is_ascii() {
                    found.draft = self.best_cell(&situation, second.caller, byte).0.draft;
                }
            }
        }
        cells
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

    /// The cell for the likeliest reading, from which second guesses lead to the others; and whether it
    /// is the only one, and leaves the caller alone.
    fn best_cell(&mut self, from: &Situation, caller: usize, byte: u8) -> (DraftCell, bool) {
        let mut readings = readings(self.stepper, from, self.callers[caller], byte);
        let is_dead_end = readings.is_empty();
        if is_dead_end {
            // The lanes go on as if a token began after the byte.
            let start = Situation::start(from.mode, from.shift, Line::Inside);
            readings.push(Reading::new(start, self.callers[caller]));
        }
        let is_plain = readings.len() == 1 && readings[0].actions.is_empty();
        let mut best = None;
        while let Some(reading) = readings.pop() {
            let mark = if is_dead_end { None } else { self.mark(&reading) };
            let (situation, caller) =
                (self.situations.id(reading.to), self.callers.id(reading.caller));
            let plain = self.plain_draft(situation, caller);
            let draft = match best.filter(|_| mark.is_some()) {
                None => plain,
                second_guess => {
                    self.draft(DraftRow { second_guess, ..self.drafts[plain] }, Some(plain))
                }
            };
            best = Some(DraftCell { mark: mark.unwrap_or(DEAD_END), draft });
        }
        (best.expect("there is a reading, or else a guess"), is_plain)
    }

    /// `None` if it does not fit in a cell.
    fn mark(&mut self, reading: &Reading) -> Option<Mark> {
        let (rule, mut then) = (reading.ended, None);
        (rule < Mark::LIMIT).then_some(())?;
        let only_checks = reading.actions.is_empty() && reading.ruled_out != 0;
        let actions =
            if only_checks { &[(Action::Check, Side::Ending)] } else { &*reading.actions };
        for (index, &(action, side)) in actions.iter().enumerate().rev() {
            let ruled_out = if index == 0 { reading.ruled_out } else { 0 };
            let id = self.events.id(Event { action, side, rule, ruled_out, then });
            then = Some(EventId(u16::try_from(id).ok().filter(|&id| id < Mark::LIMIT)?));
        }
        Some(then.map_or(Mark::Ends(rule), Mark::Event))
    }

    fn plain_draft(&mut self, situation: usize, caller: usize) -> usize {
        if caller < self.plain_drafts.len()
            && situation < self.plain_drafts[caller].len()
            && let Some(draft) = self.plain_drafts[caller][situation]
        {
            return draft;
        }
        let (mut draft, mut fallback) = (DraftRow { situation, caller, second_guess: None }, None);
        if self.callers[caller].is_some() {
            // A trie for every caller would multiply the rows.
            let whole = &self.situations[situation];
            if let Some(scan @ Scan { spelling: Spelling::Prefix(_), .. }) = whole.scan {
                let scan = Some(Scan { spelling: Spelling::Unknown, ..scan });
                draft.situation = self.situations.id(Situation { scan, ..whole.clone() });
            }
            // Many prefixes lead to this draft, so its fallback cannot know of one either.
            let nobody = self.callers.id(None);
            fallback = Some(self.plain_draft(draft.situation, nobody));
        }
        let draft = self.draft(draft, fallback);
        self.plain_drafts.resize(self.callers.len(), Vec::new());
        self.plain_drafts[caller].resize(self.situations.len(), None);
        self.plain_drafts[caller][situation] = Some(draft);
        draft
    }

    /// Queues a draft if it is new.
    fn draft(&mut self, draft: DraftRow, fallback: Option<usize>) -> usize {
        let id = self.drafts.id(draft);
        if id == self.fallbacks.len() {
            self.fallbacks.push(fallback);
            let situation = &self.situations[draft.situation];
            let doubted = situation.doubts.iter().map(|doubt| doubt.state);
            let mut states = situation.scan.map(|scan| scan.state).into_iter().chain(doubted);
            let is_in_letter = states.any(|it| self.stepper.survey.is_in_letter[it as usize]);
            let is_guess = !situation.doubts.is_empty();
            let need = match (is_in_letter, self.callers[draft.caller]) {
                (true, None) => Need::Letters,
                (false, None) if is_guess => Need::Doubts,
                (false, None) => Need::Ascii,
                (false, Some(_)) if !is_guess && draft.second_guess.is_none() => Need::Caller,
                (_, Some(_)) => return id,
            };
            self.queues[need as usize].push_back(id);
        }
        id
    }
}
