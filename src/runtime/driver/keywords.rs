//! Keyword look-up: the phf map, behind a filter that spares most names the hash.

use super::{Memory, Scanner};
use crate::runtime::input::Input;
use crate::table::keywords::{MAX_LENGTH, fold, length_bit};
use crate::table::{KeywordSet, RuleId, Table};

/// Another case of a letter may have more bytes, but not twice as many.
const LONGEST_SPELLING: usize = 2 * MAX_LENGTH;

#[inline]
pub fn look_up(set: &KeywordSet, text: &[u8]) -> Option<RuleId> {
    if set.lengths[usize::from(*text.first()?)] & length_bit(text.len()) == 0 {
        return None;
    }
    ask_maps(set, text)
}

fn ask_maps(set: &KeywordSet, text: &[u8]) -> Option<RuleId> {
    if text.len() > LONGEST_SPELLING {
        return None;
    }
    let exact = if set.exact.is_empty() { None } else { set.exact.get(text) };
    if exact.is_some() || set.folded.is_empty() {
        return exact;
    }
    let (mut folded, mut length) = ([0; MAX_LENGTH], 0);
    for letter in str::from_utf8(text).ok()?.chars().map(fold) {
        length += letter.encode_utf8(folded.get_mut(length..length + letter.len_utf8())?).len();
    }
    set.folded.get(&folded[..length])
}

/// The same for a text that may have splices in it.
pub fn look_up_spliced(table: &Table, set: &KeywordSet, text: &[u8]) -> Option<RuleId> {
    if table.automaton.splice.is_none_or(|splice| !text.contains(&splice.lead)) {
        return look_up(set, text);
    }
    let (mut joined, mut length) = ([0; LONGEST_SPELLING], 0);
    for (_, byte) in Scanner::new(table, Input::whole(text), &mut Memory::default()).unspliced(0) {
        *joined.get_mut(length)? = byte;
        length += 1;
    }
    look_up(set, &joined[..length])
}
