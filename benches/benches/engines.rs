//! Criterion's statistics for each engine and peer on the C inputs.

use criterion::{Criterion, SamplingMode, Throughput, criterion_group, criterion_main};
use std::time::Duration;
use tablex::Engine;
use tablex_benches::contestant::{Contestant, assert_equal};
use tablex_benches::corpus;
use tablex_benches::lexers::plain;

fn engines(criterion: &mut Criterion) {
    let tablex = Engine::available().filter_map(|engine| {
        let language = plain::LANGUAGE.with_engine(engine)?;
        Some(Contestant::bytes(format!("{engine:?}"), language))
    });
    let mut contestants: Vec<_> = tablex.chain(peers::c::all().map(Contestant::peer)).collect();
    for mut input in corpus::c() {
        assert_equal(&mut contestants, &mut input);
        let mut group = criterion.benchmark_group(&input.name);
        group.throughput(Throughput::BytesDecimal(input.text().len() as u64));
        group.sampling_mode(SamplingMode::Flat);
        for contestant in &mut contestants {
            let name = contestant.name.clone();
            group.bench_function(name, |bencher| bencher.iter(|| contestant.run(&mut input)));
        }
        group.finish();
    }
}

criterion_group! {
    name = benches;
    config = Criterion::default()
        .sample_size(20)
        .warm_up_time(Duration::from_millis(300))
        .measurement_time(Duration::from_millis(1500));
    targets = engines
}
criterion_main!(benches);
