//! Semantic tokens: the bundled lexer of specs gives each token a category, and the index tells names apart.

use serde_json::{Value, json};

use super::{Query, spec_language};
use crate::cli::lsp::index::Namespace;
use crate::cli::lsp::protocol::Answer;

/// The protocol's types of token, each with the category that it shows.
const TYPES: [(&str, Option<&str>); 12] = [
    ("keyword", Some("keyword")),
    ("string", Some("string")),
    ("regexp", Some("class")),
    ("number", Some("constant")),
    ("operator", Some("operator")),
    ("function", Some("action")),
    ("variable", Some("identifier")),
    ("comment", None),
    ("type", None),
    ("namespace", None),
    ("parameter", None),
    ("enumMember", None),
];

pub fn legend() -> Value {
    json!({"tokenTypes": TYPES.map(|(name, _)| name), "tokenModifiers": []})
}

pub fn tokens(query: &Query<'_>) -> Answer {
    let Some(language) = spec_language() else { return Ok(Value::Null) };
    let (file, positions) = (query.file, query.file.positions());
    let (mut data, mut previous) = (Vec::new(), (0, 0));
    let numbered = |wanted: &str| TYPES.iter().position(|(name, _)| *name == wanted);
    for token in language.lexer(&*file.text) {
        let name = file.index().name_at(token.span().start);
        let number = match name.filter(|name| name.range == token.span() && !name.is_implied()) {
            Some(name) => numbered(type_of(name.namespace)),
            None if token.is_trivia() && token.text().starts_with('#') => numbered("comment"),
            None => TYPES.iter().position(|(_, category)| *category == Some(token.category())),
        };
        let Some(number) = number.filter(|&it| query.client.knows_token_type(TYPES[it].0)) else {
            continue;
        };
        // Few editors take a token of several lines.
        let mut start = token.span().start;
        for piece in token.text().split('\n') {
            let (line, column) = positions.of(start);
            start += piece.len() + 1;
            if !piece.is_empty() {
                let step = if line == previous.0 { column - previous.1 } else { column };
                data.extend([line - previous.0, step, piece.encode_utf16().count(), number, 0]);
                previous = (line, column);
            }
        }
    }
    Ok(json!({"data": data}))
}

fn type_of(namespace: Namespace) -> &'static str {
    match namespace {
        Namespace::Pattern => "variable",
        Namespace::Kind => "type",
        Namespace::Block => "namespace",
        Namespace::NamedPart => "parameter",
        Namespace::Category => "enumMember",
    }
}
