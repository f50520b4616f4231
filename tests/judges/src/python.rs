//! `python` against `tokenize` and `ast.literal_eval`.

use std::io::{BufRead, BufReader};

use tablex::languages::python::{self, Kind};
use tablex::{LineIndex, Severity, Unit, Value};

use crate::corpus;
use crate::tally::Tally;

/// A token's line, class, text and value, as `dump_tokens.py` prints them.
type Row = (usize, String, String, Option<String>);

#[test]
fn the_standard_library_agrees_with_tokenize() {
    let mut child =
        corpus::python("dump_tokens.py").spawn().expect("Python 3.11 or later is on PATH");
    let mut tally = Tally::default();
    for line in BufReader::new(child.stdout.take().unwrap()).lines() {
        let (path, source, theirs): (String, String, Vec<Row>) =
            serde_json::from_str(&line.unwrap()).unwrap();
        tally.compare(path, &ours(&source), &theirs);
    }
    assert!(child.wait().unwrap().success());
    tally.finish("python, standard library", 500_000);
}

fn ours(source: &str) -> Vec<Row> {
    let lines = LineIndex::new(source);
    let rows = python::lexer(source).map(|token| {
        let line = match token.kind() {
            Kind::Dedent => 0,
            _ => lines.position(token.span().start, Unit::Bytes).unwrap().line,
        };
        let faulty = token.diagnostics().iter().any(|found| found.severity == Severity::Error);
        let class = if faulty { "error" } else { class(token.kind()) };
        let value = token.value().and_then(Result::ok).map(value_text);
        (line, class.to_owned(), token.text().to_owned(), value)
    });
    rows.collect()
}

fn class(kind: Kind) -> &'static str {
    match kind {
        Kind::Identifier => "name",
        Kind::Integer => "integer",
        Kind::Float => "float",
        Kind::Imaginary => "imaginary",
        Kind::String => "string",
        Kind::Bytes => "bytes",
        Kind::FormatString => "f-string",
        Kind::Newline => "newline",
        Kind::Indent => "indent",
        Kind::Dedent => "dedent",
        _ if matches!(kind.category(), "operator" | "delimiter") => "op",
        _ => kind.category(),
    }
}

fn value_text(value: Value) -> String {
    let hex = |bytes: &[u8]| bytes.iter().map(|byte| format!("{byte:02x}")).collect();
    match value {
        Value::Integer(integer) => integer.to_string(),
        Value::Float(float) => hex(&float.to_be_bytes()),
        Value::String(string) => hex(string.as_bytes()),
        Value::Bytes(bytes) => hex(&bytes),
        other => panic!("{other:?} is no Python value"),
    }
}
