//! Reads the list after `->`.

use super::signatures::{self, Holder};
use crate::generate::parse::ast::{Action, Argument, Word};
use crate::generate::problem::{Fallible, Problem, Problems};
use crate::generate::source::Span;
use crate::table::ModeChange;

/// An action's meaning, and the action's place in the source.
pub type Stated<T> = Option<(T, Span)>;

#[derive(Clone, Default)]
pub struct Actions<'a> {
    pub category: Stated<&'a Word>,
    pub code: Stated<u32>,
    pub label: Stated<&'a Word>,
    /// [`Keywords::prefix`](crate::generate::parse::ast::Keywords::prefix) has its text.
    prefix: Stated<()>,
    pub diagnostic: Stated<Diagnostic<'a>>,
    pub origin: Stated<&'a Word>,
    pub after: Stated<Vec<&'a Word>>,
    pub unless_after: Stated<Vec<&'a Word>>,
    pub changes: Vec<(Change<'a>, Span)>,
    pub remembers: Stated<&'a Word>,
    pub extent: Stated<Extent<'a>>,
    pub escape: Stated<&'a Word>,
    pub trailer: Stated<&'a Word>,
    pub unclosed: Stated<&'a Word>,
    pub strict_tabs: Stated<()>,
    pub inside: Stated<&'a Word>,
    pub value: Stated<Value<'a>>,
    pub radix: Stated<u32>,
    pub separator: Stated<&'a Word>,
    pub wrap: Stated<u32>,
    pub unchecked: Stated<()>,
    /// The names of warnings.
    pub allowed: Vec<&'a Word>,
}

