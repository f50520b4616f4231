//! Reads an input piece by piece as UTF-8.
//!
//! Decoding comes before lexing because the second byte of a GBK or Shift_JIS character can be a
//! backslash. ASCII reads the same in every candidate encoding, so it passes straight through and
//! the guess waits for the first other byte: a pipe needs no second pass.

use std::collections::VecDeque;
use std::io::{self, Read};
use std::ops::Range;

use encoding_rs::{DecoderResult, Encoding, UTF_8};

use super::guess;
use crate::{Diagnostic, Severity};

const PIECE_BYTES: usize = 64 << 10;
/// How much of the start decides between text, UTF-16 and binary.
const HEAD_BYTES: usize = 8 << 10;
/// How far a guess reads ahead.
const SAMPLE_BYTES: usize = 1 << 20;
/// A malformed sequence, with the bytes that the decoder took after it, is at most this long.
const MALFORMED_BYTES: usize = 6;

/// How long it is reasonable to wait for more of the input.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pace {
    File,
    Pipe,
    Terminal,
}

/// Something that the user must be told about the decoding.
pub enum Remark {
    Guessed(&'static Encoding),
    /// Bytes that are not valid, located in the decoded text.
    Malformed(Diagnostic),
}

enum State {
    AsciiSoFar,
    Utf8 { warned: bool },
    Transcoding(encoding_rs::Decoder),
}

pub struct Decoder {
    reader: Box<dyn Read>,
    pace: Pace,
    at_end: bool,
    state: State,
    /// What the text says of itself. It is often stale, so it only informs a guess.
    declared: Option<&'static Encoding>,
    /// Bytes that are read and not yet decoded.
    raw: Vec<u8>,
    /// The last bytes given to the transcoder, where a malformed sequence may have begun.
    recent: Vec<u8>,
    /// The length of the text so far.
    decoded: usize,
    remarks: VecDeque<Remark>,
}

impl Decoder {
    /// Reads the start of the input, and refuses it if it is not text.
    pub fn new(
        reader: Box<dyn Read>,
        pace: Pace,
        stated: Option<&'static Encoding>,
    ) -> io::Result<Self> {
        let mut decoder = Self {
            reader,
            pace,
            at_end: false,
            state: State::AsciiSoFar,
            declared: None,
            raw: Vec::new(),
            recent: Vec::new(),
            decoded: 0,
            remarks: VecDeque::new(),
        };
        let is_plain_line = |raw: &[u8]| raw.ends_with(b"\n") && !raw.contains(&0);
        decoder.fill_until(|raw| raw.len() >= HEAD_BYTES || is_plain_line(raw))?;
        let head = &decoder.raw[..decoder.raw.len().min(HEAD_BYTES)];
        decoder.declared = guess::declared(head);
        if guess::has_utf32_mark(head) {
            return Err(io::Error::other("UTF-32 is not supported; save it as UTF-8"));
        }
        if let Some(known) = Encoding::for_bom(head).map(|(marked, _)| marked).or(stated) {
            decoder.settle(known);
        } else if let Some(guessed) = guess::unmarked_utf16(head) {
            decoder.settle_on_guess(guessed);
        } else if guess::is_binary(head) {
            return Err(io::Error::other(
                "binary file, not lexed (give --encoding to lex it anyway)",
            ));
        }
        Ok(decoder)
    }

    /// Appends the next piece, which ends on a character boundary. Returns whether more follows.
    pub fn read(&mut self, text: &mut Vec<u8>) -> io::Result<bool> {
        self.fill_until(|raw| raw.len() > guess::unfinished_utf8(raw))?;
        if matches!(self.state, State::AsciiSoFar) && !self.raw.is_ascii() {
            self.guess()?;
        }
        let start = text.len();
        match self.state {
            State::AsciiSoFar => text.append(&mut self.raw),
            State::Utf8 { .. } => self.pass_utf8(text),
            State::Transcoding(_) => self.transcode(text),
        }
        self.decoded += text.len() - start;
        Ok(!self.at_end)
    }

