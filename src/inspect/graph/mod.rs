//! An automaton as a picture: its states, and arrows labelled as a spec would write them.

mod characters;
pub mod dot;
mod label;
pub mod machine;
mod merged;
mod narrow;
mod picture;
pub mod textbook;

pub use label::column_labels;
pub use merged::merged_into;
pub use narrow::narrow;
pub use picture::{Arrow, Picture};
