//! `rust` against the compiler's own lexer.

use std::fs;

use ra_ap_rustc_lexer::{FrontmatterAllowed, LiteralKind, TokenKind, strip_shebang, tokenize};
use tablex::languages::rust::{self, Kind};

use crate::corpus;
use crate::tally::Tally;

#[test]
fn the_sources_of_our_dependencies_agree_with_rustc() {
    let mut tally = Tally::default();
    for (_, folder) in corpus::packages("../../Cargo.toml") {
        for path in corpus::files(&folder, usize::MAX, &["rs"]) {
            let source = fs::read_to_string(&path).unwrap();
            // The compiler drops a byte-order mark before it lexes.
            let source = source.trim_start_matches('\u{FEFF}');
            tally.compare(path.display(), &ours(source), &theirs(source));
        }
    }
    tally.finish("rust, dependencies", 1_000_000);
}

/// A token's offset, kind and text. The compiler's lexer gives punctuation one character at a time,
/// so that has no kind here.
type Row<'s> = (usize, Option<Kind>, &'s str);

fn ours(source: &str) -> Vec<Row<'_>> {
    let mut rows = Vec::new();
    for token in rust::LANGUAGE.with_trivia().lexer(source) {
        let (start, text) = (token.span().start, token.text());
        if !token.diagnostics().is_empty() {
            rows.push((start, Some(Kind::Unknown), text));
        } else if token.category() == "keyword" || token.kind() == Kind::Underscore {
            rows.push((start, Some(Kind::Identifier), text));
        } else if matches!(token.category(), "operator" | "delimiter") {
            rows.extend((0..text.len()).map(|at| (start + at, None, &text[at..=at])));
        } else {
            rows.push((start, Some(token.kind()), text));
        }
    }
    rows
}

fn theirs(source: &str) -> Vec<Row<'_>> {
    let mut rows = Vec::new();
    let mut start = strip_shebang(source).unwrap_or(0);
    if start > 0 {
        rows.push((0, Some(Kind::Shebang), &source[..start]));
    }
    while let Some(token) = tokenize(&source[start..], FrontmatterAllowed::No).next() {
        // Before edition 2024, `##` and `#"` begin with a plain `#`.
        let length = match token.kind {
            TokenKind::GuardedStrPrefix => 1,
            _ => token.len as usize,
        };
        rows.push((start, our_kind(token.kind), &source[start..start + length]));
        start += length;
    }
    rows
}

fn our_kind(kind: TokenKind) -> Option<Kind> {
    use TokenKind::*;
    Some(match kind {
        Whitespace => Kind::Space,
        LineComment { doc_style } | BlockComment { doc_style, .. } => match doc_style {
            Some(_) => Kind::DocComment,
            None => Kind::Comment,
        },
        Ident | RawIdent | UnknownPrefix => Kind::Identifier,
        Lifetime { .. } | RawLifetime | UnknownPrefixLifetime => Kind::Lifetime,
        Literal { kind, .. } => match kind {
            LiteralKind::Int { .. } => Kind::Integer,
            LiteralKind::Float { .. } => Kind::Float,
            LiteralKind::Char { .. } => Kind::Character,
            LiteralKind::Byte { .. } => Kind::Byte,
            LiteralKind::Str { .. } => Kind::String,
            LiteralKind::ByteStr { .. } => Kind::ByteString,
            LiteralKind::CStr { .. } => Kind::CString,
            LiteralKind::RawStr { .. } => Kind::RawString,
            LiteralKind::RawByteStr { .. } => Kind::RawByteString,
            LiteralKind::RawCStr { .. } => Kind::RawCString,
        },
        Unknown | InvalidIdent => Kind::Unknown,
        _ => return None,
    })
}
