//! rustc's own lexer.

use crate::Token;
use ra_ap_rustc_lexer::{FrontmatterAllowed, tokenize};

pub use ra_ap_rustc_lexer::TokenKind;

pub fn scan(text: &str, tokens: &mut Vec<Token<TokenKind>>) {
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
