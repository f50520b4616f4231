//! A spec's file as it is saved: with the byte-order mark, the line ends and the encoding that the
//! generator does not see.

use crate::generate::source;
use crate::inspect::testing::Edit;

#[derive(Clone)]
pub struct Saved {
    pub text: String,
    /// Writes a unit of UTF-16, if that is the encoding.
    utf16: Option<fn(u16) -> [u8; 2]>,
}

impl From<&str> for Saved {
    fn from(text: &str) -> Self {
        Self { text: text.into(), utf16: None }
    }
}

impl Saved {
    /// The file with these bytes, unless they mean another text than `compiled`.
    pub fn of(bytes: &[u8], compiled: &str) -> Option<Self> {
        Self::decode(bytes).ok().filter(|saved| source::plain(&saved.text) == compiled)
    }

    /// The error is the cause, in words.
    pub fn decode(bytes: &[u8]) -> Result<Self, String> {
        let utf16 = match bytes {
            [0xFF, 0xFE, ..] => Some(u16::to_le_bytes as fn(_) -> _),
            [0xFE, 0xFF, ..] => Some(u16::to_be_bytes as _),
            _ => None,
        };
        Ok(Self { text: source::decode(bytes)?, utf16 })
    }

    /// The edits come from left to right, with the offsets and the line ends of the compiled text.
    pub fn edited<'a>(&self, edits: impl Iterator<Item = &'a Edit>) -> Self {
        let old = &*self.text;
        let (mut compiled, mut saved) =
            (0, old.len() - old.strip_prefix('\u{feff}').unwrap_or(old).len());
        let mut find = |offset| {
            for _ in compiled..offset {
                saved += if old.as_bytes()[saved..].starts_with(b"\r\n") { 2 } else { 1 };
            }
            compiled = offset;
            saved
        };
        let (mut text, mut copied, line_end) = (String::new(), 0, first_line_end(old));
        for edit in edits {
            text += &old[copied..find(edit.span.start)];
            text += &edit.text.replace('\n', line_end);
            copied = find(edit.span.end);
        }
        Self { text: text + &old[copied..], ..*self }
    }

    pub fn bytes(&self) -> Vec<u8> {
        match self.utf16 {
            Some(unit) => self.text.encode_utf16().flat_map(unit).collect(),
            None => self.text.clone().into(),
        }
    }
}

pub fn first_line_end(text: &str) -> &'static str {
    let rest = text.find(['\r', '\n']).map_or("", |offset| &text[offset..]);
    ["\r\n", "\r"].into_iter().find(|end| rest.starts_with(end)).unwrap_or("\n")
}
