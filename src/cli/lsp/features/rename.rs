//! Renames a symbol in every spec that has it, or says why that would change a spec's meaning.

use std::sync::Arc;

use lsp_server::{ErrorCode, ResponseError};
use serde_json::{Map, Value, json};

use super::Query;
use super::navigation::Symbol;
use crate::cli::lsp::file::File;
use crate::cli::lsp::index::{Construct, Name, Namespace};
use crate::cli::lsp::protocol::{Answer, error, string};
use crate::generate::grammar::kinds::{RESERVED, UNKNOWN};
use crate::table::template::WHOLE_MATCH;

pub fn prepare(query: &Query<'_>) -> Answer {
    let Some(name) = query.name()? else { return Ok(Value::Null) };
    check_old(name, &Symbol::new(query, name))?;
    Ok(json!({"range": query.file.positions().range(&name.range), "placeholder": name.text}))
}

pub fn rename(query: &Query<'_>) -> Answer {
    let new = string(query.params, "/newName")?;
    let name = query.name()?.ok_or_else(|| refusal("there is no name here".into()))?;
    let (symbol, mut changes) = (Symbol::new(query, name), Map::new());
    check_old(name, &symbol)?;
    if new != name.text {
        check_new(new, name.namespace, &symbol)?;
        for file in symbol.reach().into_iter().filter(|file| symbol.places(file).next().is_some()) {
            changes.insert(query.workspace.uri(file), edits(file, &symbol, new)?);
        }
    }
    Ok(json!({"changes": changes}))
}

fn check_old(name: &Name, symbol: &Symbol<'_>) -> Answer<()> {
    let (text, files) = (&name.text, symbol.reach());
    let is_broken = |file: &&&Arc<File>| file.index().has_syntax_error && file.text.contains(text);
    let is_defined = name.namespace == Namespace::Category
        || files.iter().any(|file| symbol.places(file).any(|it| it.defines.is_some()));
    let listed = Some(Construct::Keyword { is_named: false, is_listed: true });
    if files.iter().any(|file| symbol.places(file).any(|it| it.defines == listed)) {
        Err(refusal(format!(
            "`{text}` is named after a keyword in a list; give that a statement of its own"
        )))
    } else if is_built_in(text, name.namespace) {
        Err(refusal(format!("`{text}` has a meaning of its own")))
    } else if let Some(file) = files.iter().find(is_broken) {
        Err(refusal(format!("a syntax error in {} may hide a use of `{text}`", file.name())))
    } else if !is_defined {
        Err(refusal(format!("the spec does not define `{text}`")))
    } else {
        Ok(())
    }
}

fn check_new(new: &str, namespace: Namespace, symbol: &Symbol<'_>) -> Answer<()> {
    let is_name = new.starts_with(|first: char| !first.is_ascii_digit())
        && new.chars().all(|it| it.is_ascii_alphanumeric() || it == '_');
    // Modes become constants in upper case.
    let clashes = |other: &Name| match namespace {
        Namespace::Block => other.text.eq_ignore_ascii_case(new),
        _ => other.text == new,
    };
    let rival = symbol.reach().into_iter().find_map(|file| {
        let mut rivals = symbol.neighbours(file).filter(|it| clashes(it) && !symbol.is(it));
        Some((file, rivals.next()?))
    });
    if !is_name {
        Err(refusal("a name has ASCII letters, digits and `_`, and no digit first".into()))
    } else if is_built_in(new, namespace) {
        Err(refusal(format!("`{new}` has a meaning of its own")))
    } else if let Some((file, Name { text, .. })) = rival {
        Err(refusal(format!("{} already has a {} `{text}`", file.name(), namespace.noun())))
    } else {
        Ok(())
    }
}

fn is_built_in(name: &str, namespace: Namespace) -> bool {
    match namespace {
        Namespace::Kind => name == UNKNOWN || RESERVED.contains(&name),
        Namespace::Block => name.eq_ignore_ascii_case("main") || name == "_",
        Namespace::NamedPart => name == WHOLE_MATCH || name == "value",
        Namespace::Pattern => name == "any" || name == "eof",
        Namespace::Category => false,
    }
}

/// The edits of one file. They are tried first: as `i` in `i"a"`, a name can melt into what follows it.
fn edits<'a>(file: &'a Arc<File>, symbol: &Symbol<'a>, new: &str) -> Answer {
    let edit = |name: &Name| match name.is_implied() {
        true => (name.range.start..name.range.start, format!("{new} = ")),
        false => (name.range.clone(), new.into()),
    };
    let edits = Vec::from_iter(symbol.places(file).map(edit));
    let edited = file.edited(&edits);
    if edited.index().has_syntax_error || edited.index().names.len() != file.index().names.len() {
        return Err(refusal(format!("in {}, `{new}` would not be read as a name", file.name())));
    }
    Ok(file.positions().edits(&edits))
}

fn refusal(cause: String) -> ResponseError {
    error(ErrorCode::RequestFailed, format!("cannot rename: {cause}"))
}
