//! The spec language: the examples of its reference page, and what a bad spec is told.
#![cfg(feature = "generate")]

mod corners;
mod decoding;
mod diagnostics;
#[cfg(feature = "inspect")]
mod examples;
#[cfg(feature = "inspect")]
mod kinds;
mod modes;
mod notation;
mod parameters;
mod regex_notation;
#[cfg(feature = "inspect")]
mod testing;
mod token_before;
mod warnings;
