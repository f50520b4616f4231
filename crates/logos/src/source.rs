//! The texts that a lexer reads: `str` and `[u8]`.

use core::fmt::Debug;
use core::ops::{Deref, Range};

/// A text: `str`, `[u8]`, or what dereferences to one. The derive uses the first two.
#[allow(clippy::len_without_is_empty)]
pub trait Source {
    /// A piece of the text.
    type Slice<'a>: PartialEq + Eq + Debug
    where
        Self: 'a;

    /// The number of bytes.
    fn len(&self) -> usize;

    /// The byte or the array of bytes at `offset`, if it lies within the text.
    fn read<'a, C: Chunk<'a>>(&'a self, offset: usize) -> Option<C>;

    /// The piece in `range`, if both its ends are [boundaries](Self::is_boundary).
    fn slice(&self, range: Range<usize>) -> Option<Self::Slice<'_>>;

    /// The piece in `range`.
    ///
    /// # Safety
    ///
    /// Both ends must be boundaries. Here they are checked all the same.
    #[allow(unsafe_code, reason = "callers write `unsafe` around it")]
    unsafe fn slice_unchecked(&self, range: Range<usize>) -> Self::Slice<'_> {
        self.slice(range).expect("the range lies within the source")
    }

    /// The first boundary from `index` on.
    fn find_boundary(&self, index: usize) -> usize {
        (index..self.len()).find(|&index| self.is_boundary(index)).unwrap_or(index.max(self.len()))
    }

    /// Whether a piece may begin or end at `index`: not past the end, nor inside a character of a `str`.
    fn is_boundary(&self, index: usize) -> bool;
}

macro_rules! source {
    ($type:ty, |$text:ident, $index:ident| $is_boundary:expr) => {
        impl Source for $type {
            type Slice<'a> = &'a $type;

            #[inline]
            fn len(&self) -> usize {
                <$type>::len(self)
            }

            #[inline]
            fn read<'a, C: Chunk<'a>>(&'a self, offset: usize) -> Option<C> {
                C::from_slice(AsRef::<[u8]>::as_ref(self).get(offset..)?)
            }

            #[inline(always)]
            fn slice(&self, range: Range<usize>) -> Option<&$type> {
                self.get(range)
            }

            #[inline]
            fn is_boundary(&self, $index: usize) -> bool {
                let $text = self;
                $is_boundary
            }
        }
    };
}

source!(str, |text, index| text.is_char_boundary(index));
source!([u8], |bytes, index| index <= bytes.len());

impl<T: Deref<Target: Source>> Source for T {
    type Slice<'a>
        = <T::Target as Source>::Slice<'a>
    where
        T: 'a;

    fn len(&self) -> usize {
        T::Target::len(self)
    }

    fn read<'a, C: Chunk<'a>>(&'a self, offset: usize) -> Option<C> {
        T::Target::read(self, offset)
    }

    fn slice(&self, range: Range<usize>) -> Option<Self::Slice<'_>> {
        T::Target::slice(self, range)
    }

    fn is_boundary(&self, index: usize) -> bool {
        T::Target::is_boundary(self, index)
    }
}

/// What [`Source::read`] gives: a byte, or a reference to an array of them.
pub trait Chunk<'source>: Sized + Copy + PartialEq + Eq {
    /// The number of bytes.
    const SIZE: usize;

    /// The first bytes of `bytes`, if there are enough.
    fn from_slice(bytes: &'source [u8]) -> Option<Self>;
}

impl Chunk<'_> for u8 {
    const SIZE: usize = 1;

    #[inline]
    fn from_slice(bytes: &[u8]) -> Option<Self> {
        bytes.first().copied()
    }
}

impl<'source, const N: usize> Chunk<'source> for &'source [u8; N] {
    const SIZE: usize = N;

    #[inline]
    fn from_slice(bytes: &'source [u8]) -> Option<Self> {
        bytes.first_chunk()
    }
}
