//! A parser that steers its lexer at one token in twenty, against logos doing the same.

use super::c::slices;
use crate::caller::{Caller, parser};
use crate::lexers::two_modes;
use common::contestant::{Contestant, driver};
use common::ratios::Ratios;
use common::{corpus, plain};
use logos::Logos;
use peers::c::{Kind, twin};
use peers::{Text, Token};
use std::hint::black_box;
use tablex::Language;

const PERIOD: usize = 20;

type TablexLexer<'s> = tablex::Lexer<'s, plain::Kind, [u8]>;
type TablexToken<'s> = tablex::Token<'s, plain::Kind, [u8]>;
type LogosLexer<'s> = logos::Lexer<'s, Kind>;

/// The token grows by a byte.
pub fn amend() -> String {
    race(
        parser!("tablex", |text: &Text, caller: &mut _| {
            with_tablex(text, caller, |lexer, token| {
                lexer.amend(token, token.kind(), 1).unwrap_or(token)
            })
        }),
        parser!("logos", |text: &Text, caller: &mut _| {
            with_logos(text, caller, |lexer| {
                if !lexer.remainder().is_empty() {
                    lexer.bump(1);
                }
            })
        }),
    )
}

/// A copy of the lexer looks one token ahead.
pub fn clone() -> String {
    race(
        parser!("tablex", |text: &Text, caller: &mut _| {
            with_tablex(text, caller, |lexer, token| {
                black_box(lexer.clone().next().map(|ahead| ahead.kind()));
                token
            })
        }),
        parser!("logos", |text: &Text, caller: &mut _| {
            with_logos(text, caller, |lexer| _ = black_box(lexer.clone().next()))
        }),
    )
}

/// The parser notes a place, and has no need to return to it.
pub fn checkpoint() -> String {
    race(
        parser!("tablex", |text: &Text, caller: &mut _| {
            with_tablex(text, caller, |lexer, token| {
                black_box(&lexer.checkpoint());
                token
            })
        }),
        parser!("logos", |text: &Text, caller: &mut _| {
            with_logos(text, caller, |lexer| _ = black_box(&lexer.clone()))
        }),
    )
}

/// The parser notes a place, tries two tokens, and returns.
pub fn rewind() -> String {
    race(
        parser!("tablex", |text: &Text, caller: &mut _| {
            with_tablex(text, caller, |lexer, token| {
                let place = lexer.checkpoint();
                for _ in 0..2 {
                    black_box(lexer.next().map(|ahead| ahead.kind()));
                }
                lexer.rewind(&place);
                token
            })
        }),
        parser!("logos", |text: &Text, caller: &mut _| {
            with_logos(text, caller, |lexer| {
                let place = lexer.clone();
                for _ in 0..2 {
                    black_box(lexer.next());
                }
                *lexer = place;
            })
        }),
    )
}

/// The parser alternates between two modes that have the same rules.
pub fn switch_mode() -> String {
    fn tablex(text: &Text, caller: &mut impl Caller) {
        let mut lexer = two_modes::lexer(text.as_bytes());
        for next_mode in [two_modes::mode::TWIN, two_modes::mode::MAIN].into_iter().cycle() {
            for _ in 0..PERIOD {
                let Some(token) = lexer.next() else { return };
                caller.take(token.kind(), token.span());
            }
            lexer.switch_mode(next_mode);
        }
    }
    fn logos(text: &Text, caller: &mut impl Caller) {
        let mut main = Kind::lexer(text.as_bytes());
        loop {
            for _ in 0..PERIOD {
                let Some(kind) = main.next() else { return };
                caller.take(kind.unwrap_or(Kind::Stray), main.span());
            }
            let mut twin = main.morph::<twin::Kind>();
            for _ in 0..PERIOD {
                let Some(kind) = twin.next() else { return };
                caller.take(kind.unwrap_or(twin::Kind::Stray), twin.span());
            }
            main = twin.morph();
        }
    }
    race(parser!("tablex", tablex), parser!("logos", logos))
}

/// The worst case for reading ahead.
pub fn at_every_token() -> String {
    let parser = |name, language: Language<two_modes::Kind>| {
        Contestant::list(name, move |text, tokens| {
            let mut lexer = language.lexer(text);
            while let Some(token) = lexer.next() {
                tokens.push(Token::new(token.kind(), token.span()));
                lexer.switch_mode([two_modes::mode::MAIN, two_modes::mode::TWIN][tokens.len() % 2]);
            }
        })
    };
    let language = two_modes::LANGUAGE;
    let parsers = vec![parser("tablex", language), parser("driver", driver(language))];
    Ratios::of_equals(parsers, vec![corpus::sqlite()]).figure()
}

fn race(tablex: Contestant, logos: Contestant) -> String {
    Ratios::of_equals(vec![tablex, logos], slices(10_000)).figure()
}

fn with_tablex<'s>(
    text: &'s Text,
    caller: &mut impl Caller,
    steer: impl Fn(&mut TablexLexer<'s>, TablexToken<'s>) -> TablexToken<'s>,
) {
    let (mut lexer, mut left) = (plain::lexer(text.as_bytes()), PERIOD);
    while let Some(mut token) = lexer.next() {
        left -= 1;
        if left == 0 {
            (token, left) = (steer(&mut lexer, token), PERIOD);
        }
        caller.take(token.kind(), token.span());
    }
}

fn with_logos(text: &Text, caller: &mut impl Caller, steer: impl Fn(&mut LogosLexer)) {
    let (mut lexer, mut left) = (Kind::lexer(text.as_bytes()), PERIOD);
    while let Some(kind) = lexer.next() {
        left -= 1;
        if left == 0 {
            steer(&mut lexer);
            left = PERIOD;
        }
        caller.take(kind.unwrap_or(Kind::Stray), lexer.span());
    }
}
