//! Python.

use crate::harness::{clean, diagnostics_of, each_is, fault, keywords_are, language, reports};

/// The tokens of one line, which need not end.
#[track_caller]
fn line(source: &str, tokens: &str) {
    clean("python", source, &format!("{tokens} Newline()"));
}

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
fn a_line_with_no_token_does_not_count() {
    clean(
        "python",
        "\n  # a\nb # c\n   \n\x0C\n    # d\ne\n  # f",
        "Identifier(b) Newline(\n) Identifier(e) Newline(\n)",
    );
    clean("python", "", "");
}

#[test]
fn brackets_and_backslashes_join_lines() {
    assert_eq!(
        kinds("([\n  a # b\n]\n\n {\n})\\\n    c\nd\n"),
        "LeftParen LeftBracket Identifier RightBracket LeftBrace RightBrace RightParen Identifier Newline Identifier Newline"
    );
    assert_eq!(diagnostics_of("python", "a[(b)\n"), ["error([): `[` was never closed"]);
    assert_eq!(diagnostics_of("python", "a)"), ["error()): `)` has nothing to close"]);
    assert_eq!(
        diagnostics_of("python", "a \\ b"),
        ["error(\\): unexpected character after a line continuation"]
    );
    assert_eq!(
        diagnostics_of("python", "a \\\n"),
        ["error(\\\n): the input ends after a line continuation"]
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
fn numbers_have_values() {
    line(
        "1_000 00 0B_11 0o17 0xF_f",
        "Integer(1_000)=1000 Integer(00)=0 Integer(0B_11)=3 Integer(0o17)=15 Integer(0xF_f)=255",
    );
    line(
        "1. .2_5 01e1 07j 1.5J",
        "Float(1.)=1.0 Float(.2_5)=0.25 Float(01e1)=10.0 Imaginary(07j)=7.0 Imaginary(1.5J)=1.5",
    );
    line("1if 2.else 0xfor", "Integer(1)=1 If(if) Float(2.)=2.0 Else(else) Integer(0xf)=15 Or(or)");
}

#[test]
fn strings_have_values() {
    line(
        r#"'' u"\x41\101\u00e9\U0001F600\n\'""#,
        r#"String('')="" String(u"\x41\101\u00e9\U0001F600\n\'")="AAé😀\n'""#,
    );
    line(
        r"R'\'\n' b'\xff' rB'\x'",
        r#"String(R'\'\n')="\\'\\n" Bytes(b'\xff')=b"\xff" Bytes(rB'\x')="\\x""#,
    );
    line("'a\\\nb'", "String('a\\\nb')=\"ab\"");
    line(r"'\N{DASH}' '\\N'", r#"String('\N{DASH}') String('\\N')="\\N""#);
}

#[test]
fn triple_quotes_span_lines() {
    line("'''a''\r\n  'b'''", "String('''a''\r\n  'b''')=\"a''\\n  'b\"");
    line(r#""""\"""" """""""#, r#"String("""\"""")="\"" String("""""")="""#);
    assert_eq!(
        diagnostics_of("python", "'''a\n''"),
        ["error('''a\n''): unterminated triple-quoted string literal"]
    );
}

#[test]
fn an_f_string_is_one_token() {
    line(
        "f'{a[\"b\"]!r:>{c}}' Rf'''{\n}'''",
        "FormatString(f'{a[\"b\"]!r:>{c}}') FormatString(Rf'''{\n}''')",
    );
}

#[test]
fn a_field_holds_any_expression() {
    for text in [
        r##"f"{d["#"]}""##,
        r#"f"{f"{f"{f"{'}'}"}"}"}""#,
        "f'{a # }'\n}'",
        "f'{\na +\\\n b}'",
        r##"f"{a:#x}{b:'>{c["}"]}}""##,
        r#"f"{ {"a": 1}["a"]}{(lambda: "}")()}""#,
        r#"f"{{""#,
        r#"f"\N{EM DASH}\"{"\""}""#,
        r#"rf"\{"a"}""#,
        r#"f"{a if"{"else b}""#,
        r#"f"""{"""a"""}"{b:">9}""""#,
        r#"t"a{b["c"]}""#,
        r"Rt'{a}'",
        r"tR''",
    ] {
        let tokens = format!("FormatString({text}) Plus(+) Identifier(y)");
        line(&format!("{text} + y"), &tokens);
    }
}

#[test]
fn an_f_string_that_lacks_a_brace_ends_with_its_line() {
    for text in ["f'{a' + b", "f'{a:.2f' + b", "f'{a[\"b]}' + c"] {
        reports(
            "python",
            format!("{text}\nx"),
            &format!("Unknown({text}) Newline(\n) Identifier(x) Newline()"),
            &[&format!("error({text}): a field of this f-string has no closing brace")],
        );
    }
}

#[test]
fn a_margin_ends_at_the_first_backslash_that_follows_a_blank() {
    let block = "Identifier Newline Indent Identifier Newline Identifier Newline Dedent";
    for margin in ["\\\n  ", "  \\\n", "  \\\n     ", "\\\n\\\r\n  \\\n ", " \x0C\\\n  "] {
        assert_eq!(kinds(&format!("a\n{margin}b\n  c\n")), block, "{margin:?}");
    }
    for blank in ["\\\n\n", "  \\\n\n", "  \\\n \\\n # c\n"] {
        let tokens = "Identifier(a) Newline(\n) Identifier(b) Newline(\n)";
        clean("python", format!("a\n{blank}b\n"), tokens);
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

#[test]
fn a_bad_escape_is_marked_inside_its_literal() {
    assert_eq!(
        diagnostics_of("python", r"'\d\x4 \u12' b'é\u'"),
        [
            r"warning(\d): invalid escape sequence `\d`",
            r"error(\x4): truncated escape `\x4`",
            r"error(\u12): truncated escape `\u12`",
            "error(é): bytes can only hold ASCII characters",
            r"warning(\u): invalid escape sequence `\u`",
        ]
    );
    assert_eq!(
        diagnostics_of("python", r"'\U00110000\N'"),
        [
            r"error(\U00110000): `\U00110000` is out of range: the most is `\U0010ffff`",
            r"error(\N): `\N` takes the name of a character in braces",
        ]
    );
}

#[test]
fn a_bad_word_is_one_error_that_names_its_cause() {
    for (text, message) in [
        ("017", "a decimal integer cannot have a leading zero; an octal one starts with `0o`"),
        ("1_", "invalid decimal literal"),
        ("1.5iffy", "invalid decimal literal"),
        ("0b12", "invalid binary literal"),
        ("0o8", "invalid octal literal"),
        ("0or", "invalid octal literal"),
        ("0xaand", "invalid hexadecimal literal"),
        ("0x1else", "invalid hexadecimal literal"),
        ("f'a{b}", "unterminated f-string literal"),
        ("0x", "invalid hexadecimal literal"),
        ("b'a # b", "unterminated string literal"),
        ("$", "unexpected character `$`"),
    ] {
        fault("python", text, message);
    }
}
