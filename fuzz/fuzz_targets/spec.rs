//! Any text either is refused with a message or gives a lexer whose engines agree, and whose tests
//! pass after an update.
//!
//! The data is a spec, and after a NUL byte an input for it.
#![no_main]

#[allow(dead_code)]
#[path = "../../tests/support/mod.rs"]
mod support;

use support::agree;
use support::random::Random;
use tablex::inspect::{review, testing};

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
            update_tests(&String::from_utf8_lossy(text));
        }
    }
});

fn update_tests(text: &str) {
    if !text.contains("test") {
        return;
    }
    let spec = review(&[("a.lex", text)], "a.lex").spec.unwrap();
    assert!(testing::unreached(&spec).is_sorted_by_key(|rule| rule.span));
    let mut text = spec.sources.files[0].text.to_string();
    for edit in spec.tests.iter().flat_map(|test| testing::corrections(&spec, test)).rev() {
        text.replace_range(edit.span.start..edit.span.end, &edit.text);
    }
    let updated = review(&[("a.lex", &text)], "a.lex").spec.unwrap();
    for failure in testing::failures(&updated) {
        assert!(failure.message.starts_with("no mode is named"), "{failure:?} in\n{text}");
    }
}
