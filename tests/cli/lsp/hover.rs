//! A name's definition, its shortest example, and whether it is on the fast path.

use super::editor::Editor;

/// The hover, once the compile behind it is done.
fn hover(editor: &mut Editor, name: &str, place: &str) -> String {
    loop {
        let text = editor.result("hover", name, place)["contents"]["value"].take();
        let text = text.as_str().expect(place);
        if !text.contains("still being worked out") {
            return text.into();
        }
        std::thread::sleep(std::time::Duration::from_millis(20));
    }
}

#[test]
fn a_rule_shows_its_comment_and_the_shortest_text_on_which_it_wins() {
    let mut editor = Editor::on("token Zero = \"0\";\n  # Any other.\n  token Number = [0-9]+;");
    assert_eq!(
        hover(&mut editor, "a.lex", "Num‸ber"),
        "```tablex\n# Any other.\ntoken Number = [0-9]+;\n```\n\n\
         Shortest example: `\"1\"`\n\nOn the fast path."
    );
}

#[test]
fn each_sort_of_rule_has_its_verdict() {
    let mut editor = Editor::on(
        r##"splice Splice = "\\\n";
        token Name = [a-z]+;
        keywords Name { "a"; "b"; }
        token Sign = "+"; keywords Sign { Plus = "+"; }
        token Never = "x";
        token Comment = "/*" any*? "*/";
        token Tick = "`" (?= "!");
        token Raw = <fence: "#"+> "(" -> until("){fence}");
        error Bad = "?";
        token Here = <tag: [A-Z]> -> push(body, "{tag}");
        mode body { token End = remembered -> pop; token Line = "."; }
        group unused { token Idle = "-"; }"##,
    );
    let driver = "Leaves the fast path: the driver lexes";
    for (place, expected) in [
        ("‸Splice", format!("example: `\"\\\\\\n\"`\n\n{driver} each splice")),
        ("‸Name", "example: `\"c\"`\n\nOn the fast path.".into()),
        ("‸\"b\"", "example: `\"b\"`\n\nOn the fast path.".into()),
        ("‸Sign", "example: `\"+\"`".into()),
        ("‸Never", "```\n\nIt wins on no text.".into()),
        ("‸Comment", "example: `\"/**/\"`".into()),
        ("‸Tick", "example: ``\"`\"``, where its condition holds".into()),
        ("‸Raw", "opener: `\"#(\"`\n\nLeaves the fast path: the closer of `until` quotes".into()),
        ("‸Bad", format!("{driver} each lexical error")),
        ("‸End", format!("{driver} all of a mode that remembers")),
        ("‸Line", format!("example: `\".\"`\n\n{driver} all of a mode that remembers")),
        ("‸Idle", "No mode has this rule.".into()),
    ] {
        let text = hover(&mut editor, "a.lex", place);
        assert!(text.contains(&expected), "{text}");
    }
}

#[test]
fn the_verdict_is_that_of_check() {
    let spec =
        "token Word = [a-z]+; token Less = \"<\"; token Tag = \"<\" [^>]* \">\"; skip S = [ \\n];";
    let mut editor = Editor::with(&[("a.lex", spec)]);
    editor.open("a.lex");
    let text = hover(&mut editor, "a.lex", "‸Less");
    let (_, reason) = text.split_once("Leaves the fast path: ").expect(&text);
    let (reason, _) = reason.split_once(", as in").unwrap();
    let notes = editor.sandbox.run("check a.lex").out;
    assert!(notes.contains(&format!("{reason}\n      a.lex:1 Less")), "{notes}\n{text}");
}

#[test]
fn a_broken_spec_keeps_what_was_last_known() {
    let mut editor = Editor::on("token A = \"a\"; token A = \"b\";");
    hover(&mut editor, "a.lex", "‸A");
    editor.edit("a.lex", "token New = ;\ntoken A = \"a\"; token A = \"b\";");
    editor.diagnostics("a.lex");
    let text = hover(&mut editor, "a.lex", "‸A = \"b\"");
    assert!(
        text.contains("example: `\"b\"`") && text.contains("before the latest edits"),
        "{text}"
    );
    assert!(hover(&mut editor, "a.lex", "‸New").contains("once the spec has no errors"));
}

#[test]
fn a_fragment_shows_what_each_spec_makes_of_it() {
    let mut editor = Editor::with(&[
        ("a.lex", "let digit = \"1\"; include \"number.lex\";"),
        ("b.lex", "let digit = \"2\"; include \"number.lex\";"),
        ("number.lex", "token Number = digit+;"),
    ]);
    editor.open("number.lex");
    let text = hover(&mut editor, "number.lex", "‸Number");
    assert!(text.contains("`a.lex`**\n\nShortest example: `\"1\"`"), "{text}");
    assert!(text.contains("`b.lex`**\n\nShortest example: `\"2\"`"), "{text}");
    let text = hover(&mut editor, "number.lex", "‸digit");
    assert!(text.starts_with("```tablex\nlet digit = \"1\";\n```\n\nIn `a.lex`.\n\n---"), "{text}");
}

#[test]
fn a_doc_comment_shows_for_a_rule_a_keyword_and_a_declared_kind() {
    let mut editor = Editor::on(
        "## A word.\ntoken Name = [a-z]+;\nkeywords Name {\n    ## A choice.\n    \"if\";\n}\n\
         ## A tree.\nkinds Root,\n    ## A pair.\n    Entry;\ncodes 1: Name, If, Root, Entry;",
    );
    for (place, doc) in [
        (": ‸Name", "A word."),
        (" ‸If,", "A choice."),
        (", ‸Root", "A tree."),
        (", ‸Entry", "A pair."),
    ] {
        let hover = editor.result("hover", "a.lex", place);
        assert!(hover["contents"]["value"].as_str().unwrap().contains(doc), "{hover}");
    }
    let outline = editor.result("documentSymbol", "a.lex", "‸");
    assert_eq!([&outline[2]["name"], &outline[3]["name"]], ["Root", "Entry"]);
}
