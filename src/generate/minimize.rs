//! Hopcroft's algorithm: merges the states that no text tells apart.
//!
//! States start in one block for each list of candidates. A block is split when some symbol takes only
//! some of its states into another block, the splitter. Using only the smaller half of each split as a
//! new splitter makes this O(n log n).

use super::classes::ByteClasses;
use super::dfa::{DEAD, Dfa, StateId};
use super::hashing::HashMap;
use super::{buckets, cancel};
use std::ops::Range;

pub fn hopcroft(dfa: &Dfa) -> Dfa {
    // Most transitions lead to the dead state. One block may always be left out as a splitter, so that
    // is the dead state's, and these transitions are never looked at.
    let mut incoming = vec![Vec::new(); dfa.candidates.len()];
    for source in dfa.states() {
        for (symbol, &target) in dfa.row(source).iter().enumerate() {
            if target != DEAD {
                incoming[target as usize].push((symbol, source));
            }
        }
    }

    let mut partition = Partition::by_candidates(dfa);
    let mut splitters: Vec<usize> = (1..partition.blocks.len()).collect();
    let mut sources = vec![Vec::new(); dfa.symbols];
    while let Some(splitter) = splitters.pop() {
        cancel::point();
        for &target in partition.members(splitter) {
            for &(symbol, source) in &incoming[target as usize] {
                sources[symbol].push(source);
            }
        }
        let mut previous: &[StateId] = &[];
        for states in &sources {
            if !states.is_empty() && states != previous {
                partition.split(states, &mut splitters);
                previous = states;
            }
        }
        sources.iter_mut().for_each(Vec::clear);
    }
    merge_classes(quotient(dfa, &partition.block_of))
}

/// The states in one array, each block a stretch of it, so that a split costs only what it moves.
struct Partition {
    states: Vec<StateId>,
    place_of: Vec<usize>,
    block_of: Vec<usize>,
    blocks: Vec<Range<usize>>,
    /// During a split, how many states have been moved to the front of each block.
    marked: Vec<usize>,
}

impl Partition {
    fn by_candidates(dfa: &Dfa) -> Self {
        let mut ids = HashMap::default();
        let block_of = dfa.candidates.iter().map(|candidates| {
            let next = ids.len();
            *ids.entry(candidates).or_insert(next)
        });
        let block_of: Vec<usize> = block_of.collect();
        let mut states: Vec<StateId> = dfa.states().collect();
        buckets::sort(&mut states, |&state| block_of[state as usize]);
        let (mut place_of, mut blocks) = (vec![0; states.len()], Vec::<Range<usize>>::new());
        for (place, &state) in states.iter().enumerate() {
            place_of[state as usize] = place;
            match blocks.get_mut(block_of[state as usize]) {
                Some(block) => block.end += 1,
                None => blocks.push(place..place + 1),
            }
        }
        Self { marked: vec![0; states.len()], states, place_of, block_of, blocks }
    }

    fn members(&self, block: usize) -> &[StateId] {
        &self.states[self.blocks[block].clone()]
    }

    /// Separates `chosen` from the other states of their blocks. Each new block becomes a splitter.
    fn split(&mut self, chosen: &[StateId], splitters: &mut Vec<usize>) {
        for &state in chosen {
            let (block, place) = (self.block_of[state as usize], self.place_of[state as usize]);
            let front = self.blocks[block].start + self.marked[block];
            self.place_of[self.states[front] as usize] = place;
            self.place_of[state as usize] = front;
            self.states.swap(place, front);
            self.marked[block] += 1;
        }
        for &state in chosen {
            let block = self.block_of[state as usize];
            let (marked, whole) =
                (std::mem::take(&mut self.marked[block]), self.blocks[block].clone());
            if marked == 0 || marked == whole.len() {
                continue;
            }
            let (front, back) =
                (whole.start..whole.start + marked, whole.start + marked..whole.end);
            // The dead state is never chosen, so it is at the back, and its block stays no splitter.
            let front_is_new = front.len() <= back.len() || block == self.block_of[DEAD as usize];
            let (new, old) = if front_is_new { (front, back) } else { (back, front) };
            for &moved in &self.states[new.clone()] {
                self.block_of[moved as usize] = self.blocks.len();
            }
            self.blocks[block] = old;
            splitters.push(self.blocks.len());
            self.blocks.push(new);
        }
    }
}

/// The automaton with one state for each block, numbered in the order of their first states.
fn quotient(dfa: &Dfa, block_of: &[usize]) -> Dfa {
    let (mut id_of_block, mut firsts) = (vec![None; block_of.len()], Vec::new());
    let mut renumber = |state: StateId| {
        *id_of_block[block_of[state as usize]].get_or_insert_with(|| {
            firsts.push(state);
            firsts.len() as StateId - 1
        })
    };
    let new_ids: Vec<StateId> = dfa.states().map(&mut renumber).collect();
    let new_id = |&state: &StateId| new_ids[state as usize];
    Dfa {
        classes: dfa.classes.clone(),
        symbols: dfa.symbols,
        transitions: firsts.iter().flat_map(|&state| dfa.row(state)).map(new_id).collect(),
        candidates: firsts.iter().map(|&state| dfa.candidates[state as usize].clone()).collect(),
        starts: dfa.starts.iter().map(new_id).collect(),
    }
}

/// Merges the byte classes whose columns are equal.
fn merge_classes(dfa: Dfa) -> Dfa {
    let (mut ids, mut kept) = (HashMap::default(), Vec::new());
    let mut merged = Vec::new();
    for class in 0..dfa.classes.count {
        let column: Vec<StateId> =
            dfa.transitions[class..].iter().step_by(dfa.symbols).copied().collect();
        merged.push(*ids.entry(column).or_insert_with(|| {
            kept.push(class);
            (kept.len() - 1) as u8
        }));
    }
    let classes = ByteClasses {
        of_byte: dfa.classes.of_byte.map(|class| merged[usize::from(class)]),
        count: kept.len(),
    };
    kept.extend(dfa.classes.count..dfa.symbols);
    let rows = dfa.transitions.chunks(dfa.symbols);
    let transitions = rows.flat_map(|row| kept.iter().map(|&symbol| row[symbol])).collect();
    Dfa { classes, symbols: kept.len(), transitions, ..dfa }
}
