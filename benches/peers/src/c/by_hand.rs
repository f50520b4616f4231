//! The plain C rules as a direct-coded automaton, with the tricks of production compilers: one jump
//! on a token's first byte, class tables for runs, vector searches through comments, and a perfect
//! hash for keywords.

use super::KEYWORDS;
use super::Kind::{self, *};
use crate::Token;
use memchr::{memchr, memmem::Finder};
use std::sync::LazyLock;

pub fn scan(text: &[u8], tokens: &mut Vec<Token>) {
    static COMMENT_END: LazyLock<Finder> = LazyLock::new(|| Finder::new("*/"));
    tokens.clear();
    let mut start = 0;
    loop {
        start = run(text, start, SPACE);
        let Some(&first) = text.get(start) else {
            return;
        };
        let ahead = |distance| byte(text, start + distance);
        let one_of = |plain, assign| if ahead(1) == b'=' { (assign, 2) } else { (plain, 1) };
        let (kind, length) = match first {
            b'a'..=b'z' | b'A'..=b'Z' | b'_' => word(&text[start..]),
            b'0'..=b'9' => number(&text[start..]),
            b'"' | b'\'' => literal(&text[start..], 0).unwrap_or((Stray, 1)),
            b'(' => (LeftParen, 1),
            b')' => (RightParen, 1),
            b'[' => (LeftBracket, 1),
            b']' => (RightBracket, 1),
            b'{' => (LeftBrace, 1),
            b'}' => (RightBrace, 1),
            b',' => (Comma, 1),
            b';' => (Semicolon, 1),
            b'?' => (Question, 1),
            b'~' => (Tilde, 1),
            b'=' => one_of(Assign, Equal),
            b'!' => one_of(Not, NotEqual),
            b'*' => one_of(Star, StarAssign),
            b'^' => one_of(Caret, CaretAssign),
            b'/' => match ahead(1) {
                b'*' => match COMMENT_END.find(&text[start + 2..]) {
                    Some(body) => {
                        start += body + 4;
                        continue;
                    }
                    None => (Slash, 1),
                },
                b'/' => {
                    start = memchr(b'\n', &text[start..]).map_or(text.len(), |end| start + end);
                    continue;
                }
                _ => one_of(Slash, SlashAssign),
            },
            b'-' => match ahead(1) {
                b'>' => (Arrow, 2),
                b'-' => (Decrement, 2),
                _ => one_of(Minus, MinusAssign),
            },
            b'+' if ahead(1) == b'+' => (Increment, 2),
            b'+' => one_of(Plus, PlusAssign),
            b'&' if ahead(1) == b'&' => (AndAnd, 2),
            b'&' => one_of(And, AndAssign),
            b'|' if ahead(1) == b'|' => (OrOr, 2),
            b'|' => one_of(Or, OrAssign),
            b'#' if ahead(1) == b'#' => (HashHash, 2),
            b'#' => (Hash, 1),
            b':' if ahead(1) == b'>' => (RightBracket, 2),
            b':' => (Colon, 1),
            b'.' => match ahead(1) {
                b'0'..=b'9' => number(&text[start..]),
                b'.' if ahead(2) == b'.' => (Ellipsis, 3),
                _ => (Dot, 1),
            },
            b'<' => match ahead(1) {
                b'<' if ahead(2) == b'=' => (ShiftLeftAssign, 3),
                b'<' => (ShiftLeft, 2),
                b':' => (LeftBracket, 2),
                b'%' => (LeftBrace, 2),
                _ => one_of(Less, LessEqual),
            },
            b'>' => match ahead(1) {
                b'>' if ahead(2) == b'=' => (ShiftRightAssign, 3),
                b'>' => (ShiftRight, 2),
                _ => one_of(Greater, GreaterEqual),
            },
            b'%' => match ahead(1) {
                b'>' => (RightBrace, 2),
                b':' if ahead(2) == b'%' && ahead(3) == b':' => (HashHash, 4),
                b':' => (Hash, 2),
                _ => one_of(Percent, PercentAssign),
            },
            _ => (Stray, 1),
        };
        tokens.push(Token::new(kind as u8, start..start + length));
        start += length;
    }
}

/// An identifier, a keyword, or a literal with an encoding prefix.
#[inline(always)]
fn word(text: &[u8]) -> (Kind, usize) {
    let end = run(text, 1, WORD);
    if let quote @ (b'"' | b'\'') = byte(text, end)
        && let (b"L" | b"u" | b"U", _) | (b"u8", b'"') = (&text[..end], quote)
        && let Some(literal) = literal(text, end)
    {
        return literal;
    }
    (keyword(&text[..end]).unwrap_or(Identifier), end)
}

/// The string or character whose quote stands at `open`, if it is closed.
fn literal(text: &[u8], open: usize) -> Option<(Kind, usize)> {
    let quote = text[open];
    let mut at = open + 1;
    loop {
        at = run(text, at, QUOTED);
        match *text.get(at)? {
            b'\n' => return None,
            b'\\' => at += 2,
            other if other != quote => at += 1,
            b'"' => return Some((String, at + 1)),
            _ => return (at > open + 1).then_some((Character, at + 1)),
        }
    }
}

