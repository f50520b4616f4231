//! `keywords` blocks: the name of each keyword, and which rules have which keywords.

use super::actions::{Actions, Change};
use super::kinds::Mention;
use super::signatures::Holder;
use crate::generate::hashing::{HashMap, HashSet};
use crate::generate::limits;
use crate::generate::parse::ast::{self, Word};
use crate::generate::problem::{Fallible, Problem, Problems};
use crate::generate::source::Span;
use crate::table::Role;
use crate::table::keywords::{MAX_LENGTH, fold};

/// A keyword as the spec states it.
#[derive(Clone)]
pub struct Declared<'a> {
    pub syntax: &'a ast::Keyword,
    /// Its own among those of the statement.
    pub literal: &'a ast::Literal,
    pub name: Word,
    pub block: Span,
    /// Its own actions, with the block's where it has none.
    pub actions: Actions<'a>,
}

impl<'a> Declared<'a> {
    pub fn read_block(block: &'a ast::Keywords, problems: &mut Problems) -> Vec<Self> {
        let shared = Actions::read(&block.actions, Holder::Keywords, problems);
        let (mut declared, prefix) = (Vec::new(), block.prefix());
        for syntax in &block.entries {
            let mut actions = Actions::read(&syntax.actions, Holder::Keyword, problems);
            actions.category = actions.category.or(shared.category);
            actions.code = actions.code.or(shared.code);
            actions.label = actions.label.or(shared.label);
            actions.diagnostic = actions.diagnostic.or(shared.diagnostic);
            if actions.changes.is_empty() {
                actions.changes.clone_from(&shared.changes);
            }
            if actions.changes.iter().any(|(change, _)| matches!(change, Change::Push(_))) {
                actions.unclosed = actions.unclosed.or(shared.unclosed);
            }
            actions.allowed.extend(&shared.allowed);
            // One past the limit is enough to report it.
            let room = (limits::RULES + 1).saturating_sub(declared.len());
            declared.extend(syntax.literals.iter().take(room).filter_map(|literal| {
                let name = problems.ok(name(syntax, literal, prefix))?;
                Some(Self {
                    syntax,
                    literal,
                    name,
                    block: block.host.span,
                    actions: actions.clone(),
                })
            }));
        }
        declared
    }

    pub fn mention(&self) -> Mention<'a> {
        let literal = Some(self.literal.text.text.clone());
        Mention {
            name: self.name.clone(),
            doc: self.syntax.doc.clone(),
            role: Some(Role::Valid),
            literal,
            is_keyword: true,
            actions: self.actions.clone(),
            default_category: None,
        }
    }

    /// The text under which the keyword is looked up.
    pub fn key(&self) -> String {
        match self.literal.ignores_case {
            true => self.literal.text.text.chars().map(fold).collect(),
            false => self.literal.text.text.clone(),
        }
    }
}

/// The name that the keyword is given, or else the prefix and its text in camel case.
pub fn name(keyword: &ast::Keyword, literal: &ast::Literal, prefix: &str) -> Fallible<Word> {
    let Word { text, span } = &literal.text;
    if text.is_empty() || text.len() > MAX_LENGTH {
        return Err(Problem::error(*span, format!("a keyword must have 1 to {MAX_LENGTH} bytes")));
    }
    if let Some(name) = &keyword.name {
        return Ok(name.clone());
    }
    let mut name = String::from(prefix);
    for word in text.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()) {
        let (first, rest) = word.split_at(1);
        let is_shouted = !rest.contains(|c: char| c.is_ascii_lowercase());
        name += &first.to_ascii_uppercase();
        name += &if is_shouted { rest.to_ascii_lowercase() } else { rest.into() };
    }
    let starts_well = !prefix.is_empty() || name.starts_with(|c: char| c.is_ascii_alphabetic());
    if !text.is_ascii() || name == prefix || !starts_well {
        let problem =
            Problem::error(*span, format!("no name can be made from the keyword {text:?}"));
        return Err(problem.help(format!("give it one, as in `Name = {text:?};`")));
    }
    Ok(Word { text: name, span: *span })
}

/// Refuses a made-up name that would merge a keyword's kind with another by accident. Returns their places.
pub fn check_names<'a>(
    keywords: impl Iterator<Item = &'a Declared<'a>>,
    rule_names: impl Iterator<Item = &'a Word>,
    problems: &mut Problems,
) -> HashSet<Span> {
    let mut refused = HashSet::default();
    let mut taken: HashMap<&str, (&Word, Option<&str>)> =
        rule_names.map(|name| (&*name.text, (name, None))).collect();
    for (count, keyword) in keywords.enumerate() {
        let (name, text) = (&keyword.name, &*keyword.literal.text.text);
        if count == limits::RULES {
            let message = format!("a spec may have at most {} keywords", limits::RULES);
            problems.add(Problem::error(name.span, message));
            break;
        }
        if keyword.syntax.name.is_none() {
            let (owner, owner_text) = *taken.entry(&name.text).or_insert((name, Some(text)));
            if owner_text != Some(text) {
                refused.insert(name.span);
                let message =
                    format!("the keyword {text:?} would be named `{}`, which is taken", name.text);
                let problem = Problem::error(name.span, message).related(owner.span, "by this");
                problems.add(
                    problem
                        .help(format!("to share that kind, write `{0} = {text:?};`; for a kind of its own, `{0}Keyword = {text:?};`, or give the block a `prefix(Kw)`", name.text)),
                );
            }
        }
    }
    refused
}

/// Refuses a keyword that stands twice in one set.
pub fn check_distinct(keywords: &[Declared<'_>], problems: &mut Problems) {
    let mut seen = HashMap::default();
    for keyword in keywords {
        let text = &keyword.literal.text;
        if let Some(first) = seen.insert((keyword.key(), keyword.literal.ignores_case), text.span) {
            let problem =
                Problem::error(text.span, format!("the keyword {:?} is listed twice", text.text));
            problems.add(problem.related(first, "the first time"));
        }
    }
}
