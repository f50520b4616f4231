//! ruff's lexer. It keeps its spans private, so it stores only kinds, and the two are compared by the
//! class of each token. ruff also lexes the inside of an f-string, which for us is one token.

use common::contestant::{Contestant, Named};
use peers::{Text, Token};
use ruff_python_ast::token::TokenKind;
use ruff_python_parser::{Mode, lexer};
use tablex::Tokens;
use tablex::languages::python::{self, Kind};

pub fn contestants() -> Vec<Contestant> {
    let tablex = Contestant::new(
        "tablex",
        Tokens::new(),
        |text, tokens| python::tokenize_into(text.as_str(), tokens),
        |_, tokens| tokens.iter().map(|token| Token::new(our_class(token.kind()), 0..0)).collect(),
    );
    vec![tablex, Contestant::new("ruff", Vec::new(), scan, |_, kinds| their_classes(kinds))]
}

fn scan(text: &mut Text, kinds: &mut Vec<TokenKind>) {
    kinds.clear();
    let mut lexer = lexer::lex(text.as_str(), Mode::Module);
    loop {
        match lexer.next_token() {
            TokenKind::EndOfFile => return,
            TokenKind::Comment | TokenKind::NonLogicalNewline => {}
            kind => kinds.push(kind),
        }
    }
}

fn our_class(kind: Kind) -> &'static str {
    match kind {
        Kind::Newline | Kind::Indent | Kind::Dedent => kind.name(),
        Kind::Integer | Kind::Float | Kind::Imaginary => "number",
        Kind::String | Kind::Bytes | Kind::FormatString => "string",
        _ => match kind.category() {
            "identifier" | "keyword" => "word",
            "operator" | "delimiter" => "mark",
            other => other,
        },
    }
}

fn their_classes(kinds: &[TokenKind]) -> Vec<Named> {
    let mut open_strings = 0;
    let classes = kinds.iter().filter_map(|&kind| {
        open_strings += i32::from(kind == TokenKind::FStringStart);
        open_strings -= i32::from(kind == TokenKind::FStringEnd);
        Some(match kind {
            _ if open_strings > 0 => return None,
            TokenKind::Newline => "Newline",
            TokenKind::Indent => "Indent",
            TokenKind::Dedent => "Dedent",
            TokenKind::Int | TokenKind::Float | TokenKind::Complex => "number",
            TokenKind::String | TokenKind::FStringEnd => "string",
            TokenKind::Unknown => "error",
            _ if kind == TokenKind::Name || kind.is_keyword() => "word",
            _ => "mark",
        })
    });
    classes.map(|class| Token::new(class, 0..0)).collect()
}
