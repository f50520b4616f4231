//! What the engines are asked to do.

use super::input::Input;
use super::{Engine, Features};
use crate::table::{RuleId, Table};

/// A language and an input, with no type parameter, so that the engines are compiled once.
#[derive(Clone, Copy)]
pub struct Job<'a> {
    pub table: &'a Table,
    pub features: &'static Features,
    pub input: Input<'a>,
    /// Tokens of the rules before this one are left out.
    pub first_kept: RuleId,
    /// `None` for the fastest.
    pub engine: Option<Engine>,
}
