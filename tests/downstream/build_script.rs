//! When a user's build script runs, and what it writes.

use crate::package::Package;
use serde_json::Value;
use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;

#[test]
fn an_edit_to_a_spec_or_an_included_file_rebuilds() {
    let package = Package::fixture("lexers", "edited");
    let program = r#"fn main() {
        for token in lexers::sums::lexer("-$") { print!("{:?} ", token.kind()); }
    }"#;
    package.write("examples/edited.rs", program);
    let run = || package.try_cargo(&["run", "--example", "edited"]);
    assert_eq!(run().as_deref(), Ok("Unknown Unknown "));

    package.append("spec/sums.lex", "token Minus = \"-\";\n");
    assert_eq!(run().as_deref(), Ok("Minus Unknown "));

    let included = package.read("spec/common/numbers.lex");
    package.append("spec/common/numbers.lex", "token Dollar = dollar;\n");
    let error = run().unwrap_err();
    assert!(error.contains("numbers.lex:2:16"), "{error}");
    assert!(error.contains("token Dollar = dollar;\n") && error.contains("^^^^^^"), "{error}");
    assert!(!error.contains("panicked"), "{error}");

    package.write("spec/common/numbers.lex", &(included + "token Dollar = \"$\";\n"));
    assert_eq!(run().as_deref(), Ok("Minus Dollar "));
}

#[test]
#[ignore = "builds lalrpop"]
fn an_edit_to_the_grammar_of_the_lalrpop_example_rebuilds() {
    let package = Package::example("lalrpop");
    let program =
        r#"fn main() { print!("{}", tablex_example_lalrpop::parse("not a < 1").is_ok()) }"#;
    package.write("src/main.rs", program);
    assert_eq!(package.cargo(&["run"]), "true");

    let grammar = package.read("src/grammar.lalrpop");
    package
        .write("src/grammar.lalrpop", &grammar.replace(r#""not" <One>"#, r#""not" "not" <One>"#));
    assert_eq!(package.cargo(&["run"]), "false");
}

#[test]
fn output_is_safe_and_the_same_from_build_to_build() {
    let [first, second] = ["first", "second"].map(|name| Package::fixture("lexers", name));
    let (files, _) = generate(&first);
    assert!(files.len() >= 4, "only {:?} were written", files.keys());
    assert!(files == generate(&second).0, "two builds differ");
    for (path, bytes) in files {
        assert!(!String::from_utf8_lossy(&bytes).contains("unsafe"), "{path:?} says `unsafe`");
    }

    first.write("notes.txt", "No spec reads this file.");
    assert!(generate(&first).1, "an unrelated file caused a rebuild");
}

/// Builds the package. Gives the generated files, and whether there was nothing to do.
fn generate(package: &Package) -> (BTreeMap<PathBuf, Vec<u8>>, bool) {
    let output = package.cargo(&["build", "--tests", "--message-format=json"]);
    let messages: Vec<Value> = output
        .lines()
        .map(|line| serde_json::from_str::<Value>(line).unwrap())
        .filter(|message| message["package_id"].to_string().contains("tablex-fixture"))
        .collect();
    let folder = messages.iter().find_map(|message| message["out_dir"].as_str()).unwrap();
    let files = fs::read_dir(folder).unwrap().map(Result::unwrap);
    let files = files.map(|entry| (entry.file_name().into(), fs::read(entry.path()).unwrap()));
    (files.collect(), messages.iter().all(|message| message["fresh"] != false))
}
