//! Reads the words of a spec: names, numbers, strings and punctuation.

use super::ast::{Doc, Word};
use crate::generate::problem::{Fallible, Problem};
use crate::generate::source::Span;

#[derive(Clone)]
pub struct Reader<'a> {
    text: &'a str,
    file: usize,
    /// The start of the next word: white space and comments are skipped eagerly.
    position: usize,
    previous_end: usize,
}

impl<'a> Reader<'a> {
    pub fn new(text: &'a str, file: usize) -> Self {
        let mut reader = Self { text, file, position: 0, previous_end: 0 };
        reader.advance(0);
        reader
    }

    pub fn rest(&self) -> &'a str {
        &self.text[self.position..]
    }

    /// The span of these offsets into [`Reader::rest`].
    pub fn ahead(&self, start: usize, end: usize) -> Span {
        Span { file: self.file, start: self.position + start, end: self.position + end }
    }

    /// The span of the next name or character.
    pub fn here(&self) -> Span {
        let character = self.rest().chars().next().map_or(0, char::len_utf8);
        self.ahead(0, self.peek_name().len().max(character))
    }

    /// The span from `first` to the end of what has been read.
    pub fn since(&self, first: Span) -> Span {
        Span { end: self.previous_end.max(first.start), ..first }
    }

    /// Takes a word of `length` bytes.
    pub fn advance(&mut self, length: usize) -> Span {
        let span = self.ahead(0, length);
        #[cfg(all(test, feature = "languages"))]
        super::agreement::WORDS.with_borrow_mut(|words| words.insert((span.start, span.end)));
        self.previous_end = span.end;
        let mut rest = self.rest()[length..].trim_start();
        while rest.starts_with('#') {
            rest = rest.split_once('\n').map_or("", |(_, next_line)| next_line.trim_start());
        }
        self.position = self.text.len() - rest.len();
        span
    }

    pub fn at(&self, punctuation: &str) -> bool {
        self.rest().starts_with(punctuation)
    }

    pub fn eat(&mut self, punctuation: &str) -> bool {
        let found = self.at(punctuation);
        if found {
            self.advance(punctuation.len());
        }
        found
    }

    pub fn expect(&mut self, punctuation: &str) -> Fallible<()> {
        match self.eat(punctuation) {
            true => Ok(()),
            false => Err(self.expected(&format!("`{punctuation}`"))),
        }
    }

    pub fn expected(&self, what: &str) -> Box<Problem> {
        let here = self.here();
        let found = match &self.text[here.start..here.end] {
            "" => "the end of the file".into(),
            word => format!("`{word}`"),
        };
        // What is missing at the end of a line is best shown there.
        let span = match self.rest().is_empty() || (what == "`;`" && self.starts_line()) {
            true => Span { start: self.previous_end, end: self.previous_end, ..here },
            false => here,
        };
        let problem = Problem::error(span, format!("expected {what}, found {found}"));
        match self.rest().starts_with("//") || self.rest().starts_with("/*") {
            true => problem.help("a comment in a spec starts with `#`"),
            false => problem,
        }
    }

    /// The length of the rest of the line.
    pub fn line_length(&self) -> usize {
        self.rest().find('\n').unwrap_or(self.rest().len())
    }

    pub fn starts_line(&self) -> bool {
        self.text[self.previous_end..self.position].contains('\n')
    }

    /// The text of the `##` lines among the comments that stand directly above the next word.
    pub fn doc(&self) -> Doc {
        let mut gap = self.text[self.previous_end..self.position].split('\n');
        // The last line is the word's own, and the first is that of the word before, if there is one.
        gap.next_back();
        if self.previous_end > 0 {
            gap.next();
        }
        let comments = gap.rev().map(str::trim).take_while(|line| !line.is_empty());
        let texts = comments.filter_map(|line| line.strip_prefix("##"));
        // More than two make a banner.
        let texts = texts.filter(|text| !text.starts_with('#'));
        let mut lines = Vec::from_iter(texts.map(|text| text.strip_prefix(' ').unwrap_or(text)));
        lines.reverse();
        lines.join("\n").trim_matches('\n').into()
    }

    /// The next word if it is a name or a number, else the empty string.
    pub fn peek_name(&self) -> &'a str {
        let rest = self.rest();
        &rest[..rest.find(|c: char| !c.is_ascii_alphanumeric() && c != '_').unwrap_or(rest.len())]
    }

    /// A reader that has taken the next name.
    pub fn after_name(&self) -> Self {
        let mut ahead = self.clone();
        ahead.advance(self.peek_name().len());
        ahead
    }

    pub fn at_number(&self) -> bool {
        self.rest().starts_with(|c: char| c.is_ascii_digit())
    }

    pub fn name(&mut self, what: &str) -> Fallible<Word> {
        let text = self.peek_name();
        if text.is_empty() || self.at_number() {
            return Err(self.expected(what));
        }
        Ok(Word { text: text.into(), span: self.advance(text.len()) })
    }

    pub fn number(&mut self) -> Fallible<u32> {
        let text = self.peek_name();
        if text.is_empty() || !text.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(self.expected("a number"));
        }
        let span = self.advance(text.len());
        text.parse()
            .map_err(|_| Problem::error(span, format!("a number may be at most {}", u32::MAX)))
    }

    /// A string with Rust's escapes, after a prefix of `prefix` bytes.
    pub fn string(&mut self, prefix: usize) -> Fallible<Word> {
        let (bytes, span) = self.quoted(prefix, '"', false)?;
        Ok(Word { text: String::from_utf8_lossy(&bytes).into(), span })
    }

    /// A string in which `\x80` to `\xff` stand for those bytes.
    pub fn bytes(&mut self) -> Fallible<(Vec<u8>, Span)> {
        self.quoted(0, '"', true)
    }

    pub fn quoted(
        &mut self,
        prefix: usize,
        quote: char,
        takes_bytes: bool,
    ) -> Fallible<(Vec<u8>, Span)> {
        let rest = self.rest();
        if !rest[prefix..].starts_with(quote) {
            return Err(self.expected("a string"));
        }
        let (mut text, mut offset, mut bad_escape) = (Vec::new(), prefix + 1, None);
        loop {
            let (meaning, length) = match rest[offset..].chars().next() {
                None | Some('\n') => {
                    let problem =
                        Problem::error(self.advance(offset), "this string has no closing quote");
                    return Err(problem.help("write a line break as `\\n`"));
                }
                Some(character) if character == quote => break,
                Some('\\') => escape(&rest[offset..]),
                Some(character) => (Ok(Some(character)), character.len_utf8()),
            };
            let is_byte = rest[offset..].starts_with("\\x");
            let span = self.ahead(offset, offset + length);
            match meaning {
                Ok(Some(byte)) if is_byte && (takes_bytes || byte.is_ascii()) => {
                    text.push(byte as u8);
                }
                Ok(Some(_)) if is_byte => _ = bad_escape.get_or_insert((span, NOT_ASCII)),
                Ok(Some(character)) => text.extend(character.encode_utf8(&mut [0; 4]).bytes()),
                Ok(None) => {}
                Err(cause) => _ = bad_escape.get_or_insert((span, cause)),
            }
            offset += length;
        }
        let span = self.advance(offset + 1);
        match bad_escape {
            Some((span, cause)) => Err(Problem::error(span, cause)),
            None => Ok((text, span)),
        }
    }
}

