//! Names for the spec: the file's own, wherever a spec allows them.

use std::collections::BTreeSet;

use crate::generate::grammar::kinds::words;

/// Hands out names that differ from each other.
#[derive(Default)]
pub struct Names {
    taken: BTreeSet<String>,
    ignores_case: bool,
}

impl Names {
    fn without(reserved: &str) -> Self {
        Self { taken: reserved.split(' ').map(String::from).collect(), ignores_case: false }
    }

    pub fn for_patterns() -> Self {
        Self::without("any bof eof remembered upto")
    }

    pub fn for_kinds() -> Self {
        Self::without("_ ALL Self Unknown crate self super")
    }

    /// A mode becomes a constant in upper case.
    pub fn for_modes() -> Self {
        Self { ignores_case: true, ..Self::without("_ main") }
    }

    pub fn fresh(&mut self, wanted: &str) -> String {
        let stem = wanted.replace(|it: char| !it.is_ascii_alphanumeric(), "_");
        let (mut name, mut number) = (stem.clone(), 1);
        while !self.taken.insert(if self.ignores_case { name.to_lowercase() } else { name.clone() })
        {
            number += 1;
            name = format!("{stem}_{number}");
        }
        name
    }
}

/// `line_comment` and `LINE-COMMENT` as `LineComment`.
pub fn camel_case(name: &str) -> String {
    let capitalized = |word: &str| word[..1].to_ascii_uppercase() + &word[1..];
    let name = String::from_iter(words(name).split_whitespace().map(capitalized));
    if name.starts_with(char::is_alphabetic) { name } else { format!("Text{name}") }
}

/// For the kind whose code is this character.
pub fn of_character(byte: u8) -> String {
    const PUNCTUATION: &str = "Bang Quote Hash Dollar Percent Ampersand Apostrophe LeftParen RightParen \
        Star Plus Comma Minus Dot Slash Colon Semicolon Less Equals Greater Question At LeftBracket \
        Backslash RightBracket Caret Underscore Backquote LeftBrace Bar RightBrace Tilde";
    let mut signs = (0..=u8::MAX).filter(u8::is_ascii_punctuation).zip(PUNCTUATION.split(' '));
    match byte {
        0 => "EndOfInput".into(),
        b'\t' => "Tab".into(),
        b'\n' => "Newline".into(),
        b'\r' => "CarriageReturn".into(),
        b' ' => "Blank".into(),
        b'0'..=b'9' => format!("Digit{}", char::from(byte)),
        b'A'..=b'Z' => format!("Capital{}", char::from(byte)),
        b'a'..=b'z' => format!("Small{}", char::from(byte.to_ascii_uppercase())),
        _ => signs.find(|it| it.0 == byte).map_or(format!("Code{byte}"), |it| it.1.into()),
    }
}
