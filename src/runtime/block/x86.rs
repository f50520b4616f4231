//! [`Vectors`] for AVX2 and AVX-512.
//!
//! A value of `Avx2` or `Avx512` comes only from [`filters`], so it proves that the processor has the
//! instructions.

use super::extract::{Extract, SET_BITS};
use super::vectors::{Translate, Vectors, intrinsics};
use crate::runtime::Engine;
use crate::table::{Cell, RuleId};
use core::arch::x86_64::*;

/// Without `std` there is no asking the processor, so only what the build assumes counts.
macro_rules! has {
    ($($feature:tt),*) => {{
        #[cfg(feature = "std")]
        let found = $(std::arch::is_x86_feature_detected!($feature))&&*;
        #[cfg(not(feature = "std"))]
        let found = cfg!(all($(target_feature = $feature),*));
        found
    }};
}

#[inline]
pub fn filters(engine: Engine) -> Option<&'static dyn Extract> {
    match engine {
        Engine::Avx2 | Engine::Avx512 if !has!("avx2", "bmi1", "bmi2", "popcnt") => None,
        Engine::Avx512 if has!("avx512vbmi2", "avx512bw", "avx512f") => Some(&Avx512),
        Engine::Avx2 => Some(&Avx2),
        _ => None,
    }
}

/// A shuffle looks up in 16 bytes, and gives zero for a negative index. So with each sixteenth of the table
/// stored as its difference from the one before, eight shuffles add up to a look-up in a half of it.
#[target_feature(enable = "avx2")]
#[inline(never)]
fn translate(table: &[u8; 256], bytes: &[[u8; 32]], to: &mut [[u8; 32]]) {
    let [mut ascii, mut others] = [[_mm256_setzero_si256(); 8]; 2];
    for (differences, half) in [(&mut ascii, &table[..128]), (&mut others, &table[128..])] {
        let mut before = _mm256_setzero_si256();
        for (difference, part) in differences.iter_mut().zip(half.as_chunks::<16>().0) {
            // SAFETY: the part has 16 bytes.
            let part =
                _mm256_broadcastsi128_si256(unsafe { _mm_loadu_si128(part.as_ptr().cast()) });
            (*difference, before) = (_mm256_xor_si256(part, before), part);
        }
    }
    let look_up = |differences: &[__m256i; 8], mut indices| {
        let mut found = _mm256_setzero_si256();
        for &difference in differences {
            found = _mm256_xor_si256(found, _mm256_shuffle_epi8(difference, indices));
            indices = _mm256_subs_epi8(indices, _mm256_set1_epi8(16));
        }
        found
    };
    for (bytes, to) in bytes.iter().zip(to) {
        // SAFETY: the array has 32 bytes.
        let bytes = unsafe { _mm256_loadu_si256(bytes.as_ptr().cast()) };
        let mut found = look_up(&ascii, bytes);
        if _mm256_movemask_epi8(bytes) != 0 {
            let flipped = _mm256_xor_si256(bytes, _mm256_set1_epi8(i8::MIN));
            found = _mm256_or_si256(found, look_up(&others, flipped));
        }
        // SAFETY: the array has 32 bytes.
        unsafe { _mm256_storeu_si256(to.as_mut_ptr().cast(), found) }
    }
}

#[derive(Clone, Copy)]
struct Avx512;

// SAFETY: the register has 16 words.
unsafe impl Vectors for Avx512 {
    const WIDTH: usize = 16;
    type Words = __m512i;
    type Places = __m512i;
    // SAFETY: the first argument proves the instructions.
    const TRANSLATE: Option<Translate<Self>> =
        Some(|_, table, from, to| unsafe { translate(table, from, to) });

    fn enable<R>(self, work: impl FnOnce() -> R) -> R {
        #[target_feature(enable = "avx512bw,avx512vbmi2,avx512f,bmi1,bmi2,popcnt")]
        fn enabled<R>(work: impl FnOnce() -> R) -> R {
            work()
        }
        // SAFETY: `self` proves the instructions.
        unsafe { enabled(work) }
    }

    intrinsics! {
        fn store_marks(words: __m512i, to: &mut [RuleId]) {
            let marks = _mm512_srli_epi32::<{ Cell::ROW_BITS }>(words);
            _mm256_storeu_si256(to[..16].as_mut_ptr().cast(), _mm512_cvtepi32_epi16(marks))
        }
        fn splat(word: u32) -> __m512i { _mm512_set1_epi32(word as i32) }
        fn and(words: __m512i, others: __m512i) -> __m512i { _mm512_and_si512(words, others) }
        fn add(words: __m512i, others: __m512i) -> __m512i { _mm512_add_epi32(words, others) }
        fn negative(words: __m512i) -> u32 {
            _mm512_cmplt_epi32_mask(words, _mm512_setzero_si512()).into()
        }
        fn greater(words: __m512i, others: __m512i) -> u32 {
            _mm512_cmpgt_epi32_mask(words, others).into()
        }
        fn places(chosen: u32) -> __m512i {
            let all = _mm512_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
            _mm512_mask_compress_epi32(all, chosen as u16, all)
        }
        fn pick(words: __m512i, places: __m512i) -> __m512i {
            _mm512_permutexvar_epi32(places, words)
        }
    }
}

#[derive(Clone, Copy)]
struct Avx2;

// SAFETY: the register has 8 words.
unsafe impl Vectors for Avx2 {
    const WIDTH: usize = 8;
    type Words = __m256i;
    type Places = __m256i;
    // SAFETY: the first argument proves the instructions.
    const TRANSLATE: Option<Translate<Self>> =
        Some(|_, table, from, to| unsafe { translate(table, from, to) });

    fn enable<R>(self, work: impl FnOnce() -> R) -> R {
        #[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
        fn enabled<R>(work: impl FnOnce() -> R) -> R {
            work()
        }
        // SAFETY: `self` proves the instructions.
        unsafe { enabled(work) }
    }

    intrinsics! {
        fn store_marks(words: __m256i, to: &mut [RuleId]) {
            let marks = _mm256_srli_epi32::<{ Cell::ROW_BITS as i32 }>(words);
            let (low, high) = (_mm256_castsi256_si128(marks), _mm256_extracti128_si256::<1>(marks));
            _mm_storeu_si128(to[..8].as_mut_ptr().cast(), _mm_packus_epi32(low, high))
        }
        fn splat(word: u32) -> __m256i { _mm256_set1_epi32(word as i32) }
        fn and(words: __m256i, others: __m256i) -> __m256i { _mm256_and_si256(words, others) }
        fn add(words: __m256i, others: __m256i) -> __m256i { _mm256_add_epi32(words, others) }
        fn negative(words: __m256i) -> u32 { _mm256_movemask_ps(_mm256_castsi256_ps(words)) as u32 }
        fn greater(words: __m256i, others: __m256i) -> u32 {
            _mm256_movemask_ps(_mm256_castsi256_ps(_mm256_cmpgt_epi32(words, others))) as u32
        }
        fn places(chosen: u32) -> __m256i {
            _mm256_cvtepu8_epi32(_mm_loadl_epi64(SET_BITS[chosen as usize % 256].as_ptr().cast()))
        }
        fn pick(words: __m256i, places: __m256i) -> __m256i {
            _mm256_permutevar8x32_epi32(words, places)
        }
    }
}
