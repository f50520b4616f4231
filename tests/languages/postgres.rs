//! PostgreSQL.

use crate::harness::{clean, diagnostics_of, each_is, fault, texts};

#[test]
fn words() {
    each_is("postgres", "keyword", "SELECT ilike Returning unknown");
    each_is("postgres", "identifier", r#"a$1 é "a""b" U&"\0061" $1"#);
}

#[test]
fn strings_are_decoded() {
    for (text, value) in [
        (r"'a''\'", r#""a'\\""#),
        (r"e'\'\x41\u00e9'", r#""'Aé""#),
        (r"U&'\0061\+01F600'", r#""a😀""#),
        ("'a' -- b\n 'c'", r#""ac""#),
        ("$a$ $$ $A$ $a$", r#"" $$ $A$ ""#),
    ] {
        clean("postgres", text, &format!("String({text})={value}"));
    }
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

#[test]
fn psql_commands_and_data_are_one_token_each() {
    assert_eq!(
        texts(
            "postgres",
            "\\echo it's\nCOPY t FROM stdin;\n1\t'\\N\n\\.\nselect a from stdin;\nend"
        ),
        "\\echo it's COPY t FROM stdin ; 1\t'\\N\n\\. select a from stdin ; end",
    );
}

#[test]
fn faults_are_worded_as_the_server_words_them() {
    fault("postgres", "1a", "trailing junk after numeric literal");
    fault("postgres", "0x", "invalid hexadecimal integer");
    fault("postgres", "\"\"", "zero-length delimited identifier");
    assert_eq!(
        diagnostics_of("postgres", "$a$ $$"),
        ["error($a$ $$): unterminated dollar-quoted string"]
    );
    assert_eq!(diagnostics_of("postgres", "B'12'"), ["error(2): `2` is not a valid binary digit"]);
}
