//! `--template`: a line for each token, in the user's own form.

use std::str::FromStr;

use super::{Append, Out, Row, Writer};
use crate::cli::escape::visible;

#[derive(Clone)]
pub struct Template {
    parts: Vec<Part>,
}

#[derive(Clone)]
enum Part {
    Literal(char),
    Field(Field),
}

/// Writes one field of a token, given the token and its file's name.
type Field = for<'a> fn(&Row<'_>, &str, &'a mut Vec<u8>) -> &'a mut Vec<u8>;

/// The members of a token in JSON, under the same names.
const FIELDS: [(&str, Field); 12] = [
    ("number", |row, _, out| out.number(row.number)),
    ("value", |row, _, out| out.visible(row.text)),
    ("type", |row, _, out| out.text(row.category)),
    ("line", |row, _, out| out.number(row.line)),
    ("valid", |row, _, out| out.flag(row.valid)),
    ("kind", |row, _, out| out.text(row.kind)),
    ("code", |row, _, out| out.number(row.code)),
    ("column", |row, _, out| out.number(row.column)),
    ("start", |row, _, out| out.number(row.span.start)),
    ("end", |row, _, out| out.number(row.span.end)),
    ("attribute", |row, _, out| match &row.attribute {
        Some(value) => out.attribute(value),
        None => out,
    }),
    ("file", |_, file, out| out.visible(file)),
];

const ESCAPES: [(&str, char); 6] =
    [(r"\t", '\t'), (r"\n", '\n'), (r"\0", '\0'), (r"\\", '\\'), ("{{", '{'), ("}}", '}')];

impl FromStr for Template {
    type Err = String;

    fn from_str(mut rest: &str) -> Result<Self, String> {
        let mut parts = Vec::new();
        while let Some(first) = rest.chars().next() {
            let escape = ESCAPES.iter().find(|(text, _)| rest.starts_with(text));
            let (part, length) = match (escape, first) {
                (Some(&(text, meaning)), _) => (Part::Literal(meaning), text.len()),
                (None, '{') => {
                    let end =
                        rest.find('}').ok_or("a `{` is not closed; write `{{` for a brace")?;
                    (Part::Field(field(&rest[1..end])?), end + 1)
                }
                (None, '}') => return Err("a `}` closes nothing; write `}}` for a brace".into()),
                (None, '\\') => return Err(r"the escapes are \t, \n, \0 and \\".into()),
                (None, _) => (Part::Literal(first), first.len_utf8()),
            };
            parts.push(part);
            rest = &rest[length..];
        }
        Ok(Self { parts })
    }
}

fn field(name: &str) -> Result<Field, String> {
    // The table's headings name two of the fields differently.
    let wanted = match name {
        "text" => "value",
        "category" => "type",
        other => other,
    };
    let found = FIELDS.iter().find(|&&(name, _)| name == wanted);
    found.map(|&(_, field)| field).ok_or_else(|| {
        let names = FIELDS.map(|(name, _)| name).join(", ");
        format!("there is no field `{}`; the fields are {names}", visible(name))
    })
}

impl Template {
    pub fn for_file<'a>(&'a self, file: &'a str) -> impl Writer + 'a {
        let parts = &self.parts;
        Lines { parts, file }
    }
}

struct Lines<'a> {
    parts: &'a [Part],
    file: &'a str,
}

impl Writer for Lines<'_> {
    fn token(&mut self, row: &Row<'_>, out: &mut Out<'_>) {
        for part in self.parts {
            match part {
                Part::Literal(character) => out.text(character.encode_utf8(&mut [0; 4])),
                Part::Field(field) => field(row, self.file, out),
            };
        }
        out.text("\n");
    }
}
