//! The limits on an input, each just at it and just past it.

use std::io::{self, ErrorKind};

use tablex::{Spec, StreamError};

use crate::capped::{SMALL, capped};

fn messages(spec: &str, text: &str) -> Vec<String> {
    let spec = Spec::compile(spec).unwrap();
    let diagnostics = spec.language().lexer(text).flat_map(|token| token.diagnostics());
    diagnostics.map(|diagnostic| diagnostic.message).collect()
}

#[track_caller]
fn assert_limit(spec: &str, limit: usize, message: &str, text: impl Fn(usize) -> String) {
    assert_eq!(messages(spec, &text(limit)), [""; 0]);
    assert_eq!(messages(spec, &text(limit + 1))[0], message);
}

const TOO_DEEP: &str = "this is nested more than 256 levels deep";

#[test]
fn modes_nest_256_deep() {
    assert_limit(r#"token Open = "(" -> push(main);"#, 256, TOO_DEEP, |depth| "(".repeat(depth));
}

#[test]
fn different_parts_nest_256_deep() {
    let spec = r#"token Nest = "(" -> join(a);
        parts a { "(" -> push(b); ")" -> pop; }
        parts b { "(" -> push(a); ")" -> pop; }"#;
    assert_limit(spec, 256, TOO_DEEP, |depth| "(".repeat(depth) + &")".repeat(depth));
}

#[test]
fn indentation_nests_256_deep() {
    let spec = r#"skip Margin = " "* -> indent(In, Out), switch(line);
        mode line { token Line = "a\n" -> switch(main); }"#;
    let staircase = |depth| (1..=depth).map(|width| " ".repeat(width) + "a\n").collect();
    assert_limit(spec, 256, TOO_DEEP, staircase);
}

#[test]
fn a_closer_has_512_bytes() {
    let spec = r##"token Raw = <fence: "#"+> "(" -> until("{fence}");"##;
    let message = "this delimiter is longer than 512 bytes";
    assert_limit(spec, 512, message, |length| format!("{0}(a{0}", "#".repeat(length)));
}

#[test]
fn a_remembered_text_has_512_bytes() {
    let spec = r#"token Open = <tag: "a"+> ";" -> push(main, "{tag}");"#;
    let message = "this delimiter is longer than 512 bytes";
    assert_limit(spec, 512, message, |length| "a".repeat(length) + ";");
}

#[test]
fn at_most_256_texts_are_remembered() {
    let spec = r#"token Open = "<" -> queue(main, "a");"#;
    let message = "more than 256 texts would be remembered at once";
    assert_limit(spec, 256, message, |count| "<".repeat(count));
}

#[test]
fn a_stream_refuses_a_token_without_end() {
    capped(SMALL, || {
        let spec = Spec::compile(r#"skip Space = " "; token Name = [a-z]+;"#).unwrap();
        let mut stream = spec.language().stream().with_token_limit(4);
        assert_eq!(stream.push(b" abcd").unwrap().count(), 0);
        assert_eq!(stream.push(b"e").unwrap().count(), 0);
        let refused = stream.push(b" ").err();
        assert_eq!(refused, Some(StreamError::TokenTooLong { start: 1, limit: 4 }));
        assert_eq!(stream.finish().next().unwrap().text(), b"abcde");

        let mut reader = spec.language().reader(io::repeat(b'a')).with_token_limit(1 << 20);
        assert_eq!(reader.next_token().unwrap_err().kind(), ErrorKind::InvalidData);
    });
}
