//! The types of text that can be lexed.

#[cfg(feature = "alloc")]
use alloc::{borrow::Cow, borrow::ToOwned, boxed::Box, string::String, vec::Vec};
use core::ops::{Index, Range};

/// Text that can be lexed: a `str`, bytes, or something that holds one of them.
///
/// No token of a `str` splits a character. Bytes need not be UTF-8.
///
/// ```
/// use tablex::languages::json;
///
/// assert_eq!(json::lexer("null").next().unwrap().text(), "null");
/// assert_eq!(json::lexer(b"null \xFF").next().unwrap().text(), b"null");
/// ```
pub trait Source: sealed::Sealed {
    /// The type of a token's text: `str` or `[u8]`.
    type Text: Source<Text = Self::Text>
        + AsRef<[u8]>
        + Index<Range<usize>, Output = Self::Text>
        + ?Sized;

    #[doc(hidden)]
    const IS_STR: bool = <Self::Text as Source>::IS_STR;

    #[doc(hidden)]
    fn as_text(&self) -> &Self::Text;
}

mod sealed {
    pub trait Sealed {}
}

macro_rules! source {
    ($({$($generics:tt)*})? $source:ty => $text:ty, |$this:ident| $view:expr $(, $is_str:literal)?) => {
        impl<$($($generics)*)?> sealed::Sealed for $source {}

        impl<$($($generics)*)?> Source for $source {
            type Text = $text;
            $(const IS_STR: bool = $is_str;)?

            #[inline]
            fn as_text(&self) -> &$text {
                let $this = self;
                $view
            }
        }
    };
}

source!(str => str, |text| text, true);
source!([u8] => [u8], |bytes| bytes, false);
source!({const N: usize} [u8; N] => [u8], |bytes| bytes);
source!({S: Source + ?Sized} &S => S::Text, |source| S::as_text(source));
#[cfg(feature = "alloc")]
source!(String => str, |text| text);
#[cfg(feature = "alloc")]
source!(Vec<u8> => [u8], |bytes| bytes);
#[cfg(feature = "alloc")]
source!({S: Source + ?Sized} Box<S> => S::Text, |source| S::as_text(source));
#[cfg(feature = "alloc")]
source!({S: Source + ToOwned + ?Sized} Cow<'_, S> => S::Text, |source| S::as_text(source));
