//! The subset construction: each state of the DFA is the set of NFA states that a text can lead to.

use super::classes::ByteClasses;
use super::dfa::{DEAD, Dfa, StateId};
use super::grammar::Grammar;
use super::nfa::Nfa;
use super::{Overflow, TooLarge, limits};
use crate::table::{Condition, Extent};
use std::collections::{HashMap, HashSet};
use std::rc::Rc;

/// A DFA that still knows what its states stand for.
pub struct Subsets {
    pub dfa: Dfa,
    /// For each state, its NFA states in order, without those that have only epsilon edges.
    pub sets: Vec<Rc<[StateId]>>,
}

impl Subsets {
    /// The alternatives that match in `state`, earliest first.
    pub fn accepted(&self, nfa: &Nfa, state: StateId) -> impl Iterator<Item = usize> {
        let members = self.sets[state as usize].iter().map(|&member| &nfa.states[member as usize]);
        members
            .filter(|member| member.is_accepting)
            .filter_map(|member| Some(member.alternative? as usize))
    }

    /// Those of them that an earlier one does not always beat.
    pub fn contenders(
        &self,
        nfa: &Nfa,
        grammar: &Grammar,
        state: StateId,
    ) -> impl Iterator<Item = usize> {
        let mut is_settled = false;
        self.accepted(nfa, state).filter(move |&index| {
            let candidate = grammar.choices.alternatives[index].candidate;
            let may_be_longer = matches!(candidate.condition, Condition::Followed(_));
            let contends = !is_settled || may_be_longer || candidate.cut.is_some();
            // A margin steps aside at the end of the input.
            let is_margin =
                matches!(grammar.rules[usize::from(candidate.rule)].extent, Extent::Margin { .. });
            is_settled |= candidate.condition == Condition::Always && !is_margin;
            contends
        })
    }
}

/// The steps left to all the constructions for one spec.
pub struct Budget(usize);

impl Default for Budget {
    fn default() -> Self {
        Self(limits::SUBSET_STEPS)
    }
}

impl Budget {
    pub fn spend(&mut self, steps: usize) -> Result<(), Overflow> {
        self.0 = self.0.checked_sub(steps).ok_or(Overflow::Steps)?;
        Ok(())
    }
}

pub fn determinize(nfa: &Nfa, grammar: &Grammar, budget: &mut Budget) -> Result<Subsets, TooLarge> {
    let alternatives = &grammar.choices.alternatives;
    let cuts: Vec<_> = alternatives.iter().map(|alternative| alternative.candidate.cut).collect();
    let mut builder = Builder::new(nfa, &cuts, grammar.choices.cuts, budget);
    if let Err(overflow) = builder.run(false) {
        return Err(TooLarge { overflow, alternative: culprit(nfa, &builder.subsets.sets) });
    }
    let mut subsets = builder.subsets;
    for state in subsets.dfa.states() {
        let contenders = subsets.contenders(nfa, grammar, state);
        let mut candidates: Vec<_> =
            contenders.map(|index| alternatives[index].candidate).collect();
        candidates.dedup();
        subsets.dfa.candidates[state as usize] = candidates;
    }
    Ok(subsets)
}

/// The same construction, but nothing goes on from an accepting state.
pub fn shortest(nfa: &Nfa, budget: &mut Budget) -> Result<Subsets, Overflow> {
    let mut builder = Builder::new(nfa, &[], 0, budget);
    builder.run(true)?;
    Ok(builder.subsets)
}

struct Builder<'a> {
    nfa: &'a Nfa,
    /// For each alternative, the cut that removes it.
    cuts: &'a [Option<u16>],
    subsets: Subsets,
    ids: HashMap<Rc<[StateId]>, StateId>,
    /// The DFA state for each list of NFA states whose closure has been taken. Most recur many times.
    seed_ids: HashMap<Box<[StateId]>, StateId>,
    /// The same for a list of one, which is by far the commonest, with no hashing.
    single_ids: Vec<Option<StateId>>,
    /// The last closure that visited each NFA state, which saves clearing a set each time.
    visited: Vec<usize>,
    closures: usize,
    budget: &'a mut Budget,
}

impl<'a> Builder<'a> {
    fn new(nfa: &'a Nfa, cuts: &'a [Option<u16>], cut_count: u16, budget: &'a mut Budget) -> Self {
        let classes = ByteClasses::of(nfa);
        let symbols = classes.count + usize::from(cut_count);
        let dfa = Dfa {
            classes,
            symbols,
            transitions: Vec::new(),
            candidates: Vec::new(),
            starts: Vec::new(),
        };
        let (single_ids, visited) = (vec![None; nfa.states.len()], vec![0; nfa.states.len()]);
        let subsets = Subsets { dfa, sets: Vec::new() };
        Self {
            nfa,
            cuts,
            subsets,
            ids: HashMap::new(),
            seed_ids: HashMap::new(),
            single_ids,
            visited,
            closures: 0,
            budget,
        }
    }

