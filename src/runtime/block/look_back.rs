//! What an event needs to know of the token that has just ended.
//!
//! A loop over the token would end on a mispredicted branch, so a fixed window is tried first.

use super::portable::mask;
use crate::runtime::driver::cursor::Width;
use crate::runtime::driver::margin;
use crate::table::Cell;
use core::ops::Range;

const WINDOW: usize = 32;

/// Where the token that ends at `end` starts, which is not before `floor`.
#[inline]
pub fn token_start(cells: &[Cell], floor: usize, end: usize) -> usize {
    if let Some(window) = cells[..end].last_chunk::<WINDOW>()
        && let marked @ 1.. = mask(window, |cell| cell.is_marked())
    {
        return floor.max(end - WINDOW + marked.ilog2() as usize);
    }
    floor + cells[floor..end].iter().rposition(|cell| cell.is_marked()).unwrap_or(0)
}

#[inline]
pub fn margin_width(bytes: &[u8], margin: Range<usize>) -> Width {
    if let Some(window) = bytes[margin.start..].first_chunk::<WINDOW>()
        && mask(window, |byte| byte == b' ').trailing_ones() as usize >= margin.len()
    {
        return Width { columns: margin.len() as u32, characters: margin.len() as u32 };
    }
    margin::width(bytes[margin].iter().copied())
}
