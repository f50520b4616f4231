//! Counts the instructions that a program runs under qemu.
//!
//! Qemu translates code a block at a time. Its log lists a block's instructions once, and then has a line
//! for each time that the block runs.

use std::collections::HashMap;
use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

/// The count from each call of the program's function `checkpoint` to the next.
pub fn between_checkpoints(command: &mut Command) -> Vec<u64> {
    command.env("QEMU_LOG", "in_asm,exec,nochain").env("QEMU_LOG_FILENAME", "/dev/stdout");
    let mut child = command.stdout(Stdio::piped()).spawn().expect("the command exists");
    let log = BufReader::new(child.stdout.take().expect("it is piped"));

    let (mut sizes, mut listed, mut counts) = (HashMap::new(), 0, Vec::new());
    for line in log.lines().map(|line| line.expect("the log is text")) {
        if line.starts_with("0x") {
            listed += 1;
        } else if line.starts_with("Trace") {
            // A block runs at once when it has been listed, and always with the same line.
            if listed > 0 {
                sizes.insert(line.clone(), std::mem::take(&mut listed));
            }
            if line.ends_with(" checkpoint") {
                counts.push(0);
            } else if let Some(count) = counts.last_mut() {
                *count += sizes.get(&line).expect("qemu has a disassembler for the target");
            }
        }
    }
    assert!(child.wait().is_ok_and(|status| status.success()), "{command:?} failed");
    // What follows the last checkpoint.
    counts.pop();
    counts
}
