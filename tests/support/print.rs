//! Writes a grammar as spec text.

use std::collections::BTreeMap;
use std::fmt::{self, Display};

use super::grammar::{Extension, Grammar, Item, Keyword, Keywords, ModeChange, Role, Rule};
use super::pattern::{Bracket, Class, Count, Pattern};

impl Display for Grammar {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        for (index, block) in self.blocks.iter().enumerate() {
            if index > 0 {
                let keyword = if block.is_mode { "mode" } else { "group" };
                writeln!(out, "{keyword} {} {{", block_name(index))?;
            }
            for item in &block.items {
                match item {
                    Item::Rule(rule) => writeln!(out, "{rule}")?,
                    Item::Use(used, None) => writeln!(out, "use {};", block_name(*used))?,
                    Item::Use(used, Some(change)) => {
                        let action = change_action(*change, block_name);
                        writeln!(out, "use {} -> {action};", block_name(*used))?;
                    }
                }
            }
            write_lines(out, &block.keywords)?;
            if index > 0 {
                writeln!(out, "}}")?;
            }
        }
        write_lines(out, &self.keywords)?;
        for (index, parts) in self.parts.iter().enumerate() {
            if !parts.is_empty() {
                writeln!(out, "parts {} {{", parts_name(index))?;
                write_lines(out, parts)?;
                writeln!(out, "}}")?;
            }
        }
        if let Some(splice) = &self.splice {
            writeln!(out, "splice Splice = {};", notation(splice))?;
        }
        let mut lets = BTreeMap::new();
        for rule in self.rules().chain(self.parts.iter().flatten()) {
            collect_lets(&rule.pattern, &mut lets);
        }
        lets.iter()
            .try_for_each(|(index, body)| writeln!(out, "let let{index} = {};", notation(body)))
    }
}

impl Display for Rule {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self.role {
            Role::Token => write!(out, "token {} = ", self.name)?,
            Role::Skip => write!(out, "skip {} = ", self.name)?,
            Role::Error => write!(out, "error {} = ", self.name)?,
            Role::Part => {}
        }
        let target = match self.role {
            Role::Part => parts_name,
            _ => block_name,
        };
        let quoting =
            |action, text: &Option<String>| Some(format!("{action}({:?})", text.as_ref()?));
        let actions = [
            self.measures_indent.then(|| "indent(Indent, Dedent)".into()),
            self.change.map(|change| change_action(change, target)),
            self.extension.as_ref().map(|extension| match extension {
                Extension::Join(parts) => format!("join({})", parts_name(*parts)),
                Extension::Until(closer) => format!("until({closer:?})"),
                Extension::UntilLine(closer) => format!("until_line({closer:?})"),
            }),
            quoting("message", &self.message),
            quoting("warning", &self.warning),
            quoting("unclosed", &self.unclosed),
            quoting("means", &self.means),
            self.inside.map(|parts| format!("inside({})", parts_name(parts))),
            self.has_string_value.then(|| "value(string)".into()),
        ];
        let actions: Vec<String> = actions.into_iter().flatten().collect();
        let arrow = if actions.is_empty() { "" } else { " -> " };
        write!(out, "{}{arrow}{};", notation(&self.pattern), actions.join(", "))
    }
}

impl Display for Keywords {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "keywords {} {{ ", self.rule)?;
        for Keyword { name, text, caseless } in &self.words {
            write!(out, "{name} = {}{text:?}; ", if *caseless { "i" } else { "" })?;
        }
        write!(out, "}}")
    }
}

pub fn block_name(index: usize) -> String {
    match index {
        0 => "main".into(),
        _ => format!("m{index}"),
    }
}

fn parts_name(index: usize) -> String {
    format!("p{index}")
}

fn write_lines(out: &mut fmt::Formatter, lines: &[impl Display]) -> fmt::Result {
    lines.iter().try_for_each(|line| writeln!(out, "{line}"))
}

fn change_action(change: ModeChange, name: fn(usize) -> String) -> String {
    match change {
        ModeChange::Push(target) => format!("push({})", name(target)),
        ModeChange::Switch(target) => format!("switch({})", name(target)),
        ModeChange::Pop => "pop".into(),
    }
}