    pub fn take_remark(&mut self) -> Option<Remark> {
        self.remarks.pop_front()
    }

    fn fill_until(&mut self, enough: impl Fn(&[u8]) -> bool) -> io::Result<()> {
        let mut piece = [0; PIECE_BYTES];
        while !self.at_end && !enough(&self.raw) {
            match self.reader.read(&mut piece) {
                Ok(0) => self.at_end = true,
                Ok(length) => self.raw.extend_from_slice(&piece[..length]),
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        Ok(())
    }

    fn guess(&mut self) -> io::Result<()> {
        let pace = self.pace;
        self.fill_until(|raw| match pace {
            _ if raw.len() >= SAMPLE_BYTES => true,
            Pace::File => false,
            // Whole lines of UTF-8 are evidence enough not to keep a slow producer's tokens back.
            Pace::Pipe => raw.ends_with(b"\n") && str::from_utf8(raw).is_ok(),
            Pace::Terminal => true,
        })?;
        self.settle_on_guess(guess::ascii_superset(&self.raw, self.at_end, self.declared));
        Ok(())
    }

    fn settle_on_guess(&mut self, encoding: &'static Encoding) {
        if encoding != UTF_8 {
            self.remarks.push_back(Remark::Guessed(encoding));
        }
        self.settle(encoding);
    }

    fn settle(&mut self, encoding: &'static Encoding) {
        self.state = if encoding == UTF_8 {
            State::Utf8 { warned: false }
        } else {
            State::Transcoding(encoding.new_decoder_with_bom_removal())
        };
    }

    /// Bad bytes go to the lexer as they are, since a spec may allow them, in comments for one.
    fn pass_utf8(&mut self, text: &mut Vec<u8>) {
        let mut length = self.raw.len();
        if !self.at_end {
            length -= guess::unfinished_utf8(&self.raw);
        }
        if let State::Utf8 { warned: false } = self.state {
            let valid = Encoding::utf8_valid_up_to(&self.raw[..length]);
            if valid < length {
                self.state = State::Utf8 { warned: true };
                let message = "bytes that are not UTF-8, lexed as they are (see --encoding)";
                self.remarks.push_back(self.malformed(
                    Severity::Warning,
                    valid..valid + 1,
                    message,
                ));
            }
        }
        text.extend_from_slice(&self.raw[..length]);
        self.raw.drain(..length);
    }

    fn transcode(&mut self, text: &mut Vec<u8>) {
        let start = text.len();
        let mut position = self.recent.len();
        self.recent.append(&mut self.raw);
        let mut piece = [0; PIECE_BYTES];
        while let State::Transcoding(decoder) = &mut self.state {
            let rest = &self.recent[position..];
            let (result, read, written) =
                decoder.decode_to_utf8_without_replacement(rest, &mut piece, self.at_end);
            text.extend_from_slice(&piece[..written]);
            position += read;
            match result {
                DecoderResult::InputEmpty => break,
                DecoderResult::OutputFull => {}
                DecoderResult::Malformed(length, taken_after) => {
                    let end = position.saturating_sub(taken_after.into());
                    let bytes = &self.recent[end.saturating_sub(length.into())..end];
                    let bytes: String = bytes.iter().map(|b| format!("\\x{b:02x}")).collect();
                    let encoding = decoder.encoding().name();
                    let message = format!("`{bytes}` is not valid {encoding}; read as U+FFFD");
                    let offset = text.len() - start;
                    text.extend_from_slice("\u{fffd}".as_bytes());
                    let span = offset..text.len() - start;
                    self.remarks.push_back(self.malformed(Severity::Error, span, &message));
                }
            }
        }
        self.recent.drain(..position.saturating_sub(MALFORMED_BYTES));
    }

    fn malformed(&self, severity: Severity, in_piece: Range<usize>, message: &str) -> Remark {
        Remark::Malformed(Diagnostic {
            severity,
            span: self.decoded + in_piece.start..self.decoded + in_piece.end,
            message: message.to_owned(),
        })
    }
}
