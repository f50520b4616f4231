//! Charges each delay of the engine to a token, its rule, and what about it the table could not follow.

use super::trial::{Step, Trial};
use super::{Detour, Reason, declared};
use crate::generate::Compiled;
use crate::generate::dfa::DEAD;
use crate::generate::examples::advance;
use crate::generate::grammar::{Alternative, Word};
use crate::generate::restart::{DEEPEST_JOIN, change_parts};
use crate::runtime::block::delay::Cause;
use crate::table::{Anchor, Condition, Extent, ModeChange, ModeId, Role, Rule, RuleId};
use std::ops::Range;

/// A scan that is bound to fail is followed this far, which keeps the time linear.
const LONGEST_OVERRUN: usize = 256;

#[derive(Clone)]
pub struct Charge<'a> {
    /// `None` where two lanes of the engine meet, for which no rule is to blame.
    pub detour: Option<Detour<'a>>,
    pub token: Range<usize>,
    pub effort: usize,
}

pub struct Blame<'a> {
    spec: &'a Compiled,
    /// For each state of the DFA before minimization, which still knows its rules, those that may win.
    contenders: Vec<Vec<&'a Alternative>>,
}

impl<'a> Blame<'a> {
    pub fn new(spec @ Compiled { grammar, automata, .. }: &'a Compiled) -> Self {
        let of_state = |state| {
            let contenders = automata.subsets.contenders(&automata.nfa, grammar, state);
            contenders.map(|index| &grammar.choices.alternatives[index]).collect()
        };
        Self { spec, contenders: automata.subsets.dfa.states().map(of_state).collect() }
    }

    /// The charges for the delays before `end`, in the order of the text. A token can get several.
    pub fn charges(&self, trial: Trial<'_>, end: usize) -> Vec<Charge<'a>> {
        let mut delays = trial.delays().into_iter().filter(|it| it.position < end).peekable();
        let (mut steps, mut charges) = (trial.steps().peekable(), Vec::<Charge<'a>>::new());
        // The token at which the lexer last remembered nothing answers for all until it does so again.
        let (mut opener, mut last_case) = (None, None);
        while let (Some(_), Some(step)) = (delays.peek(), steps.next()) {
            let culprit = *opener.insert(opener.filter(|_| step.remembers).unwrap_or(step));
            while let Some(delay) = delays.next_if(|delay| delay.position < step.token.end) {
                let case = (culprit.token.start, delay.cause);
                if last_case.replace(case) != Some(case) {
                    let both = [culprit].into_iter().chain(steps.peek().copied());
                    let suspects = Vec::from_iter(both.map(|it| Suspect::new(self, trial, it)));
                    let (Suspect { step, .. }, detour) = verdict(&suspects, delay.cause);
                    charges.push(Charge {
                        detour,
                        token: step.token.start..step.token.end,
                        effort: 0,
                    });
                }
                charges.last_mut().into_iter().for_each(|charge| charge.effort += delay.effort);
            }
        }
        charges
    }

    fn path(&self, mode: ModeId, text: &[u8], Step { token, line, .. }: Step) -> Path<'a> {
        let (automata, grammar) = (&self.spec.automata, &self.spec.grammar);
        let dfa = &automata.subsets.dfa;
        // Whether a match of this rule that ends here can have become the token.
        let gives = |id: RuleId, end| {
            let rule = &grammar.rules[usize::from(id)];
            let lists = rule.keywords.iter().map(|&set| &grammar.keywords[usize::from(set)]);
            let mut keywords = lists.flat_map(|list| &list.keywords).map(|it| it.rule);
            match rule.extent {
                Extent::Match => {
                    end == token.end && (id == token.rule || keywords.any(|it| it == token.rule))
                }
                Extent::Margin { indent, .. } => {
                    end == token.end && [id, indent].contains(&token.rule)
                }
                _ => end <= token.end && [id, rule.unclosed].contains(&token.rule),
            }
        };
        let mut state = dfa.starts[line.anchor(text.get(token.start).copied()).start(mode)];
        let (mut path, mut position) = (Path { end: token.start, ..Path::default() }, token.start);
        loop {
            let byte = text.get(position).copied();
            for &it @ Alternative { candidate, owner, .. } in &self.contenders[state as usize] {
                match byte.map_or(Some(true), |byte| dfa.holds(candidate, byte)) {
                    Some(false) => continue,
                    Some(true) => {}
                    None => path.undecided = Some(owner),
                }
                path.has_reach |= matches!(candidate.condition, Condition::Followed(_));
                let is_first_here = path.winner.is_none() || path.end < position;
                if is_first_here && !it.is_helper && gives(candidate.rule, position) {
                    (path.winner, path.end) = (Some(it), position);
                }
            }
            let next = byte.and_then(|byte| advance(dfa, state, byte, position >= token.end));
            match next.filter(|_| position < token.end + LONGEST_OVERRUN) {
                Some(next) => (state, position) = (next, position + 1),
                None => break,
            }
        }
        let rival = automata.subsets.alive(&automata.nfa, state).next();
        let rival = rival.filter(|_| position > path.end);
        Path { rival: rival.map(|index| &grammar.choices.alternatives[index].owner), ..path }
    }
}

/// One step of the table ends a token and begins the next, so either may be why it failed.
fn verdict<'s, 'a, 't>(
    suspects: &'s [Suspect<'a, 't>],
    cause: Cause,
) -> (&'s Suspect<'a, 't>, Option<Detour<'a>>) {
    let either = |explain: &dyn Fn(&Suspect<'a, 't>) -> Option<Detour<'a>>| {
        suspects.iter().find_map(|suspect| Some((suspect, Some(explain(suspect)?))))
    };
    let found = match cause {
        Cause::Seam => return (&suspects[0], None),
        Cause::OtherMode => either(&Suspect::guessed_caller),
        Cause::SecondGuess => either(&Suspect::second_guess),
        Cause::Driver => None,
    };
    // An error stops the table for certain, and a lookahead before it only may have.
    let is_before_error = suspects.get(1).is_some_and(Suspect::is_error);
    let is_likely = |detour: &Detour<'_>| detour.reason != Reason::Lookaheads || !is_before_error;
    (found.or_else(|| either(&|suspect| suspect.driver().filter(is_likely))))
        .or_else(|| either(&Suspect::length))
        .or_else(|| either(&Suspect::guessed_caller))
        .unwrap_or_else(|| (&suspects[0], Some(suspects[0].because(Reason::NoRows))))
}

