//! [`Vectors`] for WebAssembly.
//!
//! A module cannot ask whether its host has vectors, so only a build that assumes them has this file.

use super::extract::Extract;
use super::vectors::{Translate, Vectors, byte_places, intrinsics};
use crate::runtime::Engine;
use crate::table::{Cell, RuleId};
use core::arch::wasm32::*;

#[inline]
pub fn filters(engine: Engine) -> Option<&'static dyn Extract> {
    (engine == Engine::Simd128).then_some(&Simd128)
}

#[derive(Clone, Copy)]
struct Simd128;

static PLACES: [[u8; 16]; 16] = byte_places();

// SAFETY: the register has four words.
#[allow(unused_unsafe, reason = "only the loads and stores are unsafe here")]
unsafe impl Vectors for Simd128 {
    const WIDTH: usize = 4;
    type Words = v128;
    type Places = v128;
    // A shuffle looks up in only 16 bytes, which made translation slower than the lanes' own look-up.
    const TRANSLATE: Option<Translate<Self>> = None;

    intrinsics! {
        fn store_marks(words: v128, to: &mut [RuleId]) {
            let marks = u32x4_shr(words, Cell::ROW_BITS);
            v128_store64_lane::<0>(u16x8_narrow_i32x4(marks, marks), to[..4].as_mut_ptr().cast())
        }
        fn splat(word: u32) -> v128 { u32x4_splat(word) }
        fn and(words: v128, others: v128) -> v128 { v128_and(words, others) }
        fn add(words: v128, others: v128) -> v128 { u32x4_add(words, others) }
        fn negative(words: v128) -> u32 { i32x4_bitmask(words).into() }
        fn greater(words: v128, others: v128) -> u32 { i32x4_bitmask(i32x4_gt(words, others)).into() }
        fn places(chosen: u32) -> v128 { v128_load(PLACES[chosen as usize % 16].as_ptr().cast()) }
        fn pick(words: v128, places: v128) -> v128 { u8x16_swizzle(words, places) }
    }
}
