//! Times the fastest engine and the driver on one core, with the texts already in memory.

use std::fmt::Write;
use std::hint::black_box;
use std::time::{Duration, Instant};

use super::text::Text;
use crate::cli::languages::AnyLanguage;
use crate::{Engine, Tokens};

/// The engines take turns, so that a busy moment of the machine falls on both.
const ROUNDS: usize = 7;
/// A round goes over the texts again and again for this long, which the clock can measure well.
const SHORTEST_ROUND: Duration = Duration::from_millis(20);
/// A processor can learn the branches of a text below this size, once it has seen it a few times.
const SMALL_TEXTS: usize = 200_000;

pub fn report(language: AnyLanguage<'_>, texts: &[Text]) -> String {
    let bytes: usize = texts.iter().map(|text| text.bytes.len()).sum();
    let engines = [Engine::fastest(), Engine::Driver];
    let [fastest, driver] = seconds(language, engines, texts).map(|it| bytes as f64 / it / 1e6);
    let name = format!("{:?}", engines[0]).to_lowercase();
    let mut report = format!("  {name:8}{fastest:8.1} MB/s, {:.1} times the", fastest / driver);
    let _ = writeln!(report, " driver\n  {:8}{driver:8.1} MB/s", "driver");
    if bytes < SMALL_TEXTS {
        let size = SMALL_TEXTS / 1000;
        let _ =
            writeln!(report, "  under {size} kB of text can seem faster than new text would be");
    }
    report
}

/// For each engine, the median time that it takes to lex every text once.
fn seconds(language: AnyLanguage<'_>, engines: [Engine; 2], texts: &[Text]) -> [f64; 2] {
    let mut tokens = Tokens::new();
    let mut time = |engine: Engine, passes: u32| {
        let (language, start) = (language.with_engine(engine).unwrap_or(language), Instant::now());
        for text in (0..passes).flat_map(|_| texts) {
            language.tokenize_into(black_box(&text.bytes[..]), &mut tokens);
            black_box(&tokens);
        }
        start.elapsed()
    };
    // Finding out how many passes make a round also warms the caches and grows the token list.
    let passes = engines.map(|engine| {
        let mut counts = (0..u32::BITS).map(|power| 1 << power);
        counts.find(|&passes| time(engine, passes) >= SHORTEST_ROUND).unwrap_or(u32::MAX)
    });
    let rounds = [(); ROUNDS].map(|()| [0, 1].map(|it| time(engines[it], passes[it])));
    [0, 1].map(|it| {
        let mut times = rounds.map(|round| round[it]);
        times.sort_unstable();
        times[ROUNDS / 2].as_secs_f64() / f64::from(passes[it])
    })
}
