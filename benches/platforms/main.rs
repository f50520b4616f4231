//! Prints the figures of `docs/platforms.md`. The argument `wasm` or `neon` selects one of its tables.

mod instructions;

use common::corpus::{self, Input, fetch};
use common::timing::geometric_mean;
use std::fs::{self, File};
use std::process::{Command, ExitCode, Stdio};

fn main() -> ExitCode {
    let words: Vec<String> = std::env::args().skip(1).filter(|word| word != "--bench").collect();
    if let Some(word) = words.iter().find(|word| !["wasm", "neon"].contains(&word.as_str())) {
        eprintln!("there is no table `{word}`; there are `wasm` and `neon`");
        return ExitCode::from(2);
    }
    let is_wanted = |name| words.is_empty() || words.iter().any(|word| word == name);
    if is_wanted("wasm") {
        race_in_node("with simd128", "-C target-feature=+simd128");
        race_in_node("without simd128", "");
    }
    if is_wanted("neon") {
        count_in_qemu();
    }
    ExitCode::SUCCESS
}

fn race_in_node(build: &str, flags: &str) {
    let speeds = |input: &Input| -> Vec<(String, f64)> {
        let mut command = program("wasm32-unknown-unknown", "in_node", input);
        let output = fetch::output(command.env("RUSTFLAGS", flags));
        let parse = |line: &str| {
            let (name, speed) = line.split_once('\t')?;
            Some((name.to_owned(), speed.parse().ok()?))
        };
        String::from_utf8_lossy(&output).lines().map(|line| parse(line).expect(line)).collect()
    };
    let races: Vec<_> = corpus::c().iter().map(speeds).collect();
    println!("\nIn Node, {build}: against logos, and MB/s");
    for (index, (name, _)) in races[0].iter().enumerate() {
        let ratios: Vec<f64> = races.iter().map(|race| race[index].1 / race[0].1).collect();
        let speeds: Vec<f64> = races.iter().map(|race| race[index].1).collect();
        println!("  {name:<10}{:.2}x {ratios:.2?}  {speeds:.0?}", geometric_mean(&ratios));
    }
}

fn count_in_qemu() {
    println!("\nInstructions for each byte, on aarch64");
    for input in corpus::c() {
        // Qemu logs a line at every branch, so it gets a megabyte at most.
        let sample = input.slices(64 << 10, 16).joined();
        let mut command = program("aarch64-unknown-linux-gnu", "in_qemu", &sample);
        let counts = instructions::between_checkpoints(&mut command);
        let each: Vec<f64> =
            counts.iter().map(|&it| it as f64 / sample.text().len() as f64).collect();
        let [portable, neon] = each[..] else { panic!("{command:?} did not run in qemu") };
        let share = 100.0 * neon / portable;
        println!("  {:<14}portable {portable:.2}, NEON {neon:.2}: {share:.0}%", input.name);
    }
}

/// The command that builds one of this package's programs and runs it on the input.
fn program(target: &str, name: &str, input: &Input) -> Command {
    let path = fetch::scratch("platforms").join("input.c");
    fs::write(&path, input.text()).expect("the target folder is writable");
    let mut command = Command::new(concat!(env!("CARGO_MANIFEST_DIR"), "/../../.ci/cross"));
    command.args([target, "run", "--quiet", "--profile", "bench", "--example", name]);
    command.stdin(Stdio::from(File::open(path).expect("it has just been written")));
    command
}
