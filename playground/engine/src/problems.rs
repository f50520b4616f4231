//! What is wrong with a spec, placed in the page's editor.

use std::ops::Range;

use serde_json::{Value, json};
use tablex::inspect::Review;

use crate::offsets::Text;

pub fn report(Review { spec, sources, problems }: &Review, given: &[(&str, &str)]) -> Value {
    let paths = Vec::from_iter(sources.files.iter().map(|file| file.identity.to_string_lossy()));
    let texts = Vec::from_iter(sources.files.iter().map(|file| Text::new(&file.text)));
    let place = |file: usize, span: Range<usize>, line: usize| {
        // The generator drops a byte-order mark, which the editor keeps.
        let path = &paths[file];
        let has_mark =
            given.iter().any(|(name, text)| name == path && text.starts_with('\u{feff}'));
        let range = texts[file].range(span).map(|it| it + usize::from(has_mark));
        json!({ "path": path, "line": line, "range": range })
    };
    let mut described = Vec::from_iter(problems.iter().map(|problem| {
        let spans = [Some(problem.span), problem.related.as_ref().map(|&(span, _)| span)];
        let [own, related] = spans.map(|span| span.map(|it| place(it.file, it.start..it.end, sources.line(it))));
        json!({
            "place": own,
            "severity": if problem.warning.is_some() { "warning" } else { "error" },
            "message": problem.message,
            "help": problem.help,
            "related": problem.related.as_ref().map(|(_, label)| json!({ "place": related, "label": label })),
        })
    }));
    if let (Err(error), []) = (spec, &problems[..]) {
        let message = error.to_string();
        let message = message.trim_start_matches("error: ");
        described.push(json!({ "severity": "error", "message": message }));
    }
    json!({ "paths": paths, "problems": described })
}
