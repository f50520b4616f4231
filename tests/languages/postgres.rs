//! PostgreSQL.

use crate::harness::{each_is, texts};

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
