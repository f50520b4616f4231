//! Graphviz: its language, and its program.

use std::io::{self, Write};
use std::process::{Command, Stdio};
use std::thread;

use super::picture::{Arrow, Picture};
use crate::cli::status::Failure;

/// Graphviz can take hours over more, and nobody could read the result.
const MOST_ARROWS_IN_SVG: usize = 1500;

pub fn source(picture: &Picture<'_>) -> String {
    let mut lines = vec![
        "rankdir=LR".to_owned(),
        "node [shape=circle, fontname=Helvetica]".into(),
        "edge [fontname=Courier]".into(),
    ];
    for (index, (mode, state)) in picture.entries.iter().enumerate() {
        lines.push(format!("start{index} [shape=plaintext, label=\"{}\"]", escape(mode)));
        lines.push(format!("start{index} -> {state}"));
    }
    for (state, accepts) in picture.nodes.iter().filter(|(_, accepts)| !accepts.is_empty()) {
        let rules: String = accepts.iter().map(|rule| format!("\\n{}", escape(rule))).collect();
        lines.push(format!("{state} [shape=ellipse, peripheries=2, label=\"{state}{rules}\"]"));
    }
    for Arrow { from, to, label } in &picture.arrows {
        lines.push(match label {
            Some(label) => format!("{from} -> {to} [label=\"{}\"]", escape(label)),
            None => format!("{from} -> {to} [label=\"ε\", style=dashed]"),
        });
    }
    let body: String = lines.iter().map(|line| format!("    {line};\n")).collect();
    format!("digraph automaton {{\n{body}}}\n")
}

/// Graphviz also reads HTML's entities in a label.
fn escape(text: &str) -> String {
    text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;")
}

pub fn svg(picture: &Picture<'_>) -> Result<Vec<u8>, Failure> {
    if picture.arrows.len() > MOST_ARROWS_IN_SVG {
        return Err(Failure::new(format!(
            "{} arrows are too many to lay out (the limit is {MOST_ARROWS_IN_SVG}); \
             choose some rules with --rule, or use --format dot",
            picture.arrows.len()
        )));
    }
    run_graphviz(&source(picture)).map_err(|error| match error.kind() {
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
