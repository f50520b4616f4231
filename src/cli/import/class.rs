//! Sets of bytes and characters, and how a spec writes them.

use std::fmt::{self, Write};

use regex_syntax::hir::{ClassBytes, ClassBytesRange, ClassUnicode, ClassUnicodeRange};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Class {
    bytes: ClassBytes,
    /// Those beyond ASCII, which only `--unicode` brings.
    characters: ClassUnicode,
}

/// What one step of a pattern reads. ASCII is always a `Byte`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Unit {
    Byte(u8),
    Character(char),
}

impl Class {
    pub fn empty() -> Self {
        Self { bytes: ClassBytes::empty(), characters: ClassUnicode::empty() }
    }

    pub fn bytes(first: u8, last: u8) -> Self {
        Self { bytes: ClassBytes::new([ClassBytesRange::new(first, last)]), ..Self::empty() }
    }

    pub fn byte(byte: u8) -> Self {
        Self::bytes(byte, byte)
    }

    pub fn characters(first: char, last: char) -> Self {
        let mut characters = ClassUnicode::new([ClassUnicodeRange::new(first, last)]);
        characters.intersect(&ClassUnicode::new([ClassUnicodeRange::new('\u{80}', char::MAX)]));
        Self {
            characters,
            ..Self::having(|byte| byte < 0x80 && (first..=last).contains(&byte.into()))
        }
    }

    pub fn having(is_member: impl Fn(u8) -> bool) -> Self {
        let members = (0..=u8::MAX).filter(|&byte| is_member(byte));
        let bytes = ClassBytes::new(members.map(|byte| ClassBytesRange::new(byte, byte)));
        Self { bytes, ..Self::empty() }
    }

    /// Every character, or every byte.
    pub fn all(as_characters: bool) -> Self {
        if as_characters { Self::characters('\0', char::MAX) } else { Self::bytes(0, u8::MAX) }
    }

    pub fn with(mut self, other: &Self) -> Self {
        self.bytes.union(&other.bytes);
        self.characters.union(&other.characters);
        self
    }

    pub fn without(mut self, other: &Self) -> Self {
        self.bytes.difference(&other.bytes);
        self.characters.difference(&other.characters);
        self
    }

    pub fn within(&self, other: &Self) -> Self {
        self.clone().without(&self.clone().without(other))
    }

    pub fn meets(&self, other: &Self) -> bool {
        !self.within(other).is_empty()
    }

    pub fn is_empty(&self) -> bool {
        *self == Self::empty()
    }

    pub fn has(&self, byte: u8) -> bool {
        self.bytes.iter().any(|range| (range.start()..=range.end()).contains(&byte))
    }

    pub fn has_high_bytes(&self) -> bool {
        !self.bytes.is_ascii()
    }

    pub fn members(&self) -> impl Iterator<Item = u8> {
        self.bytes.iter().flat_map(|range| range.start()..=range.end())
    }

    pub fn only_member(&self) -> Option<Unit> {
        match (self.bytes.ranges(), self.characters.ranges()) {
            ([only], []) if only.len() == 1 => Some(Unit::Byte(only.start())),
            ([], [only]) if only.len() == 1 => Some(Unit::Character(only.start())),
            _ => None,
        }
    }

    /// The small letter, if the class is both cases of one.
    pub fn letter(&self) -> Option<u8> {
        let small = self.members().nth(1).filter(u8::is_ascii_lowercase)?;
        (*self == Self::byte(small).with(&Self::byte(small.to_ascii_uppercase()))).then_some(small)
    }

    fn list(&self) -> String {
        /// Shorter ranges are clearer in pieces, as `\-./0-9` is than `\--9`.
        const LONG: usize = 48;
        let sort = |byte: u8| match byte {
            b'\t' | b'\n' | b'\r' | b' ' => None,
            _ if byte.is_ascii_punctuation() => None,
            _ => Some((byte.is_ascii(), byte.is_ascii_control())),
        };
        let mut ranges = Vec::new();
        for range in self.bytes.iter() {
            let members = Vec::from_iter(range.start()..=range.end());
            let goes_on =
                |&a: &u8, &b: &u8| range.len() >= LONG || (sort(a).is_some() && sort(a) == sort(b));
            let pieces = members.chunk_by(goes_on).map(|piece| [piece[0], piece[piece.len() - 1]]);
            ranges.extend(pieces.map(|ends| ends.map(|byte| (u32::from(byte), in_class(byte)))));
        }
        let wide = |it: char| (u32::from(it), printable(it));
        ranges.extend(self.characters.iter().map(|range| [range.start(), range.end()].map(wide)));
        let written = ranges.into_iter().map(|[(from, first), (to, last)]| match to - from {
            0 => first,
            1 => first + &last,
            _ => format!("{first}-{last}"),
        });
        written.collect()
    }
}

impl From<Unit> for Class {
    fn from(unit: Unit) -> Self {
        match unit {
            Unit::Byte(byte) => Self::byte(byte),
            Unit::Character(character) => Self::characters(character, character),
        }
    }
}

impl fmt::Display for Class {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let is_wide = !self.characters.ranges().is_empty();
        if is_wide && self.has_high_bytes() {
            let high = self.within(&Self::bytes(0x80, u8::MAX));
            return write!(out, "({} | {high})", self.clone().without(&high));
        }
        let others = Self::all(is_wide).without(self);
        if self.is_empty() {
            return out.write_str(r"b[^\x00-\xff]");
        } else if is_wide && others.is_empty() {
            return out.write_str("any");
        } else if self.has_high_bytes() {
            out.write_char('b')?;
        }
        let is_negated =
            !others.is_empty() && self.has(0x7f) && self.has(1) && (is_wide || self.has(0xff));
        if is_negated {
            write!(out, "[^{}]", others.list())
        } else {
            write!(out, "[{}]", self.list())
        }
    }
}

fn in_class(byte: u8) -> String {
    match byte {
        b'\\' | b'[' | b']' | b'^' | b'-' => format!("\\{}", char::from(byte)),
        0x80.. => format!("\\x{byte:02x}"),
        _ => printable(byte.into()),
    }
}

/// The character, or an escape that holds in a literal and in a class.
pub fn printable(character: char) -> String {
    match character {
        '\n' | '\r' | '\t' => character.escape_default().collect(),
        _ if character.is_ascii_control() => format!("\\x{:02x}", u32::from(character)),
        _ if character.is_ascii() => character.into(),
        _ => character.escape_debug().collect(),
    }
}
