//! Messages on standard input and output.
//!
//! The library's own loop ends at the first bad message, and allocates whatever length a header claims.
//! So each message is found here, and only then parsed.

use std::io::{self, BufRead, Read, Write};

use lsp_server::{ErrorCode, Message, Notification};
use serde_json::{Value, json};

use crate::cli::escape::clipped;
use crate::cli::status::Failure;

const LENGTH_HEADER: &str = "content-length:";
/// Far more than the largest spec, with every character escaped.
const MOST_BYTES: usize = 64 << 20;

pub enum Incoming {
    Message(Message),
    /// With the cause.
    Malformed(String),
    End,
}

pub fn read(input: &mut impl BufRead) -> Incoming {
    let Some(length) = next_length(input) else { return Incoming::End };
    let Some(length) = length.parse().ok().filter(|&length| length <= MOST_BYTES) else {
        let length = clipped(length.as_bytes());
        return Incoming::Malformed(format!("`{length}` is no length of up to {MOST_BYTES} bytes"));
    };
    let Some(mut body) = body(input, length) else { return Incoming::End };
    replace_lone_surrogates(&mut body);
    match serde_json::from_slice(&body) {
        Ok(message) => Incoming::Message(message),
        Err(error) => Incoming::Malformed(error.to_string().chars().take(200).collect()),
    }
}

/// What follows the rest of the headers.
fn body(input: &mut impl BufRead, length: usize) -> Option<Vec<u8>> {
    while !next_line(input)?.trim_ascii().is_empty() {}
    let mut body = Vec::new();
    input.take(length as u64).read_to_end(&mut body).ok().filter(|&read| read == length)?;
    Some(body)
}

/// JSON and an editor's text can hold half of a surrogate pair, and a Rust string cannot. U+FFFD is what
/// the editor would save, and is as wide.
fn replace_lone_surrogates(json: &mut [u8]) {
    const ESCAPE_BYTES: usize = r"\uFFFD".len();
    let unit = |json: &[u8], at: usize| {
        let digits = json.get(at..at + ESCAPE_BYTES)?.strip_prefix(br"\u")?;
        u16::from_str_radix(str::from_utf8(digits).ok()?, 16).ok()
    };
    let mut at = 0;
    while let Some(distance) = json.get(at..).and_then(|rest| memchr::memchr(b'\\', rest)) {
        at += distance;
        match (unit(json, at), unit(json, at + ESCAPE_BYTES)) {
            (Some(0xD800..0xDC00), Some(0xDC00..0xE000)) => at += ESCAPE_BYTES,
            (Some(0xD800..0xE000), _) => json[at..][..ESCAPE_BYTES].copy_from_slice(br"\uFFFD"),
            _ => {}
        }
        // What is escaped may be a backslash.
        at += 2;
    }
}

fn next_line(input: &mut impl BufRead) -> Option<Vec<u8>> {
    let mut line = Vec::new();
    input.take(MOST_BYTES as u64).read_until(b'\n', &mut line).ok().filter(|&it| it > 0)?;
    Some(line)
}

/// The value of the next length header. What is left of a bad message may stand before it on its line.
fn next_length(input: &mut impl BufRead) -> Option<String> {
    loop {
        let line = String::from_utf8_lossy(&next_line(input)?).to_ascii_lowercase();
        if let Some((_, length)) = line.rsplit_once(LENGTH_HEADER) {
            return Some(length.trim().into());
        }
    }
}

pub fn send(message: Message) -> Result<(), Failure> {
    message.write(&mut io::stdout().lock()).map_err(|_| Failure::OutputClosed)
}

pub fn notify(method: &str, params: Value) -> Result<(), Failure> {
    send(Notification { method: method.into(), params }.into())
}

/// Answers a message that could not be read. The answer has a null id, which the library cannot write.
pub fn refuse(cause: &str) -> Result<(), Failure> {
    let error = json!({"code": ErrorCode::ParseError as i32, "message": cause});
    let body = json!({"jsonrpc": "2.0", "id": null, "error": error}).to_string();
    let mut output = io::stdout().lock();
    write!(output, "Content-Length: {}\r\n\r\n{body}", body.len())
        .and_then(|()| output.flush())
        .map_err(|_| Failure::OutputClosed)
}
