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
const CONSTANT: u8 = 14;
const ENUM_MEMBER: u8 = 22;

pub fn symbols(query: &Query<'_>) -> Answer {
    let outline = Outline { query, positions: query.file.positions() };
    let headings = &query.file.index().outline;
    Ok(if query.client.nests_symbols() {
        outline.tree(headings)
    } else {
        outline.list(headings, "")
    }
    .into())
}

struct Outline<'a> {
    query: &'a Query<'a>,
    positions: Positions<'a>,
}

impl Outline<'_> {
    fn tree(&self, headings: &[Heading]) -> Vec<Value> {
        let symbol = |heading: &Heading| {
            let first_words =
                &self.query.file.text[heading.statement.start..heading.title_range.start];
            json!({
                "name": heading.title,
                "detail": Vec::from_iter(first_words.split_whitespace()).join(" "),
                "kind": self.kind(heading),
                "range": self.positions.range(&heading.statement),
                "selectionRange": self.positions.range(&heading.title_range),
                "children": self.tree(&heading.children),
            })
        };
        headings.iter().map(symbol).collect()
    }

    /// For an editor that takes no tree.
    fn list(&self, headings: &[Heading], container: &str) -> Vec<Value> {
        let (uri, mut symbols) = (self.query.workspace.uri(self.query.file), Vec::new());
        for heading in headings {
            symbols.push(json!({
                "name": heading.title,
                "kind": self.kind(heading),
                "location": {"uri": uri, "range": self.positions.range(&heading.statement)},
                "containerName": container,
            }));
            symbols.extend(self.list(&heading.children, &heading.title));
        }
        symbols
    }

    fn kind(&self, heading: &Heading) -> u8 {
        match heading.topic {
            Topic::Definition(Construct::Block(_)) => NAMESPACE,
            Topic::Definition(Construct::Let) => VARIABLE,
            Topic::Definition(_) if self.query.client.knows_symbol_kind(ENUM_MEMBER) => ENUM_MEMBER,
            Topic::Definition(_) => CONSTANT,
            Topic::Keywords => ENUM,
            Topic::Test => FUNCTION,
        }
    }
}
