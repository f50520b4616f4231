//! Timing that lets noise hit all runners alike.

use std::time::Instant;

/// A race goes on until it has had both this many rounds and this many seconds.
const ROUNDS: usize = 9;
const SECONDS: f64 = 0.3;

/// Calls `run` with each number below `runners`, round after round, and gives each one's median
/// time in seconds. On Unix that is the thread's processor time, which other programs disturb less.
pub fn race(runners: usize, run: impl FnMut(usize)) -> Vec<f64> {
    #[cfg(unix)]
    let clock = || {
        let time = rustix::time::clock_gettime(rustix::time::ClockId::ThreadCPUTime);
        time.tv_sec as f64 + time.tv_nsec as f64 / 1e9
    };
    #[cfg(not(unix))]
    let clock = wall_clock();
    race_by(clock, runners, run)
}

pub fn wall_clock() -> impl Fn() -> f64 {
    let began = Instant::now();
    move || began.elapsed().as_secs_f64()
}

/// The same by another clock, which counts seconds.
pub fn race_by(clock: impl Fn() -> f64, runners: usize, mut run: impl FnMut(usize)) -> Vec<f64> {
    let began = clock();
    let more = |round| round < ROUNDS || clock() - began < SECONDS;
    race_while(more, runners, |runner| {
        let began = clock();
        run(runner);
        clock() - began
    })
}

/// The same for runs that time themselves, for as long as `more` holds of the round's number.
pub fn race_while(
    more: impl Fn(usize) -> bool,
    runners: usize,
    mut run: impl FnMut(usize) -> f64,
) -> Vec<f64> {
    let mut times = vec![Vec::new(); runners];
    // The order stays fixed, so that nobody runs twice in a row and finds the predictor trained.
    for _ in (0..).take_while(|&round| more(round)) {
        for (runner, times) in times.iter_mut().enumerate() {
            times.push(run(runner));
        }
    }
    times.into_iter().map(median).collect()
}

pub fn seconds(run: impl FnOnce()) -> f64 {
    let began = Instant::now();
    run();
    began.elapsed().as_secs_f64()
}

pub fn median(mut times: Vec<f64>) -> f64 {
    times.sort_by(f64::total_cmp);
    (times[(times.len() - 1) / 2] + times[times.len() / 2]) / 2.0
}

pub fn geometric_mean(ratios: &[f64]) -> f64 {
    (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp()
}
