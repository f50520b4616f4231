//! The rows of the printed tables. Each prints its working as it goes, and returns its verdict.

mod building;
mod c;
mod command;
mod hostile;
mod keywords;
mod languages;
mod library;

use crate::contestant::{Contestant, assert_equal, speeds};
use crate::corpus::{self, Input};
use crate::race::geometric_mean;
use tablex::Engine;

pub struct Row {
    /// What a filter on the command line is matched against.
    id: &'static str,
    case: &'static str,
    target: &'static str,
    measure: fn() -> Outcome,
}

const fn row(
    id: &'static str,
    case: &'static str,
    target: &'static str,
    measure: fn() -> Outcome,
) -> Row {
    Row { id, case, target, measure }
}

#[rustfmt::skip]
pub const TARGETS: &[Row] = &[
    row("c-avx512", "C, `tokenize_into`, AVX-512", "3.5x the best peer, no input under 2.5x",
        || c::path(Engine::Avx512, 3.5, 2.5)),
    row("c-avx2", "C, AVX2", "2.2x the best peer", || c::path(Engine::Avx2, 2.2, 0.0)),
    row("c-portable", "C, portable path", "1.5x the best peer", || c::path(Engine::Portable, 1.5, 0.0)),
    row("c-iterator", "C, through `lexer()`", "2.2x the best peer", || c::iterator().at_least(2.2)),
    row("c-logos", "C, `tokenize_into`, fastest path", "2x logos", || c::fastest().at_least(2.0)),
    row("c-driver", "C, tiny driver, against logos", "", || c::tiny_driver().stated()),
    row("spec-c11", "the bundled `c11` spec, against logos on the plain rules", "", || languages::c11().stated()),
    row("spec-c", "the full `c` spec", "0.8x the plain rules", || languages::full_c().at_least(0.8)),
    row("json", "JSON", "2x logos", || languages::json().at_least(2.0)),
    row("rust", "Rust", "2x `ra-ap-rustc_lexer`", || languages::rust().at_least(2.0)),
    row("python", "Python", "2x the tiny driver", || languages::python(2.0)),
    row("sql", "SQL", "2x the tiny driver", || languages::sql().at_least(2.0)),
    row("short-1k", "1 KB inputs", "1.2x logos", || c::short(1024).at_least(1.2)),
    row("short-64", "64-byte inputs", "0.8x logos", || c::short(64).at_least(0.8)),
    row("worst", "worst cases for the lanes", "each 0.7x the tiny driver", || hostile::lanes(0.7)),
    row("command", "`tablex lex --format jsonl sqlite3.c`", "10x `clang -cc1 -dump-raw-tokens`, within 32 MB",
        || command::against_clang(10.0, 32.0)),
    row("memory", "`Tokens`", "at most 10 bytes a token", || library::token_size(10.0)),
    row("scaling", "10x the input: back-up, open comments, lookahead, modes", "at most 12x the time",
        || hostile::scaling(12.0)),
    row("switching", "a parser that switches mode at every token", "the tiny driver's speed, within 5% for noise",
        || library::switching().at_least(0.95)),
    row("incremental", "a one-character edit in 1 MB", "at most 2% of a full lex", || library::edit(2.0)),
    row("parallel", "two threads on sqlite3.c", "1.6x one thread", || library::two_threads(1.6)),
    row("keywords", "what keywords add to each word", "", keywords::compare),
    row("build-clean", "a clean build of the README's crate", "no slower than with logos", building::clean_build),
    row("build-large", "generating XID names and 150 keywords", "under 1 s", || building::large_spec(1.0)),
    row("build-refusal", "refusing an automaton that is too large", "under 2 s", || building::refusal(2.0)),
];

/// Measures the rows that the command line selects, and prints them as a Markdown table.
///
/// An argument selects the row that it names, or else every row whose id contains it.
pub fn run(rows: &[Row]) {
    let filters: Vec<String> = std::env::args().skip(1).filter(|word| word != "--bench").collect();
    let selects = |filter: &str, row: &Row| {
        row.id == filter || (row.id.contains(filter) && rows.iter().all(|row| row.id != filter))
    };
    if let Some(idle) = filters.iter().find(|filter| !rows.iter().any(|row| selects(filter, row))) {
        let ids: Vec<&str> = rows.iter().map(|row| row.id).collect();
        eprintln!("no row matches `{idle}`; the rows are {}", ids.join(", "));
        std::process::exit(2);
    }

    let engines: Vec<Engine> = Engine::available().collect();
    println!("Engines on this processor: {engines:?}");
    for tool in peers::c::missing() {
        println!("{tool} is not installed, so it is not among the peers.");
    }
    let mut table =
        String::from("| Row | Case | Target | Measured | Met |\n|---|---|---|---|---|\n");
    for row in rows {
        if filters.is_empty() || filters.iter().any(|filter| selects(filter, row)) {
            println!("\n{}: {}", row.id, row.case);
            let Outcome { figure, met } = (row.measure)();
            let met = met.map_or("", |met| if met { "yes" } else { "no" });
            table +=
                &format!("| {} | {} | {} | {figure} | {met} |\n", row.id, row.case, row.target);
        }
    }
    println!();
    for line in corpus::provenance() {
        println!("- {line}");
    }
    print!("\n{table}");
}

struct Outcome {
    figure: String,
    /// `None` where there is no target, or it could not be judged.
    met: Option<bool>,
}

impl Outcome {
    fn judged(figure: String, met: bool) -> Self {
        Self { figure, met: Some(met) }
    }

    fn not_measured(reason: &str) -> Self {
        Self { figure: format!("not measured: {reason}"), met: None }
    }
}

/// On each input, the first contestant's speed over the best of the others'.
struct Ratios(Vec<f64>);

impl Ratios {
    /// Races contestants that must give the same tokens.
    fn of_equals(mut contestants: Vec<Contestant>, mut inputs: Vec<Input>) -> Self {
        for input in &mut inputs {
            assert_equal(&mut contestants, input);
        }
        Self::of(contestants, inputs)
    }

    fn of(mut contestants: Vec<Contestant>, inputs: Vec<Input>) -> Self {
        let ratios = inputs.into_iter().map(|mut input| {
            let speeds = speeds(&mut contestants, &mut input);
            let ratio = speeds[0] / speeds[1..].iter().copied().fold(0.0, f64::max);
            let each = contestants.iter().zip(speeds);
            let each: Vec<_> =
                each.map(|(one, speed)| format!("{} {speed:.0}", one.name)).collect();
            println!("  {:<28}{ratio:>6.2}x   MB/s: {}", input.name, each.join(", "));
            ratio
        });
        Self(ratios.collect())
    }

    fn least(&self) -> f64 {
        self.0.iter().copied().fold(f64::INFINITY, f64::min)
    }

    /// The geometric mean, and each input's ratio.
    fn figure(&self) -> String {
        let each: Vec<String> = self.0.iter().map(|ratio| format!("{ratio:.2}")).collect();
        match each.as_slice() {
            [only] => format!("{only}x"),
            _ => format!("{:.2}x ({})", geometric_mean(&self.0), each.join(", ")),
        }
    }

    fn at_least(&self, target: f64) -> Outcome {
        Outcome::judged(self.figure(), geometric_mean(&self.0) >= target)
    }

    fn stated(&self) -> Outcome {
        Outcome { figure: self.figure(), met: None }
    }
}
