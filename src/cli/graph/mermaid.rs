//! A Mermaid flowchart.

use crate::inspect::graph::{Arrow, Picture};

/// The defaults of Mermaid's settings `maxEdges` and `maxTextSize`. A diagram cannot raise its own.
const MOST_EDGES: usize = 500;
const MOST_CHARACTERS: usize = 50_000;

/// Why Mermaid would refuse the picture, if it would.
pub fn excess(picture: &Picture) -> Option<String> {
    let sizes = [
        (picture.entries.len() + picture.arrows.len(), "edges", MOST_EDGES),
        (source(picture).encode_utf16().count(), "characters", MOST_CHARACTERS),
    ];
    let (size, unit, limit) = sizes.into_iter().find(|(size, _, limit)| size > limit)?;
    Some(format!(
        "the picture has {size} {unit}, and Mermaid by default refuses more than {limit}; \
         choose some rules with --rule, or use --format dot"
    ))
}

pub fn source(picture: &Picture) -> String {
    let mut lines = Vec::new();
    for (state, accepts) in &picture.nodes {
        let rules: String = accepts.iter().map(|rule| format!("<br>{}", escape(rule))).collect();
        lines.push(match accepts[..] {
            [] => format!("s{state}(({state}))"),
            _ => format!("s{state}(((\"{state}{rules}\")))"),
        });
    }
    for (index, (mode, state)) in picture.entries.iter().enumerate() {
        lines.push(format!("start{index}[\"{}\"] --> s{state}", escape(mode)));
    }
    for Arrow { from, to, label } in &picture.arrows {
        lines.push(match label {
            Some(label) => format!("s{from} -->|\"{}\"| s{to}", escape(label)),
            None => format!("s{from} -.->|ε| s{to}"),
        });
    }
    lines.iter().fold("flowchart LR\n".into(), |text, line| text + "    " + line + "\n")
}

/// A label is read as Markdown and as HTML, so all punctuation goes by its number.
fn escape(text: &str) -> String {
    let escaped = text.chars().map(|character| match character.is_ascii_punctuation() {
        true => format!("#{};", u32::from(character)),
        false => character.into(),
    });
    escaped.collect()
}
