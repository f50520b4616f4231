//! A place in a flex file.

use std::ops::Range;

use crate::generate::problem::{Fallible, Problem};
use crate::generate::source::Span;

pub struct Cursor<'a> {
    pub text: &'a [u8],
    /// What is left to read, last first: the file, and the definitions that have been put before it.
    stretches: Vec<Range<usize>>,
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a [u8], stretch: Range<usize>) -> Self {
        Self { text, stretches: vec![stretch] }
    }

    /// Puts a stretch of the file before what is left, as flex does with the text of a definition.
    pub fn insert(&mut self, stretch: Range<usize>) {
        self.stretches.push(stretch);
    }

    /// How many stretches are open.
    pub fn depth(&self) -> usize {
        self.stretches.len()
    }

    pub fn at(&self) -> usize {
        self.stretches[self.stretches.len() - 1].start
    }

    pub fn ahead(&self) -> impl Iterator<Item = u8> {
        self.stretches.iter().rev().flat_map(|stretch| &self.text[stretch.clone()]).copied()
    }

    pub fn peek(&self, distance: usize) -> Option<u8> {
        self.ahead().nth(distance)
    }

    pub fn take(&mut self) -> Option<u8> {
        let byte = self.text[self.stretches.last_mut()?.next()?];
        while self.stretches.len() > 1 && self.stretches.pop_if(|it| it.start == it.end).is_some() {
        }
        Some(byte)
    }

    pub fn skip(&mut self, count: usize) {
        (0..count).for_each(|_| _ = self.take());
    }

    pub fn sees(&self, word: &str) -> bool {
        self.ahead().take(word.len()).eq(word.bytes())
    }

    pub fn eat(&mut self, word: &str) -> bool {
        self.sees(word).then(|| self.skip(word.len())).is_some()
    }

    pub fn take_while(&mut self, is_taken: impl Fn(u8) -> bool) -> String {
        let bytes = Vec::from_iter(self.ahead().take_while(|&byte| is_taken(byte)));
        self.skip(bytes.len());
        String::from_utf8_lossy(&bytes).into()
    }

    pub fn blanks(&mut self) -> bool {
        !self.take_while(is_blank).is_empty()
    }

    /// Takes the rest of the line and its end.
    pub fn line(&mut self) -> String {
        let line = self.take_while(|byte| byte != b'\n');
        self.take();
        line
    }

    pub fn is_line_end(&self) -> bool {
        self.peek(0).is_none_or(|byte| byte == b'\n')
    }

    /// The name of a definition or a start condition, if one stands so far ahead.
    pub fn name_ahead(&self, distance: usize) -> Option<String> {
        let is_part = |byte: &u8| byte.is_ascii_alphanumeric() || b"_-".contains(byte);
        let name =
            String::from_iter(self.ahead().skip(distance).take_while(is_part).map(char::from));
        name.starts_with(|it: char| it.is_ascii_alphabetic() || it == '_').then_some(name)
    }

    pub fn name(&mut self) -> Option<String> {
        self.name_ahead(0).inspect(|name| self.skip(name.len()))
    }

    /// Goes past the closer of what opened at `start`.
    pub fn close(&mut self, start: usize, closer: &str) -> Fallible<()> {
        while !self.eat(closer) {
            let complaint = || error(start, format!("this has no closing `{}`", closer.trim()));
            self.take().ok_or_else(complaint)?;
        }
        Ok(())
    }

    pub fn fail<T>(&self, message: impl Into<String>) -> Fallible<T> {
        Err(error(self.at(), message))
    }
}

pub fn is_blank(byte: u8) -> bool {
    byte == b' ' || byte == b'\t'
}

pub fn error(at: usize, message: impl Into<String>) -> Box<Problem> {
    Problem::error(Span { file: 0, start: at, end: at + 1 }, message)
}
