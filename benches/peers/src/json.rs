//! RFC 8259 in logos.

use crate::Token;
use logos::Logos;
use strum::VariantNames;

/// The name of each kind, by its number.
pub const NAMES: &[&str] = Kind::VARIANTS;

#[derive(Clone, Copy, Logos, VariantNames)]
#[logos(utf8 = false)]
#[logos(skip r"[ \t\r\n]+")]
#[rustfmt::skip]
enum Kind {
    #[token("{")] LeftBrace,
    #[token("}")] RightBrace,
    #[token("[")] LeftBracket,
    #[token("]")] RightBracket,
    #[token(":")] Colon,
    #[token(",")] Comma,
    #[token("true")] True,
    #[token("false")] False,
    #[token("null")] Null,
    #[regex(r"-?(0|[1-9][0-9]*)")]
    Integer,
    #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+([eE][-+]?[0-9]+)?|[eE][-+]?[0-9]+)")]
    Float,
    // Bytes, not characters: a `&str` is known to be UTF-8, and logos is faster so.
    #[regex(br#""([^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#)]
    String,
    Unknown,
}

pub fn scan(text: &str, tokens: &mut Vec<Token>) {
    tokens.clear();
    let mut lexer = Kind::lexer(text.as_bytes());
    while let Some(kind) = lexer.next() {
        tokens.push(Token::new(kind.unwrap_or(Kind::Unknown) as u8, lexer.span()));
    }
}
