//! [`Vectors`] for AVX2 and AVX-512.
//!
//! The contract of every `unsafe` block here has two parts. A value of `Avx2` or `Avx512` comes only
//! from `detect`, so it proves that the processor has the instructions. And each load or store goes
//! through a slice that has just been cut to the vector's length.

use super::Pass;
use super::extract::SET_BITS;
use super::vectors::{Translate, Vectors};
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

#[derive(Clone, Copy)]
pub enum Native {
    Avx2(Avx2),
    Avx512(Avx512),
}

impl Native {
    #[inline]
    pub fn new(engine: Engine) -> Option<Self> {
        match engine {
            Engine::Avx2 => Avx2::detect().map(Self::Avx2),
            Engine::Avx512 => Avx512::detect().map(Self::Avx512),
            _ => None,
        }
    }

    #[inline]
    pub fn fastest() -> Option<Self> {
        Self::new(Engine::Avx512).or_else(|| Self::new(Engine::Avx2))
    }

    #[inline]
    pub fn run(self, pass: &mut Pass<'_>, end: usize) -> usize {
        match self {
            Self::Avx2(avx2) => avx2.run(pass, end),
            Self::Avx512(avx512) => avx512.run(pass, end),
        }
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
pub struct Avx512(());

impl Avx512 {
    #[inline]
    fn detect() -> Option<Self> {
        has!("avx2", "avx512bw", "avx512vbmi2", "avx512f", "bmi1", "bmi2", "popcnt")
            .then_some(Self(()))
    }

    fn run(self, pass: &mut Pass<'_>, end: usize) -> usize {
        #[target_feature(enable = "avx512bw,avx512vbmi2,avx512f,bmi1,bmi2,popcnt")]
        fn run(vectors: Avx512, pass: &mut Pass<'_>, end: usize) -> usize {
            pass.run(vectors, end)
        }
        // SAFETY: `self` proves the features.
        unsafe { run(self, pass, end) }
    }
}

impl Vectors for Avx512 {
    const WIDTH: usize = 16;
    type Words = __m512i;
    type Places = __m512i;
    const TRANSLATE: Option<Translate<Self>> = Some(|_: Self, table, bytes, to| {
        // SAFETY: the first argument proves the features.
        unsafe { translate(table, bytes, to) }
    });

    #[inline(always)]
    fn prefetch(self, byte: &u8) {
        // SAFETY: `self` proves the features.
        unsafe { _mm_prefetch::<_MM_HINT_T1>(core::ptr::from_ref(byte).cast()) }
    }

    #[inline(always)]
    fn load(self, cells: &[Cell]) -> __m512i {
        // SAFETY: `self` proves the features, and the slice has 64 bytes.
        unsafe { _mm512_loadu_si512(cells[..16].as_ptr().cast()) }
    }

    #[inline(always)]
    fn store(self, words: __m512i, to: &mut [u32]) {
        // SAFETY: `self` proves the features, and the slice has 64 bytes.
        unsafe { _mm512_storeu_si512(to[..16].as_mut_ptr().cast(), words) }
    }

    #[inline(always)]
    fn store_cells(self, words: __m512i, to: &mut [Cell]) {
        // SAFETY: `self` proves the features, and the slice has 64 bytes.
        unsafe { _mm512_storeu_si512(to[..16].as_mut_ptr().cast(), words) }
    }

    #[inline(always)]
    fn store_marks(self, words: __m512i, to: &mut [RuleId]) {
        // SAFETY: `self` proves the features, and the slice has 32 bytes.
        unsafe {
            let marks = _mm512_srli_epi32::<{ Cell::ROW_BITS }>(words);
            _mm256_storeu_si256(to[..16].as_mut_ptr().cast(), _mm512_cvtepi32_epi16(marks))
        }
    }

    #[inline(always)]
    fn splat(self, word: u32) -> __m512i {
        // SAFETY: `self` proves the features.
        unsafe { _mm512_set1_epi32(word as i32) }
    }

    #[inline(always)]
    fn and(self, words: __m512i, others: __m512i) -> __m512i {
        // SAFETY: `self` proves the features.
        unsafe { _mm512_and_si512(words, others) }
    }

    #[inline(always)]
    fn add(self, words: __m512i, others: __m512i) -> __m512i {
        // SAFETY: `self` proves the features.
        unsafe { _mm512_add_epi32(words, others) }
    }

    #[inline(always)]
    fn negative(self, words: __m512i) -> u32 {
        // SAFETY: `self` proves the features.
        unsafe { _mm512_cmplt_epi32_mask(words, _mm512_setzero_si512()).into() }
    }

    #[inline(always)]
    fn greater(self, words: __m512i, others: __m512i) -> u32 {
        // SAFETY: `self` proves the features.
        unsafe { _mm512_cmpgt_epi32_mask(words, others).into() }
    }

    #[inline(always)]
    fn places(self, chosen: u32) -> __m512i {
        // SAFETY: `self` proves the features.
        unsafe {
            let all = _mm512_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
            _mm512_mask_compress_epi32(all, chosen as u16, all)
        }
    }

    #[inline(always)]
    fn pick(self, words: __m512i, places: __m512i) -> __m512i {
        // SAFETY: `self` proves the features.
        unsafe { _mm512_permutexvar_epi32(places, words) }
    }
}

#[derive(Clone, Copy)]
pub struct Avx2(());

impl Avx2 {
    #[inline]
    fn detect() -> Option<Self> {
        has!("avx2", "bmi1", "bmi2", "popcnt").then_some(Self(()))
    }

    fn run(self, pass: &mut Pass<'_>, end: usize) -> usize {
        #[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
        fn run(vectors: Avx2, pass: &mut Pass<'_>, end: usize) -> usize {
            pass.run(vectors, end)
        }
        // SAFETY: `self` proves the features.
        unsafe { run(self, pass, end) }
    }
}

impl Vectors for Avx2 {
    const WIDTH: usize = 8;
    type Words = __m256i;
    type Places = __m256i;
    const TRANSLATE: Option<Translate<Self>> = Some(|_: Self, table, bytes, to| {
        // SAFETY: the first argument proves the features.
        unsafe { translate(table, bytes, to) }
    });

    #[inline(always)]
    fn prefetch(self, byte: &u8) {
        // SAFETY: `self` proves the features.
        unsafe { _mm_prefetch::<_MM_HINT_T1>(core::ptr::from_ref(byte).cast()) }
    }

    #[inline(always)]
    fn load(self, cells: &[Cell]) -> __m256i {
        // SAFETY: `self` proves the features, and the slice has 32 bytes.
        unsafe { _mm256_loadu_si256(cells[..8].as_ptr().cast()) }
    }

    #[inline(always)]
    fn store(self, words: __m256i, to: &mut [u32]) {
        // SAFETY: `self` proves the features, and the slice has 32 bytes.
        unsafe { _mm256_storeu_si256(to[..8].as_mut_ptr().cast(), words) }
    }

    #[inline(always)]
    fn store_cells(self, words: __m256i, to: &mut [Cell]) {
        // SAFETY: `self` proves the features, and the slice has 32 bytes.
        unsafe { _mm256_storeu_si256(to[..8].as_mut_ptr().cast(), words) }
    }

    #[inline(always)]
    fn store_marks(self, words: __m256i, to: &mut [RuleId]) {
        // SAFETY: `self` proves the features, and the slice has 16 bytes.
        unsafe {
            let marks = _mm256_srli_epi32::<{ Cell::ROW_BITS as i32 }>(words);
            let (low, high) = (_mm256_castsi256_si128(marks), _mm256_extracti128_si256::<1>(marks));
            _mm_storeu_si128(to[..8].as_mut_ptr().cast(), _mm_packus_epi32(low, high))
        }
    }

    #[inline(always)]
    fn splat(self, word: u32) -> __m256i {
        // SAFETY: `self` proves the features.
        unsafe { _mm256_set1_epi32(word as i32) }
    }

    #[inline(always)]
    fn and(self, words: __m256i, others: __m256i) -> __m256i {
        // SAFETY: `self` proves the features.
        unsafe { _mm256_and_si256(words, others) }
    }

    #[inline(always)]
    fn add(self, words: __m256i, others: __m256i) -> __m256i {
        // SAFETY: `self` proves the features.
        unsafe { _mm256_add_epi32(words, others) }
    }

    #[inline(always)]
    fn negative(self, words: __m256i) -> u32 {
        // SAFETY: `self` proves the features.
        unsafe { _mm256_movemask_ps(_mm256_castsi256_ps(words)) as u32 }
    }

    #[inline(always)]
    fn greater(self, words: __m256i, others: __m256i) -> u32 {
        // SAFETY: `self` proves the features.
        unsafe { self.negative(_mm256_cmpgt_epi32(words, others)) }
    }

    #[inline(always)]
    fn places(self, chosen: u32) -> __m256i {
        // SAFETY: `self` proves the features, and the array has 8 bytes.
        unsafe {
            _mm256_cvtepu8_epi32(_mm_loadl_epi64(SET_BITS[chosen as usize % 256].as_ptr().cast()))
        }
    }

    #[inline(always)]
    fn pick(self, words: __m256i, places: __m256i) -> __m256i {
        // SAFETY: `self` proves the features.
        unsafe { _mm256_permutevar8x32_epi32(words, places) }
    }
}
