//! `c` against clang's raw lexer, and the numbers of `c11` against clang's diagnostics.

use std::collections::BTreeSet;
use std::fs;
use std::io::Write;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use tablex::languages::c::{self, Kind};
use tablex::languages::c11;

use crate::corpus;
use crate::tally::Tally;

#[test]
fn sqlite_and_lua_agree_with_clang_and_have_no_errors() {
    let mut paths = corpus::files(&corpus::package("lua-src"), 2, &["c", "h"]);
    paths.push(corpus::package("libsqlite3-sys").join("sqlite3/sqlite3.c"));
    for path in &paths {
        let source = fs::read(path).unwrap();
        let error = c::lexer(&source[..]).find(|token| token.is_error());
        assert_eq!(error.map(|token| token.span()), None, "{}", path.display());
    }
    compare_files(&paths).finish("c, SQLite and Lua", 1_000_000);
}

#[test]
fn system_headers_agree_with_clang() {
    let paths = corpus::files(Path::new("/usr/include"), 1, &["h"]);
    compare_files(&paths).finish("c, system headers", 50_000);
}

#[test]
fn c11_accepts_the_numbers_that_clang_accepts() {
    let pieces =
        ["0", "0x", "1", "7", "8", "a", ".", "e", "e+", "E-", "p", "p-", "f", "u", "U", "l", "L"];
    let texts = corpus::texts(&pieces, 6).take(200_000);
    let numbers: BTreeSet<String> = texts
        .filter(|text| text.trim_start_matches('.').starts_with(|c: char| c.is_ascii_digit()))
        .filter(|text| !text.starts_with(".."))
        .collect();

    let program: String =
        numbers.iter().map(|n| format!("extern char a[1 + 0 * sizeof {n}];\n")).collect();
    let options =
        ["-xc", "-std=c11", "-fsyntax-only", "-pedantic-errors", "-fno-caret-diagnostics"];
    let complaints = clang(&options, program.as_bytes());
    let refused: BTreeSet<usize> = complaints
        .lines()
        .filter(|line| line.contains(": error: "))
        .map(|line| line.split(':').nth(1).unwrap().parse().unwrap())
        .collect();

    let mut tally = Tally::default();
    for (number, line) in numbers.iter().zip(1..) {
        let ours: Vec<bool> = c11::lexer(number.as_str()).map(|token| token.is_error()).collect();
        tally.compare(number, &ours, &[refused.contains(&line)]);
    }
    tally.finish("c11, generated numbers", 10_000);
}

/// A token's offset, its class, and its text.
type Row = (usize, &'static str, String);

fn compare_files(paths: &[PathBuf]) -> Tally {
    let mut tally = Tally::default();
    for path in paths {
        let source = fs::read(path).unwrap();
        let row = |(span, class): (Range<usize>, _)| -> Row {
            (span.start, class, String::from_utf8_lossy(&source[span]).into_owned())
        };
        let ours: Vec<_> = c::lexer(&source[..]).map(|t| (t.span(), our_class(t.kind()))).collect();
        let theirs = join_header_names(raw_tokens(["-xc", "-std=gnu2x"], &source), &source);
        let [ours, theirs] = [ours, theirs].map(|all| all.into_iter().map(row).collect::<Vec<_>>());
        tally.compare(path.display(), &ours, &theirs);
    }
    tally
}

fn our_class(kind: Kind) -> &'static str {
    match kind {
        Kind::Integer | Kind::Float | Kind::PreprocessingNumber | Kind::BadNumber => "number",
        Kind::Character => "character",
        Kind::String | Kind::HeaderName => "string",
        Kind::LoneQuote | Kind::Other => "unknown",
        _ => match kind.category() {
            "identifier" | "keyword" => "word",
            "operator" | "delimiter" => "punctuator",
            _ => "unknown",
        },
    }
}

fn clang_class(kind: &str) -> &'static str {
    match kind {
        "raw_identifier" => "word",
        "numeric_constant" => "number",
        "comment" => "comment",
        "unknown" | "at" => "unknown",
        _ if kind.ends_with("char_constant") => "character",
        _ if kind.ends_with("string_literal") => "string",
        _ => "punctuator",
    }
}

/// Clang's tokens, without comments and white space.
pub fn raw_tokens(dialect: [&str; 2], source: &[u8]) -> Vec<(Range<usize>, &'static str)> {
    let ends_line = |at: usize| {
        source[at] == b'\n' || source[at] == b'\r' && source.get(at + 1) != Some(&b'\n')
    };
    let mut line_starts = vec![0];
    line_starts.extend((0..source.len()).filter(|&at| ends_line(at)).map(|at| at + 1));

    // Each record is `kind 'spelling'`, some flags, and `Loc=<<stdin>:line:column>`.
    let dump = clang(&[dialect, ["-w", "-dump-raw-tokens"]].concat(), source);
    let mut starts = Vec::new();
    let mut rest = dump.as_str();
    while let Some((record, after)) = rest.split_once("\tLoc=<<stdin>:") {
        let (location, after) = after.split_once(">\n").unwrap();
        let (line, column) = location.split_once(':').unwrap();
        let [line, column] = [line, column].map(|number| number.parse::<usize>().unwrap() - 1);
        starts.push((line_starts[line] + column, clang_class(record.split(' ').next().unwrap())));
        rest = after;
    }

    // The raw tokens tile the file, and a splice before a token counts as part of it.
    let ends = starts.iter().skip(1).map(|&(start, _)| start).chain([source.len()]);
    let spans = starts.iter().zip(ends).map(|(&(start, class), end)| {
        (end - without_leading_splices(&source[start..end]).len()..end, class)
    });
    let is_blank = |span: &Range<usize>| {
        source[span.clone()].iter().all(|byte| b" \t\n\x0B\x0C\r".contains(byte))
    };
    spans.filter(|(span, class)| *class != "comment" && !is_blank(span)).collect()
}

fn without_leading_splices(mut text: &[u8]) -> &[u8] {
    while let [b'\\', rest @ ..] = text {
        let blanks = rest.iter().take_while(|byte| b" \t".contains(byte)).count();
        match &rest[blanks..] {
            [b'\r', b'\n', after @ ..] | [b'\n' | b'\r', after @ ..] => text = after,
            _ => break,
        }
    }
    text
}

/// The raw lexer knows no directives, so it splits the `<stdio.h>` of an `#include`.
pub fn join_header_names(
    raw: Vec<(Range<usize>, &'static str)>,
    source: &[u8],
) -> Vec<(Range<usize>, &'static str)> {
    let text = |index: usize| &source[raw[index].0.clone()];
    let mut joined = Vec::new();
    let mut index = 0;
    while index < raw.len() {
        let opens_name = index >= 2
            && text(index) == b"<"
            && matches!(text(index - 1), b"include" | b"include_next" | b"import")
            && text(index - 2) == b"#";
        if opens_name {
            let last = (index..raw.len()).find(|&last| text(last) == b">").unwrap();
            joined.push((raw[index].0.start..raw[last].0.end, "string"));
            index = last;
        } else {
            joined.push(raw[index].clone());
        }
        index += 1;
    }
    joined
}

/// What clang's front end writes to standard error for this source.
fn clang(options: &[&str], source: &[u8]) -> String {
    let mut child = Command::new("clang")
        .arg("-cc1")
        .args(options)
        .stdin(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .expect("clang 14 or later is on PATH");
    // Clang reads all of its input before it writes, so the two pipes cannot block each other.
    child.stdin.take().unwrap().write_all(source).unwrap();
    String::from_utf8_lossy(&child.wait_with_output().unwrap().stderr).into_owned()
}
