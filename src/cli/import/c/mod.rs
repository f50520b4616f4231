//! What can be told from C without running it.

pub mod action;
pub mod context;
pub mod words;
