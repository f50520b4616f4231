//! A nondeterministic automaton over bytes.

/// An index into an automaton's states.
pub type StateId = u32;

#[derive(Default)]
pub struct Nfa {
    pub states: Vec<State>,
    /// One for each of the grammar's starts.
    pub starts: Vec<StateId>,
}

#[derive(Clone, Default)]
pub struct State {
    pub edges: Vec<Edge>,
    /// The states that can be reached without reading a byte.
    pub epsilons: Vec<StateId>,
    pub is_accepting: bool,
    /// The alternative of the grammar that this state is part of; none for a start.
    pub alternative: Option<u32>,
    /// The [cut](crate::table::Candidate::cut) that removes this state.
    pub cut: Option<u16>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Edge {
    pub first: u8,
    pub last: u8,
    pub to: StateId,
}

/// An automaton that is built once and copied to wherever it is used.
pub struct Fragment {
    pub states: Vec<State>,
    pub entry: StateId,
}

impl Fragment {
    /// The state that stands for whatever follows the fragment.
    pub const EXIT: StateId = 0;
}
