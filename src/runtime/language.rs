//! A language and its options: where every way of lexing starts.

use super::input::Input;
use super::job::Job;
use super::{AnyKind, Engine, Lexer, Source, TokenKind};
#[cfg(feature = "alloc")]
use super::{Incremental, Stream, Tokens};
use crate::table::{KindId, ModeId, NO_RULE, Table};
use core::fmt;
use core::marker::PhantomData;

/// A language whose tokens have kinds of type `K`, with the options for lexing it.
///
/// A generated module has one as `LANGUAGE`, and `Spec::language` gives one at run time.
///
/// ```
/// let json = tablex::languages::json::LANGUAGE;
/// assert_eq!(json.name(), "json");
/// assert!(json.extensions().eq(["json"]));
/// assert!(json.kinds().any(|kind| kind.name() == "Colon"));
/// ```
#[derive(Clone, Copy)]
pub struct Language<K> {
    /// Any kind of the language, through which the table is found.
    pub(super) sample: K,
    engine: Option<Engine>,
    keeps_trivia: bool,
    keeps_mark: bool,
}

/// The language of a generated `Kind`.
pub const fn language<K>(sample: K) -> Language<K> {
    Language { sample, engine: None, keeps_trivia: false, keeps_mark: false }
}

/// The language of a table.
pub const fn any_language(table: &Table) -> Language<AnyKind<'_>> {
    language(AnyKind::first(table))
}

impl<K: TokenKind> Language<K> {
    /// The stem of the spec's file name.
    pub fn name<'t>(&self) -> &'t str
    where
        K: 't,
    {
        &self.sample.table().name
    }

    /// The file extensions that the spec claims, without dots.
    pub fn extensions<'t>(&self) -> impl Iterator<Item = &'t str> + use<'t, K>
    where
        K: 't,
    {
        self.sample.table().extensions.iter().map(|extension| &**extension)
    }

    /// The spec's `hint`: advice to show once for an input that has errors.
    pub fn hint<'t>(&self) -> Option<&'t str>
    where
        K: 't,
    {
        self.sample.table().hint.as_deref()
    }

    /// Every kind, in the order of the spec.
    pub fn kinds(&self) -> impl ExactSizeIterator<Item = K> + use<K> {
        let sample = self.sample;
        (0..sample.table().kinds.count() as KindId).map(move |index| sample.with_index(index))
    }

    /// The mode with this name.
    pub fn mode(&self, name: &str) -> Option<Mode<K>> {
        let index = self.sample.table().modes.iter().position(|other| &**other == name)?;
        Some(mode(index as ModeId))
    }

    /// The same language, but skipped tokens are kept, so that the tokens tile the input.
    ///
    /// ```
    /// let tokens = tablex::languages::c::LANGUAGE.with_trivia().lexer("x /* why */;");
    /// assert!(tokens.map(|token| token.text()).eq(["x", " ", "/* why */", ";"]));
    /// ```
    #[must_use]
    pub fn with_trivia(&self) -> Self {
        Self { keeps_trivia: true, ..*self }
    }

    /// The same language, but U+FEFF at the start of an input is text like any other, and not skipped as a
    /// byte-order mark. This is for lexing a piece of a text, such as the content of a string.
    ///
    /// ```
    /// let spec = tablex::Spec::compile("token Any = any;")?;
    /// assert_eq!(spec.language().lexer("\u{feff}x").count(), 1);
    /// assert_eq!(spec.language().keep_byte_order_mark().lexer("\u{feff}x").count(), 2);
    /// # Ok::<(), tablex::generate::Error>(())
    /// ```
    #[must_use]
    pub fn keep_byte_order_mark(&self) -> Self {
        Self { keeps_mark: true, ..*self }
    }

    /// The same language on a chosen engine, if that is [available](Engine::available).
    pub fn with_engine(&self, engine: Engine) -> Option<Self> {
        if engine != Engine::Driver {
            // Otherwise the driver would stand in until there has been enough text.
            self.sample.table().restart.cells.expect(0, usize::MAX);
        }
        engine.is_available().then_some(Self { engine: Some(engine), ..*self })
    }

    /// The same language with [`AnyKind`] for its kinds, to hold it in one list with others.
    ///
    /// ```
    /// use tablex::languages::{c, python};
    ///
    /// let languages = [c::LANGUAGE.erase(), python::LANGUAGE.erase()];
    /// let categories = languages.map(|language| language.lexer("def").next().unwrap().category());
    /// assert_eq!(categories, ["identifier", "keyword"]);
    /// ```
    pub fn erase<'t>(&self) -> Language<AnyKind<'t>>
    where
        K: 't,
    {
        Language {
            sample: AnyKind::first(self.sample.table()),
            engine: self.engine,
            keeps_trivia: self.keeps_trivia,
            keeps_mark: self.keeps_mark,
        }
    }

