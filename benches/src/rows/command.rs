//! The command as a whole process.

use common::corpus;
use common::corpus::fetch::{output, scratch};
use common::timing::{race_while, seconds};
use std::fs;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use tablex::languages::c;

pub fn against_clang() -> String {
    let (binary, file) = (build_tablex(), corpus::sqlite_path());
    let tablex = || {
        let mut command = Command::new(&binary);
        command.args(["lex", "--format", "jsonl"]).arg(&file).stderr(Stdio::null());
        command
    };
    let (lines, peak) = lines_and_peak_megabytes(tablex());
    assert_eq!(lines, c::lexer(corpus::sqlite().text()).count(), "a line for each token");
    let memory = peak.map_or("memory not measured".into(), |peak| format!("{peak:.1} MB"));

    let mut clang = Command::new("clang");
    clang.args(["-cc1", "-dump-raw-tokens"]).arg(&file).stderr(Stdio::null());
    let mut commands = [tablex(), clang];
    let times = race_while(
        |round| round < 3,
        2,
        |runner| {
            seconds(|| {
                let status = commands[runner].stdout(Stdio::null()).status();
                assert!(
                    status.is_ok_and(|status| status.success()),
                    "{:?} failed",
                    commands[runner]
                );
            })
        },
    );
    println!(
        "  tablex {:.3} s, clang {:.3} s, both writing to the null device",
        times[0], times[1]
    );
    let ratio = times[1] / times[0];
    format!("{ratio:.1}x, {memory}")
}

/// Builds the command as `cargo install` would.
fn build_tablex() -> PathBuf {
    let target = scratch("command");
    let mut cargo = Command::new(env!("CARGO"));
    cargo.current_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(".."));
    output(cargo.args(["build", "--release", "--target-dir"]).arg(&target));
    target.join("release/tablex")
}

/// The process cannot end before its output is read, so its peak can be read from `/proc` meanwhile.
fn lines_and_peak_megabytes(mut command: Command) -> (usize, Option<f64>) {
    let mut child = command.stdout(Stdio::piped()).spawn().expect("the command was built");
    let mut pipe = child.stdout.take().expect("the output is piped");
    let (mut lines, mut peak) = (0, None);
    let mut buffer = vec![0; 1 << 16];
    while let length @ 1.. = pipe.read(&mut buffer).expect("the pipe is readable") {
        lines += buffer[..length].iter().filter(|&&byte| byte == b'\n').count();
        peak = peak_megabytes(child.id()).or(peak);
    }
    assert!(child.wait().is_ok_and(|status| status.success()), "{command:?} failed");
    (lines, peak)
}

fn peak_megabytes(process: u32) -> Option<f64> {
    let status = fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let kibibytes = status.split_once("VmHWM:")?.1.split_whitespace().next()?;
    Some(kibibytes.parse::<f64>().ok()? * 1024.0 / 1e6)
}
