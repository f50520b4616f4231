//! Runs a subject on the texts on standard input, between which stand NULs.
//!
//! `lex` and `parse` print the median seconds of a pass over all of them. `once` after that makes one pass, and
//! `print` shows each result.

use std::hint::black_box;

/// The thread's processor time on Unix, which other programs disturb less than they do the clock.
fn now() -> f64 {
    #[cfg(unix)]
    let time = rustix::time::clock_gettime(rustix::time::ClockId::ThreadCPUTime);
    #[cfg(unix)]
    return time.tv_sec as f64 + time.tv_nsec as f64 / 1e9;
    #[cfg(not(unix))]
    std::time::UNIX_EPOCH.elapsed().unwrap().as_secs_f64()
}

fn main() {
    let texts = std::io::read_to_string(std::io::stdin()).unwrap();
    let texts: Vec<&str> = texts.split('\0').collect();
    let has = |word: &str| std::env::args().any(|it| it == word);
    let run = if has("lex") { subject::measured::lex } else { subject::measured::parse };
    if has("print") {
        for text in texts {
            let mut shown = String::new();
            let is_good = run(text, Some(&mut shown));
            println!("{is_good} {shown:?}");
        }
        return;
    }
    let (began, mut passes) = (now(), Vec::new());
    while passes.is_empty() || !has("once") && now() - began < 0.06 {
        let began = now();
        texts.iter().for_each(|text| _ = black_box(run(black_box(text), None)));
        passes.push(now() - began);
    }
    passes.sort_by(f64::total_cmp);
    println!("{}", passes[passes.len() / 2]);
}
