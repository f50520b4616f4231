//! Each output format, on ordinary text and on text that would break its syntax.

use quick_xml::Reader;
use quick_xml::events::Event;
use serde_json::json;

use crate::sandbox::{Sandbox, calc, columns};

/// Markup, line ends, terminal escapes in their 7-bit and 8-bit forms, and a reordering control.
const AWKWARD: &str = "'<a&\"]]>\\\r\n\t\u{1}\u{1b}[2J\u{7f}\u{9b}2J\u{202e}\u{ffff}'";

#[test]
fn table_aligns_its_columns() {
    let expected = "  \
  line:col   category    kind     text                  attribute
     1:1     keyword     Let      let
     1:5     string      Text     '日本'                日本
     2:3     constant    Float    1.50                  1.5
";
    assert_eq!(calc("", "let '日本'\n  1.50").out, expected);
}

#[test]
fn json_has_tokens_diagnostics_and_a_summary() {
    let run = calc("--format json", "é 07\n 1x\n");
    let expected = json!({
        "file": "in.calc",
        "language": "calc",
        "tokens": [
            {"number": 1, "value": "é", "type": "identifier", "line": 1, "valid": true,
             "kind": "Name", "code": 0, "column": 1, "start": 0, "end": 2},
            {"number": 2, "value": "07", "type": "constant", "line": 1, "valid": true,
             "kind": "Integer", "code": 3, "column": 3, "start": 3, "end": 5, "attribute": 7},
            {"number": 3, "value": "1x", "type": "illegal", "line": 2, "valid": false,
             "kind": "Glued", "code": 98, "column": 2, "start": 7, "end": 9},
        ],
        "diagnostics": [{"severity": "error", "line": 2, "column": 2, "text": "1x",
                         "message": "letters directly after a number"}],
        "summary": {"lines": 3, "characters": 9, "symbols": ["07", "é"],
                    "categories": {"constant": 1, "identifier": 1, "illegal": 1}},
    });
    assert_eq!((run.status, run.json()), (1, expected));
    assert_eq!(run.out.lines().count(), 1);
}

#[test]
fn jsonl_has_the_tokens_of_json() {
    let input = "let a + 2.5 'b' 1x";
    let lines = calc("--format jsonl", input).json_lines();
    assert_eq!(lines.len(), 6);
    assert_eq!(json!(lines), calc("--format json", input).json()["tokens"]);
}

#[test]
fn an_empty_file_has_one_line_and_no_tokens() {
    let document = calc("--format json", "").json();
    assert_eq!(document["tokens"], json!([]));
    let summary = json!({"lines": 1, "characters": 0, "categories": {}, "symbols": []});
    assert_eq!(document["summary"], summary);
}

#[test]
fn json_keeps_any_text() {
    let token = &calc("--format jsonl", AWKWARD).json_lines()[0];
    assert_eq!(token["value"], AWKWARD);
    assert_eq!(token["attribute"], AWKWARD.trim_matches('\''));
}

#[test]
fn json_writes_the_floats_that_it_lacks_as_strings() {
    let spec = r#"skip Space = " "; token Float = [^ ]+ -> value(float);"#;
    let sandbox = Sandbox::new();
    sandbox.write("a.lex", spec).write("a.txt", "-Infinity nan");
    let tokens = json!(sandbox.run("lex --spec a.lex --format jsonl a.txt").json_lines());
    assert_eq!(columns(&tokens, &["attribute"]), json!([["-inf"], ["NaN"]]));
}

#[test]
fn json_keeps_bytes_that_are_not_utf8() {
    let tokens = json!(calc("--format jsonl --encoding utf-8", b"'a\xff'").json_lines());
    assert_eq!(
        columns(&tokens, &["value", "bytes", "attribute"]),
        json!([["'a\u{fffd}'", "2761ff27", [0x61, 0xff]]])
    );
}

#[test]
fn xml_has_an_element_for_each_token() {
    let expected = r#"<?xml version="1.0" encoding="UTF-8"?>
<project name="in.calc">
  <tokens>
    <token>
      <number>1</number>
      <value>&lt;&gt;</value>
      <type>operator</type>
      <line>2</line>
      <valid>true</valid>
    </token>
  </tokens>
</project>
"#;
    assert_eq!(calc("--format xml", "\n<>").out, expected);
}

#[test]
fn xml_keeps_any_text() {
    let out = calc("--format xml", "'&]]>\r\n\u{9b}' '\u{1}\u{ffff}'").out;
    assert!(out.contains("<value>'&amp;]]&gt;&#13;&#10;&#155;'</value>"));
    assert!(out.contains("<value bytes=\"2701efbfbf27\">'\u{fffd}\u{fffd}'</value>"));
}

