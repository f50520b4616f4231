//! Calls the C that re2c and flex generated.

use super::Peer;

#[cfg(any(re2c, flex))]
macro_rules! peer {
    ($name:literal, $function:ident) => {{
        use crate::Token;
        use std::sync::Mutex;

        unsafe extern "C" {
            fn $function(text: *mut u8, length: usize, tokens: *mut Token) -> usize;
        }
        // flex keeps its state in globals.
        static TURN: Mutex<()> = Mutex::new(());

        Peer {
            name: $name,
            scan: |text, tokens| {
                let _turn = TURN.lock();
                let length = text.as_bytes().len();
                tokens.clear();
                tokens.reserve(length);
                // SAFETY: as `peer.h` asks, two NULs follow the text and `tokens` has room for a
                // token a byte. The function initialises as many tokens as it returns, and leaves
                // the text as it found it.
                unsafe {
                    let count = $function(text.0.as_mut_ptr(), length, tokens.as_mut_ptr());
                    tokens.set_len(count);
                }
            },
        }
    }};
}

pub static PEERS: &[Peer] = &[
    #[cfg(re2c)]
    peer!("re2c -s", re2c_nested),
    #[cfg(re2c)]
    peer!("re2c -b", re2c_bitmaps),
    #[cfg(re2c)]
    peer!("re2c -g", re2c_gotos),
    #[cfg(flex)]
    peer!("flex -Cfa", flex_full),
];
