//! Modes that share a [stand-in](crate::table::Restart::stand_ins)'s rows are scanned side by side. Where
//! they disagree about a byte, each party has a reading of its own, which rules the others out.

use super::situation::{Reading, Scan};
use super::step::Stepper;
use crate::generate::dfa::{DEAD, StateId};
use crate::table::{ModeId, Role};

pub fn mask(variants: &[(ModeId, StateId)]) -> u64 {
    variants.iter().fold(0, |mask, (mode, _)| mask | 1 << mode)
}

/// For each party, the likeliest first: its reading, with the variants after the byte, and its state before.
pub fn split(
    stepper: &Stepper<'_>,
    from: &Reading,
    state: StateId,
    byte: u8,
) -> Vec<(Reading, StateId)> {
    let (survey, variants) = (&stepper.survey, &from.to.variants);
    let verdict = |state| stepper.judge.verdict(state, byte, &from.to.doubts).ok();
    let outcome = |state| {
        let outcome = verdict(state)
            .map(|it| (it.ending, it.next == DEAD, survey.keyword_sets[it.next as usize]));
        outcome.ok_or(state)
    };
    let mut leaders = vec![state];
    for &(_, other) in variants {
        if leaders.iter().all(|&leader| outcome(leader) != outcome(other)) {
            leaders.push(other);
        }
    }

    // A party in whose modes the text would be an error is not worth a guess.
    let is_valid = |&state: &StateId| {
        verdict(state).filter(|it| it.next == DEAD).is_none_or(|last| {
            last.ending.is_some_and(|it| stepper.rule(it.rule).role != Role::Invalid)
        })
    };
    if leaders.iter().any(is_valid) {
        leaders.retain(is_valid);
    }

    let party = |leader| {
        let (ours, theirs): (Vec<_>, Vec<_>) =
            variants.iter().partition(|it| outcome(it.1) == outcome(leader));
        let next = |state| verdict(state).map_or(DEAD, |it| it.next);
        let mut reading = from.clone();
        reading.to.ruled_out |= if leader == state { mask(&theirs) } else { !mask(&ours) };
        let stepped = ours.iter().map(|&(mode, state)| (mode, next(state)));
        reading.to.variants = stepped.filter(|it| it.1 != next(leader)).collect();
        reading.to.scan = from.to.scan.map(|scan| Scan { state: leader, ..scan });
        (reading, leader)
    };
    leaders.into_iter().map(party).collect()
}
