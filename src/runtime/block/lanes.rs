//! Runs the restart table over a block, and stores the entry that each byte leads to.
//!
//! One run waits for a load at every byte. So a tile of the block is cut into lanes that step together,
//! and their loads overlap. Every lane but the first has to guess the row that it begins in. Lexers fall
//! into step within a token or so, so repairing a lane means running its first few bytes again.

use crate::table::{Entry, NO_TOKEN, Restart, TRAP};

const LANES: usize = 8;
/// Long, so that there is little to repair. No power of two, or the lanes would compete for the same
/// sets of the cache.
const LONGEST_LANE: usize = 63 * 64;
pub const LARGEST_TILE: usize = LANES * LONGEST_LANE;

const ROW: Entry = 0xFF00;

/// Fills `entries`, one for each of `bytes`, starting in the row of `first`.
#[inline(always)]
pub fn run(table: &Restart, first: Entry, bytes: &[u8], entries: &mut [Entry]) {
    let (mut done, mut entry) = (0, first);
    // With a constant length, one register addresses all the lanes.
    while done < bytes.len() {
        let (bytes, entries) = (&bytes[done..], &mut entries[done..]);
        let length = tile::<LONGEST_LANE>(table, entry, first, bytes, entries)
            .or_else(|| tile::<1056>(table, entry, first, bytes, entries))
            .or_else(|| tile::<480>(table, entry, first, bytes, entries))
            .or_else(|| tile::<120>(table, entry, first, bytes, entries))
            .or_else(|| tile::<30>(table, entry, first, bytes, entries))
            .unwrap_or_else(|| single_lane(table, entry, bytes, entries));
        entry = entries[length - 1];
        done += length;
    }
}

/// Runs a tile whose lanes have `LENGTH` bytes, if there are that many, and returns its size.
#[inline(always)]
fn tile<const LENGTH: usize>(
    table: &Restart,
    first: Entry,
    guess: Entry,
    bytes: &[u8],
    entries: &mut [Entry],
) -> Option<usize> {
    let size = LANES * LENGTH;
    let (bytes, entries) = (bytes.get(..size)?, &mut entries[..size]);
    step_together::<LENGTH>(
        table,
        first,
        guess,
        bytes.as_chunks().0.first_chunk()?,
        entries.as_chunks_mut().0.first_chunk_mut()?,
    );
    let mut repaired = 0;
    for border in (1..LANES).map(|lane| lane * LENGTH) {
        if border > repaired {
            repaired = repair(table, bytes, entries, border);
        }
    }
    Some(size)
}

#[inline(never)]
fn step_together<const LENGTH: usize>(
    table: &Restart,
    first: Entry,
    guess: Entry,
    bytes: &[[u8; LENGTH]; LANES],
    entries: &mut [[Entry; LENGTH]; LANES],
) {
    const { assert!(LENGTH.is_multiple_of(2)) };
    let cells = table.entries.pairs();
    let (first, guess) = (u32::from(first), u32::from(guess));
    assert!((first.max(guess) | 0xFF) < cells.len() as u32);
    let mut current = [guess; LANES];
    current[0] = first;
    // Two steps of a lane in a row let the processor merge their stores.
    for pair in 0..LENGTH / 2 {
        for lane in 0..LANES {
            for offset in [2 * pair, 2 * pair + 1] {
                let index = cell(current[lane], bytes[lane][offset]);
                // SAFETY: a row has a cell for every byte. The first rows are checked above, and
                // `Table::new` has checked the row of every entry. A bounds check here would add two
                // instructions to three.
                let entry = Entry::from_le_bytes(unsafe { *cells.get_unchecked(index) });
                entries[lane][offset] = entry;
                current[lane] = entry.into();
            }
        }
    }
}

/// The index of the cell for `byte` in the row of `entry`.
#[inline(always)]
fn cell(entry: u32, byte: u8) -> usize {
    // Hiding that an entry has only 16 bits has the compiler load the byte over the mark in one
    // instruction, where it would mask, load and add.
    #[cfg(target_arch = "x86_64")]
    let entry = super::x86::opaque(entry);
    (entry & !0xFF | u32::from(byte)) as usize
}

fn single_lane(table: &Restart, first: Entry, bytes: &[u8], entries: &mut [Entry]) -> usize {
    let (cells, mut current) = (table.entries.pairs(), u32::from(first));
    for (&byte, stored) in bytes.iter().zip(entries) {
        *stored = Entry::from_le_bytes(cells[cell(current, byte)]);
        current = u32::from(*stored);
    }
    bytes.len()
}

#[inline(always)]
fn step(cells: &[[u8; 2]], entry: Entry, byte: u8) -> Entry {
    Entry::from_le_bytes(cells[cell(entry.into(), byte)])
}

/// Runs again from `border`, in the true row, until that agrees with the stored one. Returns where.
fn repair(table: &Restart, bytes: &[u8], entries: &mut [Entry], border: usize) -> usize {
    rerun::<false>(table, entries[border - 1], bytes, entries, border)
}

/// Runs again from `position`, where the driver has stopped, until it agrees or comes to a trap.
#[inline]
pub fn rejoin(table: &Restart, start: Entry, bytes: &[u8], entries: &mut [Entry], position: usize) {
    rerun::<true>(table, start, bytes, &mut entries[..bytes.len()], position);
}

#[inline(always)]
fn rerun<const STOP_AT_TRAP: bool>(
    table: &Restart,
    mut entry: Entry,
    bytes: &[u8],
    entries: &mut [Entry],
    mut position: usize,
) -> usize {
    let (cells, entries) = (table.entries.pairs(), &mut entries[..bytes.len()]);
    while position < bytes.len() {
        let (previous, stored) = (entry, entries[position]);
        entry = step(cells, previous, bytes[position]);
        let agrees = (entry ^ stored) & ROW == 0;
        // After a deferred token this may all be run again, so going on could take quadratic time.
        let is_deferred = || table.deferred.contains(&(entry & !ROW));
        if STOP_AT_TRAP && (entry as u8 == TRAP || !agrees && is_deferred()) {
            // The stored row stays, because the entries after it still follow from it.
            entries[position] = stored | Entry::from(TRAP);
            break;
        }
        entries[position] = entry;
        if agrees {
            break;
        }
        position += 1;
        // Long repairs are in comments and strings. While a row loops, no load waits for another.
        if entry == previous & ROW | Entry::from(NO_TOKEN) {
            let row = &cells[usize::from(entry)..][..256];
            while position < bytes.len() && row[usize::from(bytes[position])] == entry.to_le_bytes()
            {
                if entries[position] == entry {
                    return position;
                }
                entries[position] = entry;
                position += 1;
            }
        }
    }
    position
}
