//! An input in memory, decoded as `lex` would decode it.

use crate::cli::console::{Console, counted};
use crate::cli::input::{Charset, Input, Remark};
use crate::{Diagnostic, LineIndex, Severity, Unit};

/// A token list has offsets of 32 bits.
const LONGEST_TEXT: usize = u32::MAX as usize;

pub struct Text {
    name: String,
    pub bytes: Vec<u8>,
    /// Without the skipped ones.
    pub tokens: usize,
    errors: usize,
    first_error: Option<Diagnostic>,
}

impl Text {
    /// The error is the cause, in words.
    pub fn read(
        input: &Input<'_>,
        encoding: Option<Charset>,
        console: Console,
    ) -> Result<Self, String> {
        let language = input.language.clone()?;
        let mut decoder = input.open(encoding).map_err(|error| error.to_string())?;
        let mut text =
            Self { name: input.name(), bytes: Vec::new(), tokens: 0, errors: 0, first_error: None };
        let (mut bytes, mut has_more) = (Vec::new(), true);
        while has_more {
            has_more = decoder.read(&mut bytes).map_err(|error| error.to_string())?;
            if bytes.len() > LONGEST_TEXT {
                return Err("a text of 4 GiB or more is too long to profile".into());
            }
            while let Some(remark) = decoder.take_remark() {
                match remark {
                    Remark::Note(note) => {
                        console.write(&console.note(&format!("{}: {note}", text.name)));
                    }
                    Remark::Problem(flaw) => text.count(flaw.diagnostic(&decoder.encoding())),
                }
            }
        }
        let mut lexer = language.with_trivia().lexer(&bytes[..]);
        for token in lexer.by_ref() {
            text.tokens += usize::from(!token.is_trivia());
            token.iter_diagnostics().for_each(|problem| text.count(problem));
        }
        lexer.unclosed().into_iter().for_each(|problem| text.count(problem));
        drop(lexer);
        Ok(Self { bytes, ..text })
    }

    fn count(&mut self, problem: Diagnostic) {
        if problem.severity == Severity::Error {
            self.errors += 1;
            let both = self.first_error.take().into_iter().chain([problem]);
            self.first_error = both.min_by_key(|error| error.span.start);
        }
    }

    /// An offset as `file:line:column`.
    pub fn place(&self, offset: usize) -> String {
        match LineIndex::new(&self.bytes[..]).position(offset, Unit::Characters) {
            Some(position) => format!("{}:{}:{}", self.name, position.line, position.column),
            None => self.name.clone(),
        }
    }
}

/// One line for all the lexical errors, if there are any.
pub fn errors(texts: &[Text]) -> Option<String> {
    let (text, first) = texts.iter().find_map(|it| Some((it, it.first_error.as_ref()?)))?;
    let count = counted(texts.iter().map(|text| text.errors).sum(), "lexical error");
    let place = text.place(first.span.start);
    Some(format!("{place}: {} ({count} in all; see `tablex lex`)", first.message))
}
