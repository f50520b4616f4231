//! A parser that takes unmatched characters as ordinary text. Over half of C's tokens are such, to three rules.

use super::c::slices;
use crate::caller::{Caller, parser};
use crate::lexers::{words, words_and_others};
use common::ratios::Ratios;
use logos::Logos;
use peers::Text;

pub fn against_logos() -> String {
    let parsers = vec![parser!("tablex", unmatched), parser!("logos", with_logos)];
    Ratios::of_equals(parsers, slices(10_000)).figure()
}

pub fn against_a_rule() -> String {
    let parsers = vec![parser!("unmatched", unmatched), parser!("matched", matched)];
    Ratios::of_equals(parsers, slices(10_000)).figure()
}

fn unmatched(text: &Text, caller: &mut impl Caller) {
    for token in words::lexer(text.as_str()) {
        caller.take(token.kind(), token.span());
    }
}

fn matched(text: &Text, caller: &mut impl Caller) {
    for token in words_and_others::lexer(text.as_str()) {
        caller.take(token.kind(), token.span());
    }
}

fn with_logos(text: &Text, caller: &mut impl Caller) {
    let mut lexer = peers::words::Kind::lexer(text.as_str());
    while let Some(kind) = lexer.next() {
        caller.take(kind, lexer.span());
    }
}
