//! The `test` statement: what passes, what a failure says, and what a bad test is told.

use tablex::inspect::{review, testing};

const RULES: &str = r##"
skip  Space   = " "+;
skip  Comment = "//" [^\n]*;
token Number  = [0-9]+               -> value(integer);
token Float   = "-"? [0-9]+ "." [0-9]+ -> value(float);
token Name    = [a-z]+;
token Loud    = [A-Z]+               -> warning("do not shout");
token Word    = [a-z]+ "!"?;
token Call    = [a-z]+ (?= "(");
token Slash   = "/";
token Start   = ^ "*";
token Char    = "'" <value: b[^']*> "'" -> value(character);
token Quote   = "\""                 -> push(text);
error Glued   = [0-9]+ [a-z]+        -> message("glued");
keywords Name { "if"; }
mode text { token Chars = [^"]+; token Quote = "\"" -> pop; }
"##;

/// The message and the help of each failure, with the text that it marks.
fn failures(tests: &str) -> Vec<String> {
    let text = format!("{RULES}{tests}");
    let spec = review(&[("a.lex", &text)], "a.lex").spec.unwrap_or_else(|error| panic!("{error}"));
    assert!(!spec.tests.is_empty());
    let failures = testing::failures(&spec).into_iter().map(|failure| {
        let message = failure.message.split_once(" fails: ").map_or(&*failure.message, |it| it.1);
        let marked = &text[failure.span.start..failure.span.end];
        format!("{marked} @ {message} @ {}", failure.help.unwrap_or_default())
    });
    failures.collect()
}

#[test]
fn these_pass() {
    let tests = r##"
        test "a b" => Name"a" Name"b";
        test "a b" => Name "a" # a comment
            Name"b" ;
        test "" => ;
        test " // a" =>;
        test "a b // c" => Name"a" Name"b" (Comment"// c");
        test " a" => (Space" ") Name"a";
        test "12 12 1.50 2.0 -0.0" => Number"12" Number"12"=12 Float"1.50"=15e-1 Float"2.0"=2 Float"-0.0"=-0.0;
        test "'#' ';' '\"' 'ab' '\xff'" => Char"'#'"='#' Char"';'"=';' Char"'\"'"='"' Char"'ab'"="ab" Char"'\xff'"="\xFF";
        test "999999999999999999999999999999999999999" =>
            Number"999999999999999999999999999999999999999"=(the integer is too large for 128 bits);
        test "1x\xc3" => Glued"1x" Unknown"\xc3";
        test "\xc3\xa9" => Unknown"é";
        test "1x A" => Glued"1x" Loud"A" | error "1x" | warning "A": "do not shout";
        test "\"" => Quote"\"" | error "\"": "the input ends before this is closed";
        test in text "a b\"c" => Chars"a b" Quote"\"" Name"c";
        test "\u{feff}a" => Name"a";
    "##;
    assert_eq!(failures(tests), [""; 0]);
}

#[test]
fn a_failure_marks_the_first_difference_and_says_why() {
    for (test, failure) in [
        (
            r#""a b" => Name"a" Word"b""#,
            r#"Word"b" @ expected Word"b", found Name"b" @ Name wins: Word matches as much, but comes later in the spec"#,
        ),
        (
            r#""a!" => Name"a""#,
            r#"Name"a" @ expected Name"a", found Word"a!" @ Word wins: it is longer than Name `a`"#,
        ),
        (
            r#""a(" => Word"a""#,
            r#"Word"a" @ expected Word"a", found Call"a" @ Call wins: it is longer than Word `a`; its lookahead `(` counts toward its length"#,
        ),
        (
            r#""if" => Name"if""#,
            r#"Name"if" @ expected Name"if", found If"if" @ Name wins: Word matches as much, but comes later in the spec; the keyword map has this text, so it is If"#,
        ),
        (
            r#""iff" => If"iff""#,
            r#"If"iff" @ expected If"iff", found Name"iff" @ Name wins: Word matches as much, but comes later in the spec; If is spelled otherwise"#,
        ),
        (
            r#""if!" => If"if""#,
            r#"If"if" @ expected If"if", found Word"if!" @ Word wins: it is longer than Name `if`; If is a keyword of the rule Name"#,
        ),
        (
            r#""1." => Float"1.""#,
            r#"Float"1." @ expected Float"1.", found Number"1"=1 @ Float does not match here; back up 1 byte, over `.`; Number wins: no other rule matches"#,
        ),
        (
            r#""a" => Call"a""#,
            r#"Call"a" @ expected Call"a", found Name"a" @ the condition of Call (?= ) fails; Name wins: Word matches as much, but comes later in the spec"#,
        ),
        (
            r#"" *" => Start"*""#,
            r#"Start"*" @ expected Start"*", found Unknown"*" @ Start needs the start of a line or of the input; no rule matches, so one character is an error"#,
        ),
        (
            r#""/" => Chars"/""#,
            r#"Chars"/" @ expected Chars"/", found Slash"/" @ the mode main has no rule Chars; Slash wins: no other rule matches"#,
        ),
        (
            r#"" //" => Slash"/" Slash"/""#,
            r#"Slash"/" @ expected Slash"/", found (Comment"//") @ Comment wins: it is longer than Slash `/`"#,
        ),
        (
            r#"" " => Space" ""#,
            r#"Space" " @ expected Space" ", found (Space" ") @ a test lists a token in parentheses if it is skipped, and only then"#,
        ),
        (
            r#""/" => "#,
            r#"; @ expected no more tokens, found Slash"/" @ Slash wins: no other rule matches"#,
        ),
        (r#""a" => Name"a" Name"b""#, r#"Name"b" @ expected Name"b", found no more tokens @ "#),
        (
            r#""a" => Nane"a""#,
            r#"Nane"a" @ expected Nane"a", found Name"a" @ did you mean `Name`?"#,
        ),
        (
            r#""1" => Number"1"=1.0"#,
            r#"Number"1"=1.0 @ expected Number"1"=1.0, found Number"1"=1 @ only the value differs"#,
        ),
        (
            r#""0.0" => Float"0.0"=-0.0"#,
            r#"Float"0.0"=-0.0 @ expected Float"0.0"=-0.0, found Float"0.0"=0.0 @ only the value differs"#,
        ),
        (
            r#""a" => Name"a"="a""#,
            r#"Name"a"="a" @ expected Name"a"="a", found Name"a" @ the rule has no `value` action"#,
        ),
        (
            r#""A" => Loud"A""#,
            r#"; @ expected no more diagnostics, found warning "A": "do not shout" @ "#,
        ),
        (
            r#""a" => Name"a" | error "a""#,
            r#"| error "a" @ expected error "a", found no more diagnostics @ "#,
        ),
        (
            r#""1x" => Glued"1x" | error "1x": "glue""#,
            r#"| error "1x": "glue" @ expected error "1x": "glue", found error "1x": "glued" @ "#,
        ),
        (
            r#""1x 2x" => Glued"1x" Glued"2x" | error "1x""#,
            r#"; @ expected no more diagnostics, found error "2x": "glued" @ "#,
        ),
        (r#"" ""#, r#"test " "; @ it has no expectation yet @ `tablex test --update` fills it in"#),
        (r#"in txt "a" => "#, "txt @ no mode is named `txt` @ "),
    ] {
        assert_eq!(failures(&format!("test {test};")), [failure]);
    }
}

#[test]
fn a_bad_test_is_an_error_of_the_spec() {
    for (test, message) in [
        ("test a;", "expected a string, found `a`"),
        ("test \"a\" -> A\"a\";", "expected `=>`, found `-`"),
        ("test \"a\" => \"a\";", "expected a token such as `Name\"a\"`, found `\"`"),
        ("test \"a\" => A;", "expected a string, found `;`"),
        ("test \"a\" => (A\"a\";", "expected `)`, found `;`"),
        ("test \"a\" => A\"a\"=0x1;", "expected a value, found `0x1`"),
        ("test \"a\" => A\"a\"='ab';", "single quotes hold one character"),
        ("test \"a\" => A\"a\"=(a;\n", "expected `)` on the same line, found the end of the file"),
        ("test \"a\" => | note \"a\";", "expected `error` or `warning`, found `note`"),
        ("test \"a\" => | error \"a\": bad;", "expected a string, found `bad`"),
        ("test \"a\" => A\"a\"\ntest \"a\";", "expected `;`, found `test`"),
        ("test \"a\" => A\"a\"\nhint \"a\";", "expected `;`, found `hint`"),
        ("test \"a\"\ntoken B = \"b\";", "expected `;`, found `token`"),
        ("token B = \"b\"\ntest \"a\" => A\"a\";", "expected `;`, found `test`"),
        ("group g { test \"a\"; } use g;", "`test` must stand at the top level"),
    ] {
        let problems = review(&[("a.lex", &format!("token A = \"a\";\n{test}"))], "a.lex").problems;
        assert_eq!(Vec::from_iter(problems.iter().map(|it| &*it.message)), [message], "{test}");
    }
}

#[test]
fn test_is_still_a_name() {
    let text = r#"
        let test = "t";
        token test = "<"
            test "a"
            test{2} -> push(test), category(test), inside(in);
        mode test { token in = <test: test> -> pop; }
        parts in { test "a"; }
        test "<tattt" => test"<tatt" in"t";
        test in test "t" => in"t";
    "#;
    let review = review(&[("a.lex", text)], "a.lex");
    assert_eq!(review.problems, []);
    assert_eq!(review.spec.unwrap().tests.len(), 2);
}

#[test]
fn a_rule_is_reached_when_it_makes_a_token() {
    let rules = r#"
        splice Splice = "\\\n";
        skip  Space = " ";
        token Name  = [a-z]+;
        token Name  = [0-9]+;
        token Here  = "<" <tag: [A-Z]> -> push(body, "{tag}");
        token Nest  = "(" -> join(nest);
        keywords Name { "if"; "else"; }
        parts nest { ")" -> pop; }
        mode body { token End = remembered -> pop; token Text = any; }
    "#;
    let unreached = |input: &str| {
        let spec = review(&[("a.lex", &format!("{rules} test {input:?};"))], "a.lex").spec.unwrap();
        Vec::from_iter(testing::unreached(&spec).iter().map(|name| &*name.text)).join(" ")
    };
    assert_eq!(unreached(""), "Splice Space Name Name Here Nest End Text");
    assert_eq!(unreached("if <AA("), "Splice Name Text");
    assert_eq!(unreached("\\\n1<Ab"), "Space Name Nest End");
}
