//! All that is wrong with one token. It may be too much to hold, so it is found anew for each use.

use std::iter;

use crate::cli::input::Flaw;
use crate::{AnyKind, Diagnostic, Token};

pub struct Diagnostics<'a> {
    pub token: Token<'a, AnyKind<'a>, [u8]>,
    /// Why its value cannot be decoded.
    pub of_value: Option<Diagnostic>,
    /// What the decoder has met in it, and the encoding's name.
    pub flaws: (&'a [Flaw], &'a str),
}

impl Diagnostics<'_> {
    #[inline]
    pub fn may_exist(&self) -> bool {
        self.token.may_have_diagnostics() || self.of_value.is_some() || !self.flaws.0.is_empty()
    }

    /// In the order of their places.
    pub fn iter(&self) -> impl Iterator<Item = Diagnostic> {
        let (flaws, encoding) = self.flaws;
        let flaws = flaws.iter().map(|flaw| flaw.diagnostic(encoding));
        let mut own = self.token.iter_diagnostics().peekable();
        let mut others = self.of_value.clone().into_iter().chain(flaws).peekable();
        iter::from_fn(move || {
            let start = own.peek().map_or(usize::MAX, |next| next.span.start);
            others.next_if(|other| other.span.start < start).or_else(|| own.next())
        })
    }
}
