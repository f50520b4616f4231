//! `check`, `graph` and `explain`.

use std::process::Command;

use crate::sandbox::{Run, Sandbox};

/// The Dragon Book's running example, whose minimal DFA has four states.
const ABB: &str = r#"token Abb = ("a" | "b")* "abb";"#;

fn with_spec(spec: &str, arguments: &str) -> Run {
    Sandbox::new().write("a.lex", spec).run(arguments)
}

fn words(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn check_reports_every_spec_and_the_sizes_of_the_good_ones() {
    let run = Sandbox::new()
        .write("bad.lex", "token A = one;\ntoken B = two;")
        .write("good.lex", format!("{ABB} let spare = \"s\";"))
        .run("check bad.lex good.lex");
    assert_eq!(run.status, 2);
    for problem in ["bad.lex:1:11", "bad.lex:2:11", "warning[unused-pattern]"] {
        assert!(run.err.contains(problem), "{run:?}");
    }
    assert!(words(&run.out).contains("minimal DFA 4 states byte classes 3"), "{run:?}");
    assert_eq!(with_spec(ABB, "check a.lex").status, 0);
}

#[test]
fn graph_draws_each_stage() {
    let arrows = |stage| {
        let out = with_spec(ABB, &format!("graph --spec a.lex --stage {stage}")).out;
        assert_eq!(out.matches("peripheries=2").count(), 1, "{out}");
        (out.matches(r#"[label="\""#).count(), out.contains('ε'))
    };
    assert_eq!(arrows("nfa"), (5, true));
    assert_eq!(arrows("dfa"), (10, false));
    assert_eq!(arrows("min"), (8, false));
}

#[test]
fn graph_numbers_the_nfa_as_the_book_does() {
    let out = with_spec(ABB, "graph --spec a.lex --stage nfa").out;
    let arrows = out.lines().filter_map(|line| line.trim().split([';', '[']).next());
    let arrows: Vec<_> =
        arrows.filter(|it| it.contains("->")).map(|it| it.replace(' ', "")).collect();
    let book = "start0->0 0->1 0->7 1->2 1->4 2->3 3->6 4->5 5->6 6->1 6->7 7->8 8->9 9->10";
    assert_eq!(arrows.join(" "), book);
}

#[test]
fn graph_labels_read_like_a_spec() {
    for class in
        [r#""+""#, "[0-9a-f]", r#"[^"\\]"#, "any", r"b[\x80-\xff]", "b[^*]", "[α-ω]", r#""→""#]
    {
        let out = with_spec(&format!("token A = {class};"), "graph --spec a.lex").out;
        let label = class.replace('\\', r"\\").replace('"', "\\\"");
        assert!(out.contains(&format!("[label=\"{label}\"]")), "{class}: {out}");
        assert_eq!(out.matches("->").count(), 2, "{out}");
    }
    let out = with_spec(r#"token A = "é";"#, "graph --spec a.lex --bytes").out;
    assert!(out.contains(r"b[\\xc3]") && out.contains(r"b[\\xa9]"), "{out}");
}

#[test]
fn spec_text_stays_text_in_a_label() {
    let spec = r#"token A = "\"" "\\" "\n" "\u{1b}" [&;<>`|];"#;
    let dot = with_spec(spec, "graph --spec a.lex").out;
    for label in [r#"\"\\\"\""#, r#"\"\\\\\""#, r#"\"\\n\""#, r#"\"\\x1b\""#, "[&amp;;<>`|]"] {
        assert!(dot.contains(&format!("[label=\"{label}\"];")), "{label}: {dot}");
    }
    let mermaid = with_spec(spec, "graph --spec a.lex --format mermaid").out;
    let labels: Vec<_> = mermaid.lines().filter_map(|line| line.split_once("|\"")).collect();
    assert_eq!(labels.len(), 5);
    for (_, rest) in labels {
        let (label, _) = rest.rsplit_once("\"|").unwrap();
        assert!(label.chars().all(|c| c.is_alphanumeric() || "#;".contains(c)), "{label}");
    }
}

#[test]
fn graph_takes_chosen_rules_of_a_bundled_language() {
    let sandbox = Sandbox::new();
    let out = sandbox.run("graph --lang imp --rule Idn --rule Int8").out;
    assert!(out.contains("Idn") && out.contains("Int8") && !out.contains("Int16"), "{out}");
    sandbox.run("graph --lang imp --rule Idm").assert_refused("did you mean `Idn`");
    sandbox.run("graph --lang imp --rule While").assert_refused("its rule is `Idn`");
    sandbox.run("graph").assert_refused("--lang NAME");
    sandbox.run("graph --spec calc.lex -o calc.lex").assert_refused("is an input");
}

#[test]
fn a_picture_that_mermaid_would_refuse_gets_a_warning() {
    let graph = |pattern: &str| {
        with_spec(&format!("token A = {pattern};"), "graph --spec a.lex --format mermaid")
    };
    // One more edge leads in to the start.
    let (within, over) = (graph(r#""a"{499}"#), graph(r#""a"{500}"#));
    assert_eq!((within.out.matches("-->").count(), &*within.err), (500, ""));
    assert_eq!((over.out.matches("-->").count(), over.status), (501, 0));
    assert!(over.err.starts_with("warning: the picture has 501 edges"), "{}", over.err);

    let wordy = graph(r##"[!#%')+/;=?\\^`|~acegikmoqsuwy]{499}"##);
    assert!(wordy.err.contains("characters, and Mermaid by default refuses more than 50000"));
}

#[test]
fn svg_comes_from_graphviz() {
    let sandbox = Sandbox::new();
    let mut command = sandbox.command("graph --spec calc.lex --format svg");
    if Command::new("dot").arg("-V").output().is_ok() {
        assert!(Run::of(&mut command, "").out.contains("<svg"));
    }
    Run::of(command.env("PATH", ""), "").assert_refused("SVG needs Graphviz");
}

#[test]
fn explain_tells_why_each_token_won() {
    let spec = r#"token Number = [0-9]+ ("." [0-9]+)?; token Dot = "."; token Do = "do";
        token Call = [a-z]+ (?= "("); token Name = [a-z]+; keywords Name { "if"; }"#;
    for (text, status, facts) in [
        ("12.x", 0, &["Number `12` at 0..2", "`.` state", "`x` no way on", "back up 1 byte"][..]),
        ("do", 0, &["Call (?= ) fails", "Do wins: Name matches as much, but comes later"]),
        ("dot", 0, &["Name wins: it is longer than Do `do`"]),
        ("if", 0, &["the keyword map has this text, so it is If"]),
        ("do(", 1, &["Call wins", "lookahead `(` counts", "error: unexpected character `(`"]),
    ] {
        let run = with_spec(spec, &format!("explain --spec a.lex {text}"));
        assert_eq!(run.status, status);
        facts
            .iter()
            .for_each(|fact| assert!(words(&run.out).contains(fact), "{fact}: {}", run.out));
    }
}

#[test]
fn explain_tells_of_the_token_before_and_of_arguments() {
    let spec = r#"token Name = [a-z]; token Slash = "/"; token Regex = "/a/" -> unless_after(Name);
        token Text = "<" -> until(">"), escape("^"); token Open = "(" -> push(inner(")"));
        mode inner(end) { token Close = end -> pop; }"#;
    for (text, fact) in [
        ("b/a/", "Regex would match `/a/`, but not after what stands before it Slash wins"),
        ("<^>>", "the first closer that no `^` hides"),
        ("b()", r#"the mode is now inner(")"), inside main"#),
    ] {
        let run = with_spec(spec, &format!("explain --spec a.lex {text}"));
        assert!(words(&run.out).contains(fact), "{fact}: {}", run.out);
    }
}

#[test]
fn explain_tells_of_whole_characters() {
    let spec = r##"skip Note = "#" b[^\n]*; token Name = [a-zä₤]+; token Arrow = "a→→";"##;
    for (text, fact) in [
        ("#é", "`#é` state"),
        ("café", "`é` no way on Name wins"),
        ("a€", "`€` no way on Name wins"),
        ("a→↓", "`↓` no way on back up 3 bytes, over `→`"),
    ] {
        let out = with_spec(spec, &format!("explain --spec a.lex {text}")).out;
        assert!(words(&out).contains(fact) && !out.contains(r"\x"), "{fact}: {out}");
    }
}

#[test]
fn explain_follows_mode_changes_and_tells_namesakes_apart() {
    let spec = r#"token Word = "a";
        token Word = "a" "b"+;
        token Open = "%" <tag: [A-Z]> -> push(body, "{tag}");
        token Data = <size: [0-9]> ":" -> take(size);
        otherwise -> switch(other);
        mode other { token Dot = "."; otherwise -> switch(main); }
        mode body { token Close = remembered -> pop; }"#;
    for (text, fact) in [
        ("ab", "Word (line 2) wins: it is longer than Word (line 1) `a`"),
        (".", "no rule matches, so `otherwise` changes the mode in other"),
        ("?", "that goes round in a circle"),
        ("%EE", "in body, a rule with the remembered `E` matches"),
        ("1:x", "as many bytes as `size` says"),
    ] {
        let run = with_spec(spec, &format!("explain --spec a.lex {text}"));
        assert!(words(&run.out).contains(fact), "{fact}: {}", run.out);
    }
}

#[test]
fn explain_covers_margins_splices_and_joined_tokens() {
    for (language, text, fact) in [
        ("python", "if a:\n b\nc", "it closes a block of indentation"),
        ("c", "\\\nin\\\nt", "so it is Int"),
        ("rust", "/* /* */ */", "the token goes on through the parts"),
        ("c", "\u{1b}[2J", r"`\u{1b}`"),
    ] {
        let sandbox = Sandbox::new();
        let run = Run::of(sandbox.command("explain --lang").args([language, text]), "");
        assert!(run.out.contains(fact), "{}", run.out);
    }
}
