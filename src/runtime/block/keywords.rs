//! The fast keyword path: one multiplication and one comparison for each name, and no branch on which.

use super::extract::List;
use crate::runtime::driver::keywords::look_up;
use crate::table::keywords::key;
use crate::table::{KeywordSet, Slot};
use core::hint::select_unpredictable;

/// Gives the keywords among the list's `hosts` their own rules. `bytes` start with the block.
#[inline(always)]
pub fn resolve(set: &KeywordSet, bytes: &[u8], list: &mut List<'_>, hosts: &[u16]) {
    let (slots, multiplier, shift) = (&*set.slots, set.multiplier, set.shift);
    for index in hosts.iter().map(|&index| usize::from(index)) {
        let (start, end) = (
            usize::from(list.borders[index]),
            usize::from(list.borders[index + 1]),
        );
        let host = list.rules[index];
        let rule = match bytes.get(start..start + 8).and_then(<[u8]>::first_chunk) {
            Some(&window) => {
                let key = key(window, end - start);
                let slot = &slots[KeywordSet::slot(key, multiplier, shift)];
                select_unpredictable(key | slot.ignored == slot.key, slot.rule, host)
            }
            None => Slot::ASK,
        };
        list.rules[index] = match rule {
            Slot::ASK => ask(set, &bytes[start..end]).unwrap_or(host),
            _ => rule,
        };
    }
}

#[cold]
#[inline(never)]
fn ask(set: &KeywordSet, text: &[u8]) -> Option<crate::table::RuleId> {
    look_up(set, text)
}
