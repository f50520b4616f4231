//! What `check` and `profile` say about the fast path. Each count is that of a text built to have it.

use crate::sandbox::{Run, Sandbox};

/// Three lines, so the rules under test begin on line 4.
const PLAIN: &str = "skip Space = [ \\n]+;\ntoken Name = [a-z]+;\ntoken Dot = \".\";\n";
const FILLER: &str = " some plain words that keep the tokens apart and the engine going\n";

fn run(rules: &str, text: &str, arguments: &str) -> Run {
    Sandbox::new().write("a.lex", format!("{PLAIN}{rules}")).write("in.txt", text).run(arguments)
}

/// The notes of `check`, from their heading on.
fn notes(rules: &str) -> String {
    let run = run(rules, "", "check a.lex");
    assert_eq!((run.status, &*run.err), (0, ""), "{run:?}");
    let lines = run.out.lines().skip_while(|line| !line.contains("the fast path"));
    lines.collect::<Vec<_>>().join("\n")
}

/// The rules that `profile` charges on five uses of a text, each with its count, reason and place.
fn costs(rules: &str, piece: &str) -> Vec<String> {
    let text = format!("{FILLER}{piece}").repeat(5) + FILLER;
    let run = run(rules, &text, "profile --spec a.lex in.txt");
    assert!(run.status < 2, "{run:?}");
    let entry = |text: &str| {
        let lines = text.lines().take(3).map(str::trim);
        lines.collect::<Vec<_>>().join("; ")
    };
    run.out.split("%  ").skip(1).map(entry).collect()
}

/// Asserts that both commands name this rule alone, for this reason.
#[track_caller]
fn assert_detour(rules: &str, piece: &str, rule: &str, reason: &str) {
    let notes = notes(rules);
    let lines: Vec<_> = notes.lines().map(str::trim).collect();
    assert_eq!(lines[0], "1 rule leaves the fast path", "{notes}");
    assert!(lines[1].contains(reason) && lines[2].starts_with(rule), "{notes}");
    let costs = costs(rules, piece);
    let expected = format!("{rule}, 5 times; {}; first at in.txt:2:", lines[1]);
    assert!(costs.len() == 1 && costs[0].starts_with(&expected), "{costs:#?}");
}

#[track_caller]
fn assert_fast(rules: &str, piece: &str) {
    assert!(notes(rules).starts_with("  no rule leaves the fast path\n"), "{}", notes(rules));
    assert_eq!(costs(rules, piece), [""; 0]);
}