#[test]
fn xml_of_several_files_has_one_root() {
    let sandbox = Sandbox::new();
    sandbox.write("a&b.calc", AWKWARD).write("c.calc", "");
    let run = sandbox.run("lex --spec calc.lex --format xml a&b.calc missing.calc c.calc");
    let mut reader = Reader::from_str(&run.out);
    let (mut depth, mut outer) = (0, Vec::new());
    loop {
        match reader.read_event().unwrap() {
            Event::Start(_) => {
                depth += 1;
                outer.extend((depth <= 2).then_some(depth));
            }
            Event::End(_) => depth -= 1,
            Event::Eof => break,
            _ => {}
        }
    }
    assert_eq!((depth, outer), (0, vec![1, 2, 2]));
    assert!(run.out.contains("<project name=\"a&amp;b.calc\">"));
}

#[test]
fn pairs_give_text_and_code() {
    let run = calc("--format pairs", "let a+'b\nc'");
    assert_eq!(run.out, "<let, 20>\n<a, 0>\n<+, 36>\n<'b\\nc', 2>\n");
}

#[test]
fn report_lists_counts_symbols_and_diagnostics_by_line() {
    let expected = "\
in.calc (calc)
  lines                     2
  characters               13
  tokens                    6
    constant                1
    delimiter               1
    identifier              3
    illegal                 1
  symbols                   3
  errors                    2
  warnings                  0

Symbols
  7
  B
  a

Diagnostics
  line 1, column 1: error: the input ends before this is closed: (
  line 2, column 5: error: letters directly after a number: 1x
";
    assert_eq!(calc("--format report", "(a B a\n7   1x").out, expected);
}

#[test]
fn template_fills_in_every_field() {
    let template = r"{file}|{number}|{value}|{type}|{kind}|{code}|{valid}|{line}:{column}|{start}-{end}\t{{{attribute}}}";
    assert_eq!(
        calc(&format!("--template {template}"), "a\n 08").out,
        "in.calc|1|a|identifier|Name|0|true|1:1|0-1\t{}\n\
         in.calc|2|08|constant|Integer|3|true|2:2|3-5\t{8}\n"
    );
}

#[test]
fn a_bad_template_is_refused() {
    calc("--template {kinds}", "a").assert_refused("no field `kinds`; the fields are number,");
    calc("--template {kind", "a").assert_refused("not closed");
    calc("--template kind}", "a").assert_refused("closes nothing");
    calc(r"--template \q", "a").assert_refused("the escapes are");
}

#[test]
fn trivia_makes_the_tokens_tile_the_input() {
    let input = "\u{feff} a # note\r\n+";
    let tokens = calc("--format jsonl --trivia", input).json_lines();
    let text: String = tokens.iter().map(|t| t["value"].as_str().unwrap()).collect();
    assert_eq!(text, input);
}

#[test]
fn no_format_lets_a_control_character_through() {
    let input = format!("{AWKWARD} \u{1b}\u{9b}");
    let formats = ["table", "json", "jsonl", "xml", "pairs", "report"];
    let options = formats.map(|format| format!("--format {format}"));
    for option in options.iter().map(String::as_str).chain(["-t {value}{attribute}"]) {
        let run = calc(option, &input);
        assert_eq!(run.status, 1, "{run:?}");
        let obeyed = |c: char| (c.is_control() && c != '\n') || c == '\u{202e}';
        assert!(!run.out.contains(obeyed) && !run.err.contains(obeyed), "{run:?}");
    }
}

#[test]
fn every_engine_gives_the_same_output() {
    let input = "let a + (2.5 'b') # c\n".repeat(500);
    let expected = calc("--format jsonl --engine driver", &input);
    assert_eq!(expected.out.lines().count(), 7 * 500);
    for engine in tablex::Engine::available() {
        let name = format!("{engine:?}").to_lowercase();
        assert_eq!(calc(&format!("--format jsonl --engine {name}"), &input), expected);
    }
}

#[test]
fn named_parts_are_shown_on_request() {
    let sandbox = Sandbox::new();
    let spec = r#"skip Space = " "+; token Plus = "+";
        token Length = <number: [0-9]+> "_"? <unit: b[a-z\xff]*>;"#;
    // The tokens lie beyond the first piece that is read.
    sandbox.write("a.lex", spec).write("in", [&[b' '; 70_000][..], b"12_px+3 4\xff"].concat());
    let part = |value, start: usize, end: usize| {
        let (start, end) = (70_000 + start, 70_000 + end);
        json!({"value": value, "start": start, "end": end})
    };
    let mut not_utf8 = part("\u{fffd}", 9, 10);
    not_utf8["bytes"] = "ff".into();
    let expected = json!([
        [{"number": part("12", 0, 2), "unit": part("px", 3, 5)}],
        [{}],
        [{"number": part("3", 6, 7), "unit": part("", 7, 7)}],
        [{"number": part("4", 8, 9), "unit": not_utf8}],
    ]);
    let lex = |options| sandbox.run(&format!("lex -s a.lex -e bytes in {options}"));
    assert_eq!(columns(&lex("--parts -f json").json()["tokens"], &["parts"]), expected);
    assert_eq!(columns(&json!(lex("--parts -f jsonl").json_lines()), &["parts"]), expected);
    assert_eq!(lex("-f jsonl").json_lines()[0].get("parts"), None);
    for options in ["--parts", "--parts -f xml", "--parts -t {value}"] {
        lex(options).assert_refused("--parts needs --format json");
    }
}
