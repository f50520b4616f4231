//! oxc's lexer. The two are compared by spans.

use crate::lexers::javascript::{self, Kind};
use common::contestant::{Contestant, Named};
use common::corpus::Input;
use oxc_allocator::Allocator;
use oxc_parser::config::NoTokensLexerConfig;
use oxc_parser::lexer::{self, Lexer};
use oxc_span::SourceType;
use peers::{Text, Token};
use std::ops::Range;
use tablex::Tokens;

pub fn contestants() -> Vec<Contestant> {
    let tablex = Contestant::new(
        "tablex",
        Tokens::new(),
        |text, tokens| javascript::tokenize_into(text.as_str(), tokens),
        |text, tokens| as_oxc_sees_them(text, tokens.iter().map(|token| token.span())),
    );
    let oxc = Contestant::new("oxc", (Allocator::new(), Vec::new()), scan, |_, (_, tokens)| {
        tokens.iter().map(|token| Token::new("token", token.span())).collect()
    });
    vec![tablex, oxc]
}

fn scan(text: &mut Text, (allocator, tokens): &mut (Allocator, Vec<Token<lexer::Kind>>)) {
    allocator.reset();
    tokens.clear();
    let mut lexer =
        Lexer::new_for_benchmarks(allocator, text.as_str(), SourceType::cjs(), NoTokensLexerConfig);
    let mut token = lexer.first_token();
    while token.kind() != lexer::Kind::Eof {
        tokens.push(Token { kind: token.kind(), start: token.start(), end: token.end() });
        token = lexer.next_token_for_benchmarks();
    }
}

/// oxc leaves it to its parser to join `>` with what follows.
fn as_oxc_sees_them(text: &Text, spans: impl Iterator<Item = Range<usize>>) -> Vec<Named> {
    let mut tokens = Vec::new();
    for span in spans {
        match text.as_bytes()[span.start] {
            b'>' => tokens.extend(span.map(|at| Token::new("token", at..at + 1))),
            _ => tokens.push(Token::new("token", span)),
        }
    }
    tokens
}

/// The input with a string of the same length for each regular expression and template, which oxc's lexer
/// cannot find without its parser.
pub fn without_regexes_and_templates(input: &Input) -> Input {
    let mut text = input.text().as_bytes().to_vec();
    let mut make_string = |span: Range<usize>| {
        for byte in &mut text[span.clone()] {
            if b"\"\\\r\n".contains(byte) {
                *byte = b' ';
            }
        }
        (text[span.start], text[span.end - 1]) = (b'"', b'"');
    };
    /// What is open, inside a template.
    enum Open {
        Template(usize),
        Brace,
    }
    let mut open = Vec::new();
    for token in javascript::lexer(input.text()) {
        match (token.kind(), open.last()) {
            (Kind::Regex, None) => make_string(token.span()),
            (Kind::Backtick, Some(&Open::Template(start))) => {
                open.pop();
                make_string(start..token.span().end);
            }
            (Kind::Backtick, _) => open.push(Open::Template(token.span().start)),
            (Kind::TemplateOpen | Kind::LeftBrace, Some(_)) => open.push(Open::Brace),
            (Kind::RightBrace, Some(_)) => _ = open.pop(),
            _ => {}
        }
    }
    Input::new(&input.name, str::from_utf8(&text).expect("only ASCII was replaced"))
}
