//! What the releases 31a15bd and 40ca099 gave their users, and so what every later one must give.
//!
//! But for `checked_in`, these tests pass on 40ca099 too. They allow additions, so a failure is a break: mend the
//! product, and leave the tests and their files as they are.
#![cfg(feature = "cli")]

mod bundled;
mod bundled_open;
mod checked_in;
mod command;
mod library;
mod program;
mod specs;
mod tools;
mod types;

use std::path::{Path, PathBuf};

/// A path in this folder.
fn frozen(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/release").join(path)
}
