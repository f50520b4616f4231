//! Every engine and every way to feed it agrees with the tiny driver, on random specs and on the
//! bundled languages.

use crate::cases::{Inputs, for_bundled_languages, for_random_specs};
use crate::support::observe::{AnyLanguage, Verdict};
use crate::support::random::Random;
use crate::support::{agree, steer};

const SHORT: Inputs = Inputs(6, 0..=80);
const MEDIUM: Inputs = Inputs(1, 80..=3000);
/// Long enough for tokens to straddle the borders of lanes and blocks.
const LONG: Inputs = Inputs(1, 33_000..=70_000);
/// Long enough to be split among threads.
const HUGE: Inputs = Inputs(1, 300_000..=600_000);

type Check = fn(AnyLanguage, &[u8], &mut Random) -> Verdict;

/// Each entry of the plan is a number of random specs, and the inputs for each spec or language.
fn run(check: Check, plan: &[(u64, Inputs)]) {
    for (specs, inputs) in plan {
        for_random_specs(*specs, inputs, |_, language, input, random| {
            check(language, input, random)
        });
        for_bundled_languages(inputs, check);
    }
}

#[test]
fn block_engines_equal_the_driver() {
    let check: Check = |language, input, _| agree::engines_on_bytes_and_str(language, input);
    run(check, &[(10, SHORT), (30, MEDIUM), (10, LONG)]);
}

#[test]
fn streams_equal_one_pass() {
    run(agree::streamed, &[(50, SHORT), (20, MEDIUM), (10, LONG)]);
}

#[test]
fn edits_equal_lexing_afresh() {
    run(agree::edited, &[(50, SHORT), (20, MEDIUM), (4, LONG)]);
}

#[test]
fn threads_equal_one_pass() {
    run(agree::parallel, &[(4, SHORT), (4, HUGE)]);
}

#[test]
fn a_parser_cannot_tell_the_engines_apart() {
    run(steer::steered, &[(50, SHORT), (20, MEDIUM), (10, LONG)]);
}

/// Random text seldom holds a margin of mixed tabs, a broken f-string or an excluded directive.
#[test]
fn the_rarer_paths_of_python_and_c_agree_too() {
    let python = "\n|\n\t|\n        |\n \t|\n  \\\n|if a:|f'{|f\"|}'|\"|'|:|{{|(a)|#| b";
    let c =
        "\n#if 0|\n#ifdef A|\n/**/ # endif|\n#elif 0|\n#else|\n#include <a>|\n|R\"x(|)x\"|@| a；";
    let random = &mut Random::new(1);
    for (name, pieces) in [("python", python), ("c", c)] {
        let language = *tablex::languages::ALL.iter().find(|it| it.name() == name).unwrap();
        let pieces: Vec<&str> = pieces.split('|').collect();
        for count in [10, 40, 400].repeat(30) {
            let input: String = (0..count).map(|_| random.pick(&pieces)).collect();
            agree::engines_on_bytes_and_str(language, input.as_bytes()).unwrap();
            agree::streamed(language, input.as_bytes(), random).unwrap();
            agree::edited(language, input.as_bytes(), random).unwrap();
        }
    }
}
