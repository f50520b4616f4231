//! tablex as other crates use it. These tests run cargo on copies of `tests/fixtures`, and on the
//! examples in the manual. The slow ones are ignored here, and run by CI.
#![cfg(feature = "cli")]

mod archive;
mod build_script;
mod checked_in;
mod features;
#[cfg(target_os = "linux")]
mod from_c;
mod guest;
#[cfg(unix)]
mod install;
#[cfg(unix)]
mod manual;
#[cfg(unix)]
mod new;
mod package;
#[cfg(unix)]
mod registry;
mod spec_tests;

use package::Package;

#[test]
fn generated_lexers_work() {
    let output = Package::fixture("lexers", "generated").cargo(&["test"]);
    assert!(output.contains("7 passed"), "{output}");
}

#[test]
fn a_lexer_needs_neither_std_nor_an_allocator() {
    let package = Package::fixture("bare", "bare");
    package.cargo(&["build"]);
    let output = package.cargo(&["test"]);
    assert!(output.contains("test iterates ... ok"), "{output}");
}
