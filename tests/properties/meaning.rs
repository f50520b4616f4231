//! Random specs mean what `docs/spec.md` says: the tiny driver agrees with the reference lexer.

use std::collections::BTreeSet;

use tablex::{Diagnostic, Severity, Source};

use crate::cases::{Inputs, for_random_specs, seeds};
use crate::reference::{self, Note};
use crate::support::grammar::{Grammar, Role};
use crate::support::inputs::valid_text;
use crate::support::observe::{AnyLanguage, Verdict, by_lexer, on_driver, same};
use crate::support::random::Random;
use crate::support::{agree, inputs, invent};

const SPECS: u64 = 150;

#[test]
fn every_engine_agrees_with_the_reference() {
    for_random_specs(SPECS, &Inputs(10, 0..=40), |grammar, language, input, _| {
        matches_reference(grammar, language, input, false)?;
        matches_reference(grammar, language, valid_text(input).as_str(), true)?;
        agree::engines_on_bytes_and_str(language, input)
    });
}

#[test]
fn scans_that_overrun_their_tokens_agree_with_the_reference() {
    for_random_specs(SPECS / 2, &Inputs(3, 1..=12), |grammar, language, input, random| {
        let input = inputs::repetitive(input, 50, random);
        matches_reference(grammar, language, &input[..], false)?;
        matches_reference(grammar, language, valid_text(&input).as_str(), true)
    });
}

#[test]
fn random_specs_use_every_construct() {
    let text: String =
        (0..SPECS).map(|seed| invent::grammar(&mut Random::new(seed)).to_string()).collect();
    let constructs = [
        "i\"",
        "b[",
        "[^",
        "\\p{",
        " any",
        "= /",
        "(?-u:",
        "let ",
        "{2,}",
        "{1,3}",
        "*?",
        "+?",
        "= ^ ",
        " $",
        "eof",
        "(?= ",
        "(?! ",
        " - ",
        " & ",
        "= upto(",
        ": upto(",
        "bof ",
        "<x: ",
        "<{x}>",
        "keywords ",
        "group ",
        "use ",
        "push(m",
        "switch(m",
        "pop",
        "splice ",
        "join(",
        "until(",
        "until_line(",
        "trailer(",
        "escape(",
        " after(",
        "unless_after(",
        "same(",
        "(q) {",
        "eof -> pop",
        "unclosed(",
        "inside(",
        "means(",
        "warning(",
        "indent(",
        "pop, p",
        "), push(m",
        "), push(p",
        "otherwise -> ",
        "\" -> switch(",
        "take(x)",
        "push(m1, \"",
        "queue(",
        "dequeue",
        "remembered",
    ];
    for construct in constructs {
        assert!(text.contains(construct), "no random spec has {construct}");
    }
}

#[test]
fn random_inputs_give_every_sort_of_token() {
    let mut initials = BTreeSet::new();
    let (mut unknown, mut all) = (0, 0);
    for seed in seeds(SPECS) {
        let mut random = Random::new(seed);
        let grammar = invent::grammar(&mut random);
        let inputs = random.several(3..=3, |random| inputs::input(&grammar, 30, random));
        for token in inputs.iter().flat_map(|input| reference::lex(&grammar, input, false).0) {
            all += token.span.len();
            unknown += if token.name == "Unknown" { token.span.len() } else { 0 };
            initials.insert(token.name.trim_end_matches(char::is_numeric).to_owned());
        }
    }
    let sorts = [
        "Closer", "Dedent", "E", "Indent", "K", "Margin", "Newline", "Opener", "S", "Splice", "T",
        "Unknown", "W",
    ];
    assert_eq!(initials, sorts.map(String::from).into());
    assert!(unknown * 2 < all, "{unknown} of {all} bytes match no rule");
}

fn matches_reference<S: Source + AsRef<[u8]> + ?Sized>(
    grammar: &Grammar,
    language: AnyLanguage,
    source: &S,
    is_str: bool,
) -> Verdict {
    let (expected, unclosed) = reference::lex(grammar, source.as_ref(), is_str);
    let found = by_lexer(on_driver(language).with_trivia(), source);
    let subject = if is_str { "as &str" } else { "as bytes" };
    let found_outline = found.tokens.iter().map(|token| (token.kind.name(), &token.span));
    let expected_outline = expected.iter().map(|token| (token.name.as_str(), &token.span));
    same::<Vec<_>>(found_outline.collect(), expected_outline.collect(), subject)?;
    for (token, expected) in found.tokens.iter().zip(expected) {
        let subject = (subject, &token.span);
        same(token.is_error, expected.role == Role::Error, (subject, "is_error"))?;
        same(token.is_trivia, expected.role == Role::Skip, (subject, "is_trivia"))?;
        same(&token.parts, &expected.parts, (subject, "parts"))?;
        same(&token.value, &expected.value.map(Ok), (subject, "value"))?;
        same_notes(&token.diagnostics, &expected.notes)
            .map_err(|error| format!("{subject:?}: {error}"))?;
    }
    same_notes(found.unclosed.as_slice(), unclosed.as_slice())
}

fn same_notes(found: &[Diagnostic], expected: &[Note]) -> Verdict {
    let fits = |(diagnostic, note): (&Diagnostic, &Note)| {
        (diagnostic.severity == Severity::Error) == note.is_error
            && diagnostic.span == note.span
            && note.message.as_ref().is_none_or(|message| *message == diagnostic.message)
    };
    match found.len() == expected.len() && found.iter().zip(expected).all(fits) {
        true => Ok(()),
        false => Err(format!("diagnostics\n   found {found:?}\nexpected {expected:?}")),
    }
}
