//! What `tablex fmt` would do to a file. The editor's options mean nothing, since there is one style.

use serde_json::Value;

use super::Query;
use crate::cli::fmt;
use crate::cli::lsp::protocol::Answer;

pub fn edits(Query { file, .. }: &Query<'_>) -> Answer {
    // The diagnostics already tell of a syntax error, and a save should not be met by a second message.
    let Ok(edits) = fmt::edits(&file.path, &file.text) else { return Ok(Value::Null) };
    let edits = edits.iter().map(|it| (it.span.range(), it.text.replace('\n', file.line_end)));
    Ok(file.positions().edits(&Vec::from_iter(edits)))
}
