//! The runtime: two engines that read a table, and the ways to feed them and to read their tokens.
//!
//! The [`driver`] defines the tokens. The `block` engine finds the same ones faster, and calls the
//! driver for whatever is rare. It needs an allocator.

mod driver;
mod engine;
mod features;
pub mod finder;
mod input;
mod job;
mod kind;
mod language;
mod lexer;
mod mapped;
mod page;
mod part;
mod read_ahead;
mod source;
mod stack;
#[cfg(all(test, feature = "generate", feature = "languages"))]
mod tests;
mod token;

pub use engine::Engine;
pub use features::Features;
#[cfg(feature = "serde")]
pub use kind::deserialize_kind;
pub use kind::{AnyKind, TokenKind};
pub use language::{Language, Mode, any_language, language, mode};
pub use lexer::{Checkpoint, Lexer};
pub use mapped::{Mapped, Taken};
pub use part::Part;
pub use source::Source;
pub use token::Token;

#[cfg(feature = "alloc")]
pub mod block;
#[cfg(feature = "alloc")]
mod columns;
#[cfg(feature = "alloc")]
mod decode;
#[cfg(feature = "alloc")]
mod incremental;
#[cfg(feature = "alloc")]
mod line_index;
#[cfg(feature = "parallel")]
mod parallel;
#[cfg(feature = "std")]
mod reader;
#[cfg(feature = "alloc")]
mod stream;
#[cfg(feature = "alloc")]
mod tokens;

#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
pub use block::StaticCells;
#[cfg(feature = "std")]
pub use reader::Reader;
#[cfg(feature = "inspect")]
pub use {
    columns::Columns,
    decode::is_hidden,
    driver::{Cursor, Driver, Lexeme, Memory, Scanner, cursor::Opener},
    input::{BYTE_ORDER_MARK, Input},
    job::Job,
};
#[cfg(feature = "alloc")]
pub use {
    decode::{Diagnostic, Severity, Value, ValueError},
    incremental::{Change, EditError, Incremental},
    line_index::{LineIndex, Position, Unit},
    stream::{Stream, StreamError},
    tokens::Tokens,
};
