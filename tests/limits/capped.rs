//! Runs a test's body in a child process that the system kills if it uses too much.

use std::process::Command;
use std::{env, thread};

const IS_CHILD: &str = "TABLEX_TEST_IS_CAPPED";

/// What Rust gives a new thread. Nothing in tablex may need more, even in a debug build.
const STACK_BYTES: usize = 2 << 20;

/// Each is many times what a test needs, so that only a blow-up reaches it.
pub struct Caps {
    pub gibibytes: u64,
    pub processor_seconds: u64,
}

pub const SMALL: Caps = Caps { gibibytes: 2, processor_seconds: 60 };
pub const LARGE: Caps = Caps { gibibytes: 12, processor_seconds: 1800 };

/// `body` must be a closure written in the test function, because its type names the test.
pub fn capped(caps: Caps, body: impl FnOnce() + Send + 'static) {
    if env::var_os(IS_CHILD).is_some() {
        let thread = thread::Builder::new().stack_size(STACK_BYTES).spawn(body);
        return thread.unwrap().join().unwrap();
    }
    let (_, path) = std::any::type_name_of_val(&body).split_once("::").unwrap();
    let test = path.trim_end_matches("::{{closure}}");
    let script = format!(
        "ulimit -v {} && ulimit -t {} && exec \"$@\"",
        caps.gibibytes << 20,
        caps.processor_seconds
    );
    let output = Command::new("sh")
        .args(["-c", &script, "sh"])
        .arg(env::current_exe().unwrap())
        .args([test, "--exact", "--include-ignored", "--nocapture"])
        .env(IS_CHILD, "1")
        // Each thread reserves address space, so the number of cores must not matter.
        .env("RAYON_NUM_THREADS", "2")
        .output()
        .unwrap();
    let report = String::from_utf8_lossy(&output.stdout) + String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success() && report.contains(" 1 passed"), "{}\n{report}", output.status);
}
