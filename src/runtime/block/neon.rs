//! [`Vectors`] for NEON.
//!
//! NEON has no instruction that makes a mask, so a vector is two registers, which share that work.
//! This file is compiled only for targets that have NEON.

use super::extract::Extract;
use super::vectors::{Translate, Vectors, byte_places, intrinsics};
use crate::runtime::Engine;
use crate::table::{Cell, RuleId};
use core::arch::aarch64::*;

#[inline]
pub fn filters(engine: Engine) -> Option<&'static dyn Extract> {
    (engine == Engine::Neon).then_some(&Neon)
}

#[derive(Clone, Copy)]
struct Neon;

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
fn translate(_: Neon, table: &[u8; 256], bytes: &[[u8; 32]], to: &mut [[u8; 32]]) {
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

// SAFETY: the two registers have eight words.
unsafe impl Vectors for Neon {
    const WIDTH: usize = 8;
    type Words = uint32x4x2_t;
    type Places = uint8x16x2_t;
    const TRANSLATE: Option<Translate<Self>> = Some(translate);

    intrinsics! {
        fn store_marks(words: Self::Words, to: &mut [RuleId]) {
            let marks = vshrq_n_u16::<{ Cell::ROW_BITS as i32 - 16 }>(upper_halves(words));
            vst1q_u16(to[..8].as_mut_ptr(), marks)
        }
        fn splat(word: u32) -> Self::Words { uint32x4x2_t(vdupq_n_u32(word), vdupq_n_u32(word)) }
        fn and(words: Self::Words, others: Self::Words) -> Self::Words {
            uint32x4x2_t(vandq_u32(words.0, others.0), vandq_u32(words.1, others.1))
        }
        fn add(words: Self::Words, others: Self::Words) -> Self::Words {
            uint32x4x2_t(vaddq_u32(words.0, others.0), vaddq_u32(words.1, others.1))
        }
        fn negative(words: Self::Words) -> u32 {
            mask(vcltzq_s16(vreinterpretq_s16_u16(upper_halves(words))))
        }
        fn greater(words: Self::Words, others: Self::Words) -> u32 {
            let greater = |a, b| vcgtq_s32(vreinterpretq_s32_u32(a), vreinterpretq_s32_u32(b));
            mask(upper_halves(uint32x4x2_t(greater(words.0, others.0), greater(words.1, others.1))))
        }
        fn places(chosen: u32) -> Self::Places {
            vld1q_u8_x2(PLACES[chosen as usize % 256].as_ptr())
        }
        fn pick(words: Self::Words, places: Self::Places) -> Self::Words {
            let bytes = uint8x16x2_t(vreinterpretq_u8_u32(words.0), vreinterpretq_u8_u32(words.1));
            let pick = |places| vreinterpretq_u32_u8(vqtbl2q_u8(bytes, places));
            uint32x4x2_t(pick(places.0), pick(places.1))
        }
    }
}
