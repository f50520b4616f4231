//! The three filters of [`Extract`] for any processor: a 64-bit integer is a vector of four items.

use super::extract::{Extract, List, SET_BITS, places};
use crate::runtime::columns::Columns;
use crate::table::{Entry, RuleId};
use core::ops::Range;

#[derive(Clone, Copy)]
pub struct Portable;

/// One in each of the four items.
const ONES: u64 = 0x0001_0001_0001_0001;

/// Not every processor has an instruction for this.
static BIT_COUNTS: [u8; 256] = {
    let (mut counts, mut mask) = ([0; 256], 0);
    while mask < counts.len() {
        counts[mask] = mask.count_ones() as u8;
        mask += 1;
    }
    counts
};

#[inline(always)]
fn halves(eight: &[u16; 8]) -> [u64; 2] {
    let four = |items: &[u16]| items.iter().rfold(0, |four, &item| four << 16 | u64::from(item));
    [four(&eight[..4]), four(&eight[4..])]
}

/// Gathers one bit of each of eight items, in which no other bit may be set.
#[inline(always)]
fn mask([low, high]: [u64; 2], bit: u32) -> u8 {
    const GATHER: u64 = 1 << 56 | 1 << 41 | 1 << 26 | 1 << 11;
    ((low >> bit | high >> (bit - 4)).wrapping_mul(GATHER) >> 56) as u8
}

/// Writes the places of the set bits of `mask`, counted from `first`, and returns how many they are.
#[inline(always)]
fn write_places(mask: u8, first: usize, to: &mut [u16]) -> usize {
    to.copy_from_slice(&SET_BITS[usize::from(mask)].map(|place| place + first as u16));
    BIT_COUNTS[usize::from(mask)].into()
}

impl Extract for Portable {
    #[inline]
    fn boundaries(self, entries: &[Entry], start: usize, list: &mut List<'_>) -> usize {
        let (mut position, mut length) = (start, list.length);
        let ends = &mut list.borders[1..];
        for eight in entries[position..].as_chunks().0 {
            // Adding 255 carries out of every mark but zero, and adding 1 only out of a trap.
            let marks = halves(eight).map(|four| four & (ONES * 0xFF));
            let carries = |added: u64| marks.map(|four| (four + ONES * added) & ONES << 8);
            let (marked, traps) = (mask(carries(0xFF), 8), carries(1));
            if traps[0] | traps[1] != 0 {
                let trap = mask(traps, 8).trailing_zeros();
                length += write_places(
                    marked & !(u8::MAX << trap),
                    position,
                    &mut ends[places(length, 8)],
                );
                position += trap as usize;
                break;
            }
            length += write_places(marked, position, &mut ends[places(length, 8)]);
            position += 8;
        }
        for (rule, &end) in list.rules[list.length..length].iter_mut().zip(&ends[list.length..]) {
            *rule = (entries[usize::from(end)] as u8).into();
        }
        list.length = length;
        position
    }

    #[inline]
    fn select<'i>(
        self,
        list: &List<'_>,
        wanted: Range<RuleId>,
        indices: &'i mut [u16],
    ) -> &'i [u16] {
        const TOP: u64 = ONES << 15;
        // Rules are below 2^15, so with the top bit set, taking a bound away clears it or not.
        let at_least = |four: u64, bound: RuleId| (four | TOP) - ONES * u64::from(bound);
        let mut count = 0;
        for (index, eight) in list.padded_rules(8).as_chunks().0.iter().enumerate() {
            let chosen = halves(eight)
                .map(|four| at_least(four, wanted.start) & !at_least(four, wanted.end) & TOP);
            count += write_places(mask(chosen, 15), 8 * index, &mut indices[places(count, 8)]);
        }
        &indices[..count]
    }

    #[inline]
    fn keep(self, list: &List<'_>, first_kept: RuleId, offset: u32, tokens: &mut Columns) {
        let (room, mut count) = (tokens.room(list.length), 0);
        let mut start = offset;
        for (&rule, &end) in list.rules().iter().zip(&list.borders[1..]) {
            let end = offset + u32::from(end);
            (room.rules[count], room.starts[count], room.ends[count]) = (rule, start, end);
            count += usize::from(rule >= first_kept);
            start = end;
        }
        tokens.grow(count);
    }
}
