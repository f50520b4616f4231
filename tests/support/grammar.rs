//! The tests' own model of a whole spec.

use std::collections::VecDeque;

use super::pattern::Pattern;

#[derive(Clone, Debug, Default)]
pub struct Grammar {
    /// The modes, `main` first, and then the groups.
    pub blocks: Vec<Block>,
    pub parts: Vec<Vec<Rule>>,
    /// The `keywords` blocks at the top level.
    pub keywords: Vec<Keywords>,
    pub splice: Option<Pattern>,
    /// If there is one, every block but `main` has a parameter, and this is its argument.
    pub argument: Option<Pattern>,
}

#[derive(Clone, Debug)]
pub struct Block {
    pub is_mode: bool,
    pub items: Vec<Item>,
    pub keywords: Vec<Keywords>,
    pub otherwise: Vec<ModeChange>,
}

#[derive(Clone, Debug)]
pub enum Item {
    Rule(Box<Rule>),
    Use(usize, Vec<ModeChange>),
}

/// A rule or a part. Messages and closers are templates, as the spec has them.
#[derive(Clone, Debug)]
pub struct Rule {
    pub role: Role,
    pub name: String,
    pub pattern: Pattern,
    /// If there is one, the rule is `pattern remembered after_remembered`.
    pub after_remembered: Option<Pattern>,
    /// The kinds and categories of `after` and of `unless_after`, if it has that.
    pub after: Vec<String>,
    pub unless_after: Vec<String>,
    pub changes: Vec<ModeChange>,
    pub remembers: Option<String>,
    pub extension: Option<Extension>,
    pub escape: Option<String>,
    pub trailer: Option<usize>,
    pub message: Option<String>,
    pub warning: Option<String>,
    pub unclosed: Option<String>,
    pub inside: Option<usize>,
    pub means: Option<String>,
    pub has_string_value: bool,
    pub measures_indent: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Token,
    Skip,
    Error,
    Part,
}

/// The target is an index of `blocks` in a rule, and of `parts` in a part.
#[derive(Clone, Copy, Debug)]
pub enum ModeChange {
    Push(usize),
    Switch(usize),
    Pop,
    PushWithText(usize),
    Queue(usize),
    Dequeue,
}

#[derive(Clone, Debug)]
pub enum Extension {
    Join(usize),
    Until(String),
    UntilLine(String),
    /// The part `x` has the count, in this radix.
    Take(u32),
}

#[derive(Clone, Debug)]
pub struct Keywords {
    pub rule: String,
    pub words: Vec<Keyword>,
    pub changes: Vec<ModeChange>,
}

#[derive(Clone, Debug)]
pub struct Keyword {
    pub name: String,
    pub text: String,
    pub caseless: bool,
    pub changes: Vec<ModeChange>,
}

impl Rule {
    pub fn new(role: Role, name: &str, pattern: Pattern) -> Self {
        Self {
            role,
            name: name.into(),
            pattern,
            after_remembered: None,
            after: Vec::new(),
            unless_after: Vec::new(),
            changes: Vec::new(),
            remembers: None,
            extension: None,
            escape: None,
            trailer: None,
            message: None,
            warning: None,
            unclosed: None,
            inside: None,
            means: None,
            has_string_value: false,
            measures_indent: false,
        }
    }
}

impl Block {
    pub fn own_rules(&self) -> impl Iterator<Item = &Rule> {
        self.items.iter().filter_map(|item| match item {
            Item::Rule(rule) => Some(&**rule),
            Item::Use(..) => None,
        })
    }
}

impl Grammar {
    /// The rules of all modes and groups, in the order of the spec's text.
    pub fn rules(&self) -> impl Iterator<Item = &Rule> {
        self.blocks.iter().flat_map(Block::own_rules)
    }

    /// A block's rules in order of priority, each with the mode changes that it makes there.
    pub fn rules_in(&self, block: usize) -> Vec<(&Rule, &[ModeChange])> {
        let mut rules = Vec::new();
        for item in &self.blocks[block].items {
            match item {
                Item::Rule(rule) => rules.push((&**rule, &rule.changes[..])),
                Item::Use(used, default) => {
                    for (rule, changes) in self.rules_in(*used) {
                        let takes_default = changes.is_empty() && rule.role != Role::Skip;
                        rules.push((rule, if takes_default { default } else { changes }));
                    }
                }
            }
        }
        rules
    }

    /// The block's own `otherwise`, or else the nearest that `use` brings.
    pub fn otherwise_in(&self, block: usize) -> &[ModeChange] {
        let mut blocks = VecDeque::from([block]);
        while let Some(Block { items, otherwise, .. }) =
            blocks.pop_front().map(|it| &self.blocks[it])
        {
            if !otherwise.is_empty() {
                return otherwise;
            }
            blocks.extend(items.iter().filter_map(|item| match item {
                Item::Use(used, _) => Some(*used),
                Item::Rule(_) => None,
            }));
        }
        &[]
    }

    /// The `keywords` blocks that hold in a block.
    pub fn keywords_in(&self, block: usize) -> Vec<&Keywords> {
        let Block { items, keywords, .. } = &self.blocks[block];
        let mut found: Vec<_> = keywords.iter().chain(&self.keywords).collect();
        for item in items {
            if let Item::Use(used, _) = item {
                found.extend(self.keywords_in(*used));
            }
        }
        found
    }
}

/// Fills in a message or a closer. `quote` gives the text of a name.
pub fn expand(template: &str, mut quote: impl FnMut(&str) -> Vec<u8>) -> Vec<u8> {
    let mut text = Vec::new();
    let mut rest = template;
    while let Some(brace) = rest.find(['{', '}']) {
        text.extend(rest[..brace].bytes());
        rest = &rest[brace..];
        if rest.starts_with("{{") || rest.starts_with("}}") {
            text.push(rest.as_bytes()[0]);
            rest = &rest[2..];
        } else {
            let (name, after) = rest[1..].split_once('}').unwrap();
            text.extend(quote(name));
            rest = after;
        }
    }
    text.extend(rest.bytes());
    text
}
