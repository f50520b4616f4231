//! Which actions exist, where each may stand, and how it is written.

use crate::generate::parse::ast::{Action, Argument};
use crate::generate::problem::{Fallible, Problem};

/// What has a list of actions.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Holder {
    Rule,
    Part,
    Keyword,
    /// The block, which may also have all that a keyword may.
    Keywords,
    Use,
    Otherwise,
    Splice,
    Kinds,
}

impl Holder {
    /// Whether it may have an action that lists these holders.
    pub fn is_among(self, holders: &[Self]) -> bool {
        holders.contains(&self) || self == Self::Keywords && holders.contains(&Self::Keyword)
    }

    fn describe(self) -> &'static str {
        match self {
            Self::Rule => "a rule",
            Self::Part => "a part",
            Self::Keyword => "a keyword",
            Self::Keywords => "a `keywords` block",
            Self::Use => "`use`",
            Self::Otherwise => "`otherwise`",
            Self::Splice => "a splice",
            Self::Kinds => "`kinds`",
        }
    }
}

/// Each action's name, its form, and what may have it.
pub const ACTIONS: &[(&str, &str, &[Holder])] = {
    use Holder::{Keyword, Keywords, Kinds, Otherwise, Part, Rule, Splice, Use};
    &[
        ("category", "category(name)", &[Rule, Keyword, Use, Splice, Kinds]),
        ("code", "code(36)", &[Rule, Keyword, Splice, Kinds]),
        ("label", "label(\"text\")", &[Rule, Keyword, Splice, Kinds]),
        ("prefix", "prefix(Kw)", &[Keywords]),
        ("message", "message(\"text\")", &[Rule, Part]),
        ("warning", "warning(\"text\")", &[Rule, Part, Keyword]),
        ("origin", "origin(BadEscape)", &[Rule, Part, Keyword]),
        ("after", "after(Kind, category)", &[Rule]),
        ("unless_after", "unless_after(Kind, category)", &[Rule]),
        ("push", "push(mode)", &[Rule, Part, Keyword, Use, Otherwise]),
        ("pop", "pop", &[Rule, Part, Keyword, Use, Otherwise]),
        ("switch", "switch(mode)", &[Rule, Part, Keyword, Use, Otherwise]),
        ("queue", "queue(mode, \"{part}\")", &[Rule]),
        ("dequeue", "dequeue", &[Rule, Keyword, Use]),
        ("join", "join(parts)", &[Rule]),
        ("until", "until(\"closer\")", &[Rule]),
        ("until_line", "until_line(\"closer\")", &[Rule]),
        ("escape", "escape(\"\\\\\")", &[Rule]),
        ("trailer", "trailer(parts)", &[Rule]),
        ("take", "take(part)", &[Rule]),
        ("unclosed", "unclosed(\"text\")", &[Rule, Part, Keyword]),
        ("indent", "indent(Indent, Dedent)", &[Rule]),
        ("strict_tabs", "strict_tabs", &[Rule]),
        ("inside", "inside(parts)", &[Rule]),
        ("value", "value(integer)", &[Rule, Part]),
        ("means", "means(\"text\")", &[Part]),
        ("radix", "radix(16)", &[Rule, Part]),
        ("separator", "separator(\"_\")", &[Rule, Part]),
        ("wrap", "wrap(64)", &[Rule]),
        ("unchecked", "unchecked", &[Rule, Use]),
        ("allow", "allow(never-wins)", &[Rule, Part, Keyword]),
    ]
};

/// The form of an action that exists, and that `holder` may have.
pub fn form(action: &Action, holder: Holder) -> Fallible<&'static str> {
    let name = action.name.text.as_str();
    let Some((_, form, holders)) = ACTIONS.iter().find(|(known, ..)| *known == name) else {
        let problem = Problem::error(action.name.span, format!("no action is named `{name}`"));
        return Err(problem.suggest(name, ACTIONS.iter().map(|(known, ..)| *known)));
    };
    if holder.is_among(holders) {
        return Ok(form);
    }
    let problem =
        Problem::error(action.span, format!("{} cannot have `{name}`", holder.describe()));
    Err(match holder {
        _ if holders == &[Holder::Keywords] => problem.help(format!(
            "it stands before the `{{` of a block, as in `keywords Name -> {form} {{`"
        )),
        Holder::Keyword | Holder::Keywords if holders.contains(&Holder::Rule) => {
            problem.help("write it as a `token` rule, above the rule that the keywords belong to")
        }
        Holder::Otherwise => {
            problem.help("it gives no token, so it can only `push`, `pop` and `switch`")
        }
        _ => problem,
    })
}

/// The error for arguments that do not fit the action's `form`, with what they were likely meant to do.
pub fn misfit(action: &Action, form: &str) -> Box<Problem> {
    use Argument::{Caseless, Name, Number, Text};
    let name = action.name.text.as_str();
    let help = match (name, &action.arguments[..]) {
        ("after" | "unless_after", _) => "it lists kinds and categories by name; a keyword has a kind of its own".into(),
        ("pop", [Name(mode)]) => format!(
            "`pop` returns to the mode that made the last `push`; to go on in `{0}` instead, write `pop, switch({0})`",
            mode.text
        ),
        ("pop", [Number(_)]) => "to leave several modes, write `pop, pop`".into(),
        ("push" | "switch", [Name(first), Name(second), ..]) => format!(
            "each change is an action of its own, as in `{name}({}), push({})`",
            first.text, second.text
        ),
        ("push" | "queue", [Name(_), Text(_) | Caseless]) => {
            "only a rule can give a mode a text to remember, and its letter case counts".into()
        }
        ("until" | "until_line", [Caseless]) => {
            "a closer is one exact text; for one in any letter case, write `join(p)` and `parts p { i\"closer\" -> pop; }`".into()
        }
        ("until" | "until_line", [Name(part)]) => format!(
            "to quote a named part, write `\"{{{0}}}\"`; to close at a pattern, write `join(p)` and `parts p {{ {0} -> pop; }}`",
            part.text
        ),
        ("take", [Number(count)]) => format!("for a fixed length, end the pattern in `b[\\x00-\\xff]{{{count}}}`"),
        (_, [Caseless]) => "`i` belongs only on patterns and keywords".into(),
        (_, [Text(_)]) if !form.contains('"') && form.contains('(') => "leave out the quotes".into(),
        (_, [Name(_)]) if form.contains("(\"") => "put the text in quotes".into(),
        _ => String::new(),
    };
    let problem = Problem::error(action.span, format!("`{name}` is written as in `{form}`"));
    if help.is_empty() { problem } else { problem.help(help) }
}
