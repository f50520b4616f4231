//! A token as users see it.

use super::driver::{Lexeme, capture};
use super::input::Input;
#[cfg(feature = "alloc")]
use super::{Diagnostic, Value, ValueError, decode::Text};
use super::{Part, Source, TokenKind};
use crate::table::{Behaviour, Role, RuleId};
#[cfg(feature = "alloc")]
use alloc::{borrow::Cow, vec::Vec};
use core::fmt;
use core::ops::Range;

/// A token: a kind and a span, and the way to all else that the spec says about it.
///
/// `S` is the type of the source, `str` or `[u8]`. A token from a list that does not borrow the source
/// has `()` there, until [`with_source`](Self::with_source).
///
/// ```
/// use tablex::languages::c::{self, Kind};
///
/// let tokens: Vec<_> = c::lexer("x = 0x1F @").collect();
/// let [_, _, number, stray] = tokens[..] else { panic!("four tokens") };
/// assert_eq!((number.kind(), number.span(), number.text()), (Kind::Integer, 4..8, "0x1F"));
/// assert_eq!(number.value(), Some(Ok(tablex::Value::Integer(31))));
/// assert!(stray.is_error());
/// assert_eq!(stray.diagnostics()[0].span, 9..10);
/// ```
pub struct Token<'s, K, S: ?Sized = str> {
    kind: K,
    rule: RuleId,
    start: usize,
    end: usize,
    source: &'s S,
    /// The offset of the start of `source`, which in a stream is only the latest part of the input.
    base: usize,
}

impl<'s, K: TokenKind, S: ?Sized> Token<'s, K, S> {
    /// The lexeme's offsets are in `source`.
    #[inline]
    pub(super) fn new(sample: K, lexeme: Lexeme, source: &'s S, base: usize) -> Self {
        Self::of_kind(sample.with_rule(lexeme.rule), lexeme, source, base)
    }

    /// The same, given the kind of the lexeme's rule.
    #[inline]
    pub(super) fn of_kind(kind: K, lexeme: Lexeme, source: &'s S, base: usize) -> Self {
        let Lexeme { rule, start, end } = lexeme;
        Self { kind, rule, start, end, source, base }
    }

    /// Which kind of token this is.
    #[inline]
    pub fn kind(&self) -> K {
        self.kind
    }

    /// Where the token stands in the input, in bytes.
    #[inline]
    pub fn span(&self) -> Range<usize> {
        self.base + self.start..self.base + self.end
    }

    /// The name of the token's kind.
    #[inline]
    pub fn name<'t>(&self) -> &'t str
    where
        K: 't,
    {
        self.kind.name()
    }

    /// The token's category: its kind's, which by default is `illegal` for an error and `other` otherwise.
    #[inline]
    pub fn category<'t>(&self) -> &'t str
    where
        K: 't,
    {
        &self.kind.table().rule(self.rule).category
    }

    /// The number of the token's kind.
    #[inline]
    pub fn code(&self) -> u32 {
        self.kind.code()
    }

    /// Whether this comes from an `error` rule, or is of the kind `Unknown`.
    #[inline]
    pub fn is_error(&self) -> bool {
        self.rule().role == Role::Invalid
    }

    /// Whether this comes from a `skip` rule.
    #[inline]
    pub fn is_trivia(&self) -> bool {
        self.rule().role == Role::Skipped
    }

    /// Whether the token may have pushed a mode. A keyword does so if the rule that matched it does.
    #[cfg(feature = "cli")]
    #[inline]
    pub(crate) fn opens_mode(&self) -> bool {
        self.rule().opens_mode() || self.kind.table().keywords.iter().any(|set| set.opens_mode)
    }

    /// Whether a value that cannot be decoded deserves a warning.
    #[cfg(feature = "cli")]
    pub(crate) fn checks_value(&self) -> bool {
        !self.rule().is_unchecked
    }

    #[inline]
    fn rule(&self) -> &Behaviour {
        self.kind.table().rule(self.rule)
    }
}

#[cfg(feature = "alloc")]
impl<K: TokenKind> Token<'_, K, ()> {
    /// The token with its text, given the source that was lexed.
    ///
    /// # Panics
    ///
    /// If the token's span is not in `source`, which then is another text than the one that was lexed.
    #[inline]
    pub fn with_source<'s, S: Source + ?Sized>(&self, source: &'s S) -> Token<'s, K, S::Text> {
        let Self { kind, rule, start, end, base, .. } = *self;
        let source = source.as_text();
        let _ = source[start..end];
        Token { kind, rule, start, end, source, base }
    }
}

