//! The teaching language.

use crate::harness::{clean, each_is, fault, keywords_are, reports};

#[test]
fn a_name_has_at_most_one_underscore_or_dot() {
    each_is("imp", "Idn", "a Z9 a_1 b.c x1_ y. iffy If");
    clean("imp", "a_b+c", "Idn(a_b) Plus(+) Idn(c)");
    reports("imp", "a_b.c", "Idn(a_b) Unknown(.) Idn(c)", &["error(.): unexpected character `.`"]);
    reports("imp", "_a", "Unknown(_) Idn(a)", &["error(_): unexpected character `_`"]);
}

#[test]
fn numbers_have_values_in_three_bases() {
    clean(
        "imp",
        "0 905 0.25 10.50",
        "Int10(0)=0 Int10(905)=905 Float10(0.25)=0.25 Float10(10.50)=10.5",
    );
    clean("imp", "0o17 0O00 0o7.2", "Int8(0o17)=15 Int8(0O00)=0 Float8(0o7.2)=7.25");
    clean(
        "imp",
        "0x1e 0Xff 0X88.80 0xa.e",
        "Int16(0x1e)=30 Int16(0Xff)=255 Float16(0X88.80)=136.5 Float16(0xa.e)=10.875",
    );
}

#[test]
fn a_number_stops_where_its_digits_do() {
    clean(
        "imp",
        "01 0o78 0x1F",
        "Int10(0)=0 Int10(1)=1 Int8(0o7)=7 Int10(8)=8 Int16(0x1)=1 Idn(F)",
    );
}

#[test]
fn keywords_and_signs_have_a_kind_each() {
    keywords_are("imp", "if then else while do");
    clean("imp", "if then else while do", "If(if) Then(then) Else(else) While(while) Do(do)");
    clean(
        "imp",
        "+-*/><=();",
        "Plus(+) Minus(-) Star(*) Slash(/) Greater(>) Less(<) Equal(=) LeftParen(() RightParen()) Semicolon(;)",
    );
}

#[test]
fn a_prefix_or_a_point_needs_a_digit() {
    for text in ["0x", "0X", "0o", "0O"] {
        fault("imp", text, &format!("no digit after the prefix `{text}`"));
    }
    for text in ["0.", "12.", "0o7.", "0xf."] {
        fault("imp", text, &format!("no digit after the point in `{text}`"));
    }
}
