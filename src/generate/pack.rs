//! Packs the restart table for storage. [`Packed`] has the format.

use super::hashing::HashMap;
use crate::table::{Cell, Packed, Restart, Row, RowFacts, Words, remarked};

/// An earlier row is tried as a base if one of these bytes, of different sorts, leads to the same row.
const PROBES: [u8; 6] = *b"Q(0; z";
/// The search ends at a base that needs no more runs than this.
const FEW_RUNS: usize = 3;

/// Words that differ from the base's: where they begin and end, and what they are.
type Run = (usize, usize, u32);

pub fn pack(restart: &Restart) -> Packed {
    let width = RowFacts::WORDS + 1 + usize::from(restart.columns.into_iter().max().unwrap_or(0));
    let words = Vec::from_iter(restart.cells.quads().iter().map(|&it| u32::from_le_bytes(it)));
    // The zeros that fill up the last row need not be stored.
    let rows = Vec::from_iter(words[..words.len() - Row::WIDEST + width].chunks(width));
    let marks = Vec::from_iter(rows.iter().map(|row| usual_mark(&row[RowFacts::WORDS..])));

    let (mut bytes, mut seen) = (Vec::new(), HashMap::default());
    for (index, row) in rows.iter().enumerate() {
        let mut bases = Vec::new();
        for column in PROBES.map(|byte| Row(0).index(restart.columns[usize::from(byte)])) {
            let (first, latest) =
                seen.entry((column, row[column] & Cell::ROW)).or_insert((index, index));
            bases.extend([*first, std::mem::replace(latest, index)]);
        }
        bases.push(index.saturating_sub(1));

        let mut best = (index == 0).then(|| (0, runs(row, &vec![0; width], [0, 0], usize::MAX)));
        for (tried, &base) in bases.iter().enumerate() {
            let most = best.as_ref().map_or(usize::MAX, |(_, runs)| runs.len());
            if base < index && most > FEW_RUNS && !bases[..tried].contains(&base) {
                let runs = runs(row, rows[base], [marks[base], marks[index]], most);
                best = if runs.len() < most { Some((base, runs)) } else { best };
            }
        }
        let (base, runs) = best.expect("the row before it is always tried");
        write_row(&mut bytes, [base as u16, marks[base], marks[index]], &runs);
    }
    Packed { width, rows: Words(bytes.into()) }
}

/// The mark that most of the marked cells have, by Boyer and Moore's majority vote.
fn usual_mark(cells: &[u32]) -> u16 {
    let (mut leader, mut lead) = (0, 0);
    // Bytes beyond ASCII have half of the columns, and are mostly dead ends.
    for &cell in &cells[..cells.len().min(0x80)] {
        match cell >> Cell::ROW_BITS {
            0 => {}
            mark if lead == 0 || mark == leader => (leader, lead) = (mark, lead + 1),
            _ => lead -= 1,
        }
    }
    leader as u16
}

/// The runs that turn a copy of `base` into `row`. It gives up once there are `most`.
fn runs(row: &[u32], base: &[u32], marks: [u16; 2], most: usize) -> Vec<Run> {
    let (mut runs, mut column) = (Vec::new(), 0);
    // Adaptors would make this many times slower in a build script.
    while column < row.len() && runs.len() < most {
        let (first, word) = (column, row[column]);
        column += 1;
        if word != remarked(base[first], marks) {
            while column < row.len() && row[column] == word {
                column += 1;
            }
            runs.push((first, column, word));
        }
    }
    runs
}

fn write_row(bytes: &mut Vec<u8>, header: [u16; 3], runs: &[Run]) {
    let write_count = |bytes: &mut Vec<u8>, count: usize| match count.checked_sub(255) {
        Some(more) => bytes.extend([u8::MAX, more as u8]),
        None => bytes.push(count as u8),
    };
    bytes.extend(header.into_iter().flat_map(u16::to_le_bytes));
    write_count(bytes, runs.len());
    let mut before = 0;
    for &(first, end, word) in runs {
        write_count(bytes, first - before);
        write_count(bytes, end - first);
        bytes.extend(word.to_le_bytes());
        before = end;
    }
}
