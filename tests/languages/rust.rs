//! Rust.

use crate::harness::{clean, diagnostics_of, each_is, fault, keywords_are, reports, with_trivia};

#[test]
fn identifiers_and_keywords() {
    each_is("rust", "Identifier", "a _a größe 变量 e\u{301} r#fn union macro_rules r b br");
    keywords_are(
        "rust",
        "as async await break const continue crate dyn else enum extern false fn for if impl in let
         loop match mod move mut pub ref return self Self static struct super trait true type unsafe
         use where while abstract become box do final macro override priv try typeof unsized virtual
         yield",
    );
    clean("rust", "_", "Underscore(_)");
    fault("rust", "😀", "unexpected character `😀` (U+1F600)");
}

#[test]
fn punctuation_takes_the_longest_match() {
    each_is(
        "rust",
        "operator",
        "+ - * / % ^ ! & | && || << >> += -= *= /= %= ^= &= |= <<= >>= = == != > < >= <= @ . .. ... ..= :: -> => <- # $ ? ~",
    );
    each_is("rust", "delimiter", "( ) [ ] { } , ; :");
}

#[test]
fn comments_nest() {
    clean("rust", "a /* b /* c */ * / */ d /*/**/*/", "Identifier(a) Identifier(d)");
    reports(
        "rust",
        "/* /* */",
        "Unknown(/* /* */)",
        &["error(/* /* */): unterminated block comment"],
    );
}

#[test]
fn documentation_has_its_own_kind() {
    for text in ["///", "/// a", "//! a", "/** a */", "/*! /* a */ */"] {
        assert_eq!(with_trivia("rust", text), format!("DocComment({text})"));
    }
    for text in ["//", "//// a", "/**/", "/***/", "/*** a */"] {
        assert_eq!(with_trivia("rust", text), format!("Comment({text})"));
    }
}

#[test]
fn a_shebang_is_skipped_but_an_inner_attribute_is_not() {
    clean(
        "rust",
        "#!/bin/run it\n#![a]",
        "Hash(#) Bang(!) LeftBracket([) Identifier(a) RightBracket(])",
    );
    clean("rust", "\n#!/bin", "Hash(#) Bang(!) Slash(/) Identifier(bin)");
}

#[test]
fn numbers_have_values() {
    clean(
        "rust",
        "1_0u8 0b_10 0o17i32 0xf_f32",
        "Integer(1_0u8)=10 Integer(0b_10)=2 Integer(0o17i32)=15 Integer(0xf_f32)=65330",
    );
    clean(
        "rust",
        "2.5_f32 1e3 1_0E-_1f64",
        "Float(2.5_f32)=2.5 Float(1e3)=1000.0 Float(1_0E-_1f64)=1.0",
    );
}

#[test]
fn a_point_ends_a_float_unless_a_dot_or_a_name_follows() {
    clean("rust", "1..2 1. 2.", "Integer(1)=1 DotDot(..) Integer(2)=2 Float(1.)=1.0 Float(2.)=2.0");
    for name in ["max", "e3", "_a", "é"] {
        clean("rust", format!("1.{name}"), &format!("Integer(1)=1 Dot(.) Identifier({name})"));
    }
}

#[test]
fn lifetimes_differ_from_characters() {
    clean(
        "rust",
        "'a'<'a,'é>'é'",
        "Character('a')='a' Less(<) Lifetime('a) Comma(,) Lifetime('é) Greater(>) Character('é')='é'",
    );
    each_is("rust", "Lifetime", "'static '_ 'r#fn");
    clean(
        "rust",
        r"'\'' '/' '\u{2_0ac}' b'\x41'",
        r"Character('\'')='\'' Character('/')='/' Character('\u{2_0ac}')='€' Byte(b'\x41')='A'",
    );
}