#[derive(Clone, Copy)]
pub enum Diagnostic<'a> {
    Error(&'a Word),
    Warning(&'a Word),
}

#[derive(Clone, Copy)]
pub enum Change<'a> {
    Push(&'a Word),
    Pop,
    Switch(&'a Word),
    Remember,
    Queue(&'a Word),
    Dequeue,
}

#[derive(Clone, Copy)]
pub enum Extent<'a> {
    Join(&'a Word),
    Until { closer: &'a Word, fills_line: bool },
    Take(&'a Word),
    Margin { indent: &'a Word, dedent: &'a Word },
}

#[derive(Clone, Copy)]
pub enum Value<'a> {
    Of(&'a Word),
    Means(&'a Word),
}

impl<'a> Actions<'a> {
    pub fn read(list: &'a [Action], holder: Holder, problems: &mut Problems) -> Self {
        let mut actions = Self::default();
        for action in list {
            problems.ok(actions.add(action, holder));
        }
        actions
    }

    fn add(&mut self, action: &'a Action, holder: Holder) -> Fallible<()> {
        use Argument::{Name, Number, Text};
        let form = signatures::form(action, holder)?;
        let (name, span) = (action.name.text.as_str(), action.span);
        let names = || {
            let word =
                |argument: &'a Argument| if let Name(word) = argument { Some(word) } else { None };
            let words: Option<Vec<_>> = action.arguments.iter().map(word).collect();
            words.ok_or_else(|| signatures::misfit(action, form))
        };
        match (name, &action.arguments[..]) {
            ("after", [_, ..]) => set(&mut self.after, names()?, span, LIST),
            ("unless_after", [_, ..]) => set(&mut self.unless_after, names()?, span, LIST),
            ("category", [Name(category)]) => set(&mut self.category, category, span, CATEGORY),
            ("code", [Number(code)]) => set(&mut self.code, *code, span, CODE),
            ("label", [Text(label)]) => set(&mut self.label, label, span, TWICE),
            ("prefix", [Name(name)]) if !name.text.contains('-') => {
                set(&mut self.prefix, (), span, TWICE)
            }
            ("message", [Text(text)]) => {
                set(&mut self.diagnostic, Diagnostic::Error(text), span, DIAGNOSTIC)
            }
            ("warning", [Text(text)]) => {
                set(&mut self.diagnostic, Diagnostic::Warning(text), span, DIAGNOSTIC)
            }
            ("origin", [Name(origin)]) => set(&mut self.origin, origin, span, TWICE),
            ("push", [Name(mode)]) => self.change(Change::Push(mode), span),
            ("push", [Name(mode), Text(text)]) if holder == Holder::Rule => {
                self.change(Change::Push(mode), span)?;
                self.changes.push((Change::Remember, span));
                set(&mut self.remembers, text, span, REMEMBERS)
            }
            ("pop", []) => self.change(Change::Pop, span),
            ("switch", [Name(mode)]) => self.change(Change::Switch(mode), span),
            ("queue", [Name(mode), Text(text)]) => {
                self.change(Change::Queue(mode), span)?;
                set(&mut self.remembers, text, span, REMEMBERS)
            }
            ("dequeue", []) => self.change(Change::Dequeue, span),
            ("join", [Name(parts)]) => set(&mut self.extent, Extent::Join(parts), span, EXTENT),
            ("until" | "until_line", [Text(closer)]) => {
                let extent = Extent::Until { closer, fills_line: name == "until_line" };
                set(&mut self.extent, extent, span, EXTENT)
            }
            ("escape", [Text(text)]) => set(&mut self.escape, text, span, TWICE),
            ("trailer", [Name(parts)]) => set(&mut self.trailer, parts, span, TWICE),
            ("take", [Name(part)]) => set(&mut self.extent, Extent::Take(part), span, EXTENT),
            ("indent", [Name(indent), Name(dedent)]) => {
                set(&mut self.extent, Extent::Margin { indent, dedent }, span, EXTENT)
            }
            ("unclosed", [Text(text)]) => set(&mut self.unclosed, text, span, TWICE),
            ("strict_tabs", []) => set(&mut self.strict_tabs, (), span, TWICE),
            ("inside", [Name(parts)]) => set(&mut self.inside, parts, span, INSIDE),
            ("value", [Name(sort)]) => set(&mut self.value, Value::Of(sort), span, VALUE),
            ("means", [Text(text)]) => set(&mut self.value, Value::Means(text), span, VALUE),
            ("radix", [Number(radix)]) => set(&mut self.radix, *radix, span, VALUE),
            ("separator", [Text(text)]) => set(&mut self.separator, text, span, SEPARATOR),
            ("wrap", [Number(bits)]) => set(&mut self.wrap, *bits, span, VALUE),
            ("unchecked", []) => set(&mut self.unchecked, (), span, TWICE),
            ("allow", [_, ..]) => names().map(|warnings| self.allowed.extend(warnings)),
            _ => Err(signatures::misfit(action, form)),
        }
    }

    fn change(&mut self, change: Change<'a>, span: Span) -> Fallible<()> {
        let conflict = |message: &str, first: Span, help: &str| {
            Err(Problem::error(span, message).related(first, "this one").help(help))
        };
        let stated = self.changes.iter().filter(|(change, _)| !matches!(change, Change::Remember));
        match (self.changes.last(), change) {
            (Some(&(Change::Dequeue, first)), _) => {
                conflict("no mode change can follow `dequeue`", first, "put `dequeue` last")
            }
            (Some(&(Change::Switch(_), first)), Change::Switch(_)) => conflict(
                "this `switch` undoes the one before it",
                first,
                "changes apply from left to right; to come back to the first mode after the second, write `switch(first), push(second)`",
            ),
            _ if stated.count() == ModeChange::MOST => Err(Problem::error(
                span,
                format!("a list may have at most {} mode changes", ModeChange::MOST),
            )),
            _ => {
                self.changes.push((change, span));
                Ok(())
            }
        }
    }
}

/// Why two actions cannot stand together, and what to write instead.
type Conflict = (&'static str, &'static str);

const TWICE: Conflict = ("this action is given twice", "keep one of the two");
const LIST: Conflict = ("this action is given twice", "list all the names in one");
const CATEGORY: Conflict = ("a kind has only one category", "keep one of the two");
const CODE: Conflict = ("a kind has only one code", "keep one of the two");
const DIAGNOSTIC: Conflict = (
    "a rule has only one `message` or `warning`",
    "keep one; `inside(parts)` can report several things in one token",
);
const REMEMBERS: Conflict =
    ("a rule can have only one text remembered", "write a rule for each opener");
const EXTENT: Conflict = (
    "a token can go on in only one way: `join`, `until`, `until_line`, `take` or `indent`",
    "for several closers, write `join(p)`, with a part that pops for each",
);
const INSIDE: Conflict = ("a rule has only one `inside`", "one `parts` block can `use` another");
const VALUE: Conflict =
    ("a match is decoded in only one way", "write a rule for each form; rules may share a name");
const SEPARATOR: Conflict = (
    "a rule has only one `separator`",
    "list all the characters in one, as in `separator(\"_'\")`",
);

fn set<T>(slot: &mut Stated<T>, value: T, span: Span, (reason, help): Conflict) -> Fallible<()> {
    match slot.replace((value, span)) {
        Some((_, first)) => {
            Err(Problem::error(span, reason).related(first, "the first one").help(help))
        }
        None => Ok(()),
    }
}
