//! What a build pays for: the languages that it uses, and each of them once.

use crate::package::{Package, keep_languages, root};
use serde_json::Value;
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::time::SystemTime;

pub const SOLFA: &str = r#"extensions "sol"; skip Space = " "; token Do = "do"; token Re = "re";"#;

#[test]
fn every_language_feature_has_a_spec() {
    let manifest = fs::read_to_string(root().join("Cargo.toml")).unwrap();
    let features = manifest.lines().filter_map(|line| line.strip_prefix("lang-")?.split_once(' '));
    let names: Vec<&str> = features.map(|(name, _)| name).collect();
    assert!(names.len() >= 9, "only {names:?}");
    for name in names {
        assert!(root().join(format!("spec/{name}.lex")).is_file(), "lang-{name} has no spec");
    }
}

/// If this fails, turn the feature on in `tests/shared-build`.
#[test]
fn the_tests_add_no_feature_to_the_dependencies_of_the_command() {
    let (package, manifest) = (Package::empty("tree"), root().join("Cargo.toml"));
    let features = |edges| {
        let tree = ["tree", "--prefix=none", "--format={p} {f}", "--edges", edges];
        let tree =
            package.cargo(&[&tree[..], &["--manifest-path", manifest.to_str().unwrap()]].concat());
        tree.replace(" (*)", "")
    };
    let (built, tested) = (features("normal,build"), features("normal,build,dev"));
    let tested = BTreeSet::from_iter(tested.lines());
    let changed = BTreeSet::from_iter(built.lines().filter(|line| !tested.contains(line)));
    assert!(built.contains("clap") && changed.is_empty(), "the tests add to {changed:?}");
}

/// A copy of the library with two of its languages.
fn small_copy(name: &str) -> Package {
    let package = Package::for_whole_project(name);
    for path in ["README.md", "build.rs", "src", "spec"] {
        package.copy(&root().join(path), path);
    }
    keep_languages(&package.folder, &["imp", "json"]);
    let manifest = fs::read_to_string(root().join("Cargo.toml")).unwrap();
    let (head, rest) = manifest.split_once("[workspace]").unwrap();
    package
        .write("Cargo.toml", &format!("{head}[workspace]{}", &rest[rest.find("\n\n").unwrap()..]));
    package
}

#[test]
#[ignore = "builds a copy of the generator"]
fn a_new_spec_file_is_a_new_language() {
    let project = small_copy("project");
    let user = r#"fn main() {
        use tablex::languages::solfa::{Kind, lexer};
        print!("{}", lexer("re do re").filter(|token| token.kind() == Kind::Re).count());
    }"#;
    // A second binary, since an example would build the libraries of the tests.
    project.write("src/bin/user.rs", user);
    let run = ["run", "--bin=user", "--no-default-features", "--features=languages"];
    assert!(project.try_cargo(&run).unwrap_err().contains("solfa"));
    project.write("spec/solfa.lex", SOLFA);
    assert_eq!(project.cargo(&run), "2");
}

#[test]
#[ignore = "builds a copy of the generator"]
fn only_the_wanted_and_the_edited_specs_are_generated() {
    let package = small_copy("features");
    package.write("spec/solfa.lex", SOLFA);
    let first = generated(&package);
    assert_eq!(Vec::from_iter(first.keys()), ["imp", "json"]);

    package.append("spec/imp.lex", "token Bang = \"!\";\n");
    let second = generated(&package);
    assert_ne!(first["imp"], second["imp"]);
    assert_eq!(first["json"], second["json"]);
}

/// Builds with two languages, and gives the time at which each lexer was written.
fn generated(package: &Package) -> BTreeMap<String, SystemTime> {
    let features = "--features=lang-imp,lang-json";
    let output =
        package.cargo(&["check", "--no-default-features", features, "--message-format=json"]);
    let mut messages = output.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
    let script = messages
        .find(|it| it["out_dir"].is_string() && it["package_id"].to_string().contains("tablex@"))
        .unwrap();
    let entries = fs::read_dir(script["out_dir"].as_str().unwrap()).unwrap().map(Result::unwrap);
    entries
        .filter_map(|entry| {
            let name = entry.file_name().to_str()?.strip_suffix(".tablex.rs")?.to_owned();
            Some((name, entry.metadata().unwrap().modified().unwrap()))
        })
        .collect()
}
