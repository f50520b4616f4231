//! Offers the words that may stand at the cursor. The editor picks those that fit what is typed.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde_json::json;

use super::Query;
use super::context::{self, Context};
use crate::cli::lsp::disk::is_spec;
use crate::cli::lsp::index::{Construct, LISTING, Name, Namespace};
use crate::cli::lsp::protocol::Answer;
use crate::generate::grammar::outcome::{PART_VALUES, RULE_VALUES};
use crate::generate::grammar::signatures::{ACTIONS, Holder};
use crate::generate::lints::ALLOWABLE;
use crate::generate::parse::STATEMENTS;
use crate::generate::parse::ast::Sort;

const IN_BLOCKS: [&str; 6] = ["token", "skip", "error", "keywords", "use", "otherwise"];
const BUILT_IN_PATTERNS: [&str; 5] = ["any", "eof", "bof", "upto", "remembered"];
/// Those that the command's reports and colours know.
const USUAL_CATEGORIES: [&str; 6] =
    ["keyword", "identifier", "constant", "string", "operator", "delimiter"];
const MOST_DETAIL: usize = 80;

/// The protocol's kinds of item.
#[derive(Clone, Copy)]
enum Icon {
    Function = 3,
    Variable = 6,
    Module = 9,
    Value = 12,
    Keyword = 14,
    File = 17,
    Folder = 19,
    EnumMember = 20,
}

struct Offers<'a> {
    query: &'a Query<'a>,
    /// Each word with a line about it.
    words: BTreeMap<String, (Icon, String)>,
}

pub fn items(query: &Query<'_>) -> Answer {
    let (text, end) = (&query.file.text, query.offset()?);
    // The names of warnings have hyphens.
    let is_in_word = |it: char| it.is_ascii_alphanumeric() || it == '_' || it == '-';
    let word = text[..end].trim_end_matches(is_in_word).len();
    let after_hyphen = text[word..end].rfind('-').map_or(word, |it| word + it + 1);
    let mut offers = Offers { query, words: BTreeMap::new() };
    let start = match context::after(&text[..word]) {
        Context::Path(typed) => {
            let folder = &typed[..typed.rfind('/').map_or(0, |slash| slash + 1)];
            offers.paths(folder);
            word - typed.len() + folder.len()
        }
        context @ Context::Argument { .. } => {
            offers.at(context);
            word
        }
        context => {
            offers.at(context);
            after_hyphen
        }
    };
    let range = query.file.positions().range(&(start..end));
    let item = |(label, (icon, detail)): (String, (Icon, String))| {
        let edit = json!({"range": range, "newText": label});
        let icon = match icon {
            _ if query.client.knows_completion_kind(icon as u8) => icon,
            Icon::Folder => Icon::File,
            _ => Icon::Value,
        };
        json!({"label": label, "kind": icon as u8, "detail": detail, "textEdit": edit})
    };
    Ok(offers.words.into_iter().map(item).collect())
}

impl Offers<'_> {
    fn at(&mut self, context: Context<'_>) {
        match context {
            Context::Nothing | Context::Path(_) => {}
            Context::Statement { is_in_block: true } => self.fixed(&IN_BLOCKS, Icon::Keyword),
            Context::Statement { is_in_block: false } => self.fixed(&STATEMENTS, Icon::Keyword),
            Context::Pattern => {
                self.defined(Namespace::Pattern, Icon::Variable);
                self.fixed(&BUILT_IN_PATTERNS, Icon::Keyword);
            }
            Context::Kind => self.defined(Namespace::Kind, Icon::EnumMember),
            Context::Block(sorts) => self.blocks(sorts),
            Context::Action(place) => {
                for (name, form, _) in ACTIONS.iter().filter(|(.., places)| place.is_among(places))
                {
                    self.add(name, Icon::Function, form);
                }
            }
            Context::Argument { action, place } => self.arguments(action, place == Holder::Part),
        }
    }

    fn arguments(&mut self, action: &str, is_in_part: bool) {
        match (action, Namespace::of_arguments(action)) {
            ("value", _) if is_in_part => self.fixed(&PART_VALUES, Icon::Value),
            ("value", _) => self.fixed(&RULE_VALUES, Icon::Value),
            _ if LISTING.contains(&action) => {
                self.defined(Namespace::Kind, Icon::EnumMember);
                self.names(Icon::Value, &|name| {
                    name.namespace == Namespace::Category && !name.is_either
                });
            }
            ("allow", _) => self.fixed(&ALLOWABLE, Icon::Value),
            ("push" | "switch" | "queue", _) if !is_in_part => self.blocks(&[Sort::Mode]),
            (_, Some(Namespace::Block)) => self.blocks(&[Sort::Parts]),
            (_, Some(Namespace::Category)) => {
                self.fixed(&USUAL_CATEGORIES, Icon::Value);
                self.names(Icon::Value, &|name| name.namespace == Namespace::Category);
            }
            (_, Some(namespace)) => self.defined(namespace, Icon::Variable),
            (_, None) => {}
        }
    }

    fn blocks(&mut self, sorts: &[Sort]) {
        let fits =
            |name: &Name| matches!(name.defines, Some(Construct::Block(it)) if sorts.contains(&it));
        self.names(Icon::Module, &fits);
        if sorts.contains(&Sort::Mode) {
            self.add("main", Icon::Module, "the rules outside any mode");
        }
    }

    fn paths(&mut self, folder: &str) {
        let Query { workspace, file, .. } = self.query;
        let own =
            workspace.specs_with(file).find_map(|spec| spec.name_of(file)).unwrap_or(&file.path);
        for entry in own.with_file_name(folder).join(".").read_dir().into_iter().flatten().flatten()
        {
            let (path, name) = (entry.path(), entry.file_name());
            match name.to_str().filter(|name| !name.starts_with('.')) {
                Some(name) if path.is_dir() => self.add(name, Icon::Folder, ""),
                Some(name) if is_spec(&path) && path != *own => {
                    self.add(name, Icon::File, "");
                }
                _ => {}
            }
        }
    }

    fn defined(&mut self, namespace: Namespace, icon: Icon) {
        self.names(icon, &|name| name.namespace == namespace && name.defines.is_some());
    }

    /// The spec's own names, but for the one that is being typed.
    fn names(&mut self, icon: Icon, fits: &dyn Fn(&Name) -> bool) {
        let (query, typed) = (self.query, self.query.name().ok().flatten());
        for file in query.workspace.visible_from(query.file) {
            for name in file.index().names.iter().filter(|name| fits(name)) {
                let is_typed = typed.is_some_and(|typed| std::ptr::eq(typed, name));
                let statement = file.text[name.statement.clone()].chars().take(MOST_DETAIL);
                let line: String = statement.take_while(|&it| it != '\n').collect();
                let is_in_scope = name.scope.as_ref().is_none_or(|scope| {
                    Arc::ptr_eq(file, query.file)
                        && query.offset().is_ok_and(|it| (scope.start..=scope.end).contains(&it))
                });
                if !is_typed && is_in_scope {
                    self.add(&name.text, icon, &Vec::from_iter(line.split_whitespace()).join(" "));
                }
            }
        }
    }

    fn fixed(&mut self, words: &[&str], icon: Icon) {
        words.iter().for_each(|word| self.add(word, icon, ""));
    }

    fn add(&mut self, word: &str, icon: Icon, detail: &str) {
        self.words.entry(word.into()).or_insert_with(|| (icon, detail.into()));
    }
}
