//! Rules that fail at the end of the last line, or at the start of any other.

use super::probes::Probes;
use crate::generate::dfa::{DEAD, StateId};
use crate::generate::examples::{Walk, live, quoted};
use crate::generate::grammar::describe;
use crate::generate::hashing::HashSet;
use crate::generate::problem::Problem;
use crate::table::{Anchor, Extent, MAIN, ModeChange, ModeId, Role, Rule};

impl Probes<'_> {
    /// `"//" [^\n]* "\n"`
    pub(super) fn missing_line_ends(&mut self) {
        let (dfa, walk, modes) = (&self.lints.subsets.dfa, self.walk, self.final_modes());
        for (visit, state) in walk.nodes().enumerate() {
            let may_end_line = dfa.accepts(dfa.next(state, b'\n'))
                || dfa.candidates[state as usize]
                    .iter()
                    .any(|it| it.condition.lookahead().is_some());
            let takes_words = |letter| {
                dfa.next(state, letter) == state && dfa.next(dfa.next(state, b' '), letter) != DEAD
            };
            if may_end_line && (*b"aZ0").into_iter().any(takes_words) && self.has_time() {
                self.try_last_line(&walk.text(visit), state, &modes);
            }
        }
    }

    /// The modes in which an input may well end: all but those that have an opener to be closed.
    fn final_modes(&self) -> Vec<ModeId> {
        let grammar = self.lints.grammar;
        let changes = grammar.rules.iter().flat_map(|rule| rule.mode_changes.iter());
        let opened: HashSet<_> =
            changes.filter(|it| it.opens()).filter_map(|it| it.target()).collect();
        let may_end = |&mode: &ModeId| {
            let declared = grammar.declared(mode);
            declared == MAIN
                || !opened.contains(&declared)
                || !grammar.otherwise[usize::from(mode)].is_empty()
        };
        (0..grammar.mode_count as ModeId).filter(may_end).collect()
    }

    fn try_last_line(&mut self, line: &[u8], state: StateId, modes: &[ModeId]) -> Option<()> {
        let (mode, start) = self.start_of(line, state, modes).filter(|_| !line.contains(&b'\n'))?;
        let (text, found) =
            [line.to_vec(), [line, b" a"].concat()].into_iter().find_map(|text| {
                let ended = self.longest(start, &[&text[..], b"\n"].concat(), 0)?;
                let is_taken = self.longest(start, &text, 0).is_some_and(|it| it.end == text.len());
                (ended.end >= text.len() && !is_taken).then_some((text, ended))
            })?;
        let rule = self.rule(found.candidate);
        // An error, or the opener of something, needs more than a line end to be right.
        let is_whole = self.stays(rule, mode)
            || matches!(
                rule.mode_changes[..],
                [ModeChange::Switch(MAIN) | ModeChange::Pop | ModeChange::Dequeue]
            );
        if rule.role == Role::Invalid || rule.extent != Extent::Match || !is_whole {
            return None;
        }
        let owner = self.owner(found)?;
        let message = format!(
            "{} fails on a last line with no line end, as in {}",
            describe(owner),
            quoted(&text)
        );
        let help = "leave the line end to another rule, or end this one in `(\"\\n\" | eof)`";
        self.warn(Problem::warning("needs-line-end", owner.span, message).help(help));
        Some(())
    }

    /// `^ " "* "#"` beside `[ \n]+`.
    pub(super) fn taken_margins(&mut self) {
        let (lints, dfa) = (self.lints, &self.lints.subsets.dfa);
        for mode in 0..lints.grammar.mode_count as ModeId {
            let [anywhere, at_line_start] =
                [Anchor::Anywhere, Anchor::LineStart].map(|it| it.start(mode));
            for blank in *b" \t" {
                let [plain, indented] =
                    [anywhere, at_line_start].map(|it| dfa.next(dfa.starts[it], blank));
                if indented == plain || indented == DEAD {
                    continue;
                }
                let starts = &lints.grammar.choices.starts;
                let mut seen: HashSet<usize> = starts[anywhere].iter().copied().collect();
                let step = |state, byte| live(dfa.next(state, byte));
                let (walk, _) = Walk::new(dfa, [indented], step, |_| false, &mut self.budget);
                for (visit, state) in walk.nodes().enumerate() {
                    if !dfa.accepts(state) || self.pay_for(state).is_none() {
                        continue;
                    }
                    for index in lints.subsets.contenders(lints.nfa, lints.grammar, state) {
                        if seen.insert(index) {
                            self.try_margin(
                                mode,
                                index,
                                &[&[b'\n', blank], &walk.text(visit)[..]].concat(),
                            );
                        }
                    }
                }
            }
        }
    }

    /// `text` is a line end, and then what the alternative matches.
    fn try_margin(&mut self, mode: ModeId, index: usize, text: &[u8]) -> Option<()> {
        let it = self.lints.alternative(index);
        let spacing = self.token(mode, text, 0).filter(|found| found.end > 1)?;
        let (rule, taker) = (self.rule(it.candidate), self.rule(spacing.candidate));
        let is_same =
            |other: &Rule| other.kind == rule.kind && other.mode_changes == rule.mode_changes;
        let is_only_skipped = rule.role == Role::Skipped && self.stays(rule, mode);
        let is_harmless = match self.token(mode, text, spacing.end) {
            Some(rest) => is_same(self.rule(rest.candidate)) && rest.end == text.len(),
            None => spacing.end == text.len() && (is_only_skipped || is_same(taker)),
        };
        if is_harmless || !self.stays(taker, mode) || taker.extent != Extent::Match {
            return None;
        }
        let taker = self.owner(spacing).filter(|taker| taker.span != it.owner.span)?;
        let message = format!(
            "{} loses its margin after a line end, as in {}",
            describe(&it.owner),
            quoted(text)
        );
        let label = format!(
            "{} takes {}, so the next token does not start the line",
            describe(taker),
            quoted(&text[..spacing.end])
        );
        let help = "let that rule stop after a line end, as `[ \\t]+ | \"\\r\"? \"\\n\"` does";
        self.warn(
            Problem::warning("lost-margin", it.owner.span, message)
                .related(taker.span, label)
                .help(help),
        );
        Some(())
    }
}
