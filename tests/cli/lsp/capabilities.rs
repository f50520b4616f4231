//! An editor gets only what it has said that it can take.

use serde_json::{Value, json};

use super::editor::{Editor, strings};

const SPEC: &str = "token Name = [a-z]+;\nmode m { token Name = \"a\"; }\ntoken If = \"if\" -> push(m);\ntest \"a\" => If\"a\";";

/// The session, and the server's capabilities.
fn with(features: Value) -> (Editor, Value) {
    let mut editor = Editor::uninitialized(&[]);
    let mut answer = editor.initialize(json!({"capabilities": {"textDocument": features}}));
    editor.edit("a.lex", SPEC);
    (editor, answer["result"]["capabilities"].take())
}

#[test]
fn one_that_names_nothing_gets_the_first_forms_of_the_protocol() {
    let (mut editor, offered) = with(json!({}));
    assert_eq!([&offered["renameProvider"], &offered["codeActionProvider"]], [true, false]);
    let diagnostics = editor.diagnostics("a.lex");
    assert!(strings(&diagnostics, "code").starts_with(&["failed-test", "never-wins"]));
    assert!(diagnostics.iter().all(|it| it.get("relatedInformation").is_none()));
    assert_eq!(editor.result("codeAction", "a.lex", "te‸st"), json!([]));

    let symbols = editor.result("documentSymbol", "a.lex", "‸");
    let symbols = symbols.as_array().unwrap();
    assert_eq!(strings(symbols, "name"), ["Name", "m", "Name", "If", "\"a\""]);
    assert_eq!(symbols[2]["containerName"], "m");
    assert_eq!(editor.show(&symbols[2]["location"]), "a.lex:1:9 token Name = \"a\";");
    let offers = editor.result("completion", "a.lex", "=> ‸If");
    let offers = offers.as_array().unwrap();
    assert!(strings(offers, "label").contains(&"Name"));
    assert!(symbols.iter().chain(offers).all(|it| it["kind"].as_u64().unwrap() <= 18));
}

#[test]
fn a_hover_has_the_form_that_comes_first() {
    for (formats, kind, start) in [
        (json!(null), "plaintext", "token Name"),
        (json!(["plaintext", "markdown"]), "plaintext", "token Name"),
        (json!(["html", "markdown"]), "markdown", "```tablex\ntoken Name"),
    ] {
        let (mut editor, _) = with(json!({"hover": {"contentFormat": formats}}));
        let contents = editor.result("hover", "a.lex", "N‸ame")["contents"].take();
        let text = contents["value"].as_str().unwrap();
        assert!(contents["kind"] == kind && text.starts_with(start), "{contents}");
        assert_eq!(text.contains(['`', '*']), kind == "markdown", "{text}");
    }
}

#[test]
fn colours_and_actions_are_of_the_sorts_that_are_named() {
    let (mut editor, offered) = with(json!({"semanticTokens": {"tokenTypes": ["namespace"]}}));
    let types = offered["semanticTokensProvider"]["legend"]["tokenTypes"].as_array().unwrap();
    let namespace = types.iter().position(|it| it == "namespace");
    let expected = json!([1, 5, 1, namespace, 0, 1, 24, 1, namespace, 0]);
    assert_eq!(editor.result("semanticTokens/full", "a.lex", "‸")["data"], expected);

    let mut editor = Editor::on(SPEC);
    editor.diagnostics("a.lex");
    for (kind, count) in [("quickfix", 1), ("source.fixAll", 0)] {
        let answer =
            editor.ask("codeAction", "a.lex", "te‸st", json!({"context": {"only": [kind]}}));
        assert_eq!(answer["result"].as_array().unwrap().len(), count);
    }
}
