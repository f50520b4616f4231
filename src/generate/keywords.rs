//! Builds the look-up structures of a keyword set.

use super::grammar::{Keyword, KeywordList};
use super::parse::cases;
use crate::table::keywords::{KEY_BYTES, key, length_bit};
use crate::table::{KeywordMap, KeywordSet, NO_RULE, Rule, RuleId, Slot};

/// No key has a length of zero, so this matches nothing.
const EMPTY: Slot = Slot { key: 0, ignored: 0, rule: NO_RULE };
/// Matches every text.
const ALWAYS_ASK: Slot = Slot { key: u64::MAX, ignored: u64::MAX, rule: Slot::ASK };

pub fn build(list: &KeywordList, index: usize, rules: &[Rule]) -> KeywordSet {
    let is_host = |rule: &Rule| rule.keywords == Some(index as u16);
    let first = rules.iter().position(is_host).unwrap_or(0);
    let hosts = rules[first..].iter().take_while(|rule| is_host(rule)).count() / 2;
    let map = |ignores_case: bool| {
        let chosen = list.keywords.iter().filter(|keyword| keyword.ignores_case == ignores_case);
        let mut entries: Vec<_> =
            chosen.map(|keyword| (keyword.key.as_str(), keyword.rule)).collect();
        entries.sort_unstable();
        KeywordMap::Sorted(entries.into_iter().map(|(text, rule)| (text.into(), rule)).collect())
    };
    let (multiplier, shift, slots) = probe_table(&list.keywords);
    KeywordSet {
        suspects: first as RuleId..(first + hosts) as RuleId,
        lengths: lengths(&list.keywords),
        exact: map(false),
        folded: map(true),
        multiplier,
        shift,
        slots: slots.into(),
    }
}

/// Beyond ASCII, the cases of a letter differ in many bits, and even in length.
fn folds_beyond_ascii(keyword: &Keyword) -> bool {
    keyword.ignores_case && !keyword.key.is_ascii()
}

fn lengths(keywords: &[Keyword]) -> [u32; 256] {
    let mut lengths = [0; 256];
    for keyword in keywords {
        let bits =
            if folds_beyond_ascii(keyword) { u32::MAX } else { length_bit(keyword.key.len()) };
        for spelling in
            keyword.text.text.chars().take(1).flat_map(|first| spellings(keyword, first))
        {
            lengths[usize::from(spelling.as_bytes()[0])] |= bits;
        }
    }
    lengths
}

/// For each byte, whether a keyword may have it after its first.
pub fn later_bytes(lists: &[KeywordList]) -> [bool; 256] {
    let mut bytes = [false; 256];
    for keyword in lists.iter().flat_map(|list| &list.keywords) {
        for (place, letter) in keyword.text.text.char_indices() {
            for spelling in spellings(keyword, letter) {
                spelling
                    .bytes()
                    .skip(usize::from(place == 0))
                    .for_each(|byte| bytes[usize::from(byte)] = true);
            }
        }
    }
    bytes
}

fn spellings(keyword: &Keyword, letter: char) -> Vec<String> {
    let ranges = if keyword.ignores_case { cases(letter) } else { [(letter, letter)].into() };
    ranges.iter().flat_map(|&(first, last)| first..=last).map(String::from).collect()
}

/// Searches for a multiplier that gives every keyword a slot of its own. It need not succeed: where
/// two keywords collide, the slot sends every text to the map.
fn probe_table(keywords: &[Keyword]) -> (u64, u32, Vec<Slot>) {
    if keywords.iter().any(folds_beyond_ascii) {
        return (0, 63, vec![ALWAYS_ASK; 2]);
    }
    let wanted: Vec<Slot> = keywords.iter().map(slot_for).collect();
    let mut size = (2 * wanted.len()).max(2).next_power_of_two();
    // The smallest table that works takes the least of the cache.
    let (multiplier, shift) = loop {
        let shift = 64 - size.trailing_zeros();
        let (collisions, multiplier) = best_multiplier(&wanted, shift);
        if collisions == 0 || size >= (16 * wanted.len()).min(1 << 14) {
            break (multiplier, shift);
        }
        size *= 2;
    };
    let mut slots = vec![EMPTY; size];
    for slot in wanted {
        let place = &mut slots[KeywordSet::slot(slot.key, multiplier, shift)];
        *place = if *place == EMPTY || *place == slot { slot } else { ALWAYS_ASK };
    }
    (multiplier, shift, slots)
}

/// The fewest collisions that a short search finds, and the multiplier that gives them.
fn best_multiplier(wanted: &[Slot], shift: u32) -> (usize, u64) {
    const STEPS: usize = 50_000;
    let mut keys: Vec<u64> = wanted.iter().map(|slot| slot.key).collect();
    keys.sort_unstable();
    keys.dedup();

    // An arbitrary but fixed sequence, so that the output is the same from build to build.
    let multipliers = std::iter::successors(Some(0x9E37_79B9_7F4A_7C15_u64), |previous| {
        Some(
            previous
                .wrapping_mul(6_364_136_223_846_793_005)
                .wrapping_add(1_442_695_040_888_963_407)
                | 1,
        )
    });
    let (mut best, mut used_by) = ((usize::MAX, 0), vec![0; 1 << (64 - shift)]);
    for multiplier in multipliers.take(1 + STEPS / (keys.len() + 1)) {
        let mut collisions = 0;
        for &key in &keys {
            let user = &mut used_by[KeywordSet::slot(key, multiplier, shift)];
            collisions += usize::from(std::mem::replace(user, multiplier) == multiplier);
        }
        best = best.min((collisions, multiplier));
        if collisions == 0 {
            break;
        }
    }
    best
}

fn slot_for(keyword: &Keyword) -> Slot {
    let text = keyword.key.as_bytes();
    let (mut window, mut ignored) = ([0; 8], [0; 8]);
    for (place, &byte) in text.iter().take(KEY_BYTES).enumerate() {
        window[place] = byte;
        ignored[place] = if keyword.ignores_case && byte.is_ascii_lowercase() { 0x20 } else { 0 };
    }
    let rule = if text.len() <= KEY_BYTES { keyword.rule } else { Slot::ASK };
    Slot { key: key(window, text.len()), ignored: u64::from_le_bytes(ignored), rule }
}