#[test]
fn strings_have_values() {
    clean("rust", r#""\x41\u{e9}\n\0\"""#, r#"String("\x41\u{e9}\n\0\"")="Aé\n\0\"""#);
    clean("rust", "\"a\\\n  b\r\nc\"", "String(\"a\\\n  b\r\nc\")=\"ab\\nc\"");
    clean(
        "rust",
        r#"b"\xff" c"\xc3\xa9é""#,
        r#"ByteString(b"\xff")=b"\xff" CString(c"\xc3\xa9é")="éé""#,
    );
}

#[test]
fn a_raw_string_ends_at_its_own_fence() {
    clean(
        "rust",
        r#"r"\" br"a" cr"b""#,
        r#"RawString(r"\")="\\" RawByteString(br"a")="a" RawCString(cr"b")="b""#,
    );
    clean("rust", r####"r##"a"#b"###"####, r####"RawString(r##"a"#b"##)="a\"#b" Hash(#)"####);
    assert_eq!(diagnostics_of("rust", "r#\"a\""), ["error(r#\"a\"): unterminated raw string"]);
}

#[test]
fn a_bad_escape_is_marked_inside_its_literal() {
    for (source, diagnostic) in [
        (r#""a\qb""#, r"error(\q): unknown character escape `\q`"),
        (r"'\x80'", r"error(\x80): `\x80` is out of range: the most is `\x7f`"),
        (r"'\u{D800}'", r"error(\u{D800}): `\u{D800}` is not a Unicode character"),
        (r#""\u{0_df_ff}""#, r"error(\u{0_df_ff}): `\u{0_df_ff}` is not a Unicode character"),
        (r#"c"\u{110000}""#, r"error(\u{110000}): `\u{110000}` is not a Unicode character"),
        (r#""\x4""#, r"error(\x4): `\x` takes two hex digits"),
        (r"'\u{}'", r"error(\u{}): `\u` takes one to six hex digits in braces"),
        (r#"b"\u{41}""#, r"error(\u{41}): a byte literal cannot hold a Unicode escape"),
        ("b'é'", "error(é): a byte literal cannot hold `é`, which is not ASCII (U+00E9)"),
        (r#"c"\0""#, r"error(\0): a C string cannot hold a null character"),
        ("r\"\r\"", "error(\r): a bare carriage return is not allowed in a string"),
    ] {
        assert_eq!(diagnostics_of("rust", source), [diagnostic]);
    }
}

#[test]
fn a_bad_word_is_one_error_that_names_its_cause() {
    for (text, message) in [
        ("0b12", "invalid digit \"2\" for a base 2 literal"),
        ("0o8", "invalid digit \"8\" for a base 8 literal"),
        ("0x", "no valid digits found for number"),
        ("0x1.5", "a float literal must be decimal"),
        ("1.0e+", "expected at least one digit in exponent"),
        ("''", "empty character literal"),
        ("'''", "this character must be escaped in a character literal"),
        ("'ab'", "a character literal holds exactly one character"),
        ("'+ a", "unterminated character literal"),
        ("'\\", "unterminated character literal"),
        ("'→", "unterminated character literal"),
        ("'→→'", "a character literal holds exactly one character"),
        ("'éa'", "a character literal holds exactly one character"),
        ("r#self", "`r#self` cannot be a raw name"),
        ("br##", "a raw string needs a quote after `br##`"),
        ("'1a", "a lifetime cannot start with a digit"),
    ] {
        fault("rust", text, message);
    }
    assert_eq!(diagnostics_of("rust", "\"a\nb"), ["error(\"a\nb): unterminated string"]);
}

#[test]
fn a_shebang_stands_at_the_very_start_and_before_no_bracket() {
    for source in ["#!", "#!cargo script", "\u{FEFF}#! a", "#!//a\n", "#!/** a */[", "#!/*[*/"] {
        clean("rust", source, "");
    }
    for gap in [" ", "\n", "// a\n\n", "/* /* a */\n */ "] {
        clean("rust", format!("#!{gap}["), "Hash(#) Bang(!) LeftBracket([)");
    }
    clean("rust", "\n#!/a", "Hash(#) Bang(!) Slash(/) Identifier(a)");
}

#[test]
fn a_word_before_a_quote_or_a_hash_is_a_reserved_prefix() {
    for (prefix, rest) in
        [("z", "\"a\""), ("k", "#x"), ("c", "'a'"), ("if", "\"\""), ("b", "#"), ("'a", "#")]
    {
        assert_eq!(
            diagnostics_of("rust", format!("{prefix}{rest}")),
            [format!("error({prefix}): the prefix `{prefix}` is reserved; put a space after it")]
        );
    }
    assert_eq!(diagnostics_of("rust", r##"r#a"b" "a"b"c" 1u8#a #"a""##), [""; 0]);
}

#[test]
fn an_integer_may_need_all_128_bits() {
    for number in [1 << 127, u128::MAX] {
        for text in [format!("{number}u128"), format!("{number:#x}"), format!("{number:#b}")] {
            clean("rust", &text, &format!("Integer({text})={number}"));
        }
    }
}
