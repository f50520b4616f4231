//! Reads the characters and the classes of a flex pattern.

use super::cursor::{Cursor, error};
use super::patterns::Flags;
use crate::cli::import::class::{Class, Unit};
use crate::generate::problem::Fallible;

/// A character as it stands, or an escape. The caller has seen that there is one.
pub fn unit(cursor: &mut Cursor<'_>, flags: Flags) -> Unit {
    let is_escape = cursor.peek(1).is_some_and(|next| next != b'\n') && cursor.eat("\\");
    if is_escape && let Some(byte) = escape(cursor) {
        return Unit::Byte(byte);
    }
    let bytes = Vec::from_iter(cursor.ahead().take(4));
    match bytes.utf8_chunks().next().and_then(|chunk| chunk.valid().chars().next()) {
        Some(character) if flags.is_unicode && !character.is_ascii() => {
            cursor.skip(character.len_utf8());
            Unit::Character(character)
        }
        _ => Unit::Byte(cursor.take().unwrap_or_default()),
    }
}

/// After a backslash. Any other character stands for itself, and is left.
fn escape(cursor: &mut Cursor<'_>) -> Option<u8> {
    let (prefix, most, radix) = match cursor.peek(0)? {
        b'0'..=b'7' => (0, 3, 8),
        b'x' => (1, 2, 16),
        letter => {
            let index = b"abtnvfr".iter().position(|&known| known == letter)?;
            cursor.take();
            return Some(7 + index as u8);
        }
    };
    let digits = cursor.ahead().skip(prefix).take(most);
    let digits = Vec::from_iter(digits.map_while(|byte| char::from(byte).to_digit(radix)));
    // flex reads `\x` with no digits as NUL.
    cursor.skip(prefix + digits.len());
    Some(digits.iter().fold(0, |value, digit| value * radix + digit) as u8)
}

/// Both cases of a letter, if the flags ask for them.
pub fn cased(unit: Unit, flags: Flags) -> Class {
    match unit {
        Unit::Byte(byte) => range(byte, byte, flags),
        Unit::Character(_) => unit.into(),
    }
}

/// flex adds the other case only to a range that has letters at both ends.
fn range(first: u8, last: u8, flags: Flags) -> Class {
    let (class, [from, to]) = (Class::bytes(first, last), [first, last].map(|it| it ^ 0x20));
    let has_twin = first.is_ascii_alphabetic() && last.is_ascii_alphabetic() && from <= to;
    if flags.ignores_case && has_twin { class.with(&Class::bytes(from, to)) } else { class }
}

/// Classes joined by `{-}` and `{+}`.
pub fn class(cursor: &mut Cursor<'_>, flags: Flags) -> Fallible<Class> {
    let (mut listed, mut class) = brackets(cursor, flags)?;
    while let Some(sign) = ["{-}", "{+}"].into_iter().find(|sign| cursor.eat(sign)) {
        if !cursor.sees("[") {
            return cursor.fail(format!("`{sign}` needs a class in brackets on each side"));
        }
        let (other_listed, other) = brackets(cursor, flags)?;
        // In a union, flex 2.6 overlooks the `^` of either class.
        class = if sign == "{-}" { class.without(&other) } else { listed.with(&other_listed) };
        listed = class.clone();
    }
    Ok(class)
}

/// What the brackets list, and what they mean.
fn brackets(cursor: &mut Cursor<'_>, flags: Flags) -> Fallible<(Class, Class)> {
    let start = cursor.at();
    cursor.take();
    let is_negated = cursor.eat("^");
    let mut listed = Class::empty();
    loop {
        if cursor.is_line_end() {
            return Err(error(start, "this class has no closing `]`"));
        }
        listed = listed.with(&member(cursor, flags)?);
        if cursor.eat("]") {
            break;
        }
    }
    // A class that names bytes beyond ASCII is about bytes, whatever the flags.
    let all = Class::all(flags.is_unicode && !listed.has_high_bytes());
    Ok((listed.clone(), if is_negated { all.without(&listed) } else { listed }))
}

fn member(cursor: &mut Cursor<'_>, flags: Flags) -> Fallible<Class> {
    let start = cursor.at();
    if let Some(class) = posix(cursor, flags)? {
        return Ok(class);
    }
    let first = unit(cursor, flags);
    if cursor.peek(1).is_none_or(|next| b"]\n".contains(&next)) || !cursor.eat("-") {
        return Ok(cased(first, flags));
    }
    let character = |unit| match unit {
        Unit::Byte(byte) => char::from(byte),
        Unit::Character(character) => character,
    };
    match (first, unit(cursor, flags)) {
        (first, last) if character(first) > character(last) => {
            Err(error(start, "this range runs backwards"))
        }
        (Unit::Byte(first), Unit::Byte(last)) => Ok(range(first, last, flags)),
        (first, last) => Ok(Class::characters(character(first), character(last))),
    }
}

/// `[:alpha:]` or `[:^alpha:]`, if one stands here.
fn posix(cursor: &mut Cursor<'_>, flags: Flags) -> Fallible<Option<Class>> {
    let opener = if cursor.sees("[:^") { "[:^" } else { "[:" };
    let name = cursor.name_ahead(opener.len()).unwrap_or_default();
    let whole = format!("{opener}{name}:]");
    if name.is_empty() || !cursor.sees(&whole) {
        return Ok(None);
    }
    let name = name.to_ascii_lowercase();
    let is_folded = flags.ignores_case && (name == "lower" || name == "upper");
    let is_member: fn(&u8) -> bool = match &*name {
        _ if is_folded => u8::is_ascii_alphabetic,
        "alnum" => u8::is_ascii_alphanumeric,
        "alpha" => u8::is_ascii_alphabetic,
        "blank" => |byte| b" \t".contains(byte),
        "cntrl" => u8::is_ascii_control,
        "digit" => u8::is_ascii_digit,
        "graph" => u8::is_ascii_graphic,
        "lower" => u8::is_ascii_lowercase,
        "print" => |byte| (b' '..=b'~').contains(byte),
        "punct" => u8::is_ascii_punctuation,
        "space" => |byte| b" \t\n\x0b\x0c\r".contains(byte),
        "upper" => u8::is_ascii_uppercase,
        "xdigit" => u8::is_ascii_hexdigit,
        _ => return cursor.fail(format!("flex has no class `{whole}`")),
    };
    cursor.skip(whole.len());
    let class = Class::having(|byte| is_member(&byte));
    Ok(Some(match opener {
        "[:" => class,
        // flex calls this ambiguous, and adds nothing.
        _ if is_folded => Class::empty(),
        _ => Class::all(flags.is_unicode).without(&class),
    }))
}