#[test]
fn what_the_manual_calls_fast_is_fast() {
    assert_fast(r#"keywords Name { "plain"; }"#, "plain");
    assert_fast(r#"token Text = "[[" -> until("]]");"#, "[[ é ] ]]");
    assert_fast(r#"token Text = "/*" any*? "*/";"#, "/* é * */");
    assert_fast(r#"token Call = [a-z]+ (?= "("); token Open = "(";"#, "f(");
    assert!(notes(r#"token At = "@" (?= "?");"#).starts_with("  no rule"), "`?` is the error");
    assert_eq!(costs(r#"token Close = "*/";"#, "* *a **/"), [""; 0]);
    assert_fast(r#"error Bad = "?";"#, "? ! é € 🦀");
    assert_fast(r#"token In = "<" -> push(m); mode m { token Out = ">" -> pop; }"#, "<>");
    assert_fast(r#"token Tag = "<" [a-z]+ ">"; token Less = "<";"#, "< a <b>");
    assert_fast(r#"token Text = "'" -> until("'"), escape("\\");"#, r"'a\'\é'");
    let regex = r#"token Slash = "/"; token Regex = "/" [a-z]+ "/" -> unless_after(Name);
        token Member = [A-Z]+ -> after(Dot); keywords Name { "if"; }"#;
    assert_fast(regex, "a /b/ c . /d/ if /e/ . F");
}

#[test]
fn a_margin_is_fast_if_after_takes_its_tokens_for_the_line_end() {
    let notes = |before: &str| {
        notes(&format!(
            r#"token Open = "!" -> switch(start);
            mode start {{ skip Margin = " "* -> indent(In, Out), switch(line); }}
            mode line {{ token End = "\n" -> switch(start); token A = "a" -> after({before}); }}"#
        ))
    };
    assert!(notes("A").starts_with("  no rule leaves"), "{}", notes("A"));
    assert!(notes("Open, End, In, Out").starts_with("  no rule leaves"));
    assert!(notes("End").contains("the tokens of a margin from the one before it\n      a.lex:5"));
}

#[test]
fn reasons_that_a_rule_declares() {
    let raw = r##"token Raw = <fence: "#"+> "[" -> until("]{fence}");"##;
    assert_detour(raw, "##[ a ]# ]##", "a.lex:4 Raw", "quotes the opener");
    let here = r#"token Here = "<<\n" -> until_line("END");"#;
    assert_detour(here, "<<\na\nEND\n", "a.lex:4 Here", "`until_line`");
    let counted = r#"token Bytes = <size: [0-9]+> ":" -> take(size);"#;
    assert_detour(counted, "3:?!?", "a.lex:4 Bytes", "`take`");
    let escaped = r#"token Text = "'" -> until("'"), escape("^^");"#;
    assert_detour(escaped, "'a^^''", "a.lex:4 Text", "the escape");
    let flagged =
        r#"token Text = "(" -> join(p), trailer(q); parts p { ")" -> pop; } parts q { "!"; }"#;
    assert_detour(flagged, "(a)!", "a.lex:4 Text", "after its closer");
    let splice = r#"splice Splice = "\\\n";"#;
    assert_detour(splice, "na\\\nme", "a.lex:4 Splice", "splice");
}

#[test]
fn the_opener_answers_for_a_mode_with_a_text() {
    let mode = "mode quoted { token Close = remembered -> pop; token Word = [a-z ]; }";
    let remembers = format!(r#"token Open = "%" <mark: [!|]> -> push(quoted, "{{mark}}"); {mode}"#);
    assert_detour(&remembers, "%|a b c|", "a.lex:4 Open", "remembers a text");
    let queues = format!(
        r#"token Open = "%" <mark: [!|]> -> queue(quoted, "{{mark}}");
        token Go = ";" -> dequeue; {mode}"#
    );
    assert_detour(&queues, "%| x y;a b|", "a.lex:4 Open", "`queue`");
}

#[test]
fn reasons_that_only_the_table_shows() {
    let call = r#"token Call = "@" (?= " "* "("); token At = "@"; token Open = "(";"#;
    assert_detour(call, "@ (", "a.lex:4 Call", "one byte does not settle");
    let upto = r#"token Body = "[" upto("]]"); token Close = "]]";"#;
    assert_detour(upto, "[ a ]]", "a.lex:4 Body", "one byte does not settle");
    let tag = "token Less = \"<\";\ntoken Tag = \"<\" [^>\\n]* \">\";";
    assert_detour(tag, "< a b c\n", "a.lex:4 Less", "a long `Tag` has failed");
    let digits = "token One = \"1\";\ntoken Pair = \"1\" [\\x00-\\x7f] \"!\";";
    assert_detour(digits, "1 a", "a.lex:4 One", "a longer `Pair` has failed");
}

#[test]
fn lookaheads_that_compete() {
    let rules = "token Near = \"@\" (?= [a-z]+);\ntoken Far = \"@\" (?= [a-z]+ \".\"?);";
    let notes = notes(rules);
    assert!(notes.contains("nest too deeply for the table\n      a.lex:4 Near"), "{notes}");
    let costs = costs(rules, "@a ");
    assert!(costs[0].starts_with("a.lex:4 Near, 5 times; lookaheads compete"), "{costs:#?}");
}

#[test]
fn a_join_is_fast_to_the_depth_that_the_note_gives() {
    let rules = r#"skip Note = "(" -> join(p); parts p { "(" -> push(p); ")" -> pop; }"#;
    assert_detour(rules, "(a(b(c(d))))", "a.lex:4 Note", "more than 3 deep");
    assert_eq!(costs(rules, "(a(b(c)))"), [""; 0]);
}

#[test]
fn rows_that_do_not_fit_the_table() {
    let long = format!("={}", "0".repeat(6000));
    assert_detour(r#"token Long = "=" "0"{6000};"#, &long, "a.lex:4 Long", "size limit");
    let letters = r#"token Word = "$" \p{L}+; token Long = "=" "0"{1500};"#;
    assert_detour(letters, "$aé", "a.lex:4 Word", "letters beyond ASCII");
}

#[test]
fn a_pop_with_several_callers() {
    let rules = r#"token Open = "(" -> push(round);
        mode round { token Square = "[" -> push(square); token Close = ")" -> pop; }
        mode square { token Open = "(" -> push(round); token End = "]" -> pop; }"#;
    let notes = notes(rules);
    assert!(notes.starts_with("  1 rule leaves"), "{notes}");
    assert!(notes.contains("the table has to guess\n      a.lex:5 Close\n"), "{notes}");
}

#[test]
fn keywords_and_lists_of_changes_count_among_the_callers() {
    let guessed = |rules: &str| {
        let notes = notes(rules);
        let rules = notes.lines().skip_while(|line| !line.contains("has to guess")).skip(1);
        Vec::from_iter(rules.filter_map(|line| line.strip_prefix("      a.lex:"))).join(", ")
    };
    let by_keyword = r#"keywords Name { "begin" -> push(inner); }
        mode inner { use main; token Close = ")" -> pop; }"#;
    assert_eq!(guessed(by_keyword), "5 Close");
    let closed_by_keyword = r#"token Open = "(" -> push(inner);
        mode inner { use main; keywords Name { "end" -> pop; } }"#;
    assert_eq!(guessed(closed_by_keyword), "5 end");
    let lists = r#"token Open = "(" -> push(outer);
        mode outer { use main; token In = "[" -> push(inner); }
        mode inner { token One = "]" -> pop; token Two = "}" -> pop, pop;
            token Known = ")" -> pop, pop, switch(main); }"#;
    assert_eq!(guessed(lists), "6 Two");
}

#[test]
fn check_tells_what_is_stored_and_what_is_in_use() {
    let out = run(r#"keywords Name { "if"; "else"; "while"; }"#, "", "check a.lex").out;
    let [dense, restart, stored, in_use] = ["dense table", "restart table", "stored", "in use"]
        .map(|row| {
            let size =
                out.lines().find_map(|line| line.trim().strip_prefix(row)?.strip_suffix("bytes"));
            size.expect(row).trim().parse::<usize>().unwrap()
        });
    assert!(dense < stored && stored < dense + restart && in_use == stored + restart, "{out}");
}

#[test]
fn check_names_a_rule_that_needs_most_of_the_states() {
    let dates = r#"token Time = /\d{2}:\d{2}/;
        token Moment = /\d{4}-\d{2}-\d{2}T\d{2}:\d{2}/;
        token Date = /\d{4}-\d{2}-\d{2}/;"#;
    let check = |rules: &str| run(rules, "", "check a.lex").out;
    let out = check(dates);
    assert!(out.contains("a.lex:5 Moment alone needs ") && out.contains("`[0-9]`"), "{out}");
    assert!(!check(&dates.replace(r"\d", "[0-9]")).contains("alone"));

    // A start, the sign and the digits; and one state for each of the three other rules.
    let long = check(r#"token Long = "=" "0"{300};"#);
    assert!(
        long.contains("a.lex:4 Long alone needs 302 of the DFA's 305 states\n  back"),
        "{long}"
    );
    // `Rest` is alive in every state, but needs few.
    let many = String::from_iter((100..400).map(|it| format!("token T{it} = \"{it}\";")));
    assert!(!check(&(many + "token Rest = [0-9]+;")).contains("alone"));
}

#[test]
fn profile_finds_what_depends_on_the_text() {
    let numbers = "token Whole = [0-9]+;\ntoken Real = [0-9]+ \".\" [0-9]+;";
    assert_fast(numbers, "1.5 2");
    let guess = "a second guess, after a longer `Real` has failed";
    let expected = format!("a.lex:4 Whole, 5 times; {guess}; first at in.txt:2:3: `12`");
    assert_eq!(costs(numbers, "a 12..a"), [expected]);
    let fault = "no rule, 5 times; the driver lexes each lexical error; first at in.txt:2:3: `?`";
    assert_eq!(costs(r#"token Ask = "? !";"#, "a ? b"), [fault]);
    let long = costs(r#"token Text = "'" [^']* "'";"#, &format!("'{}'", "x".repeat(40_000)));
    assert!(long[0].starts_with("a.lex:4 Text, 5 times; the token is longer"), "{long:#?}");
}

#[test]
fn the_advice_for_a_quoted_closer_works() {
    let rules = r##"token Raw = "[" -> until("]");
        token Raw = <fence: "#"*> "[" -> until("]{fence}");"##;
    assert_eq!(costs(rules, "[ a ]"), [""; 0]);
    assert!(costs(rules, "#[ a ]#")[0].starts_with("a.lex:5 Raw, 5 times"));
}

#[test]
fn the_example_of_the_manual() {
    let page = include_str!("../../docs/fast-specs.md").replace("\r\n", "\n");
    let block = |name| page.split_once(name).unwrap().1.split_once("```").unwrap().0;
    let run = Sandbox::new().write("a.lex", block("```lex\n")).run("check a.lex");
    assert!(run.out.contains(block("```text\n")), "{run:?}");
}

#[test]
fn a_rule_is_placed_in_the_file_that_has_it() {
    let run = Sandbox::new()
        .write("a.lex", "include \"more/b.lex\";")
        .write("more/b.lex", "\n\ntoken Here = \"<\" -> until_line(\"END\");")
        .run("check a.lex");
    assert!(run.out.contains("b.lex:3 Here\n"), "{run:?}");
}

#[test]
fn profile_takes_its_inputs_as_lex_does() {
    let wide: Vec<u8> = "\u{feff}[1, 2]".encode_utf16().flat_map(u16::to_le_bytes).collect();
    let sandbox = Sandbox::new();
    sandbox.write("in/a.json", "[true]").write("in/b.json", wide).write("in/c.txt", "\n ?");
    let run = sandbox.run("profile --lang json in");
    assert_eq!(run.status, 0, "{run:?}");
    let parts = ["json: 2 files, ", " 8 tokens\n", "MB/s, ", "  driver ", "under 200 kB"];
    assert!(parts.iter().all(|part| run.out.contains(part)), "{run:?}");

    let run = sandbox.run("profile --lang json --ext txt in");
    assert_eq!((run.status, run.out.lines().next()), (1, Some("json: 1 file, 3 bytes, 1 token")));
    assert!(run.err.contains("c.txt:2:2: ") && run.err.contains("1 lexical error"), "{run:?}");

    let run = sandbox.run("profile --lang json missing.json in/a.json");
    assert!(run.status == 2 && run.err.contains("missing.json: "), "{run:?}");
    assert!(run.out.starts_with("json: 1 file, 6 bytes, 3 tokens\n"), "{run:?}");
    sandbox.run("profile in").assert_refused("--lang NAME or --spec FILE");
    sandbox.run("profile --lang json").assert_refused("no text");
}
