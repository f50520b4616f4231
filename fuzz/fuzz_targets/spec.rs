//! Any text either is refused with a message or gives a lexer whose engines agree.
//!
//! The data is a spec, and after a NUL byte an input for it.
#![no_main]

#[allow(dead_code)]
#[path = "../../tests/support/mod.rs"]
mod support;

use support::agree;
use support::random::Random;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let (text, input) = match data.iter().position(|&byte| byte == 0) {
        Some(nul) => (&data[..nul], &data[nul + 1..]),
        // A spec's own text holds its literals, so it makes a fair input.
        None => (data, &data[..data.len().min(200)]),
    };
    match tablex::Spec::compile(&String::from_utf8_lossy(text)) {
        Err(error) => assert!(error.to_string().contains("error")),
        Ok(spec) => {
            let mut random = Random::new(data.len() as u64);
            agree::engines_on_bytes_and_str(spec.language(), input)
                .and_then(|()| agree::streamed(spec.language(), input, &mut random))
                .and_then(|()| agree::edited(spec.language(), input, &mut random))
                .unwrap_or_else(|difference| panic!("{difference}"));
        }
    }
});
