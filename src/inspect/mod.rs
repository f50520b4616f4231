//! Looks inside a compiled spec, for the command, the tests in a spec, the language server and the
//! playground. Nothing here parses options or prints. No part of the public interface.

pub mod escape;
pub mod explain;
pub mod fast_path;
pub mod graph;
mod review;
pub mod size;
pub mod testing;
pub mod wording;

pub use crate::generate::dfa::{DEAD, StateId};
pub use crate::generate::{Automata, Compiled};
pub use review::{Review, review};
