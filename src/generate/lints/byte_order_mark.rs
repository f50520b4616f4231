//! Rules that wait for a byte-order mark, which the lexer has skipped before it tries any rule.

use super::Lints;
use crate::generate::dfa::StateId;
use crate::generate::grammar::describe;
use crate::generate::hashing::HashSet;
use crate::generate::problem::{Problem, Problems};
use crate::table::{Anchor, MAIN, ModeId, Role};

impl Lints<'_> {
    pub(super) fn skipped_mark(&self, problems: &mut Problems) {
        if self.grammar.keeps_byte_order_mark {
            return;
        }
        let (dfa, starts) = (&self.subsets.dfa, &self.grammar.choices.starts);
        for mode in 0..self.grammar.mode_count as ModeId {
            for index in self.needing_mark(dfa.starts[Anchor::InputStart.start(mode)]) {
                let it = self.alternative(index);
                let needs_bof = !starts[Anchor::LineStart.start(mode)].contains(&index);
                // A `skip` or an `error` rule with no `bof` is there for a stray U+FEFF.
                let is_token =
                    self.grammar.rules[usize::from(it.candidate.rule)].role == Role::Valid;
                if needs_bof || (is_token && mode == MAIN) {
                    let message = format!(
                        "{} never sees a byte-order mark, since one at the start of the input is skipped",
                        describe(&it.owner)
                    );
                    let warning = Problem::warning("skipped-mark", it.owner.span, message);
                    problems.add(warning.help("add the statement `keep_byte_order_mark;`"));
                }
            }
        }
    }

    /// The alternatives of `start` whose every text begins with the mark.
    fn needing_mark(&self, start: StateId) -> impl Iterator<Item = usize> {
        let dfa = &self.subsets.dfa;
        let (mut state, mut strays) = (start, HashSet::default());
        for wanted in "\u{feff}".bytes() {
            let others = (0..=u8::MAX).filter(|&byte| byte != wanted);
            strays.extend(others.map(|byte| dfa.next(state, byte)));
            state = dfa.next(state, wanted);
        }
        let alive = |state| self.subsets.alive(self.nfa, state);
        let general: HashSet<usize> = strays.into_iter().flat_map(alive).collect();
        alive(state).filter(move |index| !general.contains(index))
    }
}
