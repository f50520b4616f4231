//! `go` against `go/scanner`.

use std::process::Command;

use crate::corpus;
use crate::program::Program;
use crate::trial::{Trial, error_mentions};

#[test]
fn go_agrees_with_its_scanner() {
    let tools = corpus::installed("tools");
    let mut command = Command::new(tools.join("bin/go"));
    let mut program = Program::start(command.args(["run", "scan.go"]), char::len_utf8);
    let library = ["go", "math", "net/http", "strconv", "cmd/vendor/github.com"];
    let folders = library.map(|part| tools.join("go/src").join(part));
    let folders = folders.into_iter().chain([corpus::from_cargo("boring-sys")]);
    let pieces = corpus::pieces(
        r#"0 1 7 8 0x 0b 0o _ . e p + - i f é ' " ` \ \u \x \U0010 d800 00 77 n / * /* */ // ␊ ␍ ␣ ) ++ & ^ = < : return if #"#,
    );
    Trial {
        language: "go",
        judge: &mut |text| program.judge(text),
        adapt: Some,
        // The scanner forgets to check the digits of an imaginary number, as in `0b2i`.
        is_excused: |text| text.contains('i') && error_mentions("go", text, "invalid digit"),
        pieces: &pieces,
        frame: ["", ""],
    }
    .run(&corpus::all_files(folders, &["go"]));
}
