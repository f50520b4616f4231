//! The functions that JavaScript calls.
//!
//! The caller writes a question into the room that `reserve` gives, calls `answer`, and reads as many
//! bytes as that returns at `buffer`. An address holds until the next call of `reserve` or `answer`.
//! Rust follows no pointer from outside. All that is unsafe is to export the names, which no other
//! symbol of the module has.

#![allow(unsafe_code)]

use std::cell::RefCell;

use crate::Session;

thread_local! {
    static BUFFER: RefCell<Vec<u8>> = RefCell::default();
    static SESSION: RefCell<Session> = RefCell::default();
}

#[unsafe(no_mangle)]
extern "C" fn reserve(length: usize) -> *mut u8 {
    BUFFER.set(vec![0; length]);
    buffer()
}

#[unsafe(no_mangle)]
extern "C" fn answer() -> usize {
    let question = serde_json::from_slice(&BUFFER.take()).expect("the page writes JSON");
    BUFFER.set(SESSION.with_borrow_mut(|session| session.answer(&question)).to_string().into());
    BUFFER.with_borrow(Vec::len)
}

#[unsafe(no_mangle)]
extern "C" fn buffer() -> *mut u8 {
    BUFFER.with_borrow_mut(|bytes| bytes.as_mut_ptr())
}
