//! Every engine, streams, edits and a steering parser agree with the tiny driver.
//!
//! The data is four bytes that choose a language, a check, a length and a seed, and then the input.
#![no_main]

#[allow(dead_code)]
#[path = "../../tests/support/mod.rs"]
mod support;

use std::sync::OnceLock;

use support::observe::AnyLanguage;
use support::random::Random;
use support::{agree, invent, steer};
use tablex::{Spec, languages};

/// The specs of the property tests' first seeds, each compiled when it is first chosen.
static SPECS: [OnceLock<Option<Spec>>; 192] = [const { OnceLock::new() }; 192];

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((&[language, check, length, seed], text)) = data.split_first_chunk() else {
        return;
    };
    let Some(language) = choose(language.into()) else {
        return;
    };
    // The fuzzer works best on short data, so an input fills lanes and blocks by repeating.
    let length = match length {
        0..200 => text.len(),
        200..254 => usize::from(length - 199) * 41,
        _ => 33_000 + usize::from(seed),
    };
    let input: Vec<u8> = text.iter().copied().cycle().take(length).collect();
    let mut random = Random::new(seed.into());
    let verdict = match check % 4 {
        0 => agree::engines_on_bytes_and_str(language, &input),
        1 => agree::streamed(language, &input, &mut random),
        2 => agree::edited(language, &input, &mut random),
        _ => steer::steered(language, &input, &mut random),
    };
    verdict.unwrap_or_else(|difference| panic!("{}: {difference}", language.name()));
});

fn choose(index: usize) -> Option<AnyLanguage<'static>> {
    let Some(slot) = SPECS.get(index) else {
        return Some(languages::ALL[index % languages::ALL.len()]);
    };
    let text = || invent::grammar(&mut Random::new(index as u64)).to_string();
    let spec = slot.get_or_init(|| Spec::compile(&text()).ok());
    spec.as_ref().map(Spec::language)
}
