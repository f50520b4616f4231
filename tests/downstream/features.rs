//! A crate pays only for the bundled languages that it uses.

use crate::package::{Package, root};
use serde_json::Value;
use std::collections::BTreeMap;
use std::fs;
use std::time::SystemTime;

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

#[test]
#[ignore = "builds a copy of the generator"]
fn only_the_wanted_and_the_edited_specs_are_generated() {
    let package = Package::for_whole_project("features");
    for path in ["build.rs", "src", "spec"] {
        package.copy(&root().join(path), path);
    }
    let manifest = fs::read_to_string(root().join("Cargo.toml")).unwrap();
    let (head, rest) = manifest.split_once("[workspace]").unwrap();
    package
        .write("Cargo.toml", &format!("{head}[workspace]{}", &rest[rest.find("\n\n").unwrap()..]));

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
