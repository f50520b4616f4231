//! The plain C rules against logos, with a new lexer for each text.

use crate::caller::{Caller, Parser, parser};
use common::contestant::{Contestant, assert_equal, driver};
use common::corpus::{self, Input};
use common::plain;
use common::ratios::Ratios;
use common::timing::{geometric_mean, race};
use logos::Logos;
use peers::c::{Kind, LOGOS};
use peers::{Text, Token};
use std::hint::black_box;

/// Slices of each C input: thousands, and enough that the branch predictor cannot learn them.
pub fn slices(size: usize) -> Vec<Input> {
    corpus::c().iter().map(|input| input.slices(size, (2_000_000 / size).max(1_000))).collect()
}

/// `lexer()` against logos, and the limit: the same caller on tokens that were found beforehand.
pub fn in_parser(inputs: Vec<Input>) -> String {
    let mut lexers = [parser!("tablex", with_tablex), parser!("logos", with_logos)];
    let (mut ratios, mut limits) = (Vec::new(), Vec::new());
    for mut input in inputs {
        assert_equal(&mut lexers, &mut input);
        let stored: Vec<Vec<Token<plain::Kind>>> = input.pieces.iter().map(tokens_of).collect();
        let times = race(3, |runner| match lexers.get_mut(runner) {
            Some(lexer) => lexer.run(&mut input),
            None => without_lexing(&stored),
        });
        let [tablex, logos, limit] = [0, 1, 2].map(|runner| input.megabytes() / times[runner]);
        println!(
            "  {:<28}{:>6.2}x   MB/s: tablex {tablex:.0}, logos {logos:.0}, no lexing {limit:.0}",
            input.name,
            tablex / logos
        );
        ratios.push(tablex / logos);
        limits.push(limit / logos);
    }
    format!("{}; with no lexing at all {:.2}x", Ratios(ratios).figure(), geometric_mean(&limits))
}

fn with_tablex(text: &Text, caller: &mut impl Caller) {
    for token in plain::lexer(text.as_bytes()) {
        caller.take(token.kind(), token.span());
    }
}

fn with_logos(text: &Text, caller: &mut impl Caller) {
    let mut lexer = Kind::lexer(text.as_bytes());
    while let Some(kind) = lexer.next() {
        caller.take(kind.unwrap_or(Kind::Stray), lexer.span());
    }
}

fn tokens_of(text: &Text) -> Vec<Token<plain::Kind>> {
    plain::lexer(text.as_bytes()).map(|token| Token::new(token.kind(), token.span())).collect()
}

fn without_lexing(texts: &[Vec<Token<plain::Kind>>]) {
    let mut parser = Parser::default();
    for tokens in texts {
        for token in black_box(tokens) {
            parser.take(token.kind, token.span());
        }
        black_box(&mut parser);
    }
}

/// A lexer is started on all that remains after a token, and asked for one token.
pub fn first_token() -> String {
    const STARTS: usize = 20_000;
    fn tablex(rest: &[u8], caller: &mut impl Caller) {
        if let Some(token) = plain::lexer(rest).next() {
            caller.take(token.kind(), token.span());
        }
    }
    fn logos(rest: &[u8], caller: &mut impl Caller) {
        let mut lexer = Kind::lexer(rest);
        if let Some(kind) = lexer.next() {
            caller.take(kind.unwrap_or(Kind::Stray), lexer.span());
        }
    }

    let ratios = corpus::c().into_iter().map(|input| {
        // The tokens are neighbours, as in a parser, so the text is in the cache.
        let (text, tokens) = (input.pieces[0].as_bytes(), tokens_of(&input.pieces[0]));
        let middle = &tokens[tokens.len() / 2..][..STARTS];
        let rests: Vec<&[u8]> = middle.iter().map(|token| &text[token.span().end..]).collect();
        let (mut ours, mut theirs) = (Vec::new(), Vec::new());
        for rest in &rests {
            tablex(rest, &mut ours);
            logos(rest, &mut theirs);
        }
        assert!(ours.len() == STARTS && ours == theirs, "the first tokens of {}", input.name);

        let mut parser = Parser::default();
        let times = race(2, |runner| {
            match runner {
                0 => rests.iter().for_each(|rest| tablex(black_box(rest), &mut parser)),
                _ => rests.iter().for_each(|rest| logos(black_box(rest), &mut parser)),
            }
            black_box(&mut parser);
        });
        let [ours, theirs] = [0, 1].map(|runner| 1e9 * times[runner] / STARTS as f64);
        println!(
            "  {:<28}{:>6.3}x   ns: tablex {ours:.0}, logos {theirs:.0}",
            input.name,
            theirs / ours
        );
        theirs / ours
    });
    Ratios(ratios.collect()).figure()
}

/// The most allocations for any one text, once the program has lexed others.
pub fn allocations() -> String {
    let sqlite = corpus::sqlite();
    let most = |size| {
        let counts = sqlite.slices(size, 1_000).pieces.into_iter().map(|text| {
            let lex = || with_tablex(&text, black_box(&mut Parser::default()));
            let counted = allocation_counter::measure(lex);
            (counted.count_total, counted.bytes_total)
        });
        let (count, bytes) = counts.max().expect("there are slices");
        if count == 0 { "none".into() } else { format!("{count} of {bytes} bytes in all") }
    };
    [100, 1_000, 10_000].map(most).join("; ")
}

pub fn bulk() -> String {
    let tablex =
        Contestant::tokens("tablex", |text, tokens| plain::tokenize_into(text.as_bytes(), tokens));
    Ratios::of_equals(vec![tablex, Contestant::peer(LOGOS)], corpus::c()).figure()
}

pub fn tiny_driver() -> String {
    let driver = Contestant::bytes("driver", driver(plain::LANGUAGE));
    Ratios::of_equals(vec![driver, Contestant::peer(LOGOS)], corpus::c()).figure()
}
