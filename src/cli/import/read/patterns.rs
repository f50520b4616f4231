//! Reads flex's patterns, by recursive descent.

use std::collections::BTreeMap;
use std::ops::Range;

use super::brackets;
use super::cursor::{Cursor, error, is_blank};
use crate::cli::import::class::Class;
use crate::cli::import::names::Names;
use crate::cli::import::pattern::{Form, Pattern};
use crate::generate::limits;
use crate::generate::problem::Fallible;

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Flags {
    pub ignores_case: bool,
    pub dot_takes_line_end: bool,
    pub ignores_space: bool,
    pub is_unicode: bool,
    /// `ab{2}` repeats `ab`, and `(?` opens no flags.
    pub is_posix: bool,
    /// A definition gets no parentheses.
    pub is_lex: bool,
}

/// The whole pattern of a rule.
pub struct Matcher {
    pub is_at_line_start: bool,
    pub head: Pattern,
    /// Its trailing context, or the line end of `$`.
    pub trail: Option<Pattern>,
    /// Whether the trail has an operator, so that flex does not count on its length.
    pub has_varying_trail: bool,
}

#[derive(Default)]
pub struct Definitions {
    pub by_name: BTreeMap<String, Definition>,
    pub names: Names,
    /// Those of the whole file.
    pub flags: Flags,
    inserted_bytes: usize,
}

pub struct Definition {
    pub text: Range<usize>,
    /// The flags at the place of use hold in it, so it can have several meanings. Each is a `Form::Name`.
    pub readings: Vec<(Flags, Pattern)>,
}

pub struct Parser<'a, 'text> {
    cursor: &'a mut Cursor<'text>,
    definitions: &'a mut Definitions,
    flags: Flags,
    depth: usize,
    is_in_trail: bool,
}

/// Leaves room for what the spec adds around a pattern.
const NESTING: usize = limits::NESTING - 8;

impl<'a, 'text> Parser<'a, 'text> {
    pub fn new(cursor: &'a mut Cursor<'text>, definitions: &'a mut Definitions) -> Self {
        Self { flags: definitions.flags, cursor, definitions, depth: 0, is_in_trail: false }
    }

    /// rule = "^"? choice ("/" choice | "$")?
    pub fn rule(mut self) -> Fallible<Matcher> {
        self.insert_definitions(true)?;
        let is_at_line_start = self.cursor.eat("^");
        let head = self.choice()?;
        self.is_in_trail = self.cursor.eat("/");
        let trail = match self.is_in_trail {
            true => Some(self.choice()?),
            false => self.cursor.eat("$").then(|| Pattern::class(Class::byte(b'\n'))),
        };
        match self.cursor.peek(0) {
            Some(b'/' | b'$') => self.cursor.fail("a rule can have only one trailing context"),
            Some(b')') => self.cursor.fail("this `)` closes nothing"),
            _ => {
                let has_varying_trail = trail.as_ref().is_some_and(has_operator);
                Ok(Matcher { is_at_line_start, head, trail, has_varying_trail })
            }
        }
    }

    /// choice = sequence ("|" sequence)*
    fn choice(&mut self) -> Fallible<Pattern> {
        let start = self.cursor.at();
        let mut options = vec![self.sequence()?];
        while self.cursor.eat("|") {
            options.push(self.sequence()?);
        }
        fitting(Pattern::choice(options), start)
    }

    /// sequence = (atom repeat*)+
    fn sequence(&mut self) -> Fallible<Pattern> {
        let mut items: Vec<Pattern> = Vec::new();
        loop {
            self.skip_comments()?;
            self.insert_definitions(items.is_empty())?;
            let start = self.cursor.at();
            let is_counted = self.cursor.sees("{");
            if self.is_at_end() {
                break;
            } else if let Some((min, max)) = self.repeat()? {
                let kept =
                    if is_counted && self.flags.is_posix { 0 } else { items.len().max(1) - 1 };
                let body = items.split_off(kept);
                if body.is_empty() {
                    return Err(error(start, "there is nothing here to repeat"));
                }
                let repeat = Form::Repeat { body: Pattern::sequence(body), min, max };
                items.push(fitting(Pattern::new(repeat), start)?);
            } else {
                items.push(self.atom()?);
            }
        }
        match items.is_empty() {
            true => self.cursor.fail("expected a pattern"),
            false => Ok(Pattern::sequence(items)),
        }
    }

