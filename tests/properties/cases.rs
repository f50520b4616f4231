//! Runs a check on many seeded cases, and reports the first failure in its smallest form.

use std::ops::{Range, RangeInclusive};
use std::panic::{AssertUnwindSafe, catch_unwind};

use tablex::Spec;

use crate::shrink;
use crate::support::grammar::Grammar;
use crate::support::observe::{AnyLanguage, Verdict};
use crate::support::random::Random;
use crate::support::{inputs, invent};

/// How many inputs a spec gets, and of what lengths.
pub struct Inputs(pub usize, pub RangeInclusive<usize>);

/// An unoptimised build runs one in this many cases. `.ci/release` runs them all.
const THINNING: usize = if cfg!(debug_assertions) { 4 } else { 1 };

pub fn seeds(count: u64) -> Range<u64> {
    let count = count.div_ceil(THINNING as u64);
    let setting = |name| std::env::var(name).ok().map(|text| text.parse::<u64>().expect(name));
    let first = setting("TABLEX_SEED").unwrap_or(0);
    first..first + count * setting("TABLEX_CASES").unwrap_or(1)
}

pub fn for_random_specs(
    specs: u64,
    Inputs(count, lengths): &Inputs,
    check: impl Fn(&Grammar, AnyLanguage, &[u8], &mut Random) -> Verdict,
) {
    let mut refusals = Vec::new();
    for seed in seeds(specs) {
        let mut random = Random::new(seed);
        let grammar = invent::grammar(&mut random);
        let text = grammar.to_string();
        let spec = match catch_unwind(|| Spec::compile(&text)) {
            Ok(Ok(spec)) => spec,
            Ok(Err(error)) => {
                refusals.push(error);
                continue;
            }
            Err(_) => panic!("seed {seed}: the generator panicked on\n{text}"),
        };
        for _ in 0..*count {
            let input = inputs::input(&grammar, random.within(lengths.clone()), &mut random);
            let choices = random.bits();
            let run = |grammar: &Grammar, spec: &Spec, input: &[u8]| {
                without_panic(|| check(grammar, spec.language(), input, &mut Random::new(choices)))
            };
            if run(&grammar, &spec, &input).is_err() {
                let (grammar, input) = shrink::case(grammar, input, |grammar, spec, input| {
                    run(grammar, spec, input).is_err()
                });
                let spec = Spec::compile(&grammar.to_string()).unwrap();
                let difference = run(&grammar, &spec, &input).unwrap_err();
                panic!("seed {seed}\n{grammar}{}\n{difference}", show(&input));
            }
        }
    }
    // Only chance should get a spec refused, such as a lazy repeat that hides a keyword.
    let (refused, all) = (refusals.len(), seeds(specs).count());
    assert!(
        refused <= all.div_ceil(10),
        "{refused} of {all} specs are refused, the first with\n{}",
        refusals[0]
    );
}

pub fn for_bundled_languages(
    Inputs(count, lengths): &Inputs,
    check: impl Fn(AnyLanguage, &[u8], &mut Random) -> Verdict,
) {
    assert!(!tablex::languages::ALL.is_empty());
    for seed in seeds(*count as u64) {
        let mut random = Random::new(seed);
        // Every language gets short inputs, and they take turns at long ones.
        let step = if *lengths.start() > 10_000 { THINNING } else { 1 };
        for &language in tablex::languages::ALL.iter().skip(random.below(step)).step_by(step) {
            let input = inputs::program_text(random.within(lengths.clone()), &mut random);
            let choices = random.bits();
            let run =
                |input: &[u8]| without_panic(|| check(language, input, &mut Random::new(choices)));
            if run(&input).is_err() {
                let input = shrink::input(input, |input| run(input).is_err());
                let difference = run(&input).unwrap_err();
                panic!("seed {seed}, {}\n{}\n{difference}", language.name(), show(&input));
            }
        }
    }
}

fn without_panic(check: impl FnOnce() -> Verdict) -> Verdict {
    catch_unwind(AssertUnwindSafe(check)).unwrap_or_else(|_| Err("a panic".into()))
}

fn show(input: &[u8]) -> String {
    let shown = &input[..input.len().min(2000)];
    format!("input of {} bytes: b\"{}\"", input.len(), shown.escape_ascii())
}
