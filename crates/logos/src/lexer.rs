//! The lexer: a text, the span of the last item, and the user's extras.

use crate::{Logos, Source};
use core::fmt;
use core::ops::{Deref, DerefMut, Range};
use tablex::__private::finder::{self, Finder};
use tablex::{Language, TokenKind};

/// A range of bytes in the source.
pub type Span = Range<usize>;

type Slice<'s, Token> = <<Token as Logos<'s>>::Source as Source>::Slice<'s>;

/// An iterator over the tokens and errors of a text. It owns nothing but its extras, so it is cheap to
/// make, [`clone`](Clone::clone) and [`morph`](Self::morph).
pub struct Lexer<'source, Token: Logos<'source>> {
    source: &'source Token::Source,
    at: Whereabouts,
    /// The user's own state.
    pub extras: Token::Extras,
}

/// Where a lexer stands, whatever its tokens are.
#[derive(Clone, Copy, Default)]
struct Whereabouts {
    start: usize,
    end: usize,
    is_partial: bool,
    finder: Finder,
}

impl<'source, Token: Logos<'source>> Lexer<'source, Token> {
    /// A lexer at the start of `source`.
    #[inline]
    pub fn new(source: &'source Token::Source) -> Self
    where
        Token::Extras: Default,
    {
        Self::with_extras(source, Default::default())
    }

    /// A lexer at the start of `source`, with these extras.
    #[inline]
    pub fn with_extras(source: &'source Token::Source, extras: Token::Extras) -> Self {
        Self { source, at: Whereabouts::default(), extras }
    }

    /// A lexer for the first part of a text. It gives `None` where more text could change the next item,
    /// and its span then lies empty at the start of that item.
    #[inline]
    pub fn new_partial(source: &'source Token::Source) -> Self
    where
        Token::Extras: Default,
    {
        Self::partial_with_extras(source, Default::default())
    }

    /// [`new_partial`](Self::new_partial), with these extras.
    #[inline]
    pub fn partial_with_extras(source: &'source Token::Source, extras: Token::Extras) -> Self {
        Self { source, at: Whereabouts { is_partial: true, ..Whereabouts::default() }, extras }
    }

    /// The whole text.
    #[inline]
    pub fn source(&self) -> &'source Token::Source {
        self.source
    }

    /// An iterator that gives each item with its span.
    #[inline]
    pub fn spanned(self) -> SpannedIter<'source, Token> {
        SpannedIter(self)
    }

    /// Where the last item is. In a callback, that is its match.
    #[inline]
    pub fn span(&self) -> Span {
        self.at.start..self.at.end
    }

    #[doc(hidden)]
    #[deprecated = "it is now called `span`"]
    pub fn range(&self) -> Span {
        self.span()
    }

    /// The text of the last item.
    #[inline]
    pub fn slice(&self) -> Slice<'source, Token> {
        self.piece(self.span())
    }

    /// The text after the last item.
    #[inline]
    pub fn remainder(&self) -> Slice<'source, Token> {
        self.piece(self.at.end..self.source.len())
    }

    #[inline(always)]
    fn piece(&self, span: Span) -> Slice<'source, Token> {
        self.source.slice(span).expect("a span lies between boundaries")
    }

    /// Adds the next `n` bytes to the last item. Lexing goes on after them.
    ///
    /// # Panics
    ///
    /// If they end past the source, or inside a character of a `str`.
    #[inline]
    #[track_caller]
    pub fn bump(&mut self, n: usize) {
        let end = self.at.end.saturating_add(n);
        assert!(
            self.source.is_boundary(end),
            "Invalid Lexer bump: past the end, or in a character"
        );
        if n > 0 {
            self.at.end = end;
            self.at.finder.leave();
        }
    }

    /// A lexer with the same span, which goes on with other tokens. The extras are converted.
    #[inline]
    pub fn morph<Other>(self) -> Lexer<'source, Other>
    where
        Other: Logos<'source, Source = Token::Source>,
        Token::Extras: Into<Other::Extras>,
    {
        self.morph_map_extras(Into::into)
    }

    /// [`morph`](Self::morph), with these extras.
    #[inline]
    pub fn morph_with_extras<Other>(self, extras: Other::Extras) -> Lexer<'source, Other>
    where
        Other: Logos<'source, Source = Token::Source>,
    {
        self.morph_map_extras(|_| extras)
    }

    /// [`morph`](Self::morph), with the default extras.
    #[inline]
    pub fn morph_default_extras<Other>(self) -> Lexer<'source, Other>
    where
        Other: Logos<'source, Source = Token::Source>,
        Other::Extras: Default,
    {
        self.morph_with_extras(Default::default())
    }

    /// [`morph`](Self::morph), with extras that `convert` makes from the present ones.
    #[inline]
    pub fn morph_map_extras<Other, F>(mut self, convert: F) -> Lexer<'source, Other>
    where
        Other: Logos<'source, Source = Token::Source>,
        F: FnOnce(Token::Extras) -> Other::Extras,
    {
        self.at.finder.leave();
        Lexer { source: self.source, at: self.at, extras: convert(self.extras) }
    }
}

