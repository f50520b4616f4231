//! Has Graphviz's program lay a picture out.

use std::io::{self, Write};
use std::process::{Command, Stdio};
use std::thread;

use crate::cli::status::Failure;
use crate::inspect::graph::{Picture, dot};

/// Graphviz can take hours over more, and nobody could read the result.
const MOST_ARROWS_IN_SVG: usize = 1500;

pub fn draw(picture: &Picture) -> Result<Vec<u8>, Failure> {
    if picture.arrows.len() > MOST_ARROWS_IN_SVG {
        return Err(Failure::new(format!(
            "{} arrows are too many to lay out (the limit is {MOST_ARROWS_IN_SVG}); \
             choose some rules with --rule, or use --format dot",
            picture.arrows.len()
        )));
    }
    run_graphviz(&dot::source(picture)).map_err(|error| match error.kind() {
        io::ErrorKind::NotFound => Failure::new(
            "SVG needs Graphviz, but there is no `dot` on the PATH; install it, or use --format mermaid",
        ),
        _ => Failure::new(format!("Graphviz failed: {error}")),
    })
}

fn run_graphviz(source: &str) -> io::Result<Vec<u8>> {
    let mut command = Command::new("dot");
    command.arg("-Tsvg").stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn()?;
    let stdin = child.stdin.take();
    let output = thread::scope(|scope| {
        scope.spawn(|| stdin.map(|mut stdin| stdin.write_all(source.as_bytes())));
        child.wait_with_output()
    })?;
    match output.status.success() {
        true => Ok(output.stdout),
        false => Err(io::Error::other(String::from_utf8_lossy(output.stderr.trim_ascii()))),
    }
}
