//! The protocol's errors, and the reading of a message's parameters.

use lsp_server::{ErrorCode, ResponseError};
use serde_json::Value;

pub type Answer<T = Value> = Result<T, ResponseError>;

pub fn error(code: ErrorCode, message: impl Into<String>) -> ResponseError {
    ResponseError { code: code as i32, message: message.into(), data: None }
}

/// The string at a JSON pointer.
pub fn string<'a>(params: &'a Value, pointer: &str) -> Answer<&'a str> {
    let missing = || error(ErrorCode::InvalidParams, format!("`{pointer}` must be a string"));
    params.pointer(pointer).and_then(Value::as_str).ok_or_else(missing)
}

/// The items of an array, and none of anything else.
pub fn items(array: &Value) -> &[Value] {
    array.as_array().map_or(&[], Vec::as_slice)
}

/// The line and the UTF-16 column of a position, both counted from 0.
pub fn position(position: &Value) -> Answer<(usize, usize)> {
    let count = |name: &str| position[name].as_u64().and_then(|it| usize::try_from(it).ok());
    let missing = || error(ErrorCode::InvalidParams, "a position needs a line and a character");
    count("line").zip(count("character")).ok_or_else(missing)
}
