//! The plain C rules against the peers.

use common::contestant::Contestant;
use common::ratios::Ratios;
use common::{corpus, plain};
use tablex::Engine;

pub fn path(engine: Engine) -> String {
    let Some(language) = plain::LANGUAGE.with_engine(engine) else {
        return "not measured: this processor lacks the instructions".into();
    };
    let mut contestants = vec![Contestant::bytes("tablex", language)];
    contestants.extend(peers::c::all().map(Contestant::peer));
    Ratios::of_equals(contestants, corpus::c()).figure()
}
