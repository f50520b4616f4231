//! The course of a session, bad messages and half-typed specs.

use std::fs;

use serde_json::{Value, json};

use super::editor::Editor;

const REQUESTS: [&str; 10] = [
    "codeAction",
    "completion",
    "definition",
    "documentHighlight",
    "documentSymbol",
    "hover",
    "prepareRename",
    "references",
    "rename",
    "semanticTokens/full",
];

#[test]
fn a_session_has_a_start_and_an_end() {
    let mut editor = Editor::uninitialized(&[]);
    assert_eq!(editor.request("shutdown", Value::Null)["error"]["code"], -32002);
    assert_eq!(editor.initialize(json!({}))["result"]["serverInfo"]["name"], "tablex");
    assert_eq!(editor.request("initialize", json!({}))["error"]["code"], -32600);
    assert_eq!(editor.request("shutdown", Value::Null).get("result"), Some(&Value::Null));
    assert_eq!(editor.request("textDocument/hover", json!({}))["error"]["code"], -32600);
    editor.notify("exit", Value::Null);
    assert_eq!(editor.hang_up(), Some(0));

    // An editor that dies in the middle of a message leaves no server behind.
    let mut editor = Editor::with(&[]);
    editor.write("Content-Length: 50\r\n\r\n{");
    assert_eq!(editor.hang_up(), Some(1));
}

#[test]
fn a_malformed_message_gets_an_error_and_the_next_one_its_answer() {
    let mut editor = Editor::on("token A = \"a\";");
    let framed =
        |body: &[u8]| [format!("Content-Length: {}\r\n\r\n", body.len()).as_bytes(), body].concat();
    for bytes in [
        framed(b""),
        framed(b"{\"id\": 1, "),
        framed(b"[1, 2]"),
        framed(b"{}"),
        framed(b"\"\xff\""),
        framed(&b"[".repeat(100_000)),
        b"Content-Length: ten\r\n\r\n{}".into(),
        b"Content-Length: -1\r\n\r\n{}".into(),
        b"Content-Length: 99999999999999\r\n\r\n{}".into(),
        b"Content-Length: 2\r\nno colon\r\n\r\n{}".into(),
        b"Content-Length: 2\n\n{}".into(),
        b"Content-Length: 3\r\n\r\n{\"too\": \"long\"}".into(),
    ] {
        editor.write(&bytes);
        let refusal = editor.next_where(|message| message.get("error").is_some());
        assert_eq!((&refusal["id"], &refusal["error"]["code"]), (&Value::Null, &json!(-32700)));
        assert_eq!(editor.result("documentSymbol", "a.lex", "‸")[0]["name"], "A");
    }
    // Other headers may come before the length and after it.
    let (body, other) = (r#"{"id":"x","method":"shutdown"}"#, "Content-Type: a; charset=utf-8\r\n");
    editor.write(format!("\0stray\n{other}content-length: {}\r\n{other}\r\n{body}", body.len()));
    assert!(editor.next_where(|message| message["id"] == "x").get("result").is_some());
}

#[test]
fn half_of_a_surrogate_pair_is_one_unit_of_text() {
    let mut editor = Editor::with(&[]);
    let document = json!({"uri": editor.uri("a.lex"), "text": "token A = \"@\" nope;"});
    let message = json!({"method": "textDocument/didOpen", "params": {"textDocument": document}});
    editor
        .write_framed(message.to_string().replace('@', r"\ud83d\ud83d\ude00\uDE00\\\\ud800\ud800"));
    let [error] = &editor.diagnostics("a.lex")[..] else { panic!() };
    assert_eq!(error["range"]["start"]["character"], r#"token A = "1234\\ud8001" "#.len());
}

#[cfg(unix)]
#[test]
fn the_server_ends_with_the_process_that_it_is_told_of() {
    use std::process::{Command, Stdio};
    let mut client = Command::new("cat").stdin(Stdio::piped()).spawn().unwrap();
    let mut editor = Editor::started(&format!("lsp --clientProcessId={}", client.id()), &[]);
    assert!(editor.initialize(json!({})).get("result").is_some());
    client.wait().unwrap();
    editor.await_end();
}

#[test]
fn bad_parameters_are_named() {
    let mut editor = Editor::on("token A = \"a\";");
    let (open, closed) = (json!({"uri": editor.uri("a.lex")}), json!({"uri": editor.uri("b.lex")}));
    for (params, cause) in [
        (json!(7), "`/textDocument/uri` must be a string"),
        (json!({"textDocument": closed}), "b.lex is not open"),
        (
            json!({"textDocument": open, "position": {"line": -1, "character": 0}}),
            "a position needs",
        ),
    ] {
        let error = editor.request("textDocument/hover", params)["error"].take();
        assert_eq!(error["code"], -32602);
        assert!(error["message"].as_str().unwrap().contains(cause), "{error}");
    }
    assert_eq!(editor.request("workspace/symbol", json!({}))["error"]["code"], -32601);
    editor.notify("textDocument/didOpen", json!({"textDocument": closed}));
    let log = editor.next_where(|message| message["method"] == "window/logMessage");
    assert_eq!(
        log["params"]["message"],
        "textDocument/didOpen: `/textDocument/text` must be a string"
    );

    let far = json!({"textDocument": open, "position": {"line": 0, "character": u64::MAX}});
    assert_eq!(editor.request("textDocument/hover", far).get("result"), Some(&Value::Null));
}

/// Types a text, a character at a time, and makes every request at its end. The server outlives a
/// panic, but then answers with an internal error.
fn type_out(editor: &mut Editor, name: &str, text: &str) {
    for (end, _) in text.char_indices() {
        editor.edit(name, &text[..end]);
        for method in REQUESTS {
            let place = format!("{}‸", &text[..end]);
            let response = editor.ask(method, name, &place, json!({"newName": "renamed"}));
            let is_refused_rename = response["error"]["code"] == -32803;
            assert!(response.get("result").is_some() || is_refused_rename, "{place}\n{response}");
        }
        let diagnostics = Value::from(editor.diagnostics(name)).to_string();
        assert!(!diagnostics.contains("tablex has failed"), "{}", &text[..end]);
    }
}

#[test]
fn every_prefix_of_a_spec_is_answered() {
    let text = "\u{feff}include \"b.lex\"; # é😀\r\n\
        let d = [0-9] - \"7\" | /x{2}/;\r\n\
        token N = <n: d{1,2}> \"😀\\u{e9}\" (?! b[a]) -> until(\"{n}\"), allow(never-wins);\n\
        keywords W -> category(k) { i\"a\"; B = \"b\" -> push(m); }\n\
        mode m { use main; otherwise -> pop; } parts p { \"\\\\\" any -> means(\"\"); }\n\
        codes 1: N, _; test in m \"c\" => (W\"c\"='c') | error \"c\": \"d\"; ";
    type_out(&mut Editor::with(&[("b.lex", "token W = [a-z];")]), "a.lex", text);
}

#[test]
#[ignore = "slow"]
fn every_prefix_of_some_bundled_specs_is_answered() {
    for name in ["imp.lex", "json/common.lex", "tablex/literals.lex"] {
        let text = fs::read_to_string(format!("{}/spec/{name}", env!("CARGO_MANIFEST_DIR")));
        type_out(&mut Editor::with(&[]), "a.lex", &text.unwrap());
    }
}
