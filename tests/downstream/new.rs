//! The crates that `tablex new` makes, built outside the checkout.

use crate::install::succeed;
use crate::package::{Package, root};
use std::fs;
use std::path::Path;
use std::process::Command;
use std::sync::{Mutex, PoisonError};

const TABLEX: &str = env!("CARGO_BIN_EXE_tablex");

fn new(tablex: &Path, folder: &Path, options: &[&str]) -> Package {
    succeed(Command::new(tablex).arg("new").arg(folder).args(options));
    Package::at(folder.into())
}

/// A new user's first minutes, with a binary that has no source beside it.
pub fn start_edit_and_test(tablex: &Path) {
    // In the target folder that they share, cargo would take one `demo` for another.
    static DEMO: Mutex<()> = Mutex::new(());
    let _turn = DEMO.lock().unwrap_or_else(PoisonError::into_inner);
    let outside = tempfile::tempdir().unwrap();
    let demo = new(tablex, &outside.path().join("demo"), &["--from", "json"]);
    let spec_tests = || demo.command(tablex.to_str().unwrap()).arg("test").output().unwrap();
    assert!(!demo.read("Cargo.toml").contains(root().to_str().unwrap()));
    assert!(spec_tests().status.success());

    demo.append("spec/demo.lex", "test \"1;\" => Integer\"1\"=1 Semicolon\";\";\n");
    assert!(!spec_tests().status.success());
    assert!(demo.try_cargo(&["test"]).unwrap_err().contains("Semicolon"));

    let spec = demo.read("spec/demo.lex");
    demo.write("spec/demo.lex", &format!("token Semicolon = \";\";\n{spec}"));
    assert!(spec_tests().status.success(), "{:?}", spec_tests());
    assert!(demo.cargo(&["test"]).contains("test spec_tests ... ok"));

    demo.write("good.json", "[1];");
    assert_eq!(
        demo.cargo(&["run", "good.json"]),
        "LeftBracket \"[\"\nInteger \"1\"\nRightBracket \"]\"\nSemicolon \";\"\n"
    );
    demo.write("bad.json", "1\n 1e");
    let output = demo.try_cargo(&["run", "bad.json"]).unwrap_err();
    assert!(output.ends_with("2:2: exponent has no digits\n"), "{output}");
    assert!(!output.contains("warning"), "{output}");
    demo.cargo(&["fmt", "--all", "--check"]);
}

#[test]
#[ignore = "builds a copy of the library"]
fn a_new_crate_can_be_edited_and_tested() {
    start_edit_and_test(TABLEX.as_ref());
}

#[test]
#[ignore = "runs clippy"]
fn a_member_of_a_workspace_builds_on_the_stated_tablex() {
    let outside = tempfile::tempdir().unwrap();
    let workspace = Package::at(outside.path().into());
    workspace.write("Cargo.toml", "[workspace]\nresolver = \"3\"\nmembers = [\"crates/*\"]\n");
    let checkout = ["--tablex-path", root().to_str().unwrap()];
    new(TABLEX.as_ref(), &outside.path().join("crates/std"), &checkout);
    new(TABLEX.as_ref(), &outside.path().join("crates/My_lexer-2"), &[]);

    assert_eq!(workspace.cargo(&["test"]).matches("test spec_tests ... ok").count(), 2);
    assert!(workspace.cargo(&["run", "-p", "std"]).starts_with("Let \"let\"\n"));
    workspace.cargo(&["clippy", "--all-targets", "--", "-D", "warnings"]);
}

#[test]
#[ignore = "compiles every bundled spec"]
fn the_copy_of_every_language_has_tests_that_pass() {
    let outside = tempfile::tempdir().unwrap();
    for language in tablex::languages::ALL.iter().map(|language| language.name()) {
        let folder = outside.path().join(format!("from-{language}"));
        let copy = new(TABLEX.as_ref(), &folder, &["--from", language]);
        assert!(!copy.read("src/main.rs").contains("= \"\";"), "{language} has no sample");
        succeed(copy.command(TABLEX).arg("test"));
        copy.cargo(&["fmt", "--check"]);
    }
}

/// The copy has a manifest of its own, which leaves out what only the command needs.
#[test]
fn the_manifest_of_the_copy_says_what_ours_says() {
    let outside = tempfile::tempdir().unwrap();
    let demo = new(TABLEX.as_ref(), &outside.path().join("demo"), &[]);
    let (copy, ours) = (demo.read("vendor/tablex/Cargo.toml"), root().join("Cargo.toml"));
    let ours = fs::read_to_string(ours).unwrap();
    for table in ["[package]", "[features]", "[dependencies]"] {
        let lines = copy.lines().skip_while(|line| *line != table);
        let lines = Vec::from_iter(lines.take_while(|line| !line.is_empty()));
        assert!(lines.len() > 3, "{copy}");
        for line in lines {
            assert!(ours.lines().any(|our| our == line), "Cargo.toml lacks {line}");
        }
    }
}
