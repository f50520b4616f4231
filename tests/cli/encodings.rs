//! However a file was saved, it gives the tokens, lines and columns of the clean file.

use encoding_rs::{Encoding, GBK, SHIFT_JIS, WINDOWS_1252};
use serde_json::{Value, json};

use crate::sandbox::{Run, Sandbox, calc, columns};

/// Each has places marked `NOTE` and `WORD` for text in some script.
const SAMPLES: [(&str, &str); 3] = [
    ("c", include_str!("samples/sample.c")),
    ("json", include_str!("samples/sample.json")),
    ("py", include_str!("samples/sample.py")),
];

struct Script {
    encoding: &'static Encoding,
    label: &'static str,
    note: &'static str,
    word: &'static str,
}

/// The Japanese and the Chinese word end in a byte that would be a backslash by itself.
const SCRIPTS: [Script; 3] = [
    Script {
        encoding: SHIFT_JIS,
        label: "shift_jis",
        note: "これは字句解析の例です",
        word: "一覧表",
    },
    Script {
        encoding: GBK, label: "gbk", note: "这是一个词法分析的例子", word: "真誠"
    },
    Script {
        encoding: WINDOWS_1252,
        label: "latin-1",
        note: "Voilà un exemple très simple, écrit en français",
        word: "déjà",
    },
];

impl Script {
    fn fill(&self, sample: &str) -> String {
        let sample = sample.replace("\r\n", "\n");
        sample.replace("NOTE", self.note).replace("WORD", self.word)
    }

    fn encode(&self, text: &str) -> Vec<u8> {
        let (bytes, _, lossy) = self.encoding.encode(text);
        assert!(!lossy);
        bytes.into_owned()
    }
}

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

/// Each token's kind, place and text, and what standard error said.
fn lex(extension: &str, contents: impl AsRef<[u8]>, options: &str) -> (Vec<Value>, String) {
    let name = format!("sample.{extension}");
    let arguments = format!("lex --format json {name} {options}");
    let run = Sandbox::new().write(&name, contents).run(&arguments);
    assert_eq!(run.status, 0, "{run:?}");
    let mut tokens = run.json()["tokens"].take();
    for token in tokens.as_array_mut().unwrap() {
        // The text of a line end is the one thing that may differ, or be missing at the very end.
        let text = token["value"].as_str().unwrap().replace("\r\n", "\n").replace('\r', "\n");
        token["value"] = text.trim_end_matches('\n').into();
    }
    let rows = columns(&tokens, &["kind", "line", "column", "value"]);
    (rows.as_array().unwrap().clone(), run.err)
}

#[test]
fn unicode_forms_and_line_ends_give_the_clean_tokens() {
    for (extension, sample) in SAMPLES {
        let text = SCRIPTS[0].fill(sample).replace("例", "😀");
        let marked = format!("\u{feff}{text}");
        let clean = lex(extension, &text, "");
        assert!(clean.0.len() > 25 && clean.1.is_empty(), "{clean:?}");
        for (form, bytes) in [
            ("UTF-8 with a mark", marked.clone().into_bytes()),
            ("UTF-16LE", utf16(&marked, u16::to_le_bytes)),
            ("UTF-16BE", utf16(&marked, u16::to_be_bytes)),
            ("CRLF", text.replace('\n', "\r\n").into_bytes()),
            ("CR", text.replace('\n', "\r").into_bytes()),
            ("UTF-16LE, CRLF", utf16(&marked.replace('\n', "\r\n"), u16::to_le_bytes)),
        ] {
            assert_eq!(lex(extension, bytes, ""), clean, "{extension} as {form}");
        }
        for (name, bytes) in [
            ("UTF-16LE", utf16(&text, u16::to_le_bytes)),
            ("UTF-16BE", utf16(&text, u16::to_be_bytes)),
        ] {
            let (tokens, err) = lex(extension, bytes, "");
            assert_eq!(tokens, clean.0, "{extension} as unmarked {name}");
            assert!(err.contains(&format!("guessed {name}")), "{err}");
        }
    }
}

#[test]
fn a_missing_final_newline_moves_only_what_stands_at_the_very_end() {
    for (extension, sample) in SAMPLES {
        let text = SCRIPTS[0].fill(sample);
        let [clean, cut] = [&*text, text.trim_end()].map(|text| {
            let mut tokens = lex(extension, text, "").0;
            for token in tokens.iter_mut().rev().take_while(|token| token[0] == "Dedent") {
                *token = token[0].take();
            }
            tokens
        });
        assert_eq!(cut, clean, "{extension}");
    }
}

