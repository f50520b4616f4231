//! Reads the list after `->`: which actions exist, where, and with what arguments.

use crate::generate::parse::ast::{Action, Argument, Word};
use crate::generate::problem::{Fallible, Problem, Problems};
use crate::generate::source::Span;

/// Where a list of actions stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Place {
    Rule,
    Part,
    Keyword,
    Use,
    Splice,
}

impl Place {
    fn describe(self) -> &'static str {
        match self {
            Self::Rule => "a rule",
            Self::Part => "a part",
            Self::Keyword => "a keyword",
            Self::Use => "`use`",
            Self::Splice => "a splice",
        }
    }
}

/// Each action's name, its form, and the places where it may stand.
const ACTIONS: &[(&str, &str, &[Place])] = {
    use Place::{Keyword, Part, Rule, Splice, Use};
    &[
        ("category", "category(name)", &[Rule, Keyword, Use, Splice]),
        ("code", "code(36)", &[Rule, Keyword, Splice]),
        ("label", "label(\"text\")", &[Rule, Keyword, Splice]),
        ("message", "message(\"text\")", &[Rule, Part]),
        ("warning", "warning(\"text\")", &[Rule, Part, Keyword]),
        ("push", "push(mode)", &[Rule, Part, Use]),
        ("pop", "pop", &[Rule, Part, Use]),
        ("switch", "switch(mode)", &[Rule, Part, Use]),
        ("join", "join(parts)", &[Rule]),
        ("until", "until(\"closer\")", &[Rule]),
        ("until_line", "until_line(\"closer\")", &[Rule]),
        ("unclosed", "unclosed(\"text\")", &[Rule]),
        ("indent", "indent(Indent, Dedent)", &[Rule]),
        ("inside", "inside(parts)", &[Rule]),
        ("value", "value(integer)", &[Rule, Part]),
        ("means", "means(\"text\")", &[Part]),
        ("radix", "radix(16)", &[Rule, Part]),
        ("separator", "separator(\"_\")", &[Rule, Part]),
    ]
};

/// An action's meaning, and the action's place in the source.
pub type Stated<T> = Option<(T, Span)>;

#[derive(Clone, Copy, Default)]
pub struct Actions<'a> {
    pub category: Stated<&'a Word>,
    pub code: Stated<u32>,
    pub label: Stated<&'a Word>,
    pub diagnostic: Stated<Diagnostic<'a>>,
    pub mode: Stated<Mode<'a>>,
    pub extent: Stated<Extent<'a>>,
    pub unclosed: Stated<&'a Word>,
    pub inside: Stated<&'a Word>,
    pub value: Stated<Value<'a>>,
    pub radix: Stated<u32>,
    pub separator: Stated<&'a Word>,
}

#[derive(Clone, Copy)]
pub enum Diagnostic<'a> {
    Error(&'a Word),
    Warning(&'a Word),
}

#[derive(Clone, Copy)]
pub enum Mode<'a> {
    Push(&'a Word),
    Pop,
    Switch(&'a Word),
}

#[derive(Clone, Copy)]
pub enum Extent<'a> {
    Join(&'a Word),
    Until { closer: &'a Word, fills_line: bool },
    Margin { indent: &'a Word, dedent: &'a Word },
}

#[derive(Clone, Copy)]
pub enum Value<'a> {
    Of(&'a Word),
    Means(&'a Word),
}

impl<'a> Actions<'a> {
    pub fn read(list: &'a [Action], place: Place, problems: &mut Problems) -> Self {
        let mut actions = Self::default();
        for action in list {
            problems.ok(actions.add(action, place));
        }
        actions
    }

    fn add(&mut self, action: &'a Action, place: Place) -> Fallible<()> {
        use Argument::{Name, Number, Text};
        let (name, span) = (action.name.text.as_str(), action.span);
        let Some((_, form, places)) = ACTIONS.iter().find(|(known, ..)| *known == name) else {
            let problem = Problem::error(action.name.span, format!("no action is named `{name}`"));
            return Err(problem.suggest(name, ACTIONS.iter().map(|(known, ..)| *known)));
        };
        if !places.contains(&place) {
            let problem =
                Problem::error(span, format!("{} cannot have `{name}`", place.describe()));
            return Err(match (place, name) {
                (Place::Keyword, "push" | "pop" | "switch") => problem
                    .help("write it as a `token` rule, above the rule that the keywords belong to"),
                _ => problem,
            });
        }
        match (name, &action.arguments[..]) {
            ("category", [Name(category)]) => set(&mut self.category, category, span),
            ("code", [Number(code)]) => set(&mut self.code, *code, span),
            ("label", [Text(label)]) => set(&mut self.label, label, span),
            ("message", [Text(text)]) => set(&mut self.diagnostic, Diagnostic::Error(text), span),
            ("warning", [Text(text)]) => set(&mut self.diagnostic, Diagnostic::Warning(text), span),
            ("push", [Name(mode)]) => set(&mut self.mode, Mode::Push(mode), span),
            ("pop", []) => set(&mut self.mode, Mode::Pop, span),
            ("switch", [Name(mode)]) => set(&mut self.mode, Mode::Switch(mode), span),
            ("join", [Name(parts)]) => set(&mut self.extent, Extent::Join(parts), span),
            ("until" | "until_line", [Text(closer)]) => set(
                &mut self.extent,
                Extent::Until { closer, fills_line: name == "until_line" },
                span,
            ),
            ("indent", [Name(indent), Name(dedent)]) => {
                set(&mut self.extent, Extent::Margin { indent, dedent }, span)
            }
            ("unclosed", [Text(text)]) => set(&mut self.unclosed, text, span),
            ("inside", [Name(parts)]) => set(&mut self.inside, parts, span),
            ("value", [Name(sort)]) => set(&mut self.value, Value::Of(sort), span),
            ("means", [Text(text)]) => set(&mut self.value, Value::Means(text), span),
            ("radix", [Number(radix)]) => set(&mut self.radix, *radix, span),
            ("separator", [Text(text)]) => set(&mut self.separator, text, span),
            _ => Err(Problem::error(span, format!("`{name}` is written as in `{form}`"))),
        }
    }
}

fn set<T>(slot: &mut Stated<T>, value: T, span: Span) -> Fallible<()> {
    match slot.replace((value, span)) {
        Some((_, first)) => Err(Problem::error(span, "this action conflicts with an earlier one")
            .related(first, "this one")),
        None => Ok(()),
    }
}
