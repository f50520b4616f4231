//! The choice of engine.

/// What does the lexing. All engines give the same tokens, so the choice matters only for speed.
///
/// ```
/// for engine in tablex::Engine::available() {
///     let language = tablex::languages::c::LANGUAGE.with_engine(engine).unwrap();
///     assert!(language.lexer("a+++b").map(|token| token.text()).eq(["a", "++", "+", "b"]));
/// }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Engine {
    /// The tiny driver: the textbook loop, a token at a time. It is the only engine without `alloc`.
    Driver,
    /// The block engine, with no vector instructions.
    Portable,
    /// The block engine with AVX2.
    Avx2,
    /// The block engine with AVX-512 (BW and VBMI2).
    Avx512,
    /// The block engine with NEON, on 64-bit ARM.
    Neon,
    /// The block engine with WebAssembly's vectors, in a build with `-C target-feature=+simd128`.
    Simd128,
}

impl Engine {
    /// The engines that can run here, the slowest first.
    pub fn available() -> impl DoubleEndedIterator<Item = Self> {
        [Self::Driver, Self::Portable, Self::Avx2, Self::Avx512, Self::Neon, Self::Simd128]
            .into_iter()
            .filter(|engine| engine.is_available())
    }

    /// The engine that a language uses unless told otherwise.
    #[inline]
    pub fn fastest() -> Self {
        Self::available().next_back().unwrap_or(Self::Driver)
    }

    #[inline]
    pub(super) fn is_available(self) -> bool {
        #[cfg(feature = "alloc")]
        return self == Self::Driver || super::block::filters(self).is_some();
        #[cfg(not(feature = "alloc"))]
        return self == Self::Driver;
    }
}
