//! The words of the restart table, and the packed form in which a program stores them.
//!
//! Most rows are nearly an earlier one: those for the letters of a keyword are the row of a name, but
//! for a cell or two, or for the rule that they mark. So a packed row is
//!
//! | Bytes | Meaning |
//! |---|---|
//! | 2 | an earlier row to copy; the first row copies zeros |
//! | 2, 2 | a mark in the copy, and the one to put in its place |
//! | 1 | how many runs follow |
//! | 1, 1, 4 | for each run: how many words it passes over, how many it sets, and to what |
//!
//! A count that is too large for its byte goes on in the next, after 255.

use super::{Cell, Row, Words};
use core::fmt::Debug;
use core::panic::RefUnwindSafe;

#[derive(Clone, Debug)]
pub enum Cells {
    /// Only the driver runs.
    Absent,
    /// As the generator makes them. [`Table::new`](super::Table::new) checks them.
    Whole(Words),
    /// As a program stores them, with the memory that they are unpacked into.
    Packed(Packed, &'static dyn Unpacked),
}

#[derive(Clone, Debug)]
pub struct Packed {
    /// The words in a row.
    pub width: usize,
    pub rows: Words,
}

/// Static memory that is filled once, when enough text has come to pay for that.
pub trait Unpacked: Debug + Sync + RefUnwindSafe {
    /// None, until it is filled.
    fn words(&self) -> &[[u8; 4]];

    /// See [`Cells::expect`].
    fn expect(&self, packed: &Packed, lexed: usize, coming: usize);
}

impl Cells {
    /// The words, or none if they are absent or still packed.
    #[inline]
    pub fn quads(&self) -> &[[u8; 4]] {
        match self {
            Self::Absent => &[],
            Self::Whole(words) => words.quads(),
            Self::Packed(_, unpacked) => unpacked.words(),
        }
    }

    /// Takes note that the driver has `lexed` some more bytes, and that more are `coming`. The words are
    /// unpacked once those would take as long as that does, so a program that lexes little never pays.
    #[inline]
    pub fn expect(&self, lexed: usize, coming: usize) {
        if let Self::Packed(packed, unpacked) = self {
            unpacked.expect(packed, lexed, coming);
        }
    }
}

impl Packed {
    /// Writes the rows into `words`, which are zeros. `None` if they do not fit, or if a word leads to
    /// a row that is not wholly inside.
    pub fn unpack(&self, words: &mut [[u8; 4]]) -> Option<()> {
        let length = words.len();
        Row(0).lies_within(length).then_some(())?;
        let (mut reader, mut start) = (Reader(&self.rows.0), 0);
        while !reader.0.is_empty() {
            let (earlier, rest) = words.split_at_mut_checked(start)?;
            let row = rest.get_mut(..self.width)?;
            let (base, marks) = (reader.pair()?, [reader.pair()?, reader.pair()?]);
            let base = earlier.get(usize::from(base).checked_mul(self.width)?..)?;
            match base.get(..self.width) {
                Some(base) if marks[0] == marks[1] => row.copy_from_slice(base),
                _ => row.iter_mut().zip(base).for_each(|(word, copied)| {
                    *word = remarked(u32::from_le_bytes(*copied), marks).to_le_bytes();
                }),
            }
            let mut end = 0;
            for _ in 0..reader.count()? {
                let first = end + reader.count()?;
                end = first + reader.count()?;
                let word = reader.bytes()?;
                Cell(u32::from_le_bytes(word)).row().lies_within(length).then_some(())?;
                // Most runs are of one word, for which `fill` takes long to get ready.
                match row.get_mut(first..end)? {
                    [only] => *only = word,
                    run => run.fill(word),
                }
            }
            start += self.width;
        }
        Some(())
    }
}

/// `word`, with the second of two marks if it has the first.
#[inline(always)]
pub fn remarked(word: u32, [old, new]: [u16; 2]) -> u32 {
    if word >> Cell::ROW_BITS == old as u32 {
        word & Cell::ROW | (new as u32) << Cell::ROW_BITS
    } else {
        word
    }
}

struct Reader<'a>(&'a [u8]);

impl Reader<'_> {
    fn bytes<const N: usize>(&mut self) -> Option<[u8; N]> {
        let (&bytes, rest) = self.0.split_first_chunk()?;
        self.0 = rest;
        Some(bytes)
    }

    fn pair(&mut self) -> Option<u16> {
        self.bytes().map(u16::from_le_bytes)
    }

    fn count(&mut self) -> Option<usize> {
        let [first] = self.bytes()?;
        let [more] = if first == u8::MAX { self.bytes()? } else { [0] };
        Some(usize::from(first) + usize::from(more))
    }
}
