//! The tokens of the text. A megabyte is lexed in milliseconds, so each question lexes it again, and
//! only what is on the screen goes to the page.

use std::ops::Range;

use serde_json::{Value, json};
use tablex::__private::any_language;
use tablex::inspect::escape::clipped;
use tablex::inspect::{Compiled, wording};
use tablex::{AnyKind, Diagnostic, Lexer, LineIndex, Severity, Token, Unit};

use crate::offsets::Text;

/// An editor slows down with more marks than these.
const MOST_DIAGNOSTICS: usize = 500;
const MOST_COLOURS: usize = 20_000;

/// With the skipped tokens, and over bytes, as the command lexes.
pub fn lexer<'a>(spec: &'a Compiled, text: &'a Text) -> Lexer<'a, AnyKind<'a>, [u8]> {
    any_language(&spec.table).with_trivia().lexer(text.bytes())
}

pub fn summary(spec: &Compiled, text: &Text) -> Value {
    let (mut all, mut kept, mut errors, mut diagnostics) = (0, 0, 0, Vec::new());
    let mut note = |Diagnostic { severity, span, message, .. }| {
        errors += usize::from(severity == Severity::Error);
        if diagnostics.len() < MOST_DIAGNOSTICS {
            let (severity, range) = (wording::severity_name(severity), text.range(span));
            diagnostics.push(json!({ "severity": severity, "range": range, "message": message }));
        }
    };
    let mut lexer = lexer(spec, text);
    for token in lexer.by_ref() {
        all += 1;
        kept += usize::from(!token.is_trivia());
        token.diagnostics().into_iter().for_each(&mut note);
    }
    lexer.unclosed().into_iter().for_each(note);
    json!({ "all": all, "kept": kept, "errors": errors, "diagnostics": diagnostics })
}

/// The tokens that overlap some ranges of units, which are in order.
pub fn colours(spec: &Compiled, text: &Text, ranges: impl Iterator<Item = Range<usize>>) -> Value {
    let ranges =
        Vec::from_iter(ranges.map(|it| text.byte_offset(it.start)..text.byte_offset(it.end)));
    let end = ranges.last().map_or(0, |last| last.end);
    let tokens = lexer(spec, text).take_while(|token| token.span().start < end).filter(|token| {
        ranges.iter().any(|range| range.start < token.span().end && token.span().start < range.end)
    });
    let visible = tokens
        .filter(|token| !token.text().iter().all(u8::is_ascii_whitespace) || token.is_error());
    visible.take(MOST_COLOURS).map(|token| look(&token, text)).collect()
}

pub fn rows(spec: &Compiled, text: &Text, first: usize, count: usize, with_skipped: bool) -> Value {
    let lines = LineIndex::new(text.bytes());
    let tokens = lexer(spec, text).enumerate().filter(|(_, it)| with_skipped || !it.is_trivia());
    let row = |(index, token): (usize, Token<'_, AnyKind<'_>, [u8]>)| {
        let position = lines.position(token.span().start, Unit::Characters);
        let mut row = look(&token, text);
        row["token"] = index.into();
        row["position"] = position.map(|it| format!("{}:{}", it.line, it.column)).into();
        row["text"] = clipped(token.text()).into();
        row["value"] = match token.value() {
            Some(Ok(value)) => clipped(wording::value(&value).as_bytes()).into(),
            Some(Err(error)) => format!("none: {error}").into(),
            None => "".into(),
        };
        row
    };
    tokens.skip(first).take(count).map(row).collect()
}

/// The index of the token at a caret: the one after it, unless that is skipped and the one before it is not.
pub fn locate(spec: &Compiled, text: &Text, units: usize) -> usize {
    let offset = text.byte_offset(units);
    let tokens = lexer(spec, text).enumerate().take_while(|(_, it)| it.span().start <= offset);
    let touching = tokens.filter(|(_, token)| token.span().end >= offset);
    let best = touching.max_by_key(|(_, token)| (!token.is_trivia(), !token.span().is_empty()));
    best.map_or(0, |(index, _)| index)
}

/// What the page needs to colour a token.
fn look(token: &Token<'_, AnyKind<'_>, [u8]>, text: &Text) -> Value {
    json!({
        "range": text.range(token.span()),
        "kind": token.name(),
        "code": token.code(),
        "category": token.category(),
        "isError": token.is_error(),
        "isSkipped": token.is_trivia(),
    })
}
