//! `postgres` against PostgreSQL's own scanner, which the package `pglast` holds.

use std::process::Command;

use crate::corpus;
use crate::program::Program;
use crate::trial::{self, Trial, bundled, error_mentions};

#[test]
fn postgres_agrees_with_its_scanner() {
    let mut python = Command::new(corpus::installed("python").join("bin/python"));
    let mut program = Program::start(python.arg("scan_postgres.py"), |_| 1);

    // Scripts that upgrade an extension repeat the others, and the largest ones hold only data.
    let mut paths = corpus::all_files([corpus::installed("samples").join("share")], &["sql"]);
    paths.retain(|path| {
        let name = path.file_name().unwrap().to_str().unwrap();
        let upgrades = name.contains("upgrade") || name.matches("--").count() > 1;
        !upgrades && !path.is_symlink() && path.metadata().unwrap().len() < 2_000_000
    });
    paths.extend(corpus::all_files([corpus::installed("regress")], &["sql"]));

    // The scanner knows nothing of psql, and stops at the errors that the regression tests make on
    // purpose. So it gets a few paragraphs at a time, without psql's commands.
    let mut texts = Vec::new();
    for (path, text) in trial::read(&paths) {
        let script: String = text.split_inclusive('\n').filter(|line| !is_command(line)).collect();
        let is_test = path.contains("regress");
        let paragraphs: Vec<&str> = script.split_inclusive("\n\n").collect();
        let chunks = paragraphs.chunks(if is_test { 8 } else { usize::MAX });
        texts.extend(
            chunks.map(|chunk| (format!("{path}, from {:.60?}", chunk[0]), chunk.concat())),
        );
    }
    let pieces = corpus::pieces(
        r#"0 1 0x 0b _ . e + - * / < > = ! @ % : é a $ $$ $a$ ' '' " E' U&' U&" B' X' N' \ \u 0061 \x n /* */ -- ␊ ␣ select {"#,
    );
    Trial {
        language: "postgres",
        judge: &mut |text| program.judge(text),
        adapt: Some,
        // The server refuses `$1a`, and `pglast` does not.
        is_excused: |text| needs_psql(text) || error_mentions("postgres", text, "after parameter"),
        pieces: &pieces,
        frame: ["", ""],
    }
    .run_on(texts);
}

fn is_command(line: &str) -> bool {
    line.starts_with('\\') && !line.starts_with("\\.")
}

fn needs_psql(text: &str) -> bool {
    bundled("postgres").lexer(text).any(|token| matches!(token.name(), "MetaCommand" | "CopyData"))
}
