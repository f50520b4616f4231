//! Published parsers as they are, against the same with tablex-logos in the place of logos.
//!
//! `cargo bench -p tablex-bench-logos --profile dev -- [speed|builds] [SUBJECT...]`. This program only builds
//! and starts others, so its own profile does not matter.

mod copy;
mod subjects;

use common::corpus::fetch::scratch;
use common::ratios::Ratios;
use common::timing::race_while;
use copy::{Program, Variant};
use std::path::{Path, PathBuf};
use subjects::Subject;

const ROUNDS: usize = 15;

fn main() {
    let words: Vec<_> = std::env::args().skip(1).filter(|it| !it.starts_with('-')).collect();
    let has = |word: &str| words.iter().any(|it| it == word);
    let has_any_subject = subjects::ALL.iter().any(|it| has(it.name));
    let mut lexing = Vec::new();
    for subject in subjects::ALL.iter().filter(|it| has(it.name) || !has_any_subject) {
        println!("{} {}, with tablex and with logos", subject.name, subject.version);
        let published = copy::published(subject);
        let variants =
            [true, false].map(|has_tablex| Variant::new(subject, &published, has_tablex));
        if has("speed") || !has("builds") {
            lexing.push(speed(subject, &published, &variants.each_ref().map(Variant::release)));
        }
        if has("builds") || !has("speed") {
            let [ours, theirs] = variants.each_ref().map(Variant::build_times);
            for (index, name) in ["a clean build", "a rebuild"].into_iter().enumerate() {
                let (ours, theirs) = (ours[index], theirs[index]);
                println!(
                    "  {name:<26}{:.2} of the time: {ours:.2} s and {theirs:.2} s",
                    ours / theirs
                );
            }
        }
    }
    if !lexing.is_empty() {
        println!("the lexers alone: {}", Ratios(lexing).figure());
    }
}

/// Prints the rows for the programs, and returns the ratio of the lexers' speeds.
fn speed(subject: &Subject, published: &Path, programs: &[Program; 2]) -> f64 {
    let files = (subject.files)(published);
    let short = subject.short_texts(&files);
    let [large, short] = [("large", files), ("short", short)]
        .map(|(name, texts)| agreed(&format!("{}-{name}", subject.name), &texts, programs));
    let rows = [
        ("the lexer, large files", "lex", &large),
        ("the parse, large files", "parse", &large),
        ("the parse, 100 bytes", "parse", &short),
    ];
    let [lexing, ..] = rows.map(|(name, task, (path, count))| {
        let time = |runner: usize| programs[runner].run(&[task], path).trim().parse().unwrap();
        let times = race_while(|round| round < ROUNDS, 2, time);
        let (ratio, [ours, theirs]) = (times[1] / times[0], [0, 1].map(|it| 1e3 * times[it]));
        println!(
            "  {name:<26}{ratio:.2}x the speed: {ours:.2} ms and {theirs:.2} ms for {count} texts"
        );
        ratio
    });
    let [ours, theirs] = programs.each_ref().map(Program::kilobytes);
    println!("  {:<26}{:+.0} KB: {ours:.0} KB and {theirs:.0} KB", "the program", ours - theirs);
    lexing
}

/// Checks that the programs give the same results. Returns a file of the texts that parse, and their number.
fn agreed(name: &str, texts: &[String], programs: &[Program; 2]) -> (PathBuf, usize) {
    let path = scratch("logos/texts").join(name);
    copy::write(&path, &texts.join("\0"));
    let results = programs[1].run(&["parse", "print"], &path);
    let parsed = texts.iter().zip(results.lines()).filter(|(_, line)| line.starts_with("true"));
    let kept: Vec<_> = parsed.map(|(text, _)| text.as_str()).collect();
    assert!(!kept.is_empty(), "nothing in {name} parses");
    copy::write(&path, &kept.join("\0"));
    for task in ["lex", "parse"] {
        let [ours, theirs] = programs.each_ref().map(|it| it.run(&[task, "print"], &path));
        assert!(ours == theirs, "the programs differ when they {task} {name}");
    }
    (path, kept.len())
}
