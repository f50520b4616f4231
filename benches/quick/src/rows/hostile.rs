//! Inputs made to hurt.

use crate::lexers::{back_up, circle, here_documents, lookahead, nesting};
use common::contestant::{Contestant, Generated, assert_equal, both_engines, driver};
use common::corpus::{self, Input};
use common::plain;
use common::ratios::Ratios;
use common::timing::race;
use peers::Token;
use std::sync::LazyLock;
use tablex::Language;

/// Inputs on which every lane guesses wrong, or every token leaves the block engine.
pub static LANES: LazyLock<Ratios> = LazyLock::new(lanes);

fn lanes() -> Ratios {
    const SIZE: usize = 2_000_000;
    let sqlite = corpus::sqlite();
    let code: String = sqlite.text().chars().take(SIZE).collect();
    let comment = format!("/*{} */", code.replace("*/", "* "));
    let string = format!("\"{}\"", code.replace(['"', '\\', '\n'], " "));
    Ratios(vec![
        against_driver(plain::LANGUAGE, Input::new("one huge comment", &comment)),
        against_driver(plain::LANGUAGE, Input::new("one huge string", &string)),
        against_driver(plain::LANGUAGE, Input::new("back-up at every token", &back_ups(SIZE))),
        against_driver(nesting::LANGUAGE, Input::new("push or pop at every token", &nests(SIZE))),
        against_driver(nesting::LANGUAGE, Input::new("push without end", &"(".repeat(SIZE))),
    ])
}

fn against_driver<K: Generated>(language: Language<K>, input: Input) -> f64 {
    Ratios::of_equals(both_engines(language).into(), vec![input]).least()
}

/// Texts on which plain longest match would read to the end for every token.
pub fn back_up() -> String {
    const SIZE: usize = 1_000_000;
    Ratios(vec![
        against_usual(back_up::LANGUAGE, Input::new("back-up", &"=".repeat(SIZE))),
        against_usual(plain::LANGUAGE, Input::new("open comments", &"/* ".repeat(SIZE / 3))),
        against_usual(lookahead::LANGUAGE, Input::new("lookahead that fails", &"a".repeat(SIZE))),
    ])
    .figure()
}

/// The speed on the input over the tiny driver's usual one.
fn against_usual<K: Generated>(language: Language<K>, mut input: Input) -> f64 {
    let mut engines = both_engines(language);
    assert_equal(&mut engines, &mut input);
    let (mut usual, mut sqlite) = (Contestant::text("", driver(plain::LANGUAGE)), corpus::sqlite());
    let times = race(2, |runner| match runner {
        0 => engines[0].run(&mut input),
        _ => usual.run(&mut sqlite),
    });
    let (speed, usual) = (input.megabytes() / times[0], sqlite.megabytes() / times[1]);
    let ratio = speed / usual;
    println!("  {:<28}{ratio:>6.2}x   MB/s: tablex {speed:.0}, driver on C {usual:.0}", input.name);
    ratio
}

/// While here-documents wait, the lexer's state is large.
pub fn queued_tags() -> String {
    let mut random = fastrand::Rng::with_seed(1);
    let mut text: String =
        (0..256).map(|number| format!("<<{} ", "T".repeat(1 + number % 8))).collect();
    while text.len() < 1_000_000 {
        text.extend((0..random.usize(1..10)).map(|_| random.lowercase()));
        text.push(' ');
    }
    assert!(here_documents::lexer(&text).all(|token| !token.is_error()), "the queue has room");
    let iterating = Contestant::list("lexer()", |text, tokens| {
        for token in here_documents::lexer(text) {
            tokens.push(Token::new(token.kind(), token.span()));
        }
    });
    let filling = Contestant::bytes("tokenize_into", here_documents::LANGUAGE);
    Ratios::of_equals(vec![iterating, filling], vec![Input::new("queued tags", &text)]).figure()
}

/// The same unmatched characters where `otherwise` goes round in a circle, and where there is none.
pub fn circle() -> String {
    const SIZE: usize = 200_000;
    let mut inputs =
        ["(", "?"].map(|first| Input::new(first, &(first.to_owned() + &"?".repeat(SIZE))));
    let mut engines = both_engines(circle::LANGUAGE);
    for input in &mut inputs {
        assert_equal(&mut engines, input);
        let tokens = engines[0].lex(&mut input.pieces[0]);
        assert!(tokens.len() > SIZE && tokens[1..].iter().all(|token| token.kind == "Unknown"));
    }
    let times = race(2, |runner| engines[0].run(&mut inputs[runner]));
    println!("  ms: in the circle {:.2}, elsewhere {:.2}", 1e3 * times[0], 1e3 * times[1]);
    Ratios(vec![times[1] / times[0]]).figure()
}

pub fn scaling() -> String {
    let growths = [
        growth("back-up", back_up::LANGUAGE, |size| "=".repeat(size)),
        growth("open comments", plain::LANGUAGE, |size| "/* ".repeat(size / 3)),
        growth("open nested comments", nesting::LANGUAGE, |size| "/* */ /*".repeat(size / 8)),
        growth("lookahead that fails", lookahead::LANGUAGE, |size| "a".repeat(size)),
        growth("lookahead that holds", lookahead::LANGUAGE, |size| "a".repeat(size - 1) + "b"),
        growth("push and pop", nesting::LANGUAGE, nests),
        growth("push without end", nesting::LANGUAGE, |size| "(".repeat(size)),
    ];
    let worst = growths.into_iter().fold(0.0, f64::max);
    format!("{worst:.1}x at worst")
}

/// How many times longer ten times the input takes, on the engine where that is worse.
fn growth<K: Generated>(name: &str, language: Language<K>, make: fn(usize) -> String) -> f64 {
    let mut inputs = [100_000, 1_000_000].map(|size| Input::new(name, &make(size)));
    let mut engines = both_engines(language);
    inputs.iter_mut().for_each(|input| assert_equal(&mut engines, input));
    // The small input runs ten times, so that both timings are long enough to see the same noise.
    let times = race(4, |runner| {
        (0..[10, 1][runner % 2]).for_each(|_| engines[runner / 2].run(&mut inputs[runner % 2]));
    });
    let (fastest, driver) = (10.0 * times[1] / times[0], 10.0 * times[3] / times[2]);
    let speed = |seconds: f64| inputs[1].megabytes() / seconds;
    println!(
        "  {name:<28}tablex {fastest:>4.1}x at {:.0} MB/s, driver {driver:.1}x at {:.0} MB/s",
        speed(times[1]),
        speed(times[3])
    );
    fastest.max(driver)
}

/// C words that each begin a longer token and then fail to finish it.
fn back_ups(size: usize) -> String {
    let mut text = String::new();
    let mut random = fastrand::Rng::with_seed(1);
    while text.len() < size {
        text += ["..;", "1e+ ", "0x ", "%:% "][random.usize(..4)];
    }
    text
}

/// Brackets at random, never more than 16 deep.
fn nests(size: usize) -> String {
    let mut random = fastrand::Rng::with_seed(1);
    let mut depth = 0;
    let bracket = |_| {
        let opens = depth == 0 || (depth < 16 && random.bool());
        depth += if opens { 1 } else { -1 };
        if opens { '(' } else { ')' }
    };
    (0..size).map(bracket).collect()
}
