//! [`Vectors`] for WebAssembly.
//!
//! A module cannot ask whether its host has vectors, so only a build that assumes them has this file.
//!
//! The contract of every `unsafe` block here: each load or store goes through an array of the vector's
//! length, or a slice that has just been cut to it.

use super::Pass;
use super::vectors::{Translate, Vectors, byte_places};
use crate::runtime::Engine;
use crate::table::{Cell, RuleId};
use core::arch::wasm32::*;

#[derive(Clone, Copy)]
pub struct Native;

impl Native {
    #[inline]
    pub fn new(engine: Engine) -> Option<Self> {
        (engine == Engine::Simd128).then_some(Self)
    }

    #[inline]
    pub fn fastest() -> Option<Self> {
        Some(Self)
    }

    #[inline(never)]
    pub fn run(self, pass: &mut Pass<'_>, end: usize) -> usize {
        pass.run(self, end)
    }
}

static PLACES: [[u8; 16]; 16] = byte_places();

impl Vectors for Native {
    const WIDTH: usize = 4;
    type Words = v128;
    type Places = v128;
    // A shuffle looks up in only 16 bytes, which made translation slower than the lanes' own look-up.
    const TRANSLATE: Option<Translate<Self>> = None;

    #[inline(always)]
    fn load(self, cells: &[Cell]) -> v128 {
        // SAFETY: the slice has 16 bytes.
        unsafe { v128_load(cells[..4].as_ptr().cast()) }
    }

    #[inline(always)]
    fn store(self, words: v128, to: &mut [u32]) {
        // SAFETY: the slice has 16 bytes.
        unsafe { v128_store(to[..4].as_mut_ptr().cast(), words) }
    }

    #[inline(always)]
    fn store_cells(self, words: v128, to: &mut [Cell]) {
        // SAFETY: the slice has 16 bytes.
        unsafe { v128_store(to[..4].as_mut_ptr().cast(), words) }
    }

    #[inline(always)]
    fn store_marks(self, words: v128, to: &mut [RuleId]) {
        let marks = u32x4_shr(words, Cell::ROW_BITS);
        // SAFETY: the slice has 8 bytes.
        unsafe {
            v128_store64_lane::<0>(u16x8_narrow_i32x4(marks, marks), to[..4].as_mut_ptr().cast())
        }
    }

    #[inline(always)]
    fn splat(self, word: u32) -> v128 {
        u32x4_splat(word)
    }

    #[inline(always)]
    fn and(self, words: v128, others: v128) -> v128 {
        v128_and(words, others)
    }

    #[inline(always)]
    fn add(self, words: v128, others: v128) -> v128 {
        u32x4_add(words, others)
    }

    #[inline(always)]
    fn negative(self, words: v128) -> u32 {
        i32x4_bitmask(words).into()
    }

    #[inline(always)]
    fn greater(self, words: v128, others: v128) -> u32 {
        self.negative(i32x4_gt(words, others))
    }

    #[inline(always)]
    fn places(self, chosen: u32) -> v128 {
        // SAFETY: the array has 16 bytes.
        unsafe { v128_load(PLACES[chosen as usize % 16].as_ptr().cast()) }
    }

    #[inline(always)]
    fn pick(self, words: v128, places: v128) -> v128 {
        u8x16_swizzle(words, places)
    }
}
