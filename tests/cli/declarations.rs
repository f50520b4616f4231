//! A file that names its encoding is read in it, or the user is told that it is not.

use serde_json::json;

use crate::sandbox::{Run, calc, columns};

/// Lexes some lines and then a string of these bytes.
fn lex(lines: &str, bytes: &[u8], options: &str) -> Run {
    calc(&format!("-f json {options}"), [lines.as_bytes(), b"'", bytes, b"'"].concat())
}

fn string(run: &Run) -> String {
    let document = run.json();
    document["tokens"].as_array().unwrap().last().unwrap()["attribute"].as_str().unwrap().into()
}

/// The texts are what Python's codecs make of the bytes.
const READINGS: [(&str, &[u8], &str); 17] = [
    ("cp850 IBM850 850 csPC850Multilingual cp850-dos", b"\x82\x9b", "éø"),
    ("cp437", b"\x82\x9b", "é¢"),
    ("cp857", b"\x98", "İ"),
    ("cp866 ibm866", b"\xef", "я"),
    ("cp1251 1251 windows_1251", b"\xff", "я"),
    ("cp1252 windows-1252", b"\x80\xe9", "€é"),
    ("latin-1 latin-1-unix iso-latin-1-dos ISO_8859_1_1987 L1 cp819", b"\x80\xe9", "\u{80}é"),
    ("iso-8859-9 latin5", b"\x80\xfd", "\u{80}ı"),
    ("iso-8859-15 iso8859_15 latin9", b"\xa4", "€"),
    ("tis620 thai", b"\xa1", "ก"),
    ("mac_roman", b"\x8e", "é"),
    ("cp950 big5-tw", b"\xb3\x5c", "許"),
    ("cp936 euc_cn", b"\xb0\xa1", "啊"),
    ("euc_kr cp949 uhc", b"\xb0\xa1", "가"),
    ("cp932 s_jis", b"\x95\x5c", "表"),
    ("iso-2022-jp iso2022_jp", b"\x1b$B$'\x1b(B", "ぇ"),
    ("utf-8 utf-8-unix utf_8_sig U8 cp65001", b"\xc3\xa9", "é"),
];

#[test]
fn a_name_means_what_it_means_to_python() {
    for (names, bytes, text) in READINGS {
        for name in names.split(' ') {
            let run = lex(&format!("# -*- coding: {name} -*-\n"), bytes, "");
            assert_eq!((&*string(&run), &*run.err), (text, ""), "{name}");
        }
    }
}

#[test]
fn the_option_takes_those_names_too_and_overrules_the_file() {
    assert_eq!(string(&lex("# coding: cp437\n", b"\x9b", "-e cp850")), "ø");
    assert_eq!(string(&lex("# coding: klingon\n", b"\x80", "-e latin1")), "€");
    assert_eq!(string(&lex("\u{feff}# coding: cp437\n", "é".as_bytes(), "")), "é");
}

#[test]
fn a_declaration_stands_in_one_of_the_first_two_lines() {
    for end in ["\n", "\r\n", "\r"] {
        for lines in [
            "#!calc\n# vim: set fileencoding=cp850 :\n",
            "\n \t#coding:\tcp850\n",
            "# a coding style; coding: cp850\n",
        ] {
            let run = lex(&lines.replace('\n', end), b"\x9b", "");
            assert_eq!((&*string(&run), &*run.err), ("ø", ""), "{lines:?}");
        }
        let third = format!("#{end}#{end}# coding: cp850{end}");
        assert_eq!(string(&lex(&third, "é".as_bytes(), "")), "é");
    }
}

#[test]
fn words_among_code_only_inform_a_guess() {
    for lines in ["a # coding: cp850\n", "a\n# coding: cp850\n"] {
        let run = lex(lines, b"\x9b", "");
        assert!(string(&run) == "ø" && run.err.contains("guessed cp850"), "{run:?}");
        let run = lex(lines, "é".as_bytes(), "");
        assert_eq!((&*string(&run), &*run.err), ("é", ""));
    }
    for (bytes, text) in [(&b"\x1b$B$'\x1b(B"[..], "ぇ"), ("é".as_bytes(), "é")] {
        assert_eq!(string(&lex("a # coding: iso-2022-jp\n", bytes, "")), text);
    }
    assert_eq!(lex("a # coding: klingon\n", b"", "").err, "");
}

#[test]
fn a_declaration_that_may_be_stale_is_followed_with_a_note() {
    let run = lex("# coding=gbk\n", "é".as_bytes(), "");
    assert!(string(&run) == "茅" && run.err.contains("looks like UTF-8"), "{run:?}");
}

#[test]
fn a_name_that_cannot_be_followed_is_pointed_out() {
    for name in ["klingon", "utf-7", "iso2022_kr", "cp864", "utf-16", "bytes"] {
        let run = lex(&format!("#!calc\n# coding: {name}\n"), b"a", "");
        let fields = ["severity", "line", "column", "text"];
        let found = columns(&run.json()["diagnostics"], &fields);
        assert_eq!((run.status, found), (0, json!([["warning", 2, 11, name]])));
        assert!(run.err.contains(&format!("unknown encoding `{name}`")), "{run:?}");
    }
    let run = calc("", b"# d\xe9j\xe0 coding: klingon");
    assert!(run.err.contains("`klingon`") && run.err.contains("guessed"), "{run:?}");
}

#[test]
fn a_byte_that_a_code_page_lacks_is_an_error() {
    let run = lex("# coding: cp857\n", b"\x98\xd5", "");
    let found = columns(&run.json()["diagnostics"], &["line", "column", "message"]);
    let expected = json!([[2, 3, "`\\xd5` is not valid cp857; read as U+FFFD"]]);
    assert_eq!((run.status, found), (1, expected));
}