    fn run(&mut self, stop_at_accept: bool) -> Result<(), Overflow> {
        self.intern(Vec::new())?;
        for &start in &self.nfa.starts {
            let state = self.closure(&[start])?;
            self.subsets.dfa.starts.push(state);
        }
        let mut moves = vec![Vec::new(); self.subsets.dfa.symbols];
        // The states not yet given a row are the work list.
        let mut state = 0;
        while let Some(set) = self.subsets.sets.get(state).cloned() {
            let accepts =
                || set.iter().any(|&member| self.nfa.states[member as usize].is_accepting);
            if !(stop_at_accept && accepts()) {
                self.fill_moves(&set, &mut moves)?;
            }
            self.add_row(&mut moves)?;
            state += 1;
        }
        Ok(())
    }

    /// For each symbol, the NFA states that it leads to from `set`.
    fn fill_moves(&mut self, set: &[StateId], moves: &mut [Vec<StateId>]) -> Result<(), Overflow> {
        let classes = &self.subsets.dfa.classes;
        let cut_of = |member: StateId| {
            *self.cuts.get(self.nfa.states[member as usize].alternative? as usize)?
        };
        for &member in set {
            let state = &self.nfa.states[member as usize];
            for edge in &state.edges {
                let covered = &mut moves[classes.get(edge.first)..classes.get(edge.last) + 1];
                self.budget.spend(covered.len())?;
                for targets in covered {
                    targets.push(edge.to);
                }
            }
            if let (true, Some(cut)) = (state.is_accepting, cut_of(member)) {
                self.budget.spend(set.len())?;
                let others = set.iter().copied().filter(|&other| cut_of(other) != Some(cut));
                moves[classes.count + usize::from(cut)] = others.collect();
            }
        }
        Ok(())
    }

    /// Turns `moves` into the next row, and leaves them empty.
    fn add_row(&mut self, moves: &mut [Vec<StateId>]) -> Result<(), Overflow> {
        self.budget.spend(moves.len())?;
        let (mut previous, mut target): (&[StateId], _) = (&[], DEAD);
        for targets in &*moves {
            if targets.is_empty() {
                self.subsets.dfa.transitions.push(DEAD);
                continue;
            }
            // Neighbouring classes mostly lead to the same place.
            if targets != previous {
                (previous, target) = (targets, self.target(targets)?);
            }
            self.subsets.dfa.transitions.push(target);
        }
        moves.iter_mut().for_each(Vec::clear);
        Ok(())
    }

    /// [`closure`](Self::closure), remembered.
    fn target(&mut self, seeds: &[StateId]) -> Result<StateId, Overflow> {
        let known = match seeds {
            &[seed] => self.single_ids[seed as usize],
            _ => {
                self.budget.spend(seeds.len() + 16)?;
                self.seed_ids.get(seeds).copied()
            }
        };
        if let Some(known) = known {
            return Ok(known);
        }
        let id = self.closure(seeds)?;
        match seeds {
            &[seed] => self.single_ids[seed as usize] = Some(id),
            _ => _ = self.seed_ids.insert(seeds.into(), id),
        }
        Ok(id)
    }

    /// The DFA state for all that epsilon edges reach from `seeds`.
    fn closure(&mut self, seeds: &[StateId]) -> Result<StateId, Overflow> {
        self.closures += 1;
        let (mut pending, mut set, mut steps) = (seeds.to_vec(), Vec::new(), 0);
        while let Some(member) = pending.pop() {
            steps += 1;
            if std::mem::replace(&mut self.visited[member as usize], self.closures) != self.closures
            {
                let state = &self.nfa.states[member as usize];
                pending.extend_from_slice(&state.epsilons);
                if state.is_accepting || !state.edges.is_empty() {
                    set.push(member);
                }
            }
        }
        // Sorting and hashing make a member of a closure several times as dear as a move.
        self.budget.spend(8 * steps + 16)?;
        set.sort_unstable();
        self.intern(set)
    }

    fn intern(&mut self, set: Vec<StateId>) -> Result<StateId, Overflow> {
        if let Some(&known) = self.ids.get(&set[..]) {
            return Ok(known);
        }
        if self.subsets.sets.len() > limits::DFA_STATES {
            return Err(Overflow::DfaStates);
        }
        let (id, set) = (self.subsets.sets.len() as StateId, Rc::from(set));
        self.ids.insert(Rc::clone(&set), id);
        self.subsets.sets.push(set);
        self.subsets.dfa.candidates.push(Vec::new());
        Ok(id)
    }
}

/// The alternative to blame for a construction that grew too large: the one whose own states occur in
/// the most variety among the newest sets.
fn culprit(nfa: &Nfa, sets: &[Rc<[StateId]>]) -> usize {
    const SAMPLE: usize = 2000;
    let owner = |member: &StateId| nfa.states[*member as usize].alternative;
    let newest = sets.iter().rev().take(SAMPLE);
    let shares: HashSet<&[StateId]> =
        newest.flat_map(|set| set.chunk_by(|a, b| owner(a) == owner(b))).collect();
    let mut weights = std::collections::BTreeMap::new();
    for share in shares {
        *weights.entry(owner(&share[0])).or_insert(0) += share.len();
    }
    let heaviest = weights.into_iter().max_by_key(|&(_, weight)| weight);
    heaviest.and_then(|(alternative, _)| alternative).unwrap_or(0) as usize
}
