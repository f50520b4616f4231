//! `python314` against the tokens of ruff's lexer, and the text of f-strings against its parser's.

use std::collections::HashMap;

use ruff_python_ast::InterpolatedStringElement;
use ruff_python_ast::token::TokenKind;
use ruff_python_ast::visitor::{Visitor, walk_interpolated_string_element};
use ruff_python_parser::{Mode, ParseErrorType, ParseOptions, parse_unchecked};
use ruff_text_size::Ranged;

use crate::corpus;
use crate::trial::{self, Row, Trial, Verdict};

#[test]
fn python314_agrees_with_ruff() {
    let pieces = corpus::pieces(
        r#"f" rf" t' f''' F""" " ' ''' """ { } {{ }} {a} {a: {a!r} {a=} ( ) : := ! a \ \n \N{BULLET} \x # ␊ ␣ 1 é"#,
    );
    // The standard library, with pip's wheel aside, and then mypy and what it needs.
    let folders =
        [corpus::installed("samples").join("lib/python3.14"), corpus::installed("python")];
    Trial {
        language: "python314",
        judge: &mut judge,
        // Where a line's structure begins and ends is a matter of taste.
        adapt: |row| Some(if row.class == "other" { Row::new(0..0, "other", None) } else { row }),
        is_excused: |_| false,
        pieces: &pieces,
        frame: ["f\"", "\"\n"],
    }
    .run(&corpus::all_files(folders, &["py"]));
}

fn judge(text: &str) -> Verdict {
    let parsed = parse_unchecked(text, ParseOptions::from(Mode::Module));
    if let Some(first) = parsed.errors().first() {
        let is_lexical = matches!(first.error, ParseErrorType::Lexical(_));
        return if is_lexical { Verdict::Invalid } else { Verdict::Unsure };
    }
    let mut texts = Texts::default();
    texts.visit_body(&parsed.syntax().as_module().unwrap().body);
    let rows = parsed.tokens().iter().filter_map(|token| {
        let span = token.start().to_usize()..token.end().to_usize();
        let class = match token.kind() {
            TokenKind::Comment | TokenKind::NonLogicalNewline => return None,
            TokenKind::Newline | TokenKind::Indent | TokenKind::Dedent => {
                return Some(Row::new(0..0, "other", None));
            }
            TokenKind::Int | TokenKind::Float | TokenKind::Complex => "constant",
            kind if kind == TokenKind::Name || kind.is_soft_keyword() => "identifier",
            kind if kind.is_keyword() => "keyword",
            kind if kind.is_operator() || kind == TokenKind::Exclamation => "mark",
            _ => "string",
        };
        let value = texts.0.remove(&span.start).filter(|_| !text[span.clone()].contains("\\N{"));
        Some(Row::new(span, class, value))
    });
    Verdict::Valid(rows.collect())
}

/// The value of each piece of text, by its offset.
#[derive(Default)]
struct Texts(HashMap<usize, String>);

impl<'a> Visitor<'a> for Texts {
    fn visit_interpolated_string_element(&mut self, element: &'a InterpolatedStringElement) {
        // ruff has no room for a surrogate, and keeps the line ends of the source.
        if let InterpolatedStringElement::Literal(text) = element
            && !text.value.contains(['\u{FFFD}', '\r'])
        {
            self.0.insert(text.start().to_usize(), trial::string(&*text.value));
        }
        walk_interpolated_string_element(self, element);
    }
}