    fn is_at_end(&self) -> bool {
        let is_space = |byte| is_blank(byte) || byte == b'\n';
        match self.cursor.peek(0) {
            Some(b'$') => self.cursor.peek(1).is_some_and(is_space),
            next => next.is_none_or(|byte| is_space(byte) || b"|/)".contains(&byte)),
        }
    }

    fn skip_comments(&mut self) -> Fallible<()> {
        loop {
            if self.flags.ignores_space {
                self.cursor.take_while(|byte| is_blank(byte) || byte == b'\n');
            }
            let start = self.cursor.at();
            if self.flags.ignores_space && self.cursor.eat("/*") {
                self.cursor.close(start, "*/")?;
            } else if !self.flags.is_posix && self.cursor.eat("(?#") {
                self.cursor.close(start, ")")?;
            } else {
                return Ok(());
            }
        }
    }

    fn repeat(&mut self) -> Fallible<Option<(usize, Option<usize>)>> {
        let start = self.cursor.at();
        let counts = match (self.cursor.peek(0), self.cursor.peek(1)) {
            (Some(b'*'), _) => (0, None),
            (Some(b'+'), _) => (1, None),
            (Some(b'?'), _) => (0, Some(1)),
            (Some(b'{'), Some(b'0'..=b'9')) => {
                self.cursor.take();
                let inside = self.cursor.take_while(|byte| byte.is_ascii_digit() || byte == b',');
                let (min, max) = inside.split_once(',').unwrap_or((&inside, &inside));
                let number = |digits: &str| digits.parse::<u32>().ok().map(|it| it as usize);
                match (number(min), number(max)) {
                    _ if !self.cursor.sees("}") => return self.cursor.fail("expected `}`"),
                    (Some(min @ 1..), None) if max.is_empty() => (min, None),
                    (Some(min), Some(max @ 1..)) if min <= max => (min, Some(max)),
                    _ => return Err(error(start, format!("`{{{inside}}}` is no valid count"))),
                }
            }
            _ => return Ok(None),
        };
        self.cursor.take();
        Ok(Some(counts))
    }

    fn atom(&mut self) -> Fallible<Pattern> {
        let (start, flags) = (self.cursor.at(), self.flags);
        if let Some(name) = self.reference() {
            self.cursor.skip(name.len() + 2);
            return self.definition(&name, start);
        }
        let class = match self.cursor.peek(0) {
            Some(b'(') => return self.group(),
            Some(b'"') => return self.string(),
            Some(b'[') => brackets::class(self.cursor, flags)?,
            Some(b'.') => {
                self.cursor.take();
                let all = Class::all(flags.is_unicode);
                if flags.dot_takes_line_end { all } else { all.without(&Class::byte(b'\n')) }
            }
            Some(b'{' | b'}') => {
                let problem = error(start, "this brace belongs to no name and no count");
                return Err(problem.help("to match a brace, put it in quotes"));
            }
            _ if self.cursor.sees("<<EOF>>") => {
                return self.cursor.fail("`<<EOF>>` must stand alone");
            }
            _ => brackets::cased(brackets::unit(self.cursor, flags), flags),
        };
        Ok(Pattern::class(class))
    }

    fn string(&mut self) -> Fallible<Pattern> {
        let (start, mut items) = (self.cursor.at(), Vec::new());
        self.cursor.take();
        while !self.cursor.eat("\"") {
            if self.cursor.is_line_end() {
                return Err(error(start, "this string has no closing quote"));
            }
            let unit = brackets::unit(self.cursor, self.flags);
            items.push(Pattern::class(brackets::cased(unit, self.flags)));
        }
        Ok(Pattern::sequence(items))
    }

    fn group(&mut self) -> Fallible<Pattern> {
        let (start, mut flags) = (self.cursor.at(), self.flags);
        self.cursor.take();
        let (has_flags, mut is_on) = (!flags.is_posix && self.cursor.eat("?"), true);
        while has_flags && !self.cursor.eat(":") {
            match self.cursor.peek(0) {
                Some(b'i') => flags.ignores_case = is_on,
                Some(b's') => flags.dot_takes_line_end = is_on,
                Some(b'x') => flags.ignores_space = is_on,
                Some(b'-') if is_on => is_on = false,
                _ => return self.cursor.fail("expected one of the flags `i`, `s` and `x`, or `:`"),
            }
            self.cursor.take();
        }
        let Self { cursor, definitions, depth, is_in_trail, .. } = self;
        let depth = deeper(*depth, start)?;
        let body =
            Parser { cursor, definitions, flags, depth, is_in_trail: *is_in_trail }.choice()?;
        match self.cursor.peek(0) {
            Some(b'/' | b'$') => self.cursor.fail("trailing context cannot stand in parentheses"),
            _ if self.cursor.eat(")") => Ok(body),
            _ => Err(error(start, "this has no closing `)`")),
        }
    }

