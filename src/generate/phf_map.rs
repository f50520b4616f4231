//! A phf map as Rust source, in both of phf's layouts.
//!
//! Which layout the program uses cannot be known here: Cargo chooses phf's features separately for
//! build scripts. `src/phf_layout.rs` picks one when the source is compiled.

use phf_shared::{FmtConst, PhfHash};
use std::fmt;

/// A constant expression for the map with these keys, which must differ, and values.
pub fn expression<K: PhfHash + FmtConst>(entries: &[(K, String)]) -> String {
    let keys: Vec<&K> = entries.iter().map(|(key, _)| key).collect();
    let in_order = |order: &[usize]| -> String {
        let entries = order.iter().map(|&index| &entries[index]);
        entries.map(|(key, value)| format!("({}, {value}), ", Literal(key))).collect()
    };
    let chd = phf_generator::generate_hash(&keys);
    let ptrhash = phf_generator::ptrhash::generate_hash(&keys);
    format!(
        "const {{ LayoutInUse::pick(
            Chd {{ key: {}, disps: &{:?}, entries: &[{}] }},
            PtrHash {{ key: {}, pilots: &{:?}, remap: &{:?}, entries: &[{}] }},
        ) }}",
        chd.key,
        chd.disps,
        in_order(&chd.map),
        ptrhash.seed,
        ptrhash.pilots,
        ptrhash.remap,
        in_order(&ptrhash.map),
    )
}

struct Literal<'a, K>(&'a K);

impl<K: FmtConst> fmt::Display for Literal<'_, K> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt_const(out)
    }
}
