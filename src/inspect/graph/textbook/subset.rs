//! The subset construction, with every state of an epsilon closure in its set.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use crate::generate::budget::{Budget, Overflow};
use crate::generate::classes::ByteClasses;
use crate::generate::dfa::{DEAD, Dfa};
use crate::generate::grammar::Grammar;
use crate::generate::nfa::{Nfa, StateId};
use crate::generate::subset::Subsets;

pub fn construct(nfa: &Nfa, grammar: &Grammar, budget: &mut Budget) -> Result<Subsets, Overflow> {
    let state = |member: StateId| &nfa.states[member as usize];
    let classes = ByteClasses::of(nfa);
    let cuts = nfa.states.iter().filter_map(|state| state.cut).max().map_or(0, |last| last + 1);
    let symbols = classes.count + usize::from(cuts);

    let mut found = Found { nfa, sets: vec![[].into()], ids: HashMap::new() };
    let starts = nfa.starts.iter().map(|&start| found.id(closure(nfa, &[start]))).collect();
    let (mut transitions, mut targets) = (Vec::new(), HashMap::from([(Vec::new(), DEAD)]));
    // The sets that have no row yet are the book's unmarked states.
    while let Some(set) = found.sets.get(transitions.len() / symbols).cloned() {
        let mut moves = vec![Vec::new(); classes.count];
        for edge in set.iter().flat_map(|&member| &state(member).edges) {
            let covered = &mut moves[classes.get(edge.first)..=classes.get(edge.last)];
            covered.iter_mut().for_each(|moved| moved.push(edge.to));
        }
        let mut steps = symbols + moves.iter().map(Vec::len).sum::<usize>();
        for moved in moves {
            transitions.push(*targets.entry(moved).or_insert_with_key(|moved| {
                let set = closure(nfa, moved);
                steps += 4 * set.len();
                found.id(set)
            }));
        }
        for cut in 0..cuts {
            let is_cut = |&member: &StateId| state(member).cut == Some(cut);
            transitions.push(match set.iter().any(|it| is_cut(it) && state(*it).is_accepting) {
                true => found.id(set.iter().copied().filter(|it| !is_cut(it)).collect()),
                false => DEAD,
            });
        }
        budget.spend(steps)?;
    }

    let candidates = vec![Vec::new(); found.sets.len()];
    let dfa = Dfa { classes, symbols, transitions, candidates, starts };
    Ok(Subsets { dfa, sets: found.sets }.with_candidates(nfa, grammar))
}

struct Found<'a> {
    nfa: &'a Nfa,
    sets: Vec<Rc<[StateId]>>,
    ids: HashMap<Rc<[StateId]>, StateId>,
}

impl Found<'_> {
    fn id(&mut self, set: Vec<StateId>) -> StateId {
        let mut members = set.iter().map(|&member| &self.nfa.states[member as usize]);
        if members.all(|member| member.edges.is_empty() && !member.is_accepting) {
            return DEAD;
        }
        *self.ids.entry(set.into()).or_insert_with_key(|set| {
            self.sets.push(set.clone());
            self.sets.len() as StateId - 1
        })
    }
}

/// All that epsilon edges reach from `seeds`, in the order that [`Subsets::sets`] asks for.
fn closure(nfa: &Nfa, seeds: &[StateId]) -> Vec<StateId> {
    let state = |member: &StateId| &nfa.states[*member as usize];
    let mut pending = Vec::from_iter(seeds.iter().rev());
    let (mut set, mut seen) = (Vec::new(), HashSet::new());
    while let Some(member) = pending.pop() {
        if seen.insert(member) {
            set.push(*member);
            pending.extend(state(member).epsilons.iter().rev());
        }
    }
    set.chunk_by_mut(|a, b| state(a).alternative == state(b).alternative).for_each(<[_]>::sort);
    set
}
