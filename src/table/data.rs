//! Storage that is static in generated code and owned in a table compiled at run time.

#[cfg(feature = "alloc")]
use alloc::{boxed::Box, string::String, vec::Vec};
use core::{fmt, hash, ops::Deref};

pub enum Data<T: ?Sized + 'static> {
    Static(&'static T),
    #[cfg(feature = "alloc")]
    Owned(Box<T>),
}

pub type List<T> = Data<[T]>;
pub type Text = Data<str>;

impl<T: ?Sized> Data<T> {
    /// `deref`, for constant functions.
    #[inline]
    pub const fn view(&self) -> &T {
        match self {
            Self::Static(data) => data,
            #[cfg(feature = "alloc")]
            Self::Owned(data) => data,
        }
    }
}

impl<T: ?Sized> Deref for Data<T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        self.view()
    }
}

impl<T: Clone> Clone for List<T> {
    fn clone(&self) -> Self {
        match self {
            Self::Static(list) => Self::Static(list),
            #[cfg(feature = "alloc")]
            Self::Owned(list) => Self::Owned(list.clone()),
        }
    }
}

impl Clone for Text {
    fn clone(&self) -> Self {
        match self {
            Self::Static(text) => Self::Static(text),
            #[cfg(feature = "alloc")]
            Self::Owned(text) => Self::Owned(text.clone()),
        }
    }
}

impl<T: ?Sized + PartialEq> PartialEq for Data<T> {
    fn eq(&self, other: &Self) -> bool {
        self.view() == other.view()
    }
}

impl<T: ?Sized + Eq> Eq for Data<T> {}

impl<T: ?Sized + hash::Hash> hash::Hash for Data<T> {
    fn hash<H: hash::Hasher>(&self, hasher: &mut H) {
        self.view().hash(hasher);
    }
}

impl<T: fmt::Debug> fmt::Debug for List<T> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Static(&{:?})", self.view())
    }
}

impl fmt::Debug for Text {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Static({:?})", self.view())
    }
}

#[cfg(feature = "alloc")]
impl<T> From<Vec<T>> for List<T> {
    fn from(list: Vec<T>) -> Self {
        Self::Owned(list.into())
    }
}

#[cfg(feature = "alloc")]
impl<T> FromIterator<T> for List<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Self::Owned(items.into_iter().collect())
    }
}

#[cfg(feature = "alloc")]
impl From<&str> for Text {
    fn from(text: &str) -> Self {
        Self::Owned(String::from(text).into())
    }
}

/// A long list of words, as little-endian bytes.
///
/// In source this is one byte string, which compiles far faster than a literal for each word.
#[derive(Clone)]
pub struct Words(pub List<u8>);

impl Words {
    #[inline]
    pub const fn pairs(&self) -> &[[u8; 2]] {
        self.0.view().as_chunks().0
    }

    #[inline]
    pub const fn quads(&self) -> &[[u8; 4]] {
        self.0.view().as_chunks().0
    }
}

#[cfg(feature = "alloc")]
impl From<&[u16]> for Words {
    fn from(words: &[u16]) -> Self {
        let mut bytes = Vec::with_capacity(2 * words.len());
        for word in words {
            bytes.extend_from_slice(&word.to_le_bytes());
        }
        Self(bytes.into())
    }
}

#[cfg(feature = "alloc")]
impl From<&[u32]> for Words {
    fn from(words: &[u32]) -> Self {
        let mut bytes = Vec::with_capacity(4 * words.len());
        for word in words {
            bytes.extend_from_slice(&word.to_le_bytes());
        }
        Self(bytes.into())
    }
}

impl fmt::Debug for Words {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("Words(Static(&Aligned(*b\"")?;
        const HEX: &[u8; 16] = b"0123456789abcdef";
        for line in self.0.chunks(64) {
            let mut text = [b'x'; 4 * 64];
            for (index, &byte) in line.iter().enumerate() {
                text[4 * index] = b'\\';
                text[4 * index + 2] = HEX[usize::from(byte >> 4)];
                text[4 * index + 3] = HEX[usize::from(byte & 15)];
            }
            out.write_str("\\\n")?;
            out.write_str(str::from_utf8(&text[..4 * line.len()]).map_err(|_| fmt::Error)?)?;
        }
        out.write_str("\").0))")
    }
}

/// Starts static [`Words`] on a cache line.
#[repr(C, align(64))]
pub struct Aligned<T>(pub T);
