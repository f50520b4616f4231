//! Byte classes: bytes that the automaton never tells apart share a column of its table.

use super::nfa::Nfa;

#[derive(Clone)]
pub struct ByteClasses {
    pub of_byte: [u8; 256],
    pub count: usize,
}

impl ByteClasses {
    /// Cuts the bytes at both ends of every edge, so that each edge covers a run of whole classes.
    pub fn of(nfa: &Nfa) -> Self {
        let mut starts_class = [false; 257];
        for edge in nfa.states.iter().flat_map(|state| &state.edges) {
            starts_class[usize::from(edge.first)] = true;
            starts_class[usize::from(edge.last) + 1] = true;
        }
        let mut of_byte = [0; 256];
        for byte in 1..256 {
            of_byte[byte] = of_byte[byte - 1] + u8::from(starts_class[byte]);
        }
        Self { of_byte, count: usize::from(of_byte[255]) + 1 }
    }

    #[inline]
    pub fn get(&self, byte: u8) -> usize {
        self.of_byte[byte as usize] as usize
    }
}
