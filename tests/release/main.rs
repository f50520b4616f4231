//! What version 0.1.0 gave its users, and so what every later version must give.
//!
//! These tests pass on that version too. They allow additions, so a failure is a break: mend the
//! product, and leave the tests and their files as they are.
#![cfg(feature = "cli")]

mod bundled;
mod command;
mod library;
mod program;
mod specs;

use std::path::{Path, PathBuf};

/// A path in this folder.
fn frozen(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/release").join(path)
}
