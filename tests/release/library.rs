//! Every public function and type, with the signatures that callers rely on.

use std::borrow::Cow;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::io;
use std::ops::Range;
use std::path::PathBuf;

use tablex::languages::json::{self, Kind};
use tablex::{
    AnyKind, Change, Checkpoint, Diagnostic, EditError, Engine, Incremental, Language, LineIndex,
    Mode, Part, Position, Reader, Severity, Source, Spec, Stream, StreamError, Token, TokenKind,
    Tokens, Unit, Value, ValueError, generate,
};

use crate::frozen;

fn calc() -> Spec {
    Spec::open(frozen("program/spec/calc.lex")).unwrap()
}

fn names<'s, K: TokenKind, S: ?Sized + 's>(
    tokens: impl Iterator<Item = Token<'s, K, S>>,
) -> String {
    tokens.map(|token| token.name()).collect::<Vec<&str>>().join(" ")
}

#[test]
fn specs() {
    let path = frozen("specs/rules.lex");
    let spec = Spec::open(&path).unwrap();
    let files: &[PathBuf] = spec.files();
    assert_eq!((files.len(), &files[0]), (3, &path));

    let spec = Spec::compile(r#"token A = "a"; let spare = "b";"#).unwrap();
    let warnings: &[String] = spec.warnings();
    assert!(warnings[0].contains("unused-pattern") && spec.files().is_empty());

    let refusal: generate::Error = Spec::compile("token A = missing;").unwrap_err();
    assert!(refusal.to_string().contains("`missing`"));
    let built: Result<(), generate::Error> = generate::build("no such spec.lex");
    assert!(built.is_err());
}

#[test]
fn languages() {
    let spec = calc();
    let language: Language<AnyKind<'_>> = spec.language();
    assert_eq!((language.name(), Vec::from_iter(language.extensions())), ("calc", vec!["calc"]));
    assert_eq!(language.kinds().len(), 12);
    assert!(language.mode("raw_text").is_some() && language.mode("other").is_none());
    assert_eq!(names(language.with_trivia().lexer("a b")), "Name Space Name");

    let erased: Language<AnyKind<'static>> = json::LANGUAGE.erase();
    assert_eq!(erased.name(), "json");

    let hinted = Spec::open(frozen("specs/version_2/values.lex")).unwrap();
    let hints: [Option<&str>; 2] = [hinted.language().hint(), language.hint()];
    assert_eq!(hints, [Some("try another language"), None]);
}

#[test]
fn kinds() {
    fn describe<K: TokenKind>(kind: K) -> String {
        fn implied(_: impl Copy + Eq + Hash + Debug + Display + Send + Sync) {}
        implied(kind);
        format!("{} {} {} {kind} {kind:?}", kind.name(), kind.category(), kind.code())
    }
    let spec = calc();
    let plus: AnyKind<'_> = spec.language().kinds().nth(3).unwrap();
    assert_eq!((plus.name(), plus.category(), plus.code()), ("Plus", "operator", 36_u32));
    assert_eq!(describe(plus), "Plus operator 36 `+` Plus");
}

#[test]
fn engines() {
    let known = [
        Engine::Driver,
        Engine::Portable,
        Engine::Avx2,
        Engine::Avx512,
        Engine::Neon,
        Engine::Simd128,
    ];
    assert!(Engine::available().take(2).eq(known.into_iter().take(2)));
    assert_eq!(Engine::available().next_back(), Some(Engine::fastest()));
    for engine in known {
        let forced: Option<Language<Kind>> = json::LANGUAGE.with_engine(engine);
        assert_eq!(forced.is_some(), Engine::available().any(|it| it == engine));
    }
}

#[test]
fn sources() {
    fn first<S: Source + ?Sized>(source: &S) -> &S::Text {
        json::LANGUAGE.lexer(source).next().unwrap().text()
    }
    let (string, boxed, cow) = (String::from("1,"), Box::<str>::from("1,"), Cow::from("1,"));
    assert_eq!([first("1,"), first(&"1,"), first(&string), first(&boxed), first(&cow)], ["1"; 5]);
    let vector = Vec::from(*b"1,");
    assert_eq!([first(b"1,"), first(&vector), first(&vector[..])], [b"1"; 3]);
}

#[test]
fn tokens() {
    let spec = calc();
    let all: Vec<Token<'_, _>> = spec.language().with_trivia().lexer("42 1x#").collect();
    let [number, space, glued, old] = all[..] else { panic!("{all:?}") };
    let span: Range<usize> = number.span();
    assert_eq!((number.kind().name(), span, number.text()), ("Number", 0..2, "42"));
    assert_eq!((number.name(), number.category(), number.code()), ("Number", "constant", 2_u32));
    assert_eq!((number.value(), space.value()), (Some(Ok(Value::Integer(42_i128))), None));
    assert!(space.is_trivia() && glued.is_error() && !number.is_trivia() && !old.is_error());

    let diagnostics: Vec<Diagnostic> = [glued.diagnostics(), old.diagnostics()].concat();
    let describe = |Diagnostic { severity, span, message, .. }: Diagnostic| match severity {
        Severity::Error => format!("error {span:?} {message}"),
        Severity::Warning => format!("warning {span:?} {message}"),
    };
    assert_eq!(diagnostics[1].to_string(), "an old sign");
    let described: Vec<_> = diagnostics.into_iter().map(describe).collect();
    assert_eq!(described, ["error 3..5 letters after a number", "warning 5..6 an old sign"]);
}

#[test]
fn parts() {
    let spec = Spec::open(frozen("specs/version_2/values.lex")).unwrap();
    let length = spec.language().lexer(" 12px").next().unwrap();
    let unit: Part<'static> = length.part("unit").unwrap();
    let (span, text): (Range<usize>, &'static str) = (unit.span(), unit.text());
    assert!((span, text) == (3..5, "px") && length.part("other").is_none());

    let length = spec.language().lexer(b"1em").next().unwrap();
    let parts: Vec<(&str, Part<'static, [u8]>)> = length.parts().collect();
    let texts: Vec<_> = parts.iter().map(|(name, part)| (*name, part.text())).collect();
    assert_eq!(texts, [("size", &b"1"[..]), ("unit", b"em")]);
}

/// The frozen specs give each of these. Here are their types.
const _: fn(f64, char, String, Vec<u8>) -> [Value; 4] = |float, character, string, bytes| {
    [Value::Float(float), Value::Character(character), Value::String(string), Value::Bytes(bytes)]
};
const _: Value = Value::Unsigned(u128::MAX);
const _: [ValueError; 6] = {
    use ValueError::*;
    [IntegerOverflow, FloatOverflow, ByteOverflow, NotACharacter, NotANumber, TooManyBits]
};
const _: (EditError, StreamError) = (EditError::InputTooLong, StreamError::InputTooLong);

#[test]
fn a_lexer_in_a_parser() {
    let spec = calc();
    let language = spec.language();
    let [main, raw]: [Mode<_>; 2] = ["main", "raw_text"].map(|it| language.mode(it).unwrap());
    let mut lexer = language.lexer("(a b;) c");
    lexer.next();
    assert_eq!((lexer.peek().unwrap().text(), lexer.remaining()), ("a", "a b;) c"));

    let checkpoint: Checkpoint = lexer.checkpoint();
    lexer.switch_mode(raw);
    assert_eq!(lexer.mode(), raw);
    assert_eq!(names(lexer.by_ref()), "Raw Close Name");
    assert_eq!(lexer.unclosed(), None);

    lexer.rewind(&checkpoint);
    assert!(lexer.push_mode(raw) && lexer.pop_mode() && lexer.mode() == main);
    let (name, kind) = (lexer.next().unwrap(), language.kinds().nth(10).unwrap());
    let amended = lexer.amend(name, kind, 4).unwrap();
    assert_eq!((amended.name(), amended.text()), ("Raw", "a b;)"));
    assert_eq!(lexer.amend(name, kind, 0), None);
    assert_eq!(names(lexer.by_ref()), "Name");
    assert_eq!(lexer.unclosed().map(|it| it.span), Some(0..1));
    assert!(lexer.pop_mode() && !lexer.pop_mode());
}

#[test]
fn lists() {
    const EMPTY: Tokens<Kind> = Tokens::new();
    let mut tokens = EMPTY;
    assert!(tokens.is_empty());
    json::tokenize_into("[1, 2]", &mut tokens);
    let second: Token<'static, Kind, ()> = tokens.get(1).unwrap();
    assert_eq!((second.with_source("[1, 2]").text(), tokens.get(5)), ("1", None));
    assert_eq!((tokens.len(), tokens.iter().clone().len(), tokens.unclosed()), (5, 5, None));

    json::LANGUAGE.tokenize_into(b"1", &mut tokens);
    assert_eq!(tokens.len(), 1);
    json::LANGUAGE.tokenize_parallel(&"1,".repeat(300_000), &mut tokens);
    assert_eq!(tokens.len(), 600_000);
}

#[test]
fn positions() {
    let lines: LineIndex<'_> = LineIndex::new("a\r\n𝑥é!");
    let found = [Unit::Characters, Unit::Utf16, Unit::Bytes].map(|unit| lines.position(9, unit));
    assert_eq!(found, [3, 4, 7].map(|column| Some(Position { line: 2, column })));
    assert_eq!(lines.position(11, Unit::Bytes), None);
}

#[test]
fn streams() -> Result<(), StreamError> {
    let spec = calc();
    let mut stream: Stream<_> = spec.language().stream();
    assert_eq!(names(stream.push(b"(1")?), "Open");
    let rest: Vec<Token<'_, _, [u8]>> = stream.finish().collect();
    assert_eq!((rest[0].text(), rest[0].span()), (&b"1"[..], 1..2));
    assert_eq!(stream.unclosed().map(|it| it.span), Some(0..1));
    assert_eq!(stream.push(b"2").err(), Some(StreamError::Finished));

    let mut stream = spec.language().stream().with_token_limit(3);
    assert_eq!(names(stream.push(b"+12345")?), "Plus");
    assert_eq!(stream.push(b"6").err(), Some(StreamError::TokenTooLong { start: 1, limit: 3 }));
    Ok(())
}

#[test]
fn readers() -> io::Result<()> {
    let spec = calc();
    let mut reader: Reader<_, &[u8]> = spec.language().reader(&b"( a"[..]).with_token_limit(99);
    let mut text = Vec::new();
    while let Some(token) = reader.next_token()? {
        text.extend_from_slice(token.text());
    }
    assert_eq!((text, reader.unclosed().map(|it| it.span)), (b"(a".into(), Some(0..1)));
    Ok(())
}

#[test]
fn edits() -> Result<(), EditError> {
    let spec = calc();
    let mut tokens: Incremental<_> = spec.language().incremental("1 + abc + 2");
    let Change { removed, inserted, .. } = tokens.edit("1 + a(c + 2", 5..6, 1)?;
    assert_eq!((removed.start, inserted.start, inserted.len() - removed.len()), (2, 2, 2));
    assert_eq!(names(tokens.iter().clone().rev()), "Number Plus Name Open Name Plus Number");
    let open: Token<'static, _, ()> = tokens.get(3).unwrap();
    assert_eq!((tokens.len(), tokens.is_empty(), open.span()), (7, false, 5..6));
    assert_eq!(tokens.unclosed().map(|it| it.span), Some(5..6));
    assert_eq!(tokens.edit("", 0..99, 0), Err(EditError::OutOfRange));
    assert_eq!(tokens.edit("", 0..1, 0), Err(EditError::WrongLength));
    Ok(())
}
