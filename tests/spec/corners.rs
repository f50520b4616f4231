//! Corners of `docs/spec.md` that its examples leave out, and faults that must not come back.

use tablex::Spec;

use crate::notation::check;

#[test]
fn a_line_starts_after_each_kind_of_line_end_but_not_inside_crlf() {
    check(
        r#"token First = ^ any; token Other = any;"#,
        r#""a\rb\r\nc\nd" => First"a" Other"\r" First"b" Other"\r" Other"\n" First"c" Other"\n" First"d"
           "\u{feff}a\u{feff}" => First"a" Other"\u{feff}""#,
    );
}

#[test]
fn a_splice_neither_starts_a_line_nor_ends_the_start_of_one() {
    check(
        r#"splice Splice = "\\\n"; token First = ^ "a"; token Last = "a" $; token Other = any;"#,
        r#""b\\\nab" => Other"b" Other"a" Other"b"
           "\n\\\nab" => Other"\n" First"a" Other"b"
           "ba\\\n" => Other"b" Last"a""#,
    );
}

#[test]
fn ascii_letters_pair_only_with_ascii_letters() {
    check(
        r#"token Word = i"ks"; token Sign = i"\u{212a}"; token Sigma = i"σ"; token Other = any;"#,
        r#""KSkſ" => Word"KS" Other"k" Other"ſ"
           "Σςσ" => Sigma"Σ" Sigma"ς" Sigma"σ""#,
    );
}

#[test]
fn a_lazy_repeat_shortens_its_own_group_only() {
    check(
        r#"token Inner = ("<" any*? ">") "!"; token Whole = "[" any*? "]" "!"; token Other = any;"#,
        r#""<a>>!" => Other"<" Other"a" Other">" Other">" Other"!"
           "[a]]!" => Whole"[a]]!""#,
    );
}

#[test]
fn the_longest_text_wins_among_splits_of_one_length() {
    check(
        r#"token Head = "a"+ (?= "a"* "ab"); token Other = any;"#,
        r#""aaab" => Head"aa" Other"a" Other"b""#,
    );
}

