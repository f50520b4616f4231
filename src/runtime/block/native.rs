//! The vector instructions of a target that has none that the engine knows.
//!
//! On other targets `x86.rs`, `neon.rs` or `simd128.rs` takes the place of this file.

pub fn filters(_: super::Engine) -> Option<&'static dyn super::Extract> {
    None
}
