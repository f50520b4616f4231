//! The spec's kinds: their names and their codes.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;

use super::codes::{Codes, UNDEFINED};
use super::names::{self, Names};
use crate::generate::grammar::kinds::UNKNOWN;

#[derive(Clone)]
pub struct Kind {
    pub name: String,
    /// If the action states it, as a character or a number.
    pub code: Option<u32>,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Key {
    /// A name that an action returns.
    Returned(String),
    Code(u32),
    /// A name for what the file has no name for.
    Invented(String),
}

pub struct Kinds {
    names: Names,
    by_key: BTreeMap<Key, Kind>,
    /// Those that a rule of the spec has, as they come.
    used: Vec<Key>,
}

impl Kinds {
    /// The file's own names are given out first, so that only others have to yield.
    pub fn new<'a>(returned: impl Iterator<Item = &'a String>) -> Self {
        let mut kinds =
            Self { names: Names::for_kinds(), by_key: BTreeMap::new(), used: Vec::new() };
        returned.for_each(|name| _ = kinds.declare(Key::Returned(name.clone())));
        kinds
    }

    fn declare(&mut self, key: Key) -> Kind {
        let new = |key: &Key| {
            let (wanted, code) = match *key {
                Key::Returned(ref name) | Key::Invented(ref name) => (name.clone(), None),
                Key::Code(code) => (
                    u8::try_from(code).map_or(format!("Code{code}"), names::of_character),
                    Some(code),
                ),
            };
            Kind { name: self.names.fresh(&wanted), code }
        };
        self.by_key.entry(key).or_insert_with_key(new).clone()
    }

    pub fn get(&mut self, key: Key) -> Kind {
        if !self.used.contains(&key) {
            self.used.push(key.clone());
        }
        self.declare(key)
    }

    /// The returned names that have none of the codes.
    pub fn missing(&self, codes: &Codes) -> Vec<&str> {
        let missing = self.used.iter().filter_map(|key| match key {
            Key::Returned(name) if !codes.contains_key(name) => Some(name.as_str()),
            _ => None,
        });
        missing.collect()
    }

    /// The `codes` statements. A kind that the parser lacks gets a number that no token of the parser has.
    pub fn numbering(&self, codes: &Codes) -> String {
        let undefined = codes.get(UNDEFINED.0).copied().unwrap_or(UNDEFINED.1);
        let (mut known, mut others) = (vec![(undefined, UNKNOWN)], Vec::new());
        let mut taken = BTreeSet::from_iter(codes.values().copied());
        for key in &self.used {
            let name = &*self.by_key[key].name;
            match key {
                Key::Code(code) => _ = taken.insert(*code),
                Key::Returned(own) if codes.contains_key(own) => known.push((codes[own], name)),
                _ => others.push((key, name)),
            }
        }
        if !codes.contains_key(UNDEFINED.0) && taken.contains(&undefined) {
            others.push((&Key::Code(0), known.remove(0).1));
        }
        others.sort_by_key(|(key, _)| matches!(key, Key::Invented(_)));
        let free = (UNDEFINED.1 + 1..=u32::MAX).filter(|code| !taken.contains(code));
        known.extend(free.zip(others).map(|(code, (_, name))| (code, name)));
        known.sort_unstable();
        statements(&known)
    }
}

fn statements(numbered: &[(u32, &str)]) -> String {
    const WIDTH: usize = 100;
    const GAP: u32 = 4;
    let (mut text, mut line) = (String::new(), String::new());
    let mut previous = 0;
    for &(code, name) in numbered {
        if line.is_empty() || line.len() > WIDTH || !(1..=GAP).contains(&(code - previous)) {
            text.extend((!line.is_empty()).then(|| line + ";\n"));
            line = format!("codes {code}: {name}");
        } else {
            let _ = write!(line, "{}, {name}", ", _".repeat((code - previous - 1) as usize));
        }
        previous = code;
    }
    text + &line + ";\n"
}
