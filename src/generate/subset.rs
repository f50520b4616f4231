//! The subset construction: each state of the DFA is the set of NFA states that a text can lead to.

use super::budget::{Budget, Overflow, TooLarge};
use super::classes::ByteClasses;
use super::dfa::{DEAD, Dfa, StateId};
use super::grammar::Grammar;
use super::hashing::{HashMap, HashSet};
use super::nfa::{Nfa, State};
use super::{cancel, limits};
use crate::table::{Condition, Extent};
use std::ops::Range;
use std::rc::Rc;

/// A DFA that still knows what its states stand for.
pub struct Subsets {
    pub dfa: Dfa,
    /// For each state, its NFA states, without those that have only epsilon edges.
    ///
    /// They stand in the order that their start gives to their alternatives. So modes can share an
    /// alternative, and the DFA states that follow from it, wherever each puts it among its rules.
    pub sets: Vec<Rc<[StateId]>>,
}

impl Subsets {
    /// The alternatives that match in `state`, earliest first.
    pub fn accepted(&self, nfa: &Nfa, state: StateId) -> impl Iterator<Item = usize> {
        #[cfg(test)]
        super::tests::MEMBERS_READ
            .set(super::tests::MEMBERS_READ.get() + self.sets[state as usize].len());
        let members = self.sets[state as usize].iter().map(|&member| &nfa.states[member as usize]);
        members
            .filter(|member| member.is_accepting)
            .filter_map(|member| Some(member.alternative? as usize))
    }

    /// The alternatives that match in `state` or may yet, each once for every NFA state of its own.
    pub fn alive(&self, nfa: &Nfa, state: StateId) -> impl Iterator<Item = usize> {
        let members = self.sets[state as usize].iter();
        members.filter_map(|&member| Some(nfa.states[member as usize].alternative? as usize))
    }

    /// The matching alternatives that an earlier one does not always beat.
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

    /// Gives each state its contenders.
    pub fn with_candidates(mut self, nfa: &Nfa, grammar: &Grammar) -> Self {
        for state in self.dfa.states() {
            let contenders = self.contenders(nfa, grammar, state);
            let mut candidates: Vec<_> =
                contenders.map(|index| grammar.choices.alternatives[index].candidate).collect();
            candidates.dedup();
            self.dfa.candidates[state as usize] = candidates;
        }
        self
    }

    /// The alternative to blame for a construction that grew too large: the one whose own states occur in
    /// the most variety among the newest sets.
    pub fn culprit(&self, nfa: &Nfa) -> usize {
        const SAMPLE: usize = 2000;
        let owner = |member: &StateId| nfa.states[*member as usize].alternative;
        let newest = self.sets.iter().rev().take(SAMPLE);
        let shares: HashSet<&[StateId]> =
            newest.flat_map(|set| set.chunk_by(|a, b| owner(a) == owner(b))).collect();
        let mut weights = HashMap::default();
        for share in shares {
            *weights.entry(owner(&share[0])).or_insert(0) += share.len();
        }
        let heaviest =
            weights.into_iter().max_by_key(|&(alternative, weight)| (weight, alternative));
        heaviest.and_then(|(alternative, _)| alternative).unwrap_or(0) as usize
    }
}

/// The DFA of a grammar's NFA.
pub fn determinize(nfa: &Nfa, grammar: &Grammar, budget: &mut Budget) -> Result<Subsets, TooLarge> {
    Ok(construct(nfa, &|_| true, budget)?.with_candidates(nfa, grammar))
}

/// The states and transitions, with no candidates yet. Only the sets that pass `goes_on` have any way on.
pub fn construct(
    nfa: &Nfa,
    goes_on: &dyn Fn(&[StateId]) -> bool,
    budget: &mut Budget,
) -> Result<Subsets, TooLarge> {
    let mut builder = Builder::new(nfa, budget);
    match builder.run(goes_on) {
        Ok(()) => Ok(builder.subsets),
        Err(overflow) => Err(TooLarge { overflow, alternative: builder.subsets.culprit(nfa) }),
    }
}

