//! Formatting gives what `tablex fmt` gives.

use serde_json::{Value, json};

use super::editor::Editor;

fn edits(editor: &mut Editor) -> Value {
    let options = json!({"options": {"tabSize": 8, "insertSpaces": false}});
    editor.ask("formatting", "a.lex", "‸", options)["result"].take()
}

#[test]
fn the_unsaved_text_is_formatted_with_its_own_line_ends() {
    for end in ["\n", "\r\n"] {
        let mut editor = Editor::on("");
        editor.edit("a.lex", &"group g {token A=\"😀\"->pop ;\n}use g;".replace('\n', end));
        let changes = json!({"changes": {editor.uri("a.lex"): edits(&mut editor)}});
        editor.apply(&changes);
        let expected = "group g {\n    token A = \"😀\" -> pop;\n}\nuse g;\n";
        assert_eq!(editor.text("a.lex"), expected.replace('\n', end));
        assert_eq!(edits(&mut editor), json!([]));
    }
}

#[test]
fn a_text_with_a_syntax_error_is_left_alone() {
    assert_eq!(edits(&mut Editor::on("token   A = (;")), Value::Null);
}
