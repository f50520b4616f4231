//! The peers for the plain C rules. A token's kind is its [`Kind`] as a number.

mod by_hand;
mod kind;
mod native;
/// The same rules again, for a logos lexer to `morph` into.
#[path = "kind.rs"]
#[expect(clippy::duplicate_mod)]
pub mod twin;

use crate::{Text, Token};
use logos::Logos;
use strum::VariantNames;

pub use by_hand::keyword;
pub use kind::{KEYWORDS, Kind};

/// The name of each kind, by its number.
pub const NAMES: &[&str] = Kind::VARIANTS;

/// A C lexer. The text is mutable because flex marks each token's end in it, and then restores it.
#[derive(Clone, Copy)]
pub struct Peer {
    pub name: &'static str,
    pub scan: fn(&mut Text, &mut Vec<Token>),
}

pub const LOGOS: Peer = Peer {
    name: "logos",
    scan: |text, tokens| {
        tokens.clear();
        let mut lexer = Kind::lexer(text.as_bytes());
        while let Some(kind) = lexer.next() {
            tokens.push(Token::new(kind.unwrap_or(Kind::Stray) as u8, lexer.span()));
        }
    },
};

pub const BY_HAND: Peer =
    Peer { name: "hand-coded", scan: |text, tokens| by_hand::scan(text.as_bytes(), tokens) };

/// Every peer that this machine could build.
pub fn all() -> impl Iterator<Item = Peer> {
    [LOGOS, BY_HAND].into_iter().chain(native::PEERS.iter().copied())
}

/// The generators that are not installed, and whose peers are therefore left out.
pub fn missing() -> impl Iterator<Item = &'static str> {
    [("re2c", cfg!(re2c)), ("flex", cfg!(flex))]
        .into_iter()
        .filter_map(|(tool, installed)| (!installed).then_some(tool))
}
