//! Which rules leave the block engine's fast path, and why, in their author's words.
//!
//! Whether a token does is for the engine to say, in a `trial`.
//! `blame` finds the rule and the [`Reason`] of each. [`costs`] adds them up over a user's texts, and a
//! [`Survey`] looks for them in `samples` of every rule. A few need no text, and are `declared`.

mod blame;
pub mod costs;
mod declared;
mod reason;
mod samples;
mod survey;
mod trial;

pub use reason::Reason;
pub use survey::Survey;

use crate::generate::grammar::Word;

#[derive(Clone, Copy)]
struct Detour<'a> {
    /// `None` for text that no rule describes.
    rule: Option<&'a Word>,
    reason: Reason<'a>,
}
