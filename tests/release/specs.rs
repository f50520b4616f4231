//! Specs of format versions 1 and 2 keep their meaning.
//!
//! Beside each spec is a `.tokens` file that its release wrote. It lists the kinds, and then each
//! input, after `lex`, with its tokens, values and diagnostics.

use std::fmt::Write;
use std::fs;

use tablex::{Diagnostic, Engine, Language, Spec, Token, TokenKind, Tokens};

use crate::frozen;

/// One way to lex an input, which gives the lines that a `.tokens` file has for it.
type Way<K> = fn(Language<K>, &[u8]) -> String;

fn ways<K: TokenKind>() -> [(&'static str, Way<K>); 5] {
    [
        ("lexer", by_lexer),
        ("tokenize_into", |language, input| by_list(language, input, Language::tokenize_into)),
        ("tokenize_parallel", |language, input| {
            by_list(language, input, Language::tokenize_parallel)
        }),
        ("stream", by_stream),
        ("incremental", by_edits),
    ]
}

macro_rules! frozen_specs {
    ($folder:literal: $($name:ident)*) => {
        $(#[test]
        fn $name() {
            crate::specs::keeps_its_meaning(concat!($folder, "/", stringify!($name)));
        })*
    };
}

frozen_specs! {
    "specs":
    rules patterns conditions traps keywords modes splices extents values indentation names later_words
}

mod version_2 {
    frozen_specs! {
        "specs/version_2": filters otherwise remembered extents values margins later_words
    }
}

fn keeps_its_meaning(name: &str) {
    let spec = Spec::open(frozen(&format!("{name}.lex"))).unwrap();
    gives_the_record(spec.language(), name);
}

pub fn gives_the_record(language: Language<impl TokenKind>, name: &str) {
    let record = fs::read_to_string(frozen(&format!("{name}.tokens"))).unwrap();
    let record = record.replace("\r\n", "\n");
    let mut sections = record.split("\nlex ");
    assert_eq!(kinds(language), sections.next().unwrap(), "the kinds of {name}.lex");
    for section in sections {
        let (input, expected) = section.split_once('\n').unwrap();
        for engine in Engine::available() {
            let language = language.with_trivia().with_engine(engine).unwrap();
            for (way, lex) in ways() {
                let found = lex(language, &unquote(input));
                assert!(found == expected, "{input} by {way} on {engine:?}:\n{found}\n{expected}");
            }
        }
    }
}

fn kinds<K: TokenKind>(language: Language<K>) -> String {
    let line =
        |kind: K| format!("kind {} {} {} \"{kind}\"\n", kind.name(), kind.category(), kind.code());
    language.kinds().map(line).collect()
}

fn by_lexer(language: Language<impl TokenKind>, input: &[u8]) -> String {
    let mut lexer = language.lexer(input);
    lexer.by_ref().map(token).collect::<String>() + &ending(lexer.unclosed())
}

fn by_list<K: TokenKind>(
    language: Language<K>,
    input: &[u8],
    fill: fn(&Language<K>, &[u8], &mut Tokens<K>),
) -> String {
    let mut tokens = Tokens::new();
    fill(&language, input, &mut tokens);
    let lines: String = tokens.iter().map(|it| token(it.with_source(input))).collect();
    lines + &ending(tokens.unclosed())
}

fn by_stream(language: Language<impl TokenKind>, input: &[u8]) -> String {
    let (mut stream, mut lines) = (language.stream(), String::new());
    for byte in input.chunks(1) {
        lines.extend(stream.push(byte).unwrap().map(token));
    }
    lines.extend(stream.finish().map(token));
    lines + &ending(stream.unclosed())
}

fn by_edits(language: Language<impl TokenKind>, input: &[u8]) -> String {
    let mut tokens = language.incremental(b"");
    for typed in 0..input.len() {
        tokens.edit(&input[..=typed], typed..typed, 1).unwrap();
    }
    let lines: String = tokens.iter().map(|it| token(it.with_source(input))).collect();
    lines + &ending(tokens.unclosed())
}

fn token(token: Token<'_, impl TokenKind, [u8]>) -> String {
    let mut line = format!("  {:?} {} {}", token.span(), token.name(), quote(token.text()));
    line += if token.is_trivia() { " skipped" } else { "" };
    line += if token.is_error() { " invalid" } else { "" };
    if let Some(value) = token.value() {
        write!(line, " = {value:?}").unwrap();
    }
    line + "\n" + &token.diagnostics().into_iter().map(diagnostic).collect::<String>()
}

fn diagnostic(Diagnostic { severity, span, message, .. }: Diagnostic) -> String {
    format!("    {severity:?} at {span:?}: {message}\n")
}

fn ending(unclosed: Option<Diagnostic>) -> String {
    unclosed.map(|unclosed| "  unclosed\n".to_owned() + &diagnostic(unclosed)).unwrap_or_default()
}

fn quote(text: &[u8]) -> String {
    let mut quoted = String::new();
    for chunk in text.utf8_chunks() {
        for character in chunk.valid().chars() {
            match u8::try_from(character) {
                Ok(byte @ ..0x80) if byte != b'\'' => write!(quoted, "{}", byte.escape_ascii()),
                _ => write!(quoted, "{character}"),
            }
            .unwrap();
        }
        write!(quoted, "{}", chunk.invalid().escape_ascii()).unwrap();
    }
    format!("\"{}\"", quoted.replace('\u{feff}', r"\xef\xbb\xbf"))
}

fn unquote(quoted: &str) -> Vec<u8> {
    let mut rest = quoted[1..quoted.len() - 1].bytes();
    let mut text = Vec::new();
    while let Some(byte) = rest.next() {
        text.push(match (byte == b'\\').then(|| rest.next().unwrap()) {
            None => byte,
            Some(b'n') => b'\n',
            Some(b'r') => b'\r',
            Some(b't') => b'\t',
            Some(b'x') => {
                let digits: String = rest.by_ref().take(2).map(char::from).collect();
                u8::from_str_radix(&digits, 16).unwrap()
            }
            Some(itself) => itself,
        });
    }
    text
}
