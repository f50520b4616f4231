//! Generated lexers in builds that are set up differently from ours.

use crate::package::Package;

const SPEC: &str = r#"
    skip Space = " "+;
    token Name = [A-Za-z]+;
    token Open = "(" -> push(inner);
    mode inner { token Close = ")" -> pop; }
    keywords Name { "if"; "else"; "otherwise"; i"select"; }
"#;

/// Prints [`KINDS`]. Most of one module is unused, and all of the other.
const PROGRAM: &str = r#"
    mod used { tablex::include_lexer!("words"); }
    mod unused { tablex::include_lexer!("words"); }

    fn main() {
        let text = "if iffy else otherwise SeLeCt";
        let driver = used::LANGUAGE.with_engine(tablex::Engine::Driver).unwrap();
        for (token, word) in driver.lexer(text).zip(text.split(' ')) {
            print!("{:?}/{:?} ", token.kind(), used::KEYWORDS.get(word));
        }
    }
"#;
const KINDS: &str = "If/Some(If) Name/None Else/Some(Else) Otherwise/Some(Otherwise) Select/None ";

fn package(name: &str) -> Package {
    let package = Package::user(name);
    package.write("words.lex", SPEC);
    package.write("build.rs", r#"fn main() { tablex::generate::build("words.lex").unwrap() }"#);
    package.write("src/main.rs", PROGRAM);
    package
}

#[test]
fn lints_may_be_forbidden() {
    let package = package("forbidding");
    let lints = "warnings, dead_code, unused_imports, unreachable_pub, non_camel_case_types, \
                 non_upper_case_globals, unsafe_code, unused_qualifications, missing_debug_implementations";
    package.write("src/main.rs", &format!("#![forbid({lints})]\n{PROGRAM}"));
    assert_eq!(package.cargo(&["run"]), KINDS);
}

#[test]
fn the_crate_may_claim_an_old_rust() {
    let package = package("old");
    let old = "edition = \"2018\"\nrust-version = \"1.60\"\nresolver = \"2\"";
    package.write("Cargo.toml", &package.read("Cargo.toml").replace("edition = \"2024\"", old));
    package.append("words.lex", "let unused = \"a warning goes through Cargo too\";");
    assert_eq!(package.cargo(&["run"]), KINDS);
}

#[test]
#[ignore = "builds tablex twice more"]
fn phf_may_have_its_other_layout_in_the_program_the_script_or_both() {
    let with = |name| format!("[{name}]\nversion = \"0.14\"\nfeatures = [\"ptrhash\"]\n");
    let program = with("dependencies.phf");
    let script = with("build-dependencies.phf") + &with("build-dependencies.phf_codegen");
    for dependencies in [&program, &script, &format!("{program}{script}")] {
        let package = package("ptrhash");
        package.append("Cargo.toml", dependencies);
        assert_eq!(package.cargo(&["run"]), KINDS, "{dependencies}");
    }
}

#[test]
#[ignore = "builds tablex once more"]
fn maps_of_any_size_work_in_the_other_layout() {
    let package = package("sizes");
    package
        .append("Cargo.toml", "[dependencies.phf]\nversion = \"0.14\"\nfeatures = [\"ptrhash\"]");
    let (mut script, mut program) = (String::new(), String::new());
    for count in [0, 1, 2, 3, 16, 300] {
        // Keywords of every length up to the limit.
        let words = (0..count).map(|n| format!("Key = \"{n:x<0$}\";\n", n % 129));
        let spec =
            format!("token Name = [0-9a-z]+; keywords Name {{ {} }}", String::from_iter(words));
        package.write(format!("of{count}.lex"), &spec);
        script += &format!("tablex::generate::build(\"of{count}.lex\").unwrap();");
        program += &format!(
            r#"{{ mod it {{ tablex::include_lexer!("of{count}"); }}
            let driver = it::LANGUAGE.with_engine(tablex::Engine::Driver).unwrap();
            let name = |text: &str| driver.lexer(text).next().unwrap().name();
            assert_eq!(it::KEYWORDS.len(), {count});
            for word in it::KEYWORDS.keys() {{
                let other = format!("y{{}}", &word[1..]);
                assert!(it::KEYWORDS.contains_key(word) && !it::KEYWORDS.contains_key(&*other));
                assert_eq!([name(word), name(&other)], ["Key", "Name"]);
            }} }}"#
        );
    }
    package.write("build.rs", &format!("fn main() {{ {script} }}"));
    package.write("src/main.rs", &format!("fn main() {{ {program} }}"));
    package.cargo(&["run"]);
}

#[test]
fn names_that_differ_only_in_case_are_refused() {
    let package = package("cases");
    package.write("other/Words.lex", SPEC);
    let script = r#"fn main() -> Result<(), tablex::generate::Error> {
        tablex::generate::build("words.lex")?;
        tablex::generate::build("other/Words.lex")
    }"#;
    package.write("build.rs", script);
    let error = package.try_cargo(&["build"]).unwrap_err();
    assert!(error.contains("words.lex and other/Words.lex"), "{error}");
    assert!(error.contains("ignore letter case; rename one"), "{error}");
}