    /// An iterator over the tokens of `source`, a string or bytes.
    ///
    /// ```
    /// use tablex::languages::json::{Kind, LANGUAGE};
    ///
    /// let mut lexer = LANGUAGE.lexer("[1, 2]");
    /// assert_eq!(lexer.next().map(|token| token.kind()), Some(Kind::LeftBracket));
    /// assert_eq!(lexer.peek().map(|token| token.text()), Some("1"));
    ///
    /// let checkpoint = lexer.checkpoint();
    /// assert_eq!(lexer.by_ref().count(), 4);
    /// lexer.rewind(&checkpoint);
    /// assert_eq!(lexer.remaining(), "1, 2]");
    /// ```
    #[inline]
    pub fn lexer<'s, S: Source + ?Sized>(&self, source: &'s S) -> Lexer<'s, K, S::Text> {
        Lexer::new(*self, source.as_text())
    }

    /// Replaces the contents of `tokens` with the tokens of `source`. This is the fastest way to lex.
    ///
    /// A source of 4 GiB or more gives one error token that says so; iterate or stream it instead.
    ///
    /// ```
    /// let mut tokens = tablex::Tokens::new();
    /// for (source, count) in [("[1, 2]", 5), ("null", 1)] {
    ///     tablex::languages::json::LANGUAGE.tokenize_into(source, &mut tokens);
    ///     assert_eq!(tokens.len(), count);
    /// }
    /// ```
    #[cfg(feature = "alloc")]
    pub fn tokenize_into<S: Source + ?Sized>(&self, source: &S, tokens: &mut Tokens<K>) {
        tokens.refill(self.sample, |list| list.lex(self.job(Input::whole(source))));
    }

    /// Does what [`tokenize_into`](Self::tokenize_into) does, on the threads of the current rayon pool.
    ///
    /// ```
    /// let source = "x += 1;\n".repeat(100_000);
    /// let mut tokens = tablex::Tokens::new();
    /// tablex::languages::c::LANGUAGE.tokenize_parallel(&source, &mut tokens);
    /// assert_eq!(tokens.len(), 400_000);
    /// ```
    #[cfg(feature = "parallel")]
    pub fn tokenize_parallel<S: Source + ?Sized>(&self, source: &S, tokens: &mut Tokens<K>) {
        tokens
            .refill(self.sample, |list| super::parallel::lex(self.job(Input::whole(source)), list));
    }

    /// A lexer that is given its input in chunks.
    ///
    /// ```
    /// let mut stream = tablex::languages::json::LANGUAGE.stream();
    /// let mut spans = Vec::new();
    /// for chunk in ["[12", "3,4", "]"] {
    ///     spans.extend(stream.push(chunk.as_bytes())?.map(|token| token.span()));
    /// }
    /// spans.extend(stream.finish().map(|token| token.span()));
    /// assert_eq!(spans, [0..1, 1..4, 4..5, 5..6, 6..7]);
    /// # Ok::<(), tablex::StreamError>(())
    /// ```
    #[cfg(feature = "alloc")]
    pub fn stream(&self) -> Stream<K> {
        Stream::new(*self)
    }

    /// A lexer that reads its input as it needs it.
    ///
    /// ```
    /// let file = std::io::Cursor::new("[ 1, 2 ]");
    /// let mut reader = tablex::languages::json::LANGUAGE.reader(file);
    /// let mut minified = Vec::new();
    /// while let Some(token) = reader.next_token()? {
    ///     minified.extend_from_slice(token.text());
    /// }
    /// assert_eq!(minified, b"[1,2]");
    /// # Ok::<(), std::io::Error>(())
    /// ```
    #[cfg(feature = "std")]
    pub fn reader<R: std::io::Read>(&self, input: R) -> super::Reader<K, R> {
        super::Reader::new(self.stream(), input)
    }

    /// The tokens of `source`, in a form that is cheap to bring up to date after an edit.
    ///
    /// A source of 4 GiB or more gives one error token that says so.
    ///
    /// ```
    /// let mut tokens = tablex::languages::json::LANGUAGE.incremental("[1, 234, 5]");
    /// // One byte, a comma, has taken the place of the bytes 5..6.
    /// let change = tokens.edit("[1, 2,4, 5]", 5..6, 1)?;
    /// assert_eq!((change.removed, change.inserted), (3..4, 3..6));
    /// # Ok::<(), tablex::EditError>(())
    /// ```
    #[cfg(feature = "alloc")]
    pub fn incremental<S: Source + ?Sized>(&self, source: &S) -> Incremental<K> {
        Incremental::new(*self, Input::whole(source))
    }

    #[inline]
    pub(super) fn job<'a>(&self, input: Input<'a>) -> Job<'a>
    where
        K: 'a,
    {
        let table = self.sample.table();
        let first_kept = if self.keeps_trivia { NO_RULE + 1 } else { table.first_kept };
        let keeps_mark = self.keeps_mark || table.byte_order_mark == NO_RULE;
        let (features, input) = (self.sample.features(), Input { keeps_mark, ..input });
        Job { table, features, input, first_kept, engine: self.engine }
    }
}

impl<K: TokenKind> fmt::Debug for Language<K> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_tuple("Language").field(&self.name()).finish()
    }
}

/// A mode of the language whose kinds are `K`. A generated module has a constant for each in `mode`.
///
/// ```
/// let spec = tablex::Spec::compile("token Digit = [0-9]; extern mode whole { token Number = [0-9]+; }")?;
/// let language = spec.language();
/// let mut lexer = language.lexer("123");
/// assert_eq!(lexer.next().unwrap().text(), "1");
/// lexer.switch_mode(language.mode("whole").unwrap());
/// assert_eq!(lexer.next().unwrap().text(), "23");
/// # Ok::<(), tablex::generate::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Mode<K> {
    pub(crate) id: ModeId,
    language: PhantomData<K>,
}

/// The mode with this index.
pub const fn mode<K>(id: ModeId) -> Mode<K> {
    Mode { id, language: PhantomData }
}
