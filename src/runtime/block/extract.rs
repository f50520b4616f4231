//! From cells to tokens, in filters. `portable` and `vectors` each have a version of them.
//!
//! Each writes every item and then counts it or not, because a branch there would be mispredicted
//! about once a token.

use super::stacks::EmptyToken;
use crate::runtime::columns::Columns;
use crate::table::{Cell, Mark, Row, RuleId};
use core::ops::Range;

/// Filters read cells in groups of this many, and every array has as many spare items at its end.
pub const GROUP: usize = 64;
/// Tokens are listed a strip of cells at a time, so that the list stays in the first-level cache.
const STRIP: usize = 2048;
/// The room that [`tokens`] needs for its list.
pub const fn list_length(cells: usize) -> usize {
    2 * if cells < STRIP { cells } else { STRIP } + 2 * GROUP
}

/// A token's end. It is a cell with a position in the place of its row.
pub type End = Cell;

/// A token's start and end are two [`End`]s in a row. This has `count` tokens, and then spare items.
#[derive(Clone, Copy)]
pub struct Strip<'a> {
    pub ends: &'a [End],
    pub count: usize,
}

/// All of the engine that differs between instruction sets, so that a program has the rest only once.
pub trait Extract {
    /// Writes the column of each of `bytes`, if that is quicker than the lanes' looking it up, which
    /// makes three loads of their two.
    fn columns<'c>(&self, _: &[u8; 256], _bytes: &[u8], _to: &'c mut [u8]) -> Option<&'c [u8]> {
        None
    }

    /// Writes the position of each cell that has an event, and returns how many they are.
    fn events(&self, cells: &[Cell], positions: &mut [u16]) -> usize;

    /// Writes an end for each marked cell in `range`, and returns how many they are.
    fn ends(&self, cells: &[Cell], range: Range<usize>, ends: &mut [End]) -> usize;

    /// Adds the tokens with rules from `first_kept` on to `tokens`, with `offset` added to their spans.
    fn keep(&self, strip: Strip<'_>, first_kept: RuleId, offset: u32, tokens: &mut Columns);
}

/// [`Extract::events`], given a `mask` with a bit for each cell of a group that has one.
#[inline(always)]
pub fn events(
    cells: &[Cell],
    positions: &mut [u16],
    mask: impl Fn(&[Cell; GROUP]) -> u64,
) -> usize {
    let mut count = 0;
    for (index, group) in cells.as_chunks().0.iter().enumerate() {
        if !Cell(group.iter().fold(0, |all, cell| all | cell.0)).is_event() {
            continue;
        }
        let mut rest = mask(group);
        let mut next = count;
        count += rest.count_ones() as usize;
        loop {
            for position in &mut positions[span(next, 4)] {
                *position = (index * GROUP) as u16 + rest.trailing_zeros() as u16;
                rest &= rest.wrapping_sub(1);
            }
            if rest == 0 {
                break;
            }
            next += 4;
        }
    }
    count
}

/// Calls `keep` with the tokens that the cells up to `last` mark, and the `empty` tokens among them.
#[inline(always)]
pub fn tokens(
    extract: &dyn Extract,
    cells: &[Cell],
    last: usize,
    mut empty: &[EmptyToken],
    list: &mut [End],
    mut keep: impl FnMut(Strip<'_>),
) {
    let room = list.len() / 2 - GROUP;
    let (mut position, mut count) = (1, 0);
    list[0] = End::default();
    while position <= last || !empty.is_empty() {
        let stop = empty.first().map_or(last, |token| token.position.into()) + 1;
        if position < stop {
            let range = position..stop.min(position + room);
            position = range.end;
            count += extract.ends(cells, range, &mut list[1 + count..]);
        } else if let [token, rest @ ..] = empty {
            (count, empty) = (count + 1, rest);
            list[count] = End::new(Row(token.position.into()), Mark::Ends(token.rule));
        }
        if count >= room || position > last && empty.is_empty() {
            // What a vector reads past the last end belongs to no rule, and is not kept.
            list[count + 1..][..GROUP / 4].fill(End::default());
            keep(Strip { ends: list, count });
            (list[0], count) = (list[count], 0);
        }
    }
}

/// The `width` places from `first` on. A block's places have 16 bits, which spares a test for overflow.
#[inline(always)]
pub fn span(first: usize, width: usize) -> Range<usize> {
    let first = usize::from(first as u16);
    first..first + width
}

/// For each mask of eight items, the places of its set bits.
pub static SET_BITS: [[u8; 8]; 256] = {
    let (mut table, mut mask) = ([[0; 8]; 256], 0);
    while mask < table.len() {
        let (mut rest, mut place) = (mask, 0);
        while rest != 0 {
            table[mask][place] = rest.trailing_zeros() as u8;
            (rest, place) = (rest & (rest - 1), place + 1);
        }
        mask += 1;
    }
    table
};
