//! Modes and joined tokens that do not end where they should.

use super::probes::{Match, Probes};
use crate::generate::examples::quoted;
use crate::generate::grammar::{Word, describe};
use crate::generate::problem::Problem;
use crate::table::template::{Piece, pieces};
use crate::table::{Anchor, Closer, Condition, Extent, MAIN, ModeChange, ModeId, Rule};
use std::collections::BTreeMap;

/// A text that should end a mode.
struct Exit<'a> {
    owner: &'a Word,
    text: Vec<u8>,
    needs_line_start: bool,
    /// What may follow it, if it has to win by its length.
    sequel: Option<Vec<u8>>,
}

impl<'a> Probes<'a> {
    /// `"*/" -> pop` beside `/.+/`.
    pub(super) fn swallowed_closers(&mut self) {
        let grammar = self.lints.grammar;
        let examples = self.examples(|rule| !rule.mode_changes.is_empty());
        for mode in 0..grammar.modes.len() as ModeId {
            for index in self.leaving(mode) {
                if let Some(exit) = examples.get(&index).and_then(|&it| self.exit(mode, index, it))
                {
                    self.try_exit(mode, &exit);
                }
            }
            for closer in grammar.closers.iter().filter(|closer| closer.mode == mode) {
                let is_indentable =
                    self.longest(closer.before.into(), b" ", 0).is_some_and(|it| it.end > 0);
                let margins = [self.sample(closer.before), is_indentable.then(|| b" ".into())];
                for before in margins.into_iter().flatten() {
                    if let Some(exit) = self.remembered_exit(closer, before) {
                        self.try_exit(mode, &exit);
                    }
                }
            }
        }
    }

    /// For each alternative of some rules, the first visit of the walk that it matches.
    fn examples(&mut self, is_wanted: fn(&Rule) -> bool) -> BTreeMap<usize, usize> {
        let (lints, mut examples) = (self.lints, BTreeMap::new());
        for (visit, state) in self.walk.nodes().enumerate() {
            let candidates = &lints.subsets.dfa.candidates[state as usize];
            if candidates.iter().any(|&it| is_wanted(self.rule(it)))
                && self.pay_for(state).is_some()
            {
                for index in lints.subsets.contenders(lints.nfa, lints.grammar, state) {
                    examples.entry(index).or_insert(visit);
                }
            }
        }
        examples
    }

    /// The alternatives that pop a mode; or if none does, those that switch from it.
    fn leaving(&self, mode: ModeId) -> Vec<usize> {
        let rule = |index| self.rule(self.lints.alternative(index).candidate);
        let all = &self.lints.grammar.choices.starts[Anchor::LineStart.start(mode)];
        let with = |is_wanted: &dyn Fn(&Rule) -> bool| {
            Vec::from_iter(all.iter().copied().filter(|&it| is_wanted(rule(it))))
        };
        let popping = with(&|rule| rule.mode_changes.first() == Some(&ModeChange::Pop));
        if !popping.is_empty() || self.declared(mode) == MAIN {
            return popping;
        }
        with(&|rule| {
            matches!(rule.mode_changes[..], [ModeChange::Switch(_)]) && !self.stays(rule, mode)
        })
    }

