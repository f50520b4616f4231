//! What holds in every dialect of C.

use crate::harness::{clean, diagnostics_of, each_is, fault, reports, with_trivia};

pub const DIALECTS: [&str; 4] = ["c", "c11", "c89", "gnu89"];

#[test]
fn white_space_comments_and_a_byte_order_mark_are_skipped() {
    for c in DIALECTS {
        clean(
            c,
            "\u{FEFF}a \t\x0B\x0C/* * / **/b/**//c // d */",
            "Identifier(a) Identifier(b) Slash(/) Identifier(c)",
        );
        clean(c, "/*/ a /* b */*/", "Star(*) Slash(/)");
        assert_eq!(
            with_trivia(c, "\u{FEFF}; \r\n\n  //"),
            "Space(\u{FEFF}) Semicolon(;) Space( \r\n\n  ) Comment(//)"
        );
    }
}

#[test]
fn each_line_end_ends_a_comment_and_a_literal() {
    for c in DIALECTS {
        for end in ["\n", "\r\n", "\r"] {
            reports(
                c,
                format!("// a{end}\"b{end}c"),
                "UnclosedLiteral(\"b) Identifier(c)",
                &["error(\"b): missing terminating \" character"],
            );
        }
    }
}

#[test]
fn a_splice_may_stand_anywhere() {
    for c in DIALECTS {
        for s in ["\\\n", "\\\r\n", "\\\r"] {
            clean(c, format!("i{s}n{s}{s}t"), &format!("Int(i{s}n{s}{s}t)"));
            clean(c, format!("/{s}* a *{s}/ /{s}/ b{s}c\n-{s}>"), &format!("Arrow(-{s}>)"));
            clean(c, format!("0{s}x1{s}0"), &format!("Integer(0{s}x1{s}0)=16"));
            clean(c, format!("\"a\\{s}n\""), &format!("String(\"a\\{s}n\")=\"a\\n\""));
        }
    }
}

#[test]
fn comments_and_literals_hold_any_bytes() {
    for c in DIALECTS {
        clean(
            c,
            b"/* \xFF\0 */ \"\xE9\xFF\" '\xE9' // \x80",
            "String(\"\u{FFFD}\u{FFFD}\")=b\"\\xe9\\xff\" Character('\u{FFFD}')=b\"\\xe9\"",
        );
        clean(c, "/* é */ \"变\" // 😀", "String(\"变\")=\"变\"");
    }
}

#[test]
fn numbers_have_values() {
    for c in DIALECTS {
        clean(
            c,
            "0 42 017 0XfFu 9Lu",
            "Integer(0)=0 Integer(42)=42 Integer(017)=15 Integer(0XfFu)=255 Integer(9Lu)=9",
        );
        clean(
            c,
            "1. .5f 09.25L 2e3 1.5E-1",
            "Float(1.)=1.0 Float(.5f)=0.5 Float(09.25L)=9.25 Float(2e3)=2000.0 Float(1.5E-1)=0.15",
        );
    }
}

#[test]
fn literals_have_values() {
    for c in DIALECTS {
        clean(
            c,
            r#"'a' '\'' '"' '\0' '\x41' '\101'"#,
            r#"Character('a')='a' Character('\'')='\'' Character('"')='"' Character('\0')='\0' Character('\x41')='A' Character('\101')='A'"#,
        );
        clean(
            c,
            r#""\a\b\f\n\r\t\v\?\\\"\1011""#,
            r#"String("\a\b\f\n\r\t\v\?\\\"\1011")="\u{7}\u{8}\u{c}\n\r\t\u{b}?\\\"A1""#,
        );
        clean(
            c,
            r#""\xe9" L"\xe9" L'é' L'\x20AC'"#,
            r#"String("\xe9")=b"\xe9" String(L"\xe9")="é" Character(L'é')='é' Character(L'\x20AC')='€'"#,
        );
    }
}

#[test]
fn literals_and_names_have_their_categories() {
    for c in DIALECTS {
        each_is(c, "identifier", "a _1 If integer L");
        each_is(c, "constant", "1 1.0 'a' L'a'");
        each_is(c, "string", r#""" L"a""#);
    }
}

#[test]
fn a_constant_of_several_characters_is_valid_with_a_warning() {
    for c in DIALECTS {
        reports(
            c,
            "'ab'",
            "Character('ab')=\"ab\"",
            &["warning('ab'): multi-character character constant"],
        );
        reports(
            c,
            r"'\1011'",
            r#"Character('\1011')="A1""#,
            &[r"warning('\1011'): multi-character character constant"],
        );
        reports(
            c,
            "L'ab'",
            "Character(L'ab')=\"ab\"",
            &["warning(L'ab'): character constant too long for its type"],
        );
    }
}

#[test]
fn a_bad_word_is_one_error_that_names_its_cause() {
    for c in DIALECTS {
        for (text, message) in [
            ("12abc", "invalid suffix \"abc\" on integer constant"),
            ("0x", "invalid suffix \"x\" on integer constant"),
            ("0x1g", "invalid suffix \"g\" on integer constant"),
            ("1Ll", "invalid suffix \"Ll\" on integer constant"),
            ("1lul", "invalid suffix \"lul\" on integer constant"),
            ("1f", "invalid suffix \"f\" on integer constant"),
            ("1.5u", "invalid suffix \"u\" on floating constant"),
            ("08.5fl", "invalid suffix \"fl\" on floating constant"),
            ("1e10e1", "invalid suffix \"e1\" on floating constant"),
            ("1e", "exponent has no digits"),
            ("2.5E+", "exponent has no digits"),
            ("1e-x", "exponent has no digits"),
            ("0178", "invalid digit \"8\" in octal constant"),
            ("09u", "invalid digit \"9\" in octal constant"),
            ("\"a; \\\" b", "missing terminating \" character"),
            ("L'a; b", "missing terminating ' character"),
            ("'", "missing terminating ' character"),
            ("''", "empty character constant"),
            ("@", "stray `@` in program"),
            ("×", "stray `×` in program (U+00D7 looks like `*`)"),
        ] {
            fault(c, text, message);
        }
    }
}

#[test]
fn the_end_of_the_input_may_cut_a_comment_or_an_escape() {
    for c in DIALECTS {
        reports(
            c,
            "a /* b\n*",
            "Identifier(a) UnclosedComment(/* b\n*)",
            &["error(/* b\n*): unterminated comment"],
        );
        reports(
            c,
            "\"a\\",
            "UnclosedLiteral(\"a\\)",
            &["error(\"a\\): missing terminating \" character"],
        );
    }
}

#[test]
fn one_pass_finds_every_error() {
    for c in DIALECTS {
        let source = b"1x+@`\\ \xFF'';";
        let marked: Vec<String> = diagnostics_of(c, source)
            .iter()
            .map(|line| line.split(':').next().unwrap().to_owned())
            .collect();
        assert_eq!(
            marked,
            ["error(1x)", "error(@)", "error(`)", "error(\\)", "error(\u{FFFD})", "error('')"]
        );
    }
}

#[test]
fn trigraphs_are_not_translated() {
    for c in DIALECTS {
        clean(c, "??( \"??/n\"", "Question(?) Question(?) LeftParen(() String(\"??/n\")=\"??/n\"");
    }
}
