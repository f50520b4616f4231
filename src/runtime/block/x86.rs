//! [`Vectors`] for AVX2 and AVX-512.
//!
//! The contract of every `unsafe` block here has two parts. A value of `Avx2` or `Avx512` comes only
//! from `detect`, so it proves that the processor has the instructions. And each load or store goes
//! through a slice that has just been cut to the vector's length.

use super::extract::SET_BITS;
use super::vectors::Vectors;
use super::{Driven, Pass};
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

/// The same number, but the compiler no longer knows anything about it.
#[inline(always)]
pub fn opaque(mut number: u32) -> u32 {
    // SAFETY: the assembly is only a comment.
    unsafe {
        core::arch::asm!("/* {:e} */", inout(reg) number, options(pure, nomem, nostack, preserves_flags));
    }
    number
}

const COUNTING: [u16; 32] = {
    let (mut words, mut index) = ([0; 32], 0);
    while index < words.len() {
        words[index] = index as u16;
        index += 1;
    }
    words
};

#[derive(Clone, Copy)]
pub struct Avx512(());

impl Avx512 {
    #[inline]
    pub fn detect() -> Option<Self> {
        has!("avx512bw", "avx512vbmi2", "avx512f", "bmi1", "bmi2", "popcnt").then_some(Self(()))
    }

    pub(super) fn run(self, pass: &mut Pass<'_>, end: usize) -> Driven {
        #[target_feature(enable = "avx512bw,avx512vbmi2,avx512f,bmi1,bmi2,popcnt")]
        fn run(vectors: Avx512, pass: &mut Pass<'_>, end: usize) -> Driven {
            pass.run(vectors, end)
        }
        // SAFETY: `self` proves the features.
        unsafe { run(self, pass, end) }
    }
}

impl Vectors for Avx512 {
    const WIDTH: usize = 32;
    type Words = __m512i;

    #[inline(always)]
    fn prefetch(self, byte: &u8) {
        // SAFETY: `self` proves the features.
        unsafe { _mm_prefetch::<_MM_HINT_T1>(core::ptr::from_ref(byte).cast()) }
    }

    #[inline(always)]
    fn load(self, words: &[u16]) -> __m512i {
        // SAFETY: `self` proves the features, and the slice has 64 bytes.
        unsafe { _mm512_loadu_si512(words[..32].as_ptr().cast()) }
    }

    #[inline(always)]
    fn count_from(self, first: u16) -> __m512i {
        // SAFETY: `self` proves the features.
        unsafe { _mm512_add_epi16(self.load(&COUNTING), _mm512_set1_epi16(first as i16)) }
    }

    #[inline(always)]
    fn low_bytes(self, words: __m512i) -> __m512i {
        // SAFETY: `self` proves the features.
        unsafe { _mm512_and_si512(words, _mm512_set1_epi16(0xFF)) }
    }

    #[inline(always)]
    fn within(self, words: __m512i, first: u16, last: u16) -> u32 {
        // SAFETY: `self` proves the features.
        unsafe {
            let above_first = _mm512_sub_epi16(words, _mm512_set1_epi16(first as i16));
            _mm512_cmple_epu16_mask(above_first, _mm512_set1_epi16((last - first) as i16))
        }
    }

    #[inline(always)]
    fn compress(self, words: __m512i, chosen: u32, to: &mut [u16]) {
        // The form that compresses straight to memory is microcoded on Zen 4.
        // SAFETY: `self` proves the features, and the slice has 64 bytes.
        unsafe {
            _mm512_storeu_si512(
                to[..32].as_mut_ptr().cast(),
                _mm512_mask_compress_epi16(words, chosen, words),
            )
        }
    }

    #[inline(always)]
    fn compress_wide(self, words: __m512i, chosen: u32, offset: u32, to: &mut [u32]) {
        let (low, high) = to[..32].split_at_mut(16);
        // SAFETY: `self` proves the features, and each half of the slice has 64 bytes.
        unsafe {
            let (words, offset) = (
                _mm512_mask_compress_epi16(words, chosen, words),
                _mm512_set1_epi32(offset as i32),
            );
            for (half, to) in [
                (_mm512_castsi512_si256(words), low),
                (_mm512_extracti64x4_epi64::<1>(words), high),
            ] {
                _mm512_storeu_si512(
                    to.as_mut_ptr().cast(),
                    _mm512_add_epi32(_mm512_cvtepu16_epi32(half), offset),
                );
            }
        }
    }
}

#[derive(Clone, Copy)]
pub struct Avx2(());

/// For each mask of eight words, the byte shuffle that puts the chosen ones first.
static SHUFFLES: [[u16; 8]; 256] = {
    let (mut shuffles, mut index) = (SET_BITS, 0);
    while index < 8 * shuffles.len() {
        let word = &mut shuffles[index / 8][index % 8];
        *word = u16::from_le_bytes([2 * *word as u8, 2 * *word as u8 + 1]);
        index += 1;
    }
    shuffles
};

