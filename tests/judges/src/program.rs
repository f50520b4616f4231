//! A judge that is another program, one of those in `programs/`.
//!
//! It reads a line with a length and then that many bytes of UTF-8. It answers with a line for each token,
//! `start end class` and any value as in [`Row`], and then `valid`, `invalid` or `unsure`.

use std::io::{BufRead, BufReader, Write};
use std::iter;
use std::process::{Child, ChildStdout, Command, Stdio};

use crate::trial::{Row, Verdict};

pub struct Program {
    child: Child,
    answers: BufReader<ChildStdout>,
    /// How many of the program's units of offset a character takes.
    width: fn(char) -> usize,
}

impl Program {
    pub fn start(command: &mut Command, width: fn(char) -> usize) -> Self {
        command.current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/programs"));
        let started = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn();
        let mut child =
            started.unwrap_or_else(|error| panic!("{command:?}: {error}; run .ci/install"));
        Self { answers: BufReader::new(child.stdout.take().unwrap()), child, width }
    }

    pub fn judge(&mut self, text: &str) -> Verdict {
        let question = format!("{}\n{text}", text.len());
        self.child.stdin.as_ref().unwrap().write_all(question.as_bytes()).unwrap();
        let units = text.char_indices().flat_map(|(at, it)| iter::repeat_n(at, (self.width)(it)));
        let offsets: Vec<usize> = units.chain([text.len()]).collect();
        let mut rows = Vec::new();
        for line in (&mut self.answers).lines().map(Result::unwrap) {
            match line.split_whitespace().collect::<Vec<_>>()[..] {
                ["valid"] => return Verdict::Valid(rows),
                ["invalid"] => return Verdict::Invalid,
                ["unsure"] => return Verdict::Unsure,
                [start, end, class, ref value @ ..] => {
                    let [start, end] =
                        [start, end].map(|unit| offsets[unit.parse::<usize>().unwrap()]);
                    rows.push(Row::new(start..end, class, value.first().map(|&it| it.into())));
                }
                _ => panic!("the judge said {line:?}"),
            }
        }
        panic!("the judge stopped at {text:.300?}");
    }
}

impl Drop for Program {
    fn drop(&mut self) {
        // This closes its input first.
        let _ = self.child.wait();
    }
}
