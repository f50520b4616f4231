//! The best hand-written lexer of each language, paired with ours.
//!
//! The two never have quite the same tokens. So each pair is read in the finest terms that both can
//! express, and must agree in those.

pub mod javascript;
pub mod python;
pub mod rust;
pub mod toml;
