//! C++. What it shares with C is tested there.

use crate::harness::{clean, each_is, fault, texts};

#[test]
fn words() {
    each_is("cpp", "keyword", "class co_await char8_t requires int");
    each_is("cpp", "Identifier", "final module restrict _Bool");
    clean("cpp", "and not_eq", "AndAnd(and) NotEqual(not_eq)");
}

#[test]
fn a_suffix_belongs_to_its_literal() {
    clean(
        "cpp",
        r#"1'0ms 1.5_km 0xFuz 'a'_c "b"sv u8R"x(a)")x"_s R"(\n)"s"#,
        r#"Integer(1'0ms)=10 Float(1.5_km)=1.5 Integer(0xFuz)=15 Character('a'_c)='a' String("b"sv)="b" String(u8R"x(a)")x"_s)="a)\"" String(R"(\n)"s)="\\n""#,
    );
    assert_eq!(texts("cpp", r#""%"PRId64 "a"size R"()"size"#), r#""%" PRId64 "a" size R"()" size"#);
}

#[test]
fn escapes_in_braces() {
    clean("cpp", r#""\x{41}\o{102}\u{e9}""#, r#"String("\x{41}\o{102}\u{e9}")="ABé""#);
}

#[test]
fn punctuators_and_header_names() {
    assert_eq!(texts("cpp", "a<::b> <::> <::: <=> ->* .*"), "a < :: b > <: :> <: :: <=> ->* .*");
    assert_eq!(
        texts("cpp", "export import <a/b>;\nx = import <a>;"),
        "export import <a/b> ; x = import < a > ;"
    );
}

#[test]
fn faults_name_their_cause() {
    fault("cpp", "1km", "invalid suffix \"km\" on integer constant");
    fault("cpp", "R\"a b\"", "a raw string needs `(` after a delimiter of at most 16 characters");
}
