//! Inputs whose offsets do not fit in 32 bits.
#![cfg(target_pointer_width = "64")]

use std::io::{self, Read};

use tablex::{EditError, Spec, Tokens};

use crate::capped::{LARGE, SMALL, capped};

const FOUR_GIBIBYTES: usize = 1 << 32;

#[test]
fn a_token_list_refuses_four_gibibytes() {
    capped(LARGE, || {
        let spec = Spec::compile(r#"token Zero = "\0";"#).unwrap();
        // Pages of zeros that nobody touches take no memory.
        let text = vec![0_u8; FOUR_GIBIBYTES];
        let mut tokens = Tokens::new();
        spec.language().tokenize_into(&text, &mut tokens);
        let only = tokens.get(0).unwrap().with_source(&text);
        assert!(tokens.len() == 1 && only.diagnostics()[0].message.contains("4 GiB"));

        spec.language().tokenize_parallel(&text, &mut tokens);
        assert_eq!((tokens.len(), spec.language().incremental(&text).len()), (1, 1));
        let refused = spec.language().incremental(b"").edit(&text, 0..0, text.len());
        assert_eq!(refused, Err(EditError::InputTooLong));
    });
}

#[test]
#[ignore = "large"]
fn a_stream_passes_four_gibibytes_in_little_memory() {
    capped(SMALL, || {
        let spec = Spec::compile(r#"skip Blank = " "{1,64}; token Name = [a-z]+;"#).unwrap();
        let input = io::repeat(b' ').take(FOUR_GIBIBYTES as u64 + 5).chain(&b"end"[..]);
        let mut reader = spec.language().reader(input);
        let token = reader.next_token().unwrap().unwrap();
        assert_eq!((token.span().start, token.text()), (FOUR_GIBIBYTES + 5, &b"end"[..]));
    });
}

#[test]
#[ignore = "large"]
fn the_iterator_passes_four_gibibytes() {
    capped(LARGE, || {
        let spec = Spec::compile(r#"skip Blank = "\0"{1,64}; token Name = [a-z]+;"#).unwrap();
        let mut text = vec![0_u8; FOUR_GIBIBYTES + 1000];
        text[FOUR_GIBIBYTES - 1..][..3].copy_from_slice(b"mid");
        text[FOUR_GIBIBYTES + 500] = b'z';
        let ends = spec.language().lexer(&text).map(|token| token.span().end - FOUR_GIBIBYTES);
        assert_eq!(Vec::from_iter(ends), [2, 501]);
    });
}
