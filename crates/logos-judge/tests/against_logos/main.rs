//! logos and tablex-logos accept the same random enums, and give the same items and spans with them.

use fastrand::Rng;

#[allow(dead_code, clippy::all, reason = "only `Debug` reads the payloads")]
mod theirs {
    include!("trace.rs");
}

#[allow(dead_code, clippy::all, reason = "only `Debug` reads the payloads")]
mod ours {
    use tablex_logos as logos;
    include!("trace.rs");
}

struct Case {
    source: &'static str,
    reads_bytes: bool,
    has_assertions: bool,
    samples: &'static [&'static str],
    trace: fn(&[u8], Plan) -> Vec<String>,
}

#[derive(Clone, Copy, Debug)]
struct Plan {
    seed: u64,
    is_partial: bool,
    /// After one item in so many, the parser bumps, peeks, morphs or goes back.
    steers_one_in: Option<u32>,
}

const NOISE: [&str; 14] =
    ["a", "b", "c", "B", "k", "0", " ", " ", "\n", "\r", "é", "É", "語", "\u{feff}"];

fn text(random: &mut Rng, case: &Case, pieces: usize) -> Vec<u8> {
    let mut text = Vec::new();
    for _ in 0..pieces {
        let sample = case.samples[random.usize(..case.samples.len())];
        match random.u8(..12) {
            0 if case.reads_bytes => text.push(random.u8(0x80..)),
            1 => text.extend(String::from_iter(sample.chars().take(random.usize(..5))).bytes()),
            0..5 => text.extend(NOISE[random.usize(..NOISE.len())].bytes()),
            _ => text.extend(sample.bytes()),
        }
    }
    text
}

/// Compares the two on `count` texts for each enum that is `wanted`.
fn compare(count: usize, pieces: usize, wanted: fn(&Case) -> bool, plan: fn(&mut Rng) -> Plan) {
    let run = move || {
        let mut random = Rng::with_seed(0);
        for (theirs, ours) in theirs::CASES.iter().zip(ours::CASES).filter(|(it, _)| wanted(it)) {
            for _ in 0..count {
                let (pieces, plan) = (random.usize(..=pieces), plan(&mut random));
                let text = text(&mut random, ours, pieces);
                let [expected, found] = [theirs, ours].map(|case| (case.trace)(&text, plan));
                let same = expected.iter().zip(&found).take_while(|(a, b)| a == b).count();
                assert!(
                    expected == found,
                    "{}\n{plan:?} on \"{}\"\nitem {same}: logos has {:?}, and tablex {:?}",
                    ours.source,
                    text.escape_ascii(),
                    expected.get(same),
                    found.get(same),
                );
            }
        }
    };
    // Unoptimised, logos takes stack for each byte of a token.
    std::thread::Builder::new().stack_size(256 << 20).spawn(run).unwrap().join().unwrap();
}

#[test]
fn both_accept_the_same_enums() {
    let verdicts: &[(&str, Option<&str>, Option<&str>)] =
        &include!(concat!(env!("OUT_DIR"), "/verdicts.rs"));
    assert!(
        verdicts.iter().any(|(_, theirs, _)| theirs.is_some()),
        "some are drawn that logos refuses"
    );
    for (source, theirs, ours) in verdicts {
        assert!(
            theirs.is_some() == ours.is_some(),
            "{source}\nlogos: {theirs:?}\ntablex: {ours:?}"
        );
    }
}

#[test]
fn short_texts_give_the_same_items() {
    compare(300, 6, |_| true, |_| Plan { seed: 0, is_partial: false, steers_one_in: None });
}

#[test]
fn long_texts_give_the_same_items_however_the_parser_steers() {
    compare(
        8,
        2000,
        |_| true,
        |random| {
            let steers_one_in = [None, Some(3), Some(20), Some(200)][random.usize(..4)];
            Plan { seed: random.u64(..), is_partial: false, steers_one_in }
        },
    );
}

/// logos takes the end of a prefix for the end of the input when it tests an assertion, against its manual.
#[test]
fn a_prefix_gives_the_same_items() {
    let plan = |_: &mut Rng| Plan { seed: 0, is_partial: true, steers_one_in: None };
    compare(200, 6, |case| !case.has_assertions, plan);
    compare(3, 1000, |case| !case.has_assertions, plan);
}
