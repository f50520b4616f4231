//! Lexes with the plain C rules on the portable path, and then on the fastest. A call of `checkpoint`
//! stands before, between and after the two.

use common::plain;
use std::hint::black_box;
use tablex::{Engine, Tokens};

fn main() {
    let text = std::io::read_to_string(std::io::stdin()).expect("the input is UTF-8");
    // This first pass also gives the lists their memory.
    let mut runs = [Engine::Portable, Engine::fastest()].map(|engine| {
        let language = plain::LANGUAGE.with_engine(engine).expect("it is available");
        let mut tokens = Tokens::new();
        language.tokenize_into(text.as_bytes(), &mut tokens);
        (language, tokens)
    });
    checkpoint();
    for (language, tokens) in &mut runs {
        language.tokenize_into(black_box(text.as_bytes()), black_box(tokens));
        checkpoint();
    }
    let [portable, fastest] =
        runs.each_ref().map(|(_, tokens)| tokens.iter().map(|token| (token.kind(), token.span())));
    assert!(portable.eq(fastest), "the engines differ");
}

/// Shows in qemu's log by its name.
#[unsafe(no_mangle)]
#[inline(never)]
extern "C" fn checkpoint() {
    black_box(());
}
