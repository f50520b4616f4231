//! rustc's lexer. It does less than ours: it knows no keywords, and leaves `<<=` as three tokens. The two
//! are compared as words, literals and single marks.

use common::contestant::{Contestant, Named, named};
use peers::{Text, Token};
use ra_ap_rustc_lexer::{FrontmatterAllowed, TokenKind, tokenize};
use tablex::{Tokens, languages};

pub fn contestants() -> Vec<Contestant> {
    let rustc = Contestant::new(
        "rustc_lexer",
        Vec::new(),
        |text, tokens| scan(text.as_str(), tokens),
        |_, tokens| {
            named(tokens, |kind| match kind {
                TokenKind::Ident | TokenKind::RawIdent => "word",
                TokenKind::Lifetime { .. } | TokenKind::RawLifetime => "word",
                TokenKind::Literal { .. } => "literal",
                _ => "mark",
            })
        },
    );
    let tablex = Contestant::new(
        "tablex",
        Tokens::new(),
        |text, tokens| languages::rust::tokenize_into(text.as_str(), tokens),
        as_rustc_sees_them,
    );
    vec![tablex, rustc]
}

fn scan(text: &str, tokens: &mut Vec<Token<TokenKind>>) {
    tokens.clear();
    let mut start = 0;
    for token in tokenize(text, FrontmatterAllowed::No) {
        let end = start + token.len as usize;
        match token.kind {
            TokenKind::Whitespace
            | TokenKind::LineComment { .. }
            | TokenKind::BlockComment { .. } => {}
            kind => tokens.push(Token::new(kind, start..end)),
        }
        start = end;
    }
}

fn as_rustc_sees_them(text: &Text, tokens: &Tokens<languages::rust::Kind>) -> Vec<Named> {
    let mut coarse = Vec::new();
    for token in tokens.iter() {
        let span = token.span();
        match token.category() {
            _ if &text.as_str()[span.clone()] == "_" => coarse.push(Token::new("word", span)),
            "identifier" | "keyword" => coarse.push(Token::new("word", span)),
            "constant" | "string" => coarse.push(Token::new("literal", span)),
            "operator" | "delimiter" => {
                coarse.extend(span.map(|at| Token::new("mark", at..at + 1)))
            }
            _ => coarse.push(Token::new(token.kind().name(), span)),
        }
    }
    coarse
}
