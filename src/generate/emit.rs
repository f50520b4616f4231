//! A table as Rust source: the `Kind` enum, the entry points, and the data.
//!
//! Text from the spec only ever appears as a string literal made by `Debug`, or as a checked name.

use crate::table::{Contents, KeywordMap, RuleId, Table};
use std::collections::BTreeMap;
use std::fmt::Write;

/// The module's text. It expects `tablex::__private` to be in scope as `__tablex`.
pub fn module(table: &Table) -> String {
    let template = include_str!("module.rs.in");
    let mut text = String::new();
    for (index, piece) in template.split('@').enumerate() {
        text += &match (index % 2, piece) {
            (0, code) => code.into(),
            (_, "variants") => variants(table),
            (_, "kinds") => list(table.kinds.iter().map(|kind| format!("Kind::r#{}", &*kind.name))),
            (_, "kind_count") => table.kinds.len().to_string(),
            (_, "modes") => modes(table),
            (_, "keywords") => public_keywords(table),
            _ => contents(table),
        };
    }
    text
}

fn list(items: impl Iterator<Item = String>) -> String {
    items.collect::<Vec<_>>().join(", ")
}

fn variants(table: &Table) -> String {
    let mut text = String::new();
    for kind in table.kinds.iter() {
        // A label may hold anything, and documentation is Markdown, so it goes in a code span.
        let is_tame = |c: &char| (c.is_ascii_graphic() || *c == ' ') && *c != '`';
        let label: String = kind.label.chars().filter(is_tame).collect();
        let shown = if label.trim().is_empty() { &kind.name } else { label.trim() };
        let doc = format!(" `{shown}`, of the category `{}`.", &*kind.category);
        let _ = write!(text, "\n    #[doc = {doc:?}]\n    r#{},", &*kind.name);
    }
    text
}

fn modes(table: &Table) -> String {
    let mut text = String::new();
    for (id, name) in table.modes.iter().map(|name| &**name).enumerate() {
        let constant = name.to_ascii_uppercase();
        let _ = write!(
            text,
            "\n    /// The mode `{name}`.\n    pub const {constant}: super::__tablex::Mode<super::Kind> = super::__tablex::mode({id});"
        );
    }
    text
}

fn entries(map: &KeywordMap) -> impl Iterator<Item = (&str, RuleId)> {
    let list = match map {
        KeywordMap::Sorted(list) => &list[..],
        KeywordMap::Phf(_) => &[],
    };
    list.iter().map(|(text, rule)| (&**text, *rule))
}

/// All the sets in one map. If two have the same text, the first one's kind stands.
fn public_keywords(table: &Table) -> String {
    let mut kinds = BTreeMap::new();
    for (text, rule) in
        table.keywords.iter().flat_map(|set| entries(&set.exact).chain(entries(&set.folded)))
    {
        kinds.entry(text).or_insert(table.rule(rule).kind);
    }
    let mut map = phf_codegen::Map::new();
    for (text, kind) in kinds {
        map.entry(text, format!("Kind::r#{}", &*table.kind(kind).name));
    }
    map.phf_path("__tablex::phf").build().to_string()
}

fn phf_map(sorted: &KeywordMap) -> String {
    let mut map = phf_codegen::Map::<&[u8]>::new();
    for (text, rule) in entries(sorted) {
        map.entry(text.as_bytes(), rule.to_string());
    }
    format!("Phf(&{})", map.phf_path("phf").build())
}

fn contents(table: &Table) -> String {
    let Contents {
        name,
        extensions,
        kinds,
        rules,
        first_kept,
        faults,
        byte_order_mark,
        modes,
        keywords,
        automaton,
        restart,
    } = table.contents();
    let keywords = list(keywords.iter().map(|set| {
        format!(
            "KeywordSet {{ suspects: {:?}, lengths: {:?},\nexact: {},\nfolded: {},\nmultiplier: {}, shift: {}, slots: {:?} }}",
            set.suspects, set.lengths, phf_map(&set.exact), phf_map(&set.folded), set.multiplier, set.shift, set.slots,
        )
    }));
    format!(
        "Contents {{
        name: {name:?},
        extensions: {extensions:?},
        kinds: {kinds:?},
        rules: {rules:?},
        first_kept: {first_kept},
        faults: {faults:?},
        byte_order_mark: {byte_order_mark},
        modes: {modes:?},
        keywords: Static(&[{keywords}]),
        automaton: {automaton:?},
        restart: {restart:?},
    }}"
    )
}
