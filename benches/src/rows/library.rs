//! The library's other ways to lex, and its memory.

use common::contestant::{Contestant, assert_equal};
use common::corpus;
use common::plain;
use common::ratios::Ratios;
use common::timing::{race, race_by, wall_clock};
use std::hint::black_box;
use tablex::Tokens;

/// The heap that each further token takes. Spare capacity, as in any `Vec`, is stated apart.
pub fn token_size() -> String {
    let sqlite = corpus::sqlite().text().to_owned();
    let [(few, less, _), (many, more, reserved)] = [sqlite.clone(), sqlite.repeat(2)].map(|text| {
        let mut tokens = Tokens::new();
        let reserved = allocation_counter::measure(|| plain::tokenize_into(&text, &mut tokens));
        let used = allocation_counter::measure(|| drop(black_box(tokens.clone())));
        (tokens.len() as f64, used.bytes_max as f64, reserved.bytes_current as f64)
    });
    let each = (10.0 * (more - less) / (many - few)).round() / 10.0;
    let (fixed, reserved) = ((less - each * few) / 1e6, reserved / many);
    format!("{each:.1} bytes ({reserved:.1} with spare capacity), and {fixed:.1} MB to work in")
}

/// Inserts letters into identifiers all over a megabyte of sqlite3.c, and deletes them again.
pub fn edit() -> String {
    const EDITS: usize = 32;
    let megabytes = corpus::sqlite().slices(1_000_000, 3);
    let mut versions = vec![megabytes.pieces[1].as_str().to_owned()];
    let mut places = Vec::new();
    let mut random = fastrand::Rng::with_seed(1);
    for latest in 0..EDITS {
        let words = corpus::tiles(&versions[latest])
            .filter(|(kind, span)| *kind == plain::Kind::Identifier && span.len() > 1);
        let (_, word) = random.choice(words.collect::<Vec<_>>()).expect("C has identifiers");
        let mut edited = versions[latest].clone();
        edited.insert(word.start + 1, 'x');
        versions.push(edited);
        places.push(word.start + 1);
    }

    let steps = || places.iter().copied().enumerate();
    let insertions = steps().map(|(step, at)| (versions[step + 1].as_str(), at..at, 1));
    let deletions = steps().rev().map(|(step, at)| (versions[step].as_str(), at..at + 1, 0));
    let edits: Vec<_> = insertions.chain(deletions).collect();
    let mut incremental = plain::LANGUAGE.incremental(versions[0].as_str());
    for (text, replaced, inserted) in edits.iter().cloned() {
        incremental.edit(text, replaced, inserted).expect("the edit fits the text");
        let expected = plain::lexer(text).map(|token| (token.kind(), token.span()));
        let found = incremental.iter().map(|token| (token.kind(), token.span()));
        assert!(found.eq(expected), "an edit left the wrong tokens");
    }

    let mut tokens = Tokens::new();
    let times = race(2, |runner| {
        if runner == 0 {
            plain::tokenize_into(versions[0].as_str(), black_box(&mut tokens));
        } else {
            for (text, replaced, inserted) in edits.iter().cloned() {
                black_box(incremental.edit(text, replaced, inserted).is_ok());
            }
        }
    });
    let (full, edit) = (times[0] * 1e6, times[1] * 1e6 / edits.len() as f64);
    println!("  an edit {edit:.1} µs, a full lex {full:.0} µs");
    let percent = 100.0 * edit / full;
    format!("{percent:.2}%")
}

pub fn two_threads() -> String {
    if std::thread::available_parallelism().is_ok_and(|cores| cores.get() < 2) {
        return "not measured: this machine has one core".into();
    }
    let pool = rayon::ThreadPoolBuilder::new().num_threads(2).build().expect("threads can start");
    let two = Contestant::tokens("two threads", move |text, tokens| {
        pool.install(|| plain::LANGUAGE.tokenize_parallel(text.as_bytes(), tokens));
    });
    let one = Contestant::bytes("one thread", plain::LANGUAGE);
    let (mut contestants, mut sqlite) = ([two, one], corpus::sqlite());
    assert_equal(&mut contestants, &mut sqlite);
    let times = race_by(wall_clock(), 2, |runner| contestants[runner].run(&mut sqlite));
    Ratios(vec![times[1] / times[0]]).figure()
}
