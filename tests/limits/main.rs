//! The limits of `docs/limits.md`, and large inputs below them, under caps on memory and time.
//!
//! The ignored tests are the same at full size: `cargo test --release --test limits -- --ignored`.
#![cfg(all(target_os = "linux", feature = "generate", feature = "parallel"))]

mod capped;
mod inputs;
mod offsets;
mod runtime;
mod specs;
#[cfg(feature = "languages")]
mod work;
