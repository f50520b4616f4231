//! Which files make up a spec: links, workspace folders and ignored files.

use serde_json::json;

use super::editor::{Editor, strings};

/// The files that a rename of the pattern `digit` changes.
fn renamed(editor: &mut Editor, name: &str) -> Vec<String> {
    let response = editor.ask("rename", name, "di‸git", json!({"newName": "figure"}));
    editor.apply(&response["result"])
}

#[cfg(unix)]
fn link(editor: &Editor, target: &str, name: &str) {
    std::os::unix::fs::symlink(target, editor.sandbox.path(name)).unwrap();
}

#[cfg(unix)]
#[test]
fn a_link_has_its_includes_where_check_finds_them() {
    let mut editor = Editor::with(&[
        ("far/real.lex", "include \"near.lex\"; token A = digit;"),
        ("near.lex", "let digit = [0-9];"),
    ]);
    link(&editor, "far/real.lex", "link.lex");
    for (name, status) in [("link.lex", 0), ("far/real.lex", 2), ("link.lex", 0)] {
        assert_eq!(editor.sandbox.run(&format!("check {name}")).status, status);
        editor.open(name);
        editor.diagnostics_where(name, |list| list.is_empty() == (status == 0));
        editor.close(name);
    }
    editor.open("link.lex");
    let found = editor.result("definition", "link.lex", "di‸git");
    assert_eq!(editor.show(&found[0]), "near.lex:0:4 digit");
    assert_eq!(editor.result("definition", "link.lex", "ne‸ar")[0]["uri"], editor.uri("near.lex"));
    let offers = editor.result("completion", "link.lex", "\"‸near");
    assert_eq!(strings(offers.as_array().unwrap(), "label"), ["calc.lex", "far", "near.lex"]);

    // The real file is a spec too, which a rename must not break.
    editor.sandbox.write("far/near.lex", "let digit = [0-7];");
    assert_eq!(renamed(&mut editor, "link.lex"), ["far/near.lex", "link.lex", "near.lex"]);
}

#[cfg(unix)]
#[test]
fn a_file_that_is_open_twice_is_two_texts() {
    for other in ["real/link.lex", "folder/a.lex"] {
        let mut editor = Editor::with(&[("real/a.lex", "")]);
        link(&editor, "a.lex", "real/link.lex");
        link(&editor, "real", "folder");
        editor.edit("real/a.lex", "let digit = [0-9]; token A = digit one;");
        editor.edit(other, "\n\nlet digit = [0-7]; token B = two digit;");
        for (name, unknown) in [("real/a.lex", "one"), (other, "two")] {
            let [error] = &editor.diagnostics(name)[..] else { panic!("{name}") };
            assert_eq!(editor.marked(name, &error["range"]), unknown);
        }
        assert_eq!(renamed(&mut editor, "real/a.lex"), ["real/a.lex"]);
        assert_eq!(editor.text("real/a.lex"), "let figure = [0-9]; token A = figure one;");
        editor.close("real/a.lex");
        assert_eq!(renamed(&mut editor, other), [other]);
        assert_eq!(editor.text(other), "\n\nlet figure = [0-7]; token B = two figure;");
    }
}

#[test]
fn a_folder_that_is_removed_is_forgotten() {
    let mut editor = Editor::uninitialized(&[
        ("one/a.lex", "let digit = [0-9];"),
        ("two/b.lex", "include \"../one/a.lex\"; token B = digit nope;"),
    ]);
    let [one, two] = ["one", "two"].map(|name| json!({"uri": editor.uri(name), "name": name}));
    editor.initialize(json!({"rootUri": two["uri"], "workspaceFolders": [one, two]}));
    editor.open("one/a.lex");
    assert_eq!(editor.diagnostics("two/b.lex").len(), 1);
    let event = json!({"event": {"added": [], "removed": [two]}});
    editor.notify("workspace/didChangeWorkspaceFolders", event);
    editor.diagnostics_where("two/b.lex", <[_]>::is_empty);
    assert_eq!(renamed(&mut editor, "one/a.lex"), ["one/a.lex"]);
}

#[test]
fn an_ignored_file_stays_out_however_it_is_met() {
    let rules = "/made/\ncopy.lex";
    let mut editor = Editor::with(&[(".gitignore", rules), ("a.lex", "let digit = [0-9];")]);
    editor.open("a.lex");
    for name in ["made/b.lex", ".hidden/b.lex", "copy.lex", ".b.lex", "kept/b.lex"] {
        let up = if name.contains('/') { "../" } else { "" };
        editor.sandbox.write(name, format!("include \"{up}a.lex\"; token B = digit nope;"));
        let changes = json!({"changes": [{"uri": editor.uri(name), "type": 1}]});
        editor.notify("workspace/didChangeWatchedFiles", changes);
    }
    assert_eq!(editor.diagnostics("kept/b.lex").len(), 1);
    assert_eq!(renamed(&mut editor, "a.lex"), ["a.lex", "kept/b.lex"]);
}
