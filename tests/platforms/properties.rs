//! The properties of `tests/properties` that compare engines, and the limits of a small target.

#[path = "../properties/cases.rs"]
mod cases;
#[path = "../properties/engines.rs"]
mod engines;
#[cfg(unix)]
#[path = "../properties/guard_page.rs"]
mod guard_page;
mod limits;
#[cfg(target_family = "wasm")]
mod node;
#[path = "../properties/shrink.rs"]
mod shrink;
#[allow(dead_code)]
#[path = "../support/mod.rs"]
mod support;

/// Or else the properties would pass without having run the target's vectors.
#[test]
#[cfg(any(target_arch = "aarch64", target_arch = "wasm32"))]
fn the_target_has_its_vector_engine() {
    use tablex::Engine::{self, Driver, Neon, Portable, Simd128};
    let vectors = if cfg!(target_arch = "wasm32") { Simd128 } else { Neon };
    assert_eq!(Engine::available().collect::<Vec<_>>(), [Driver, Portable, vectors]);
}
