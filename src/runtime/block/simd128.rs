//! [`Vectors`] for WebAssembly.
//!
//! A module cannot ask whether its host has vectors, so only a build that assumes them has this file.
//!
//! The contract of every `unsafe` block here: each load or store goes through an array of the vector's
//! length, or a slice that has just been cut to it.

use super::Pass;
use super::vectors::{Vectors, byte_places};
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

#[inline(always)]
fn load_bytes(bytes: &[u8; 16]) -> v128 {
    // SAFETY: the array has 16 bytes.
    unsafe { v128_load(bytes.as_ptr().cast()) }
}

impl Vectors for Native {
    const WIDTH: usize = 4;
    type Words = v128;
    type Places = v128;

    /// A shuffle looks up in a sixteenth of the table, and gives zero for an index outside it.
    #[inline(never)]
    fn translate(self, table: &[u8; 256], bytes: &[[u8; 32]], to: &mut [[u8; 32]]) {
        let to = to.as_flattened_mut().as_chunks_mut::<16>().0;
        for (bytes, to) in bytes.as_flattened().as_chunks().0.iter().zip(to) {
            let (mut indices, mut found) = (load_bytes(bytes), u8x16_splat(0));
            let is_ascii = u8x16_bitmask(indices) == 0;
            let mut look_up = |half: &[u8]| {
                for part in half.as_chunks().0 {
                    found = v128_or(found, u8x16_swizzle(load_bytes(part), indices));
                    indices = u8x16_sub(indices, u8x16_splat(16));
                }
            };
            look_up(&table[..128]);
            if !is_ascii {
                look_up(&table[128..]);
            }
            // SAFETY: the array has 16 bytes.
            unsafe { v128_store(to.as_mut_ptr().cast(), found) }
        }
    }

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
        load_bytes(&PLACES[chosen as usize % 16])
    }

    #[inline(always)]
    fn pick(self, words: v128, places: v128) -> v128 {
        u8x16_swizzle(words, places)
    }
}
