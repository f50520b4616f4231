//! Gathers a pattern's [`Note`]s while its names are expanded.

use super::shape::Note;
use crate::generate::parse::ast::{Let, Letters, Node};
use std::rc::Rc;

/// The notes of a pattern and of the `let` patterns that it uses, each once.
#[derive(Clone, Default)]
pub struct Notes(Vec<Rc<Note>>);

impl Notes {
    /// Every use of a name copies its notes, so there must not be many.
    const MOST: usize = 16;

    pub fn add(&mut self, note: &Rc<Note>) {
        if self.0.len() < Self::MOST && !self.0.iter().any(|known| Rc::ptr_eq(known, note)) {
            self.0.push(note.clone());
        }
    }

    pub fn extend(&mut self, others: &Self) {
        others.0.iter().for_each(|note| self.add(note));
    }

    pub fn into_vec(self) -> Vec<Rc<Note>> {
        self.0
    }
}

/// The first name in `run`, if all of it is names, digits and underscores, as in `[letter_digit]`.
pub fn spelled_name<'run, 'spec>(
    run: &'run Letters,
    definition: impl Fn(&str) -> Option<&'spec Let>,
) -> Option<&'run str> {
    const LONGEST_RUN: usize = 64;
    let is_name = |name: &&str| match definition(name) {
        Some(definition) => !is_named_after_letters(definition, run),
        None => ["any", "bof", "eof"].contains(name),
    };
    // In `[eE]`, a single letter is just a letter.
    let shortest = if run.in_braces { 1 } else { 2 };
    let (mut rest, mut first) = (&run.text[..run.text.len().min(LONGEST_RUN)], None);
    while !rest.is_empty() {
        let name = (shortest..=rest.len()).rev().map(|length| &rest[..length]).find(is_name);
        first = first.or(name);
        rest = match name {
            Some(name) => &rest[name.len()..],
            None => rest.strip_prefix(|it: char| it == '_' || it.is_ascii_digit())?,
        };
    }
    first
}

/// Whether it is like `let abc = [abc];`, so that the letters are what the author means.
fn is_named_after_letters(Let { name, pattern, .. }: &Let, run: &Letters) -> bool {
    let holds_run = pattern.span.file == run.span.file
        && (pattern.span.start..pattern.span.end).contains(&run.span.start);
    holds_run
        || matches!(&pattern.node, Node::Lettered { runs, .. } if runs.first().is_some_and(|it| it.text == name.text))
}
