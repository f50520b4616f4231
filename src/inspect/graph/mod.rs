//! An automaton as a picture: its states, and arrows labelled as a spec would write them.

mod characters;
pub mod dot;
mod label;
pub mod machine;
mod narrow;
mod picture;

pub use narrow::narrow;
pub use picture::{Arrow, Picture};
