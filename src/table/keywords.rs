//! Keyword sets: a phf map, and a filter that spares most names the hash.

use super::{List, RuleId, Text};

/// The most bytes in a keyword.
pub const MAX_LENGTH: usize = 128;

/// The keywords among the texts of some rules, their hosts.
#[derive(Clone, Debug)]
pub struct KeywordSet {
    /// Whether a host opens a mode, as its keywords then may.
    pub opens_mode: bool,
    /// For each first byte, the [`length_bit`] of every length that a keyword may have.
    pub lengths: [u32; 256],
    pub exact: KeywordMap,
    /// The keywords that ignore case, by their [`fold`]ed text.
    pub folded: KeywordMap,
    /// Whether one of those has a letter beyond ASCII.
    pub folds_unicode: bool,
}

#[derive(Clone, Debug)]
pub enum KeywordMap {
    Phf(&'static phf::Map<&'static [u8], RuleId>),
    /// A phf map can only be static, so a table compiled at run time has a sorted list.
    Sorted(List<(Text, RuleId)>),
}

impl KeywordMap {
    #[inline(never)]
    pub fn get(&self, text: &[u8]) -> Option<RuleId> {
        match self {
            _ if text.len() > MAX_LENGTH => None,
            Self::Phf(map) => map.get(text).copied(),
            Self::Sorted(list) => {
                let found = list.binary_search_by(|(keyword, _)| keyword.as_bytes().cmp(text));
                found.ok().map(|index| list[index].1)
            }
        }
    }

    #[inline]
    pub const fn is_empty(&self) -> bool {
        match self {
            Self::Phf(map) => map.is_empty(),
            Self::Sorted(list) => list.view().is_empty(),
        }
    }
}

#[inline]
pub fn length_bit(length: usize) -> u32 {
    1 << length.min(31)
}

/// One character for all the cases of `letter`.
///
/// Unicode also pairs `k` with the Kelvin sign and `s` with the long s, which no language that ignores
/// case wants, so ASCII and the rest are kept apart.
pub fn fold(letter: char) -> char {
    fn only(mut mapped: impl Iterator<Item = char>, letter: char) -> char {
        match (mapped.next(), mapped.next()) {
            (Some(other), None) if !other.is_ascii() => other,
            _ => letter,
        }
    }
    if letter.is_ascii() {
        return letter.to_ascii_lowercase();
    }
    let upper = only(letter.to_uppercase(), letter);
    only(upper.to_lowercase(), upper)
}
