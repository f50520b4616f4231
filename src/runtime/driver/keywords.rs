//! Keywords that are not spelled as the spec has them: in another letter case, or with splices.

use super::scan::{Memory, Scanner};
use crate::runtime::input::Input;
use crate::runtime::job::Job;
use crate::table::keywords::MAX_LENGTH;
use crate::table::{KeywordSet, RuleId};

/// Another case of a letter may have more bytes, but not twice as many.
const LONGEST_SPELLING: usize = 2 * MAX_LENGTH;

pub fn in_any_case(set: &KeywordSet, text: &[u8], fold: fn(char) -> char) -> Option<RuleId> {
    if text.len() > LONGEST_SPELLING || set.folded.is_empty() {
        return None;
    }
    let (mut folded, mut length) = ([0; MAX_LENGTH], 0);
    for letter in str::from_utf8(text).ok()?.chars().map(fold) {
        length += letter.encode_utf8(folded.get_mut(length..length + letter.len_utf8())?).len();
    }
    set.folded.get(&folded[..length])
}

/// The keyword that the text is without its splices.
pub fn without_splices(job: &Job<'_>, set: &KeywordSet, text: &[u8]) -> Option<RuleId> {
    if job.table.automaton.splice.is_none_or(|splice| !text.contains(&splice.lead)) {
        return job.keyword(set, text);
    }
    let (mut joined, mut length, memory) = ([0; LONGEST_SPELLING], 0, &mut Memory::default());
    for (_, byte) in Scanner::new(job.table, Input::whole(text), memory).unspliced(0) {
        *joined.get_mut(length)? = byte;
        length += 1;
    }
    job.keyword(set, &joined[..length])
}
