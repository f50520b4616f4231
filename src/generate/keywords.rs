//! Builds the look-up structures of a keyword set.

use super::grammar::{Keyword, KeywordList};
use super::parse::cases;
use crate::table::keywords::{KEY_BYTES, key, length_bit};
use crate::table::{KeywordMap, KeywordSet, NO_RULE, Rule, RuleId, Slot};

/// No key has a length of zero, so this matches nothing.
const EMPTY: Slot = Slot {
    key: 0,
    ignored: 0,
    rule: NO_RULE,
};
/// Matches every text.
const ALWAYS_ASK: Slot = Slot {
    key: u64::MAX,
    ignored: u64::MAX,
    rule: Slot::ASK,
};

pub fn build(list: &KeywordList, index: usize, rules: &[Rule]) -> KeywordSet {
    let is_host = |rule: &Rule| rule.keywords == Some(index as u16);
    let first_host = rules.iter().position(is_host).unwrap_or(0);
    let host_count = rules[first_host..]
        .iter()
        .take_while(|rule| is_host(rule))
        .count();
    let map = |ignores_case: bool| {
        let chosen = list
            .keywords
            .iter()
            .filter(|keyword| keyword.ignores_case == ignores_case);
        let mut entries: Vec<_> = chosen
            .map(|keyword| (keyword.key.as_str(), keyword.rule))
            .collect();
        entries.sort_unstable();
        KeywordMap::Sorted(
            entries
                .into_iter()
                .map(|(text, rule)| (text.into(), rule))
                .collect(),
        )
    };
    let (multiplier, shift, slots) = probe_table(&list.keywords);
    KeywordSet {
        hosts: first_host as RuleId..(first_host + host_count) as RuleId,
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
        let bits = if folds_beyond_ascii(keyword) {
            u32::MAX
        } else {
            length_bit(keyword.key.len())
        };
        let Some(first) = keyword.text.text.chars().next() else {
            continue;
        };
        let spellings = if keyword.ignores_case {
            cases(first)
        } else {
            [(first, first)].into()
        };
        for (letter, _) in spellings.iter() {
            lengths[usize::from(letter.encode_utf8(&mut [0; 4]).as_bytes()[0])] |= bits;
        }
    }
    lengths
}

/// Searches for a multiplier that gives every keyword a slot of its own. It need not succeed: where
/// two keywords collide, the slot sends every text to the map.
fn probe_table(keywords: &[Keyword]) -> (u64, u32, Vec<Slot>) {
    const ATTEMPTS: usize = 2000;
    const STEPS: usize = 200_000;
    if keywords.iter().any(folds_beyond_ascii) {
        return (0, 63, vec![ALWAYS_ASK; 2]);
    }
    let wanted: Vec<Slot> = keywords.iter().map(slot_for).collect();
    let size = (8 * wanted.len()).clamp(2, 1 << 14).next_power_of_two();
    let shift = 64 - size.trailing_zeros();

    // An arbitrary but fixed sequence, so that the output is the same from build to build.
    let multipliers = std::iter::successors(Some(0x9E37_79B9_7F4A_7C15_u64), |previous| {
        Some(
            previous
                .wrapping_mul(6_364_136_223_846_793_005)
                .wrapping_add(1_442_695_040_888_963_407)
                | 1,
        )
    });
    let (mut best, mut used_by) = ((usize::MAX, 0), vec![0; size]);
    for multiplier in multipliers.take(ATTEMPTS.min(STEPS / (wanted.len() + 1))) {
        let mut collides = |slot: &&Slot| {
            std::mem::replace(
                &mut used_by[KeywordSet::slot(slot.key, multiplier, shift)],
                multiplier,
            ) == multiplier
        };
        best = best.min((wanted.iter().filter(&mut collides).count(), multiplier));
        if best.0 == 0 {
            break;
        }
    }

    let mut slots = vec![EMPTY; size];
    for slot in wanted {
        let place = &mut slots[KeywordSet::slot(slot.key, best.1, shift)];
        *place = if *place == EMPTY || *place == slot {
            slot
        } else {
            ALWAYS_ASK
        };
    }
    (best.1, shift, slots)
}

fn slot_for(keyword: &Keyword) -> Slot {
    let text = keyword.key.as_bytes();
    let (mut window, mut ignored) = ([0; 8], [0; 8]);
    for (place, &byte) in text.iter().take(KEY_BYTES).enumerate() {
        window[place] = byte;
        ignored[place] = if keyword.ignores_case && byte.is_ascii_lowercase() {
            0x20
        } else {
            0
        };
    }
    let rule = if text.len() <= KEY_BYTES {
        keyword.rule
    } else {
        Slot::ASK
    };
    Slot {
        key: key(window, text.len()),
        ignored: u64::from_le_bytes(ignored),
        rule,
    }
}
