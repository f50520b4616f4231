//! Random specs that `docs/spec.md` allows.

use super::grammar::{
    Block, Extension, Grammar, Item, Keyword, Keywords, ModeChange, Role, Rule, expand,
};
use super::inputs::sample;
use super::invent_pattern::PatternInventor;
use super::pattern::{Bracket, Class, Pattern};
use super::random::Random;
use super::{invent_context, invent_modes};

pub fn grammar(random: &mut Random) -> Grammar {
    let modes = random.pick(&[1, 1, 2, 3]);
    let groups = random.pick(&[0, 0, 1, 2]);
    let mut inventor = Inventor {
        modes,
        patterns: PatternInventor::new(random),
        grammar: Grammar::default(),
        rules: 0,
        words: Vec::new(),
    };
    for index in 0..modes + groups {
        inventor.add_block(index, modes + groups);
    }
    if modes > 1 && inventor.random().one_in(3) {
        inventor.add_indentation();
    }
    if inventor.random().one_in(4) {
        invent_modes::add_here_document(&mut inventor.grammar, modes, &mut inventor.patterns);
    }
    if inventor.random().one_in(5) {
        inventor.add_splice();
    }
    for _ in 0..inventor.random().pick(&[0, 0, 1, 2]) {
        inventor.add_keywords();
    }
    if inventor.random().one_in(4) {
        invent_context::add_parameters(&mut inventor.grammar, &mut inventor.patterns);
    }
    if inventor.random().one_in(3) {
        invent_context::add_tokens_before(&mut inventor.grammar, inventor.patterns.random);
    }
    inventor.grammar
}

struct Inventor<'r> {
    patterns: PatternInventor<'r>,
    grammar: Grammar,
    modes: usize,
    rules: usize,
    /// Each keyword so far with its rule, in upper case.
    words: Vec<(String, String)>,
}

