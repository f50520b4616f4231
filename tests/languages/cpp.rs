//! C++. What it shares with C is tested there.

use crate::harness::{each_is, texts};

#[test]
fn words() {
    each_is("cpp", "keyword", "class co_await char8_t requires int");
    each_is("cpp", "Identifier", "final module restrict _Bool");
}

#[test]
fn a_name_that_is_no_suffix_stands_apart() {
    assert_eq!(texts("cpp", r#""%"PRId64 "a"size R"()"size"#), r#""%" PRId64 "a" size R"()" size"#);
}

#[test]
fn punctuators_and_header_names() {
    assert_eq!(texts("cpp", "a<::b> <::> <::: <=> ->* .*"), "a < :: b > <: :> <: :: <=> ->* .*");
    assert_eq!(
        texts("cpp", "export import <a/b>;\nx = import <a>;"),
        "export import <a/b> ; x = import < a > ;"
    );
}
