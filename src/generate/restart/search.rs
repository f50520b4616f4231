//! The ways to read one byte: the driver's rules, applied with no sight of the bytes after it.
//!
//! Each way carries the doubts that make it right. So leaving one out, or putting them in a poor order,
//! costs speed and nothing else.

use super::callers::{Bracket, Caller};
use super::sharing::{mask, split};
use super::situation::{Character, Reading, Scan, Situation, Within};
use super::spelling::{Spelling, Trie};
use super::step::{FixedCloser, Stepper, change_parts};
use super::verdict::{Doubt, Ending, NoVerdict, Reach, Verdict};
use crate::generate::dfa::{DEAD, StateId};
use crate::table::{
    Action, Anchor, Counted, Extent, Line, MAIN, Mark, ModeChange, ModeId, NO_RULE, NO_SHARER,
    Nesting, Role, RuleId, Side, Width, is_continuation,
};

/// Each of these multiplies the rows, so beyond them the driver takes over.
const MOST_DOUBTS: usize = 3;
pub const DEEPEST_JOIN: usize = 3;
/// How often `otherwise` and empty margins may change the mode before one token.
const MOST_HAND_OVERS: usize = 4;
/// Wider margins are measured as the text is lexed.
const WIDEST_MARGIN: u8 = 48;

/// The readings of `byte`, the likeliest first.
pub fn readings(
    stepper: &Stepper<'_>,
    from: &Situation,
    caller: Option<Caller>,
    byte: u8,
) -> Vec<Reading> {
    let mut search = Search { stepper, byte, found: Vec::new() };
    search.begin(from, caller);
    search.found
}

/// The readings found so far of one byte.
struct Search<'a> {
    stepper: &'a Stepper<'a>,
    byte: u8,
    found: Vec<Reading>,
}

