//! Writes a pattern as a spec has it.

use super::class::{Unit, printable};
use super::pattern::{Form, Pattern};

/// How tightly a text holds together.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Binding {
    Choice,
    Difference,
    Sequence,
    Repeat,
    Atom,
}

/// With parentheses if it binds less tightly than its place needs.
pub fn write(pattern: &Pattern, needed: Binding) -> String {
    let (text, binding) = match &pattern.form {
        Form::Name(name, _) => (name.clone(), Binding::Atom),
        Form::Class(_) => sequence(std::slice::from_ref(pattern)),
        Form::Sequence(items) => sequence(items),
        Form::Choice(options) => {
            let options = options.iter().map(|option| write(option, Binding::Choice));
            (Vec::from_iter(options).join(" | "), Binding::Choice)
        }
        Form::Repeat { body, min, max } => {
            let sign = match (min, max) {
                (0, None) => "*".into(),
                (1, None) => "+".into(),
                (0, Some(1)) => "?".into(),
                (_, None) => format!("{{{min},}}"),
                (_, Some(max)) if min == max => format!("{{{min}}}"),
                (_, Some(max)) => format!("{{{min},{max}}}"),
            };
            (write(body, Binding::Atom) + &sign, Binding::Repeat)
        }
    };
    enclose(text, binding, needed)
}

/// The same without the empty text, which a spec refuses, and which in flex loses to the default rule.
pub fn write_non_empty(pattern: &Pattern, needed: Binding) -> String {
    match &pattern.form {
        _ if pattern.shortest > 0 => write(pattern, needed),
        Form::Repeat { body, max, .. } if body.shortest > 0 => write(&body.repeat(1, *max), needed),
        _ => enclose(write(pattern, Binding::Sequence) + r#" - """#, Binding::Difference, needed),
    }
}

fn enclose(text: String, binding: Binding, needed: Binding) -> String {
    if binding < needed { format!("({text})") } else { text }
}

fn sequence(mut items: &[Pattern]) -> (String, Binding) {
    let mut words = Vec::new();
    while let [first, ..] = items {
        let exact = literal(items, false);
        // A single letter is clearer as a class.
        let any_case = Some(literal(items, true)).filter(|(_, count)| *count > exact.1.max(1));
        let (word, count) = match (any_case.unwrap_or(exact), &first.form) {
            ((_, 0), Form::Class(class)) => (class.to_string(), 1),
            ((_, 0), _) => (write(first, Binding::Repeat), 1),
            (found, _) => found,
        };
        words.push(word);
        items = &items[count..];
    }
    match &words[..] {
        [] => (r#""""#.into(), Binding::Atom),
        [only] => (only.clone(), Binding::Atom),
        _ => (words.join(" "), Binding::Sequence),
    }
}

/// The longest literal that the items begin with, and how many of them it stands for.
fn literal(items: &[Pattern], ignores_case: bool) -> (String, usize) {
    let unit = |item: &Pattern| {
        let Form::Class(class) = &item.form else { return None };
        match class.only_member() {
            Some(Unit::Byte(byte)) if byte.is_ascii() && !byte.is_ascii_alphabetic() => {
                Some(Unit::Byte(byte))
            }
            _ if ignores_case => class.letter().map(Unit::Byte),
            member => member,
        }
    };
    let (mut text, mut count) = (String::new(), 0);
    let mut pending = Vec::new();
    for (index, unit) in items.iter().map_while(unit).enumerate() {
        match unit {
            Unit::Byte(byte) => pending.push(byte),
            Unit::Character(it) => pending.extend(it.encode_utf8(&mut [0; 4]).bytes()),
        }
        match str::from_utf8(&pending) {
            Ok(character) => {
                text += &String::from_iter(character.chars().map(|it| match it {
                    '"' | '\\' => format!("\\{it}"),
                    _ => printable(it),
                }));
                count = index + 1;
                pending.clear();
            }
            Err(error) if error.error_len().is_some() => break,
            Err(_) => {}
        }
    }
    (format!("{}\"{text}\"", if ignores_case { "i" } else { "" }), count)
}
