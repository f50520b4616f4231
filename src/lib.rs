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
//! `tablex generate` writes the same module as a file to check in, and [`Spec`] compiles a spec at run time.
//! The manual is in the package's `docs` folder.

#![cfg_attr(not(any(feature = "std", test)), no_std)]

#[cfg(feature = "alloc")]
extern crate alloc;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
#[doc(hidden)]
pub mod format;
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

/// What the macros of generated code need. No part of the public interface: it changes with them.
#[doc(hidden)]
pub mod __private {
    #[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
    pub use crate::runtime::StaticCells;
    pub use crate::runtime::{Features, any_language, finder, language, mode};
    pub use {crate::format, phf};
    #[cfg(feature = "serde")]
    pub use {crate::runtime::deserialize_kind, serde};

    pub mod lists {
        pub use crate::format::v1::lists::*;
    }

    pub mod phf_layout {
        pub use crate::phf_layout::{InUse, Map};
    }

    pub mod table {
        pub use crate::table::*;
    }
}
