//! `test_spec!` in a user's crate.

use crate::package::{Package, root};

#[test]
fn only_cargo_test_runs_a_specs_tests() {
    let package = Package::user("spec-tests");
    package.write("build.rs", r#"fn main() { tablex::generate::build("a.lex").unwrap() }"#);
    package.write("src/lib.rs", "tablex::include_lexer!(\"a\");\ntablex::test_spec!(\"a.lex\");");
    package.write("a.lex", "token A = \"a\"; token B = \"b\";\ntest \"a\" => B\"a\";");
    package.cargo(&["build"]);
    let error = package.try_cargo(&["test", "--lib"]).unwrap_err();
    assert!(error.contains(r#"[dev-dependencies], with features = ["inspect"]"#), "{error}");

    let tablex = format!("path = {:?}, default-features = false, features = [\"inspect\"]", root());
    package.append("Cargo.toml", &format!("[dev-dependencies]\ntablex = {{ {tablex} }}\n"));
    let error = package.try_cargo(&["test", "--lib"]).unwrap_err();
    assert!(error.contains("a.lex: 1 of 1 test failed") && error.contains("a.lex:2:13"), "{error}");
    assert!(error.contains(r#"expected B"a", found A"a""#), "{error}");

    package.write("a.lex", &package.read("a.lex").replace("=> B", "=> A"));
    assert!(package.cargo(&["test", "--lib"]).contains("test spec_tests ... ok"));
}
