//! The outline of a file.

use serde_json::{Value, json};

use super::Query;
use crate::cli::lsp::file::Positions;
use crate::cli::lsp::index::{Construct, Heading, Topic};
use crate::cli::lsp::protocol::Answer;

// The protocol's kinds of symbol.
const NAMESPACE: u8 = 3;
const ENUM: u8 = 10;
const FUNCTION: u8 = 12;
const VARIABLE: u8 = 13;
const ENUM_MEMBER: u8 = 22;

pub fn symbols(query: &Query<'_>) -> Answer {
    Ok(list(&query.file.index().outline, &query.file.text, &query.file.positions()))
}

fn list(headings: &[Heading], text: &str, positions: &Positions<'_>) -> Value {
    let symbol = |heading: &Heading| {
        let kind = match heading.topic {
            Topic::Definition(Construct::Block(_)) => NAMESPACE,
            Topic::Definition(Construct::Let) => VARIABLE,
            Topic::Definition(_) => ENUM_MEMBER,
            Topic::Keywords => ENUM,
            Topic::Test => FUNCTION,
        };
        let first_words =
            text[heading.statement.start..heading.title_range.start].split_whitespace();
        json!({
            "name": heading.title,
            "detail": Vec::from_iter(first_words).join(" "),
            "kind": kind,
            "range": positions.range(&heading.statement),
            "selectionRange": positions.range(&heading.title_range),
            "children": list(&heading.children, text, positions),
        })
    };
    headings.iter().map(symbol).collect()
}