#[test]
fn an_empty_token_at_the_end_comes_once() {
    check(
        r#"token End = "a"? eof -> switch(other); mode other { token Again = eof -> switch(main); }"#,
        r#""" => End""
           "a" => End"a" Again"""#,
    );
}

#[test]
fn a_margin_that_matches_no_block_replaces_one() {
    let spec = r#"
        skip Margin = [ \t\f]* -> indent(Indent, Dedent), switch(line);
        mode line { token Line = [a-z] "\n"? -> switch(main); }
    "#;
    check(spec, r#""\ta\n        b\n \u{c}c" => Indent"\t" Line"a\n" Line"b\n" Dedent"" Line"c""#);
    let spec = Spec::compile(spec).unwrap();
    let tokens = spec.language().lexer("    a\n      b\n  c\n  d");
    let names: Vec<_> = tokens.map(|token| token.name().to_owned()).collect();
    assert_eq!(names.join(" "), "Indent Line Indent Line Dedent Unknown Line Line Dedent");
}

#[test]
fn kinds_get_their_codes_categories_and_labels() {
    let text = r#"
        token Plus  = "+";
        token Minus = "-";
        token Star  = "*";
        use words -> category(word);
        group words {
            token BigName = [a-z_]+;
            token Number  = [0-9]+ -> category(constant), label("a number");
            skip  Space   = " "+;
            error Tick    = "'" -> message("a tick");
        }
        token Number = "0x" -> code(9);
        keywords BigName -> category(keyword) { "do_it"; }
        codes 36: Minus, _, Star;
    "#;
    let spec = Spec::compile(text).unwrap();
    let describe = |kind: tablex::AnyKind| {
        format!("{} {} {} {kind}", kind.name(), kind.code(), kind.category())
    };
    let kinds: Vec<_> = spec.language().kinds().map(describe).collect();
    let expected = [
        "Plus 0 other `+`",
        "Minus 36 other `-`",
        "Star 38 other `*`",
        "BigName 3 word big name",
        "Number 9 constant a number",
        "Space 5 other space",
        "Tick 6 illegal `'`",
        "DoIt 7 keyword `do_it`",
        "Unknown 8 illegal unknown",
    ];
    assert_eq!(kinds, expected);
}

#[test]
fn a_block_that_ends_inside_a_character_does_not_split_it() {
    let spec =
        Spec::compile(r#"token Half = "x" b[\xc3]; token Other = [^é]; skip Wide = "é";"#).unwrap();
    for shift in 0..3 {
        let text = "-".repeat(shift) + &"xé".repeat(3000);
        assert!(spec.language().lexer(&text).all(|token| token.name() == "Other"));
    }
}

#[test]
fn a_stream_resumes_a_token_that_is_longer_than_a_block() {
    let spec = Spec::compile(r#"token Raw = "<" -> until(">"); token Dot = ".";"#).unwrap();
    let text = format!(".<{}>.", "x".repeat(90_000));
    let mut stream = spec.language().stream();
    let mut ends = Vec::new();
    for chunk in text.as_bytes().chunks(40_000) {
        ends.extend(stream.push(chunk).unwrap().map(|token| token.span().end));
    }
    ends.extend(stream.finish().map(|token| token.span().end));
    assert_eq!(ends, [1, 90_003, 90_004]);
}

/// Empty tokens can outnumber the bytes of a block.
#[test]
fn the_engines_agree_on_dense_indentation_and_nesting() {
    let spec = r#"
        skip Margin = [ \t]* -> indent(In, Out), switch(line);
        mode line {
            token Name = "a";
            token Open = "(" -> push(line);
            token Close = ")" -> pop;
            token Line = "\n" -> switch(main);
        }"#;
    let spec = Spec::compile(spec).unwrap();
    let stairs: String = (2..300).map(|width| " ".repeat(width) + "a\n").collect();
    let nests = format!(" a\n{stairs} {}{}\n  a\n\ta\n   a\n", "(".repeat(300), ")".repeat(301));
    for shift in (0..40_000).step_by(1999) {
        let text = "a".repeat(shift) + "\n" + &nests + " " + &"a".repeat(40_000);
        let mut results = tablex::Engine::available().map(|engine| {
            let mut tokens = tablex::Tokens::new();
            spec.language()
                .with_trivia()
                .with_engine(engine)
                .unwrap()
                .tokenize_into(&text, &mut tokens);
            Vec::from_iter(tokens.iter())
        });
        let expected = results.next().unwrap();
        assert!(results.all(|found| found == expected), "after {shift} bytes");
    }
}

#[test]
fn each_open_part_keeps_its_own_rules() {
    check(
        r#"token Nest = "(" -> join(round); token Other = any;
           parts round  { "(" -> push(round); "[" -> push(square); ")" -> pop; }
           parts square { "]" -> pop; }"#,
        r#""([)]))" => Nest"([)])" Other")"
           "(([(]))]" => Nest"(([(]))" Other"]""#,
    );
}

#[test]
fn an_empty_margin_can_win_by_its_lookahead() {
    check(
        r#"skip Margin = " "* (?= "ab") -> indent(In, Out), switch(line); token Short = "a";
           mode line { token Long = "ab"; }"#,
        r#""aab" => Short"a" Long"ab""#,
    );
}

#[test]
fn a_scan_ends_as_an_earlier_one_only_if_it_is_in_the_same_state() {
    let spec = r#"token Arrow = ("======")+ ">"; token Equals = "=";
        token Far = "a" (?= "a"* "b"); token Other = any;"#;
    let spec = Spec::compile(spec).unwrap();
    let names = |text: String| spec.language().lexer(&text).map(|it| it.name()).collect::<Vec<_>>();
    assert_eq!(names("=".repeat(65) + ">"), [&["Equals"; 5][..], &["Arrow"]].concat());
    let runs = "a".repeat(60) + "b" + &"a".repeat(60);
    assert_eq!(names(runs), [&["Far"; 60][..], &["Other"; 61]].concat());
}
