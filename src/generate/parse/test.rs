//! A `test` statement: an input and what it should give. Tests are no part of the grammar.

#![cfg_attr(not(feature = "inspect"), allow(dead_code))] // Only `inspect` runs them.

use super::STATEMENTS;
use super::ast::Word;
use super::reader::Reader;
use crate::generate::problem::{Fallible, Problem};
use crate::generate::source::Span;

pub struct Test {
    /// From the word `test` through the semicolon.
    pub span: Span,
    pub mode: Option<Word>,
    pub input: Vec<u8>,
    pub input_span: Span,
    /// The `=>`. A test that has none waits for `tablex test --update`.
    pub arrow: Option<Span>,
    pub tokens: Vec<Token>,
    pub diagnostics: Vec<Diagnostic>,
}

pub struct Token {
    pub span: Span,
    pub is_skipped: bool,
    pub kind: Word,
    pub text: Vec<u8>,
    pub value: Option<Value>,
}

pub enum Value {
    /// As written, since only the token's rule says which type of number it is.
    Number(String),
    Character(char),
    Text(Vec<u8>),
    /// Why the token has no value.
    Error(String),
}

pub struct Diagnostic {
    /// With the `|` before it.
    pub span: Span,
    pub is_error: bool,
    pub text: Vec<u8>,
    pub message: Option<String>,
}

/// test = "test" ("in" name)? string ("=>" token* diagnostic*)? ";"
pub fn parse(reader: &mut Reader<'_>, first: Span) -> Fallible<Test> {
    let (mut mode, mut arrow, mut tokens, mut diagnostics) = (None, None, Vec::new(), Vec::new());
    if reader.peek_name() == "in" {
        reader.expect("in")?;
        mode = Some(reader.name("the name of a mode")?);
    }
    let (input, input_span) = reader.bytes()?;
    if !at_end(reader) {
        arrow = Some(reader.ahead(0, 2));
        reader.expect("=>").map_err(|it| it.help("a test reads `test \"a\" => Name\"a\";`"))?;
        while !at_end(reader) && !reader.at("|") {
            tokens.push(token(reader)?);
        }
        while reader.at("|") {
            diagnostics.push(diagnostic(reader)?);
        }
    }
    reader.expect(";")?;
    Ok(Test { span: reader.since(first), mode, input, input_span, arrow, tokens, diagnostics })
}

/// Whether the `;` is next, or is missing: `include "a"` must not pass for a token.
fn at_end(reader: &Reader<'_>) -> bool {
    let (name, rest) = (reader.peek_name(), reader.rest());
    let is_token = match name {
        "include" | "extensions" | "hint" | "test" => rest[name.len()..].starts_with('"'),
        _ => reader.after_name().at("\""),
    };
    (STATEMENTS.contains(&name) && !is_token) || reader.at(";") || rest.is_empty()
}

/// token = name string ("=" value)?, in parentheses if it is skipped
fn token(reader: &mut Reader<'_>) -> Fallible<Token> {
    let first = reader.here();
    let is_skipped = reader.eat("(");
    let kind = reader.name("a token such as `Name\"a\"`")?;
    let (text, _) = reader.bytes()?;
    let value = if reader.eat("=") { Some(value(reader)?) } else { None };
    if is_skipped {
        reader.expect(")")?;
    }
    Ok(Token { span: reader.since(first), is_skipped, kind, text, value })
}

fn value(reader: &mut Reader<'_>) -> Fallible<Value> {
    let rest = reader.rest();
    if reader.at("\"") {
        return Ok(Value::Text(reader.bytes()?.0));
    }
    if reader.at("'") {
        let (bytes, span) = reader.quoted(0, '\'', false)?;
        let character = String::from_utf8_lossy(&bytes).parse().map(Value::Character);
        return character.map_err(|_| Problem::error(span, "single quotes hold one character"));
    }
    let end = |is_end: fn(char) -> bool| rest.find(is_end).unwrap_or(rest.len());
    if reader.at("(") {
        let cause = &rest[1..end(|it| matches!(it, ')' | '\n'))];
        let is_closed = rest[1 + cause.len()..].starts_with(')');
        reader.advance(1 + cause.len() + usize::from(is_closed));
        let value = is_closed.then(|| Value::Error(cause.trim().into()));
        return value.ok_or_else(|| reader.expected("`)` on the same line"));
    }
    let number = &rest[..end(|it| !it.is_ascii_alphanumeric() && !"+-._".contains(it))];
    if number.parse::<f64>().is_err() {
        return Err(reader.expected("a value").help("values read as in 12, -1.5, 'a' and \"a\""));
    }
    reader.advance(number.len());
    Ok(Value::Number(number.into()))
}

/// diagnostic = "|" ("error" | "warning") string (":" string)?
fn diagnostic(reader: &mut Reader<'_>) -> Fallible<Diagnostic> {
    let first = reader.advance(1);
    let is_error = match reader.peek_name() {
        "error" => true,
        "warning" => false,
        _ => return Err(reader.expected("`error` or `warning`")),
    };
    reader.advance(reader.peek_name().len());
    let (text, _) = reader.bytes()?;
    let message = if reader.eat(":") { Some(reader.string(0)?.text) } else { None };
    Ok(Diagnostic { span: reader.since(first), is_error, text, message })
}
