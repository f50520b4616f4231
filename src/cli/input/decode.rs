//! Reads an input piece by piece as UTF-8.
//!
//! Decoding comes before lexing because the second byte of a GBK or Shift_JIS character can be a
//! backslash. ASCII reads the same in every candidate encoding, so it passes straight through and
//! the guess waits for the first other byte: a pipe needs no second pass.

use std::collections::VecDeque;
use std::io::{self, Read};

use encoding_rs::{DecoderResult, Encoding, ISO_2022_JP, UTF_8};
use memchr::memmem;

use super::charset::{Charset, UpperHalf};
use super::declaration::Declaration;
use super::flaw::Flaw;
use super::guess;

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
    Note(String),
    Problem(Flaw),
}

enum State {
    AsciiSoFar,
    /// UTF-8 or raw bytes. It `warns` of the first byte that is not UTF-8.
    Untouched {
        warns: bool,
    },
    Transcoding(encoding_rs::Decoder),
    Mapping(Charset, Box<UpperHalf>),
}

pub struct Decoder {
    reader: Box<dyn Read>,
    pace: Pace,
    at_end: bool,
    state: State,
    /// The lines already passed on, while the next could still declare an encoding.
    opening: Option<Vec<u8>>,
    /// The legacy encoding that the text says it has.
    declared: Option<(Charset, Declaration)>,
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
    pub fn new(reader: Box<dyn Read>, pace: Pace, stated: Option<Charset>) -> io::Result<Self> {
        let mut decoder = Self {
            reader,
            pace,
            at_end: false,
            state: State::AsciiSoFar,
            opening: Some(Vec::new()),
            declared: None,
            raw: Vec::new(),
            recent: Vec::new(),
            decoded: 0,
            remarks: VecDeque::new(),
        };
        if stated == Some(Charset::Bytes) {
            decoder.settle(Charset::Bytes);
            return Ok(decoder);
        }
        let is_plain_line = |raw: &[u8]| raw.ends_with(b"\n") && !raw.contains(&0);
        decoder.fill_until(|raw| raw.len() >= HEAD_BYTES || is_plain_line(raw))?;
        let head = &decoder.raw[..decoder.raw.len().min(HEAD_BYTES)];
        if guess::has_utf32_mark(head) {
            return Err(io::Error::other("UTF-32 is not supported; save it as UTF-8"));
        }
        if let Some(known) =
            Encoding::for_bom(head).map(|(marked, _)| Charset::Web(marked)).or(stated)
        {
            decoder.settle(known);
        } else if let Some(guessed) = guess::unmarked_utf16(head) {
            decoder.settle_on_guess(Charset::Web(guessed));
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
        if matches!(self.state, State::AsciiSoFar) {
            self.look_for_declaration()?;
        }
        if matches!(self.state, State::AsciiSoFar) && !self.raw.is_ascii() {
            self.guess()?;
        }
        let start = text.len();
        match self.state {
            State::AsciiSoFar => text.append(&mut self.raw),
            State::Untouched { .. } => self.pass_utf8(text),
            State::Transcoding(_) => self.transcode(text),
            State::Mapping(..) => self.map(text),
        }
        self.decoded += text.len() - start;
        Ok(!self.at_end)
    }

    pub fn take_remark(&mut self) -> Option<Remark> {
        self.remarks.pop_front()
    }

    /// The name of the encoding that is being read.
    pub fn encoding(&self) -> String {
        match &self.state {
            State::Transcoding(decoder) => decoder.encoding().name().into(),
            State::Mapping(charset, _) => charset.name(),
            State::AsciiSoFar | State::Untouched { .. } => UTF_8.name().into(),
        }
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

    /// A pipe's first line is answered at once, so its second may come with a later piece.
    fn look_for_declaration(&mut self) -> io::Result<()> {
        let Some(mut head) = self.opening.take() else {
            return Ok(());
        };
        self.fill_until(|raw| raw.len() >= HEAD_BYTES || raw.ends_with(b"\n"))?;
        head.extend(self.raw.iter().take(HEAD_BYTES));
        let Some(declaration) = Declaration::find(&head) else {
            self.opening =
                (head.len() < HEAD_BYTES && Declaration::may_follow(&head)).then_some(head);
            return Ok(());
        };
        match declaration.charset() {
            None if declaration.is_binding => {
                let Declaration { name, span, .. } = declaration;
                let message = format!("unknown encoding `{name}`, not followed (see --encoding)");
                self.remarks.push_back(Remark::Problem(Flaw::warning(span, message)));
            }
            // All its bytes are ASCII, so no later one would call for a guess. `ESC $` begins kanji.
            Some(charset) if charset == Charset::Web(ISO_2022_JP) => {
                if declaration.is_binding {
                    self.settle(charset);
                } else if memmem::find(&head, b"\x1b$").is_some() {
                    self.settle_on_guess(charset);
                }
            }
            Some(charset) if charset != Charset::UTF_8 => {
                self.declared = Some((charset, declaration))
            }
            _ => {}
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
        match self.declared.take() {
            Some((charset, Declaration { is_binding: true, .. })) => {
                // An editor may have saved it anew, and left the comment as it was.
                if guess::is_utf8(&self.raw, self.at_end) {
                    self.remarks.push_back(Remark::Note(format!(
                        "read as the {} that it declares, though it looks like UTF-8 \
                         (give --encoding utf-8 if it is)",
                        charset.name()
                    )));
                }
                self.settle(charset);
            }
            declared => {
                let hint = declared.map(|(charset, _)| charset);
                self.settle_on_guess(guess::ascii_superset(&self.raw, self.at_end, hint));
            }
        }
        Ok(())
    }

    fn settle_on_guess(&mut self, charset: Charset) {
        if charset != Charset::UTF_8 {
            let name = charset.name();
            let note = format!("not UTF-8; guessed {name} (give --encoding if that is wrong)");
            self.remarks.push_back(Remark::Note(note));
        }
        self.settle(charset);
    }

    fn settle(&mut self, charset: Charset) {
        self.state = match (charset, charset.upper_half()) {
            (_, Some(upper_half)) => State::Mapping(charset, upper_half.into()),
            (Charset::Web(encoding), _) if encoding != UTF_8 => {
                State::Transcoding(encoding.new_decoder_with_bom_removal())
            }
            _ => State::Untouched { warns: charset == Charset::UTF_8 },
        };
    }

    /// Bad bytes go to the lexer as they are, since a spec may allow them, in comments for one.
    fn pass_utf8(&mut self, text: &mut Vec<u8>) {
        let mut length = self.raw.len();
        if !self.at_end {
            length -= guess::unfinished_utf8(&self.raw);
        }
        if let State::Untouched { warns: true } = self.state {
            let valid = Encoding::utf8_valid_up_to(&self.raw[..length]);
            if valid < length {
                self.state = State::Untouched { warns: false };
                let message = "bytes that are not UTF-8, lexed as they are (see --encoding)";
                let span = self.decoded + valid..self.decoded + valid + 1;
                self.remarks.push_back(Remark::Problem(Flaw::warning(span, message.into())));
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
                    let offset = self.decoded + text.len() - start;
                    self.remarks.push_back(Remark::Problem(Flaw::replace(bytes, offset, text)));
                }
            }
        }
        self.recent.drain(..position.saturating_sub(MALFORMED_BYTES));
    }

    fn map(&mut self, text: &mut Vec<u8>) {
        let (State::Mapping(_, upper_half), start) = (&self.state, text.len()) else {
            return;
        };
        for byte in self.raw.drain(..) {
            match byte.checked_sub(0x80).map(|index| upper_half[usize::from(index)]) {
                None => text.push(byte),
                Some(Some(character)) => text.extend(character.encode_utf8(&mut [0; 4]).bytes()),
                Some(None) => {
                    let offset = self.decoded + text.len() - start;
                    self.remarks.push_back(Remark::Problem(Flaw::replace(&[byte], offset, text)));
                }
            }
        }
    }
}
