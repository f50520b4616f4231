//! `tablex new`. The tests in `tests/downstream` build what it makes.

use std::fs;
use std::path::Path;
use std::process::Command;

use serde_json::Value;

use crate::sandbox::{Run, Sandbox};

const GLOB: &str = "[workspace]\nresolver = \"3\"\nmembers = [\"crates/*\"]\n";

/// As much of a manifest as `--tablex-path` looks at.
const TABLEX: &str = "[package]\nname = \"tablex\"\n[features]\ninspect = []\n";

#[track_caller]
fn made(sandbox: &Sandbox, arguments: &str) {
    let run = sandbox.run(&format!("new {arguments}"));
    assert_eq!((run.status, &*run.err), (0, ""), "{run:?}");
}

fn entries(folder: &Path) -> Vec<String> {
    let names = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().file_name());
    let mut names = Vec::from_iter(names.map(|name| name.into_string().unwrap()));
    names.sort();
    names
}

/// The names of the members of the workspace that cargo finds from a folder.
#[track_caller]
fn members(folder: &Path) -> Vec<String> {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["metadata", "--no-deps", "--offline", "--format-version=1"]).current_dir(folder);
    let metadata = Run::from(cargo.output().unwrap()).json();
    let name = |package: &Value| package["name"].as_str().unwrap().to_owned();
    let mut names = Vec::from_iter(metadata["packages"].as_array().unwrap().iter().map(name));
    names.sort();
    names
}

#[test]
fn the_crate_has_a_spec_with_tests_and_its_own_tablex() {
    let sandbox = Sandbox::new();
    made(&sandbox, "a/b/demo");
    let demo = sandbox.path("a/b/demo");
    assert_eq!(entries(&demo), [".gitignore", "Cargo.toml", "build.rs", "spec", "src", "vendor"]);
    assert_eq!(members(&demo), ["demo"]);
    let manifest = sandbox.read("a/b/demo/Cargo.toml");
    assert_eq!(manifest.matches("tablex = { path = \"vendor/tablex\",").count(), 3);
    assert_eq!(sandbox.read("a/b/demo/vendor/tablex/src/lib.rs"), include_str!("../../src/lib.rs"));
    assert!(demo.join("vendor/tablex/LICENSE-MIT").is_file());
    assert!(!demo.join("vendor/tablex/src/cli").exists());

    let run = sandbox.run("test a/b/demo/spec/demo.lex");
    assert_eq!((run.status, &*run.err), (0, ""), "{run:?}");
}

#[test]
fn a_language_is_copied_with_its_includes_and_no_other_file() {
    let sandbox = Sandbox::new();
    made(&sandbox, "demo --from JSONC");
    assert_eq!(sandbox.read("demo/spec/demo.lex"), include_str!("../../spec/jsonc.lex"));
    let common = include_str!("../../spec/json/common.lex");
    assert_eq!(sandbox.read("demo/spec/json/common.lex"), common);
    assert!(!sandbox.path("demo/spec/json.lex").exists() && !sandbox.path("demo/spec/c").exists());
    assert_eq!(sandbox.run("check demo/spec/demo.lex").status, 0);
}

#[test]
fn only_an_empty_folder_is_taken() {
    let sandbox = Sandbox::new();
    sandbox.write("full/.hidden", "mine").write("file", "mine");
    sandbox.run("new full").assert_refused("cannot make a crate in full: the folder is not empty");
    sandbox.run("new gone/../full").assert_refused("the folder is not empty");
    sandbox.run("new . --name here").assert_refused("the folder is not empty");
    sandbox.run("new file").assert_refused("file is a file");
    sandbox.run("new file/demo").assert_refused("file is a file");
    assert_eq!(entries(&sandbox.path("")), ["calc.lex", "file", "full"]);
    assert_eq!(entries(&sandbox.path("full")), [".hidden"]);

    fs::create_dir(sandbox.path("empty")).unwrap();
    let run = Run::of(sandbox.command("new .").current_dir(sandbox.path("empty")), "");
    assert!(run.out.starts_with("created the crate `empty` in .\n"), "{run:?}");
}

#[test]
fn a_name_that_no_crate_can_have_is_refused_with_one_that_works() {
    let long = "x".repeat(65);
    for (name, cause, better) in [
        ("my lang.v2", "only ASCII letters", "my-lang-v2"),
        ("résumé", "only ASCII letters", "my-lexer"),
        ("6502", "starts with a letter", "lexer-6502"),
        ("build", "cargo keeps it", "lexer-build"),
        ("fn", "a keyword of Rust", "lexer-fn"),
        ("test", "test library", "lexer-test"),
        ("tablex", "depends on one of that name", "lexer-tablex"),
        (&long, "at most 64", "my-lexer"),
    ] {
        let sandbox = Sandbox::new();
        let run = Run::of(sandbox.command("new").arg(name), "");
        run.assert_refused(cause);
        run.assert_refused(&format!("try `--name {better}`"));
        assert_eq!(entries(&sandbox.path("")), ["calc.lex"]);

        assert_eq!(Run::of(sandbox.command("new --name").args([better, name]), "").status, 0);
        assert_eq!(members(&sandbox.path(name)), [better]);
    }
    Sandbox::new().run("new demo --name ../up").assert_refused("cannot name a crate");
    Sandbox::new().run("new demo --from cobol").assert_refused("possible values");
}

