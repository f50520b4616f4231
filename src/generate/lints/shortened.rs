//! A negative lookahead after a word, which a shorter word gets round.

use super::probes::Probes;
use crate::generate::dfa::{DEAD, StateId};
use crate::generate::examples::quoted;
use crate::generate::grammar::describe;
use crate::generate::hashing::HashMap;
use crate::generate::problem::Problem;
use crate::table::{Candidate, Condition, ModeId};

/// How many words are tried for a rule, and how many texts of its lookahead after each.
const TRIES: usize = 4;

impl Probes<'_> {
    /// `[a-z]+ (?! "(")`
    pub(super) fn shortened_words(&mut self) {
        let (dfa, walk) = (&self.lints.subsets.dfa, self.walk);
        let modes = Vec::from_iter(0..self.lints.grammar.modes.len() as ModeId);
        // Giving back punctuation is an idiom, as in `"*"+ (?! "/")`.
        let mut letters = Vec::from_iter((b'a'..=b'z').chain(b'0'..=b'9').chain(b'A'..=b'Z'));
        letters.dedup_by_key(|byte| dfa.classes.get(*byte));
        let mut tried = HashMap::default();
        for (visit, state) in walk.nodes().enumerate() {
            for &candidate in &dfa.candidates[state as usize] {
                let Condition::NotFollowed(start) = candidate.condition else { continue };
                if self.budget.spend(letters.len()).is_err() {
                    return;
                }
                let is_given_back = |&&byte: &&u8| {
                    dfa.holds(&candidate, byte) != Some(false)
                        && dfa.candidates[dfa.next(state, byte) as usize].contains(&candidate)
                };
                let tries = tried.entry(candidate).or_insert(0);
                if *tries < TRIES
                    && let Some(&letter) = letters.iter().find(is_given_back)
                {
                    *tries += 1;
                    let short = walk.text(visit);
                    if let Some((_, from)) = self.start_of(&short, state, &modes) {
                        let after = dfa.next(state, letter);
                        self.try_word(
                            from,
                            &[&short[..], &[letter]].concat(),
                            after,
                            candidate,
                            start,
                        );
                    }
                }
            }
        }
    }

    /// `word` leads from the start `from` to `state`, where the candidate would match but for its `lookahead`.
    fn try_word(
        &mut self,
        from: usize,
        word: &[u8],
        state: StateId,
        candidate: Candidate,
        lookahead: u16,
    ) -> Option<()> {
        let dfa = &self.lints.subsets.dfa;
        let ahead = dfa.starts[usize::from(lookahead)];
        let ends_word = |&byte: &u8| {
            dfa.next(ahead, byte) != DEAD
                && !dfa.candidates[dfa.next(state, byte) as usize].contains(&candidate)
        };
        let firsts = (b'a'..=b'z').chain(b'!'..=b'~').chain(*b" \n").filter(ends_word);
        let (text, found) = firsts.take(TRIES).find_map(|first| {
            let rest = self.shortest(dfa.next(ahead, first), |it| dfa.accepts(it))?;
            let text = [word, &[first], &rest].concat();
            let found = self.longest(from, &text, 0)?;
            (found.candidate == candidate && found.end < word.len()).then_some((text, found))
        })?;
        let owner = self.owner(found)?;
        let message = format!(
            "{} matches the {} of {}",
            describe(owner),
            quoted(&text[..found.end]),
            quoted(&text)
        );
        let help = "where the lookahead fails, a shorter text still matches; add what may go on with the word, as in `[a-z]+ (?! [a-z] | \"(\")`";
        self.warn(Problem::warning("shortened-word", owner.span, message).help(help));
        Some(())
    }
}