impl Inventor<'_> {
    fn random(&mut self) -> &mut Random {
        self.patterns.random
    }

    /// A block uses only later blocks, so there is no cycle.
    fn add_block(&mut self, index: usize, blocks: usize) {
        let count = self.random().within(if index == 0 { 2..=6 } else { 1..=3 });
        let mut items: Vec<_> = (0..count).map(|_| Item::Rule(self.rule().into())).collect();
        for used in index + 1..blocks {
            if self.random().one_in(3) {
                let default = self.changes(3);
                let place = self.random().below(items.len() + 1);
                items.insert(place, Item::Use(used, default));
            }
        }
        // A mode that uses two blocks with different ones would be refused, so groups have none.
        let otherwise = if index < self.modes { self.changes(3) } else { Vec::new() };
        self.grammar.blocks.push(Block {
            otherwise,
            is_mode: index < self.modes,
            items,
            keywords: Vec::new(),
        });
    }

    fn rule(&mut self) -> Rule {
        let (role, initial) = match self.random().below(7) {
            0 => (Role::Skip, 'S'),
            1 => (Role::Error, 'E'),
            _ => (Role::Token, 'T'),
        };
        // A rule that keeps the last number may share its kind with the rule before it.
        self.rules += usize::from(!self.random().one_in(6));
        let pattern = match self.random().below(12) {
            0 => self.patterns.rule_naming(&["x"]),
            1 => self.patterns.rule_naming(&["x", "value"]),
            _ => self.patterns.rule(),
        };
        let mut rule = Rule::new(role, &format!("{initial}{}", self.rules), pattern);
        let odds = if self.modes > 1 { 3 } else { 30 };
        rule.changes = self.changes(odds);
        let is_counted = self.random().one_in(24);
        if is_counted {
            self.counted_rule(&mut rule);
        }
        let has_names = !rule.pattern.names().is_empty();
        if !is_counted
            && !rule.pattern.may_be_empty()
            && self.random().one_in(if has_names { 3 } else { 10 })
        {
            rule.extension = self.extension(&rule.pattern);
            self.qualify_extension(&mut rule);
        }
        let pushes = rule.changes.iter().any(|change| matches!(change, ModeChange::Push(_)));
        let opens = pushes || rule.extension.is_some();
        if opens && self.random().one_in(2) {
            rule.unclosed = Some(format!("{} is open", rule.name));
        }
        if role == Role::Error {
            rule.message = Some(message(&rule));
        } else if has_names || self.random().one_in(10) {
            rule.warning = Some(message(&rule));
        }
        if role == Role::Token && self.random().one_in(if has_names { 2 } else { 10 }) {
            rule.has_string_value = true;
            rule.inside = self.random().one_in(2).then(|| self.inside_parts());
        }
        rule
    }

    /// Some mode changes, once in so many times.
    fn changes(&mut self, odds: usize) -> Vec<ModeChange> {
        match self.random().one_in(odds) {
            true => invent_modes::changes(0, self.modes - 1, self.patterns.random),
            false => Vec::new(),
        }
    }

    /// A rule whose part `x` is a count, or with `a` in radix 10, no number.
    fn counted_rule(&mut self, rule: &mut Rule) {
        let digits = Class { negated: false, ranges: vec![('0', '0'), ('7', '7'), ('a', 'a')] };
        let count = Pattern::Class(digits).repeat(1, Some(self.random().pick(&[1, 2, 30])), false);
        rule.pattern =
            Pattern::sequence([count.within(Bracket::Named("x")), self.patterns.class()]);
        rule.extension = Some(Extension::Take(self.random().pick(&[10, 16])));
    }

    fn extension(&mut self, opener: &Pattern) -> Option<Extension> {
        let mut closer = self.patterns.text().replace('{', "{{").replace('}', "}}");
        if let Some(name) = opener.names().first() {
            closer = match self.random().below(3) {
                0 => format!("{closer}{{{name}}}"),
                1 => format!("{{{name}}}{closer}"),
                _ => format!("{{{name}}}"),
            };
        }
        let text = format!("{opener:?}");
        let has_condition = ["Ahead", "LineEnd", "Eof", "Upto"].iter().any(|it| text.contains(it));
        Some(match self.random().below(3) {
            0 if opener.names().is_empty() => Extension::Join(self.joined_parts()),
            _ if has_condition => return None,
            0 | 1 => Extension::Until(closer),
            _ => Extension::UntilLine(closer.replace(['\n', '\r'], "c")),
        })
    }

    fn qualify_extension(&mut self, rule: &mut Rule) {
        if let Some(Extension::Until(closer)) = &rule.extension {
            let (escape, closer) = (self.patterns.text(), expand(closer, |_| b"none".into()));
            let is_wanted = self.random().one_in(2);
            rule.escape = (is_wanted && !escape.as_bytes().starts_with(&closer)).then_some(escape);
        }
        if matches!(rule.extension, Some(Extension::Until(_) | Extension::Join(_))) {
            rule.trailer = self.random().one_in(3).then(|| self.trailer_parts());
        }
    }

    fn joined_parts(&mut self) -> usize {
        let first = self.grammar.parts.len();
        let last = first + self.random().below(2);
        for _ in first..=last {
            let mut parts = Vec::new();
            for index in 0..self.random().within(1..=3) {
                let mut part = Rule::new(Role::Part, "", self.patterns.alternative());
                part.changes = match index {
                    0 => vec![ModeChange::Pop],
                    _ if self.random().one_in(3) => Vec::new(),
                    _ => invent_modes::changes(first, last, self.random()),
                };
                parts.insert(self.random().below(index + 1), part);
            }
            if self.random().one_in(3) {
                let ends = Pattern::Choice(vec![self.patterns.class(), Pattern::Eof]);
                let mut part = Rule::new(Role::Part, "", self.random().pick(&[Pattern::Eof, ends]));
                part.changes = vec![ModeChange::Pop; self.random().pick(&[1, 1, 2])];
                parts.push(part);
            }
            self.grammar.parts.push(parts);
        }
        first
    }

    fn trailer_parts(&mut self) -> usize {
        let count = self.random().within(1..=2);
        let parts = (0..count).map(|_| Rule::new(Role::Part, "", self.patterns.alternative()));
        let parts = parts.collect();
        self.grammar.parts.push(parts);
        self.grammar.parts.len() - 1
    }

    fn inside_parts(&mut self) -> usize {
        let parts = (0..self.random().within(1..=3)).map(|index| {
            let mut part = Rule::new(Role::Part, &format!("part {index}"), self.patterns.solid(1));
            match self.random().below(4) {
                0 => part.message = Some(message(&part)),
                1 => part.warning = Some(message(&part)),
                2 => part.means = Some(self.random().pick(&["", "=", "<é>"]).into()),
                _ => {}
            }
            part
        });
        let parts = parts.collect();
        self.grammar.parts.push(parts);
        self.grammar.parts.len() - 1
    }

    /// Margins are measured in `main`, which no block uses, and a line end leads back there.
    fn add_indentation(&mut self) {
        let ranges = vec![(' ', ' '), ('\t', '\t'), ('\x0c', '\x0c'), ('é', 'é')];
        let blanks = Pattern::Class(Class { negated: false, ranges });
        let blank = self.random().pick(&[Pattern::literal(" "), blanks]);
        let least = usize::from(self.random().one_in(5));
        let mut margin = Rule::new(Role::Skip, "Margin", blank.repeat(least, None, false));
        margin.measures_indent = true;
        margin.changes = vec![ModeChange::Switch(1)];
        let ends = Pattern::Choice(vec![Pattern::literal("\n"), Pattern::Eof]);
        let mut newline = Rule::new(Role::Token, "Newline", ends);
        newline.changes = vec![ModeChange::Switch(0)];
        let kept = self.random().below(3);
        let place = self.random().within(0..=kept);
        let blocks = &mut self.grammar.blocks;
        blocks[0].items.truncate(kept);
        // `otherwise` may not lead back to a margin.
        blocks[1..].iter_mut().for_each(|block| block.otherwise.clear());
        blocks[0].items.insert(place, Item::Rule(margin.into()));
        blocks[1].items.insert(0, Item::Rule(newline.into()));
    }

    fn add_splice(&mut self) {
        let text = Pattern::literal;
        let blanks = text(" ").repeat(0, None, false);
        let splices = [
            text("\\\n"),
            Pattern::sequence([
                text("\\"),
                Pattern::Choice(vec![text("\n"), text("\r\n"), text("\r")]),
            ]),
            Pattern::sequence([text("\\"), blanks, text("\n")]),
            Pattern::sequence([text("b"), text("c").repeat(1, None, false)]),
            text("#"),
        ];
        self.grammar.splice = Some(self.random().pick(&splices));
    }

    /// Adds a rule for words, and keywords that it is sure to match.
    fn add_keywords(&mut self) {
        let letters = match self.random().below(3) {
            0 => vec![('a', 'c'), ('A', 'C')],
            1 => vec![('a', 'b'), ('A', 'B'), ('k', 'k'), ('K', 'K'), ('\0', '\0')],
            _ => vec![('a', 'a'), ('A', 'A'), ('é', 'é'), ('É', 'É')],
        };
        let word = Pattern::Class(Class { negated: false, ranges: letters }).repeat(1, None, false);
        let pattern = match self.random().below(8) {
            0 => Pattern::sequence([word.clone(), self.patterns.class().within(Bracket::NotAhead)]),
            1 => Pattern::sequence([word.clone(), Pattern::literal(" ").within(Bracket::Ahead)]),
            _ => word.clone(),
        };
        self.rules += 1;
        let mut rule = Rule::new(Role::Token, &format!("W{}", self.rules), pattern);
        rule.changes = self.changes(6);
        let home = self.patterns.random.size(self.modes) - 1;
        for _ in 0..self.random().within(1..=2) {
            let keywords = self.keywords(&rule.name, &word);
            let block = self.random().pick(&[0, home]);
            match block {
                _ if keywords.words.is_empty() => {}
                0 => self.grammar.keywords.push(keywords),
                _ => self.grammar.blocks[block].keywords.push(keywords),
            }
        }
        let items = &mut self.grammar.blocks[home].items;
        let place = self.patterns.random.size(items.len() + 1) - 1;
        items.insert(place, Item::Rule(rule.into()));
    }

    fn keywords(&mut self, rule: &str, word: &Pattern) -> Keywords {
        let mut words = Vec::new();
        for _ in 0..self.random().size(8) {
            let longest = self.random().pick(&[2, 3, 4, 40]);
            let text = String::from_utf8(sample(word, longest, self.random())).unwrap();
            let entry = (rule.to_owned(), text.to_uppercase());
            if !self.words.contains(&entry) {
                self.words.push(entry);
                // Those that share a name stand in one list.
                let (name, changes) = match words.last().filter(|_| self.random().one_in(4)) {
                    Some(Keyword { name, changes, .. }) => (name.clone(), changes.clone()),
                    None => (
                        format!("K{}", self.words.len()),
                        self.changes(if self.modes > 1 { 3 } else { 30 }),
                    ),
                };
                words.push(Keyword { name, caseless: self.random().one_in(3), changes, text });
            }
        }
        Keywords { rule: rule.into(), words, changes: self.changes(8) }
    }
}

/// A message that quotes all that the rule can quote.
fn message(rule: &Rule) -> String {
    let mut names = rule.pattern.names();
    names.extend(rule.extension.is_none().then_some("text"));
    let quotations: String = names.iter().map(|name| format!(" <{{{name}}}>")).collect();
    format!("{{{{{}}}}}{quotations}", rule.name)
}
