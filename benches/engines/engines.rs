//! Table look-up against a hand-coded DFA on real C, and phf against a `match`.

use common::contestant::{Contestant, assert_equal};
use common::{c_tokens, corpus, keywords, plain, timing};
use criterion::measurement::WallTime;
use criterion::{BenchmarkGroup, Criterion, SamplingMode, Throughput};
use std::hint::black_box;
use std::time::{Duration, Instant};
use tablex::Engine;

fn main() {
    let mut criterion = Criterion::default()
        .sample_size(20)
        .warm_up_time(Duration::from_millis(500))
        .measurement_time(Duration::from_secs(2))
        .configure_from_args();
    let mut tables = Vec::new();
    for input in corpus::c() {
        tables.push(engines(&mut criterion, input));
    }
    tables.push(keyword_look_up(&mut criterion));
    criterion.final_summary();
    tables.iter().for_each(Table::print);
}

fn engines(criterion: &mut Criterion, mut input: corpus::Input) -> Table {
    let mut contestants = vec![Contestant::peer(peers::c::BY_HAND)];
    for engine in Engine::available() {
        let language = plain::LANGUAGE.with_engine(engine).expect("the engine is available");
        let name = match engine {
            Engine::Driver => "tiny driver".into(),
            path => format!("block engine, {path:?}"),
        };
        contestants.push(Contestant::bytes(name, language));
    }
    assert_equal(&mut contestants, &mut input);

    let mut table = Table::new(&input.name, input.megabytes(), "MB/s");
    let mut group = criterion.benchmark_group(&input.name);
    group.throughput(Throughput::BytesDecimal(input.text().len() as u64));
    for contestant in &mut contestants {
        table.measure(&mut group, &contestant.name.clone(), || contestant.run(&mut input));
    }
    table
}

/// Looks up every word of sqlite3.c, in the order of the text.
fn keyword_look_up(criterion: &mut Criterion) -> Table {
    let sqlite = corpus::sqlite();
    let words: Vec<&str> = c_tokens::lexer(sqlite.text())
        .filter(|token| token.kind() == c_tokens::Kind::Identifier)
        .map(|token| token.text())
        .collect();
    let filtered_phf = keywords::filtered_phf();
    for word in &words {
        assert_eq!([keywords::by_phf(word), filtered_phf(word)], [keywords::by_match(word); 2]);
    }

    fn each(words: &[&str], look_up: impl Fn(&str) -> Option<plain::Kind>) {
        words.iter().for_each(|word| _ = black_box(look_up(word)));
    }
    let mut table = Table::new("keywords", words.len() as f64 / 1e6, "million words/s");
    let mut group = criterion.benchmark_group("keywords");
    group.throughput(Throughput::Elements(words.len() as u64));
    table.measure(&mut group, "match", || each(&words, keywords::by_match));
    table.measure(&mut group, "phf", || each(&words, keywords::by_phf));
    table.measure(&mut group, "filtered phf", || each(&words, &filtered_phf));
    table
}

/// The median speeds of a group's benchmarks, to set side by side. Criterion reports each alone.
struct Table {
    title: String,
    /// How much one run does.
    work: f64,
    unit: &'static str,
    speeds: Vec<(String, f64)>,
}

impl Table {
    fn new(title: &str, work: f64, unit: &'static str) -> Self {
        Self { title: title.into(), work, unit, speeds: Vec::new() }
    }

    fn measure(&mut self, group: &mut BenchmarkGroup<WallTime>, name: &str, mut run: impl FnMut()) {
        let mut seconds = Vec::new();
        group.sampling_mode(SamplingMode::Flat).bench_function(name, |bencher| {
            bencher.iter_custom(|runs| {
                let began = Instant::now();
                (0..runs).for_each(|_| run());
                let time = began.elapsed();
                seconds.push(time.as_secs_f64() / runs as f64);
                time
            });
        });
        // A filter on the command line may leave the benchmark out.
        if !seconds.is_empty() {
            self.speeds.push((name.into(), self.work / timing::median(seconds)));
        }
    }

    fn print(&self) {
        let Some((first, baseline)) = self.speeds.first() else { return };
        println!("\n{:<26}{:>16}   against {first}", self.title, self.unit);
        for (name, speed) in &self.speeds {
            println!("  {name:<24}{speed:>16.0}   {:.2}x", speed / baseline);
        }
    }
}
