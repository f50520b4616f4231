//! The fast keyword path: one multiplication and one comparison for each suspect, and no branch on which.

use super::extract::List;
use crate::runtime::driver::look_up;
use crate::table::keywords::key;
use crate::table::{KeywordSet, RuleId, Slot};
use core::hint::select_unpredictable;

/// Gives each of the list's `suspects` its keyword's rule, or else its host's.
/// `bytes` start with the block.
#[inline]
pub fn resolve(set: &KeywordSet, bytes: &[u8], list: &mut List<'_>, suspects: &[u16]) {
    let (rules, borders) = (&mut list.rules[..list.length], &list.borders[..=list.length]);
    let mut suspects = suspects.iter();
    while let Some(index) = probe(set, bytes, rules, borders, &mut suspects) {
        let text = &bytes[borders[index].into()..borders[index + 1].into()];
        rules[index] = look_up(set, text).unwrap_or(rules[index] + set.suspects.len() as RuleId);
    }
}

/// Goes through `suspects` until one needs the map, and returns that one. With no call in the loop, all
/// its values stay in registers.
#[inline(never)]
fn probe(
    set: &KeywordSet,
    bytes: &[u8],
    rules: &mut [RuleId],
    borders: &[u16],
    suspects: &mut core::slice::Iter<'_, u16>,
) -> Option<usize> {
    let (slots, multiplier, shift) = (&*set.slots, set.multiplier, set.shift);
    let to_host = set.suspects.len() as RuleId;
    let (starts, ends) = (&borders[..rules.len()], &borders[1..][..rules.len()]);
    suspects.map(|&index| usize::from(index)).find(|&index| {
        let host = rules[index] + to_host;
        let (start, end) = (usize::from(starts[index]), usize::from(ends[index]));
        let Some(&window) = bytes.get(start..start + 8).and_then(<[u8]>::first_chunk) else {
            return true;
        };
        let key = key(window, end - start);
        let slot = &slots[KeywordSet::slot(key, multiplier, shift)];
        let rule = select_unpredictable(key | slot.ignored == slot.key, slot.rule, host);
        if rule != Slot::ASK {
            rules[index] = rule;
        }
        rule == Slot::ASK
    })
}
