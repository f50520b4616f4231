//! A look-up among keywords, as a generated lexer does it.
//!
//! A spec that is compiled at run time has sorted lists, because a phf map can only be static. So the
//! map is made again here, by the generator that a build script calls, in phf's default layout.

use crate::table::keywords::{fold, length_bit};
use crate::table::{KeywordMap, KeywordSet};

/// A look into one phf map.
pub struct Probe<'a> {
    pub ignores_case: bool,
    /// The keyword in each slot of the map.
    pub slots: Vec<&'a str>,
    /// The slot that the text's hash picks.
    pub slot: usize,
    pub is_hit: bool,
}

/// Whether some keyword has the text's first byte and its length. If none has, nothing is hashed.
pub fn passes_filter(set: &KeywordSet, text: &[u8]) -> bool {
    text.first().is_some_and(|&first| set.lengths[usize::from(first)] & length_bit(text.len()) != 0)
}

/// The look that finds the keyword, or else the last one that a text which passes the filter gets.
pub fn probe<'a>(set: &'a KeywordSet, text: &[u8]) -> Option<Probe<'a>> {
    let folded: String = String::from_utf8_lossy(text).chars().map(fold).collect();
    match probe_map(&set.exact, text, false) {
        Some(exact) if exact.is_hit => Some(exact),
        exact => probe_map(&set.folded, folded.as_bytes(), true).or(exact),
    }
}

fn probe_map<'a>(map: &'a KeywordMap, text: &[u8], ignores_case: bool) -> Option<Probe<'a>> {
    let KeywordMap::Sorted(list) = map else { return None };
    if list.is_empty() {
        return None;
    }
    let keys: Vec<&[u8]> = list.iter().map(|(keyword, _)| keyword.as_bytes()).collect();
    let layout = phf_generator::generate_hash(&keys);
    let slots: Vec<&str> = layout.map.iter().map(|&index| &*list[index].0).collect();
    let hashes = phf_shared::hash(text, &layout.key);
    let slot = phf_shared::get_index(&hashes, &layout.disps, slots.len()) as usize;
    Some(Probe { ignores_case, is_hit: slots[slot].as_bytes() == text, slots, slot })
}

#[cfg(all(test, feature = "languages"))]
mod tests {
    use super::*;
    use crate::generate::source::{Origin, Sources};

    #[test]
    fn the_slots_are_those_of_a_generated_lexer() {
        let path = "spec/imp.lex".as_ref();
        let spec = crate::generate::compile(Origin::Disk, path, &mut Sources::default()).unwrap();
        let generated = &crate::languages::imp::Kind::__table().keywords[0].exact;
        let KeywordMap::Phf(map) = generated else { panic!("a generated lexer has a phf map") };
        for (slot, (keyword, _)) in map.entries.iter().enumerate() {
            let found = probe(&spec.table.keywords[0], keyword).unwrap();
            assert_eq!((found.slot, found.is_hit), (slot, true));
        }
        assert!(!probe(&spec.table.keywords[0], b"it").unwrap().is_hit);
    }
}