/// Moves the span to the next match that is not skipped, if that is at hand. Returns its rule, or else zero.
#[doc(hidden)]
#[inline(always)]
pub fn follow<'s, Token: Logos<'s>>(lexer: &mut Lexer<'s, Token>) -> u16 {
    let Some(token) = lexer.at.finder.following() else { return 0 };
    (lexer.at.start, lexer.at.end) = (token.start, token.end);
    token.rule
}

/// The same for one that is not at hand. Zero now means that there is none.
#[doc(hidden)]
#[inline(always)]
pub fn search<'s, Token, K>(lexer: &mut Lexer<'s, Token>, language: impl Fn() -> Language<K>) -> u16
where
    Token: Logos<'s, Source: tablex::Source>,
    K: TokenKind + 'static,
{
    let at = &mut lexer.at;
    let token = at.finder.find(language, lexer.source, !at.is_partial, at.end);
    (at.start, at.end) = (token.start, token.end);
    token.rule
}

/// Keeps `work` in a function of its own, so that its caller is small enough to be inlined.
#[doc(hidden)]
#[inline(never)]
pub fn apart<L, R>(lexer: &mut L, rule: u16, work: impl FnOnce(&mut L, u16) -> R) -> R {
    work(lexer, rule)
}

/// Where nothing matches, the error is all the text that a token could have begun with, or one character.
#[doc(hidden)]
#[inline(never)]
pub fn widen_error<'s, Token, K>(lexer: &mut Lexer<'s, Token>, language: impl Fn() -> Language<K>)
where
    Token: Logos<'s, Source: AsRef<[u8]>>,
    K: TokenKind,
{
    let Lexer { source, at, .. } = lexer;
    let end = finder::viable_prefix(language(), source.as_ref(), at.start);
    let end = Token::Source::find_boundary(source, end.max(at.start + 1));
    if end != at.end {
        at.end = end;
        at.finder.leave();
    }
}

impl<'source, Token: Logos<'source>> Iterator for Lexer<'source, Token> {
    type Item = Result<Token, Token::Error>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        Token::lex(self)
    }
}

impl<'source, Token: Logos<'source, Extras: Clone>> Clone for Lexer<'source, Token> {
    #[inline]
    fn clone(&self) -> Self {
        Self { extras: self.extras.clone(), ..*self }
    }
}

impl<'source, Token> fmt::Debug for Lexer<'source, Token>
where
    Token: Logos<'source, Source: fmt::Debug, Extras: fmt::Debug>,
{
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut lexer = out.debug_struct("Lexer");
        lexer.field("source", &self.source).field("extras", &self.extras).finish_non_exhaustive()
    }
}

/// A lexer that gives each item with its span. It dereferences to the [`Lexer`].
pub struct SpannedIter<'source, Token: Logos<'source>>(Lexer<'source, Token>);

impl<'source, Token: Logos<'source>> Iterator for SpannedIter<'source, Token> {
    type Item = (Result<Token, Token::Error>, Span);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.0.next().map(|item| (item, self.0.span()))
    }
}

impl<'source, Token: Logos<'source, Extras: Clone>> Clone for SpannedIter<'source, Token> {
    #[inline]
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<'source, Token: Logos<'source>> Deref for SpannedIter<'source, Token> {
    type Target = Lexer<'source, Token>;

    #[inline]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<'source, Token: Logos<'source>> DerefMut for SpannedIter<'source, Token> {
    #[inline]
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}
