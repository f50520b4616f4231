//! Where a new crate gets its tablex, and `tablex vendor`.

use std::fs;
use std::process::Command;

use serde_json::json;

use crate::sandbox::{Run, Sandbox};

const LIBRARY: &str = "demo/vendor/tablex";

fn with_copy() -> Sandbox {
    let sandbox = Sandbox::new();
    assert_eq!(sandbox.run("new demo").status, 0);
    sandbox
}

fn recorded_commit(sandbox: &Sandbox) -> String {
    let record = sandbox.read(&format!("{LIBRARY}/SOURCE"));
    record.split_once("(commit ").unwrap().1.split([',', ')']).next().unwrap().into()
}

#[test]
fn the_copy_names_its_commit_and_has_no_tests_and_no_command() {
    let sandbox = with_copy();
    for (path, is_there) in [
        ("generate/mod.rs", true),
        ("generate/tests.rs", false),
        ("main.rs", false),
        ("cli", false),
    ] {
        assert_eq!(sandbox.path(&format!("{LIBRARY}/src/{path}")).exists(), is_there, "{path}");
    }
    let (commit, root) = (recorded_commit(&sandbox), env!("CARGO_MANIFEST_DIR"));
    if fs::exists(format!("{root}/.git")).unwrap() {
        let sort = Command::new("git").args(["-C", root, "cat-file", "-t", &commit]).output();
        assert_eq!(sort.unwrap().stdout, b"commit\n");
    }
}

#[test]
fn a_command_that_cargo_installed_from_git_depends_on_that_commit() {
    let commit = recorded_commit(&with_copy());
    // A link is made, and not a copy, which could not be run while another test's child holds it open.
    let home = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    let name = format!("tablex{}", std::env::consts::EXE_SUFFIX);
    let command = home.path().join("bin").join(&name);
    fs::create_dir(home.path().join("bin")).unwrap();
    fs::hard_link(env!("CARGO_BIN_EXE_tablex"), &command).unwrap();
    let other_build =
        (commit != "unknown").then_some(("git+https://a.example/t#0123abc", "", None));
    for (source, option, url) in [
        ("git+https://a.example/t.git?branch=next#@@", "", Some("https://a.example/t.git")),
        ("git+https://me:secret@a.example/@t#@@", "", Some("https://a.example/@t")),
        ("git+ssh://git@a.example/t#@@", "", Some("ssh://git@a.example/t")),
        ("git+https://a.example/t#@@", "--vendor", None),
        ("path+file:///src/tablex", "", None),
    ]
    .into_iter()
    .chain(other_build)
    {
        let package = format!("tablex 0.1.0 ({})", source.replace("@@", &commit));
        let record = json!({"installs": {package: {"bins": [name]}}});
        fs::write(home.path().join(".crates2.json"), record.to_string()).unwrap();
        let (sandbox, mut new) = (Sandbox::new(), Command::new(&command));
        new.args(["new", "demo"]).args(option.split_whitespace()).current_dir(sandbox.path(""));
        assert_eq!(Run::from(new.output().unwrap()).status, 0);
        let expected = match url {
            Some(url) => format!("tablex = {{ git = \"{url}\", rev = \"{commit}\", "),
            None => "tablex = { path = \"vendor/tablex\", ".into(),
        };
        assert_eq!(sandbox.read("demo/Cargo.toml").matches(&expected).count(), 3, "{source}");
        assert_eq!(sandbox.path("demo/vendor").exists(), url.is_none());
    }
}

#[test]
fn an_update_replaces_the_copy_and_keeps_one_that_was_edited() {
    let (sandbox, lib) = (with_copy(), format!("{LIBRARY}/src/lib.rs"));
    let original = sandbox.read(&lib);
    let run = sandbox.write(&lib, original.replace('\n', "\r\n")).run("vendor demo");
    assert!(run.status == 0 && run.out.contains(&recorded_commit(&sandbox)), "{run:?}");
    assert_eq!(sandbox.read(&lib), original);
    assert_eq!(fs::read_dir(sandbox.path("demo/vendor")).unwrap().count(), 1);

    for (edited, kept) in [("src/lib.rs", "old"), ("notes.txt", "old2"), ("SOURCE", "old3")] {
        sandbox.write(&format!("{LIBRARY}/{edited}"), "mine");
        let run = Run::of(sandbox.command("vendor").current_dir(sandbox.path("demo")), "");
        assert!(run.out.ends_with(&format!("tablex.{kept}\n")), "{run:?}");
        assert_eq!(sandbox.read(&format!("{LIBRARY}.{kept}/{edited}")), "mine");
        assert_eq!(sandbox.read(&lib), original);
    }
}

#[test]
fn only_a_copy_is_updated() {
    let sandbox = Sandbox::new();
    sandbox.run("vendor").assert_refused("cannot read its Cargo.toml");
    sandbox.write("vendor/tablex/Cargo.toml", "[package]\nname = \"tablex\"");
    sandbox.run("vendor").assert_refused("it is no copy that `tablex new` made");
}
