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

#[doc(hidden)]
#[macro_export]
macro_rules! __kind_impls {
    ($kind:ident, $table:path) => {
        #[allow(dead_code, unreachable_pub)]
        impl $kind {
            #[doc(hidden)]
            pub const __TABLE: &'static $crate::__private::format::Table = &$table;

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
                const RULES: &[$crate::__private::format::Rule] = $table.contents().rules.view();
                static KINDS: [$kind; RULES.len()] = {
                    let (all, mut rule) = ($kind::ALL, 0);
                    let mut kinds = [all[0]; RULES.len()];
                    while rule < RULES.len() {
                        kinds[rule] = all[RULES[rule].kind as usize];
                        rule += 1;
                    }
                    kinds
                };
                KINDS[rule as usize]
            }
        }

        impl ::core::fmt::Display for $kind {
            fn fmt(&self, out: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                out.pad(&$table.kind(*self as u16).label)
            }
        }

        $crate::__serde_impls!($kind);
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
