//! Errors, warnings and failed tests, in the right file and at the right place.

use serde_json::{Value, json};

use super::editor::{Editor, strings};

fn range(line: u32, start: u32, end: u32) -> Value {
    json!({"start": {"line": line, "character": start}, "end": {"line": line, "character": end}})
}

#[test]
fn unsaved_text_is_judged_at_each_edit() {
    let mut editor = Editor::with(&[("a.lex", "token Saved = \"a\";")]);
    editor.edit("a.lex", "let digit = [0-9];\ntoken Number = digt+;");
    let expected = json!({
        "range": range(1, 15, 19),
        "severity": 1,
        "source": "tablex",
        "message": "no pattern is named `digt`\nhelp: did you mean `digit`?",
        "relatedInformation": [],
    });
    assert_eq!(editor.diagnostics("a.lex"), [expected]);
    editor.edit("a.lex", "let digit = [0-9];\ntoken Number = digit+;");
    assert_eq!(editor.diagnostics("a.lex"), [(); 0].map(Value::from));
}

#[test]
fn a_warning_has_its_name_and_its_second_place() {
    let mut editor = Editor::on("token Name = [a-z]+;\ntoken If = \"if\";");
    let [warning] = &editor.diagnostics("a.lex")[..] else { panic!() };
    assert_eq!((&warning["severity"], &warning["code"]), (&json!(2), &json!("never-wins")));
    assert_eq!(warning["range"], range(1, 6, 8));
    assert_eq!(editor.show(&warning["relatedInformation"][0]["location"]), "a.lex:0:6 Name");
}

#[test]
fn a_failed_test_is_marked_and_can_be_fixed() {
    let rules = "token Name = [a-z]+;\ntoken Number = [0-9]+;\n";
    let mut editor = Editor::on(&format!("{rules}test \"a1\" => Name\"a\" Name\"1\";"));
    let [failure] = &editor.diagnostics("a.lex")[..] else { panic!() };
    assert_eq!(failure["code"], "failed-test");
    assert_eq!(editor.marked("a.lex", &failure["range"]), "Name\"1\"");
    assert!(failure["message"].as_str().unwrap().contains("found Number\"1\""), "{failure}");

    assert_eq!(editor.result("codeAction", "a.lex", "token N‸ame"), json!([]));
    let actions = editor.result("codeAction", "a.lex", "te‸st");
    editor.apply(&actions[0]["edit"]);
    assert_eq!(editor.text("a.lex"), format!("{rules}test \"a1\" => Name\"a\" Number\"1\";"));
    assert!(editor.diagnostics("a.lex").is_empty());
}

#[test]
fn columns_count_utf16_however_the_text_was_saved() {
    // The emoji is two units, and the accented letter one.
    let line = "token A = \"😀é\" nope;";
    for (before, expected) in [
        ("", range(0, 16, 20)),
        ("\u{feff}", range(0, 17, 21)),
        ("\u{feff}# 😀\r\n\r\n", range(2, 16, 20)),
        ("# a\r# b\n", range(2, 16, 20)),
    ] {
        let mut editor = Editor::on(&format!("{before}{line}\r\n"));
        assert_eq!(editor.diagnostics("a.lex")[0]["range"], expected, "{before:?}");
    }
}

#[test]
fn a_saved_file_has_the_columns_that_an_editor_will_show() {
    let text = "\u{feff}token A = \"😀\" nope;\r\n";
    let utf16 = Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes));
    for bytes in [text.as_bytes(), &utf16] {
        let mut editor = Editor::with(&[]);
        editor.sandbox.write("café au lait/b.lex", bytes);
        editor.edit("a.lex", "include \"café au lait/b.lex\";");
        assert_eq!(editor.diagnostics("café au lait/b.lex")[0]["range"], range(0, 15, 19));
    }
}

#[test]
fn an_error_in_an_included_file_also_marks_the_include() {
    let mut editor = Editor::with(&[("b.lex", "include \"c.lex\";"), ("c.lex", "token A = x y;")]);
    editor.edit("a.lex", "token B = \"b\";\ninclude \"b.lex\";");
    let [mark] = &editor.diagnostics("a.lex")[..] else { panic!() };
    assert_eq!(mark["range"], range(1, 8, 15));
    assert_eq!(mark["message"], "in c.lex: no pattern is named `x` (and 1 more)");
    assert_eq!(editor.show(&mark["relatedInformation"][0]["location"]), "c.lex:0:10 x");
    assert_eq!(editor.diagnostics("c.lex").len(), 2);

    // An unsaved text counts until its file is closed.
    editor.edit("c.lex", "token A = \"a\";");
    editor.diagnostics_where("a.lex", <[_]>::is_empty);
    editor.close("c.lex");
    editor.diagnostics_where("a.lex", |list| list.len() == 1);
    editor.close("a.lex");
    editor.diagnostics_where("c.lex", <[_]>::is_empty);
}

