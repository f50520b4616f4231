//! Streams one input through the lexer, and gives each token and diagnostic its line and column.

use std::collections::VecDeque;

use super::openers::Openers;
use super::recorder::Recorder;
use super::snippet::Excerpt;
use super::window::{Cursor, Window};
use super::{Outcome, Settings, Sink};
use crate::cli::format::{Diagnostics, Row};
use crate::cli::input::{Decoder, Flaw, Input, Remark};
use crate::cli::languages::AnyLanguage;
use crate::cli::status::{Failure, Status};
use crate::{AnyKind, Diagnostic, Severity, Token};

/// Lexes an input into a sink. Only a failure of the sink is an `Err`: the next input can still be
/// tried after any other.
pub fn scan(
    input: &Input<'_>,
    index: usize,
    settings: &Settings<'_>,
    sink: &mut dyn Sink,
) -> Result<Outcome, Failure> {
    let name = input.name();
    let opened = input.language.clone().and_then(|language| {
        if input.is_typed() {
            let hint = "type some lines; end the input with Ctrl-D (Ctrl-Z on Windows)";
            settings.console.write(&settings.console.note(hint));
        }
        let decoder = input.open(settings.encoding);
        Ok((language, decoder.map_err(|error| error.to_string())?))
    });
    match opened {
        Ok((language, decoder)) => Scan {
            settings,
            recorder: Recorder::new(&name, index, language, settings, sink),
            window: Window::default(),
            cursor: Cursor::START,
            openers: Openers::default(),
            flaws: VecDeque::new(),
            encoding: String::new(),
            may_wait: input.may_block(),
            count: 0,
        }
        .run(language, decoder),
        Err(reason) => {
            let failure = Failure::new(format!("{name}: {reason}"));
            sink.write(&[], &settings.console.failure(&failure))?;
            Ok(Outcome { status: Status::Failed, ..Outcome::default() })
        }
    }
}

struct Scan<'a> {
    settings: &'a Settings<'a>,
    recorder: Recorder<'a>,
    window: Window,
    /// The end of the last token.
    cursor: Cursor,
    openers: Openers,
    /// They wait for the tokens that they lie in.
    flaws: VecDeque<Flaw>,
    encoding: String,
    /// Whether the input comes from a person or another program.
    may_wait: bool,
    count: usize,
}