const NOT_ASCII: &str = "`\\x` stops at 7F; write `\\u{..}` for a character, `b[\\x..]` for a byte";

/// The meaning and the length of the escape that `text` starts with.
fn escape(text: &str) -> (Result<Option<char>, &'static str>, usize) {
    let hex_digits =
        |from: usize| text.bytes().skip(from).take_while(u8::is_ascii_hexdigit).count();
    let character = |digits: &str| u32::from_str_radix(digits, 16).ok().and_then(char::from_u32);
    let simple = |character| (Ok(Some(character)), 2);
    match text[1..].chars().next() {
        Some('n') => simple('\n'),
        Some('r') => simple('\r'),
        Some('t') => simple('\t'),
        Some('0') => simple('\0'),
        Some(quoted @ ('\\' | '"' | '\'')) => simple(quoted),
        Some('\n') => (Ok(None), text.len() - text[1..].trim_start().len()),
        Some('x') if hex_digits(2) < 2 => (Err("`\\x` needs two hexadecimal digits"), 2),
        Some('x') => (Ok(character(&text[2..4])), 4),
        Some('u') => {
            let end = 3 + hex_digits(3);
            if !text[2..].starts_with('{') || !text[end..].starts_with('}') {
                return (Err("`\\u` needs hexadecimal digits in braces, as in `\\u{e9}`"), 2);
            }
            (character(&text[3..end]).map(Some).ok_or("this is not a Unicode character"), end + 1)
        }
        other => (
            Err("unknown escape; a string knows \\n \\r \\t \\0 \\\\ \\\" \\' \\x41 and \\u{41}"),
            1 + other.map_or(0, char::len_utf8),
        ),
    }
}
