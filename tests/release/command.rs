//! Every flag, exit status and output field of the commands that lex and look inside.

use std::fs;
use std::process::Command;

use serde_json::{Value, json};
use tempfile::TempDir;

use crate::frozen;

const FILES: [(&str, &[u8]); 10] = [
    (
        "spec/units.lex",
        br#"token Size = [0-9]+ <unit: "px">; token Odd = "inf" -> value(float);
        token Big = [0-9]+ -> value(integer), wrap(1), unchecked; hint "try pixels";
        test "1px" => Size"1px";"#,
    ),
    ("failing.lex", br#"token A = "a"; token B = "b"; test "a" => B"a"; test "b";"#),
    ("sizes.txt", b"2pxinf9?"),
    ("good.calc", b"let x\n + 42"),
    ("bad.calc", b"1x # 2y"),
    ("latin.calc", b"\xe9"),
    ("a.json", b"null"),
    ("folder/b.calc", b"b"),
    ("folder/c.txt", b"c"),
    (
        "flawed.lex",
        br#"token A = "a"; token B = "a"; let spare = "s"; mode idle { token C = "c"; }
                       token D = "d" [a&&b]?; token E = "e" "e"*?;"#,
    ),
];

pub struct Run {
    pub status: i32,
    pub out: String,
    pub err: String,
    pub folder: TempDir,
}

/// Runs the command in a folder that holds `FILES` and `calc.lex`, with `good.calc` as its input.
pub fn run(arguments: &str) -> Run {
    let folder = TempDir::new().unwrap();
    let path = |name| folder.path().join(name);
    ["folder", "spec"].into_iter().for_each(|name| fs::create_dir(path(name)).unwrap());
    fs::copy(frozen("program/spec/calc.lex"), path("calc.lex")).unwrap();
    FILES.into_iter().for_each(|(name, text)| fs::write(path(name), text).unwrap());
    let output = Command::new(env!("CARGO_BIN_EXE_tablex"))
        .args(arguments.split(' '))
        .current_dir(&folder)
        .env_remove("CLICOLOR_FORCE")
        .stdin(fs::File::open(path("good.calc")).unwrap())
        .output()
        .unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
    Run { status: output.status.code().unwrap(), out, err, folder }
}

fn calc(options: &str) -> String {
    run(&format!("lex --spec calc.lex {options}")).out
}

fn json_lines(text: &str) -> Value {
    text.lines().map(|line| serde_json::from_str::<Value>(line).unwrap()).collect()
}

/// Whether two values are equal but for members that `found` adds to objects.
fn covers(found: &Value, old: &Value) -> bool {
    match (found, old) {
        (Value::Object(found), Value::Object(old)) => {
            old.iter().all(|(name, old)| found.get(name).is_some_and(|found| covers(found, old)))
        }
        (Value::Array(found), Value::Array(old)) => {
            found.len() == old.len() && found.iter().zip(old).all(|(found, old)| covers(found, old))
        }
        _ => found == old,
    }
}

#[track_caller]
pub fn assert_covers(text: &str, old: Value) {
    assert!(covers(&json_lines(text), &old), "{text}");
}

/// Asserts that the lines start so, in this order, whatever their spacing and whatever is between.
#[track_caller]
pub fn assert_lines(text: &str, starts: &[&str]) {
    let mut lines = text.lines().map(|line| Vec::from_iter(line.split_whitespace()).join(" "));
    for start in starts {
        assert!(lines.any(|line| line.starts_with(start)), "no `{start}` in its place:\n{text}");
    }
}

#[test]
fn exit_statuses() {
    for (arguments, status) in [
        ("lex a.json", 0),
        ("lex -s flawed.lex -t {kind} folder/c.txt", 1),
        ("lex -s calc.lex bad.calc good.calc", 1),
        ("lex -s calc.lex bad.calc missing.calc", 2),
        ("lex -s a.json", 2),
        ("lex folder/c.txt", 2),
        ("lex --no-such-flag", 2),
        ("lex -l c -s calc.lex", 2),
        ("check calc.lex flawed.lex", 0),
        ("check calc.lex a.json", 2),
        ("explain -s calc.lex #", 0),
        ("explain -s calc.lex 1x", 1),
        ("explain 1", 2),
        ("graph -s calc.lex", 0),
        ("graph -s calc.lex -r Missing", 2),
        ("languages", 0),
    ] {
        assert_eq!(run(arguments).status, status, "{arguments}");
    }
}

#[test]
fn help_version_and_completions() {
    let shells =
        ["bash", "elvish", "fish", "powershell", "zsh"].map(|it| format!("completions {it}"));
    let others = ["-h", "--help", "help lex", "graph -h", "-V", "--version"].map(String::from);
    for arguments in shells.iter().chain(&others) {
        let run = run(arguments);
        assert!(run.status == 0 && run.out.contains("tablex"), "{arguments}");
    }
}

#[test]
fn the_options_of_lex() {
    for (spellings, rest, expected) in [
        (["-t {kind}", "--template {kind}"], "", "Let Name Plus Number"),
        (["-f pairs", "--format pairs"], " folder/b.calc", "<b, 1>"),
        (["--trivia", "--trivia -"], " -t {start}", "0 3 4 5 7 8 9"),
        (["--fail-fast", "--fail-fast"], " -t {value} bad.calc good.calc", "1x"),
        (["-e latin1", "--encoding windows-1252"], " -t {value} latin.calc", "é"),
        (["-e koi8-r", "-e KOI8_R"], " -t {value} latin.calc", "И"),
        (["-e cp866", "-e IBM866"], " -t {value} latin.calc", "щ"),
        (["-e cp437", "-e CP437"], " -t {value} latin.calc", "Θ"),
        (["-e bytes", "-e BYTES"], " -t {kind} latin.calc", "Unknown"),
        (["--ext txt,calc", "--ext .txt --ext CALC"], " -t {value} folder", "b c"),
        (["-j 1", "--jobs 2"], " -t {value} folder bad.calc", "b 1x # 2y"),
        (["--engine driver", "--engine portable"], " -t {code}", "8 1 36 2"),
        (["-o -", "--output -"], " -t {line}", "1 1 2 2"),
    ] {
        for options in spellings.map(|spelling| format!("{spelling}{rest}")) {
            assert_eq!(calc(&options).trim_end().replace('\n', " "), expected, "{options}");
        }
    }
    for language in ["a.json", "-l json a.json", "--lang JSON a.json"] {
        assert_eq!(run(&format!("lex -t {{kind}} {language}")).out, "Null\n");
    }
    for engine in ["avx2", "avx512", "neon"] {
        let run = run(&format!("lex -t {{kind}} --engine {engine} a.json"));
        assert!(run.out == "Null\n" || run.err.contains("CPU"), "{}", run.err);
    }
}

#[test]
fn output_files() {
    for (arguments, start) in [("lex -f pairs", "<let, 8>"), ("graph", "digraph")] {
        for flag in ["-o", "--output"] {
            let run = run(&format!("{arguments} -s calc.lex {flag} a.json"));
            let written = fs::read_to_string(run.folder.path().join("a.json")).unwrap();
            assert!(run.out.is_empty() && written.starts_with(start), "{written}");
        }
    }
}

#[test]
fn colour() {
    for (choice, colored) in [("auto", false), ("never", false), ("always", true)] {
        let run = run(&format!("--color {choice} lex -s calc.lex bad.calc"));
        assert_eq!([run.out, run.err].map(|text| text.contains('\u{1b}')), [colored; 2]);
    }
}

#[test]
fn json_and_jsonl() {
    let number = json!({"number": 4, "value": "42", "type": "constant", "line": 2, "valid": true,
        "kind": "Number", "code": 2, "column": 4, "start": 9, "end": 11, "attribute": 42});
    assert_covers(&calc("-f jsonl"), json!([{}, {}, {}, number]));
    assert_covers(
        &calc("-f json good.calc bad.calc"),
        json!([
            {"file": "good.calc", "language": "calc", "tokens": [{}, {}, {}, number], "diagnostics": [],
             "summary": {"lines": 2, "characters": 11, "symbols": ["42", "x"],
                         "categories": {"constant": 1, "identifier": 1, "operator": 1}}},
            {"tokens": [{"valid": false, "type": "illegal"}, {}, {}],
             "diagnostics": [
                {"severity": "error", "line": 1, "column": 1, "text": "1x", "message": "letters after a number"},
                {"severity": "warning", "column": 4}, {}]},
        ]),
    );
    assert_covers(&calc("-f json"), json!([{"file": "<stdin>"}]));
    assert_covers(
        &calc("-f jsonl latin.calc a.json"),
        json!([{"file": "latin.calc"}, {"file": "a.json"}]),
    );
    assert_covers(
        &calc("-f jsonl -e utf-8 latin.calc"),
        json!([{"value": "\u{fffd}", "bytes": "e9"}]),
    );
}

#[test]
fn parts_hints_and_infinite_numbers() {
    let unit = json!({"parts": {"unit": {"value": "px", "start": 1, "end": 3}}});
    let tokens = json!([unit, {"attribute": "inf", "parts": {}}, {}, {}]);
    let lines = run("lex -s spec/units.lex --parts -f jsonl sizes.txt");
    assert_covers(&lines.out, tokens.clone());
    assert!(lines.err.contains("try pixels") && !lines.err.contains("warning"), "{}", lines.err);
    let document = run("lex -s spec/units.lex --parts -f json sizes.txt").out;
    assert_covers(&document, json!([{"tokens": tokens}]));
}

#[test]
fn the_source_shown() {
    assert_eq!(calc("-f highlight good.calc").trim_end(), "let x\n + 42");
    assert!(calc("-f highlight --color always good.calc").contains("\u{1b}["));
    for (files, anchor) in [("good.calc", "L2"), ("bad.calc good.calc", "F2-L2")] {
        let page = calc(&format!("-f html {files}"));
        assert!(page.starts_with("<!DOCTYPE html>") && !page.contains("<script"));
        assert!(page.contains(&format!("id=\"{anchor}\"")), "{page}");
    }
}

#[test]
fn xml() {
    let one = calc("-f xml -e utf-8 latin.calc");
    let start =
        ["<?xml", "<project name=\"latin.calc\"", "<tokens>", "<token>", "<number>1</number>"];
    let fields = ["<value bytes=\"e9\">\u{fffd}</value>", "<type>illegal</type>", "<line>1</line>"];
    let end = ["<valid>false</valid>", "</token>", "</tokens>", "</project>"];
    assert_lines(&one, &[&start[..], &fields, &end].concat());
    let several = calc("-f xml folder");
    assert_lines(&several, &["<projects>", "<project name=", "<value>b</value>", "</projects>"]);
}

#[test]
fn templates() {
    let fields = "{file},{number},{value},{text},{type},{category},{line},{valid},{kind},{code},\
        {column},{start},{end},{attribute}";
    let last = "good.calc,4,42,42,constant,constant,2,true,Number,2,4,9,11,42\n";
    assert!(calc(&format!("good.calc -t {fields}")).ends_with(last));
    assert_eq!(calc(r"a.json -t -\t\n\0\\{{}}"), "-\t\n\0\\{}\n");
}

#[test]
fn formats_for_people() {
    let table = ["line:col category kind text attribute", "2:4 constant Number 42 42"];
    assert_lines(&calc("-f table"), &table);
    assert_lines(&calc("good.calc"), &table);
    assert_eq!(
        calc("-f pairs a.json latin.calc -e utf-8"),
        "==> a.json <==\n<null, 1>\n==> latin.calc <==\n<\\xe9, 11>\n"
    );

    let report = calc("-f report good.calc bad.calc");
    let counts = ["good.calc (calc)", "lines 2", "characters 11", "tokens 4", "constant 1"];
    assert_lines(&report, &counts);
    assert_lines(&report, &["symbols 2", "errors 0", "warnings 0", "Symbols", "42", "x"]);
    let problem = "line 1, column 1: error: letters after a number: 1x";
    assert_lines(&report, &["Diagnostics", problem, "Total", "files 2", "errors 2", "warnings 1"]);
    let diagnostics = run("lex -s calc.lex bad.calc").err;
    assert_lines(&diagnostics, &["error: letters after", "--> bad.calc:1:1", "warning: an old"]);
}

#[test]
fn check() {
    let sizes = ["NFA", "DFA", "minimal DFA", "byte classes", "dense table", "restart table"];
    let out = run("check calc.lex").out;
    assert_lines(&out, &["calc.lex: 12 kinds, 2 keywords, 2 modes,"]);
    assert_lines(&out, &sizes);
    let err = run("check flawed.lex").err;
    for warning in ["never-wins", "unused-pattern", "unused-mode", "empty-class", "lazy-at-end"] {
        assert!(err.contains(&format!("warning[{warning}]")), "{warning}: {err}");
    }
}

#[test]
fn warnings_can_be_allowed_by_name() {
    let names = "lazy-sibling, lazy-tail, lazy-branch, lazy-at-end, name-in-class, empty-class, \
        begins-with-stop, outrun-opener, swallows-token, never-wins";
    let spec = format!(r#"token A = "a"; token B = "a" -> allow({names});"#);
    assert!(tablex::Spec::compile(&spec).unwrap().warnings().is_empty());
}

#[test]
fn graph() {
    for (options, expected) in [
        ("-l json -r Null", "digraph"),
        ("--lang json --rule Null --rule True --format dot", "True"),
        ("--spec calc.lex -r Plus -f mermaid", "flowchart"),
        ("-s calc.lex -r Number --stage nfa", "ε"),
        ("-s calc.lex -r Plus --stage dfa", "Plus"),
        ("-s calc.lex -r raw_text --stage min --bytes", "b["),
    ] {
        assert!(run(&format!("graph {options}")).out.contains(expected), "{options}");
    }
    let svg = run("graph -s calc.lex -r Plus -f svg");
    assert!(svg.out.contains("<svg") || svg.err.contains("Graphviz"), "{}", svg.err);
}

#[test]
fn explain_and_languages() {
    for language in ["-l json", "--lang json"] {
        assert_lines(&run(&format!("explain {language} -- -1")).out, &["Integer `-1` at 0..2"]);
    }
    assert_lines(
        &run("explain --spec calc.lex 1+").out,
        &["Number `1` at 0..1", "Plus `+` at 1..2"],
    );
    let listed = [
        "c .c .h .i",
        "c11",
        "c89",
        "cpp .cpp .cc .cxx .hpp .hh .hxx",
        "gnu89",
        "go .go",
        "imp .imp",
        "java .java",
        "javascript .js .mjs .cjs",
        "json .json",
        "jsonc .jsonc",
        "postgres .pgsql .psql",
        "python .py .pyi .pyw",
        "python314",
        "rust .rs",
        "sql .sql",
        "tablex .lex",
        "toml .toml",
    ];
    assert_lines(&run("languages").out, &listed);
}