    fn exit(&mut self, mode: ModeId, index: usize, visit: usize) -> Option<Exit<'a>> {
        let (it, text) = (self.lints.alternative(index), self.walk.text(visit));
        let anywhere = &self.lints.grammar.choices.starts[Anchor::Anywhere.start(mode)];
        self.budget.spend(anywhere.len()).ok()?;
        let needs_line_start = !anywhere.contains(&index);
        let sequel = match it.candidate.condition {
            _ if text.is_empty() => return None,
            Condition::Always if !needs_line_start => b" a".into(),
            Condition::Always | Condition::AtLineEnd | Condition::NotFollowed(_) => b"\n".into(),
            Condition::Followed(start) => self.sample(start)?,
            Condition::AtEnd | Condition::Before(_) => return None,
        };
        Some(Exit { owner: &it.owner, text, needs_line_start, sequel: Some(sequel) })
    }

    /// `text` is what stands before the remembered one.
    fn remembered_exit(&mut self, closer: &Closer, mut text: Vec<u8>) -> Option<Exit<'a>> {
        let (lints, grammar) = (self.lints, self.lints.grammar);
        self.budget.spend(grammar.rules.len()).ok()?;
        let mode = Some(grammar.declared(closer.mode));
        let opens = |rule: &&Rule| rule.mode_changes.iter().any(|it| it.target() == mode);
        // The text may have come through a `switch`, so any opener is better than none.
        let openers = || grammar.rules.iter().filter(|rule| rule.remembers.is_some());
        let opener = openers().find(opens).or_else(|| openers().next())?;
        for piece in pieces(opener.remembers.as_ref()?) {
            match piece {
                Piece::Literal(literal) => text.extend(literal.bytes()),
                Piece::Hole(part) => match opener.capture(part) {
                    Some(part) => text.extend(self.sample(part.stages[1])?),
                    None => {
                        let gives = |state| {
                            let mut candidates =
                                lints.subsets.dfa.candidates[state as usize].iter();
                            candidates.any(|it| grammar.rules[usize::from(it.rule)] == *opener)
                        };
                        text.extend(self.walk.text(self.walk.nodes().position(gives)?));
                    }
                },
            }
        }
        text.extend(self.sample(closer.after)?);
        let owner = lints.owner(*grammar.choices.starts[usize::from(closer.after)].first()?);
        let needs_line_start = closer.needs_line_start;
        (!text.is_empty()).then_some(Exit { owner, text, needs_line_start, sequel: None })
    }

    /// Puts the exit after some text, and sees whether a token ends before it.
    fn try_exit(&mut self, mode: ModeId, exit: &Exit<'_>) -> Option<()> {
        let leads = self.leads(mode, exit);
        let (text, found) = leads.into_iter().find_map(|lead| {
            let text = [&lead[..], &exit.text, exit.sequel.as_deref().unwrap_or_default()].concat();
            let found = self.swallower(mode, &text, lead.len(), exit)?;
            Some((text[..found.end.max(lead.len() + exit.text.len())].to_vec(), found))
        })?;
        let (rule, closer) = (self.owner(found)?, quoted(&exit.text));
        let message = format!(
            "{} reads on over the closer {closer}, as in {}",
            describe(rule),
            quoted(&text)
        );
        let help = match exit {
            Exit { needs_line_start: true, .. } => "let the text end with its line, and put the closer's rule first".into(),
            Exit { sequel: None, .. } => "a remembered text is tried only between tokens, so leave the characters that it may begin with out of this rule; or use `until`".into(),
            _ => format!("let the text stop there, as `upto({closer})` does"),
        };
        let label = format!("{} is tried only where a token ends", describe(exit.owner));
        self.warn(
            Problem::warning("swallows-closer", rule.span, message)
                .related(exit.owner.span, label)
                .help(help),
        );
        Some(())
    }

    /// Texts of the mode that the exit may well follow.
    fn leads(&mut self, mode: ModeId, exit: &Exit<'_>) -> Vec<Vec<u8>> {
        let (dfa, first) = (&self.lints.subsets.dfa, exit.text[0]);
        if exit.needs_line_start {
            return vec![b"a\n".into()];
        }
        // A word that ends in the letters of another is not meant to end there.
        if first.is_ascii_alphanumeric() || first == b'_' {
            return vec![b"a ".into()];
        }
        let (start, mut leads) = (dfa.starts[Anchor::Anywhere.start(mode)], vec![b"a".into()]);
        // As in `**/`.
        let stutters = first.is_ascii_punctuation()
            && first != b'\\'
            && exit.text.get(1).is_some_and(|&it| it != first);
        if stutters && self.takes_most_text(start) {
            leads.push(vec![b'a', first]);
        }
        // A run such as `[-+%>]+` is in one state wherever the closer stands in it.
        let after = |state, text: &[u8]| text.iter().fold(state, |it, &byte| dfa.next(it, byte));
        let is_in_run = |&byte: &u8| {
            let state = after(start, &[&exit.text[..], &[byte]].concat());
            !exit.text.contains(&byte)
                && dfa.accepts(state)
                && after(dfa.next(start, byte), &exit.text) == state
        };
        leads.extend((b'!'..=b'~').find(is_in_run).map(|byte| vec![byte]));
        leads
    }

    /// The token that takes the start of the exit at `place`, and does not change the mode.
    fn swallower(
        &mut self,
        mode: ModeId,
        text: &[u8],
        place: usize,
        exit: &Exit<'_>,
    ) -> Option<Match> {
        let mut from = 0;
        while from < place || (from == place && exit.sequel.is_some()) {
            let Some(found) = self.token(mode, text, from) else {
                from += 1;
                continue;
            };
            let rule = self.rule(found.candidate);
            if !self.stays(rule, mode) || rule.extent != Extent::Match {
                return None;
            }
            if found.end > place {
                // A token that is little more than the closer is a special case of it, as `''` is.
                let outruns = found.end == text.len() && found.end > place + exit.text.len();
                return (from < place || outruns).then_some(found);
            }
            from = found.end;
        }
        None
    }

    /// `join(p)`, where no way through the parts pops the last of them.
    pub(super) fn endless_joins(&mut self) {
        let (lints, can_end) = (self.lints, self.parts_that_can_end());
        for (index, visit) in self.examples(|rule| matches!(rule.extent, Extent::Join { .. })) {
            if let Extent::Join { parts, .. } = self.rule(lints.alternative(index).candidate).extent
                && !can_end[usize::from(parts)]
            {
                let (rule, name) = (lints.owner(index), &lints.grammar.modes[usize::from(parts)]);
                let opener = quoted(&self.walk.text(visit));
                let message = format!(
                    "{} can never end, so all from {opener} on is an error",
                    describe(rule)
                );
                let help = format!(
                    "the token ends when `{name}`, or the block that it switches to, is popped; for text after the closer, use `trailer`"
                );
                self.warn(Problem::warning("endless-join", rule.span, message).help(help));
            }
        }
    }

    /// For each `parts` block, whether some parts can take it off the stack.
    fn parts_that_can_end(&mut self) -> Vec<bool> {
        let grammar = self.lints.grammar;
        let mut can_end = vec![false; grammar.modes.len()];
        // Each part's block, and what it leaves in that block's place.
        let mut steps = Vec::new();
        for parts in grammar.mode_count..grammar.modes.len() {
            for &index in &grammar.choices.starts[Anchor::LineStart.start(parts as ModeId)] {
                let mut stack = vec![parts as ModeId];
                for change in self.rule(self.lints.alternative(index).candidate).mode_changes.iter()
                {
                    let removes = matches!(change, ModeChange::Pop | ModeChange::Switch(_));
                    // One that reaches below its own block may end any other.
                    if removes && stack.pop().is_none() {
                        return vec![true; can_end.len()];
                    }
                    stack.extend(change.target());
                }
                steps.push((parts, stack));
            }
        }
        loop {
            let ends = |stack: &[ModeId]| stack.iter().all(|&it| can_end[usize::from(it)]);
            let ending = steps.iter().filter(|(parts, stack)| !can_end[*parts] && ends(stack));
            let ending = Vec::from_iter(ending.map(|(parts, _)| *parts));
            if ending.is_empty() {
                return can_end;
            }
            ending.into_iter().for_each(|parts| can_end[parts] = true);
        }
    }
}
