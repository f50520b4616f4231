//! What tablex costs a user's build. A build script runs without optimization, as there.

use crate::package::{Package, ROOT, read};
use common::timing::{race_while, seconds};
use std::process::{Command, Stdio};

const LOGOS_LEXER: &str = r#"
use logos::Logos;

#[derive(Logos, Debug)]
#[logos(skip r"[ \t\r\n]+")]
enum Kind {
    #[regex("[0-9]+")] Number,
    #[regex("[a-z]+")] Name,
    #[token("+")] Plus,
    #[regex("[0-9]+[a-z]+")] Glued,
    #[token("let")] Let,
}

fn main() {
    for (kind, span) in Kind::lexer("let x + 42").spanned() {
        println!("{kind:?} {span:?}");
    }
}
"#;

/// The README's crate against the same lexer with logos.
pub fn clean_build() -> String {
    let files = ["spec/calc.lex", "build.rs", "src/main.rs"].map(|name| (name, readme_block(name)));
    let files = files.each_ref().map(|(name, text)| (*name, text.as_str()));
    let packages = [
        Package::new("with_tablex", &readme_dependencies(), &files),
        Package::new(
            "with_logos",
            "[dependencies]\nlogos = \"0.16\"\n",
            &[("src/main.rs", LOGOS_LEXER)],
        ),
    ];
    let times = race_while(
        |round| round < 3,
        2,
        |runner| {
            packages[runner].cargo("clean");
            seconds(|| packages[runner].cargo("build"))
        },
    );
    format!("{:.1} s against {:.1} s", times[0], times[1])
}

pub fn javascript() -> String {
    format!("{:.2} s", generate(&untuned_spec("javascript"), true))
}

pub fn large_spec() -> String {
    let keywords: String = (0..150).map(|index| format!("\"keyword{index}\"; ")).collect();
    let name = r"token Name = [_\p{XID_Start}] \p{XID_Continue}*;";
    let time = generate(&format!("{name} keywords Name {{ {keywords} }}"), true);
    format!("{time:.2} s")
}

pub fn refusal() -> String {
    let patterns = [
        r#"[ab]* "a" [ab]{30}"#,
        r#"any* "a" any{30}"#,
        r#""x" ([ab]*? "a" [ab]{30} "c")"#,
        r"\p{Letter}{1000}",
        r"\w* \p{Lu} \w{20}",
        r#"(([a-z]?){450}){100} "!""#,
    ];
    let times = patterns.map(|pattern| generate(&format!("token Huge = {pattern};"), false));
    println!("  seconds: {times:.2?}");
    let worst = times.into_iter().fold(0.0, f64::max);
    format!("{worst:.2} s at worst")
}

/// The seconds that a build script takes over a spec.
fn generate(spec: &str, is_accepted: bool) -> f64 {
    let dependencies = format!(
        "[dependencies]\ntablex = {{ path = {ROOT:?}, default-features = false, features = [\"generate\"] }}\n"
    );
    let script =
        r#"fn main() -> Result<(), tablex::generate::Error> { tablex::generate::build("a.lex") }"#;
    let package =
        Package::new("script", &dependencies, &[("src/main.rs", script), ("a.lex", spec)]);
    package.cargo("build");
    let folder = package.folder;
    let mut command = Command::new(folder.join("target/debug/script"));
    command
        .current_dir(&folder)
        .env("OUT_DIR", &folder)
        .stdout(Stdio::null())
        .stderr(Stdio::null());
    let run =
        |_| seconds(|| assert_eq!(command.status().expect("it was built").success(), is_accepted));
    race_while(|round| round < 3, 1, run)[0]
}

fn untuned_spec(name: &str) -> String {
    read(&format!("benches/spec/untuned/{name}.lex"))
}

/// The README's text for a file of its crate.
fn readme_block(name: &str) -> String {
    let readme = read("README.md");
    let (_, rest) = readme.split_once(&format!(" {name}\n")).expect("the README has the file");
    rest.split_once("```").expect("the block ends").0.into()
}

fn readme_dependencies() -> String {
    readme_block("Cargo.toml").replace("\"../tablex\"", &format!("{ROOT:?}"))
}
