//! `json` against `serde_json`: with a small parser on top, the two must accept the same texts and
//! decode the same values.

use std::collections::VecDeque;

use serde_json::{Map, Value as Json};
use tablex::languages::json::{self, Kind};
use tablex::{Value, ValueError};

use crate::corpus;
use crate::tally::Tally;

#[test]
fn numbers_agree_with_serde_json() {
    let pieces = ["0", "1", "9", "307", "12345678901234567", "-", "+", ".", "e", "E", "x", " "];
    compare("numbers", corpus::texts(&pieces, 6).map(String::into_bytes));
}

#[test]
fn strings_agree_with_serde_json() {
    let pieces = [
        "a", "é", "😀", "\\", "\\\\", "\\\"", "\"", "/", "\\b", "\\f", "\\n", "\\r", "\\t", "\\u",
        "\\U", "00", "e9", "\\u20AC", "\\ud83d", "\\uDE00", "\t", "\n", "\0", "\x7F", "'",
    ];
    compare("strings", corpus::texts(&pieces, 5).map(|text| format!("\"{text}\"").into_bytes()));
}

#[test]
fn documents_agree_with_serde_json() {
    let pieces = [
        "[",
        "]",
        "[]",
        "{",
        "}",
        "{\"k\":1}",
        ",",
        ":",
        "\"k\"",
        "1",
        "-2.5",
        "true",
        "false",
        "null",
        "True",
        "nul",
        " ",
        "\t",
        "\r\n",
        "\x0C",
        "\u{A0}",
        "//",
    ];
    compare("documents", corpus::texts(&pieces, 5).map(|text| format!("[{text}]").into_bytes()));
}

#[test]
fn damaged_documents_agree_with_serde_json() {
    let document =
        r#"{"name": "größe \u00e9\ud83d\ude00 €😀", "list": [0, -10.25e+3, true, null, {}]}"#;
    let mut random = fastrand::Rng::with_seed(1);
    let damaged = std::iter::repeat_with(|| {
        let mut bytes = document.as_bytes().to_vec();
        for _ in 0..random.usize(1..=2) {
            bytes[random.usize(..document.len())] = random.u8(..);
        }
        bytes
    });
    compare("damaged documents", damaged);
}

fn compare(title: &str, texts: impl Iterator<Item = Vec<u8>>) {
    const TEXTS: usize = 200_000;
    let mut tally = Tally::default();
    let mut accepted = 0;
    for text in texts.take(TEXTS) {
        let theirs = serde_json::from_slice(&text).ok();
        accepted += usize::from(theirs.is_some());
        tally.compare(text.escape_ascii(), &[parse(&text)], &[theirs]);
    }
    assert!((TEXTS / 100..TEXTS * 99 / 100).contains(&accepted), "{accepted} texts are valid");
    tally.finish(&format!("json, {title} ({accepted} valid)"), TEXTS);
}

type Queue = VecDeque<(Kind, Option<Json>)>;

fn parse(text: &[u8]) -> Option<Json> {
    let mut queue = Queue::new();
    for token in json::lexer(text) {
        let value = match token.value() {
            // We report an integer past 128 bits, where serde_json rounds it.
            Some(Err(ValueError::IntegerOverflow)) => {
                let digits = str::from_utf8(token.text()).unwrap();
                assert!(digits.parse::<i128>().is_err());
                Some(Value::Float(digits.parse().ok().filter(|it: &f64| it.is_finite())?))
            }
            other => other.transpose().ok()?,
        };
        let scalar = match value {
            // serde_json keeps the sign of `-0`, and what passes 64 bits, by making it a float.
            Some(Value::Integer(0)) if token.text() == b"-0" => Some(Json::from(-0.0)),
            Some(Value::Integer(integer)) => Some(
                serde_json::Number::from_i128(integer)
                    .map_or(Json::from(integer as f64), Json::from),
            ),
            Some(Value::Float(float)) => Some(Json::from(float)),
            Some(Value::String(string)) => Some(Json::from(string)),
            Some(other) => panic!("{other:?} is no JSON value"),
            None => None,
        };
        queue.push_back((token.kind(), scalar));
    }
    value(&mut queue).filter(|_| queue.is_empty())
}

fn value(queue: &mut Queue) -> Option<Json> {
    match queue.pop_front()? {
        (Kind::Null, _) => Some(Json::Null),
        (Kind::True, _) => Some(Json::Bool(true)),
        (Kind::False, _) => Some(Json::Bool(false)),
        (Kind::LeftBracket, _) => list(queue, Kind::RightBracket, value).map(Json::Array),
        (Kind::LeftBrace, _) => list(queue, Kind::RightBrace, member)
            .map(|members| Json::Object(Map::from_iter(members))),
        (_, scalar) => scalar,
    }
}

fn member(queue: &mut Queue) -> Option<(String, Json)> {
    let name = value(queue)?.as_str()?.to_owned();
    eat(queue, Kind::Colon).then_some(())?;
    Some((name, value(queue)?))
}

fn list<T>(queue: &mut Queue, closer: Kind, item: fn(&mut Queue) -> Option<T>) -> Option<Vec<T>> {
    let mut items = Vec::new();
    while !eat(queue, closer) {
        if !items.is_empty() && !eat(queue, Kind::Comma) {
            return None;
        }
        items.push(item(queue)?);
    }
    Some(items)
}

fn eat(queue: &mut Queue, kind: Kind) -> bool {
    queue.front().is_some_and(|token| token.0 == kind) && queue.pop_front().is_some()
}
