//! The lexer that a parser holds.

use super::driver::{Cursor, Lexeme};
use super::input::Input;
use super::job::Job;
use super::language;
use super::read_ahead::ReadAhead;
use super::{Language, Mode, Source, Token, TokenKind};
use crate::table::{Line, ModeId, NO_RULE};
use core::fmt;

/// An iterator over the tokens of a source, which a parser can also steer.
///
/// It reads ahead in blocks, but always behaves as if it stood just after the last token that it gave.
pub struct Lexer<'s, K, S: ?Sized = str> {
    language: Language<K>,
    source: &'s S,
    /// The kind of the token at hand. A parser's branch on a kind is often mispredicted, and with the next
    /// one looked up beforehand, the next branch resolves two loads sooner.
    upcoming: K,
    tokens: ReadAhead,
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
    #[inline]
    pub fn peek(&mut self) -> Option<Token<'s, K, S>> {
        match self.tokens.peek_at_hand() {
            Some(lexeme) => Some(Token::of_kind(self.upcoming, lexeme, self.source, 0)),
            None => self.peek_further().map(|lexeme| self.token(lexeme)),
        }
    }

    /// The source after the last token given.
    pub fn remaining(&self) -> &'s S::Text {
        let text = self.source.as_text();
        &text[self.tokens.position()..text.as_ref().len()]
    }

    /// The place just after the last token given.
    pub fn checkpoint(&mut self) -> Checkpoint {
        Checkpoint(self.tokens.cursor(&self.job()).clone())
    }

    /// Returns to a checkpoint, or goes forward to one.
    ///
    /// # Panics
    ///
    /// If the checkpoint is from another source or language, and makes no sense in this one.
    pub fn rewind(&mut self, checkpoint: &Checkpoint) {
        let (job, Checkpoint(target)) = (self.job(), checkpoint);
        let fits = target.position <= job.input.bytes.len()
            && job.input.may_end(target.position)
            && usize::from(target.mode) < job.table.modes.len();
        assert!(fits, "the checkpoint is from another lexer");
        self.tokens.steer(&job, |cursor| cursor.clone_from(target));
    }

    /// The mode in which the next token will be lexed.
    pub fn mode(&mut self) -> Mode<K> {
        language::mode(self.tokens.cursor(&self.job()).mode)
    }

    /// Replaces the current mode, as the action `switch` does.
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
    pub fn pop_mode(&mut self) -> bool {
        self.tokens.steer(&self.job(), |cursor| cursor.pop().is_ok())
    }

    /// Gives the last token another kind, and `extra` more bytes, after which lexing goes on.
    ///
    /// This is the way to lex what no spec can say. The new token has no value. It is `None`, and nothing
    /// changes, if `token` is not the last one given, or if it would end past the source or in a character.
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
        Some(self.token(Lexeme { rule: job.table.kind(kind.index()).rule, start: span.start, end }))
    }

    /// Once the tokens have ended, the error for a mode that the input left open.
    #[cfg(feature = "alloc")]
    pub fn unclosed(&self) -> Option<super::Diagnostic> {
        super::decode::unclosed(self.language.sample.table(), self.tokens.resting_cursor())
    }

    #[inline(never)]
    fn next_further(&mut self) -> Option<Lexeme> {
        self.tokens.next(&self.job()).ok()?
    }

    #[inline(never)]
    fn peek_further(&mut self) -> Option<Lexeme> {
        let lexeme = self.tokens.peek(&self.job()).ok()?;
        self.look_up_upcoming();
        lexeme
    }

    #[inline(always)]
    fn look_up_upcoming(&mut self) {
        self.upcoming = self.language.sample.with_rule(self.tokens.rule_at_hand());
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
        let token = match self.tokens.next_at_hand() {
            Some(lexeme) => Token::of_kind(self.upcoming, lexeme, self.source, 0),
            None => self.next_further().map(|lexeme| self.token(lexeme))?,
        };
        self.look_up_upcoming();
        Some(token)
    }
}

impl<K: Copy, S: ?Sized> Clone for Lexer<'_, K, S> {
    fn clone(&self) -> Self {
        Self { tokens: self.tokens.fork(), ..*self }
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
