//! The macro that includes a generated lexer, and the macros that generated code calls.
//!
//! Generated code is compiled in the user's crate, which cannot see this crate's features. So whatever
//! depends on a feature goes through a macro that is defined here in two ways.

/// Includes the lexer that the build script made from the spec file with this stem.
///
/// It belongs in a module of its own, as in `mod calc { tablex::include_lexer!("calc"); }`.
#[macro_export]
macro_rules! include_lexer {
    ($name:literal) => {
        use $crate::__private as __tablex;
        ::core::include!(::core::concat!(
            ::core::env!("OUT_DIR", "call `tablex::generate::build` from a build script first"),
            "/",
            $name,
            ".tablex.rs"
        ));
    };
}

/// Defines a `#[test]` that runs the `test` statements of specs, on every engine.
///
/// The paths start at the crate's `Cargo.toml`. Only a test build needs the feature `inspect`, so it
/// belongs on a dev-dependency.
///
/// ```
/// tablex::test_spec!("spec/calc.lex");
/// ```
#[macro_export]
macro_rules! test_spec {
    ($($path:literal),+ $(,)?) => {
        #[test]
        fn spec_tests() {
            $($crate::__test_spec!($path);)+
        }
    };
}

#[cfg(feature = "inspect")]
#[doc(hidden)]
#[macro_export]
macro_rules! __test_spec {
    ($path:literal) => {
        $crate::inspect::testing::assert_passes(
            &::std::path::Path::new(::core::env!("CARGO_MANIFEST_DIR")).join($path),
        )
    };
}

#[cfg(not(feature = "inspect"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __test_spec {
    ($path:literal) => {
        ::core::compile_error!(
            "`test_spec!` needs tablex under [dev-dependencies], with features = [\"inspect\"]"
        )
    };
}

