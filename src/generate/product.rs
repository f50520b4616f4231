//! The product construction, for intersection and difference.
//!
//! The subset construction on several automata side by side already runs them in step. All that is
//! left is to say which of its states accept.

use super::budget::{Budget, Overflow};
use super::dfa::{Dfa, StateId};
use super::nfa::Nfa;
use super::{minimize, subset};
use crate::table::{Candidate, Condition, NO_RULE};

#[derive(Clone, Copy)]
pub enum Operation {
    /// The texts of all the first `required` operands, and of none of the others.
    Filter { required: usize },
    /// The texts of the only operand that have no shorter one as a prefix.
    Shortest,
}

/// Marks a state as accepting.
const MATCH: Candidate =
    Candidate { rule: NO_RULE, priority: 0, condition: Condition::Always, cut: None };

/// The minimal DFA of an operation. Its operands are the alternatives of `nfa`, in order.
pub fn construct(nfa: &Nfa, operation: Operation, budget: &mut Budget) -> Result<Dfa, Overflow> {
    let state = |member: &StateId| &nfa.states[*member as usize];
    let accepting = |set: &[StateId]| {
        Vec::from_iter(set.iter().map(state).filter(|it| it.is_accepting).map(|it| it.alternative))
    };
    let is_required = |operand: Option<u32>, required| operand < Some(required as u32);
    let goes_on = |set: &[StateId]| match operation {
        Operation::Shortest => accepting(set).is_empty(),
        // Without this, an operand that is taken away would be explored in full.
        Operation::Filter { required } => {
            let shares = set.chunk_by(|a, b| state(a).alternative == state(b).alternative);
            let alive = shares.map(|share| state(&share[0]).alternative);
            alive.filter(|&operand| is_required(operand, required)).count() == required
        }
    };
    let accepts = |set: &[StateId]| match (operation, accepting(set)) {
        (Operation::Shortest, operands) => !operands.is_empty(),
        (Operation::Filter { required }, operands) => {
            operands.len() == required && operands.iter().all(|&it| is_required(it, required))
        }
    };
    let subset::Subsets { mut dfa, sets } =
        subset::construct(nfa, &goes_on, budget).map_err(|too_large| too_large.overflow)?;
    for (candidates, set) in dfa.candidates.iter_mut().zip(&sets) {
        candidates.extend(accepts(set).then_some(MATCH));
    }
    Ok(minimize::hopcroft(&dfa))
}
