//! A lexer generator: write token rules in a spec file, and get a fast, linear-time lexer.
//!
//! A build script compiles the spec with [`generate::build`], and [`include_lexer!`] includes the result
//! as a module with a `Kind` enum, `lexer`, `tokenize_into` and a [`Language`] named `LANGUAGE`. The
//! bundled [`languages`] are such modules:
//!
//! ```
//! use tablex::languages::c::{self, Kind};
//!
//! let tokens: Vec<_> = c::lexer("return x + 1;").map(|token| (token.kind(), token.text())).collect();
//! assert_eq!(tokens[..2], [(Kind::Return, "return"), (Kind::Identifier, "x")]);
//! ```
//!
//! [`Spec`] compiles a spec at run time instead. The manual is in the package's `docs` folder.

#![cfg_attr(not(any(feature = "std", test)), no_std)]

#[cfg(feature = "alloc")]
extern crate alloc;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
#[cfg(feature = "generate")]
pub mod generate;
#[cfg(feature = "inspect")]
#[doc(hidden)]
pub mod inspect;
mod macros;
mod phf_layout;
mod runtime;
#[cfg(feature = "generate")]
mod spec;
mod table;

/// The bundled languages, a module for each file in `spec/`.
///
/// The feature `languages` gives all of them, and one such as `lang-json` gives only that one.
#[cfg(feature = "_bundled")]
pub mod languages {
    include!(concat!(env!("OUT_DIR"), "/languages.rs"));
}

#[cfg(feature = "std")]
pub use runtime::Reader;
pub use runtime::{
    AnyKind, Checkpoint, Engine, Language, Lexer, Mapped, Mode, Part, Source, Taken, Token,
    TokenKind,
};
#[cfg(feature = "alloc")]
pub use runtime::{
    Change, Diagnostic, EditError, Incremental, LineIndex, Position, Severity, Stream, StreamError,
    Tokens, Unit, Value, ValueError,
};
#[cfg(feature = "generate")]
pub use spec::Spec;

/// What generated code needs. No part of the public interface: it changes with the generator.
#[doc(hidden)]
pub mod __private {
    pub use crate::__conversions as conversions;
    pub use crate::__lexer_module as lexer_module;
    pub use crate::__phf_map as phf_map;
    pub use crate::runtime::{any_language, language, mode};
    pub use phf;
    #[cfg(feature = "serde")]
    pub use {crate::runtime::deserialize_kind, serde};

    /// The standard error has no constructor, so it takes a conversion that fails.
    #[inline]
    pub fn index_below(index: u16, count: usize) -> Result<u16, core::num::TryFromIntError> {
        if usize::from(index) < count { Ok(index) } else { u16::try_from(-1) }
    }

    pub mod phf_layout {
        pub use crate::phf_layout::{InUse, Map};
    }

    /// Every name in the `Debug` output of a table.
    pub mod format {
        pub use crate::__private as __tablex;
        pub use crate::__restart as restart;
        pub use crate::runtime::Features;
        #[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
        pub use crate::runtime::StaticCells;
        pub use crate::table::*;
        pub use crate::table::{
            Action::*, Condition::*, Data::*, Decode::*, Extent::*, KeywordMap::*, ModeChange::*,
            Role::*, Side::*,
        };
        pub use core::option::Option::{None, Some};
    }
}
