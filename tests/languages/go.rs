//! Go.

use crate::harness::{clean, diagnostics_of, fault, keywords_are, texts};

#[test]
fn keywords() {
    keywords_are(
        "go",
        "break case chan const continue default defer else fallthrough for func go goto if import \
        interface map package range return select struct switch type var",
    );
}

#[test]
fn a_semicolon_is_the_line_end_or_empty_at_the_end() {
    clean(
        "go",
        "a\r\n\nif\nreturn",
        "Identifier(a) Semicolon(\n) If(if) Return(return) Semicolon()",
    );
    assert_eq!(texts("go", "a++ // b\n+\n) /* c */ ] /* d\n\n*/ {\n"), "a ++ \n + ) ] \n {");
    assert_eq!(diagnostics_of("go", "a /* b\nc"), ["error(/* b): comment not terminated"]);
}

#[test]
fn literals_have_values() {
    clean(
        "go",
        "0_17 0x_1p-2 017i 0o17i 089.5;",
        "Integer(0_17)=15 Float(0x_1p-2)=0.25 Imaginary(017i)=17.0 Imaginary(0o17i)=15.0 Float(089.5)=89.5 Semicolon(;)",
    );
    clean("go", r#"'\351' "\351";"#, r#"Rune('\351')='é' String("\351")=b"\xe9" Semicolon(;)"#);
    clean("go", "`a\r\n\\`;", "RawString(`a\r\n\\`)=\"a\\n\\\\\" Semicolon(;)");
}

#[test]
fn faults_are_worded_as_the_compiler_words_them() {
    for (text, message) in [
        ("089", "invalid digit '8' in octal literal"),
        ("0x", "hexadecimal literal has no digits"),
        ("0x1.8", "hexadecimal mantissa requires a 'p' exponent"),
        ("1e+", "exponent has no digits"),
        ("1__0", "'_' must separate successive digits"),
        ("'ab'", "more than one character in rune literal"),
        ("\"a", "string literal not terminated"),
    ] {
        fault("go", text, message);
    }
    assert_eq!(diagnostics_of("go", r#""\'""#), [r"error(\'): unknown escape sequence `\'`"]);
}
