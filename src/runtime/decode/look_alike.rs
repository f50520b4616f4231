//! Characters that a reader takes for others, as word processors and input methods produce them.

use core::fmt;

/// A character that a message should name by its code point.
#[derive(Clone, Copy)]
pub struct Doubtful(char);

/// The character beyond ASCII that is all of a quoted text, or else the first that deceives.
pub fn find(quoted: &[u8]) -> Option<Doubtful> {
    let characters = quoted.utf8_chunks().flat_map(|chunk| chunk.valid().chars());
    let is_doubtful = |it: &char| {
        it.len_utf8() == quoted.len() || is_invisible(*it) || punctuation(*it).is_some()
    };
    characters.filter(|it| !it.is_ascii()).find(is_doubtful).map(Doubtful)
}

/// In a text that leaves a quotation open, the last character that was likely meant to close it.
pub fn false_closer(text: &[u8]) -> Option<Doubtful> {
    const LONGEST_PREFIX: usize = 3;
    let opener = text.iter().take(LONGEST_PREFIX + 1).position(|byte| b"\"'".contains(byte))?;
    let (quote, rest) = (text[opener], &text[opener + 1..]);
    let characters = rest.utf8_chunks().flat_map(|chunk| chunk.valid().chars());
    let closer = characters.filter(|&it| punctuation(it) == Some(quote.into())).last()?;
    (rest.last() != Some(&quote)).then_some(Doubtful(closer))
}

impl fmt::Display for Doubtful {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(character) = *self;
        write!(out, "U+{:04X}", u32::from(character))?;
        match punctuation(character).or_else(|| letter(character)) {
            Some(' ') => out.write_str(" looks like a space"),
            Some('`') => out.write_str(" looks like a backquote"),
            Some(ascii) => write!(out, " looks like `{ascii}`"),
            None if is_invisible(character) => out.write_str(" is invisible"),
            None => Ok(()),
        }
    }
}

/// Controls, which a terminal obeys, and the characters that have no width or reorder the text.
pub fn is_hidden(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{61C}' | '\u{200B}'..='\u{200F}' | '\u{2028}'..='\u{202E}' | '\u{2060}'..='\u{2069}' | '\u{FEFF}')
}

fn is_invisible(character: char) -> bool {
    is_hidden(character) || matches!(character, '\u{AD}' | '\u{34F}' | '\u{180E}')
}

/// The ASCII character that a mark, a space or a full-width form passes for.
fn punctuation(character: char) -> Option<char> {
    const FULL_WIDTH_OFFSET: u32 = 0xFF01 - '!' as u32;
    Some(match u32::from(character) {
        code @ 0xFF01..=0xFF5E => return char::from_u32(code - FULL_WIDTH_OFFSET),
        0xA0 | 0x2000..=0x200A | 0x202F | 0x205F | 0x2800 | 0x3000 | 0x3164 | 0xFFA0 => ' ',
        0x1C3 | 0xFE57 => '!',
        0xAB | 0xBB | 0x2BA | 0x201C..=0x201F | 0x2033 | 0x275D | 0x275E | 0x301D..=0x301F => '"',
        0xFE5F => '#',
        0xFE69 => '$',
        0xFE6A => '%',
        0xFE60 => '&',
        0xB4 | 0x2B9 | 0x2BB | 0x2BC | 0x2018 | 0x2019 | 0x201B | 0x2032 | 0x275B | 0x275C => '\'',
        0x2768 | 0xFE59 => '(',
        0x2769 | 0xFE5A => ')',
        0xD7 | 0x204E | 0x2217 | 0xFE61 => '*',
        0x2795 | 0xFE62 => '+',
        0x60C | 0x201A | 0x3001 | 0xFE50 | 0xFE51 | 0xFF64 => ',',
        0x2D7 | 0x2010..=0x2015 | 0x2212 | 0x2796 | 0xFE58 | 0xFE63 => '-',
        0x2024 | 0x3002 | 0xFE52 | 0xFF61 => '.',
        0x2044 | 0x2215 => '/',
        0x2D0 | 0x589 | 0x2236 | 0xA789 | 0xFE30 | 0xFE55 => ':',
        0x37E | 0x61B | 0xFE54 => ';',
        0x2C2 | 0x2039 | 0x27E8 | 0x3008 | 0x300A | 0xFE64 => '<',
        0xFE66 => '=',
        0x2C3 | 0x203A | 0x27E9 | 0x3009 | 0x300B | 0xFE65 => '>',
        0xFE56 => '?',
        0xFE6B => '@',
        0x3010 | 0x3014 => '[',
        0x2216 | 0xFE68 => '\\',
        0x3011 | 0x3015 => ']',
        0x2C6 => '^',
        0x2CB => '`',
        0xFE5B => '{',
        0xA6 | 0x1C0 | 0x2223 => '|',
        0xFE5C => '}',
        0x2DC | 0x223C | 0x301C => '~',
        _ => return None,
    })
}

/// The Latin letter that a Cyrillic or Greek one passes for. Among its own kind it deceives nobody.
fn letter(character: char) -> Option<char> {
    const CYRILLIC: (&str, &str) = ("АВЕЅІЈКМНОРСТХаеѕіјорсух", "ABESIJKMHOPCTXaesijopcyx");
    const GREEK: (&str, &str) = ("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧο", "ABEZHIKMNOPTYXo");
    let mut pairs =
        [CYRILLIC, GREEK].into_iter().flat_map(|(own, latin)| own.chars().zip(latin.chars()));
    pairs.find_map(|(own, latin)| (own == character).then_some(latin))
}
