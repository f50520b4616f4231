//! Go to definition, references and highlights: the other places where a name stands.

use std::sync::Arc;

use serde_json::{Value, json};

use super::Query;
use crate::cli::lsp::file::File;
use crate::cli::lsp::index::{Construct, Name, Namespace};
use crate::cli::lsp::protocol::Answer;

pub fn definition(query: &Query<'_>) -> Answer {
    let (offset, workspace) = (query.offset()?, query.workspace);
    for spec in workspace.specs_with(query.file) {
        if let Some(include) =
            spec.includes_in(&query.file.path).find(|it| it.range.contains(&offset))
        {
            let start = |file: &Arc<File>| json!({"uri": workspace.uri(file), "range": file.positions().range(&(0..0))});
            return Ok(Value::from_iter(spec.file(&include.target).map(start)));
        }
    }
    let Some(name) = query.name()? else { return Ok(Value::Null) };
    let symbol = Symbol::new(query, name);
    Ok(symbol.locations(&workspace.visible_from(query.file), |it| it.defines.is_some()))
}

pub fn references(query: &Query<'_>) -> Answer {
    let Some(name) = query.name()? else { return Ok(Value::Null) };
    let with_definitions = query.params["context"]["includeDeclaration"] != false;
    let symbol = Symbol::new(query, name);
    Ok(symbol.locations(&symbol.reach(), |it| with_definitions || it.defines.is_none()))
}

pub fn highlights(query: &Query<'_>) -> Answer {
    const READ: u8 = 2;
    const WRITE: u8 = 3;
    let Some(name) = query.name()? else { return Ok(Value::Null) };
    let (symbol, positions) = (Symbol::new(query, name), query.file.positions());
    let highlight = |name: &Name| {
        let kind = if name.defines.is_some() { WRITE } else { READ };
        json!({"range": positions.range(&name.range), "kind": kind})
    };
    Ok(symbol.places(query.file).map(highlight).collect())
}

/// What the name under the cursor stands for.
pub struct Symbol<'a> {
    query: &'a Query<'a>,
    name: &'a Name,
    /// A named part belongs to its rule, unless a `let` has one of that name to share.
    is_local: bool,
}

impl<'a> Symbol<'a> {
    pub fn new(query: &'a Query<'a>, name: &'a Name) -> Self {
        let is_shared = |other: &Name| {
            other.is_like(name) && other.defines == Some(Construct::NamedPart { is_in_let: true })
        };
        let is_local = name.namespace == Namespace::NamedPart
            && !(query.workspace.visible_from(query.file).iter())
                .any(|file| file.index().names.iter().any(is_shared));
        Self { query, name, is_local }
    }

    /// The names of a file that this one could be confused with, if they had its text.
    pub fn neighbours(&self, file: &'a Arc<File>) -> impl Iterator<Item = &'a Name> {
        let is_here = Arc::ptr_eq(file, self.query.file);
        let is_in_scope = move |other: &Name| match &self.name.scope {
            Some(scope) => is_here && scope.contains(&other.range.start),
            None => !self.is_local || is_here && other.statement == self.name.statement,
        };
        let names = file.index().names.iter();
        names.filter(move |other| other.may_be_in(self.name.namespace) && is_in_scope(other))
    }

    pub fn places(&self, file: &'a Arc<File>) -> impl Iterator<Item = &'a Name> {
        self.neighbours(file).filter(|other| self.is(other))
    }

    pub fn is(&self, neighbour: &Name) -> bool {
        neighbour.text == self.name.text && neighbour.scope == self.name.scope
    }

    /// The files of every spec that has the symbol. A fragment that mentions it ties together all the
    /// specs that include the fragment, even where each has a definition of its own.
    pub fn reach(&self) -> Vec<&'a Arc<File>> {
        let (mut files, mut next) = (vec![self.query.file], 0);
        while let Some(&file) = files.get(next) {
            if self.places(file).next().is_some() {
                for other in self.query.workspace.tied_to(file) {
                    files.extend(files.iter().all(|it| it.path != other.path).then_some(other));
                }
            }
            next += 1;
        }
        files
    }

    fn locations(&self, files: &[&'a Arc<File>], is_wanted: impl Fn(&Name) -> bool) -> Value {
        let mut locations = Vec::new();
        for file in files.iter().filter(|file| self.places(file).next().is_some()) {
            let (uri, positions) = (self.query.workspace.uri(file), file.positions());
            let names = self.places(file).filter(|name| is_wanted(name));
            locations
                .extend(names.map(|it| json!({"uri": uri, "range": positions.range(&it.range)})));
        }
        locations.into()
    }
}