#[inline(always)]
fn number(text: &[u8]) -> (Kind, usize) {
    let digits = run(text, 0, DIGIT);
    if !is(byte(text, digits), AFTER_DIGITS) && (text[0] != b'0' || digits == 1) {
        return (Integer, digits);
    }
    let letter = |at| byte(text, at).to_ascii_lowercase();
    let hex = text[0] == b'0' && letter(1) == b'x';
    let (first, class, marker) = if hex { (2, HEX, b'p') } else { (0, DIGIT, b'e') };

    let whole = run(text, first, class);
    let point = byte(text, whole) == b'.';
    let mantissa = if point { run(text, whole + 1, class) } else { whole };
    let power = mantissa + 1 + usize::from(matches!(byte(text, mantissa + 1), b'+' | b'-'));
    let exponent = letter(mantissa) == marker && is(byte(text, power), DIGIT);
    let has_digits = mantissa - first > usize::from(point);
    if has_digits && (exponent || (point && !hex)) {
        let end = if exponent { run(text, power, DIGIT) } else { mantissa };
        return (Floating, end + usize::from(matches!(letter(end), b'f' | b'l')));
    }

    let end = match text[0] {
        b'0' if !hex || whole == first => run(text, 0, OCTAL),
        _ => whole,
    };
    let unsigned = |at| at + usize::from(letter(at) == b'u');
    let long = |at| match letter(at) {
        b'l' => at + 1 + usize::from(byte(text, at + 1) == text[at]),
        _ => at,
    };
    (Integer, long(unsigned(end)).max(unsigned(long(end))))
}

/// The keyword that a word spells. Almost every other word is turned away by one comparison.
#[inline(always)]
pub fn keyword(word: &[u8]) -> Option<Kind> {
    static TABLE: KeywordTable = KeywordTable::new();
    let key = fingerprint(word);
    let (stored, index) = TABLE.slots[slot(key, TABLE.multiplier)];
    if stored != key {
        return None;
    }
    let (text, kind) = KEYWORDS[usize::from(index)];
    (text.as_bytes() == word).then_some(kind)
}

struct KeywordTable {
    multiplier: u32,
    /// A fingerprint, which is 0 in a free slot, and an index into `KEYWORDS`.
    slots: [(u32, u8); 256],
}

impl KeywordTable {
    /// Tries multipliers until one gives each keyword a slot of its own.
    const fn new() -> Self {
        let mut multiplier = 1_u32;
        'search: loop {
            multiplier = multiplier.wrapping_mul(0x9e37_79b1);
            let mut slots = [(0, 0); 256];
            let mut index = 0;
            while index < KEYWORDS.len() {
                let key = fingerprint(KEYWORDS[index].0.as_bytes());
                if slots[slot(key, multiplier)].0 != 0 {
                    continue 'search;
                }
                slots[slot(key, multiplier)] = (key, index as u8);
                index += 1;
            }
            return Self { multiplier, slots };
        }
    }
}

const fn fingerprint(word: &[u8]) -> u32 {
    let length = word.len();
    u32::from_le_bytes([word[0], word[length / 2], word[length - 1], length as u8])
}

const fn slot(key: u32, multiplier: u32) -> usize {
    (key.wrapping_mul(multiplier) >> 24) as usize
}

const SPACE: u8 = 1;
const WORD: u8 = 2;
const DIGIT: u8 = 4;
const OCTAL: u8 = 8;
const HEX: u8 = 16;
/// Needs no attention inside a literal.
const QUOTED: u8 = 32;
/// May carry a number on after its first digits.
const AFTER_DIGITS: u8 = 64;

static CLASSES: [u8; 256] = {
    let mut classes = [0; 256];
    let mut index = 0;
    while index < classes.len() {
        let byte = index as u8;
        classes[index] = (SPACE * matches!(byte, b' ' | b'\t'..=b'\r') as u8)
            | (WORD * (byte.is_ascii_alphanumeric() || byte == b'_') as u8)
            | (DIGIT * byte.is_ascii_digit() as u8)
            | (OCTAL * matches!(byte, b'0'..=b'7') as u8)
            | (HEX * byte.is_ascii_hexdigit() as u8)
            | (QUOTED * !matches!(byte, b'"' | b'\'' | b'\\' | b'\n') as u8)
            | (AFTER_DIGITS * (byte.is_ascii_alphabetic() || byte == b'.') as u8);
        index += 1;
    }
    classes
};

#[inline(always)]
fn is(byte: u8, class: u8) -> bool {
    CLASSES[usize::from(byte)] & class != 0
}

/// Where the run of `class` that starts at `at` ends.
#[inline(always)]
fn run(text: &[u8], mut at: usize, class: u8) -> usize {
    while at < text.len() && is(text[at], class) {
        at += 1;
    }
    at
}

/// The byte at `at`, or a NUL past the end.
#[inline(always)]
fn byte(text: &[u8], at: usize) -> u8 {
    text.get(at).copied().unwrap_or(0)
}
