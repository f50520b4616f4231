//! Reads a flex file: its definitions, its rules, and the C around them.

mod brackets;
mod cursor;
mod declarations;
mod patterns;
mod rules;

use std::collections::BTreeSet;
use std::ops::Range;

use super::names::Names;
use crate::generate::problem::Fallible;
use cursor::Cursor;
pub use cursor::error;
pub use patterns::{Definitions, Matcher};

/// Indices into [`File::conditions`].
pub type Conditions = BTreeSet<usize>;

pub struct File {
    /// In the order of the file.
    pub items: Vec<Item>,
    pub rules: Vec<Rule>,
    pub definitions: Definitions,
    /// The first is `INITIAL`.
    pub conditions: Vec<Condition>,
    pub has_default_rule: bool,
    /// The C before and after the rules.
    pub outer_code: Vec<Range<usize>>,
    /// The C among them that is no action.
    pub inner_code: Vec<Range<usize>>,
}

pub enum Item {
    BlankLine,
    /// C, of which the spec keeps the comments at the start.
    Comment(Range<usize>),
    Definition(String),
    /// An index into [`File::rules`].
    Rule(usize),
}

pub struct Condition {
    pub name: String,
    pub is_exclusive: bool,
}

pub struct Rule {
    pub start: usize,
    pub conditions: Conditions,
    /// `<<EOF>>` has none.
    pub matcher: Option<Matcher>,
    /// `|` has none.
    pub action: Option<Range<usize>>,
}

/// The text has LF for its line ends, and ends in one.
pub fn file(text: &[u8], is_unicode: bool) -> Fallible<File> {
    let mut file = File {
        items: Vec::new(),
        rules: Vec::new(),
        definitions: Definitions::default(),
        conditions: vec![Condition { name: "INITIAL".into(), is_exclusive: false }],
        has_default_rule: true,
        outer_code: Vec::new(),
        inner_code: Vec::new(),
    };
    file.definitions.names = Names::for_patterns();
    file.definitions.flags.is_unicode = is_unicode;
    let mut cursor = Cursor::new(text, 0..text.len());
    file.read_declarations(&mut cursor)?;
    file.items.push(Item::BlankLine);
    file.read_rules(&mut cursor)?;
    file.outer_code.push(cursor.at()..text.len());
    Ok(file)
}

impl File {
    pub fn condition(&self, name: &str) -> Option<usize> {
        self.conditions.iter().position(|condition| condition.name == name)
    }

    /// Those in which a rule holds that names none.
    pub fn inclusive_conditions(&self) -> Conditions {
        (0..self.conditions.len()).filter(|&index| !self.conditions[index].is_exclusive).collect()
    }
}
