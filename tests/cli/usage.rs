//! The small commands, and mistakes in the arguments.

use crate::sandbox::{Sandbox, calc};

#[test]
fn languages_lists_every_bundled_spec() {
    let specs = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/spec")).unwrap();
    let file_name = |entry: std::io::Result<std::fs::DirEntry>| {
        let name = entry.unwrap().file_name().into_string().unwrap();
        name.strip_suffix(".lex").map(str::to_owned)
    };
    let mut expected: Vec<_> = specs.filter_map(file_name).collect();
    expected.sort();
    let out = Sandbox::new().run("languages").out;
    let listed: Vec<_> = out.lines().filter_map(|line| line.split(' ').next()).collect();
    assert_eq!(listed, expected);
    assert!(out.contains(" .json"), "{out}");
}

#[test]
fn completions_know_the_options_and_the_languages() {
    for shell in ["bash", "zsh", "fish"] {
        let out = Sandbox::new().run(&format!("completions {shell}")).out;
        assert!(out.contains("fail-fast") && out.contains("c11"), "{shell}");
    }
}

#[test]
fn help_has_examples() {
    for command in ["", "lex"] {
        let run = Sandbox::new().run(&format!("{command} --help"));
        assert!(run.out.contains("Examples:\n  tablex "), "{run:?}");
    }
}

#[test]
fn a_mistake_is_refused_with_its_cause() {
    let sandbox = Sandbox::new();
    sandbox.write("notes.txt", "a").write("bad.lex", "token A = missing;");
    for (arguments, cause) in [
        ("lex", "--lang NAME"),
        ("lex notes.txt", "notes.txt: the language cannot be told"),
        ("lex --lang cobol", "possible values"),
        ("lex --lang c --spec calc.lex", "cannot be used with"),
        ("lex --spec gone.lex", "gone.lex"),
        ("lex --spec bad.lex", "bad.lex:1:11"),
    ] {
        sandbox.run(arguments).assert_refused(cause);
    }
    calc("--encoding klingon", "a").assert_refused("unknown encoding");
    calc("--format json --template {kind}", "a").assert_refused("cannot be used with");
}
