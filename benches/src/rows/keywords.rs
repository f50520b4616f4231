//! Five ways to tell keywords from identifiers.
//!
//! Each lexes the C inputs on the fastest engine and copies the tokens to a list. Three look words
//! up during the copy, and two leave it to the engine. A way's cost is its time over that of the
//! same rules with no keywords.

use common::contestant::{Contestant, Generated, assert_equal, named};
use common::corpus;
use common::keywords::{by_match, by_phf, filtered_phf};
use common::plain::{self, Kind};
use common::timing::race;
use common::{c_tokens, inlined};
use peers::{Text, Token};
use tablex::{Language, Tokens};

pub fn compare() -> String {
    let mut ways = [
        copying("none", c_tokens::LANGUAGE, |_, _| None),
        looking_up("phf alone", by_phf),
        looking_up("filtered phf", filtered_phf()),
        looking_up("a `match`", by_match),
        copying("the restart table", plain::LANGUAGE, |_, _| None),
        copying("inside the DFA", inlined::LANGUAGE, |_, _| None),
    ];

    let mut inputs = corpus::c();
    let mut costs = vec![0.0; ways.len()];
    let share = 1.0 / inputs.len() as f64;
    for input in &mut inputs {
        assert_equal(&mut ways[1..], input);
        let tokens = ways[0].lex(&mut input.pieces[0]);
        let words = tokens.iter().filter(|token| token.kind == "Identifier").count() as f64;
        let times = race(ways.len(), |way| ways[way].run(input));
        let mut speeds = Vec::new();
        for ((way, cost), time) in ways.iter().zip(&mut costs).zip(&times) {
            *cost += share * 1e9 * (time - times[0]) / words;
            speeds.push(format!("{} {:.0}", way.name, input.megabytes() / time));
        }
        println!("  {:<14}MB/s: {}", input.name, speeds.join(", "));
    }
    let each = ways.iter().zip(costs).skip(1);
    let each: Vec<_> = each.map(|(way, cost)| format!("{} {cost:.1} ns", way.name)).collect();
    each.join(", ")
}

fn looking_up(name: &str, look_up: impl Fn(&str) -> Option<Kind> + 'static) -> Contestant {
    copying(name, c_tokens::LANGUAGE, move |text, token| match token.kind {
        c_tokens::Kind::Identifier => look_up(&text[token.span()]),
        _ => None,
    })
}

fn copying<K: Generated>(
    name: &str,
    language: Language<K>,
    keyword: impl Fn(&str, Token<K>) -> Option<Kind> + 'static,
) -> Contestant {
    type Buffers<K> = (Tokens<K>, Vec<Token<(K, Option<Kind>)>>);
    let scan = move |text: &mut Text, (tokens, list): &mut Buffers<K>| {
        language.tokenize_into(text.as_bytes(), tokens);
        let text = text.as_str();
        list.clear();
        list.extend(tokens.iter().map(|token| {
            let keyword = keyword(text, Token::new(token.kind(), token.span()));
            Token::new((token.kind(), keyword), token.span())
        }));
    };
    Contestant::new(name, (Tokens::new(), Vec::new()), scan, |_, (_, list)| {
        named(list, |(kind, keyword)| keyword.map_or(kind.name(), |keyword| keyword.name()))
    })
}
