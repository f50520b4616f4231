use super::{assert_splits, spec, tokens};

#[track_caller]
fn assert_matches(head: &str, pattern: &str, input: impl AsRef<[u8]>, expected: &str) {
    assert_splits(&format!("{head}\n%%\n{pattern} return T;\n"), input, expected);
}

#[test]
fn classes_are_flexs() {
    assert_matches("", "[[:upper:][:digit:]]+", "A1b2", "T(A1) T(2)");
    assert_matches("", "[[:^alpha:]]+", b"a1\xffb", r"T(1\xff)");
    assert_matches("", "[a-z]{-}[aeiou]{+}[e]+", "abecid", "T(bec) T(d)");
    assert_matches("", r"[]^&&~-]+[^]\n]", "]^&~-x", "T(]^&~-x)");
    assert_matches("", r"\101\x42\0\v\q[\200-\377]", b"AB\0\x0bq\x80", r"T(AB\x00\x0bq\x80)");
}

#[test]
fn flags_hold_in_their_group_and_its_definitions() {
    assert_matches("N ab", "(?i:{N}(?-i:c)){N}", "ABcab ABCab abcAB", "T(ABcab)");
    assert_matches("%option caseless", "\"if\"[a-c]", "IfB", "T(IfB)");
    assert_matches("", "a(?s:.)b.", "a\nbc a\nb\n", r"T(a\nbc)");
    assert_matches("", "(?x: a /* one */ b\n | \" \" c )(?# two )d", "abd cd", "T(abd) T( cd)");
}

#[test]
fn a_definition_has_parentheses_where_flex_gives_it_some() {
    assert_matches("N a|b", "{N}+c", "abc", "T(abc)");
    assert_matches("N ^a", "{N}", "aa\na", "T(a) T(a)");
    assert_matches("N a|b", "x/y{N}", "xya xb xyb", "T(x) T(x)");
    assert_matches("%option lex-compat\nN ab", "{N}+", "abbab", "T(abb) T(ab)");
    assert_matches("%option posix-compat", "ab{2}", "abb abab", "T(abab)");
    assert_matches("any a\nany-2 b\nany_2 c", "{any}{any-2}{any_2}", "abc", "T(abc)");
}

#[test]
fn only_lf_ends_a_line() {
    assert_matches("", "[a-d]$", "a\nb\r\nc\rd", "T(a)");
    assert_matches("", "^[a-d]", "a\nb\r\nc\rd", "T(a) T(b) T(c)");
    assert_matches("", "a^b$c", "a^b$c", "T(a^b$c)");
}

#[test]
fn trailing_context_counts_toward_the_length() {
    assert_splits("%%\nab return A;\na/bc return B;\n", "ababc", "A(ab) B(a)");
}

#[test]
fn an_empty_match_loses_to_the_default_rule() {
    assert_matches("", "a*", "baab", "T(aa)");
    assert_matches("", "a?b*|c", "xabbc", "T(abb) T(c)");
}

#[test]
fn the_input_is_bytes_unless_characters_are_asked_for() {
    let file = "%%\n\"é\" return E;\n\\[[^]]\\] return ONE;\n. return T;\n";
    assert_splits(file, "\u{feff}é", r"T(\xef) T(\xbb) T(\xbf) E(\xc3\xa9)");
    assert_splits(file, "[ü]", r"T([) T(\xc3) T(\xbc) T(])");
    assert_eq!(tokens(&spec(file, "--unicode"), "[ü]ß"), r"ONE([\xc3\xbc]) T(\xc3\x9f)");
    assert_eq!(
        tokens(&spec("%%\n[^α-γ]é+ return T;", "--unicode"), "βéδéé"),
        r"T(\xce\xb4\xc3\xa9\xc3\xa9)"
    );
}

#[test]
fn the_default_rule_gives_the_parser_nothing() {
    assert_splits("%%\na return A;\n", "a?a", "A(a) A(a)");
    assert_splits("%option nodefault\n%%\na return A;\n", "a?", "A(a) Unknown(?)");
}
