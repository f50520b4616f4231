//! The lexer of the `toml` crate. It does less than ours: it does not tell keys, numbers and dates apart,
//! nor check a string's characters. The two are compared by the spans of their strings and line ends.

use crate::lexers::toml;
use common::contestant::{Contestant, Named};
use peers::{Text, Token};
use std::ops::Range;
use tablex::Tokens;
use toml_parser::Source;
use toml_parser::lexer::TokenKind;

pub fn contestants() -> Vec<Contestant> {
    let tablex = Contestant::new(
        "tablex",
        Tokens::new(),
        |text, tokens| toml::tokenize_into(text.as_str(), tokens),
        |text, tokens| strings_and_line_ends(text, tokens.iter().map(|token| token.span())),
    );
    let rival = Contestant::new("toml_parser", Vec::new(), scan, |text, tokens| {
        strings_and_line_ends(text, tokens.iter().map(Token::span))
    });
    vec![tablex, rival]
}

fn scan(text: &mut Text, tokens: &mut Vec<Token<TokenKind>>) {
    tokens.clear();
    for token in Source::new(text.as_str()).lex() {
        if !matches!(token.kind(), TokenKind::Whitespace | TokenKind::Comment | TokenKind::Eof) {
            tokens.push(Token::new(token.kind(), token.span().start()..token.span().end()));
        }
    }
}

fn strings_and_line_ends(text: &Text, spans: impl Iterator<Item = Range<usize>>) -> Vec<Named> {
    let classed = spans.filter_map(|span| match text.as_bytes()[span.start] {
        b'"' | b'\'' => Some(Token::new("string", span)),
        b'\r' | b'\n' => Some(Token::new("line end", span)),
        _ => None,
    });
    classed.collect()
}
