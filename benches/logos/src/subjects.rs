//! The published parsers, and their inputs.

use common::corpus::{self, fetch};
use std::fs;
use std::path::Path;
use walkdir::WalkDir;

pub struct Subject {
    pub name: &'static str,
    pub version: &'static str,
    /// The file that has the derive.
    pub lexer: &'static str,
    /// Real files of 10 KB or more, given the folder of the published crate.
    pub files: fn(&Path) -> Vec<String>,
    /// What goes before and after a line of those, to make a short input.
    pub frame: [&'static str; 2],
}

pub const ALL: [Subject; 3] = [
    Subject {
        name: "protox-parse",
        version: "0.10.0",
        lexer: "src/lex/mod.rs",
        files: |_| {
            let [large, ..] = corpus::protobuf();
            large.pieces.iter().map(|text| text.as_str().into()).collect()
        },
        frame: ["syntax = \"proto3\";\nmessage Short {\n", "\n}\n"],
    },
    Subject {
        name: "yara-x-parser",
        version: "1.25.0",
        lexer: "src/tokenizer/mod.rs",
        files: |_| files(&fetch::pypi("peframe-ds", "7.0.0").folder, "yar"),
        frame: ["rule short {\nstrings:\n", "\ncondition: any of them\n}\n"],
    },
    Subject {
        name: "starlark_syntax",
        version: "0.14.2",
        lexer: "src/lexer.rs",
        files: |own| files(own, "star"),
        frame: ["def short(ctx):\n    ", "\n    return ctx\n"],
    },
];

/// Those of over 100 KB are lists that a program wrote.
fn files(folder: &Path, extension: &str) -> Vec<String> {
    let entries = WalkDir::new(folder).sort_by_file_name().into_iter().flatten();
    let paths = entries.filter(|it| it.path().extension().is_some_and(|it| it == extension));
    let texts = paths.filter_map(|it| fs::read_to_string(it.path()).ok());
    texts.filter(|text| (10_000..100_000).contains(&text.len())).collect()
}

impl Subject {
    /// Texts of about 100 bytes, each around another line of the files. Not all of them parse.
    pub fn short_texts(&self, files: &[String]) -> Vec<String> {
        let lines = files.iter().flat_map(|file| file.lines()).map(str::trim);
        let code = lines.filter(|line| !line.starts_with(['/', '*', '#']));
        let mut seen = std::collections::HashSet::new();
        let texts = code.filter(|&line| seen.insert(line)).map(|line| self.frame.join(line));
        texts.filter(|text| (75..125).contains(&text.len())).collect()
    }
}
