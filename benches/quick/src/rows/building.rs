//! What tablex costs a user's build. A build script runs without optimization, as there.

use common::corpus::fetch::{output, scratch};
use common::timing::{race_while, seconds};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");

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
        package("with_tablex", &readme_dependencies(), &files),
        package(
            "with_logos",
            "[dependencies]\nlogos = \"0.16\"\n",
            &[("src/main.rs", LOGOS_LEXER)],
        ),
    ];
    let times = race_while(
        |round| round < 3,
        2,
        |runner| {
            cargo(&packages[runner], "clean");
            seconds(|| cargo(&packages[runner], "build"))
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
    let folder = package("script", &dependencies, &[("src/main.rs", script), ("a.lex", spec)]);
    cargo(&folder, "build");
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

fn read(path: &str) -> String {
    fs::read_to_string(Path::new(ROOT).join(path)).unwrap_or_else(|error| panic!("{path}: {error}"))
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

fn package(name: &str, dependencies: &str, files: &[(&str, &str)]) -> PathBuf {
    let folder = scratch(name);
    let manifest =
        format!("[package]\nname = \"{name}\"\nedition = \"2024\"\n[workspace]\n{dependencies}");
    for (path, text) in files.iter().chain(&[("Cargo.toml", &*manifest)]) {
        let path = folder.join(path);
        fs::create_dir_all(path.with_file_name("")).expect("the scratch folder is writable");
        // Cargo would take a file that is written again for one that has changed.
        if fs::read_to_string(&path).ok().as_deref() != Some(text) {
            fs::write(path, text).expect("the scratch folder is writable");
        }
    }
    cargo(&folder, "fetch");
    folder
}

fn cargo(folder: &Path, command: &str) {
    let mut cargo = Command::new(env!("CARGO"));
    // Cargo compiles a path dependency incrementally, but not one from git or a registry.
    cargo.env("CARGO_INCREMENTAL", "0");
    output(
        cargo
            .args(command.split(' '))
            .arg("--quiet")
            .current_dir(folder)
            .env("CARGO_TARGET_DIR", folder.join("target")),
    );
}
