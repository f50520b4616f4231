//! The vector instructions of a target that has none that the engine knows.
//!
//! On other targets `x86.rs`, `neon.rs` or `simd128.rs` takes the place of this file.

use super::Pass;
use crate::runtime::Engine;

/// An instruction set. A value proves that the processor has it.
#[derive(Clone, Copy)]
pub enum Native {}

impl Native {
    #[inline]
    pub fn new(_: Engine) -> Option<Self> {
        None
    }

    #[inline]
    pub fn fastest() -> Option<Self> {
        None
    }

    /// [`Pass::run`] with these instructions.
    pub fn run(self, _: &mut Pass<'_>, _end: usize) -> usize {
        match self {}
    }
}