#[test]
fn a_word_of_rust_is_refused_if_cargo_refuses_it() {
    let sandbox = Sandbox::new();
    for name in "self Self crate async try yield test Test gen union std core deps".split(' ') {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(["new", "--vcs=none", "--name", name]).arg(sandbox.path("theirs"));
        let ours = sandbox.run(&format!("new ours --name {name}"));
        assert_eq!(ours.status == 0, cargo.output().unwrap().status.success(), "{name}");
        for folder in ["ours", "theirs"] {
            _ = fs::remove_dir_all(sandbox.path(folder));
        }
    }
}

#[cfg(unix)]
#[test]
fn a_run_that_is_stopped_leaves_nothing_behind() {
    use std::os::unix::process::ExitStatusExt;
    for signal in [libc::SIGINT, libc::SIGTERM] {
        // Cargo is asked when half of the crate is written. In its place, bash runs the script `metadata`.
        let sandbox = Sandbox::new();
        let script = format!("kill -{signal} $PPID; echo \"believes it's in a workspace\" >&2");
        sandbox.write("Cargo.toml", "[workspace]").write("bin/metadata", script);
        let mut new = sandbox.command("new a/demo");
        let stopped = new.env("CARGO", "/bin/bash").env("PATH", sandbox.path("bin")).output();
        assert_eq!(stopped.unwrap().status.signal(), Some(signal));
        assert!(!sandbox.path("a").exists());
        made(&sandbox, "a/demo");
    }
}

#[test]
fn a_stated_tablex_is_found_from_the_crate() {
    let sandbox = Sandbox::new();
    sandbox.write("lib/it's/Cargo.toml", TABLEX);
    made(&sandbox, "a/demo --tablex-path lib/it's");
    assert!(sandbox.read("a/demo/Cargo.toml").contains("path = \"../../lib/it's\","));
    assert!(!sandbox.path("a/demo/vendor").exists());

    let checkout = env!("CARGO_MANIFEST_DIR");
    assert_eq!(Run::of(sandbox.command("new b --tablex-path").arg(checkout), "").status, 0);
    assert!(sandbox.read("b/Cargo.toml").contains(&checkout.replace('\\', "/")));
}

#[test]
fn a_stated_folder_that_will_not_do_leaves_nothing_behind() {
    let sandbox = Sandbox::new();
    sandbox.write("other/Cargo.toml", TABLEX.replace("tablex", "tablex-fork"));
    sandbox.write("old/Cargo.toml", TABLEX.replace("inspect", "std"));
    for (folder, cause) in
        [("gone", "cannot read its Cargo.toml"), ("other", "another package"), ("old", "too old")]
    {
        sandbox.run(&format!("new a/demo --tablex-path {folder}")).assert_refused(cause);
        assert!(!sandbox.path("a").exists());
    }
}

#[test]
fn a_crate_stays_out_of_a_workspace_that_does_not_list_it() {
    let sandbox = Sandbox::new();
    let manifest = "[package]\nname = \"top\"\n[workspace]\n";
    sandbox.write("Cargo.toml", manifest).write("src/lib.rs", "");
    made(&sandbox, "tools/demo");
    assert_eq!(members(&sandbox.path("tools/demo")), ["demo"]);
    // `cargo fmt --all` asks this of each dependency that has a path.
    assert_eq!(members(&sandbox.path("tools/demo/vendor/tablex")), ["tablex"]);
    assert_eq!(sandbox.run("vendor tools/demo").status, 0);
    assert_eq!(members(&sandbox.path("tools/demo/vendor/tablex")), ["tablex"]);
    assert_eq!(members(&sandbox.path("")), ["top"]);
    assert_eq!(sandbox.read("Cargo.toml"), manifest);
}

#[test]
fn the_members_of_a_workspace_share_one_tablex() {
    let sandbox = Sandbox::new();
    sandbox.write("Cargo.toml", GLOB).write("lib/Cargo.toml", TABLEX);
    made(&sandbox, "crates/one");
    made(&sandbox, "crates/two");
    assert!(sandbox.read("crates/two/Cargo.toml").contains("\"../one/vendor/tablex\""));
    sandbox.run("new crates/three --tablex-path lib").assert_refused("can have only one");
    sandbox.run("new crates/three --name one").assert_refused("two packages named `one`");
    assert_eq!(members(&sandbox.path("")), ["one", "tablex", "two"]);
}

#[test]
fn cargo_need_not_be_installed() {
    let sandbox = Sandbox::new();
    sandbox.write("Cargo.toml", GLOB);
    let run = Run::of(sandbox.command("new demo").env("CARGO", sandbox.path("no-cargo")), "");
    assert_eq!(run.status, 0, "{run:?}");
    assert_eq!(members(&sandbox.path("demo")), ["demo"]);
}

#[test]
fn a_flex_file_is_imported_before_anything_is_made() {
    let sandbox = Sandbox::new();
    sandbox.run("new demo --c --unicode").assert_refused("need a flex file");
    sandbox.write("in.l", "%%\n[a ;").run("new demo --c --from in.l").assert_refused("in.l:2:1");
    assert!(!sandbox.path("demo").exists());

    sandbox.write("in.l", "%%\nif return IF;");
    made(&sandbox, "demo --from in.l");
    assert_eq!(sandbox.read("demo/spec/demo.lex"), sandbox.run("import in.l").out);
    assert!(sandbox.read("demo/src/main.rs").contains(r#"SAMPLE: &str = "if";"#));
}
