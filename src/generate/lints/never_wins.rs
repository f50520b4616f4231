//! Rules and keywords whose every text goes to another rule.

use super::Lints;
use crate::generate::dfa::StateId;
use crate::generate::examples::{Walk, quoted};
use crate::generate::grammar::{Keyword, KeywordList, describe};
use crate::generate::hashing::{HashMap, HashSet};
use crate::generate::problem::{Problem, Problems};
use crate::table::{Anchor, Condition};

impl Lints<'_> {
    pub(super) fn losing_rules(&self, walk: &Walk<StateId>, problems: &mut Problems) {
        let (mut winners, mut first_loss) = (HashSet::default(), HashMap::default());
        for (visit, state) in walk.nodes().enumerate() {
            let contenders: Vec<usize> =
                self.subsets.contenders(self.nfa, self.grammar, state).collect();
            winners.extend(contenders.iter().map(|&index| self.owner(index).span));
            let always = |&&index: &&usize| {
                self.grammar.choices.alternatives[index].candidate.condition == Condition::Always
            };
            if let Some(&winner) = contenders.iter().find(always) {
                for loser in self.subsets.accepted(self.nfa, state) {
                    first_loss.entry(self.owner(loser).span).or_insert((visit, winner));
                }
            }
        }
        let rules =
            self.grammar.choices.alternatives.iter().filter(|alternative| !alternative.is_helper);
        for rule in
            rules.map(|alternative| &alternative.owner).filter(|rule| !winners.contains(&rule.span))
        {
            let warning = |what| {
                Problem::warning("never-wins", rule.span, format!("{} {what}", describe(rule)))
            };
            problems.add(match first_loss.get(&rule.span) {
                None => warning("matches no text"),
                Some(&(visit, winner)) => {
                    let winner = self.owner(winner);
                    let label = format!(
                        "{} comes first and also matches {}",
                        describe(winner),
                        quoted(&walk.text(visit))
                    );
                    warning("can never win")
                        .related(winner.span, label)
                        .help("among matches of the same length, the earlier rule wins")
                }
            });
        }
    }

    pub(super) fn losing_keywords(&self, problems: &mut Problems) {
        let mut fates: HashMap<_, (&KeywordList, &Keyword, Fate)> = HashMap::default();
        for list in &self.grammar.keywords {
            for keyword in &list.keywords {
                let (_, _, best) =
                    fates.entry(keyword.text.span).or_insert((list, keyword, Fate::Unmatched));
                for &mode in &list.modes {
                    if *best != Fate::Wins {
                        *best = self.fate(keyword, &list.host, mode).max(*best);
                    }
                }
            }
        }
        for (span, (list, keyword, fate)) in fates {
            let text = &keyword.text.text;
            match fate {
                Fate::Unmatched if list.host_is_whole => {
                    let problem = Problem::error(
                        span,
                        format!("the rule `{}` cannot match the keyword {text:?}", list.host),
                    );
                    problems.add(
                        problem.help("widen the rule, or write the keyword as a `token` rule"),
                    );
                }
                Fate::HiddenBy(winner) => {
                    let winner = self.owner(winner);
                    let problem = Problem::warning(
                        "never-wins",
                        span,
                        format!("the keyword {text:?} can never win"),
                    );
                    problems.add(problem.related(
                        winner.span,
                        format!("{} takes its text first", describe(winner)),
                    ));
                }
                Fate::Unmatched | Fate::Wins => {}
            }
        }
    }

    fn fate(&self, keyword: &Keyword, host: &str, mode: u16) -> Fate {
        let dfa = &self.subsets.dfa;
        let text = &keyword.text.text;
        let mut spellings = vec![text.clone()];
        if keyword.ignores_case {
            spellings.extend([text.to_lowercase(), text.to_uppercase()]);
        }
        let starts = &dfa.starts[Anchor::Anywhere.start(mode)..][..Anchor::ALL.len()];
        let ends = starts.iter().flat_map(|&start| {
            spellings
                .iter()
                .map(move |text| text.bytes().fold(start, |state, byte| dfa.next(state, byte)))
        });
        let fate_in = |state| {
            let is_host = |index: usize| self.owner(index).text == host;
            let contenders: Vec<usize> =
                self.subsets.contenders(self.nfa, self.grammar, state).collect();
            match contenders.last() {
                _ if contenders.iter().copied().any(is_host) => Fate::Wins,
                Some(&winner) if self.subsets.accepted(self.nfa, state).any(is_host) => {
                    Fate::HiddenBy(winner)
                }
                _ => Fate::Unmatched,
            }
        };
        match self.holds_splice(text.as_bytes()) {
            true => Fate::Unmatched,
            false => ends.map(fate_in).max().unwrap_or(Fate::Unmatched),
        }
    }

    /// Rules never see a splice, so they cannot match a text that holds one.
    fn holds_splice(&self, text: &[u8]) -> bool {
        let (dfa, Some(splice)) = (&self.subsets.dfa, &self.grammar.splice) else {
            return false;
        };
        (0..text.len()).any(|from| {
            let mut state = dfa.starts[usize::from(splice.start)];
            text[from..].iter().any(|&byte| {
                state = dfa.next(state, byte);
                !dfa.candidates[state as usize].is_empty()
            })
        })
    }
}

/// What becomes of a keyword's text, from worst to best.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fate {
    Unmatched,
    HiddenBy(usize),
    Wins,
}
