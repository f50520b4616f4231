//! Pipes, terminals, and text that crosses the borders between the pieces that are read.

use std::io::{BufRead, BufReader, Read, Write};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use serde_json::json;

use crate::sandbox::{Run, Sandbox, calc, columns};

/// The size of one read.
const PIECE: usize = 64 << 10;

/// Waits for a line. The timeout only turns a hang into a failure.
fn next_line(lines: &mpsc::Receiver<String>) -> String {
    lines.recv_timeout(Duration::from_secs(60)).unwrap()
}

fn lines_of(stream: impl Read + Send + 'static) -> mpsc::Receiver<String> {
    let (sender, receiver) = mpsc::channel();
    let mut lines = BufReader::new(stream).lines().map_while(Result::ok);
    thread::spawn(move || lines.try_for_each(|line| sender.send(line)));
    receiver
}

#[test]
fn a_line_is_answered_before_the_next_is_written() {
    for format in ["-t {value}", "-f highlight"] {
        let sandbox = Sandbox::new();
        let mut child = sandbox.command(&format!("lex --spec calc.lex {format}")).spawn().unwrap();
        let mut stdin = child.stdin.take().unwrap();
        let out = lines_of(child.stdout.take().unwrap());
        let err = lines_of(child.stderr.take().unwrap());
        for word in ["a", "é", "1x"] {
            stdin.write_all(format!("{word}\n").as_bytes()).unwrap();
            assert_eq!(next_line(&out), word);
        }
        assert_eq!(next_line(&err), "error: letters directly after a number");
        drop(stdin);
        assert_eq!(child.wait().unwrap().code(), Some(1));
        assert_eq!(out.iter().count(), 0);
    }
}

#[test]
fn a_declaration_counts_when_it_comes_after_the_first_line_was_answered() {
    let sandbox = Sandbox::new();
    let mut child = sandbox.command("lex --spec calc.lex --trivia -t {value}").spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let out = lines_of(child.stdout.take().unwrap());
    stdin.write_all(b"#!calc\n").unwrap();
    assert_eq!(next_line(&out), "#!calc");
    stdin.write_all(b"# coding: cp850\n\x82").unwrap();
    drop(stdin);
    assert_eq!(out.iter().last().unwrap(), "é");
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let sandbox = Sandbox::new();
    for name in ["a.calc", "b.calc", "c.calc"] {
        sandbox.write(name, "a + 1\n".repeat(50_000));
    }
    for paths in ["a.calc", "--jobs 2 ."] {
        let mut command = sandbox.command(&format!("lex --spec calc.lex --format jsonl {paths}"));
        let mut child = command.spawn().unwrap();
        child.stdout.take().unwrap().read_exact(&mut [0]).unwrap();
        let run = Run::from(child.wait_with_output().unwrap());
        assert_eq!((run.status, &*run.err), (0, ""));
    }
}

#[test]
fn positions_hold_wherever_a_piece_ends() {
    let text = "😀\r\né\r1x +";
    let sandbox = Sandbox::new();
    // The lexer is given each piece up to its last line end, or else all but its last 512 bytes.
    let borders = [PIECE, PIECE - 512].map(|border| border - text.len()..=border);
    let paddings: Vec<_> = borders.into_iter().flatten().collect();
    for (index, &padding) in paddings.iter().enumerate() {
        let tail = " ".repeat(600);
        sandbox.write(&format!("d/{index:02}.calc"), " ".repeat(padding) + text + &tail);
    }
    let run = sandbox.run("lex --spec calc.lex --format json d");
    assert_eq!(run.err.matches("3 | 1x +  ").count(), paddings.len());
    for (document, padding) in run.json_lines().iter().zip(paddings) {
        assert_eq!(
            columns(&document["tokens"], &["value", "line", "column", "start"]),
            json!([
                ["😀", 1, padding + 1, padding],
                ["é", 2, 1, padding + 6],
                ["1x", 3, 1, padding + 9],
                ["+", 3, 4, padding + 12],
            ])
        );
    }
}

#[test]
fn a_token_may_be_longer_than_many_pieces() {
    let text = format!("'{}'", "é\n".repeat(PIECE));
    let tokens = json!(calc("--format jsonl", format!("{text} a")).json_lines());
    let found = columns(&tokens, &["value", "line", "column"]);
    assert!(found == json!([[text, 1, 1], ["a", PIECE + 1, 3]]));
}

#[test]
fn a_byte_order_mark_takes_no_column() {
    let run = calc("--format json", "\u{feff}1x");
    let document = run.json();
    assert_eq!(columns(&document["tokens"], &["start", "column"]), json!([[3, 1]]));
    assert_eq!(document["summary"]["characters"], 2);
    assert!(run.err.contains("1 | 1x\n  | ^^\n"), "{}", run.err);
}