// A method that returns `None` has given up the reading that it was working on.
impl Search<'_> {
    fn begin(&mut self, from: &Situation, caller: Option<Caller>) -> Option<()> {
        let (stepper, within, variants) =
            (self.stepper, from.within.clone(), from.variants.clone());
        let to = Situation { began_in: None, doubts: Vec::new(), within, variants, ..*from };
        let mut reading = Reading::new(to, caller);
        for &doubt in &from.doubts {
            self.add_doubt(&mut reading, stepper.judge.watch(doubt, self.byte))?;
        }
        if let Some(splice) = stepper.splice.filter(|splice| splice.lead == self.byte) {
            let next = stepper.dfa.next(stepper.dfa.starts[usize::from(splice.start)], self.byte);
            self.assume(&mut reading, Doubt { state: next, matches: false, is_rival: false })?;
        }
        self.read(reading, 0)
    }

    fn assume(&self, reading: &mut Reading, doubt: Doubt) -> Option<()> {
        self.add_doubt(reading, self.stepper.judge.doubt(doubt))
    }

    fn add_doubt(
        &self,
        reading: &mut Reading,
        doubt: Result<Option<Doubt>, NoVerdict>,
    ) -> Option<()> {
        let Some(doubt) = doubt.ok()? else { return Some(()) };
        // A string or a comment seldom fails, and watching it beside every token would double the rows.
        let is_wasted = doubt.is_rival && self.stepper.survey.is_long[doubt.state as usize];
        reading.to.doubts.push(doubt);
        (!is_wasted && reading.to.doubts.len() <= MOST_DOUBTS).then_some(())
    }

    fn read(&mut self, mut reading: Reading, hand_overs: usize) -> Option<()> {
        let to = &mut reading.to;
        let state = match (&to.scan, &to.within) {
            (Some(scan), _) => scan.state,
            (None, &Within::Until { rule, seen }) => return self.seek_closer(reading, rule, seen),
            // No closer begins with one of the other bytes of the hidden character.
            (None, &Within::Escaped(rule)) => {
                to.within = Within::Until { rule, seen: 0 };
                return self.keep(reading);
            }
            (None, &Within::Unmatched(Character { left: 0, .. })) => {
                return self.end_token(reading, self.stepper.unmatched(), Spelling::NoKeyword);
            }
            (None, Within::Unmatched(character)) => {
                to.within = Within::Unmatched(character.after(self.byte)?);
                return self.keep(reading);
            }
            (None, Within::Join { open, .. }) => self.start_state(*open.last()?, to.line),
            (None, Within::Match) => {
                to.began_in.get_or_insert(to.shifted_mode());
                let start = |mode| self.start_state(mode + to.shift, to.line);
                let state = start(to.mode);
                let starts = self.stepper.sharers(to.mode).map(|it| (it, start(it)));
                to.variants = starts.filter(|&(_, other)| other != state).collect();
                state
            }
        };
        if reading.to.variants.is_empty() {
            return self.decide(reading, state, hand_overs);
        }
        for (reading, state) in split(self.stepper, &reading, state, self.byte) {
            self.decide(reading, state, hand_overs);
        }
        Some(())
    }

    fn decide(&mut self, reading: Reading, state: StateId, hand_overs: usize) -> Option<()> {
        match self.stepper.judge.verdict(state, self.byte, &reading.to.doubts) {
            Ok(verdict) => self.follow(reading, verdict, hand_overs),
            Err(NoVerdict::TooHard) => None,
            Err(NoVerdict::Depends(ahead)) => {
                for matches in [false, true] {
                    let (mut reading, doubt) =
                        (reading.clone(), Doubt { state: ahead, matches, is_rival: false });
                    if self.assume(&mut reading, doubt).is_some() {
                        self.decide(reading, state, hand_overs);
                    }
                }
                Some(())
            }
        }
    }

    fn start_state(&self, mode: ModeId, line: Line) -> StateId {
        self.stepper.dfa.starts[Anchor::start(line.anchor(Some(self.byte)), mode)]
    }

    /// The match goes on over the byte, or else it ends before it and no longer one is found.
    fn follow(&mut self, mut reading: Reading, verdict: Verdict, hand_overs: usize) -> Option<()> {
        let Verdict { ending, next } = verdict;
        // How far a longer match would have to go to beat a lookahead is not known.
        if next != DEAD && ending.is_none_or(|ending| ending.reach == Reach::Nothing) {
            let is_error = |it: Ending| self.stepper.rule(it.rule).role == Role::Invalid;
            let seldom_fails = self.stepper.judge.always_matches(next)
                || ending.is_some_and(is_error)
                || !self.byte.is_ascii();
            // A byte that begins no part is passed over when the next byte shows it.
            let is_in_join = matches!(reading.to.within, Within::Join { .. });
            let is_first_try = hand_overs == 0 && ending.is_none();
            if seldom_fails || is_in_join && reading.to.scan.is_none() {
                return self.go_on(reading, next, is_first_try);
            }
            self.go_on(reading.clone(), next, is_first_try);
        }
        self.assume(&mut reading, Doubt { state: next, matches: false, is_rival: true })?;
        // The doubt watches only this mode's longer matches.
        reading.to.ruled_out |= mask(&std::mem::take(&mut reading.to.variants));
        let Some(scan) = reading.to.scan.take() else {
            return self.match_nothing(reading, verdict, hand_overs);
        };
        match ending {
            Some(ending) => self.end_match(reading, ending.rule, scan),
            None if !scan.is_stray => None,
            None if reading.to.within != Within::Match => self.read(reading, 0),
            // A second guess for every token that may fail would take too many rows.
            None if next != DEAD => None,
            None => self.end_token(reading, self.stepper.unmatched(), Spelling::NoKeyword),
        }
    }

    /// `is_first_try` is false if `otherwise` or an empty match has had, or could have, a say.
    fn go_on(&mut self, mut reading: Reading, next: StateId, is_first_try: bool) -> Option<()> {
        let (stepper, to) = (self.stepper, &mut reading.to);
        let mut scan =
            Scan { state: next, spelling: Spelling::NoKeyword, blanks: None, is_stray: false };
        if matches!(to.within, Within::Match) {
            // A trie for every doubt would multiply the rows.
            let spelling = match to.scan {
                Some(Scan { spelling: Spelling::Prefix(_), .. })
                    if to.doubts.iter().any(|doubt| doubt.is_rival) =>
                {
                    Spelling::Unknown
                }
                Some(scan) => scan.spelling,
                None => Trie::ROOT,
            };
            let sets = stepper.survey.keyword_sets[next as usize];
            scan.spelling = stepper.trie.next(spelling, self.byte, sets);
            if stepper.survey.may_be_margin[next as usize] && matches!(self.byte, b' ' | b'\t') {
                let (blank, count) = to.scan.map_or(Some((self.byte, 0)), |it| it.blanks).unzip();
                let count = count.filter(|&count| counted(self.byte, count).width < WIDEST_MARGIN);
                scan.blanks = blank.filter(|&it| it == self.byte).zip(count.map(|count| count + 1));
            }
            scan.is_stray = to.scan.is_none()
                && is_first_try
                && self.byte.is_ascii()
                && to.variants.is_empty()
                && stepper.grammar.otherwise[usize::from(to.mode)].is_empty()
                && !stepper.judge.always_matches(next)
                && !stepper.survey.is_long[next as usize];
            let next_mode = stepper.survey.next_mode[next as usize].filter(|_| !scan.is_stray);
            to.mode = next_mode.filter(|_| to.variants.is_empty()).unwrap_or(to.mode);
            // So the copies of a mode share their rows inside a token.
            let next_shift = stepper.survey.next_shift[next as usize];
            to.shift = next_shift.filter(|_| to.variants.is_empty()).unwrap_or(to.shift);
        } else if to.scan.is_none() {
            // The driver passes over whole characters, and so would not look for a part here.
            (!is_continuation(self.byte)).then_some(())?;
            scan.is_stray = !stepper.judge.always_matches(next);
        }
        to.scan = Some(scan);
        self.keep(reading)
    }

    /// At the start of a match, no rule takes the byte.
    fn match_nothing(
        &mut self,
        mut reading: Reading,
        verdict: Verdict,
        hand_overs: usize,
    ) -> Option<()> {
        if matches!(reading.to.within, Within::Join { .. }) {
            return verdict.ending.is_none().then(|| self.keep(reading))?;
        }
        let mut changes = &*self.stepper.grammar.otherwise[usize::from(reading.to.mode)];
        if let Some(empty) = verdict.ending {
            changes = self.measure(&mut reading, empty.rule, Some((b' ', 0)), Side::Beginning)?;
        }
        if changes.is_empty() && verdict.ending.is_none() {
            // The driver undoes hand-overs that lead nowhere.
            (hand_overs == 0 && verdict.next == DEAD).then_some(())?;
            reading.to.within = Within::Unmatched(Character::after_first(self.byte)?);
            reading.to.shift = self.stepper.rule(self.stepper.unmatched()).shift;
            return self.keep(reading);
        }
        let may_hand_over = hand_overs < MOST_HAND_OVERS && reading.to.ruled_out == 0;
        (may_hand_over && !changes.is_empty()).then_some(())?;
        self.change_modes(&mut reading, changes, (NO_RULE, None), Side::Beginning)?;
        self.read(reading, hand_overs + 1)
    }

    /// Has a margin measured, and returns its mode changes.
    fn measure<'r>(
        &self,
        reading: &mut Reading,
        id: RuleId,
        blanks: Option<(u8, u8)>,
        side: Side,
    ) -> Option<&'r [ModeChange]>
    where
        Self: 'r,
    {
        let rule = self.stepper.rule(id);
        let Extent::Margin { indent, dedent, .. } = rule.extent else { return None };
        let counted = blanks.map(|(blank, count)| counted(blank, count));
        reading.actions.push((Action::Measure { indent, dedent, counted }, side));
        let fits =
            indent < Mark::LIMIT && matches!(*rule.mode_changes, [] | [ModeChange::Switch(_)]);
        // The table does not learn which tokens the margin gives.
        let keeps_shift =
            [indent, dedent].iter().all(|&it| self.stepper.rule(it).shift == reading.to.shift);
        (fits && keeps_shift).then_some(&*rule.mode_changes)
    }

    fn end_match(&mut self, mut reading: Reading, id: RuleId, scan: Scan) -> Option<()> {
        // Whether a match may end inside a character depends on the type of the input.
        (!is_continuation(self.byte)).then_some(())?;
        let rule = self.stepper.rule(id);
        if let Within::Join { rule: opener, open } = &mut reading.to.within {
            let opener = *opener;
            // A part with an error of its own ends the token there.
            (rule.unclosed == NO_RULE).then_some(())?;
            change_parts(open, rule).filter(|()| open.len() <= DEEPEST_JOIN)?;
            return match open.is_empty() {
                true => self.end_token(reading, opener, Spelling::Unknown),
                false => self.read(reading, 0),
            };
        }
        reading.to.within = match rule.extent {
            Extent::Match => return self.end_token(reading, id, scan.spelling),
            Extent::Margin { .. } => {
                self.measure(&mut reading, id, scan.blanks, Side::Ending)?;
                return self.end_token(reading, id, Spelling::NoKeyword);
            }
            Extent::Join { parts, trailer: None } => Within::Join { rule: id, open: vec![parts] },
            Extent::Until { .. } => Within::Until { rule: id, seen: 0 },
            Extent::Join { .. } | Extent::Take { .. } => return None,
        };
        reading.to.shift = rule.shift_after(reading.to.shift);
        self.read(reading, 0)
    }

    /// A step of Knuth, Morris and Pratt's search.
    fn seek_closer(&mut self, mut reading: Reading, rule: RuleId, seen: usize) -> Option<()> {
        let FixedCloser { text: closer, escape } =
            self.stepper.closers[usize::from(rule)].as_ref()?;
        if seen == closer.len() {
            (!is_continuation(self.byte)).then_some(())?;
            return self.end_token(reading, rule, Spelling::Unknown);
        }
        let fits =
            |&kept: &usize| closer[kept] == self.byte && closer[..seen].ends_with(&closer[..kept]);
        let seen = (0..=seen).rfind(fits).map_or(0, |kept| kept + 1);
        reading.to.within = if *escape == Some(self.byte) {
            Within::Escaped(rule)
        } else {
            Within::Until { rule, seen }
        };
        self.keep(reading)
    }

    fn end_token(&mut self, mut reading: Reading, id: RuleId, spelling: Spelling) -> Option<()> {
        let (ended, rule) = self.stepper.keyword(id, spelling);
        (reading.ended, reading.to.within) = (ended, Within::Match);
        reading.to.shift = self.stepper.rule(ended).shift_after(reading.to.shift);
        reading.ruled_out = std::mem::take(&mut reading.to.ruled_out);
        if spelling == Spelling::Unknown && rule.keywords.is_some() {
            reading.actions.push((Action::LookUp, Side::Ending));
        }
        let token = (rule.unclosed, self.stepper.survey.brackets[usize::from(id)]);
        self.change_modes(&mut reading, &rule.mode_changes, token, Side::Ending)?;
        self.read(reading, 0)
    }

    fn change_modes(
        &self,
        reading: &mut Reading,
        changes: &[ModeChange],
        (unclosed, bracket): (RuleId, Bracket),
        side: Side,
    ) -> Option<()> {
        // After a `pop` to another mode than it guessed, the engine goes on with the shift of the last rule.
        let knows_shift = self.stepper.rule(reading.ended).shift == reading.to.shift;
        let (Reading { to, caller, actions, .. }, survey) = (reading, &self.stepper.survey);
        for (index, change) in changes.iter().enumerate() {
            let (mode, rest) = (to.mode, &changes[index + 1..]);
            let nesting = match *change {
                ModeChange::Switch(next) => {
                    to.mode = next;
                    continue;
                }
                ModeChange::Push(next) => {
                    to.mode = survey.stand_ins[usize::from(next)];
                    let frame = Caller { mode, bracket };
                    *caller = caller.or(survey.is_worth_remembering(frame, next).then_some(frame));
                    let sharer = if to.mode == next { NO_SHARER } else { next };
                    let (is_push, takes_any_mode) = (true, true);
                    Nesting { is_push, mode, sharer, unclosed, takes_any_mode, is_certain: false }
                }
                ModeChange::Pop => {
                    // Of two frames that one token pops, the outer is the one to have been remembered.
                    let is_last = rest.first() != Some(&ModeChange::Pop);
                    let remembered = caller.take_if(|caller| is_last && caller.fits(bracket));
                    to.mode =
                        remembered.map_or_else(|| survey.usual_caller(mode, bracket), |it| it.mode);
                    // `otherwise` is undone if it leads nowhere, unless it has closed a mode for good.
                    let has_pushed = actions.iter().any(|it| {
                        matches!(it, (Action::Nest(Nesting { is_push: true, .. }), Side::Beginning))
                    });
                    let takes_any_mode =
                        matches!(rest, [ModeChange::Pop | ModeChange::Switch(_), ..]);
                    let mode = if takes_any_mode { MAIN } else { to.mode };
                    let is_certain =
                        rest.is_empty() && to.doubts.is_empty() && !has_pushed && knows_shift;
                    Nesting { mode, takes_any_mode, is_certain, ..Nesting::default() }
                }
                // The table runs only while no mode waits.
                ModeChange::Dequeue => continue,
                ModeChange::Remember | ModeChange::Queue(_) => return None,
            };
            actions.push((Action::Nest(nesting), side));
        }
        Some(())
    }

    /// Keeps a reading that has taken the byte. What cannot matter is left out, so that rows merge.
    fn keep(&mut self, mut reading: Reading) -> Option<()> {
        let (stepper, to) = (self.stepper, &mut reading.to);
        let may_end = to.scan.is_none_or(|it| it.is_stray || stepper.dfa.accepts(it.state));
        let sees_line = stepper.survey.has_anchors && (may_end || !to.variants.is_empty());
        to.line = if sees_line { Line::after(self.byte) } else { Line::Inside };
        if to.began_in == Some(to.shifted_mode()) {
            to.began_in = None;
        }
        if to.doubts.len() > 1 {
            to.doubts.sort_unstable();
            to.doubts.dedup();
        }
        self.found.push(reading);
        Some(())
    }
}

fn counted(blank: u8, length: u8) -> Counted {
    Counted { length, width: Width::of(std::iter::repeat_n(blank, length.into())).columns as u8 }
}
