//! [`Vectors`] for NEON.
//!
//! NEON has no instruction that makes a mask, so a vector is two registers, which share that work.
//!
//! The contract of every `unsafe` block here has two parts. This file is compiled only for targets that
//! have NEON. And each load or store goes through a slice that has just been cut to the vector's length.

use super::Pass;
use super::vectors::{Translate, Vectors, byte_places};
use crate::runtime::Engine;
use crate::table::{Cell, RuleId};
use core::arch::aarch64::*;

#[derive(Clone, Copy)]
pub struct Native;

impl Native {
    #[inline]
    pub fn new(engine: Engine) -> Option<Self> {
        (engine == Engine::Neon).then_some(Self)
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

static PLACES: [[u8; 32]; 256] = byte_places();

/// The upper half of each word, in one register.
#[inline(always)]
fn upper_halves(words: uint32x4x2_t) -> uint16x8_t {
    // SAFETY: the target has NEON.
    unsafe { vuzp2q_u16(vreinterpretq_u16_u32(words.0), vreinterpretq_u16_u32(words.1)) }
}

/// A bit for each of `truths`, which are all ones or all zeros.
#[inline(always)]
fn mask(truths: uint16x8_t) -> u32 {
    const BITS: [u16; 8] = [1, 2, 4, 8, 16, 32, 64, 128];
    // SAFETY: the target has NEON, and the array has 16 bytes.
    u32::from(unsafe { vaddvq_u16(vandq_u16(truths, vld1q_u16(BITS.as_ptr()))) } as u8)
}

/// A shuffle looks up in a quarter of the table, and leaves alone the bytes whose indices lie outside.
#[inline(never)]
fn translate(_: Native, table: &[u8; 256], bytes: &[[u8; 32]], to: &mut [[u8; 32]]) {
    // SAFETY: the target has NEON, and each quarter has 64 bytes.
    let quarters = [0, 64, 128, 192].map(|at| unsafe { vld1q_u8_x4(table[at..][..64].as_ptr()) });
    for (bytes, to) in bytes.iter().zip(to) {
        // SAFETY: the target has NEON, and both arrays have 32 bytes.
        unsafe {
            let look_up = |mut indices| {
                let mut found = vqtbl4q_u8(quarters[0], indices);
                for &quarter in &quarters[1..] {
                    indices = vsubq_u8(indices, vdupq_n_u8(64));
                    found = vqtbx4q_u8(found, quarter, indices);
                }
                found
            };
            let bytes = vld1q_u8_x2(bytes.as_ptr());
            vst1q_u8_x2(to.as_mut_ptr(), uint8x16x2_t(look_up(bytes.0), look_up(bytes.1)));
        }
    }
}

impl Vectors for Native {
    const WIDTH: usize = 8;
    type Words = uint32x4x2_t;
    type Places = uint8x16x2_t;
    const TRANSLATE: Option<Translate<Self>> = Some(translate);

    #[inline(always)]
    fn load(self, cells: &[Cell]) -> Self::Words {
        // SAFETY: the slice has 32 bytes.
        unsafe { cells[..8].as_ptr().cast::<Self::Words>().read_unaligned() }
    }

    #[inline(always)]
    fn store(self, words: Self::Words, to: &mut [u32]) {
        // SAFETY: the slice has 32 bytes.
        unsafe { to[..8].as_mut_ptr().cast::<Self::Words>().write_unaligned(words) }
    }

    #[inline(always)]
    fn store_cells(self, words: Self::Words, to: &mut [Cell]) {
        // SAFETY: the slice has 32 bytes.
        unsafe { to[..8].as_mut_ptr().cast::<Self::Words>().write_unaligned(words) }
    }

    #[inline(always)]
    fn store_marks(self, words: Self::Words, to: &mut [RuleId]) {
        // SAFETY: the target has NEON, and the slice has 16 bytes.
        unsafe {
            let marks = vshrq_n_u16::<{ Cell::ROW_BITS as i32 - 16 }>(upper_halves(words));
            vst1q_u16(to[..8].as_mut_ptr(), marks)
        }
    }

    #[inline(always)]
    fn splat(self, word: u32) -> Self::Words {
        // SAFETY: the target has NEON.
        unsafe { uint32x4x2_t(vdupq_n_u32(word), vdupq_n_u32(word)) }
    }

    #[inline(always)]
    fn and(self, words: Self::Words, others: Self::Words) -> Self::Words {
        // SAFETY: the target has NEON.
        unsafe { uint32x4x2_t(vandq_u32(words.0, others.0), vandq_u32(words.1, others.1)) }
    }

    #[inline(always)]
    fn add(self, words: Self::Words, others: Self::Words) -> Self::Words {
        // SAFETY: the target has NEON.
        unsafe { uint32x4x2_t(vaddq_u32(words.0, others.0), vaddq_u32(words.1, others.1)) }
    }

    #[inline(always)]
    fn negative(self, words: Self::Words) -> u32 {
        // SAFETY: the target has NEON.
        mask(unsafe { vcltzq_s16(vreinterpretq_s16_u16(upper_halves(words))) })
    }

    #[inline(always)]
    fn greater(self, words: Self::Words, others: Self::Words) -> u32 {
        // SAFETY: the target has NEON.
        let greater = |words, others| unsafe {
            vcgtq_s32(vreinterpretq_s32_u32(words), vreinterpretq_s32_u32(others))
        };
        mask(upper_halves(uint32x4x2_t(greater(words.0, others.0), greater(words.1, others.1))))
    }

    #[inline(always)]
    fn places(self, chosen: u32) -> Self::Places {
        // SAFETY: the target has NEON, and the array has 32 bytes.
        unsafe { vld1q_u8_x2(PLACES[chosen as usize % 256].as_ptr()) }
    }

    #[inline(always)]
    fn pick(self, words: Self::Words, places: Self::Places) -> Self::Words {
        // SAFETY: the target has NEON.
        unsafe {
            let bytes = uint8x16x2_t(vreinterpretq_u8_u32(words.0), vreinterpretq_u8_u32(words.1));
            let pick = |places| vreinterpretq_u32_u8(vqtbl2q_u8(bytes, places));
            uint32x4x2_t(pick(places.0), pick(places.1))
        }
    }
}