impl Avx2 {
    #[inline]
    pub fn detect() -> Option<Self> {
        has!("avx2", "bmi1", "bmi2", "popcnt").then_some(Self(()))
    }

    pub(super) fn run(self, pass: &mut Pass<'_>, end: usize) -> Driven {
        #[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
        fn run(vectors: Avx2, pass: &mut Pass<'_>, end: usize) -> Driven {
            pass.run(vectors, end)
        }
        // SAFETY: `self` proves the features.
        unsafe { run(self, pass, end) }
    }

    /// A bit for each word of a comparison's result.
    #[inline(always)]
    fn mask(self, found: __m256i) -> u32 {
        // SAFETY: `self` proves the features.
        unsafe {
            let halves = (_mm256_castsi256_si128(found), _mm256_extracti128_si256::<1>(found));
            _mm_movemask_epi8(_mm_packs_epi16(halves.0, halves.1)) as u32
        }
    }

    /// AVX2 shuffles each half of a vector apart. Gives each compressed half, and where it belongs.
    #[inline(always)]
    fn compress_halves(self, words: __m256i, chosen: u32) -> [(__m128i, usize); 2] {
        let [low, high, ..] = chosen.to_le_bytes();
        let (low_shuffle, high_shuffle) =
            (&SHUFFLES[usize::from(low)], &SHUFFLES[usize::from(high)]);
        // SAFETY: `self` proves the features, and a shuffle has 16 bytes.
        unsafe {
            let words = _mm256_shuffle_epi8(
                words,
                _mm256_loadu2_m128i(high_shuffle.as_ptr().cast(), low_shuffle.as_ptr().cast()),
            );
            [
                (_mm256_castsi256_si128(words), 0),
                (_mm256_extracti128_si256::<1>(words), low.count_ones() as usize),
            ]
        }
    }
}

impl Vectors for Avx2 {
    const WIDTH: usize = 16;
    type Words = __m256i;

    #[inline(always)]
    fn prefetch(self, byte: &u8) {
        // SAFETY: `self` proves the features.
        unsafe { _mm_prefetch::<_MM_HINT_T1>(core::ptr::from_ref(byte).cast()) }
    }

    #[inline(always)]
    fn load(self, words: &[u16]) -> __m256i {
        // SAFETY: `self` proves the features, and the slice has 32 bytes.
        unsafe { _mm256_loadu_si256(words[..16].as_ptr().cast()) }
    }

    #[inline(always)]
    fn count_from(self, first: u16) -> __m256i {
        // SAFETY: `self` proves the features.
        unsafe { _mm256_add_epi16(self.load(&COUNTING), _mm256_set1_epi16(first as i16)) }
    }

    #[inline(always)]
    fn low_bytes(self, words: __m256i) -> __m256i {
        // SAFETY: `self` proves the features.
        unsafe { _mm256_and_si256(words, _mm256_set1_epi16(0xFF)) }
    }

    #[inline(always)]
    fn within(self, words: __m256i, first: u16, last: u16) -> u32 {
        // SAFETY: `self` proves the features.
        unsafe {
            let above_first = _mm256_sub_epi16(words, _mm256_set1_epi16(first as i16));
            let clamped = _mm256_min_epu16(above_first, _mm256_set1_epi16((last - first) as i16));
            self.mask(_mm256_cmpeq_epi16(clamped, above_first))
        }
    }

    #[inline(always)]
    fn nonzero(self, words: __m256i) -> u32 {
        // SAFETY: `self` proves the features.
        self.mask(unsafe { _mm256_cmpeq_epi16(words, _mm256_setzero_si256()) }) ^ 0xFFFF
    }

    #[inline(always)]
    fn contains(self, words: __m256i, word: u16) -> bool {
        // SAFETY: `self` proves the features.
        unsafe {
            _mm256_movemask_epi8(_mm256_cmpeq_epi16(words, _mm256_set1_epi16(word as i16))) != 0
        }
    }

    #[inline(always)]
    fn compress(self, words: __m256i, chosen: u32, to: &mut [u16]) {
        let to = &mut to[..16];
        for (half, place) in self.compress_halves(words, chosen) {
            // SAFETY: `self` proves the features, and the slice has 16 bytes.
            unsafe { _mm_storeu_si128(to[place..place + 8].as_mut_ptr().cast(), half) }
        }
    }

    #[inline(always)]
    fn compress_wide(self, words: __m256i, chosen: u32, offset: u32, to: &mut [u32]) {
        let to = &mut to[..16];
        for (half, place) in self.compress_halves(words, chosen) {
            // SAFETY: `self` proves the features, and the slice has 32 bytes.
            unsafe {
                let wide =
                    _mm256_add_epi32(_mm256_cvtepu16_epi32(half), _mm256_set1_epi32(offset as i32));
                _mm256_storeu_si256(to[place..place + 8].as_mut_ptr().cast(), wide);
            }
        }
    }
}
