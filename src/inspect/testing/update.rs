//! The edits that make a test expect what the lexer gives. What is right already stays as it is
//! written, and so do comments.

use std::collections::HashSet;

use super::compare::{among_tokens, first_difference, is_diagnostic, is_token};
use super::editor::{Edit, Editor};
use super::notation;
use super::outcome::{Outcome, Token};
use crate::generate::Compiled;
use crate::generate::parse::test::Test;
use crate::runtime::any_language;

/// The edits for one test, from left to right. There are none if it passes, or cannot run.
pub fn corrections(spec: &Compiled, test: &Test) -> Vec<Edit> {
    let Ok(outcome) = Outcome::of(test, any_language(&spec.table)) else { return Vec::new() };
    if first_difference(test, &outcome).is_none() {
        return Vec::new();
    }
    let mut editor = Editor::new(&spec.sources.files[test.span.file].text, test);

    let spans = Vec::from_iter(test.tokens.iter().map(|token| token.span));
    if among_tokens(test, &outcome).is_none() {
        spans.iter().for_each(|&span| editor.keep(span));
    } else {
        let named = HashSet::<&str>::from_iter(test.tokens.iter().map(|token| &*token.kind.text));
        let is_listed = |token: &&Token<'_>| !token.is_trivia() || named.contains(token.name());
        let found = Vec::from_iter(outcome.tokens.iter().filter(is_listed));
        let texts = Vec::from_iter(found.iter().map(|token| notation::token(token)));
        editor.rewrite(&spans, &texts, &|old, new| is_token(&test.tokens[old], found[new]));
    }

    let (expected, found) = (&test.diagnostics, &outcome.diagnostics);
    let spans = Vec::from_iter(expected.iter().map(|diagnostic| diagnostic.span));
    let texts = Vec::from_iter(found.iter().map(|it| format!("| {}", notation::diagnostic(it))));
    editor.rewrite(&spans, &texts, &|old, new| is_diagnostic(&expected[old], &found[new]));
    editor.finish()
}
