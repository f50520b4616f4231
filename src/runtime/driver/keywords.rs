//! Keywords that are not spelled as the spec has them: in another letter case, or with splices.

use super::scan::{Memory, Scanner};
use crate::runtime::input::Input;
use crate::table::keywords::MAX_LENGTH;
use crate::table::{KeywordSet, RuleId, Table};

/// Another case of a letter may have more bytes, but not twice as many.
const LONGEST_SPELLING: usize = 2 * MAX_LENGTH;

#[inline(never)]
pub fn look_up_in_any_case(
    set: &KeywordSet,
    text: &[u8],
    fold: fn(char) -> char,
) -> Option<RuleId> {
    if text.len() > LONGEST_SPELLING {
        return None;
    }
    let (mut folded, mut length) = ([0; MAX_LENGTH], 0);
    for letter in str::from_utf8(text).ok()?.chars().map(fold) {
        length += letter.encode_utf8(folded.get_mut(length..length + letter.len_utf8())?).len();
    }
    set.folded.get(&folded[..length])
}

/// What `look_up` gives for the text without its splices.
#[inline]
pub fn without_splices(
    table: &Table,
    text: &[u8],
    look_up: impl Fn(&[u8]) -> Option<RuleId>,
) -> Option<RuleId> {
    if table.automaton.splice.is_none_or(|splice| !text.contains(&splice.lead)) {
        return look_up(text);
    }
    joined(table, text, &look_up)
}

#[cold]
fn joined(table: &Table, text: &[u8], look_up: &dyn Fn(&[u8]) -> Option<RuleId>) -> Option<RuleId> {
    let (mut joined, mut length) = ([0; LONGEST_SPELLING], 0);
    for (_, byte) in Scanner::new(table, Input::whole(text), &mut Memory::default()).unspliced(0) {
        *joined.get_mut(length)? = byte;
        length += 1;
    }
    look_up(&joined[..length])
}
