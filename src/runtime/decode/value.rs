//! Decoding a token's value.

use super::{CONTENT, SplicedRange, Text, number};
use crate::table::{Decode, Digits};
use alloc::{borrow::Cow, string::String, vec::Vec};
use core::fmt;

/// What a token's text stands for.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Value {
    /// From `value(integer)`, and from `value(unsigned)` up to `i128::MAX`.
    Integer(i128),
    /// From `value(float)`: the nearest finite number, unless the text is `inf` or `nan`.
    Float(f64),
    /// From `value(character)`, if the content is exactly one.
    Character(char),
    /// From `value(string)`, or `value(character)` otherwise.
    String(String),
    /// From either of those two, if the content is not UTF-8.
    Bytes(Vec<u8>),
    /// From `value(unsigned)`, above `i128::MAX`.
    Unsigned(u128),
}

/// Why a token's text stands for no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ValueError {
    /// The number does not fit in an `i128`, or under `value(unsigned)` in a `u128`.
    IntegerOverflow,
    /// The number is beyond the largest `f64`.
    FloatOverflow,
    /// An escape gives a byte over 255.
    ByteOverflow,
    /// An escape gives a surrogate with no partner, or a number past U+10FFFF.
    NotACharacter,
    /// The rule matched a text that is no number in its radix.
    NotANumber,
    /// The number has more bits than its rule's `wrap` allows.
    TooManyBits,
    /// From [`Token::string`](crate::Token::string): the content is not UTF-8.
    NotUtf8,
}

impl fmt::Display for ValueError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::IntegerOverflow => "the integer is too large for 128 bits",
            Self::FloatOverflow => "the number is too large for a 64-bit float",
            Self::ByteOverflow => "an escape is too large for a byte",
            Self::NotACharacter => "an escape does not name a Unicode character",
            Self::NotANumber => "the text is not a number in its rule's radix",
            Self::TooManyBits => "the integer has more bits than its type",
            Self::NotUtf8 => "the string is not UTF-8",
        })
    }
}

impl core::error::Error for ValueError {}

impl<'s> Text<'_, 's> {
    pub fn value(&self, decode: &Decode) -> Result<Value, ValueError> {
        let bytes = self.unescaped()?;
        Ok(match decode {
            Decode::Integer(digits) => Value::Integer(number::integer(&bytes, digits)?),
            Decode::Unsigned(digits) => {
                let number = number::unsigned(&bytes, digits)?;
                number.try_into().map_or(Value::Unsigned(number), Value::Integer)
            }
            Decode::Wrapped(digits, bits) => {
                Value::Integer(number::wrapped(&bytes, digits, *bits)?)
            }
            Decode::Float(digits) => Value::Float(number::float(&bytes, digits)?),
            _ => match String::from_utf8(bytes.into_owned()) {
                Ok(text) if *decode == Decode::Character => {
                    text.parse().map_or(Value::String(text), Value::Character)
                }
                Ok(text) => Value::String(text),
                Err(error) => Value::Bytes(error.into_bytes()),
            },
        })
    }

    pub fn string(&self) -> Result<Cow<'s, str>, ValueError> {
        let string = match self.unescaped()? {
            Cow::Borrowed(bytes) => str::from_utf8(bytes).ok().map(Cow::Borrowed),
            Cow::Owned(bytes) => String::from_utf8(bytes).ok().map(Cow::Owned),
        };
        string.ok_or(ValueError::NotUtf8)
    }

    /// The content, with each part replaced by what it stands for.
    fn unescaped(&self) -> Result<Cow<'s, [u8]>, ValueError> {
        let content = self.content();
        let Some(block) = self.rule.inside else { return Ok(self.bytes(&content)) };
        let between = |start, end| self.bytes(&SplicedRange { range: start..end, ..content });
        let (written, mut done) = (&self.input.bytes[content.range.clone()], content.range.start);
        let mut unescaped = Unescaped { written, bytes: Cow::Borrowed(&[]), high_surrogate: None };
        for (part, place) in self.parts(block, content.clone()) {
            unescaped.add(&between(done, place.range.start))?;
            unescaped.add_part(part, &place)?;
            done = place.range.end;
        }
        unescaped.add(&between(done, content.range.end))?;
        unescaped.high_surrogate.map_or(Ok(unescaped.bytes), |_| Err(ValueError::NotACharacter))
    }
}

struct Unescaped<'s> {
    /// The content as the source has it.
    written: &'s [u8],
    /// Borrowed from that for as long as the two agree.
    bytes: Cow<'s, [u8]>,
    /// A UTF-16 unit that waits for its partner.
    high_surrogate: Option<u16>,
}

impl Unescaped<'_> {
    fn add(&mut self, more: &[u8]) -> Result<(), ValueError> {
        if self.high_surrogate.is_some() && !more.is_empty() {
            return Err(ValueError::NotACharacter);
        }
        match &mut self.bytes {
            Cow::Borrowed(same) if self.written[same.len()..].starts_with(more) => {
                *same = &self.written[..same.len() + more.len()];
            }
            bytes => bytes.to_mut().extend_from_slice(more),
        }
        Ok(())
    }

    fn add_character(&mut self, character: Option<char>) -> Result<(), ValueError> {
        self.add(character.ok_or(ValueError::NotACharacter)?.encode_utf8(&mut [0; 4]).as_bytes())
    }

    fn add_part(&mut self, part: Text<'_, '_>, place: &SplicedRange) -> Result<(), ValueError> {
        let content = || part.named_at(CONTENT, place);
        match &part.rule.decode {
            Some(Decode::Means(text)) => self.add(text.as_bytes()),
            Some(Decode::Byte(digits)) => {
                self.add(&[code(&content(), digits, ValueError::ByteOverflow)?])
            }
            Some(Decode::CodePoint(digits)) => self.add_character(char::from_u32(code(
                &content(),
                digits,
                ValueError::NotACharacter,
            )?)),
            Some(Decode::Utf16(digits)) => {
                self.add_unit(code(&content(), digits, ValueError::NotACharacter)?)
            }
            _ => self.add(&content()),
        }
    }

    fn add_unit(&mut self, unit: u16) -> Result<(), ValueError> {
        match self.high_surrogate.take() {
            None if (0xD800..0xDC00).contains(&unit) => {
                self.high_surrogate = Some(unit);
                Ok(())
            }
            high => self.add_character(
                char::decode_utf16(high.into_iter().chain([unit])).next().and_then(Result::ok),
            ),
        }
    }
}

/// The number in an escape, which must fit in `T`.
fn code<T: TryFrom<i128>>(
    text: &[u8],
    digits: &Digits,
    too_large: ValueError,
) -> Result<T, ValueError> {
    match number::integer(text, digits) {
        Err(ValueError::NotANumber) => Err(ValueError::NotANumber),
        number => number.ok().and_then(|number| T::try_from(number).ok()).ok_or(too_large),
    }
}
