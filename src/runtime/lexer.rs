//! The lexer that a parser holds.

use super::driver::{Cursor, Lexeme};
use super::input::Input;
use super::job::Job;
use super::language;
use super::read_ahead::ReadAhead;
use super::{Language, Mapped, Mode, Source, Taken, Token, TokenKind};
use crate::table::{Line, ModeId, NO_RULE};
use core::fmt;

/// An iterator over the tokens of a source, which a parser can also steer.
///
/// It reads ahead in blocks, but always behaves as if it stood just after the last token that it gave.
#[repr(C)]
pub struct Lexer<'s, K, S: ?Sized = str> {
    tokens: ReadAhead,
    language: Language<K>,
    source: &'s S,
    /// The kind of the token at hand. A parser's branch on a kind is often mispredicted, and with the next
    /// one looked up beforehand, the next branch resolves two loads sooner.
    upcoming: K,
}

/// A place that a [`Lexer`] can return to, with its modes and indentation.
#[derive(Clone, Debug)]
pub struct Checkpoint(pub(crate) Cursor);

impl<'s, K: TokenKind, S: Source + ?Sized> Lexer<'s, K, S> {
    #[inline(always)]
    pub(super) fn new(language: Language<K>, source: &'s S) -> Self {
        Self { language, source, upcoming: language.sample, tokens: ReadAhead::new() }
    }

