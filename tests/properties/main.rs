//! Seeded property tests.
//!
//! An unoptimised build runs a quarter of the cases.
//! `TABLEX_CASES=100` runs a hundred times as many cases, and `TABLEX_SEED=n` starts from seed `n`.
//! A failure prints its seed, with a spec and an input that are cut down to what still fails.
#![cfg(all(feature = "generate", feature = "languages", feature = "parallel"))]

mod cases;
mod engines;
#[cfg(unix)]
mod guard_page;
mod meaning;
mod positions;
mod reference;
mod shrink;
#[path = "../support/mod.rs"]
mod support;
mod values;
