//! `rust` against the compiler's own lexer.

use std::fs;

use ra_ap_rustc_lexer::{FrontmatterAllowed, LiteralKind, TokenKind, strip_shebang, tokenize};
use rustc_literal_escaper::{Mode, check_for_errors};
use tablex::Severity;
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
            let undecoded = rust::lexer(source).find(|it| matches!(it.value(), Some(Err(_))));
            assert_eq!(undecoded, None, "{}", path.display());
        }
    }
    tally.finish("rust, dependencies", 1_000_000);
}

#[test]
fn generated_texts_are_valid_when_rustc_says_so() {
    let words = ["a", "b", "c", "r", "_", "self", "1", "'", "\"", "#", " ", "→", "\\", "\n"];
    let escapes = ["\\u{", "\\x", "\\", "}", "0", "7", "D8", "00", "10", "FF", "_", "é", "\r"];
    let starts = ["#!", "[", "a", " ", "\n", "/", "*", "!", "//", "/*", "*/"];
    let digits = ["\\u{", "D", "8", "0", "1", "F", "00", "_"];
    let literals = ["'@'", "b'@'", "\"@\"", "b\"@\"", "c\"@\"", "br\"@\""];
    let texts = (corpus::texts(&words, 6).take(100_000))
        .chain(corpus::texts(&starts, 6).take(50_000).map(|text| format!("#!{text}")))
        .chain(corpus::texts(&digits, 7).take(50_000).map(|text| format!("'\\u{{{text}}}'")))
        .chain(
            (corpus::texts(&escapes, 5).take(20_000))
                .flat_map(|text| literals.map(|literal| literal.replace('@', &text))),
        );
    let mut tally = Tally::default();
    for text in texts {
        let [ours, theirs] = [ours(&text), theirs(&text)]
            .map(|rows| rows.iter().all(|row| row.1 != Some(Kind::Unknown)).then_some(rows));
        // A suffix after a raw string is a token of our own.
        let has_raw_suffix = |row: &Row<'_>| {
            matches!(row.1, Some(Kind::RawString | Kind::RawByteString | Kind::RawCString))
                && !row.2.ends_with(['"', '#'])
        };
        if !self::theirs(&text).iter().any(has_raw_suffix) {
            tally.compare(format!("{text:?}"), &[ours], &[theirs]);
        }
    }
    tally.finish("rust, generated texts", 300_000);
}

/// A token's offset, kind and text. The compiler's lexer gives punctuation one character at a time,
/// so that has no kind here.
type Row<'s> = (usize, Option<Kind>, &'s str);

fn ours(source: &str) -> Vec<Row<'_>> {
    let mut rows = Vec::new();
    for token in rust::LANGUAGE.with_trivia().lexer(source) {
        let (start, text) = (token.span().start, token.text());
        if token.diagnostics().iter().any(|found| found.severity == Severity::Error) {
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
        let text = &source[start..start + length];
        let kind =
            if is_valid(token.kind, text) { our_kind(token.kind) } else { Some(Kind::Unknown) };
        rows.push((start, kind, text));
        start += length;
    }
    rows
}

/// The compiler's lexer never fails: it leaves these checks to the stage after it.
fn is_valid(kind: TokenKind, text: &str) -> bool {
    use {LiteralKind::*, TokenKind::*};
    let (mode, quote) = match kind {
        Unknown | InvalidIdent | UnknownPrefix | UnknownPrefixLifetime => return false,
        BlockComment { terminated, .. } => return terminated,
        Lifetime { starts_with_number } => return !starts_with_number,
        RawIdent | RawLifetime => {
            let (_, name) = text.split_once('#').unwrap();
            return !["_", "crate", "self", "Self", "super"].contains(&name);
        }
        Literal { kind, .. } => match kind {
            Int { empty_int: is_bad, .. } | Float { empty_exponent: is_bad, .. } => return !is_bad,
            Char { terminated: true } => (Mode::Char, '\''),
            Byte { terminated: true } => (Mode::Byte, '\''),
            Str { terminated: true } => (Mode::Str, '"'),
            ByteStr { terminated: true } => (Mode::ByteStr, '"'),
            CStr { terminated: true } => (Mode::CStr, '"'),
            RawStr { n_hashes: Some(_) } => (Mode::RawStr, '"'),
            RawByteStr { n_hashes: Some(_) } => (Mode::RawByteStr, '"'),
            RawCStr { n_hashes: Some(_) } => (Mode::RawCStr, '"'),
            _ => return false,
        },
        _ => return true,
    };
    let content = &text[text.find(quote).unwrap() + 1..text.rfind(quote).unwrap()];
    let mut is_valid = true;
    // The compiler turns CRLF into LF when it reads a file.
    check_for_errors(&content.replace("\r\n", "\n"), mode, |_, error| {
        is_valid &= !error.is_fatal()
    });
    is_valid
}

fn our_kind(kind: TokenKind) -> Option<Kind> {
    use TokenKind::*;
    Some(match kind {
        Whitespace => Kind::Space,
        LineComment { doc_style } | BlockComment { doc_style, .. } => match doc_style {
            Some(_) => Kind::DocComment,
            None => Kind::Comment,
        },
        Ident | RawIdent => Kind::Identifier,
        Lifetime { .. } | RawLifetime => Kind::Lifetime,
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
        _ => return None,
    })
}
