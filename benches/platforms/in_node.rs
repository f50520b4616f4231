//! Races the plain C rules against logos, and prints each contestant's speed in MB/s. Logos comes first.

#[path = "../../tests/platforms/node.rs"]
mod node;

use common::contestant::{Contestant, assert_equal};
use common::corpus::Input;
use common::plain;
use common::timing::race_by;
use peers::Token;
use tablex::Engine;

fn main() {
    let text = String::from_utf8(node::input()).expect("the input is UTF-8");
    let mut input = Input::new("the input", &text);
    let mut contestants = vec![Contestant::peer(peers::c::LOGOS)];
    for engine in Engine::available().rev() {
        let language = plain::LANGUAGE.with_engine(engine).expect("it is available");
        contestants.push(Contestant::bytes(format!("{engine:?}"), language));
    }
    contestants.push(Contestant::list("lexer()", |text, tokens| {
        for token in plain::lexer(text) {
            tokens.push(Token::new(token.kind(), token.span()));
        }
    }));
    assert_equal(&mut contestants, &mut input);

    let clock = || node::milliseconds() / 1e3;
    let times = race_by(clock, contestants.len(), |index| contestants[index].run(&mut input));
    for (contestant, seconds) in contestants.iter().zip(times) {
        node::print(&format!("{}\t{}", contestant.name, input.megabytes() / seconds));
    }
}
