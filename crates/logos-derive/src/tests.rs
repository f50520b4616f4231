//! What the derive refuses, and why.

/// The messages for an enum, each as a literal.
fn errors(source: &str) -> Vec<String> {
    let code = crate::front_end::derive(source.parse().unwrap()).to_string();
    code.split("compile_error !").skip(1).map(str::to_owned).collect()
}

#[track_caller]
fn assert_refused(source: &str, reason: &str) {
    let errors = errors(source);
    assert!(matches!(&errors[..], [only] if only.contains(reason)), "{source}: {errors:?}");
}

#[test]
fn a_bad_definition_gets_one_error_with_its_reason() {
    for (attribute, reason) in [
        (r#"regex("a*")"#, "empty string"),
        (r#"token("")"#, "empty string"),
        (r#"regex("[^\\s\\S]|a?")"#, "empty string"),
        (r#"regex("a(")"#, "unclosed group"),
        (r#"regex("a(?=b)")"#, "look-ahead"),
        (r#"regex("^a")"#, "start of a token"),
        (r#"regex("a\\b")"#, "that of ASCII"),
        (r#"regex("(a(?m:$)\n)+")"#, "under `*` or `+`"),
        (r#"regex("a(b?$){1000000}")"#, "too many assertions"),
        (r#"regex("a{100000}{100000}")"#, "too large"),
        (r#"regex("a.*")"#, "allow_greedy"),
        (r#"regex(".+")"#, "allow_greedy"),
        (r#"regex("(?&name)")"#, "no subpattern `name`"),
        (r#"token(b"\xFF")"#, "utf8 = false"),
        (r#"token('a')"#, "a string or a byte string"),
        (r#"token()"#, "expected a pattern"),
        (r#"token("a", priority = "high")"#, "expected integer"),
        (r#"token("a", priority = 1, priority = 2)"#, "set already"),
        (r#"token("a", one, other)"#, "set already"),
        (r#"token("a", rank = 1)"#, "expected `callback`"),
        (r#"token("a", ignore(space))"#, "expected `case`"),
        (r#"token("a", |lexer|)"#, "expected a closure"),
    ] {
        assert_refused(&format!("enum Token {{ #[{attribute}] A }}"), reason);
    }
}

#[test]
fn a_bad_enum_gets_one_error_with_its_reason() {
    for (source, reason) in [
        ("struct Token;", "only be derived for an enum"),
        (r#"enum Token { #[token("a")] A(u8, u8) }"#, "one without a name"),
        ("enum Token<'a, 'b> {}", "which lifetime"),
        ("#[logos(lifetime = 'c)] enum Token<'a> {}", "no such lifetime"),
        ("#[logos(type T = u8)] enum Token {}", "no such type parameter"),
        ("#[logos(extras = u8, extras = u8)] enum Token {}", "set already"),
        ("#[logos(error)] enum Token {}", "expected `error = ...`"),
        ("#[logos(source = Rope)] enum Token {}", "must be `str`"),
        ("#[logos(colour = red)] enum Token {}", "expected `skip`"),
        (r#"#[logos(subpattern a = "a", subpattern a = "b")] enum Token {}"#, "defined twice"),
        (r#"#[logos(subpattern a = "(")] enum Token { #[regex("(?&a)")] A }"#, "unclosed group"),
    ] {
        assert_refused(source, reason);
    }
}

#[test]
fn a_tie_is_reported_at_both_patterns_with_the_priority_of_the_manual() {
    for (attribute, priority) in [
        (r#"regex("[a-zA-Z]+")"#, 2),
        (r#"token("foobar")"#, 12),
        (r#"regex("(foo|hello)(bar)?")"#, 6),
        (r#"regex("a|b")"#, 2),
        (r#"token("a", priority = 20)"#, 20),
    ] {
        let errors = errors(&format!("enum Token {{ #[{attribute}] A, #[{attribute}] B }}"));
        assert_eq!(errors.len(), 2, "{attribute}");
        for (error, rival) in errors.iter().zip(["B", "A"]) {
            let words = format!("of `{rival}`, and both have the priority {priority};");
            assert!(error.contains(&words), "{error}");
        }
    }
}

#[test]
fn patterns_do_not_tie_if_a_third_wins_or_they_need_other_text_after_them() {
    for variants in [
        r#"#[regex("a")] A, #[regex("[ab]")] B, #[token("a", priority = 3)] C"#,
        r#"#[regex(r"a(?-u:\b)")] A, #[regex(r"a(?-u:\B)")] B"#,
    ] {
        assert_eq!(errors(&format!("enum Token {{ {variants} }}")), [""; 0]);
    }
}
