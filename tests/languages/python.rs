//! Python.

use crate::harness::{diagnostics_of, each_is, keywords_are, language};

fn kinds(source: &str) -> String {
    let names: Vec<_> = language("python").lexer(source).map(|token| token.name()).collect();
    names.join(" ")
}

#[test]
fn indentation_opens_and_closes_blocks() {
    for end in ["\n", "\r\n", "\r"] {
        let source = "a\n  b\n  \t c\nd\n e".replace('\n', end);
        assert_eq!(
            kinds(&source),
            "Identifier Newline Indent Identifier Newline Indent Identifier Newline Dedent Dedent Identifier Newline Indent Identifier Newline Dedent"
        );
    }
    let diagnostics = diagnostics_of("python", "a\n    b\n  c\n");
    assert!(matches!(&diagnostics[..], [only] if only.starts_with("error(  )")), "{diagnostics:?}");
}

#[test]
fn brackets_and_backslashes_join_lines() {
    assert_eq!(
        kinds("([\n  a # b\n]\n\n {\n})\\\n    c\nd\n"),
        "LeftParen LeftBracket Identifier RightBracket LeftBrace RightBrace RightParen Identifier Newline Identifier Newline"
    );
}

#[test]
fn names_keywords_and_operators() {
    each_is("python", "Identifier", "a _ größe 变量 match case print rb");
    keywords_are(
        "python",
        "False None True and as assert async await break class continue def del elif else except
         finally for from global if import in is lambda nonlocal not or pass raise return try while
         with yield",
    );
    each_is("python", "operator", "+ - * ** / // % @ << >> & | ^ ~ := < > <= >= == !=");
    each_is("python", "delimiter", ", : . ... ; = -> += -= *= /= //= %= @= &= |= ^= >>= <<= **=");
}

#[test]
fn a_margin_ends_at_the_first_backslash_that_follows_a_blank() {
    let block = "Identifier Newline Indent Identifier Newline Identifier Newline Dedent";
    for margin in ["\\\n  ", "  \\\n", "  \\\n     ", "\\\n\\\r\n  \\\n ", " \x0C\\\n  "] {
        assert_eq!(kinds(&format!("a\n{margin}b\n  c\n")), block, "{margin:?}");
    }
}

#[test]
fn indentation_must_not_depend_on_the_width_of_a_tab() {
    let blocks = ["\tb\n        c", "        b\n\tc", "    b\n\tc", "\tb\n\t\tc\n        d"];
    for block in blocks {
        let margin = block.lines().last().unwrap().trim_end_matches(char::is_alphabetic);
        assert_eq!(
            diagnostics_of("python", format!("a\n{block}\n")),
            [format!("error({margin}): inconsistent use of tabs and spaces in indentation")]
        );
    }
    assert_eq!(diagnostics_of("python", "a\n\tb\n\t  c\n\td\ne\n        f\n"), [""; 0]);
}
