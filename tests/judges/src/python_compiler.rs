//! `python` against Python's compiler, which is right where `tokenize` is not.
//!
//! A program is written out again from our tokens, in a layout that leaves no doubt about them. The
//! compiler must give both the same tree, and refuse a program in which we find an error.

use std::process::Stdio;

use fastrand::Rng;
use tablex::Severity;
use tablex::languages::python::{self, Kind};

use crate::corpus;
use crate::tally::Tally;

#[test]
fn margins_mean_what_the_compiler_says() {
    let pieces = [" ", "    ", "        ", "\t", "\x0C", "\\\n", "\n", "# c\n", "if a:\n", "b\n"];
    let programs = corpus::texts(&pieces, 9).map(|text| format!("if a:\n{text}b\n"));
    // In a margin that a backslash ends, the compiler counts a tab as 8 both times that it measures.
    let has_continued_tab = |line: &str| line.contains('\t') && line.ends_with('\\');
    let programs = programs.filter(|program| !program.lines().any(has_continued_tab));
    judge("python, generated margins", programs.take(50_000).collect());
}

#[test]
fn numbers_end_where_the_compiler_says() {
    let pieces = ["0", "1", "8", "0x", "0o", "0b", "a", "f", "e", "j", ".", "_", "-"];
    let ends =
        ["", "or 2", "and 2", "if 2 else 3", "in 2", "is 2", "not in 2", "else 2", "for a in 2"];
    let numbers = corpus::texts(&pieces, 4).take(5000);
    let programs = numbers.flat_map(|number| {
        ends.map(|end| format!("({}{number}{end})", if end == "else 2" { "1 if " } else { "" }))
    });
    // The compiler takes `01else` for a float before `else`, which the grammar does not allow.
    let is_mistaken = |program: &String| {
        let before = program.strip_suffix("else 2)").unwrap_or_default();
        let digits = &before[before.trim_end_matches(['0', '1', '8', '_']).len()..];
        digits.starts_with('0') && digits.contains(['1', '8'])
    };
    judge("python, generated numbers", programs.filter(|it| !is_mistaken(it)).collect());
}

#[test]
fn f_strings_end_where_the_compiler_says() {
    let random = &mut Rng::with_seed(1);
    let programs =
        (0..50_000).map(|_| format!("2 * {} + {}\n", string(random, 3), string(random, 1)));
    judge("python, generated f-strings", programs.collect());
}

fn pick(random: &mut Rng, choices: &[&str]) -> String {
    (*random.choice(choices).unwrap()).to_owned()
}

fn string(random: &mut Rng, depth: u32) -> String {
    let prefix = pick(random, &["f", "f", "F", "rf", "t", "tr", "", "r"]);
    let quote = pick(random, &["'", "\"", "'''", "\"\"\""]);
    format!("{prefix}{quote}{}{quote}", text(random, depth))
}

fn text(random: &mut Rng, depth: u32) -> String {
    let plain =
        ["a", "#", ":", "(", "{{", "}}", "'", "\"", "\\'", "\\\"", "\\\\", "\\", "\n", "\\N{DASH}"];
    let piece = |random: &mut Rng| match random.u8(..3) {
        0 if depth > 0 => format!("{{{}}}", expression(random, depth - 1)),
        1 if depth > 0 => {
            // The grammar has no `{{` in a specification, but the compiler takes one after a field there.
            let specification = text(random, depth - 1).replace("{{", "");
            format!("{{{}:{specification}}}", expression(random, depth - 1))
        }
        _ => pick(random, &plain),
    };
    (0..random.u8(..3)).map(|_| piece(random)).collect()
}

fn expression(random: &mut Rng, depth: u32) -> String {
    let forms = ["@", "@", "a[@:]", " {1: @}", "(lambda: @)", "\n@", "@ # '\"}\n", "a if@else b"];
    let operand = if random.bool() { string(random, depth) } else { "(a)".to_owned() };
    pick(random, &forms).replace('@', &operand)
}

fn judge(title: &str, programs: Vec<String>) {
    let rewritten: Vec<String> = programs.iter().map(|program| rewrite(program)).collect();
    let (ours, theirs) = (trees(&rewritten), trees(&programs));
    let mut tally = Tally::default();
    for ((program, ours), theirs) in programs.iter().zip(&ours).zip(&theirs) {
        tally.compare(format!("{program:?}"), &[ours], &[theirs]);
    }
    let valid = theirs.iter().flatten().count();
    assert!(valid > 2000, "{title}: only {valid} are valid");
    tally.finish(&format!("{title}, {valid} of them valid"), programs.len());
}

/// The tokens with a space after each, and a space of indentation for each open block.
fn rewrite(program: &str) -> String {
    let tokens: Vec<_> = python::lexer(program).collect();
    let is_string = |index: usize| tokens.get(index).is_some_and(|it| it.category() == "string");
    let (mut text, mut depth) = (String::new(), 0);
    for (index, token) in tokens.iter().enumerate() {
        if token.diagnostics().iter().any(|found| found.severity == Severity::Error) {
            return "an error".to_owned();
        }
        match token.kind() {
            Kind::Indent => depth += 1,
            Kind::Dedent => depth -= 1,
            Kind::Newline => text += "\n",
            _ => {
                if text.ends_with('\n') {
                    text += &" ".repeat(depth);
                }
                // Brackets change the tree if the token has swallowed an operator.
                let is_operand = index > 0 && tokens[index - 1].category() == "operator";
                let is_lone_string = is_operand && is_string(index) && !is_string(index + 1);
                let (open, close) = if is_lone_string { ("(", ") ") } else { ("", " ") };
                text.extend([open, token.text(), close]);
            }
        }
    }
    text
}

fn trees(programs: &[String]) -> Vec<Option<String>> {
    let mut child = corpus::python("parse_texts.py").stdin(Stdio::piped()).spawn().unwrap();
    let input = std::io::BufWriter::new(child.stdin.take().unwrap());
    serde_json::to_writer(input, programs).unwrap();
    serde_json::from_slice(&child.wait_with_output().unwrap().stdout).unwrap()
}
