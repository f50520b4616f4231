//! The plain C rules against the peers.

use super::{Outcome, Ratios};
use crate::contestant::{Contestant, driver};
use crate::corpus;
use crate::lexers::plain;
use peers::Token;
use peers::c::LOGOS;
use tablex::Engine;

pub fn path(engine: Engine, mean: f64, least: f64) -> Outcome {
    let Some(language) = plain::LANGUAGE.with_engine(engine) else {
        return Outcome::not_measured("this processor lacks the instructions");
    };
    let ratios = against_all(Contestant::bytes("tablex", language));
    let mut outcome = ratios.at_least(mean);
    outcome.met = outcome.met.map(|met| met && ratios.least() >= least);
    outcome
}

pub fn iterator() -> Ratios {
    against_all(Contestant::list("tablex", |text, tokens| {
        for token in plain::lexer(text) {
            tokens.push(Token::new(token.kind(), token.span()));
        }
    }))
}

pub fn fastest() -> Ratios {
    Ratios::of_equals(vec![as_users_call_it(), Contestant::peer(LOGOS)], corpus::c())
}

pub fn tiny_driver() -> Ratios {
    let driver = Contestant::bytes("driver", driver(plain::LANGUAGE));
    Ratios::of_equals(vec![driver, Contestant::peer(LOGOS)], corpus::c())
}

pub fn short(size: usize) -> Ratios {
    let inputs = corpus::c().iter().map(|input| input.slices(size, 20_000)).collect();
    Ratios::of_equals(vec![as_users_call_it(), Contestant::peer(LOGOS)], inputs)
}

fn as_users_call_it() -> Contestant {
    Contestant::tokens("tablex", |text, tokens| plain::tokenize_into(text.as_bytes(), tokens))
}

fn against_all(tablex: Contestant) -> Ratios {
    let peers = peers::c::all().map(Contestant::peer);
    Ratios::of_equals([tablex].into_iter().chain(peers).collect(), corpus::c())
}