#[test]
fn a_fragment_is_judged_through_each_spec_that_includes_it() {
    let mut editor = Editor::with(&[
        ("one/a.lex", "let digit = [0-9]; let sign = \"-\"; include \"../common/number.lex\";"),
        ("two/b.lex", "let digit = [0-7]; include \"../common/number.lex\";"),
        ("common/number.lex", "token Number = sign? digit+ nope;"),
    ]);
    editor.open("common/number.lex");
    // Until both specs are compiled, every problem is one of only some specs.
    let is_whole =
        |list: &[Value]| strings(list, "message").iter().any(|it| !it.contains("as a part"));
    let list = editor.diagnostics_where("common/number.lex", is_whole);
    let messages = strings(&list, "message");
    assert_eq!(messages.len(), 2, "{messages:?}");
    assert!(messages[0].contains("`nope`") && !messages[0].contains("as a part"), "{messages:?}");
    assert!(messages[1].ends_with("\nas a part of b.lex"), "{messages:?}");
}

#[test]
fn with_no_workspace_the_specs_above_a_fragment_are_found() {
    let mut editor = Editor::uninitialized(&[
        ("a.lex", "let digit = [0-9]; include \"a/number.lex\";"),
        ("a/number.lex", "token Number = digit+;"),
    ]);
    editor.initialize(json!({"rootUri": null, "capabilities": {}}));
    editor.open("a/number.lex");
    assert!(editor.diagnostics("a/number.lex").is_empty());
}

#[test]
fn a_file_that_another_program_writes_is_read_again() {
    let mut editor = Editor::uninitialized(&[]);
    let watching = json!({"workspace": {"didChangeWatchedFiles": {"dynamicRegistration": true}}});
    editor.initialize(json!({"capabilities": watching}));
    editor.next_where(|message| message["method"] == "client/registerCapability");
    editor.edit("a.lex", "include \"b.lex\";");
    assert!(strings(&editor.diagnostics("a.lex"), "message")[0].starts_with("cannot include"));

    editor.sandbox.write("b.lex", "token B = \"b\";");
    let changes = json!({"changes": [{"uri": editor.uri("b.lex"), "type": 1}]});
    editor.notify("workspace/didChangeWatchedFiles", changes);
    editor.diagnostics_where("a.lex", <[_]>::is_empty);
}

#[test]
fn files_that_include_each_other_get_an_error() {
    let mut editor = Editor::with(&[("b.lex", "include \"a.lex\";")]);
    editor.edit("a.lex", "token A = \"a\"; include \"b.lex\";");
    assert!(strings(&editor.diagnostics("b.lex"), "message")[0].contains("would include itself"));
}

#[test]
fn a_text_with_no_file_and_one_too_large_are_judged_too() {
    let mut editor = Editor::with(&[]);
    editor.edit("untitled:Untitled-1", "token A = nope;");
    assert_eq!(editor.diagnostics("untitled:Untitled-1")[0]["range"], range(0, 10, 14));
    editor.edit("a.lex", &" ".repeat(1 << 21));
    assert!(strings(&editor.diagnostics("a.lex"), "message")[0].contains("at most 1048576 bytes"));
}

#[test]
fn an_edit_of_a_range_is_not_taken_for_the_whole_text() {
    let mut editor = Editor::on("token A = \"😀\" x;");
    let change = json!({"range": range(0, 15, 16), "text": "yy"});
    let document = json!({"uri": editor.uri("a.lex"), "version": 2});
    editor.notify(
        "textDocument/didChange",
        json!({"textDocument": document, "contentChanges": [change]}),
    );
    let published = editor.next_where(|message| message["params"]["version"] == 2);
    assert_eq!(published["params"]["diagnostics"][0]["range"], range(0, 15, 17));
}

#[cfg(unix)]
#[test]
fn files_keep_the_path_by_which_the_editor_knows_their_folder() {
    let mut editor = Editor::uninitialized(&[("real/b.lex", "token B = nope;")]);
    std::os::unix::fs::symlink("real", editor.sandbox.path("link")).unwrap();
    editor.initialize(json!({"workspaceFolders": [{"uri": editor.uri("link")}]}));
    editor.edit("link/a.lex", "include \"b.lex\";");
    assert_eq!(editor.diagnostics("link/b.lex").len(), 1);
}

#[cfg(unix)]
#[test]
fn an_error_behind_a_link_to_a_file_is_not_lost() {
    let mut editor =
        Editor::with(&[("far/b.lex", "include \"c.lex\";"), ("c.lex", "token C = x;")]);
    std::os::unix::fs::symlink("far/b.lex", editor.sandbox.path("b.lex")).unwrap();
    editor.edit("a.lex", "include \"b.lex\";");
    assert!(
        strings(&editor.diagnostics("a.lex"), "message")[0].contains("c.lex: no pattern is named")
    );
}

#[test]
fn a_slow_spec_holds_up_no_other_and_no_later_version() {
    // It takes many seconds, in the compile and then in its tests.
    let rules = r#"token A = ("a"{31})* "b" | ("a"{37})* "c" | ("a"{41})* "d"; token B = "a";"#;
    let slow = rules.to_owned() + &format!("test \"{}\";", "a".repeat(2000)).repeat(400);
    let mut editor = Editor::with(&[]);
    editor.edit("slow.lex", &slow);
    editor.edit("quick.lex", "token A = nope;");
    assert_eq!(editor.diagnostics("quick.lex").len(), 1);
    editor.edit("slow.lex", "token A = nope;");
    let uri = editor.uri("slow.lex");
    assert_eq!(
        editor.next_where(|message| message["params"]["uri"] == uri)["params"]["version"],
        2
    );
}