impl<'s, K: TokenKind, S: Source + ?Sized> Token<'s, K, S> {
    /// The token's text as it stands in the source, splices included.
    #[inline]
    pub fn text(&self) -> &'s S::Text {
        &self.source.as_text()[self.start..self.end]
    }

    /// The part that the token's rule marks as `<name: ...>`, if it has one. It is found on each call.
    ///
    /// ```
    /// # #[cfg(feature = "generate")] {
    /// let spec = tablex::Spec::compile(r#"token Length = <number: [0-9]+> <unit: [a-z]*>;"#).unwrap();
    /// let token = spec.language().lexer("12px").next().unwrap();
    /// let unit = token.part("unit").unwrap();
    /// assert_eq!((unit.span(), unit.text()), (2..4, "px"));
    /// # }
    /// ```
    pub fn part(&self, name: &str) -> Option<Part<'s, S>> {
        let (table, rule, token) = (self.kind.table(), self.rule(), Input::whole(self.text()));
        rule.capture(name)?;
        let range = capture::locate(table, rule, name, capture::opener(table, rule, token))?;
        let Range { start, end } = token.whole_characters(range);
        let text = &self.source.as_text()[self.start + start..self.start + end];
        Some(Part { start: self.span().start + start, text })
    }

    /// Every named part with its name, from left to right.
    pub fn parts<'t>(&self) -> impl Iterator<Item = (&'t str, Part<'s, S>)> + use<'s, 't, K, S>
    where
        K: 't,
    {
        let (token, captures) = (*self, &self.kind.table().rule(self.rule).captures);
        captures
            .iter()
            .filter_map(move |capture| Some((&*capture.name, token.part(&capture.name)?)))
    }

    /// What the text stands for, if the token's rule has a `value` action. It is decoded on each call.
    #[cfg(feature = "alloc")]
    #[inline]
    pub fn value(&self) -> Option<Result<Value, ValueError>> {
        self.rule().decode.as_ref().map(|decode| self.described().value(decode))
    }

    /// The same for `value(string)` and `value(character)`, as a string. It is borrowed from the source
    /// unless an escape or a splice changes it.
    ///
    /// ```
    /// use std::borrow::Cow;
    ///
    /// let mut strings = tablex::languages::json::lexer(r#""tea" "caf\u00e9""#).map(|token| token.string());
    /// assert!(matches!(strings.next(), Some(Some(Ok(Cow::Borrowed("tea"))))));
    /// assert_eq!(strings.next(), Some(Some(Ok("café".into()))));
    /// ```
    #[cfg(feature = "alloc")]
    #[inline]
    pub fn string(&self) -> Option<Result<Cow<'s, str>, ValueError>> {
        use crate::table::Decode::{Character, Characters};
        matches!(self.rule().decode, Some(Character | Characters))
            .then(|| self.described().string())
    }

    /// The token's errors and warnings, in the order of their places. An error token has at least one.
    #[cfg(feature = "alloc")]
    #[inline]
    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        if self.may_have_diagnostics() { self.iter_diagnostics().collect() } else { Vec::new() }
    }

    /// The same, found one at a time, since one long token can have millions.
    #[cfg(feature = "alloc")]
    pub fn iter_diagnostics<'t>(&self) -> impl Iterator<Item = Diagnostic> + use<'s, 't, K, S>
    where
        K: 't,
    {
        let text: Text<'t, 's> = self.described();
        text.diagnostics(self.name(), self.span().start)
    }

    #[cfg(feature = "alloc")]
    #[inline]
    pub(crate) fn may_have_diagnostics(&self) -> bool {
        self.rule().message.is_some() || self.rule().inside.is_some()
    }

    #[cfg(feature = "alloc")]
    fn described<'t>(&self) -> Text<'t, 's>
    where
        K: 't,
    {
        let table = self.kind.table();
        Text { table, rule: table.rule(self.rule), input: Input::whole(self.text()) }
    }
}

impl<K: Copy, S: ?Sized> Clone for Token<'_, K, S> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K: Copy, S: ?Sized> Copy for Token<'_, K, S> {}

/// Tokens are equal if their kinds and spans are.
impl<K: TokenKind, S: ?Sized> PartialEq for Token<'_, K, S> {
    fn eq(&self, other: &Self) -> bool {
        self.kind == other.kind && self.span() == other.span()
    }
}

impl<K: TokenKind, S: ?Sized> Eq for Token<'_, K, S> {}

impl<K: TokenKind, S: ?Sized> fmt::Debug for Token<'_, K, S> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{:?}@{:?}", self.kind, self.span())
    }
}
