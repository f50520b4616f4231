//! Keeping a list of tokens up to date through edits.

mod segments;

use super::columns::Columns;
use super::input::Input;
use super::{Diagnostic, Language, Source, Token, TokenKind};
use core::fmt;
use core::ops::Range;
use segments::{Edit, Segments};

/// The tokens of a text that is being edited. After an edit, only what it can affect is lexed again.
///
/// It does not hold the text, so its tokens have none until [`Token::with_source`].
#[derive(Clone)]
pub struct Incremental<K> {
    language: Language<K>,
    segments: Segments,
}

/// Which tokens an edit changed. Those after them are the same as before, at their new places.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Change {
    /// The indices, in the old list, of the tokens that are gone.
    pub removed: Range<usize>,
    /// The indices, in the new list, of the tokens that took their place.
    pub inserted: Range<usize>,
}

/// Why an edit was refused. The tokens are as they were before the call.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum EditError {
    /// The replaced range is not in the old text.
    OutOfRange,
    /// The edit does not turn the old text's length into the new one's.
    WrongLength,
    /// The new text has 4 GiB or more.
    InputTooLong,
}

impl<K: TokenKind> Incremental<K> {
    pub(super) fn new(language: Language<K>, input: Input<'_>) -> Self {
        Self { language, segments: Segments::new(language.job(input)) }
    }

    /// Brings the tokens up to date with `source`, in which `inserted` bytes have taken the place of the
    /// range `replaced` of the old text. The rest of the text must be unchanged.
    ///
    /// # Errors
    ///
    /// If the numbers do not fit the two texts, or the new one is too long.
    pub fn edit<S: Source + ?Sized>(
        &mut self,
        source: &S,
        replaced: Range<usize>,
        inserted: usize,
    ) -> Result<Change, EditError> {
        let (input, old_length) = (Input::whole(source), self.segments.text_length);
        if replaced.start > replaced.end || replaced.end > old_length {
            Err(EditError::OutOfRange)
        } else if (old_length - replaced.len()).checked_add(inserted) != Some(input.bytes.len()) {
            Err(EditError::WrongLength)
        } else if input.bytes.len() > Columns::LONGEST_INPUT {
            Err(EditError::InputTooLong)
        } else {
            Ok(self.segments.edit(self.language.job(input), Edit { replaced, inserted }))
        }
    }

    /// The number of tokens.
    pub fn len(&self) -> usize {
        self.segments.token_count()
    }

    /// Whether there are no tokens.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The token at `index`.
    pub fn get(&self, index: usize) -> Option<Token<'static, K, ()>> {
        Some(Token::new(self.language.sample, self.segments.get(index)?, &(), 0))
    }

    /// The tokens in order.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = Token<'static, K, ()>> + Clone {
        let sample = self.language.sample;
        self.segments.iter().map(move |lexeme| Token::new(sample, lexeme, &(), 0))
    }

    /// The error for a mode that the text leaves open.
    pub fn unclosed(&self) -> Option<Diagnostic> {
        super::decode::unclosed(self.language.sample.table(), &self.segments.end)
    }
}

impl<K: TokenKind> fmt::Debug for Incremental<K> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_list().entries(self.iter()).finish()
    }
}

impl fmt::Display for EditError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::OutOfRange => "the replaced range is not in the old text",
            Self::WrongLength => "the edit does not give a text of the new text's length",
            Self::InputTooLong => "the text has 4 GiB or more, too much for a token list",
        })
    }
}

impl core::error::Error for EditError {}
