//! JavaScript.

use crate::harness::{keywords_are, texts};

#[test]
fn keywords() {
    keywords_are(
        "javascript",
        "await break case catch class const continue debugger default delete do else enum export extends \
        false finally for function if import in instanceof new null return super switch this throw true \
        try typeof var void while with yield",
    );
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
        "x = function await() {}",
        "export default {}",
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
        "return /*\n*/ function f() {}",
        "x = async\nfunction f() {}",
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
}

#[test]
fn a_point_may_start_or_end_a_number() {
    assert_eq!(texts("javascript", "a?.5:1..b"), "a ? .5 : 1. . b");
}
