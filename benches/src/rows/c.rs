//! The plain C rules against the peers.

use crate::ratios::Ratios;
use common::contestant::{Contestant, driver};
use common::corpus;
use common::plain;
use peers::Token;
use peers::c::LOGOS;
use tablex::Engine;

pub fn path(engine: Engine) -> String {
    match plain::LANGUAGE.with_engine(engine) {
        Some(language) => against_all(Contestant::bytes("tablex", language)),
        None => "not measured: this processor lacks the instructions".into(),
    }
}

pub fn iterator() -> String {
    Ratios::of_equals(vec![iterating(), as_users_call_it()], corpus::c()).figure()
}

pub fn iterator_against_peers() -> String {
    against_all(iterating())
}

pub fn against_logos() -> String {
    Ratios::of_equals(vec![as_users_call_it(), Contestant::peer(LOGOS)], corpus::c()).figure()
}

pub fn tiny_driver() -> String {
    let driver = Contestant::bytes("driver", driver(plain::LANGUAGE));
    Ratios::of_equals(vec![driver, Contestant::peer(LOGOS)], corpus::c()).figure()
}

pub fn short(size: usize) -> String {
    let inputs = corpus::c().iter().map(|input| input.slices(size, 20_000)).collect();
    Ratios::of_equals(vec![as_users_call_it(), Contestant::peer(LOGOS)], inputs).figure()
}

fn iterating() -> Contestant {
    Contestant::list("lexer()", |text, tokens| {
        for token in plain::lexer(text) {
            tokens.push(Token::new(token.kind(), token.span()));
        }
    })
}

fn as_users_call_it() -> Contestant {
    Contestant::tokens("tablex", |text, tokens| plain::tokenize_into(text.as_bytes(), tokens))
}

fn against_all(tablex: Contestant) -> String {
    let peers = peers::c::all().map(Contestant::peer);
    Ratios::of_equals([tablex].into_iter().chain(peers).collect(), corpus::c()).figure()
}
