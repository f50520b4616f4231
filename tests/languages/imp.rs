//! The teaching language.

use crate::harness::{each_is, keywords_are};

#[test]
fn a_name_has_at_most_one_underscore_or_dot() {
    each_is("imp", "Idn", "a Z9 a_1 b.c x1_ y. iffy If");
}

#[test]
fn keywords() {
    keywords_are("imp", "if then else while do");
}
