//! A file that is being imported.

use std::fs::File;
use std::io::Read;
use std::ops::Range;
use std::path::{Path, PathBuf};

use crate::cli::status::Failure;
use crate::generate::limits;
use crate::generate::problem::{Problem, Problems};
use crate::generate::source::{self, Sources};

pub struct Source {
    pub path: PathBuf,
    /// With LF for CRLF, and one at the end.
    pub bytes: Vec<u8>,
    /// The same, with a `?` for each byte that is not UTF-8, so that the offsets agree.
    pub text: String,
    line_ends: Vec<usize>,
}

impl Source {
    pub fn read(path: &Path) -> Result<Self, Failure> {
        const LARGEST: usize = 4 * limits::SPEC_BYTES;
        let refuse = |cause| Failure::new(format!("cannot read {}: {cause}", path.display()));
        let mut all = Vec::new();
        let read =
            File::open(path).and_then(|it| it.take(LARGEST as u64 + 1).read_to_end(&mut all));
        if read.map_err(|error| refuse(error.to_string()))? > LARGEST {
            return Err(refuse(format!("it has over {LARGEST} bytes")));
        }
        let all = all.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&all);
        let mut bytes = Vec::new();
        for line in all.split_inclusive(|&byte| byte == b'\n') {
            bytes.extend(line.strip_suffix(b"\r\n").or(line.strip_suffix(b"\n")).unwrap_or(line));
            bytes.push(b'\n');
        }
        let chunks = bytes.utf8_chunks();
        let text =
            chunks.map(|it| it.valid().to_owned() + &"?".repeat(it.invalid().len())).collect();
        let line_ends = memchr::memchr_iter(b'\n', &bytes).collect();
        Ok(Self { path: path.into(), bytes, text, line_ends })
    }

    pub fn code(&self, range: &Range<usize>) -> &str {
        self.text.get(range.clone()).unwrap_or_default()
    }

    pub fn line(&self, at: usize) -> usize {
        1 + self.line_ends.partition_point(|&end| end < at)
    }

    /// The problem, with the line that it points at.
    pub fn refuse(&self, mut problem: Box<Problem>) -> Failure {
        let start =
            (0..=problem.span.start).rfind(|&at| self.text.is_char_boundary(at)).unwrap_or(0);
        let character = self.text[start..].chars().next().filter(|&it| it != '\n');
        (problem.span.start, problem.span.end) =
            (start, start + character.map_or(0, char::len_utf8));
        let (path, text) = (self.path.clone(), self.text.as_str().into());
        let sources = Sources { files: vec![source::File { identity: path.clone(), path, text }] };
        let mut problems = Problems::default();
        problems.add(problem);
        problems.into_error(&sources).into()
    }
}
