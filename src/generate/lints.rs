//! The problems that only the automaton shows.

use super::dfa::{DEAD, Dfa, StateId, reachable};
use super::grammar::{Grammar, Keyword, KeywordList, describe};
use super::nfa::Nfa;
use super::parse::ast::Word;
use super::problem::{Problem, Problems};
use super::subset::Subsets;
use crate::table::Anchor;
use crate::table::Condition;
use std::collections::{BTreeMap, HashSet, VecDeque};

pub fn check(grammar: &Grammar, nfa: &Nfa, subsets: &Subsets, problems: &mut Problems) {
    let lints = Lints { grammar, nfa, subsets };
    lints.splice(problems);
    lints.rules(problems);
    lints.keywords(problems);
}

/// The byte that every splice starts with, if there is one and it occurs nowhere else in a splice.
///
/// That keeps attempts to match a splice from overlapping, so that they take linear time together.
pub fn splice_lead(dfa: &Dfa, start: StateId) -> Option<u8> {
    let [edge] = dfa.edges(start)[..] else {
        return None;
    };
    let later = reachable(&dfa.successors(), [edge.to]);
    let recurs =
        dfa.states().any(|state| later[state as usize] && dfa.next(state, edge.first) != DEAD);
    let is_single = edge.first == edge.last && edge.first.is_ascii();
    (is_single && !recurs && dfa.candidates[start as usize].is_empty()).then_some(edge.first)
}

struct Lints<'a> {
    grammar: &'a Grammar,
    nfa: &'a Nfa,
    subsets: &'a Subsets,
}

impl Lints<'_> {
    fn owner(&self, alternative: usize) -> &Word {
        &self.grammar.choices.alternatives[alternative].owner
    }

    fn splice(&self, problems: &mut Problems) {
        let dfa = &self.subsets.dfa;
        if let Some(splice) = &self.grammar.splice
            && splice_lead(dfa, dfa.starts[usize::from(splice.start)]).is_none()
        {
            let message = "a splice must begin with one fixed ASCII character that does not occur again in it";
            problems.add(Problem::error(splice.name.span, message));
        }
    }

    fn rules(&self, problems: &mut Problems) {
        let (order, ways_in) = self.breadth_first();
        let (mut winners, mut first_loss) = (HashSet::new(), BTreeMap::new());
        for state in order {
            let contenders: Vec<usize> =
                self.subsets.contenders(self.nfa, self.grammar, state).collect();
            winners.extend(contenders.iter().map(|&index| self.owner(index).span));
            let always = |&&index: &&usize| {
                self.grammar.choices.alternatives[index].candidate.condition == Condition::Always
            };
            if let Some(&winner) = contenders.iter().find(always) {
                for loser in self.subsets.accepted(self.nfa, state) {
                    first_loss.entry(self.owner(loser).span).or_insert((state, winner));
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
                Some(&(state, winner)) => {
                    let winner = self.owner(winner);
                    let label = format!(
                        "{} comes first and also matches {}",
                        describe(winner),
                        example(&ways_in, state)
                    );
                    warning("can never win")
                        .related(winner.span, label)
                        .help("among matches of the same length, the earlier rule wins")
                }
            });
        }
    }

    /// The states of the modes by the length of their shortest text, and the last step of that text.
    fn breadth_first(&self) -> (Vec<StateId>, Vec<Option<(StateId, u8)>>) {
        let dfa = &self.subsets.dfa;
        // One byte for each class, a readable one where there is any.
        let mut tried = vec![false; dfa.classes.count];
        let bytes = (b'a'..=b'z').chain(b'!'..=b'~').chain(b' '..=u8::MAX).chain(0..b' ');
        let bytes: Vec<u8> = bytes
            .filter(|&byte| !std::mem::replace(&mut tried[dfa.classes.get(byte)], true))
            .collect();

        let (mut order, mut ways_in) = (Vec::new(), vec![None; dfa.candidates.len()]);
        let mut seen = vec![false; dfa.candidates.len()];
        let mut is_new = |state: StateId| !std::mem::replace(&mut seen[state as usize], true);
        let starts = &dfa.starts[..Anchor::ALL.len() * self.grammar.modes.len()];
        let mut queue: VecDeque<StateId> =
            starts.iter().copied().filter(|&start| is_new(start)).collect();
        while let Some(state) = queue.pop_front() {
            order.push(state);
            for &byte in &bytes {
                let next = dfa.next(state, byte);
                if is_new(next) {
                    ways_in[next as usize] = Some((state, byte));
                    queue.push_back(next);
                }
            }
        }
        (order, ways_in)
    }

    fn keywords(&self, problems: &mut Problems) {
        let mut fates: BTreeMap<_, (&KeywordList, &Keyword, Fate)> = BTreeMap::new();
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

/// The shortest text that leads to `state`, in quotes.
fn example(ways_in: &[Option<(StateId, u8)>], mut state: StateId) -> String {
    let mut bytes = Vec::new();
    while let Some((previous, byte)) = ways_in[state as usize] {
        bytes.push(byte);
        state = previous;
    }
    bytes.reverse();
    match str::from_utf8(&bytes) {
        Ok(text) => format!("{text:?}"),
        Err(_) => format!("\"{}\"", bytes.escape_ascii()),
    }
}
