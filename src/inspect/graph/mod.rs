//! An automaton as a picture: its states, and arrows labelled as a spec would write them.

mod characters;
mod dense;
pub mod dot;
mod label;
pub mod machine;
mod merged;
mod narrow;
mod picture;

pub use dense::DenseTable;
pub use merged::merged_into;
pub use narrow::narrow;
pub use picture::{Arrow, Picture};
