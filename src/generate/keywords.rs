//! Builds the look-up structures of a keyword set.

use super::grammar::{Keyword, KeywordList};
use super::parse::cases;
use crate::table::keywords::length_bit;
use crate::table::{KeywordMap, KeywordSet, Rule};

pub fn build(list: &KeywordList, index: u16, rules: &[Rule]) -> KeywordSet {
    let opens_mode = rules.iter().any(|rule| rule.keywords == Some(index) && rule.opens_mode());
    let map = |ignores_case: bool| {
        let chosen = list.keywords.iter().filter(|keyword| keyword.ignores_case == ignores_case);
        let mut entries: Vec<_> =
            chosen.map(|keyword| (keyword.key.as_str(), keyword.rule)).collect();
        entries.sort_unstable();
        KeywordMap::Sorted(entries.into_iter().map(|(text, rule)| (text.into(), rule)).collect())
    };
    KeywordSet {
        opens_mode,
        lengths: lengths(&list.keywords),
        exact: map(false),
        folded: map(true),
        folds_unicode: list.keywords.iter().any(folds_beyond_ascii),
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

fn spellings(keyword: &Keyword, letter: char) -> Vec<String> {
    let ranges = if keyword.ignores_case { cases(letter) } else { [(letter, letter)].into() };
    ranges.iter().flat_map(|&(first, last)| first..=last).map(String::from).collect()
}
