//! A whole parser: protox-parse as published, with logos, and a copy of it that is moved to tablex.
//!
//! The copy keeps every callback, so the two differ in their lexers alone. `protox/` has what it gains.

use crate::package::{Package, Program, ROOT, VALGRIND, read, with_tablex};
use common::corpus::{self, Input, fetch};
use common::ratios::Ratios;
use common::table::succeeds;
use common::timing::race_while;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;
use walkdir::WalkDir;

/// With tablex, and with logos.
static PROGRAMS: LazyLock<[Program; 2]> = LazyLock::new(|| {
    let published = package("protox_logos", "\"=0.10.0\"", Vec::new());
    let source = fetch::only_dependency(&published.folder.join("Cargo.toml"), &[]).folder;
    [package("protox_tablex", "{ path = \"port\" }", port(&source)).release(), published.release()]
});

pub fn speed() -> String {
    let has_valgrind = succeeds(VALGRIND);
    let (mut by_time, mut by_instructions) = (Vec::new(), Vec::new());
    for input in corpus::protobuf() {
        let files = separated(&input);
        let [ours, theirs] = PROGRAMS.each_ref().map(|program| program.run(&["print"], &files));
        assert_eq!(theirs.lines().count(), input.pieces.len(), "a line for each file");
        assert!(ours == theirs, "the parsers differ on {}", input.name);

        let seconds = |runner: usize| PROGRAMS[runner].run(&[], &files).trim().parse().unwrap();
        let times = race_while(|round| round < 9, 2, seconds);
        print!("  {:<28}ms: tablex {:.1}, logos {:.1}", input.name, 1e3 * times[0], 1e3 * times[1]);
        by_time.push(times[1] / times[0]);
        if has_valgrind {
            let [ours, theirs] = PROGRAMS.each_ref().map(|it| it.instructions(&[], &files) / 1e6);
            print!("; million instructions: tablex {ours:.1}, logos {theirs:.1}");
            by_instructions.push(theirs / ours);
        }
        println!();
    }
    match has_valgrind {
        true => format!(
            "{}; by instructions {}",
            Ratios(by_time).figure(),
            Ratios(by_instructions).figure()
        ),
        false => Ratios(by_time).figure(),
    }
}

pub fn size() -> String {
    let [ours, theirs] = PROGRAMS.each_ref().map(Program::kilobytes);
    format!("{ours:.0} KB against {theirs:.0} KB")
}

fn separated(input: &Input) -> String {
    input.pieces.iter().map(|text| text.as_str()).collect::<Vec<_>>().join("\0")
}

/// The files of the copy, in the folder `port`.
fn port(source: &Path) -> Vec<(PathBuf, String)> {
    let build = |name| {
        let spec = format!("{ROOT}/benches/quick/protox/{name}.lex");
        format!("tablex::generate::build({spec:?}).unwrap();")
    };
    let script = format!("fn main() {{ {} }}", ["tokens", "string", "comment"].map(build).concat());
    let manifest = format!(
        "[package]\nname = \"protox-parse\"\nedition = \"2021\"\n{}\
         miette = \"7\"\nprost-types = \"0.14\"\nthiserror = \"2\"\n",
        with_tablex()
    );
    let mut files = vec![
        ("port/Cargo.toml".into(), manifest),
        ("port/build.rs".into(), script),
        ("port/src/port.rs".into(), read("benches/quick/protox/port.rs")),
    ];
    let entries = WalkDir::new(source.join("src")).into_iter();
    let paths = entries.map(|entry| entry.expect("the crate is readable").into_path());
    for path in paths.filter(|path| path.is_file()) {
        let mut text = fs::read_to_string(&path).expect("the crate is readable");
        let inside = path.strip_prefix(source).expect("the walk began there");
        if inside == Path::new("src/lex/mod.rs") {
            text = without_derives(&text);
        } else if inside == Path::new("src/lib.rs") {
            text = text.replace("mod ast;", "#[macro_use]\nmod port;\nmod ast;");
        }
        let text = text.replace("use logos::", "use crate::port::");
        files.push((Path::new("port").join(inside), text));
    }
    files
}

/// Drops logos's attributes, and puts a macro of `port.rs` in the place of each of the three derives.
fn without_derives(text: &str) -> String {
    let mut macros = ["tokens!();", "string_parts!();", "comment_parts!();"].into_iter();
    let (mut lines, mut in_attribute) = (Vec::new(), false);
    for line in text.lines().map(str::trim) {
        in_attribute |= ["#[logos(", "#[regex(", "#[token("].iter().any(|it| line.starts_with(it));
        if in_attribute {
            in_attribute = !line.ends_with(")]");
        } else if line.starts_with("#[derive(") && line.contains("Logos") {
            lines.push(macros.next().expect("there are three lexers").into());
            lines.push(line.replace("Logos, ", "").replace("Logos", ""));
        } else {
            lines.push(line.to_owned());
        }
    }
    lines.join("\n")
}

fn package(name: &str, parser: &str, mut files: Vec<(PathBuf, String)>) -> Package {
    files.push(("src/main.rs".into(), read("benches/quick/protox/main.rs")));
    Package::new(name, &format!("[dependencies]\nprotox-parse = {parser}\n"), &files)
}
