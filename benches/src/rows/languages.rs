//! The bundled languages.

use super::{Outcome, Ratios};
use crate::contestant::{Contestant, Generated, Named, assert_equal, driver, named};
use crate::corpus::{self, Input};
use crate::lexers::plain;
use peers::rust::TokenKind;
use peers::{Text, Token};
use tablex::{Language, Tokens, languages};

pub fn c11() -> Ratios {
    against_plain_rules(languages::c11::LANGUAGE, Contestant::peer(peers::c::LOGOS))
}

pub fn full_c() -> Ratios {
    against_plain_rules(languages::c::LANGUAGE, Contestant::bytes("plain rules", plain::LANGUAGE))
}

/// A real C spec has tokens of its own, so they are checked against its tiny driver's.
fn against_plain_rules<K: Generated>(language: Language<K>, plain: Contestant) -> Ratios {
    let mut inputs = corpus::c();
    let tablex = |name, language| Contestant::bytes(name, language);
    let mut engines = [tablex("tablex", language), tablex("driver", driver(language))];
    inputs.iter_mut().for_each(|input| assert_equal(&mut engines, input));
    let [tablex, _] = engines;
    Ratios::of(vec![tablex, plain], inputs)
}

pub fn json() -> Ratios {
    let logos = Contestant::new(
        "logos",
        Vec::new(),
        |text, tokens| peers::json::scan(text.as_str(), tokens),
        |_, tokens| named(tokens, |kind| peers::json::NAMES[usize::from(kind)]),
    );
    let tablex = Contestant::text("tablex", languages::json::LANGUAGE);
    Ratios::of_equals(vec![tablex, logos], corpus::json())
}

/// rustc's lexer does less: it knows no keywords, and leaves `<<=` as three tokens. So the two are
/// compared as words, literals and single marks.
pub fn rust() -> Ratios {
    let rustc = Contestant::new(
        "rustc_lexer",
        Vec::new(),
        |text, tokens| peers::rust::scan(text.as_str(), tokens),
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
    Ratios::of_equals(vec![tablex, rustc], corpus::rust())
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

pub fn python(target: f64) -> Outcome {
    match corpus::python() {
        Some(input) => against_driver(languages::python::LANGUAGE, input).at_least(target),
        None => Outcome::not_measured("python3 is not installed"),
    }
}

pub fn sql() -> Ratios {
    against_driver(languages::sql::LANGUAGE, corpus::sql())
}

fn against_driver<K: Generated>(language: Language<K>, input: Input) -> Ratios {
    let engines = [("tablex", language), ("driver", driver(language))];
    let engines = engines.map(|(name, language)| Contestant::text(name, language));
    Ratios::of_equals(engines.into(), vec![input])
}
