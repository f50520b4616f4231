//! Writes a pattern as spec text.

use std::collections::BTreeMap;

use super::pattern::{Bracket, Class, Count, Filter, Pattern};

/// Stands for the parameter in a block, and for its argument in `main`. A literal would have it escaped.
pub const PARAMETER: &str = "\u{1}";

pub fn collect_lets<'a>(pattern: &'a Pattern, lets: &mut BTreeMap<usize, &'a Pattern>) {
    if let Pattern::Group(Bracket::Let(index), body) = pattern {
        lets.insert(*index, body);
    }
    for child in pattern.children() {
        collect_lets(child, lets);
    }
}

pub fn notation(pattern: &Pattern) -> String {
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
        Pattern::Filtered(Filter::Difference, operands) => each(operands).join(" - "),
        Pattern::Filtered(Filter::Intersection, operands) => each(operands).join(" & "),
        Pattern::Repeat(body, count) => notation(body) + &count_notation(*count),
        Pattern::Group(Bracket::Parentheses, body) => format!("({})", notation(body)),
        Pattern::Group(Bracket::Regex, body) => format!("/{}/", regex(body)),
        Pattern::Group(Bracket::Let(index), _) => format!("let{index}"),
        Pattern::Group(Bracket::Argument, body) => format!("same({})", notation(body)),
        Pattern::Group(Bracket::Parameter, _) => PARAMETER.into(),
        Pattern::Group(Bracket::Named(name), body) => format!("<{name}: {}>", notation(body)),
        Pattern::Group(Bracket::Ahead, body) => format!("(?= {})", notation(body)),
        Pattern::Group(Bracket::NotAhead, body) => format!("(?! {})", notation(body)),
        Pattern::Group(Bracket::Upto, body) => format!("upto({})", notation(body)),
        Pattern::Bof => "bof".into(),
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
