//! What a spec says about its kinds of token.

use super::{KindId, List, RuleId, Text};

/// What a spec says about one kind of token.
#[derive(Clone, Debug)]
pub struct KindInfo<T = Text> {
    pub name: T,
    pub label: T,
    pub category: T,
    pub code: u32,
    /// A rule that gives this kind and does nothing else.
    pub rule: RuleId,
}

/// Every [`KindInfo`] of a table. Pointers to their texts would take three times the room, and
/// would each have to be relocated when the program starts.
#[derive(Clone, Debug)]
pub struct Kinds {
    /// The name, label and category of each kind, one after another.
    pub text: Text,
    /// For each kind, where those three end.
    pub ends: List<[u32; 3]>,
    pub codes: List<u32>,
    pub rules: List<RuleId>,
}

impl Kinds {
    #[inline]
    pub fn count(&self) -> usize {
        self.ends.len()
    }

    #[inline]
    pub fn get(&self, kind: KindId) -> KindInfo<&str> {
        let index = usize::from(kind);
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before][2] as usize);
        let [name, label, category] = self.ends[index].map(|end| end as usize);
        // No panic, so that the compiler can drop the texts that the caller does not use.
        let text = |range| self.text.get(range).unwrap_or_default();
        KindInfo {
            name: text(start..name),
            label: text(name..label),
            category: text(label..category),
            code: self.codes[index],
            rule: self.rules[index],
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = KindInfo<&str>> {
        (0..self.count() as KindId).map(|kind| self.get(kind))
    }
}

#[cfg(feature = "alloc")]
impl From<&[KindInfo]> for Kinds {
    fn from(kinds: &[KindInfo]) -> Self {
        let mut text = alloc::string::String::new();
        let mut add = |more: &Text| {
            text.push_str(more);
            text.len() as u32
        };
        let ends =
            kinds.iter().map(|it| [&it.name, &it.label, &it.category].map(&mut add)).collect();
        Self {
            text: text.as_str().into(),
            ends,
            codes: kinds.iter().map(|kind| kind.code).collect(),
            rules: kinds.iter().map(|kind| kind.rule).collect(),
        }
    }
}
