//! Messages on standard input and output.
//!
//! The library's own loop ends at the first bad message, and allocates whatever length a header claims.
//! So each message is found here, and then left to the library.

use std::io::{self, BufRead, ErrorKind, Read, Write};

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
    if !length.parse().is_ok_and(|length: usize| length <= MOST_BYTES) {
        let length = clipped(length.as_bytes());
        return Incoming::Malformed(format!("`{length}` is no length of up to {MOST_BYTES} bytes"));
    }
    match Message::read(&mut format!("Content-Length: {length}\r\n").as_bytes().chain(input)) {
        Ok(Some(message)) => Incoming::Message(message),
        Err(error) if error.kind() == ErrorKind::InvalidData => {
            Incoming::Malformed(error.to_string().chars().take(200).collect())
        }
        Ok(None) | Err(_) => Incoming::End,
    }
}

/// The value of the next length header. What is left of a bad message may stand before it on its line.
fn next_length(input: &mut impl BufRead) -> Option<String> {
    loop {
        let mut line = Vec::new();
        input.take(MOST_BYTES as u64).read_until(b'\n', &mut line).ok().filter(|&it| it > 0)?;
        let line = String::from_utf8_lossy(&line).to_ascii_lowercase();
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
