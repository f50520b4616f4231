//! The commands that the second release added: `new`, `test`, `profile` and `lsp`.

use std::fs;
use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::json;

use crate::command::{Run, assert_covers, assert_lines, run};
use crate::frozen;

fn file(run: &Run, path: &str) -> String {
    fs::read_to_string(run.folder.path().join(path)).unwrap()
}

#[test]
fn exit_statuses() {
    for (arguments, status) in [
        ("test", 0),
        ("test spec calc.lex", 0),
        ("test failing.lex", 1),
        ("test a.json", 2),
        ("profile good.calc", 2),
        ("new folder", 2),
        ("new demo --from nothing", 2),
    ] {
        assert_eq!(run(arguments).status, status, "{arguments}");
    }
}

#[test]
fn new() {
    let plain = run("new demo");
    assert!(file(&plain, "demo/Cargo.toml").contains("name = \"demo\""));
    assert!(file(&plain, "demo/spec/demo.lex").contains("test \""));
    assert!(file(&plain, "demo/src/main.rs").contains("fn main"));
    assert!(file(&plain, "demo/build.rs").contains("spec/demo.lex"));

    let named = run("new 1st --name first --from json");
    assert!(file(&named, "1st/Cargo.toml").contains("name = \"first\""));
    let spec = tablex::Spec::open(named.folder.path().join("1st/spec/first.lex")).unwrap();
    assert_eq!(spec.language().lexer("null").next().unwrap().name(), "Null");
}

#[test]
fn new_on_a_tablex_in_a_folder() {
    let folder = tempfile::tempdir().unwrap();
    let mut new = Command::new(env!("CARGO_BIN_EXE_tablex"));
    new.args(["new", "demo", "--tablex-path", env!("CARGO_MANIFEST_DIR")]).current_dir(&folder);
    assert!(new.output().unwrap().status.success());
    let manifest = fs::read_to_string(folder.path().join("demo/Cargo.toml")).unwrap();
    assert!(manifest.contains("path = ") && !folder.path().join("demo/vendor").exists());
}

#[test]
fn test() {
    let mut test = Command::new(env!("CARGO_BIN_EXE_tablex"));
    let output = test.args(["test", "tested.lex"]).current_dir(frozen("specs/version_2")).output();
    let out = String::from_utf8(output.unwrap().stdout).unwrap();
    assert_lines(&out, &["tested.lex: 11 tests passed"]);
    assert_lines(&run("test").out, &["spec", "no test reaches 2 rules", "Odd", "Big"]);
    for flag in ["-u", "--update"] {
        let updated = run(&format!("test {flag} failing.lex"));
        assert_eq!(updated.status, 0);
        assert!(file(&updated, "failing.lex").ends_with(r#"test "a" => A"a"; test "b" => B"b";"#));
    }
}

#[test]
fn profile() {
    for (options, summary) in [
        ("-l json -e utf-8 a.json", "json: 1 file, 4 bytes, 1 token"),
        ("--lang json --encoding bytes a.json", "json: 1 file, 4 bytes, 1 token"),
        ("--spec calc.lex --ext txt,calc folder", "calc: 2 files, 2 bytes, 2 tokens"),
        ("-s calc.lex", "calc: 1 file, 11 bytes, 4 tokens"),
    ] {
        let Run { status, out, .. } = run(&format!("profile {options}"));
        assert_lines(&out, &[summary, "driver"]);
        assert!(status == 0 && out.contains("MB/s") && out.contains("fast path"), "{out}");
    }
}

#[test]
fn lsp() {
    let all = json!({"textDocument": {"rename": {"prepareSupport": true},
        "codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["quickfix"]}}}}});
    let messages = [
        json!({"jsonrpc": "2.0", "id": 1, "method": "initialize", "params": {"capabilities": all}}),
        json!({"jsonrpc": "2.0", "id": 2, "method": "shutdown"}),
        json!({"jsonrpc": "2.0", "method": "exit"}),
    ];
    let framed = messages.map(|it| format!("Content-Length: {}\r\n\r\n{it}", it.to_string().len()));
    for arguments in [&["lsp"][..], &["lsp", "--stdio"]] {
        let mut lsp = Command::new(env!("CARGO_BIN_EXE_tablex"));
        lsp.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut server = lsp.spawn().unwrap();
        server.stdin.take().unwrap().write_all(framed.concat().as_bytes()).unwrap();
        let output = server.wait_with_output().unwrap();
        assert!(output.status.success());

        let out = String::from_utf8(output.stdout).unwrap();
        let (_, first) =
            out.split("Content-Length").nth(1).unwrap().split_once("\r\n\r\n").unwrap();
        let capabilities = json!({"codeActionProvider": {}, "completionProvider": {},
            "definitionProvider": true, "documentHighlightProvider": true, "hoverProvider": true,
            "documentSymbolProvider": true, "referencesProvider": true, "renameProvider": {},
            "semanticTokensProvider": {"full": true}});
        assert_covers(first, json!([{"id": 1, "result": {"capabilities": capabilities}}]));
    }
}
