//! Finds which states minimization has merged.

use crate::generate::Automata;
use crate::generate::dfa::{DEAD, StateId};

/// For each state of the subset construction, the state of the minimal DFA that it became: the one
/// that the same text leads to.
pub fn merged_into(Automata { subsets, minimal, .. }: &Automata) -> Vec<StateId> {
    let dfa = &subsets.dfa;
    let cuts = (dfa.symbols - dfa.classes.count) as u16;
    let mut images = vec![None; dfa.states().len()];
    let mut pending = Vec::from_iter(dfa.starts.iter().copied().zip(minimal.starts.clone()));
    while let Some((state, image)) = pending.pop() {
        if images[state as usize].replace(image).is_none() {
            let on_bytes = (0..=u8::MAX).map(|it| (dfa.next(state, it), minimal.next(image, it)));
            let on_cuts =
                (0..cuts).map(|it| (dfa.after_cut(state, it), minimal.after_cut(image, it)));
            let mut targets = Vec::from_iter(on_bytes.chain(on_cuts));
            targets.dedup();
            pending.extend(targets);
        }
    }
    images.into_iter().map(|image| image.unwrap_or(DEAD)).collect()
}