fn collect_lets<'a>(pattern: &'a Pattern, lets: &mut BTreeMap<usize, &'a Pattern>) {
    if let Pattern::Group(Bracket::Let(index), body) = pattern {
        lets.insert(*index, body);
    }
    for child in pattern.children() {
        collect_lets(child, lets);
    }
}

fn notation(pattern: &Pattern) -> String {
    let each = |items: &[Pattern]| items.iter().map(notation).collect::<Vec<_>>();
    match pattern {
        Pattern::Literal(text) => format!("{text:?}"),
        Pattern::Caseless(text) => format!("i{text:?}"),
        Pattern::Class(class) => class_notation(class, escape),
        Pattern::Bytes(class) => format!("b{}", class_notation(class, escape_byte)),
        Pattern::Property(property) => property.notation.into(),
        Pattern::Any => "any".into(),
        Pattern::Sequence(items) => each(items).join(" "),
        Pattern::Choice(items) => each(items).join(" | "),
        Pattern::Repeat(body, count) => notation(body) + &count_notation(*count),
        Pattern::Group(Bracket::Parentheses, body) => format!("({})", notation(body)),
        Pattern::Group(Bracket::Regex, body) => format!("/{}/", regex(body)),
        Pattern::Group(Bracket::Let(index), _) => format!("let{index}"),
        Pattern::Group(Bracket::Named(name), body) => format!("<{name}: {}>", notation(body)),
        Pattern::Group(Bracket::Ahead, body) => format!("(?= {})", notation(body)),
        Pattern::Group(Bracket::NotAhead, body) => format!("(?! {})", notation(body)),
        Pattern::LineStart => "^".into(),
        Pattern::LineEnd => "$".into(),
        Pattern::Eof => "eof".into(),
    }
}

fn regex(pattern: &Pattern) -> String {
    let escaped = |text: &str| text.chars().map(escape).collect::<String>();
    match pattern {
        Pattern::Literal(text) if text.chars().count() == 1 => escaped(text),
        Pattern::Literal(text) => format!("(?:{})", escaped(text)),
        Pattern::Caseless(text) => format!("(?i:{})", escaped(text)),
        Pattern::Bytes(class) => format!("(?-u:{})", class_notation(class, escape_byte)),
        Pattern::Any => "(?s:.)".into(),
        Pattern::Sequence(items) => items.iter().map(regex).collect(),
        Pattern::Choice(items) => items.iter().map(regex).collect::<Vec<_>>().join("|"),
        Pattern::Repeat(body, count) => regex(body) + &count_notation(*count),
        // Both kinds of parentheses should turn up, and the same tree must print the same.
        Pattern::Group(_, body) => match regex(body) {
            body if body.len() % 2 == 0 => format!("({body})"),
            body => format!("(?:{body})"),
        },
        Pattern::Eof => r"\z".into(),
        _ => notation(pattern),
    }
}

fn count_notation(Count { min, max, lazy }: Count) -> String {
    let greedy = match (min, max) {
        (0, None) => "*".into(),
        (1, None) => "+".into(),
        (0, Some(1)) => "?".into(),
        (_, None) => format!("{{{min},}}"),
        (_, Some(max)) if max == min => format!("{{{min}}}"),
        (_, Some(max)) => format!("{{{min},{max}}}"),
    };
    greedy + if lazy { "?" } else { "" }
}

fn class_notation<T: Copy + Eq>(class: &Class<T>, escape: fn(T) -> String) -> String {
    let range = |&(low, high): &(T, T)| match low == high {
        true => escape(low),
        false => format!("{}-{}", escape(low), escape(high)),
    };
    let ranges: String = class.ranges.iter().map(range).collect();
    format!("[{}{ranges}]", if class.negated { "^" } else { "" })
}

fn escape(character: char) -> String {
    match character {
        '\n' | '\r' | '\t' => character.escape_debug().to_string(),
        '\\' | '/' | '*' | '{' | '}' | ']' | '-' => format!("\\{character}"),
        ' ' | '"' | '#' => character.into(),
        _ if character.is_alphanumeric() => character.into(),
        _ => format!("\\x{{{:x}}}", u32::from(character)),
    }
}

fn escape_byte(byte: u8) -> String {
    match byte.is_ascii_alphanumeric() {
        true => char::from(byte).into(),
        false => format!("\\x{byte:02x}"),
    }
}