/// What the automaton meets on its way through a token.
#[derive(Default)]
struct Path<'a> {
    winner: Option<&'a Alternative>,
    /// Where the winner's match ends, which for a `join` or an `until` is that of the opener.
    end: usize,
    /// The rule of a longer token that was tried.
    rival: Option<&'a Word>,
    /// The last rule with a lookahead that one byte did not settle.
    undecided: Option<&'a Word>,
    /// Whether a lookahead that counts toward a match's length may have held.
    has_reach: bool,
}

/// A token that may have caused a delay.
struct Suspect<'a, 't> {
    spec: &'a Compiled,
    trial: Trial<'t>,
    step: Step,
    path: Path<'a>,
}

impl<'a, 't> Suspect<'a, 't> {
    fn new(blame @ &Blame { spec, .. }: &Blame<'a>, trial: Trial<'t>, step: Step) -> Self {
        let mut path = blame.path(step.mode, trial.text, step);
        // After `otherwise` or an empty margin, the match is in another mode than the lexer was.
        let mut others =
            (0..spec.grammar.mode_count as ModeId).map(|it| blame.path(it, trial.text, step));
        if path.winner.is_none()
            && !spec.grammar.faults.contains(&step.token.rule)
            && let Some(other) = others.find(|other| other.winner.is_some())
        {
            let undecided = other.undecided.or(path.undecided);
            path = Path { rival: other.rival.or(path.rival), undecided, ..other };
        }
        Self { spec, trial, step, path }
    }