/// The items of a generated module.
///
/// rustc does not lint what another crate's macro defines. So an item that the user leaves unused needs
/// no `allow`, which a crate that forbids the lint would refuse.
#[doc(hidden)]
#[macro_export]
macro_rules! __lexer_module {
    (
        attributes: [$(#[$attribute:meta])*],
        kinds: [$($(#[$kind_attribute:meta])* $kind:ident,)*],
        kind_count: $kind_count:literal,
        kinds_of_rules: [$($kind_of_rule:ident),*; $rule_count:literal],
        modes: [$($(#[$mode_attribute:meta])* $mode:ident = $mode_id:literal,)*],
        keywords: $keywords:expr,
        contents: $contents:expr,
    ) => {
        /// The kinds of token in this language.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[repr(u16)]
        #[allow(clippy::all, clippy::pedantic)]
        $(#[$attribute])*
        pub enum Kind {
            $($(#[$kind_attribute])* $kind,)*
        }

        impl Kind {
            /// Every kind, in the order of the spec.
            pub const ALL: [Kind; $kind_count] = [$(Kind::$kind),*];
        }

        $crate::__kind_impls!(Kind, __table::TABLE, __table::FEATURES, __table::KINDS_OF_RULES);

        /// The modes of this language.
        pub mod mode {
            $(
                $(#[$mode_attribute])*
                pub const $mode: $crate::Mode<super::Kind> = $crate::__private::mode($mode_id);
            )*
        }

        /// This language, for streaming, incremental and parallel lexing, and for options.
        pub static LANGUAGE: $crate::Language<Kind> = $crate::__private::language(Kind::ALL[0]);

        /// The keywords. One that ignores case is here in lower case.
        #[allow(clippy::all, clippy::pedantic)]
        pub static KEYWORDS: $crate::__private::phf::Map<&'static str, Kind> = $keywords;

        /// The tokens of `source`, a string or bytes, without the skipped ones.
        #[inline]
        pub fn lexer<S: $crate::Source + ?Sized>(source: &S) -> $crate::Lexer<'_, Kind, S::Text> {
            LANGUAGE.lexer(source)
        }

        $crate::__with_alloc! {
            /// Replaces the contents of `tokens` with the tokens of `source`, without the skipped ones.
            #[inline]
            pub fn tokenize_into<S: $crate::Source + ?Sized>(
                source: &S,
                tokens: &mut $crate::Tokens<Kind>,
            ) {
                LANGUAGE.tokenize_into(source, tokens);
            }
        }

        #[allow(clippy::all, clippy::pedantic)]
        mod __table {
            use $crate::__private::format::*;

            pub(super) static TABLE: Table = Table::compiled_in($contents);

            pub(super) static FEATURES: Features = Features::of(&TABLE);

            pub(super) static KINDS_OF_RULES: [super::Kind; $rule_count] =
                [$(super::Kind::$kind_of_rule),*];
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __kind_impls {
    ($kind:ident, $table:path, $features:path, $kinds_of_rules:path) => {
        impl $kind {
            #[doc(hidden)]
            pub const fn __table() -> &'static $crate::__private::format::Table {
                &$table
            }

            /// The kind's name in the spec.
            pub fn name(self) -> &'static str {
                $crate::TokenKind::name(self)
            }

            /// The group that the kind belongs to in reports, such as `operator`.
            pub fn category(self) -> &'static str {
                $crate::TokenKind::category(self)
            }

            /// The kind's number in output.
            pub fn code(self) -> u32 {
                $crate::TokenKind::code(self)
            }
        }

        impl $crate::TokenKind for $kind {
            #[inline]
            fn table<'t>(self) -> &'t $crate::__private::format::Table {
                &$table
            }

            #[inline]
            fn features(self) -> &'static $crate::__private::format::Features {
                &$features
            }

            #[inline]
            fn index(self) -> u16 {
                self as u16
            }

            #[inline]
            fn with_index(self, index: u16) -> Self {
                static ALL: [$kind; $kind::ALL.len()] = $kind::ALL;
                ALL[index as usize]
            }

            #[inline]
            fn with_rule(self, rule: u16) -> Self {
                // One load from a small array, where the default takes two from large ones.
                $kinds_of_rules[rule as usize]
            }
        }

        impl ::core::fmt::Display for $kind {
            fn fmt(&self, out: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                out.pad($table.kind(*self as u16).label)
            }
        }

        $crate::__serde_impls!($kind);
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __conversions {
    () => {
        impl ::core::convert::From<Kind> for u16 {
            #[inline]
            fn from(kind: Kind) -> u16 {
                kind as u16
            }
        }

        impl ::core::convert::TryFrom<u16> for Kind {
            type Error = ::core::num::TryFromIntError;

            #[inline]
            fn try_from(index: u16) -> ::core::result::Result<Kind, ::core::num::TryFromIntError> {
                let index = $crate::__private::index_below(index, Kind::ALL.len())?;
                ::core::result::Result::Ok($crate::TokenKind::with_index(Kind::ALL[0], index))
            }
        }
    };
}

#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! __serde_impls {
    ($kind:ident) => {
        const _: () = {
            use ::core::result::Result;
            use $crate::__private::serde::{Deserialize, Deserializer, Serialize, Serializer};

            impl Serialize for $kind {
                fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                    serializer.serialize_str(self.name())
                }
            }

            impl<'de> Deserialize<'de> for $kind {
                fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                    $crate::__private::deserialize_kind(&$kind::ALL, deserializer)
                }
            }
        };
    };
}

#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __serde_impls {
    ($kind:ident) => {};
}

#[cfg(feature = "alloc")]
#[doc(hidden)]
#[macro_export]
macro_rules! __with_alloc {
    ($($item:item)*) => { $($item)* };
}

#[cfg(not(feature = "alloc"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __with_alloc {
    ($($item:item)*) => {};
}

/// A restart table, where the block engine can run it. A target with no operating system seldom has the
/// memory to unpack one.
#[cfg(all(
    feature = "alloc",
    target_has_atomic = "ptr",
    not(any(target_os = "none", target_os = "espidf"))
))]
#[doc(hidden)]
#[macro_export]
macro_rules! __restart {
    ($restart:expr) => {
        $restart
    };
}

#[cfg(not(all(
    feature = "alloc",
    target_has_atomic = "ptr",
    not(any(target_os = "none", target_os = "espidf"))
)))]
#[doc(hidden)]
#[macro_export]
macro_rules! __restart {
    ($restart:expr) => {
        $crate::__private::format::Restart::NONE
    };
}
