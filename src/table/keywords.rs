//! Keyword sets: a phf map that defines them, and a probe table that answers faster.

use super::{List, RuleId, Text};

/// The most bytes in a keyword.
pub const MAX_LENGTH: usize = 128;

/// The keywords among the texts of some rules, their hosts.
#[derive(Clone, Debug)]
pub struct KeywordSet {
    /// Copies of the hosts, which follow them in the same order. The restart table marks a token with
    /// the copy if its bytes could spell a keyword, and only such a token is looked up.
    pub suspects: core::ops::Range<RuleId>,
    /// For each first byte, the [`length_bit`] of every length that a keyword may have.
    pub lengths: [u32; 256],
    pub exact: KeywordMap,
    /// The keywords that ignore case, by their [`fold`]ed text.
    pub folded: KeywordMap,
    /// See [`KeywordSet::slot`].
    pub multiplier: u64,
    pub shift: u32,
    pub slots: List<Slot>,
}

impl KeywordSet {
    /// Where in `slots` a keyword with this [`key`] would be.
    #[inline]
    pub fn slot(key: u64, multiplier: u64, shift: u32) -> usize {
        const CASE_BITS: u64 = 0x0020_2020_2020_2020;
        ((key | CASE_BITS).wrapping_mul(multiplier) >> shift) as usize
    }
}

#[derive(Clone)]
pub enum KeywordMap {
    Phf(&'static phf::Map<&'static [u8], RuleId>),
    /// A phf map can only be static, so a table compiled at run time has a sorted list.
    Sorted(List<(Text, RuleId)>),
}

impl KeywordMap {
    #[inline(always)]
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

    pub fn is_empty(&self) -> bool {
        match self {
            Self::Phf(map) => map.is_empty(),
            Self::Sorted(list) => list.is_empty(),
        }
    }
}

impl core::fmt::Debug for KeywordMap {
    fn fmt(&self, out: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        match self {
            Self::Phf(map) => write!(out, "Phf(&{map:?})"),
            Self::Sorted(list) => write!(out, "Sorted({list:?})"),
        }
    }
}

/// A text is this slot's keyword if `key(text) | ignored == key`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Slot {
    pub key: u64,
    pub ignored: u64,
    /// The keyword's rule, or [`Slot::ASK`].
    pub rule: RuleId,
}

impl Slot {
    /// The key does not settle it: ask the map.
    pub const ASK: RuleId = RuleId::MAX;
}

/// How many of a text's bytes are in its key.
pub const KEY_BYTES: usize = 7;

/// A text's first [`KEY_BYTES`] bytes and its length, from eight bytes that start with the text.
#[inline]
pub fn key(window: [u8; 8], length: usize) -> u64 {
    const LONGEST: usize = 31;
    /// For each length, the bits to keep and the bits to add. Loading them beats working them out.
    static BITS: [[u64; 2]; LONGEST + 1] = {
        let (mut bits, mut length) = ([[0; 2]; LONGEST + 1], 0);
        while length <= LONGEST {
            let kept = if length < KEY_BYTES { length } else { KEY_BYTES };
            bits[length] = [!(u64::MAX << (8 * kept)), (length as u64) << 56];
            length += 1;
        }
        bits
    };
    let [kept, added] = BITS[length.min(LONGEST)];
    u64::from_le_bytes(window) & kept | added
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
