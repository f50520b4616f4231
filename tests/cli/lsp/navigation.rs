//! Definitions, references, the outline and colours.

use serde_json::{Value, json};

use super::editor::Editor;

const MAIN: &str = r#"include "b.lex";
token Word  = letter+ -> push(Word), category(name);
token Raw   = <tag: "😀"+> "(" -> until("\u{e9}){tag}");
token Other = <tag: "!"> -> warning("{tag}");
keywords Word { "if"; }
codes 7: If, _, Word;
mode Word { use shared; }
test in Word "a" => Inner"a";
"#;
const INCLUDED: &str = "let letter = [a-z];\ngroup shared { token Inner = letter -> pop; }";

fn session() -> Editor {
    let mut editor = Editor::with(&[("b.lex", INCLUDED)]);
    editor.edit("a.lex", MAIN);
    editor
}

fn places(editor: &mut Editor, method: &str, name: &str, place: &str) -> Vec<String> {
    let locations = editor.result(method, name, place);
    locations.as_array().into_iter().flatten().map(|it| editor.show(it)).collect()
}

#[test]
fn each_sort_of_name_leads_to_its_definition() {
    let mut editor = session();
    for (place, definition) in [
        ("‸letter+", "b.lex:0:4 letter"),
        ("letter‸+", "b.lex:0:4 letter"),
        ("push(W‸ord)", "a.lex:6:5 Word"),
        ("test in W‸ord", "a.lex:6:5 Word"),
        ("keywords W‸ord", "a.lex:1:6 Word"),
        ("I‸f,", "a.lex:4:16 \"if\""),
        ("use s‸hared", "b.lex:1:6 shared"),
        ("I‸nner", "b.lex:1:21 Inner"),
        ("){t‸ag}", "a.lex:2:15 tag"),
        ("\"{t‸ag}", "a.lex:3:15 tag"),
        ("\"b.‸lex", "b.lex:0:0 "),
    ] {
        assert_eq!(places(&mut editor, "definition", "a.lex", place), [definition], "{place}");
    }
    for place in ["to‸ken", "u{e‸9}", "‸_,"] {
        assert_eq!(editor.result("definition", "a.lex", place), Value::Null, "{place}");
    }
}

#[test]
fn references_keep_a_kind_and_a_mode_of_one_name_apart() {
    let mut editor = session();
    let kinds = places(&mut editor, "references", "a.lex", "token W‸ord");
    assert_eq!(kinds, ["a.lex:1:6 Word", "a.lex:4:9 Word", "a.lex:5:16 Word"]);
    let modes = places(&mut editor, "references", "a.lex", "mode W‸ord");
    assert_eq!(modes, ["a.lex:1:30 Word", "a.lex:6:5 Word", "a.lex:7:8 Word"]);
    let highlights = editor.result("documentHighlight", "a.lex", "mode W‸ord");
    assert_eq!(crate::sandbox::columns(&highlights, &["kind"]), json!([[2], [3], [2]]));
}

#[test]
fn a_fragment_sees_the_uses_in_its_spec() {
    let mut editor = session();
    editor.open("b.lex");
    let uses_only = json!({"context": {"includeDeclaration": false}});
    let uses = editor.ask("references", "b.lex", "let l‸etter", uses_only);
    let uses = Vec::from_iter(uses["result"].as_array().unwrap().iter().map(|it| editor.show(it)));
    assert_eq!(uses, ["b.lex:1:29 letter", "a.lex:1:14 letter"]);
}

#[test]
fn a_cursor_is_placed_in_utf16_after_a_byte_order_mark_and_crlf() {
    let mut editor =
        Editor::on("\u{feff}token A = \"😀😀\" x y;\r\nlet x = \"x\";\r\nlet y = \"😀\" x;");
    assert_eq!(places(&mut editor, "definition", "a.lex", "x‸ y"), ["a.lex:1:4 x"]);
    assert_eq!(places(&mut editor, "definition", "a.lex", "x ‸y"), ["a.lex:2:4 y"]);
    let all = places(&mut editor, "references", "a.lex", "‸x;");
    assert_eq!(all, ["a.lex:0:18 x", "a.lex:1:4 x", "a.lex:2:13 x"]);
}

#[test]
fn the_outline_nests_and_outlives_a_broken_statement() {
    let mut editor = Editor::on(
        "let a = (;\nskip S = \" \";\nmode m {\n  keywords S { \"if\"; }\n}\ntest \"x\\n\";",
    );
    let outline = editor.result("documentSymbol", "a.lex", "‸");
    let row = |symbol: &Value| {
        let title = editor.marked("a.lex", &symbol["selectionRange"]);
        json!([symbol["detail"], symbol["name"], title, editor.marked("a.lex", &symbol["range"])])
    };
    let keywords = &outline[2]["children"][0];
    let symbols = outline.as_array().unwrap().iter().chain([keywords, &keywords["children"][0]]);
    let expected = json!([
        ["let", "a", "a", "let a = (;"],
        ["skip", "S", "S", "skip S = \" \";"],
        ["mode", "m", "m", "mode m {\n  keywords S { \"if\"; }\n}"],
        ["test", "\"x\\n\"", "\"x\\n\"", "test \"x\\n\";"],
        ["keywords", "S", "S", "keywords S { \"if\"; }"],
        ["", "If", "\"if\"", "\"if\";"],
    ]);
    assert_eq!(Value::from_iter(symbols.map(row)), expected);
}

#[test]
fn colours_tell_names_apart_and_stay_within_a_line() {
    let mut editor = Editor::uninitialized(&[]);
    let capabilities = editor.initialize(json!({}))["result"]["capabilities"].take();
    let types = &capabilities["semanticTokensProvider"]["legend"]["tokenTypes"];
    editor.edit("a.lex", "token token = \"😀\\\r\n é\" x [a]{2} -> push(m); # 😀");
    let data = editor.result("semanticTokens/full", "a.lex", "‸")["data"].take();
    let data = Vec::from_iter(data.as_array().unwrap().iter().map(|it| it.as_u64().unwrap()));
    let (mut line, mut column, mut shown) = (0, 0, Vec::new());
    for &[lines, columns, length, number, _] in data.as_chunks().0 {
        (line, column) = (line + lines, columns + if lines == 0 { column } else { 0 });
        let [start, end] =
            [column, column + length].map(|it| json!({"line": line, "character": it}));
        let text = editor.marked("a.lex", &json!({"start": start, "end": end}));
        shown.push(format!("{}:{text}", types[number as usize].as_str().unwrap()));
    }
    assert_eq!(
        shown.join(" "),
        "keyword:token type:token operator:= string:\"😀\\ string: é\" variable:x regexp:[a] number:2 \
         operator:-> function:push namespace:m comment:# 😀"
    );
}
