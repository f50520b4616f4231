//! Sizes that do not fit in 32 bits, and depths that must fit in WebAssembly's small stack.

use tablex::{Spec, StreamError};

const COUNTED: &str = r#"token Counted = <size: [0-9]+> ":" -> take(size);"#;

#[test]
fn a_repeat_does_not_wrap_around() {
    for pattern in [r#"("a"{65536}){65536}"#, "/a{4294967295}/", "/(ab){2147483648}/"] {
        let error = Spec::compile(&format!("token A = {pattern};")).unwrap_err();
        assert!(error.to_string().contains("250000"), "{error}");
    }
}

#[test]
fn a_count_does_not_wrap_around() {
    let spec = Spec::compile(COUNTED).unwrap();
    for (text, is_error) in [("1:a", false), ("4294967297:a", true), ("4294967295:a", true)] {
        let tokens = spec.language().lexer(text).map(|token| (token.text(), token.is_error()));
        assert_eq!(Vec::from_iter(tokens), [(text, is_error)]);
    }
}

#[test]
fn the_deepest_patterns_fit_the_stack() {
    let nested = |depth| format!("token A = {}\"a\"{};", "(".repeat(depth), ")".repeat(depth));
    assert!(Spec::compile(&nested(120)).is_ok());
    assert!(Spec::compile(&nested(100_000)).unwrap_err().to_string().contains("128"));
}

#[test]
#[cfg_attr(not(target_pointer_width = "32"), ignore = "needs a 32-bit target")]
fn a_stream_stops_before_its_offsets_wrap_around() {
    const SIZE: usize = 1 << 20;
    let mut chunk = format!("{}:", SIZE - 8).into_bytes();
    chunk.resize(SIZE, b' ');
    let spec = Spec::compile(COUNTED).unwrap();
    let (mut stream, mut ends) = (spec.language().stream(), Vec::new());
    for _ in 0..4095 {
        ends.extend(stream.push(&chunk).unwrap().map(|token| token.span().end));
    }
    assert_eq!(stream.push(&chunk).err(), Some(StreamError::InputTooLong));
    // The refusal has lost nothing, and the room that is left can still be used.
    ends.extend(stream.push(&b"1:a".repeat(SIZE / 3 - 1)).unwrap().map(|token| token.span().end));
    ends.extend(stream.finish().map(|token| token.span().end));
    let (large, small) =
        ((1..=4095).map(|count| count * SIZE), (1..SIZE / 3).map(|count| 3 * count));
    let last_large = ends[4094];
    assert!(ends.into_iter().eq(large.chain(small.map(|end| last_large + end))));
}
