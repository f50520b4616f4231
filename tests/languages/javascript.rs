//! JavaScript.

use crate::harness::{clean, diagnostics_of, fault, keywords_are, texts};

#[test]
fn keywords() {
    keywords_are(
        "javascript",
        "await break case catch class const continue debugger default delete do else enum export extends \
        false finally for function if import in instanceof new null return super switch this throw true \
        try typeof var void while with yield",
    );
    clean("javascript", "a?.if", "Identifier(a) QuestionDot(?.) Identifier(if)");
}

#[test]
fn a_slash_divides_after_an_expression() {
    for before in [
        "a",
        "1",
        "this",
        "a[0]",
        "f(a)",
        "(a)",
        "a++",
        "a.return",
        "a?.typeof",
        "a.if(b)",
        "a.#in",
        "`a${b}`",
        "x = {}",
        "return {}",
        "x = function(a = {}) {}",
        "x = async function* f() {}",
        "x = class A extends f(B) {}",
        "of",
        "/a/",
    ] {
        let found = texts("javascript", &format!("{before} /b/ g"));
        assert!(found.ends_with(" / b / g"), "{found}");
    }
    assert_eq!(texts("javascript", "await / b / g"), "await / b / g");
}

#[test]
fn a_slash_starts_a_regular_expression_elsewhere() {
    for before in [
        "",
        "a +",
        "a = ++",
        "a ? b :",
        "return",
        "typeof",
        "yield",
        "await",
        "if (f(a))",
        "while (a) /* c */",
        "for await (a of b)",
        "for (a of",
        "{}",
        "if (a) {} else",
        "function f() {}",
        "class A {}",
        "a: {}",
        "f = () => {}\n",
        "return\n{}",
        "export default function() {}",
        "`${",
    ] {
        let found = texts("javascript", &format!("{before} /[/]\\//g"));
        assert!(found.ends_with("/[/]\\//g"), "{found}");
    }
}

#[test]
fn templates_come_in_pieces() {
    assert_eq!(texts("javascript", "`a$${{b: `${c}`}}$`"), "` a$ ${ { b : ` ${ c } ` } } $ `");
    clean("javascript", r"`\x41`", r#"Backtick(`) TemplateText(\x41)="A" Backtick(`)"#);
    clean(
        "javascript",
        r"f`\u`",
        r#"Identifier(f) Backtick(`) TemplateText(\u)="\\u" Backtick(`)"#,
    );
    assert_eq!(
        diagnostics_of("javascript", r"`\1`"),
        [r"error(\1): a template cannot hold the octal escape `\1`"]
    );
}

#[test]
fn literals_have_values() {
    clean(
        "javascript",
        r"#!x
        017 019 1_0.5 0xFn '\u{1F600}\ud83d\ude00\101\q' <!-- comment",
        r#"Integer(017)=15 Integer(019)=19 Float(1_0.5)=10.5 BigInt(0xFn)=15 String('\u{1F600}\ud83d\ude00\101\q')="😀😀Aq""#,
    );
    assert_eq!(texts("javascript", "a?.5:1..b"), "a ? .5 : 1. . b");
}

#[test]
fn faults_name_their_cause() {
    for (text, message) in [
        ("3in", "a name cannot start directly after a number"),
        ("1.5n", "a BigInt has no fraction, exponent or leading zero"),
        ("0b12", "invalid binary literal"),
        ("'a", "unterminated string"),
        ("/[/", "unterminated regular expression"),
    ] {
        fault("javascript", text, message);
    }
    assert_eq!(
        diagnostics_of("javascript", "/a/gig"),
        ["error(gig): a regular expression flag stands twice"]
    );
}
