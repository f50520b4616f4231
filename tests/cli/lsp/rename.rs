//! A rename keeps what every spec means, or is refused.

use serde_json::{Value, json};

use super::editor::Editor;

fn rename(editor: &mut Editor, name: &str, place: &str, new: &str) -> Value {
    editor.ask("rename", name, place, json!({"newName": new}))
}

/// The text after a rename at `‸`.
fn renamed(text: &str, new: &str) -> String {
    let mut editor = Editor::on(&text.replace('‸', ""));
    let response = rename(&mut editor, "a.lex", text, new);
    editor.apply(response.get("result").unwrap_or_else(|| panic!("{response}")));
    editor.text("a.lex")
}

#[test]
fn a_kind_is_renamed_in_keywords_codes_and_tests() {
    let text = |name: &str| {
        format!(
            "token {name} = [a-z]+; # Word\r\nkeywords {name} {{ \"word\"; }} codes 1: {name};\r\n\
             let Name = \"Name\"; test \"a\" => {name}\"a\";"
        )
    };
    assert_eq!(renamed(&text("Name").replacen("Name", "Na‸me", 1), "Id"), text("Id"));
}

#[test]
fn a_name_is_renamed_in_every_action_that_takes_it() {
    let parts = r#"token A = "a" -> join(@); token B = "b" -> until("b"), trailer(@), inside(@);
        parts @ { "c" -> push(@); } parts other { use @; }"#;
    let mode = r#"token A = "a" -> queue(@, "a"); keywords A -> push(@) { "a" -> switch(@); }
        extern mode @ { otherwise -> switch(@); } use @ -> push(@); test in @ "a";"#;
    let kind = r#"codes 1: @; skip Margin = " "* -> indent(In, @), after(@); test "" => (@"");"#;
    let pattern = r#"let a = @ | <b: (@)*> - @ & @ (?= @); let @ = "a"; splice S = upto(@);"#;
    let category = r#"token A = "a" -> category(@); use g -> category(@); token B = "b" -> unless_after(A, @);"#;
    for text in [parts, mode, kind, pattern, category] {
        let before = text.replacen('@', "‸old", 1).replace('@', "old");
        assert_eq!(renamed(&before, "new"), text.replace('@', "new"));
    }
}

#[test]
fn a_parameter_is_renamed_in_its_body_and_a_pattern_around_it() {
    let text = |parameter: &str, pattern: &str| {
        format!(
            "mode m({parameter}) {{ use g({parameter}, {parameter}) -> push(m(f({parameter}))); }}
             let f(p) = p; let {pattern} = \"p\"; token A = f({pattern}) -> push(m({pattern}));"
        )
    };
    let before = text("p", "p");
    assert_eq!(renamed(&before.replacen("g(p", "g(‸p", 1), "q"), text("q", "p"));
    assert_eq!(renamed(&before.replacen("let p", "let ‸p", 1), "q"), text("p", "q"));
}

#[test]
fn a_keyword_in_a_list_cannot_get_a_name() {
    let text = r#"token N = [a-z]+; keywords N -> prefix(Kw) { "if" "do"; } codes 1: Kw‸If;"#;
    let response = rename(&mut Editor::on(&text.replace('‸', "")), "a.lex", text, "When");
    assert!(response["error"]["message"].as_str().unwrap().contains("in a list"), "{response}");
}

#[test]
fn a_keyword_with_no_name_gets_one() {
    assert_eq!(
        renamed("token N = [a-z]+; keywords N { i\"if\"; } codes 1: I‸f;", "When"),
        "token N = [a-z]+; keywords N { When = i\"if\"; } codes 1: When;"
    );
}

#[test]
fn a_named_part_is_renamed_in_its_rule_or_else_wherever_its_let_may_be() {
    assert_eq!(
        renamed(
            r#"token A = < n‸: "1"> -> take(n), warning("{n}{{n}}"); token B = <n: "b">;"#,
            "size"
        ),
        r#"token A = < size: "1"> -> take(size), warning("{size}{{n}}"); token B = <n: "b">;"#
    );
    assert_eq!(
        renamed(r#"let a = <n: "a">; token A = a -> until("{n‸}");"#, "tag"),
        r#"let a = <tag: "a">; token A = a -> until("{tag}");"#
    );
}

#[test]
fn a_shared_fragment_carries_a_rename_to_the_other_specs() {
    let mut editor = Editor::with(&[
        ("a.lex", "let digit = [0-9]; include \"number.lex\";"),
        ("number.lex", "token Number = digit+;"),
        ("unrelated.lex", "let digit = [0-1]; token Bit = digit;"),
    ]);
    editor.open("a.lex");
    editor.diagnostics("a.lex");
    // The editor tells nothing of this file.
    editor.sandbox.write("far/b.lex", "let digit = [0-7]; include \"../number.lex\";");
    let response = rename(&mut editor, "a.lex", "di‸git", "figure");
    assert_eq!(editor.apply(&response["result"]), ["a.lex", "far/b.lex", "number.lex"]);
    assert_eq!(editor.text("far/b.lex"), "let figure = [0-7]; include \"../number.lex\";");
    assert_eq!(editor.text("number.lex"), "token Number = figure+;");
}

#[test]
fn a_rename_that_would_change_the_meaning_is_refused() {
    let mut editor = Editor::on(
        "let x = \"x\"; let y = \"y\"; token A = bof x\"a\" <value: y> -> push(m);
         token B = \"b\"; mode m { token C = \"c\" -> switch(main); } mode n { } mode main { }",
    );
    for (place, new, cause) in [
        ("let ‸x", "y", "a.lex already has a pattern `y`"),
        ("let ‸x", "bof", "a.lex already has a pattern `bof`"),
        ("let ‸x", "any", "`any` has a meaning of its own"),
        ("let ‸x", "i", "in a.lex, `i` would not be read as a name"),
        ("let ‸x", "1x", "no digit first"),
        ("let ‸x", "é", "ASCII letters"),
        ("let ‸x", "", "ASCII letters"),
        ("token ‸A", "B", "a.lex already has a kind `B`"),
        ("token ‸A", "Self", "`Self` has a meaning of its own"),
        ("mode ‸m", "N", "already has a mode, group or `parts` block `n`"),
        ("(‸main", "start", "`main` has a meaning of its own"),
        ("<‸value", "digits", "`value` has a meaning of its own"),
        ("‸bof", "start", "the spec does not define `bof`"),
        ("l‸et", "z", "there is no name here"),
    ] {
        let error = rename(&mut editor, "a.lex", place, new)["error"].take();
        assert_eq!(error["code"], -32803, "{place} {new}");
        assert!(error["message"].as_str().unwrap().contains(cause), "{error}");
    }
    assert_eq!(editor.result("prepareRename", "a.lex", "let ‸x")["placeholder"], "x");

    editor.edit("a.lex", "let x = \"x\"; token A = (x;");
    let error = editor.ask("prepareRename", "a.lex", "let ‸x", Value::Null)["error"].take();
    assert_eq!(error["message"], "cannot rename: a syntax error in a.lex may hide a use of `x`");
}
