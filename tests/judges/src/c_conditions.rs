//! Which lines `c` takes for excluded, against clang's preprocessor.

use std::io::Write;
use std::process::{Command, Stdio};

use fastrand::Rng;
use tablex::languages::c::{self, Kind};

use crate::tally::Tally;

/// A program in which each line of text is `@` and a number, so that a compiled one has a stray token.
struct Program {
    random: Rng,
    text: String,
}

impl Program {
    /// Adds a line, with a gap that may hold comments for each space.
    fn line(&mut self, words: &str) {
        let gaps = [" ", " ", "\t", "/**/", " /* a\n#endif */ ", " \\\n"];
        for word in words.split(' ') {
            self.text += self.random.choice(gaps).unwrap();
            self.text += word;
        }
        self.text += self.random.choice(["\n", "\r\n", " // a\n", "/* a */\n\n"]).unwrap();
    }

    fn group(&mut self, is_compiled: bool, depth: u32) {
        for _ in 0..self.random.u8(1..4) {
            let decoys =
                ["# elsewhere", "# endiff", "# ifs", "a # endif", "## endif", "# include <a>"];
            match self.random.u8(..3) {
                0 if depth > 0 => self.conditional(is_compiled, depth - 1),
                1 if !is_compiled => {
                    let decoy = self.random.choice(decoys).unwrap();
                    self.line(decoy);
                }
                _ => self.line(&format!("@{}", self.text.len())),
            }
        }
    }

    /// Only a plain 0 is evaluated, so where lines are compiled, no group follows a true one.
    fn conditional(&mut self, is_compiled: bool, depth: u32) {
        let mut heads = ["# if 0", "%: if 0", "# if 0 || 1", "# ifndef A"];
        loop {
            let head = self.random.choice(heads).unwrap();
            let is_true = !head.ends_with('0');
            self.line(head);
            self.group(is_compiled && is_true, depth);
            if is_compiled && is_true || head.ends_with("else") || self.random.bool() {
                return self.line("# endif");
            }
            heads = ["# elif 0", "# elif 0 + 1", "# else", "%: else"];
        }
    }
}

#[test]
fn if_0_excludes_the_lines_that_clang_leaves_out() {
    let mut program = Program { random: Rng::with_seed(1), text: String::new() };
    (0..10_000).for_each(|_| program.group(true, 3));
    let source = program.text.as_str();

    let mut command = Command::new("clang");
    command.args(["-E", "-P", "-w", "-x", "c", "-"]).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.spawn().expect("clang 14 or later is on PATH");
    child.stdin.take().unwrap().write_all(source.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success());
    let theirs: Vec<&str> = str::from_utf8(&output.stdout).unwrap().split_whitespace().collect();

    let tokens: Vec<_> = c::lexer(source).collect();
    let compiled = tokens.windows(2).filter(|pair| pair[0].kind() == Kind::Stray);
    let ours: Vec<&str> =
        compiled.map(|pair| &source[pair[0].span().start..pair[1].span().end]).collect();

    let mut tally = Tally::default();
    tally.compare("generated conditionals", &ours, &theirs);
    tally.finish(&format!("c, compiled lines of {}", source.matches('@').count()), 10_000);
}
