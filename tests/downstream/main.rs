//! tablex as other crates use it. These tests run cargo on copies of `tests/fixtures`, and on the
//! examples in the manual. The slow ones are ignored here, and run by CI.
#![cfg(feature = "cli")]

mod archive;
mod build_script;
mod checked_in;
mod features;
mod guest;
#[cfg(unix)]
mod install;
#[cfg(unix)]
mod manual;
#[cfg(unix)]
mod new;
mod package;
mod spec_tests;

use package::{Package, root};

#[test]
fn generated_lexers_work() {
    let output = Package::fixture("lexers", "generated").cargo(&["test"]);
    assert!(output.contains("6 passed"), "{output}");
}

#[test]
fn a_lexer_needs_neither_std_nor_an_allocator() {
    let package = Package::fixture("bare", "bare");
    package.cargo(&["build"]);
    let output = package.cargo(&["test"]);
    assert!(output.contains("test iterates ... ok"), "{output}");
}

#[test]
#[ignore = "builds the whole project twice"]
fn a_new_spec_file_is_a_new_language() {
    let project = Package::for_whole_project("project");
    let parts = "Cargo.toml LICENSE-APACHE LICENSE-MIT README.md build.rs docs spec src";
    for part in parts.split(' ') {
        project.copy(&root().join(part), part);
    }
    let manifest = project.read("Cargo.toml");
    let (package, workspace) = manifest.split_once("[workspace]\n").unwrap();
    let (_members, rest) = workspace.split_once("\n\n").unwrap();
    project.write("Cargo.toml", &format!("{package}[workspace]\n{rest}"));
    let lex = |options: &[&str]| {
        let command = ["run", "--quiet", "--", "lex", "--template", "{kind}", "tune.sol"];
        project.try_cargo(&[&command, options].concat())
    };
    project.write("tune.sol", "do re");
    assert!(lex(&["--lang", "solfa"]).unwrap_err().contains("solfa"));

    let spec = r#"extensions "sol"; skip Space = " "; token Do = "do"; token Re = "re";"#;
    project.write("spec/solfa.lex", spec);
    assert_eq!(lex(&["--lang", "solfa"]).as_deref(), Ok("Do\nRe\n"));
    assert_eq!(lex(&[]).as_deref(), Ok("Do\nRe\n"));

    let user = r#"fn main() {
        use tablex::languages::solfa::{Kind, lexer};
        print!("{}", lexer("re do re").filter(|token| token.kind() == Kind::Re).count());
    }"#;
    project.write("examples/user.rs", user);
    assert_eq!(project.cargo(&["run", "--quiet", "--example", "user"]), "2");
}
