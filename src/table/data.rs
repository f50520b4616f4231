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
    /// What `deref` gives, in a constant too.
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
        **self == **other
    }
}

impl<T: ?Sized + Eq> Eq for Data<T> {}

impl<T: ?Sized + hash::Hash> hash::Hash for Data<T> {
    fn hash<H: hash::Hasher>(&self, hasher: &mut H) {
        (**self).hash(hasher);
    }
}

impl<T: ?Sized + fmt::Debug> fmt::Debug for Data<T> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        (**self).fmt(out)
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
/// Generated source has them as a byte string, which compiles far faster than a list.
#[derive(Clone, Debug)]
pub struct Words(pub List<u8>);

impl Words {
    #[inline]
    pub fn pairs(&self) -> &[[u8; 2]] {
        self.0.as_chunks().0
    }

    #[inline]
    pub fn quads(&self) -> &[[u8; 4]] {
        self.0.as_chunks().0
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
