//! No engine reads outside its input. Here the input touches a page whose use kills the process.
#![allow(unsafe_code)]

use std::{ptr, slice};

use tablex::{Engine, Spec, Tokens};

use crate::support::observe::{AnyLanguage, on_each_engine};

/// Keywords, back-up, a lookahead, a mode and a splice, since each reads the input its own way.
const SPEC: &str = r#"
    splice Splice = "\\\n";
    skip  Space   = [ \n]+;
    skip  Comment = "/*" any*? "*/";
    token Name    = [a-zé]+;
    token Number  = [0-9]+ ("." [0-9]+)?;
    token Dot     = "." (?! ".");
    token Quote   = "\"" -> push(text);
    keywords Name { "a"; "if"; i"while"; "averyveryverylongkeyword"; }
    mode text { token Chars = [^"]+; token Quote = "\"" -> pop; }
"#;
const PHRASE: &str = "if a while 1.5 averyveryverylongkeyword /* é */ 1. \"x y\" i\\\nf name ";
const BLOCK: usize = 8 * 63 * 64;

#[test]
fn short_inputs_of_every_length() {
    check_lengths(0..=600);
}

#[test]
fn inputs_that_end_near_a_border() {
    let borders = [960, 2048, 3840, 8448, BLOCK, 2 * BLOCK];
    check_lengths(borders.into_iter().flat_map(|border| [border - 1, border, border + 1]));
}

#[test]
#[ignore = "slow"]
fn inputs_of_every_length_up_to_three_blocks() {
    let spec = Spec::compile(SPEC).unwrap();
    // Few traps, so that the block engine reads to the very end, and the test takes a minute.
    let text = (PHRASE.to_owned() + &"something averyveryverylongkeyword ".repeat(30)).repeat(100);
    let (mut pages, mut tokens) = (GuardedPages::new(text.len()), Tokens::new());
    for length in 0..=3 * BLOCK + 130 {
        let room = pages.bytes();
        let start = room.len() - length;
        room[start..].copy_from_slice(&text.as_bytes()[..length]);
        let mut endings = on_each_engine(spec.language()).map(|(_, language)| {
            language.tokenize_into(&room[start..], &mut tokens);
            (tokens.len(), tokens.get(tokens.len().saturating_sub(1)))
        });
        let expected = endings.next().unwrap();
        assert!(endings.all(|found| found == expected), "engines differ on {length} bytes");
    }
}

fn check_lengths(lengths: impl Iterator<Item = usize>) {
    let spec = Spec::compile(SPEC).unwrap();
    let text = PHRASE.repeat(3 * BLOCK / PHRASE.len());
    let mut pages = GuardedPages::new(text.len());
    for length in lengths {
        // The last token differs from one length to the next, since the input always starts alike.
        let input = &text.as_bytes()[..length];
        let expected = spans(spec.language().with_engine(Engine::Driver).unwrap(), input);
        let room = pages.bytes();
        for start in [room.len() - length, 0] {
            room[start..start + length].copy_from_slice(input);
            for (engine, language) in on_each_engine(spec.language()) {
                let found = spans(language, &room[start..start + length]);
                assert!(found == expected, "{engine:?} differs on {length} bytes");
            }
        }
    }
}

/// The code and the end of each token, on which `lexer` and `tokenize_into` must agree.
fn spans(language: AnyLanguage, input: &[u8]) -> Vec<(u32, usize)> {
    let mut tokens = Tokens::new();
    language.tokenize_into(input, &mut tokens);
    let spans: Vec<_> = tokens.iter().map(|token| (token.code(), token.span().end)).collect();
    let iterated = language.lexer(input).map(|token| (token.code(), token.span().end));
    assert!(iterated.eq(spans.iter().copied()));
    spans
}

/// Writable pages with a forbidden page on either side.
struct GuardedPages {
    mapping: *mut libc::c_void,
    page: usize,
    room: usize,
}

impl GuardedPages {
    fn new(at_least: usize) -> Self {
        // SAFETY: `sysconf` only reads a setting.
        let page = usize::try_from(unsafe { libc::sysconf(libc::_SC_PAGESIZE) }).unwrap();
        let room = at_least.next_multiple_of(page);
        let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS;
        // SAFETY: a new anonymous mapping, placed by the system, overlaps nothing.
        let mapping =
            unsafe { libc::mmap(ptr::null_mut(), room + 2 * page, libc::PROT_NONE, flags, -1, 0) };
        assert_ne!(mapping, libc::MAP_FAILED);
        let access = libc::PROT_READ | libc::PROT_WRITE;
        // SAFETY: these are the mapping's pages but for its first and last.
        let status = unsafe { libc::mprotect(mapping.byte_add(page), room, access) };
        assert_eq!(status, 0);
        Self { mapping, page, room }
    }

    fn bytes(&mut self) -> &mut [u8] {
        // SAFETY: `new` made these pages writable, they start as zeros, and `self` owns them.
        unsafe { slice::from_raw_parts_mut(self.mapping.byte_add(self.page).cast(), self.room) }
    }
}

impl Drop for GuardedPages {
    fn drop(&mut self) {
        // SAFETY: this is the whole mapping, and no borrow of it outlives `self`.
        unsafe { libc::munmap(self.mapping, self.room + 2 * self.page) };
    }
}