    /// The token that `next` would give, without moving on.
    ///
    /// ```
    /// let mut lexer = tablex::languages::json::lexer("[1, 2]");
    /// assert_eq!(lexer.peek().map(|token| token.text()), Some("["));
    /// assert_eq!(lexer.next().map(|token| token.text()), Some("["));
    /// ```
    #[inline]
    pub fn peek(&mut self) -> Option<Token<'s, K, S>> {
        let has_token = !self.tokens.page.is_used_up() || self.refill(true);
        has_token
            .then(|| Token::of_kind(self.upcoming, self.tokens.page.upcoming(), self.source, 0))
    }

    /// The whole text that is being lexed.
    ///
    /// ```
    /// let mut lexer = tablex::languages::json::lexer("[1, 2]");
    /// lexer.next();
    /// assert_eq!(lexer.source(), "[1, 2]");
    /// ```
    #[inline]
    pub fn source(&self) -> &'s S::Text {
        self.source.as_text()
    }

    /// The source after the last token given.
    ///
    /// ```
    /// let mut lexer = tablex::languages::json::lexer("[1, 2]");
    /// lexer.nth(2);
    /// assert_eq!(lexer.remaining(), " 2]");
    /// ```
    pub fn remaining(&self) -> &'s S::Text {
        let text = self.source.as_text();
        &text[self.tokens.position()..text.as_ref().len()]
    }

    /// The place just after the last token given.
    ///
    /// ```
    /// let mut lexer = tablex::languages::json::lexer("[1, 2]");
    /// let start = lexer.checkpoint();
    /// let count = lexer.by_ref().count();
    /// lexer.rewind(&start);
    /// assert_eq!(lexer.count(), count);
    /// ```
    pub fn checkpoint(&mut self) -> Checkpoint {
        Checkpoint(self.tokens.cursor(&self.job()).clone())
    }

    /// Returns to a checkpoint, or goes forward to one.
    ///
    /// ```
    /// let mut lexer = tablex::languages::json::lexer("[1, 2]");
    /// let before = lexer.checkpoint();
    /// if lexer.next().is_some_and(|token| token.text() != "{") {
    ///     lexer.rewind(&before);
    /// }
    /// assert_eq!(lexer.remaining(), "[1, 2]");
    /// ```
    ///
    /// # Panics
    ///
    /// If the checkpoint is from another source or language, and makes no sense in this one.
    pub fn rewind(&mut self, checkpoint: &Checkpoint) {
        let (job, Checkpoint(target)) = (self.job(), checkpoint);
        let fits = target.position <= job.input.bytes.len()
            && job.input.may_end(target.position)
            && usize::from(target.mode) < job.table.modes.len()
            && (target.shift == 0
                || job.table.behaviours.iter().any(|it| it.shift == target.shift));
        assert!(fits, "the checkpoint is from another lexer");
        self.tokens.steer(&job, |cursor| cursor.clone_from(target));
    }

    /// The mode in which the next token will be lexed.
    ///
    /// ```
    /// use tablex::languages::json;
    ///
    /// assert_eq!(json::lexer("[]").mode(), json::mode::MAIN);
    /// ```
    pub fn mode(&mut self) -> Mode<K> {
        language::mode(self.tokens.cursor(&self.job()).mode)
    }

    /// Replaces the current mode, as the action `switch` does.
    ///
    /// ```
    /// let spec = tablex::Spec::compile("token Digit = [0-9]; extern mode whole { token Number = [0-9]+; }")?;
    /// let (mut lexer, whole) = (spec.language().lexer("123"), spec.language().mode("whole").unwrap());
    /// lexer.switch_mode(whole);
    /// assert_eq!(lexer.next().unwrap().text(), "123");
    /// # Ok::<(), tablex::generate::Error>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If the mode is not one of this language's, which the types allow only for an `AnyKind`.
    #[inline]
    pub fn switch_mode(&mut self, mode: Mode<K>) {
        let mode = self.own(mode);
        self.tokens.steer(&self.job(), |cursor| cursor.mode = mode);
    }

    /// Enters a mode, as the action `push` does. Past the depth limit it returns false and does nothing.
    ///
    /// ```
    /// let spec = tablex::Spec::compile("token Digit = [0-9]; extern mode whole { token Number = [0-9]+; }")?;
    /// let (mut lexer, whole) = (spec.language().lexer("123"), spec.language().mode("whole").unwrap());
    /// assert!(lexer.push_mode(whole));
    /// assert_eq!(lexer.next().unwrap().text(), "123");
    /// # Ok::<(), tablex::generate::Error>(())
    /// ```
    ///
    /// # Panics
    ///
    /// As [`switch_mode`](Self::switch_mode) does.
    pub fn push_mode(&mut self, mode: Mode<K>) -> bool {
        let mode = self.own(mode);
        self.tokens.steer(&self.job(), |cursor| {
            cursor.push(mode, NO_RULE, cursor.position..cursor.position).is_ok()
        })
    }

    /// Returns to the mode before the last push. If there is none, it returns false.
    ///
    /// ```
    /// let spec = tablex::Spec::compile("token Digit = [0-9]; extern mode whole { token Number = [0-9]+; }")?;
    /// let (mut lexer, whole) = (spec.language().lexer("123"), spec.language().mode("whole").unwrap());
    /// lexer.push_mode(whole);
    /// assert!(lexer.pop_mode() && !lexer.pop_mode());
    /// assert_eq!(lexer.next().unwrap().text(), "1");
    /// # Ok::<(), tablex::generate::Error>(())
    /// ```
    pub fn pop_mode(&mut self) -> bool {
        self.tokens.steer(&self.job(), |cursor| cursor.pop().is_ok())
    }

    /// Gives the last token another kind, and `extra` more bytes, after which lexing goes on.
    ///
    /// This is the way to lex what no spec can say. The new token has no value, and `after` sees its kind.
    /// It is `None`, and nothing changes, if `token` is not the last one given, or if it would end past the
    /// source or in a character.
    ///
    /// ```
    /// use tablex::languages::json::{self, Kind};
    ///
    /// let mut lexer = json::lexer("@name 1");
    /// let at = lexer.next().unwrap();
    /// let length = lexer.remaining().find(' ').unwrap();
    /// assert_eq!(lexer.amend(at, Kind::String, length).unwrap().text(), "@name");
    /// assert_eq!(lexer.next().unwrap().text(), "1");
    /// ```
    pub fn amend(
        &mut self,
        token: Token<'s, K, S>,
        kind: K,
        extra: usize,
    ) -> Option<Token<'s, K, S>> {
        let (job, span) = (self.job(), token.span());
        let end = span
            .end
            .checked_add(extra)
            .filter(|&end| end <= job.input.bytes.len() && job.input.may_end(end))?;
        if span.end != self.tokens.position() || !core::ptr::eq(kind.table(), job.table) {
            return None;
        }
        if extra > 0 {
            let line = Line::after(job.input.bytes[end - 1]);
            self.tokens.steer(&job, |cursor| (cursor.position, cursor.line) = (end, line));
        }
        let rule = job.table.kind(kind.index()).rule;
        if job.table.has_shifts() {
            self.tokens.steer(&job, |cursor| cursor.follow(job.table, rule));
        }
        Some(self.token(Lexeme { rule, start: span.start, end }))
    }

    /// Once the tokens have ended, the error for a mode that the input left open.
    ///
    /// ```
    /// let spec = tablex::Spec::compile(r#"token Open = "(" -> push(main); token Close = ")" -> pop;"#)?;
    /// let mut lexer = spec.language().lexer("()(");
    /// assert_eq!(lexer.by_ref().count(), 3);
    /// assert_eq!(lexer.unclosed().unwrap().span, 2..3);
    /// # Ok::<(), tablex::generate::Error>(())
    /// ```
    #[cfg(feature = "alloc")]
    pub fn unclosed(&self) -> Option<super::Diagnostic> {
        super::decode::unclosed(self.language.sample.table(), self.tokens.resting_cursor())
    }

    /// An iterator over the user's own tokens or errors, each with its span.
    ///
    /// `convert` gets each token of the spec, and `state`. It gives `None` to skip the token, and may
    /// [`take`](Taken::take) more input first.
    ///
    /// ```
    /// use tablex::languages::json::{self, Kind};
    ///
    /// #[derive(Debug, PartialEq)]
    /// enum Item<'s> { Number(u8), Name(&'s str) }
    ///
    /// let mut items = json::lexer("7, @ab 300").mapped(0, |token, commas| match token.kind() {
    ///     Kind::Integer => Some(token.text().parse().map(Item::Number)),
    ///     Kind::Comma => { *commas += 1; None }
    ///     _ => { token.take(2); Some(Ok(Item::Name(token.text()))) }
    /// });
    /// assert_eq!(items.next(), Some((Ok(Item::Number(7)), 0..1)));
    /// assert_eq!(items.next(), Some((Ok(Item::Name("@ab")), 3..6)));
    /// assert!(items.next().unwrap().0.is_err());
    /// assert_eq!(items.state, 1);
    /// ```
    #[inline]
    pub fn mapped<State, T, F>(self, state: State, convert: F) -> Mapped<'s, K, S, State, F>
    where
        F: FnMut(&mut Taken<'_, 's, K, S>, &mut State) -> Option<T>,
    {
        Mapped::new(self, state, convert)
    }

    #[inline(never)]
    fn refill(&mut self, is_peek: bool) -> bool {
        let has_token = self.tokens.refill(&self.job(), is_peek);
        self.look_up_upcoming();
        matches!(has_token, Ok(true))
    }

    #[inline(always)]
    fn look_up_upcoming(&mut self) {
        self.upcoming = self.language.sample.with_rule(self.tokens.page.upcoming().rule);
    }

    #[inline]
    fn job<'a>(&self) -> Job<'a>
    where
        K: 'a,
        's: 'a,
    {
        self.language.job(Input::whole(self.source))
    }

    #[inline]
    fn token(&self, lexeme: Lexeme) -> Token<'s, K, S> {
        Token::new(self.language.sample, lexeme, self.source, 0)
    }

    #[inline]
    fn own(&self, mode: Mode<K>) -> ModeId {
        assert!(
            usize::from(mode.id) < self.language.sample.table().modes.len(),
            "the mode is from another language"
        );
        mode.id
    }
}

impl<'s, K: TokenKind, S: Source + ?Sized> Iterator for Lexer<'s, K, S> {
    type Item = Token<'s, K, S>;

    // A call would pass the token through memory, which takes longer than finding it did.
    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        if self.tokens.page.is_used_up() && !self.refill(false) {
            return None;
        }
        let token = Token::of_kind(self.upcoming, self.tokens.page.upcoming(), self.source, 0);
        self.tokens.page.given += 1;
        self.look_up_upcoming();
        Some(token)
    }
}

impl<K: Copy, S: ?Sized> Clone for Lexer<'_, K, S> {
    fn clone(&self) -> Self {
        let mut copy = Self { tokens: self.tokens.clone(), ..*self };
        copy.tokens.start_short();
        copy
    }
}

impl<K: TokenKind, S: ?Sized> fmt::Debug for Lexer<'_, K, S> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut lexer = out.debug_struct("Lexer");
        lexer
            .field("language", &self.language)
            .field("position", &self.tokens.position())
            .finish_non_exhaustive()
    }
}
