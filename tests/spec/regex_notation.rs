//! Classes, escapes and `/regex/` against the `regex` crate, on generated patterns.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use regex::bytes::Regex;
use tablex::Spec;

#[rustfmt::skip]
const ESCAPES: &[&str] = &[
    r"\x41", r"\x{41}", r"\u0041", r"\u{e9}", r"\U000000e9", r"\U{1F600}", r"\d", r"\D", r"\s",
    r"\pN", r"\p{Greek}", r"\P{sc=Greek}", r"\n", r"\r", r"\t", r"\a", r"\f", r"\v", r"\\", r"\.",
    r"\/", r"\[", r"\]", r"\-", r"\#", r"\ ", r#"\""#, r"\q", r"\1", r"\ud800", r"\xe9",
];
#[rustfmt::skip]
const MEMBERS: &[&str] = &[
    "a", "A", "é", "a-z", "Z-[", "!-/", "z-a", "/", "#", " ", "\"", ";", "^", "-", ".", "&&", "--",
    "~~", "[:alpha:]", "[:^digit:]", "[^a]", "[]a]",
];
#[rustfmt::skip]
const CHARACTERS: &[&str] = &[
    "a", "A", "b", "Z", "é", "É", "α", "😀", "1", " ", "\n", "\r", "\t", "[", "]", "/", "\\", "#",
    "\"", ";", "-", "^", ".", "\x07", "\x0b", "\x0c",
];

fn class() -> impl Strategy<Value = String> {
    let members = prop::collection::vec(prop_oneof![select(MEMBERS), select(ESCAPES)], 1..4);
    (select(&["[", "[^", "[]", "[^]"]), members)
        .prop_map(|(opener, members)| format!("{opener}{}]", members.concat()))
        // A `^` as the only member would make the closing bracket one.
        .prop_filter("unclosed", |class| class != "[^]")
}

/// What may also stand outside slashes.
fn class_or_escape() -> impl Strategy<Value = String> {
    prop_oneof![class(), select(ESCAPES).prop_map(String::from)]
}

/// No lazy repeats or anchors, which differ on purpose.
fn expression() -> impl Strategy<Value = String> {
    #[rustfmt::skip]
    let others = select(&[
        "a", "b", "é", ".", " ", "]", "\"", ";", "-", "(?i)a", "(?i)[^k]", "(?-i)", "(?x: a # [ or (\n)", "(?x:# ]\n)",
        "(?x:[a # ]\n b])", "(?x: a\n b )", "(?x)# \"[^\n",
    ]);
    let leaves = prop_oneof![class_or_escape(), others.prop_map(String::from)];
    leaves.prop_recursive(3, 8, 2, |inner| {
        let opener = select(&["(", "(?:", "(?i:", "(?s:", "(?R:", "(?-u:", "(?<name>", "(?is-u:"]);
        let repeat = select(&["*", "+", "?", "{2}", "{1,}", "{0,2}", "{2,1}"]);
        prop_oneof![
            (inner.clone(), inner.clone()).prop_map(|(first, second)| first + &second),
            (inner.clone(), inner.clone()).prop_map(|(one, other)| format!("{one}|{other}")),
            (opener, inner.clone()).prop_map(|(opener, body)| format!("{opener}{body})")),
            (inner, repeat).prop_map(|(body, repeat)| format!("(?:{body}){repeat}")),
        ]
    })
}

/// Both refuse the pattern, or both match the same of all texts with up to two characters.
fn agree(theirs: &str, ours: &str) -> Result<(), TestCaseError> {
    // The `<` keeps the rule from matching the empty string.
    let spec = Spec::compile(&format!("token Whole = \"<\" {ours}\n eof;"));
    if let Err(error) = Regex::new(theirs) {
        prop_assert!(spec.is_err(), "{ours} is taken, despite {error}");
        return Ok(());
    }
    let spec = spec.map_err(|error| TestCaseError::fail(error.to_string()))?;
    let regex = Regex::new(&format!(r"\A<(?:{theirs})\z")).unwrap();
    let at_most_one = || CHARACTERS.iter().chain(&[""]);
    for text in at_most_one().flat_map(|first| at_most_one().map(move |it| format!("<{first}{it}")))
    {
        let token = spec.language().lexer(text.as_bytes()).next().unwrap();
        prop_assert_eq!(token.name() == "Whole", regex.is_match(text.as_bytes()), "{:?}", text);
    }
    Ok(())
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 400,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn classes_and_escapes_outside_slashes(pattern in class_or_escape()) {
        agree(&pattern, &pattern)?;
    }

    #[test]
    fn expressions_in_slashes(pattern in expression()) {
        agree(&pattern, &format!("/{pattern}/"))?;
    }
}

#[test]
fn what_differs_on_purpose() {
    use crate::notation::check;
    check(r"token Line = /.+$/; token End = any;", r#""a\r\n" => Line"a\r" End"\n""#);
    check(r"token Line = /(?R).+$/; skip End = any;", r#""a\r\nb\rc" => Line"a" Line"b" Line"c""#);
    check(r"token Longest = /a|ab/;", r#""ab" => Longest"ab""#);
    check(r"token First = /\Aa/; token Later = /a/;", r#""aa" => First"a" Later"a""#);
    let named = Spec::compile(r#"error A = /(?<name>a)/ -> message("{name}");"#);
    assert!(named.unwrap_err().to_string().contains("no part named `name`"));
}
