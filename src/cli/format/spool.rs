//! What a format must hold back, such as the diagnostics that follow all the tokens. There may be any
//! number of those, so most of them wait in a temporary file.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Seek, Write};
use std::mem;

use super::{Out, Problem};
use crate::cli::status::Failure;

const HELD_BYTES: usize = 1 << 20;

#[derive(Default)]
pub struct Spool {
    /// With the count of its bytes that are whole.
    file: Option<(File, u64)>,
    /// What follows those. It is all that is left to use if no file can be written.
    held: Vec<u8>,
    has_failed: bool,
}

impl Spool {
    pub fn is_empty(&self) -> bool {
        self.file.is_none() && self.held.is_empty()
    }

    /// Where to append.
    pub fn end(&mut self) -> &mut Vec<u8> {
        if self.held.len() >= HELD_BYTES && !self.has_failed {
            self.has_failed = self.spill().is_err();
        }
        &mut self.held
    }

    fn spill(&mut self) -> io::Result<()> {
        let (file, length) = match &mut self.file {
            Some(file) => file,
            none => none.insert((tempfile::tempfile()?, 0)),
        };
        file.write_all(&self.held)?;
        *length += self.held.len() as u64;
        self.held.clear();
        Ok(())
    }

    pub fn empty_into(&mut self, out: &mut Out<'_>) {
        self.read(out, |bytes, out| out.copy(bytes));
    }

    fn read(
        &mut self,
        out: &mut Out<'_>,
        take: impl FnOnce(&mut dyn BufRead, &mut Out<'_>) -> io::Result<()>,
    ) {
        let Self { file, held, .. } = mem::take(self);
        let outcome = match file {
            Some((mut file, length)) => file
                .rewind()
                .and_then(|()| take(&mut BufReader::new(file.take(length).chain(&*held)), out)),
            None => take(&mut &*held, out),
        };
        if let Err(error) = outcome {
            out.fail(Failure::new(format!("cannot read a temporary file: {error}")));
        }
    }
}

type LineAndColumn = [usize; 2];

/// A text for each problem, in the order of their places.
#[derive(Default)]
pub struct ProblemList {
    /// Each text follows its place and its length.
    in_order: Spool,
    last: LineAndColumn,
    /// An opener that is never closed is found last, wherever it stands.
    late: Vec<(LineAndColumn, Vec<u8>)>,
}

impl ProblemList {
    pub fn is_empty(&self) -> bool {
        self.in_order.is_empty()
    }

    pub fn add(&mut self, &Problem { line, column, .. }: &Problem<'_>, text: Vec<u8>) {
        if [line, column] < self.last {
            return self.late.push(([line, column], text));
        }
        self.last = [line, column];
        let end = self.in_order.end();
        end.extend([line, column, text.len()].map(usize::to_ne_bytes).as_flattened());
        end.extend(text);
    }

    pub fn empty_into(&mut self, out: &mut Out<'_>) {
        self.late.sort_by_key(|&(place, _)| place);
        let mut late = self.late.drain(..).peekable();
        self.in_order.read(out, |bytes, out| {
            while !bytes.fill_buf()?.is_empty() {
                let mut numbers = [[0; size_of::<usize>()]; 3];
                bytes.read_exact(numbers.as_flattened_mut())?;
                let [line, column, length] = numbers.map(usize::from_ne_bytes);
                while let Some((_, text)) = late.next_if(|&(place, _)| place < [line, column]) {
                    out.extend(text);
                }
                out.copy(bytes.take(length as u64))?;
            }
            Ok(())
        });
    }
}
