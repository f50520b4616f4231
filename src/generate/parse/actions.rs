//! Parses the list after `->`.

use super::ast::{Action, Argument, Word};
use super::reader::Reader;
use super::regex::Regexes;
use super::{list, pattern};
use crate::generate::problem::Fallible;

/// The actions and the semicolon that end a statement.
pub fn final_actions(reader: &mut Reader<'_>, regexes: &mut Regexes) -> Fallible<Vec<Action>> {
    let actions = actions(reader, regexes)?;
    reader.expect(";").map(|()| actions)
}

pub fn actions(reader: &mut Reader<'_>, regexes: &mut Regexes) -> Fallible<Vec<Action>> {
    let mut actions = Vec::new();
    while reader.eat(if actions.is_empty() { "->" } else { "," }) {
        let name = reader.name("an action")?;
        let arguments = match reader.eat("(") {
            true => list(reader, ")", |reader| argument(reader, regexes))?,
            false => Vec::new(),
        };
        actions.push(Action { span: reader.since(name.span), name, arguments });
    }
    Ok(actions)
}

fn argument(reader: &mut Reader<'_>, regexes: &mut Regexes) -> Fallible<Argument> {
    if reader.at("\"") {
        reader.string(0).map(Argument::Text)
    } else if reader.at("i\"") {
        reader.string(1).map(|_| Argument::Caseless)
    } else if reader.at_number() {
        reader.number().map(Argument::Number)
    } else {
        let mut name = reader.name("a name, a number or a string")?;
        if reader.at("(") {
            return Ok(Argument::Call(name, pattern::arguments(reader, regexes)?));
        }
        // The names of warnings have hyphens.
        while !reader.at("->") && reader.eat("-") {
            let next = reader.name("the rest of the name")?;
            name = Word {
                text: format!("{}-{}", name.text, next.text),
                span: reader.since(name.span),
            };
        }
        Ok(Argument::Name(name))
    }
}
