//! A compact list of all the tokens of an input.

use super::block::{Pass, Scratch};
use super::columns::{Columns, Slices};
use super::driver::{Cursor, Lexeme, Memory};
use super::job::Job;
use super::{Diagnostic, Token, TokenKind};
use crate::table::{Fault, Table};
use alloc::vec::Vec;
use core::fmt;

/// The tokens of one input, at ten bytes each. Filling it again reuses its memory.
///
/// It does not borrow the source, so its tokens have no text until [`Token::with_source`].
///
/// ```
/// use tablex::languages::json::{self, Kind};
///
/// let source = "[true, 2.5]";
/// let mut tokens = tablex::Tokens::new();
/// json::tokenize_into(source, &mut tokens);
///
/// let float = tokens.iter().find(|token| token.kind() == Kind::Float).unwrap();
/// assert_eq!((float.span(), float.with_source(source).text()), (7..10, "2.5"));
/// ```
#[derive(Clone)]
pub struct Tokens<K> {
    /// A kind of the language, once there are tokens.
    sample: Option<K>,
    list: List,
}

/// The tokens, in a piece for each thread that found them: joining the pieces would take as long as a
/// thread saves.
#[derive(Clone, Default)]
pub(super) struct List {
    /// Those that are not in use are empty.
    pub pieces: Vec<Piece>,
    pub unclosed: Option<Diagnostic>,
}

#[derive(Clone, Default)]
pub(super) struct Piece {
    pub tokens: Columns,
    /// The tokens before this index came from a wrong guess, and do not count.
    pub first: usize,
    pub scratch: Scratch,
}

impl Piece {
    fn len(&self) -> usize {
        self.tokens.len() - self.first
    }

    pub fn clear(&mut self) {
        self.tokens.clear(0);
        self.first = 0;
    }

    pub fn pass<'a>(
        &'a mut self,
        job: Job<'a>,
        cursor: &'a mut Cursor,
        memory: &'a mut Memory,
    ) -> Pass<'a> {
        let Self { scratch, tokens, .. } = self;
        Pass { job, cursor, memory, scratch, tokens }
    }
}

impl List {
    /// Empties the list, and sees to it that it has `count` pieces or more.
    pub fn clear(&mut self, count: usize) {
        self.pieces.resize_with(count.max(self.pieces.len()), Piece::default);
        self.pieces.iter_mut().for_each(Piece::clear);
        self.unclosed = None;
    }

    pub fn lex(&mut self, job: Job<'_>) {
        self.clear(1);
        if job.input.bytes.len() > Columns::LONGEST_INPUT {
            return self.pieces[0].tokens.push(input_too_long(job.table));
        }
        let mut cursor = Cursor::at(0);
        // A whole input cannot starve.
        let _ = self.pieces[0].pass(job, &mut cursor, &mut Memory::default()).lex_until(usize::MAX);
        self.unclosed = (job.features.unclosed)(job.table, &cursor);
    }
}

/// The only token of an input whose offsets do not fit in [`Columns`].
pub(super) fn input_too_long(table: &Table) -> Lexeme {
    Lexeme { rule: table.fault(Fault::InputTooLong), start: 0, end: 0 }
}

impl<K> Tokens<K> {
    /// An empty list, which has allocated nothing.
    pub const fn new() -> Self {
        Self { sample: None, list: List { pieces: Vec::new(), unclosed: None } }
    }

    /// The number of tokens.
    pub fn len(&self) -> usize {
        self.list.pieces.iter().map(Piece::len).sum()
    }

    /// Whether there are no tokens.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The error for a mode that the input left open.
    pub fn unclosed(&self) -> Option<Diagnostic> {
        self.list.unclosed.clone()
    }
}

impl<K: TokenKind> Tokens<K> {
    #[inline]
    pub(super) fn refill(&mut self, sample: K, fill: impl FnOnce(&mut List)) {
        self.sample = Some(sample);
        fill(&mut self.list);
    }

    /// The token at `index`.
    #[inline]
    pub fn get(&self, mut index: usize) -> Option<Token<'static, K, ()>> {
        for piece in &self.list.pieces {
            if index < piece.len() {
                return Some(Token::new(
                    self.sample?,
                    piece.tokens.get(piece.first + index)?,
                    &(),
                    0,
                ));
            }
            index -= piece.len();
        }
        None
    }

    /// The tokens in order.
    #[inline]
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Token<'static, K, ()>> + Clone {
        Iter { sample: self.sample, current: Slices::default(), pieces: self.list.pieces.iter() }
    }
}

/// `flat_map` over the pieces is not always inlined, and then takes longer than the lexing did.
#[derive(Clone)]
struct Iter<'a, K> {
    sample: Option<K>,
    current: Slices<'a>,
    pieces: core::slice::Iter<'a, Piece>,
}

impl<K: TokenKind> Iterator for Iter<'_, K> {
    type Item = Token<'static, K, ()>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            if let Some(lexeme) = self.current.next() {
                return Some(Token::new(self.sample?, lexeme, &(), 0));
            }
            let piece = self.pieces.next()?;
            self.current = piece.tokens.iter(piece.first);
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let count = self.current.len() + self.pieces.clone().map(Piece::len).sum::<usize>();
        (count, Some(count))
    }
}

impl<K: TokenKind> ExactSizeIterator for Iter<'_, K> {}

impl<K> Default for Tokens<K> {
    fn default() -> Self {
        Self::new()
    }
}

impl<K: TokenKind> fmt::Debug for Tokens<K> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_list().entries(self.iter()).finish()
    }
}
