//! Go.

use crate::harness::{keywords_are, texts};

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
    assert_eq!(texts("go", "a++ // b\n+\n) /* c */ ] /* d\n\n*/ {\n"), "a ++ \n + ) ] \n {");
}