struct Builder<'a> {
    nfa: &'a Nfa,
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
    fn new(nfa: &'a Nfa, budget: &'a mut Budget) -> Self {
        let classes = ByteClasses::of(nfa);
        let last_cut = nfa.states.iter().filter_map(|state| state.cut).max();
        let symbols = classes.count + last_cut.map_or(0, |last| usize::from(last) + 1);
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
            subsets,
            ids: HashMap::default(),
            seed_ids: HashMap::default(),
            single_ids,
            visited,
            closures: 0,
            budget,
        }
    }

    fn run(&mut self, goes_on: &dyn Fn(&[StateId]) -> bool) -> Result<(), Overflow> {
        self.intern(Vec::new())?;
        for &start in &self.nfa.starts {
            let state = self.closure(&[start])?;
            self.subsets.dfa.starts.push(state);
        }
        let mut moves = vec![Vec::new(); self.subsets.dfa.classes.count];
        // The states not yet given a row are the work list.
        let mut state = 0;
        while let Some(set) = self.subsets.sets.get(state).cloned() {
            cancel::point();
            let mut row = vec![DEAD; self.subsets.dfa.symbols];
            self.budget.spend(row.len())?;
            if goes_on(&set) {
                let (on_bytes, on_cuts) = row.split_at_mut(moves.len());
                let used = self.fill_moves(&set, &mut moves)?;
                self.follow_moves(&mut moves[used.clone()], &mut on_bytes[used])?;
                self.follow_cuts(&set, on_cuts)?;
            }
            self.subsets.dfa.transitions.extend_from_slice(&row);
            state += 1;
        }
        Ok(())
    }

    /// For each byte class, the NFA states that it leads to from `set`. Returns the classes touched.
    fn fill_moves(
        &mut self,
        set: &[StateId],
        moves: &mut [Vec<StateId>],
    ) -> Result<Range<usize>, Overflow> {
        let classes = &self.subsets.dfa.classes;
        let (mut first, mut end) = (moves.len(), 0);
        for &member in set {
            for edge in &self.nfa.states[member as usize].edges {
                let covered = classes.get(edge.first)..classes.get(edge.last) + 1;
                (first, end) = (first.min(covered.start), end.max(covered.end));
                self.budget.spend(covered.end - covered.start)?;
                for targets in &mut moves[covered] {
                    targets.push(edge.to);
                }
            }
        }
        Ok(first.min(end)..end)
    }

    /// Turns `moves` into entries of a row, and leaves them empty.
    fn follow_moves(
        &mut self,
        moves: &mut [Vec<StateId>],
        row: &mut [StateId],
    ) -> Result<(), Overflow> {
        let (mut previous, mut target): (&[StateId], _) = (&[], DEAD);
        for class in 0..moves.len() {
            let targets = moves[class].as_slice();
            if !targets.is_empty() {
                // Neighbouring classes mostly lead to the same place.
                if targets != previous {
                    (previous, target) = (targets, self.target(targets)?);
                }
                row[class] = target;
            }
        }
        moves.iter_mut().for_each(Vec::clear);
        Ok(())
    }

    /// The cut of an alternative that matches in `set` leads to the set without what it removes.
    fn follow_cuts(&mut self, set: &[StateId], row: &mut [StateId]) -> Result<(), Overflow> {
        let states = &self.nfa.states;
        for &member in set {
            if let State { is_accepting: true, cut: Some(cut), .. } = states[member as usize] {
                self.budget.spend(set.len())?;
                let kept = set.iter().filter(|&&other| states[other as usize].cut != Some(cut));
                row[usize::from(cut)] = self.intern(kept.copied().collect())?;
            }
        }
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
        // No edge leaves an alternative, so the stack has met them one by one, the last first.
        set.reverse();
        let owner = |member: &StateId| self.nfa.states[*member as usize].alternative;
        set.chunk_by_mut(|a, b| owner(a) == owner(b)).for_each(<[_]>::sort_unstable);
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