#[test]
fn legacy_encodings_give_the_clean_tokens_whether_stated_or_guessed() {
    for script in &SCRIPTS[..2] {
        assert_eq!(script.encode(script.word).last(), Some(&b'\\'));
    }
    for (extension, sample) in SAMPLES {
        for script in &SCRIPTS {
            let text = script.fill(sample);
            let (clean, bytes) = (lex(extension, &text, ""), script.encode(&text));
            let stated = format!("--encoding {}", script.label);
            assert_eq!(lex(extension, &bytes, &stated), clean);
            let (tokens, err) = lex(extension, &bytes, "");
            assert_eq!(tokens, clean.0);
            assert!(err.contains(&format!("guessed {}", script.encoding.name())), "{err}");
        }
    }
}

#[test]
fn the_guess_waits_for_the_first_byte_that_is_not_ascii_even_in_a_pipe() {
    let script = &SCRIPTS[0];
    // The first character straddles the end of a read.
    let text = format!("{}{} {}", "\n".repeat((128 << 10) - 1), script.note, script.word);
    let (sandbox, bytes) = (Sandbox::new(), script.encode(&text));
    let mut command = sandbox.command("lex --spec calc.lex -t {line}:{value}");
    let expected = format!("131072:{}\n131072:{}\n", script.note, script.word);
    assert_eq!(Run::of(&mut command, &bytes).out, expected);
    assert_eq!(calc("-t {line}:{value}", &bytes).out, expected);
}

#[test]
fn damaged_utf8_stays_utf8_and_is_pointed_out() {
    let run = calc("--format json", ["é # à".as_bytes(), b"\xff\n+"].concat());
    let document = run.json();
    assert_eq!(columns(&document["tokens"], &["value"]), json!([["é"], ["+"]]));
    let found = columns(&document["diagnostics"], &["severity", "line", "column", "bytes"]);
    assert_eq!((run.status, found), (0, json!([["warning", 1, 6, "ff"]])));
}

#[test]
fn bytes_that_the_encoding_lacks_are_errors_that_name_them() {
    for (options, input, column, message) in [
        ("-e shift_jis", &b"# a\x81 b"[..], 4, "`\\x81` is not valid Shift_JIS"),
        ("-e gbk", b"# a\xb0", 4, "`\\xb0` is not valid GBK"),
        ("", b"\xff\xfe#\0\0\xd8a\0", 2, "`\\x00\\xd8` is not valid UTF-16LE"),
        ("", b"\xfe\xff\0#\0", 2, "`\\x00` is not valid UTF-16BE"),
    ] {
        let run = calc(&format!("--format json {options}"), input);
        let found = columns(&run.json()["diagnostics"], &["column", "message"]);
        let expected = json!([[column, format!("{message}; read as U+FFFD")]]);
        assert_eq!((run.status, found), (1, expected));
    }
}

#[test]
fn a_binary_file_gets_one_line() {
    let program = std::fs::read(env!("CARGO_BIN_EXE_tablex")).unwrap();
    let noise: Vec<_> = (0..5000_u32).map(|n| (n.wrapping_pow(3) >> 7) as u8).collect();
    for contents in [&program[..20_000], &noise, &[0; 100]] {
        let run = calc("", contents);
        run.assert_refused("in.calc: binary file");
        assert_eq!(run.err.lines().count(), 1);
    }
    assert_eq!(calc("--encoding utf-8", [0; 100]).status, 1);
}

#[test]
fn a_stray_nul_is_only_a_lexical_error() {
    let run = calc("-t {kind}", "a\0b + c\n");
    assert_eq!((run.status, &*run.out), (1, "Name\nUnknown\nName\nPlus\nName\n"));
}

#[test]
fn utf32_is_refused_by_name() {
    calc("", b"\xff\xfe\0\0a\0\0\0").assert_refused("UTF-32");
}

#[test]
fn raw_bytes_are_neither_decoded_nor_refused() {
    let sandbox = Sandbox::new();
    sandbox.write("bytes.lex", r"token Byte = b[\x00-\xff];");
    let noise: Vec<_> = (0..=255).cycle().take(70_000).collect();
    for input in [&noise[..], b"\xff\xfea\0", b"\xff\xfe\0\0", b"# coding: gbk\n\xb0\xa1\xc3"] {
        let run = sandbox.write("in", input).run("lex -s bytes.lex -e bytes -f jsonl in");
        assert_eq!((run.status, &*run.err), (0, ""));
        let byte = |token: &Value| match token["bytes"].as_str() {
            Some(digits) => u8::from_str_radix(digits, 16).unwrap(),
            None => token["value"].as_str().unwrap().as_bytes()[0],
        };
        assert!(run.json_lines().iter().map(byte).eq(input.iter().copied()));
    }
}

#[test]
fn a_spec_may_be_saved_as_utf16() {
    let units = || "\u{feff}token E = \"é\";\r\n".encode_utf16();
    for order in [u16::to_le_bytes, u16::to_be_bytes] {
        let spec: Vec<u8> = units().flat_map(order).collect();
        let run =
            Sandbox::new().write("a.lex", spec).write("in", "é").run("lex -s a.lex -t {kind} in");
        assert_eq!(run.out, "E\n");
    }
}
