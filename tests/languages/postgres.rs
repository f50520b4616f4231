//! PostgreSQL.

use crate::harness::{diagnostics_of, each_is, language, texts};

#[test]
fn words() {
    each_is("postgres", "keyword", "SELECT ilike Returning unknown");
    each_is("postgres", "identifier", r#"a$1 é "a""b" U&"\0061" $1"#);
}

#[test]
fn where_a_string_ends() {
    assert_eq!(
        texts("postgres", "'a' 'b' /* /* */ */ U&'!0061\\' uescape '!'"),
        "'a' 'b' U&'!0061\\' uescape '!'"
    );
}

#[test]
fn where_an_operator_ends() {
    assert_eq!(
        texts("postgres", "a<-1 @- *-+ <=> @--c\n+/*c*/ ||/ 1..2 b::c"),
        "a < - 1 @- * - + <=> @ + ||/ 1 .. 2 b :: c"
    );
}

/// The texts of a script's `CopyData` tokens. The script must have no error.
fn data(script: &str) -> Vec<&str> {
    assert_eq!(diagnostics_of("postgres", script), [""; 0], "{script}");
    let tokens = language("postgres").lexer(script);
    tokens.filter(|token| token.name() == "CopyData").map(|token| token.text()).collect()
}

#[test]
fn data_follows_the_line_that_sends_a_copy() {
    for line in [
        "COPY t FROM stdin;",
        "\\echo it's\nselect 1 \\gset\ncopy s.t (a, b) from /* /* */ */ -- c\n stdout with csv; /* c */",
        "COPY t FROM stdin; SELECT copy FROM stdin; -- c\r",
        "COPY t FROM stdin \\g",
        "COPY t FROM stdin\n\\gx \\\\ SELECT 1;",
        "SELECT 1\\; COPY t FROM stdin \\;\nSELECT 2;",
        "\\COPY t(a)FROM STDIN csv",
    ] {
        assert_eq!(data(&format!("{line}\nit's\n\\.\nSELECT 1;")), ["it's\n\\."], "{line}");
        assert_eq!(data(&format!("{line}\nit's\n")), ["it's\n"], "{line}");
        assert_eq!(data(line), [""; 0], "{line}");
    }
}

#[test]
fn each_copy_of_a_line_has_its_data() {
    for between in ["; ", "\\;\n"] {
        let script =
            format!("COPY a FROM stdin{between}COPY b FROM stdin;\n'\n\\.\n\\.\nSELECT 1;");
        assert_eq!(data(&script), ["'\n\\.", "\\."]);
    }
}

#[test]
fn no_data_follows_anything_else() {
    for line in [
        "SELECT copy FROM stdin;",
        "COPY (SELECT a FROM stdin) TO stdout;",
        "COPY t FROM 'f' WHERE a IS DISTINCT FROM stdin;",
        "COPY t FROM stdin2;",
        "COPY t FROM stdin \\r",
        "\\copy (SELECT a FROM stdin ) TO f",
        "\\copy t FROM pstdin",
    ] {
        assert_eq!(data(&format!("{line}\nSELECT 1;\n\\.\n")), [""; 0], "{line}");
    }
}
