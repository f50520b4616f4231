//! A phf map as Rust source, which phf_codegen writes.
//!
//! The text is the same in every build. `src/phf_layout` makes it work in one that has phf's other layout.

use phf_shared::{FmtConst, PhfHash};
use std::fmt;
use std::hash::{Hash, Hasher};

pub trait Key: Copy + Eq + Hash + PhfHash {
    fn literal(self) -> String;
}

impl Key for &str {
    fn literal(self) -> String {
        format!("\"{}\"", self.escape_default())
    }
}

impl Key for &[u8] {
    fn literal(self) -> String {
        format!("b\"{}\"", self.escape_ascii())
    }
}

/// The `phf::Map { .. }` with these keys, which must differ, and values.
pub fn expression<K: Key>(entries: &[(K, String)]) -> String {
    let has_ptrhash = by_codegen::<K>(&[]).contains("pilots");
    if has_ptrhash { without_codegen(entries) } else { by_codegen(entries) }
}

fn by_codegen<K: Key>(entries: &[(K, String)]) -> String {
    let mut map =
        phf_codegen::Map::from_iter(entries.iter().map(|(key, value)| (Literal(*key), value)));
    map.phf_path("phf").build().to_string()
}

/// The same text, for a build in which another crate has turned on phf_codegen's `ptrhash` feature.
fn without_codegen<K: Key>(entries: &[(K, String)]) -> String {
    let hash = phf_generator::generate_hash(&Vec::from_iter(entries.iter().map(|(key, _)| key)));
    let disps = String::from_iter(hash.disps.iter().map(|pair| format!("\n        {pair:?},")));
    let entries = hash.map.iter().map(|&index| &entries[index]);
    let entries = entries.map(|(key, value)| format!("\n        ({}, {value}),", key.literal()));
    format!(
        "phf::Map {{\n    key: {},\n    disps: &[{disps}\n    ],\n    entries: &[{}\n    ],\n}}",
        hash.key,
        String::from_iter(entries)
    )
}

/// Left to itself, phf_codegen writes bytes as a list of numbers, which is slow to read and to compile.
#[derive(PartialEq, Eq, Hash)]
struct Literal<K>(K);

impl<K: Key> PhfHash for Literal<K> {
    fn phf_hash<H: Hasher>(&self, state: &mut H) {
        self.0.phf_hash(state);
    }
}

impl<K: Key> FmtConst for Literal<K> {
    fn fmt_const(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.0.literal())
    }
}

#[test]
fn the_fallback_writes_what_phf_codegen_does() {
    let words = ["if", "else", "\"", "é", "otherwise"].map(|word| (word, word.len().to_string()));
    let bytes = words.clone().map(|(word, value)| (word.as_bytes(), value));
    for count in 0..=words.len() {
        assert_eq!(without_codegen(&words[..count]), by_codegen(&words[..count]));
        assert_eq!(without_codegen(&bytes[..count]), by_codegen(&bytes[..count]));
    }
}