    /// Why the table's first guess about the token would be wrong, if it would.
    fn second_guess(&self) -> Option<Detour<'a>> {
        self.path.winner?;
        Some(match (self.path.rival, self.path.undecided) {
            _ if self.is_deep() => self.because(Reason::DeepJoin),
            (Some(rival), None) => self.because(Reason::GuessedLonger(&rival.text)),
            (_, rule @ Some(_)) => Detour { rule, reason: Reason::GuessedLookahead },
            (None, None) => self.parts().map(|_| self.because(Reason::Parts))?,
        })
    }

    /// Why the table would leave the token to the driver, if it would.
    fn driver(&self) -> Option<Detour<'a>> {
        if let Some(reason) = self.rules().into_iter().find_map(declared::reason) {
            return Some(self.because(reason));
        }
        let (grammar, mode) = (&self.spec.grammar, self.step.mode);
        let ways = grammar.choices.starts[Anchor::InputStart.start(mode)].iter();
        let is_shifted_margin = |way: &&Alternative| {
            let rule = &grammar.rules[usize::from(way.candidate.rule)];
            declared::shifts_margin(grammar, rule, mode - grammar.declared(mode))
        };
        if grammar.has_copies()
            && let Some(way) =
                ways.map(|&it| &grammar.choices.alternatives[it]).find(is_shifted_margin)
        {
            return Some(Detour { rule: Some(&way.owner), reason: Reason::ShiftedMargin });
        }
        if let rule @ Some(_) = self.splice() {
            return Some(Detour { rule, reason: Reason::Splice });
        }
        let (path, dead_end) = (&self.path, self.trial.dead_end(self.step));
        Some(self.because(match path.rival {
            _ if path.winner.is_none() || self.is_error() => Reason::Fault,
            _ if self.is_deep() => Reason::DeepJoin,
            _ if dead_end.is_some_and(|byte| !byte.is_ascii()) => Reason::Letters,
            _ if path.has_reach => Reason::Lookaheads,
            Some(rival) => Reason::BackUp(&rival.text),
            None if path.undecided.is_some() => Reason::Lookaheads,
            None => dead_end.map(|_| self.parts().map_or(Reason::NoRows, |_| Reason::Parts))?,
        }))
    }

    fn length(&self) -> Option<Detour<'a>> {
        let token = self.step.token;
        (token.end - token.start >= Trial::LONG_TOKEN).then(|| self.because(Reason::Length))
    }

    /// If the token, or the `otherwise` on the way to it, closes a mode.
    fn guessed_caller(&self) -> Option<Detour<'a>> {
        let otherwise = &self.spec.grammar.otherwise[usize::from(self.step.mode)];
        let own = self.rules().into_iter().flat_map(|rule| rule.mode_changes.iter());
        let pops = own.chain(otherwise).any(|change| *change == ModeChange::Pop);
        pops.then(|| self.because(Reason::GuessedCaller))
    }

    fn because(&self, reason: Reason<'a>) -> Detour<'a> {
        Detour { rule: self.path.winner.map(|winner| &winner.owner), reason }
    }

    /// The token's rule and its match's, which differ for a keyword and for a token that is unclosed.
    fn rules(&self) -> [&'a Rule; 2] {
        let own = self.step.token.rule;
        let matched = self.path.winner.map_or(own, |winner| winner.candidate.rule);
        [own, matched].map(|id| &self.spec.grammar.rules[usize::from(id)])
    }

    fn is_error(&self) -> bool {
        self.rules()[0].role == Role::Invalid
    }

    fn parts(&self) -> Option<ModeId> {
        if let Extent::Join { parts, .. } = self.rules()[1].extent { Some(parts) } else { None }
    }

    /// The name of the splice, if one begins in the token or right after it.
    fn splice(&self) -> Option<&'a Word> {
        let splice = self.spec.grammar.splice.as_ref()?;
        let mut places = self.step.token.start..=self.step.token.end;
        places
            .find_map(|from| self.longest_match(splice.start.into(), from))
            .and(Some(&splice.name))
    }

    fn is_deep(&self) -> bool {
        let (mut open, mut position) = (Vec::from_iter(self.parts()), self.path.end);
        while let Some(&parts) = open.last()
            && position < self.step.token.end
            && open.len() <= DEEPEST_JOIN
        {
            let found = self.longest_match(Anchor::LineStart.start(parts), position);
            found.and_then(|(part, _)| change_parts(&mut open, part));
            position = found.map_or(position + 1, |(_, end)| end);
        }
        open.len() > DEEPEST_JOIN
    }

    /// The rule and the end of a match, taking any condition to hold that one byte does not refute.
    fn longest_match(&self, start: usize, from: usize) -> Option<(&'a Rule, usize)> {
        let (dfa, text, mut best) = (&self.spec.automata.minimal, self.trial.text, None);
        let mut state = dfa.starts[start];
        for (&byte, end) in text[from..].iter().zip(from + 1..) {
            state = advance(dfa, state, byte, true).unwrap_or(DEAD);
            if state == DEAD || end > best.map_or(from, |(_, end)| end) + LONGEST_OVERRUN {
                break;
            }
            let holds = |it| text.get(end).and_then(|&next| dfa.holds(it, next));
            let found = dfa.candidates[state as usize].iter().find(|&it| holds(it) != Some(false));
            best = found.map(|it| (&self.spec.grammar.rules[usize::from(it.rule)], end)).or(best);
        }
        best
    }
}
