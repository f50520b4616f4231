//! The items of a generated module.
//!
//! They are compiled in the user's crate, which cannot see this crate's features. So whatever depends on
//! a feature goes through a macro that is defined here in two ways.

/// Defines the items that a generated file declares.
///
/// rustc does not lint what another crate's macro defines. So an item that the user leaves unused or
/// private needs no `allow`, which a crate that forbids the lint would refuse.
#[doc(hidden)]
#[macro_export]
macro_rules! __lexer_v1 {
    (
        $(#[$attribute:meta])*
        pub enum Kind { $($(#[$kind_attribute:meta])* $kind:ident,)* }

        impl Kind { $(#[$all_doc:meta])* pub const ALL: [Kind; $kind_count:literal]; }

        $(impl $trait:ident $(<$argument:ident>)? for $type:ident;)*

        $(#[$modes_doc:meta])*
        pub mod mode {
            $($(#[$mode_doc:meta])* pub const $mode:ident: Mode<Kind> = $mode_id:literal;)*
        }

        $(#[$lexer_doc:meta])*
        pub fn lexer<S: Source + ?Sized>(source: &S) -> Lexer<'_, Kind, S::Text>;

        $(#[$tokenize_doc:meta])*
        pub fn tokenize_into<S: Source + ?Sized>(source: &S, tokens: &mut Tokens<Kind>);

        $(#[$language_doc:meta])*
        pub static LANGUAGE: Language<Kind>;

        $(#[$keywords_doc:meta])*
        pub static KEYWORDS: phf::Map<&'static str, Kind>;

        tables $tables:tt
    ) => {
        $(#[$attribute])*
        #[allow(clippy::all, clippy::pedantic)]
        pub enum Kind {
            $($(#[$kind_attribute])* $kind,)*
        }

        impl Kind {
            $(#[$all_doc])*
            pub const ALL: [Kind; $kind_count] = [$(Kind::$kind),*];
        }

        $crate::__impl_for_kind!(TokenKind);
        $($crate::__impl_for_kind!($trait);)*

        $(#[$modes_doc])*
        pub mod mode {
            $(
                $(#[$mode_doc])*
                pub const $mode: $crate::Mode<super::Kind> = $crate::__private::mode($mode_id);
            )*
        }

        $(#[$lexer_doc])*
        #[inline]
        pub fn lexer<S: $crate::Source + ?Sized>(source: &S) -> $crate::Lexer<'_, Kind, S::Text> {
            LANGUAGE.lexer(source)
        }

        $crate::__with_alloc! {
            $(#[$tokenize_doc])*
            #[inline]
            pub fn tokenize_into<S: $crate::Source + ?Sized>(
                source: &S,
                tokens: &mut $crate::Tokens<Kind>,
            ) {
                LANGUAGE.tokenize_into(source, tokens);
            }
        }

        $(#[$language_doc])*
        pub static LANGUAGE: $crate::Language<Kind> = $crate::__private::language(Kind::ALL[0]);

        $(#[$keywords_doc])*
        pub static KEYWORDS: $crate::__private::phf::Map<&'static str, Kind> = __table::KEYWORDS;

        #[allow(clippy::all, clippy::pedantic, long_running_const_eval)]
        mod __table {
            $crate::__tables_v1! $tables
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __impl_for_kind {
    (TokenKind) => {
        impl Kind {
            #[doc(hidden)]
            pub const fn __table() -> &'static $crate::__private::table::Table {
                &__table::TABLE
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

        impl $crate::TokenKind for Kind {
            #[inline]
            fn table<'t>(self) -> &'t $crate::__private::table::Table {
                &__table::TABLE
            }

            #[inline]
            fn features(self) -> &'static $crate::__private::Features {
                &__table::FEATURES
            }

            #[inline]
            fn index(self) -> u16 {
                self as u16
            }

            #[inline]
            fn with_index(self, index: u16) -> Self {
                static ALL: [Kind; Kind::ALL.len()] = Kind::ALL;
                ALL[index as usize]
            }

            #[inline]
            fn with_rule(self, rule: u16) -> Self {
                // One load from a small array, where the default takes two from large ones.
                __table::KINDS_OF_RULES[rule as usize]
            }
        }
    };
    (Display) => {
        impl ::core::fmt::Display for Kind {
            fn fmt(&self, out: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                out.pad(__table::TABLE.kind(*self as u16).label)
            }
        }
    };
    (From) => {
        impl ::core::convert::From<Kind> for u16 {
            #[inline]
            fn from(kind: Kind) -> u16 {
                kind as u16
            }
        }
    };
    (TryFrom) => {
        impl ::core::convert::TryFrom<u16> for Kind {
            type Error = ::core::num::TryFromIntError;

            #[inline]
            fn try_from(index: u16) -> ::core::result::Result<Kind, ::core::num::TryFromIntError> {
                if (index as usize) < Kind::ALL.len() {
                    return ::core::result::Result::Ok($crate::TokenKind::with_index(
                        Kind::ALL[0],
                        index,
                    ));
                }
                // The error has no constructor, so it takes a conversion that fails.
                <u16 as ::core::convert::TryFrom<i32>>::try_from(-1).map(|_| Kind::ALL[0])
            }
        }
    };
    (Serialize) => {
        $crate::__with_serde! {
            impl $crate::__private::serde::Serialize for Kind {
                fn serialize<S>(&self, serializer: S) -> ::core::result::Result<S::Ok, S::Error>
                where
                    S: $crate::__private::serde::Serializer,
                {
                    serializer.serialize_str($crate::TokenKind::name(*self))
                }
            }
        }
    };
    (Deserialize) => {
        $crate::__with_serde! {
            impl<'de> $crate::__private::serde::Deserialize<'de> for Kind {
                fn deserialize<D>(deserializer: D) -> ::core::result::Result<Self, D::Error>
                where
                    D: $crate::__private::serde::Deserializer<'de>,
                {
                    $crate::__private::deserialize_kind(&Kind::ALL, deserializer)
                }
            }
        }
    };
}

#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! __with_serde {
    ($($item:item)*) => { $($item)* };
}

#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __with_serde {
    ($($item:item)*) => {};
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