    /// The name of `{name}`, if that stands here.
    fn reference(&self) -> Option<String> {
        let name = self.cursor.sees("{").then(|| self.cursor.name_ahead(1))??;
        (self.cursor.peek(name.len() + 1) == Some(b'}')).then_some(name)
    }

    /// flex puts the text of some definitions in place with no parentheses. Where that can make a
    /// difference, so does this.
    fn insert_definitions(&mut self, starts_option: bool) -> Fallible<()> {
        while let Some(name) = self.reference() {
            let Some(definition) = self.definitions.by_name.get(&name) else { break };
            let (start, stretch) = (self.cursor.at(), definition.text.clone());
            let text = &self.cursor.text[stretch.clone()];
            let is_last =
                self.cursor.peek(name.len() + 2).is_some_and(|it| it.is_ascii_whitespace());
            let ends_trail = self.is_in_trail && is_last && !self.flags.ignores_space;
            let is_bare = text.starts_with(b"^") || text.ends_with(b"$") || self.flags.is_lex;
            let is_plain = |this: &mut Self| -> Fallible<bool> {
                Ok(!this.flags.is_posix && !spills(&this.definition(&name, start)?, starts_option))
            };
            if !is_bare && (!ends_trail || is_plain(self)?) {
                break;
            }
            self.definitions.inserted_bytes += stretch.len();
            if self.definitions.inserted_bytes > limits::SPEC_BYTES || self.cursor.depth() > NESTING
            {
                return Err(error(start, format!("`{{{name}}}` uses itself, or grows too large")));
            }
            self.cursor.skip(name.len() + 2);
            self.cursor.insert(stretch);
        }
        Ok(())
    }

    pub fn definition(&mut self, name: &str, start: usize) -> Fallible<Pattern> {
        let (flags, known) = (self.flags, &self.definitions.by_name);
        let Some(Definition { text, readings }) = known.get(name) else {
            let problem = error(start, format!("`{name}` is not defined"));
            return Err(problem.suggest(name, known.keys().map(String::as_str)));
        };
        if let Some((_, pattern)) = readings.iter().find(|(other, _)| *other == flags) {
            return Ok(pattern.clone());
        }
        let depth = deeper(self.depth, start)?;
        let (cursor, definitions) =
            (&mut Cursor::new(self.cursor.text, text.clone()), &mut *self.definitions);
        let body = Parser { cursor, definitions, flags, depth, is_in_trail: false }.choice()?;
        if cursor.peek(0).is_some() {
            let help =
                "flex puts it in parentheses, so it can hold no `/`, and no space or comment";
            return Err(
                error(cursor.at(), format!("the definition `{name}` cannot go on here")).help(help)
            );
        }
        let Definitions { by_name, names, .. } = &mut *self.definitions;
        let readings = &mut by_name.get_mut(name).expect("it was found above").readings;
        let same = readings.iter().map(|(_, it)| it).find(|it| it.form.items()[0] == body).cloned();
        let pattern = same.unwrap_or_else(|| Pattern::new(Form::Name(names.fresh(name), body)));
        readings.push((flags, pattern.clone()));
        Ok(pattern)
    }
}

/// Whether a `|` in a definition would take in the text before it, with no parentheses around it or around
/// a definition that it ends in.
fn spills(pattern: &Pattern, starts_option: bool) -> bool {
    match &pattern.form {
        Form::Name(_, body) => spills(body, starts_option),
        Form::Choice(options) => !starts_option || spills(&options[options.len() - 1], true),
        Form::Sequence(items) => items.last().is_some_and(|last| spills(last, false)),
        Form::Class(_) | Form::Repeat { .. } => false,
    }
}

fn has_operator(pattern: &Pattern) -> bool {
    matches!(pattern.form, Form::Choice(_) | Form::Repeat { .. })
        || pattern.form.items().iter().any(has_operator)
}

fn deeper(depth: usize, at: usize) -> Fallible<usize> {
    match depth < NESTING {
        true => Ok(depth + 1),
        false => Err(error(at, format!("this uses itself, or nests over {NESTING} levels deep"))),
    }
}

fn fitting(pattern: Pattern, at: usize) -> Fallible<Pattern> {
    deeper(pattern.depth, at)?;
    match pattern.size <= limits::NFA_STATES {
        true => Ok(pattern),
        false => Err(error(at, "this pattern is too large with its definitions written out")),
    }
}
