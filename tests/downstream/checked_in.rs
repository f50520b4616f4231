//! Crates that hold the output of `tablex generate`, and depend on the runtime alone.

use crate::package::{Package, root};

const WORDS: &str = r#"
    kinds Root;
    skip Space = " "+;
    token Name = [a-z]+;
    token Open = "(" -> push(main);
    token Close = ")" -> pop;
    keywords Name { "if"; }
"#;

/// Each line would be a failing doctest, a warning or an error, if it were taken as it is.
const AWKWARD_COMMENT: &str = "
## A [link] to [`Nothing`], a <tag>, */ and http://example.com/a. \u{202e}
##
##     indented();
##
## ```
## fenced();
## ```
## -     listed();
## lazily continued\twith a tab
## > ```rust
## > quoted();
##
## ~~~
## never_closed();
token Documented = \"%\";";

fn package(name: &str, edition: u32, features: &str) -> Package {
    let package = Package::empty(name);
    let manifest = format!(
        "[package]\nname = \"{name}\"\nedition = \"{edition}\"\n[workspace]\n[dependencies]
        tablex = {{ path = {:?}, default-features = false, features = [{features}] }}\n",
        root()
    );
    package.write("Cargo.toml", &manifest);
    package.write("src/words.lex", WORDS);
    package
}

/// Makes `src/NAME.rs` from `src/NAME.lex`, and gives the exit status.
fn generate(package: &Package, name: &str, options: &[&str]) -> i32 {
    let mut command = package.command(env!("CARGO_BIN_EXE_tablex"));
    command.args(["generate", &format!("src/{name}.lex"), "-o", &format!("src/{name}.rs")]);
    command.args(options).output().unwrap().status.code().unwrap()
}

#[test]
fn the_file_passes_every_tool_in_every_edition() {
    let library = "//! Lexers.
#![forbid(dead_code, missing_docs, unreachable_pub, unsafe_code, unused_qualifications)]
#![deny(warnings, clippy::pedantic, clippy::nursery)]

pub mod awkward;
mod everything;
pub mod words;
";
    for edition in [2018, 2021, 2024] {
        let package = package(&format!("edition{edition}"), edition, "\"std\"");
        package.copy(&root().join("tests/fixtures/lexers/spec/awkward.lex"), "src/awkward.lex");
        package.copy(&root().join("tests/release/checked_in/everything.lex"), "src/everything.lex");
        package.append("src/awkward.lex", AWKWARD_COMMENT);
        package.write("src/lib.rs", library);
        for (name, options) in
            [("awkward", &[][..]), ("everything", &[]), ("words", &["--smallest"])]
        {
            assert_eq!(generate(&package, name, options), 0);
        }
        package.cargo(&["fmt", "--check"]);
        package.cargo(&["clippy"]);
        package.cargo(&["doc", "--no-deps"]);
        assert!(package.cargo(&["test", "--doc"]).contains("running 0 tests"));
    }
}

#[test]
fn the_file_needs_neither_std_nor_an_allocator() {
    let package = package("checked-in-bare", 2024, "");
    let library = r#"#![no_std]
        mod words;
        #[test]
        fn lexes() {
            use words::Kind::{If, Name};
            assert!(words::lexer("if iffy").map(|token| token.kind()).eq([If, Name]));
        }"#;
    package.write("src/lib.rs", library);
    assert_eq!(generate(&package, "words", &[]), 0);
    assert!(package.cargo(&["test", "--lib"]).contains("1 passed"));
}

#[test]
fn a_restart_table_of_another_version_is_stale_and_left_to_the_driver() {
    let package = package("other-version", 2024, "\"std\"");
    let program = r#"mod words;
        fn main() {
            let (text, mut tokens) = ("if (iffy) ".repeat(50_000), tablex::Tokens::new());
            for engine in tablex::Engine::available() {
                words::LANGUAGE.with_engine(engine).unwrap().tokenize_into(&*text, &mut tokens);
                assert!(tokens.iter().map(|it| it.kind()).eq(words::lexer(&*text).map(|it| it.kind())));
            }
            let last = tokens.iter().skip(199_996).map(|token| token.kind());
            print!("{:?}", Vec::from_iter(last));
        }"#;
    package.write("src/main.rs", program);
    assert_eq!(generate(&package, "words", &[]), 0);
    let text = package.read("src/words.rs");
    let (frozen, _) = text.split_once("restart: version").unwrap();
    package
        .write("src/words.rs", &format!("{frozen}restart: version 0 {{ other: [1, 2] }}, }} }}"));

    assert_eq!(package.cargo(&["run"]), "[If, Open, Name, Close]");
    assert_eq!(generate(&package, "words", &["--check"]), 1);
}

#[test]
fn kinds_take_derives_and_attributes_and_convert_to_numbers() {
    let package = package("derives", 2024, "\"std\", \"serde\"");
    package.append(
        "Cargo.toml",
        "serde = { version = \"1\", features = [\"derive\"] }\nserde_json = \"1\"",
    );
    let program = r#"mod words;
        use words::Kind;
        fn main() {
            assert_eq!([Kind::Root, Kind::Unknown].map(u16::from), [0, 6]);
            assert_eq!([0, 6, 7].map(|n| Kind::try_from(n).ok()), [Some(Kind::Root), Some(Kind::Unknown), None]);
            print!("{}", serde_json::to_string(&Kind::Open).unwrap());
        }"#;
    package.write("src/main.rs", program);
    let options =
        ["--derive", "serde::Serialize", "--attribute", r#"serde(rename_all = "UPPERCASE")"#];
    assert_eq!(generate(&package, "words", &options), 0);
    assert_eq!(package.cargo(&["run"]), "\"OPEN\"");
}

#[test]
fn a_build_script_gives_conversions_where_the_crate_can_have_none_of_its_own() {
    let package = Package::user("conversions");
    let older = WORDS.replace("kinds Root;", "");
    for (name, spec) in [("own.lex", &*older), ("built.lex", &older), ("declared.lex", WORDS)] {
        package.write(name, spec);
    }
    let script = r#"fn main() -> Result<(), tablex::generate::Error> {
        tablex::generate::build("own.lex")?;
        tablex::generate::build("declared.lex")?;
        tablex::generate::Builder::new().build("built.lex")
    }"#;
    let program = r#"
        mod own { tablex::include_lexer!("own"); }
        mod built { tablex::include_lexer!("built"); }
        mod declared { tablex::include_lexer!("declared"); }
        impl From<own::Kind> for u16 { fn from(_: own::Kind) -> u16 { 99 } }
        impl From<u16> for own::Kind { fn from(_: u16) -> Self { Self::If } }
        fn main() {
            let numbers: [u16; 3] = [own::Kind::Name.into(), built::Kind::Name.into(), declared::Kind::Name.into()];
            print!("{numbers:?} {:?} {:?}", built::Kind::try_from(0), declared::Kind::try_from(0));
        }"#;
    package.write("build.rs", script);
    package.write("src/main.rs", program);
    assert_eq!(package.cargo(&["run"]), "[99, 1, 2] Ok(Space) Ok(Root)");
}
