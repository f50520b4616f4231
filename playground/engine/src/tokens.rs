//! The tokens of the text. A megabyte is lexed in milliseconds, so each question lexes it again, and
//! only what is on the screen goes to the page.

use std::ops::Range;

use serde_json::{Value, json};
use tablex::__private::any_language;
use tablex::inspect::escape::{clipped, visible};
use tablex::inspect::explain::story::{Event, Story};
use tablex::inspect::explain::tell_next;
use tablex::inspect::{Compiled, wording};
use tablex::{AnyKind, Diagnostic, Lexer, LineIndex, Severity, Token, Unit};

use crate::offsets::Text;

/// An editor slows down with more marks than these.
const MOST_DIAGNOSTICS: usize = 500;
const MOST_COLOURS: usize = 20_000;
/// Of the chosen token's text, and likewise of its value and of each note.
const MOST_CHARACTERS: usize = 10_000;

/// With the skipped tokens, and over bytes, as the command lexes.
pub fn lexer<'a>(spec: &'a Compiled, text: &'a Text) -> Lexer<'a, AnyKind<'a>, [u8]> {
    any_language(&spec.table).with_trivia().lexer(text.bytes())
}

pub fn summary(spec: &Compiled, text: &Text) -> Value {
    let (mut all, mut kept, mut errors, mut warnings) = (0, 0, 0, 0);
    let (lines, mut diagnostics) = (LineIndex::new(text.bytes()), Vec::new());
    let mut note = |Diagnostic { severity, span, message, .. }| {
        *if severity == Severity::Error { &mut errors } else { &mut warnings } += 1;
        if diagnostics.len() < MOST_DIAGNOSTICS {
            diagnostics.push(json!({
                "severity": wording::severity_name(severity),
                "position": position(&lines, span.start),
                "range": text.range(span),
                "message": message,
            }));
        }
    };
    let mut lexer = lexer(spec, text);
    for token in lexer.by_ref() {
        all += 1;
        kept += usize::from(!token.is_trivia());
        token.diagnostics().into_iter().for_each(&mut note);
    }
    lexer.unclosed().into_iter().for_each(note);
    json!({ "all": all, "kept": kept, "errors": errors, "warnings": warnings, "diagnostics": diagnostics })
}

/// The tokens that overlap some ranges of units, which are in order.
pub fn colours(spec: &Compiled, text: &Text, ranges: impl Iterator<Item = Range<usize>>) -> Value {
    let ranges =
        Vec::from_iter(ranges.map(|it| text.byte_offset(it.start)..text.byte_offset(it.end)));
    let end = ranges.last().map_or(0, |last| last.end);
    let tokens = lexer(spec, text).take_while(|token| token.span().start < end).filter(|token| {
        ranges.iter().any(|range| range.start < token.span().end && token.span().start < range.end)
    });
    let inked = tokens
        .filter(|token| !token.text().iter().all(u8::is_ascii_whitespace) || token.is_error());
    inked.take(MOST_COLOURS).map(|token| look(&token, text)).collect()
}

pub fn rows(spec: &Compiled, text: &Text, first: usize, count: usize, with_skipped: bool) -> Value {
    let lines = LineIndex::new(text.bytes());
    let tokens = lexer(spec, text).enumerate().filter(|(_, it)| with_skipped || !it.is_trivia());
    let row = |(index, token): (usize, Token<'_, AnyKind<'_>, [u8]>)| {
        let mut row = look(&token, text);
        row["token"] = index.into();
        row["position"] = position(&lines, token.span().start).into();
        row["text"] = clipped(token.text()).into();
        row["value"] = clipped(value(&token).as_bytes()).into();
        row
    };
    tokens.skip(first).take(count).map(row).collect()
}

/// All about one token: its whole text and value, its messages, and why it won.
pub fn details(spec: &Compiled, text: &Text, index: usize) -> Value {
    let (mut lexer, mut story) = (lexer(spec, text), Story::new(spec, text.bytes()));
    lexer.by_ref().take(index).for_each(drop);
    let Some(token) = tell_next(&mut story, &mut lexer) else { return Value::Null };
    lexer.by_ref().for_each(drop);
    let unclosed = lexer.unclosed().filter(|it| token.span().contains(&it.span.start));
    let message = |it: Diagnostic| json!({ "severity": wording::severity_name(it.severity), "message": it.message });
    let messages = token.diagnostics().into_iter().chain(unclosed);
    let is_reason = |event: &&Event<'_>| matches!(event, Event::Remark(_) | Event::Modes(_));
    let reasons = story.events.iter().filter(is_reason).flat_map(|event| story.words(event));

    let mut details = look(&token, text);
    details["text"] = bounded(&visible(token.text())).into();
    details["value"] = bounded(&value(&token)).into();
    details["messages"] = messages.take(MOST_DIAGNOSTICS).map(message).collect();
    details["reasons"] = reasons.map(|reason| bounded(&reason)).collect();
    details
}

/// The index of the token in which a selection begins. At a caret it is the one after it, unless that is
/// skipped and the one before it is not, or an error with no text lies there.
pub fn locate(spec: &Compiled, text: &Text, selection: Range<usize>) -> usize {
    let offset = text.byte_offset(selection.start);
    let tokens = lexer(spec, text).enumerate().take_while(|(_, it)| it.span().start <= offset);
    let reach = offset + usize::from(!selection.is_empty());
    let touching = tokens.filter(|(_, token)| token.span().end >= reach);
    let best = touching.max_by_key(|(_, token)| {
        let is_empty = token.span().is_empty();
        (is_empty && token.is_error(), !token.is_trivia(), !is_empty)
    });
    best.map_or(0, |(index, _)| index)
}

fn position(lines: &LineIndex<'_>, offset: usize) -> Option<String> {
    lines.position(offset, Unit::Characters).map(|it| format!("{}:{}", it.line, it.column))
}

fn value(token: &Token<'_, AnyKind<'_>, [u8]>) -> String {
    match token.value() {
        Some(Ok(value)) => wording::value(&value),
        Some(Err(error)) => format!("none: {error}"),
        None => String::new(),
    }
}

fn bounded(text: &str) -> String {
    match text.char_indices().nth(MOST_CHARACTERS) {
        Some((cut, _)) => format!("{}... and {} more", &text[..cut], text[cut..].chars().count()),
        None => text.into(),
    }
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