impl Scan<'_> {
    fn run(mut self, language: AnyLanguage<'_>, mut decoder: Decoder) -> Result<Outcome, Failure> {
        // Skipped tokens are wanted too: they can open modes and carry warnings, and without them
        // the window would grow over a long run of comments.
        let language = language.with_trivia();
        let forced = self.settings.engine.and_then(|e| language.with_engine(e));
        let mut stream = forced.unwrap_or(language).stream();
        let mut pushed = 0;
        loop {
            let more = match decoder.read(&mut self.window.text) {
                Ok(more) => more,
                Err(error) => return self.break_off(&error),
            };
            self.take_remarks(&mut decoder);
            let end = if more { self.window.settled_end() } else { self.window.end() };
            // The tokens borrow only the stream, which has copied what it needs of the window.
            match stream.push(self.window.slice(pushed..end)) {
                Ok(tokens) => self.take_tokens(tokens)?,
                Err(error) => return self.break_off(&error),
            }
            pushed = end;
            if !more {
                self.take_tokens(stream.finish())?;
            }
            self.openers.keep(stream.openers(), &self.window);
            if !more || self.recorder.has_stopped() {
                break;
            }
            let decided = self.cursor.offset.min(pushed);
            if self.may_wait {
                self.recorder.pause(decided, self.window.slice(decided..pushed));
            }
            self.window.release(decided);
            self.recorder.flush()?;
        }
        if let Some(unclosed) = stream.unclosed() {
            self.report_unclosed(&unclosed);
        }
        self.recorder.finish(self.cursor)
    }

    fn take_remarks(&mut self, decoder: &mut Decoder) {
        while let Some(remark) = decoder.take_remark() {
            match remark {
                Remark::Note(note) => self.recorder.note(&note),
                Remark::Problem(flaw) => self.flaws.push_back(flaw),
            }
        }
        self.encoding = decoder.encoding();
    }

    fn take_tokens<'t, 'k>(
        &mut self,
        tokens: impl Iterator<Item = Token<'t, AnyKind<'k>, [u8]>>,
    ) -> Result<(), Failure> {
        for token in tokens {
            if self.recorder.has_stopped() {
                break;
            }
            self.take_token(token)?;
        }
        Ok(())
    }

    fn take_token(&mut self, token: Token<'_, AnyKind<'_>, [u8]>) -> Result<(), Failure> {
        let span = token.span();
        if token.opens_mode() {
            self.openers.saw(span.clone(), self.cursor);
        }
        let (attribute, of_value) = match token.value().transpose() {
            Ok(attribute) => (attribute, None),
            Err(error) => (None, warning(token, &error)),
        };
        let flaws = self.flaws.iter().take_while(|flaw| flaw.start() < span.end).count();
        let own = if flaws > 0 { &self.flaws.make_contiguous()[..flaws] } else { &[] };
        let diagnostics = Diagnostics { token, of_value, flaws: (own, &self.encoding) };
        let mut unreported = diagnostics.may_exist().then(|| diagnostics.iter().peekable());
        let has_diagnostics = unreported.as_mut().is_some_and(|it| it.peek().is_some());
        if !token.is_trivia() || self.settings.trivia || self.settings.layout.shows_source() {
            self.count += 1;
            self.recorder.token(&Row {
                number: self.count,
                text: token.text(),
                kind: token.name(),
                category: token.category(),
                code: token.code(),
                valid: !token.is_error(),
                is_skipped: token.is_trivia(),
                line: self.cursor.line,
                column: self.cursor.column,
                span: span.clone(),
                attribute,
                parts: self.settings.parts.then(|| token.parts().collect()),
                diagnostics: has_diagnostics.then_some(&diagnostics),
            });
        }
        while let Some(diagnostic) = unreported.as_mut().and_then(Iterator::next) {
            let span = diagnostic.span.clone();
            self.cursor.advance(span.start, &self.window);
            let text = self.window.slice(span.clone());
            let excerpt = || Excerpt::new(span, &self.window);
            self.recorder.problem(&diagnostic, self.cursor, text, excerpt);
            self.recorder.flush_if_full()?;
        }
        drop(unreported);
        if flaws > 0 {
            self.flaws.drain(..flaws);
        }
        self.cursor.advance(span.end, &self.window);
        self.recorder.flush_if_full()
    }

    fn report_unclosed(&mut self, unclosed: &Diagnostic) {
        match self.openers.find(&unclosed.span) {
            Some(opener) => {
                let excerpt = || opener.excerpt.clone();
                self.recorder.problem(unclosed, opener.cursor, &opener.text, excerpt);
            }
            None => self.report_here(&unclosed.message),
        }
    }

    /// Ends the output in good form, with an error in it that says why it is incomplete.
    fn break_off(mut self, cause: &dyn std::error::Error) -> Result<Outcome, Failure> {
        self.report_here(&format!("cannot lex past this point: {cause}"));
        let outcome = self.recorder.finish(self.cursor)?;
        let status = Status::Failed;
        Ok(Outcome { status, ..outcome })
    }

    fn report_here(&mut self, message: &str) {
        let span = self.cursor.offset..self.cursor.offset;
        let diagnostic = Diagnostic {
            severity: Severity::Error,
            span: span.clone(),
            message: message.to_owned(),
            origin: "early end".into(),
        };
        let excerpt = || Excerpt::new(span, &self.window);
        self.recorder.problem(&diagnostic, self.cursor, &[], excerpt);
    }
}

fn warning(token: Token<'_, AnyKind<'_>, [u8]>, error: &crate::ValueError) -> Option<Diagnostic> {
    let (severity, span) = (Severity::Warning, token.span());
    token.checks_value().then(|| Diagnostic {
        severity,
        span,
        message: error.to_string(),
        origin: "bad value".into(),
    })
}
