//! A picture in Graphviz's language.

use super::picture::{Arrow, Picture};

pub fn source(picture: &Picture) -> String {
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
