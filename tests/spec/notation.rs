//! Checks the tokens of a `&str`, where a `test` in a spec lexes bytes. Nothing may be left out.

use std::fmt::Write;

use tablex::{AnyKind, Engine, Language, Severity, Spec, Value};

/// Checks lines of the form `"input" => Kind"text" ...` on every engine.
pub fn check(spec: &str, lines: &str) {
    let compiled = Spec::compile(spec).unwrap_or_else(|error| panic!("{error}"));
    let lines: Vec<_> = lines.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
    assert!(!lines.is_empty());
    for line in lines {
        let (input, rest) = unquote(line);
        let expected = rest.strip_prefix(" =>").expect(line).trim_start();
        for engine in Engine::available() {
            let found = describe(compiled.language().with_engine(engine).unwrap(), &input);
            assert!(
                found == expected,
                "{spec}\n{input:?} on {engine:?}\n   found {found}\nexpected {expected}"
            );
        }
    }
}

fn describe(language: Language<AnyKind<'_>>, input: &str) -> String {
    let mut lexer = language.lexer(input);
    let mut tokens = Vec::new();
    let mut diagnostics = Vec::new();
    for token in lexer.by_ref() {
        let value = match token.value() {
            None => String::new(),
            Some(Ok(Value::Integer(integer))) => format!("={integer}"),
            Some(Ok(Value::Unsigned(integer))) => format!("={integer}"),
            Some(Ok(Value::Float(float))) => format!("={float:?}"),
            Some(Ok(Value::Character(character))) => format!("={character:?}"),
            Some(Ok(Value::String(string))) => format!("={string:?}"),
            Some(Ok(Value::Bytes(bytes))) => format!("={bytes:?}"),
            Some(Ok(other)) => panic!("no notation for {other:?}"),
            Some(Err(error)) => format!("=({error})"),
        };
        tokens.push(format!("{}{:?}{value}", token.name(), token.text()));
        diagnostics.extend(token.diagnostics());
    }
    let mut description = tokens.join(" ");
    for diagnostic in diagnostics.into_iter().chain(lexer.unclosed()) {
        let severity = match diagnostic.severity {
            Severity::Error => "error",
            Severity::Warning => "warning",
        };
        write!(description, " | {severity} {:?}: {}", &input[diagnostic.span], diagnostic.message)
            .unwrap();
    }
    description
}

/// Reads a string as `Debug` prints it, and returns it with the rest of the line.
fn unquote(line: &str) -> (String, &str) {
    let mut characters = line.strip_prefix('"').expect(line).chars();
    let mut text = String::new();
    loop {
        text.push(match characters.next().expect(line) {
            '"' => return (text, characters.as_str()),
            '\\' => match characters.next().expect(line) {
                'n' => '\n',
                'r' => '\r',
                't' => '\t',
                '0' => '\0',
                'u' => {
                    let digits: String =
                        characters.by_ref().skip(1).take_while(|&c| c != '}').collect();
                    char::from_u32(u32::from_str_radix(&digits, 16).expect(line)).expect(line)
                }
                other => other,
            },
            other => other,
        });
    }
}
