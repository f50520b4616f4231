//! The JSON that `json` and `jsonl` share: strings, and a token's members.

use super::{Append, NamedPart, Row};
use crate::Value;
use crate::runtime::is_hidden;

/// The members of a token's object, without its braces.
#[inline]
pub fn token_members(row: &Row<'_>, out: &mut Vec<u8>) {
    out.text("\"number\":").number(row.number);
    out.text(",\"value\":");
    source_text(row.text, out);
    // The spec language allows only letters, digits and `_` in these two names.
    out.text(",\"type\":\"").text(row.category);
    out.text("\",\"line\":").number(row.line);
    out.text(",\"valid\":").flag(row.valid);
    out.text(",\"kind\":\"").text(row.kind);
    out.text("\",\"code\":").number(row.code);
    out.text(",\"column\":").number(row.column);
    out.text(",\"start\":").number(row.span.start);
    out.text(",\"end\":").number(row.span.end);
    if let Some(value) = &row.attribute {
        attribute(value, out.text(",\"attribute\":"));
    }
    if let Some(found) = &row.parts {
        parts(found, out.text(",\"parts\":"));
    }
}

fn parts(parts: &[NamedPart<'_>], out: &mut Vec<u8>) {
    out.text("{");
    for (index, (name, part)) in parts.iter().enumerate() {
        string(name, out.text(comma(index > 0)));
        source_text(part.text(), out.text(":{\"value\":"));
        out.text(",\"start\":").number(part.span().start);
        out.text(",\"end\":").number(part.span().end).text("}");
    }
    out.text("}");
}

pub fn comma(needed: bool) -> &'static str {
    if needed { "," } else { "" }
}

/// A member's value. JSON has no string for text that is not UTF-8, so that gets a second member,
/// `bytes`, which loses nothing.
#[inline]
pub fn source_text(text: &[u8], out: &mut Vec<u8>) {
    let is_plain = |&byte: &u8| matches!(byte, b' '..=b'~') && byte != b'"' && byte != b'\\';
    if text.iter().all(is_plain) {
        out.push(b'"');
        out.extend_from_slice(text);
        out.push(b'"');
    } else if let Ok(text) = str::from_utf8(text) {
        string(text, out);
    } else {
        string(&String::from_utf8_lossy(text), out);
        out.text(",\"bytes\":\"").hexadecimal(text).text("\"");
    }
}

/// A JSON string. It also escapes what JSON allows raw but a terminal obeys, such as U+009B.
pub fn string(text: &str, out: &mut Vec<u8>) {
    let json = serde_json::to_string(text).expect("every string has a JSON form");
    let mut written = 0;
    for (at, character) in json.char_indices().filter(|&(_, c)| is_hidden(c)) {
        out.text(&json[written..at]);
        out.text(&format!("\\u{:04x}", u32::from(character)));
        written = at + character.len_utf8();
    }
    out.text(&json[written..]);
}

fn attribute(value: &Value, out: &mut Vec<u8>) {
    match value {
        // JSON has no such numbers.
        Value::Float(float) if !float.is_finite() => string(&float.to_string(), out),
        Value::Integer(_) | Value::Unsigned(_) | Value::Float(_) => drop(out.attribute(value)),
        Value::Character(character) => string(character.encode_utf8(&mut [0; 4]), out),
        Value::String(text) => string(text, out),
        Value::Bytes(bytes) => serde_json::to_writer(out, bytes).expect("a Vec takes any write"),
    }
}
