//! A few tokens from one run of the restart table: for short texts, and for parsers that steer.
//!
//! It needs no set-up and no memory but that of the tokens. It stops at the first event, so it never
//! touches the stacks, and leaves the cursor just after its last token.

use crate::runtime::columns::Room;
use crate::runtime::driver::Cursor;
use crate::runtime::job::Job;
use crate::table::{Cell, Line, Mark, Row, Rows};
use core::hint::select_unpredictable;

/// The room that a run needs. It gives fewer tokens than this.
pub const ROOM: usize = 64;
/// After this many bytes, a run looks whether it has gone far enough or is in a long token.
const STRIDE: usize = 32;

/// The restart table, if it is ready and can go on from the cursor.
#[inline]
pub fn rows<'a>(job: &Job<'a>, cursor: &Cursor) -> Option<Rows<'a>> {
    let rows = job.table.restart.rows();
    let has_no_mark = matches!(job.input.has_byte_order_mark(cursor.position), Ok(false));
    (!rows.words.is_empty() && cursor.is_plain() && has_no_mark).then_some(rows)
}

/// Writes kept tokens, with offsets from `origin`: one if `reach` is zero, and else those in about that
/// many bytes. Returns how many they are, and how far it has read.
#[inline(never)]
pub fn lex(
    job: &Job<'_>,
    rows: Rows<'_>,
    cursor: &mut Cursor,
    (origin, room): (usize, Room<'_>),
    reach: usize,
) -> (usize, usize) {
    let (rules, starts, ends) =
        (&mut room.rules[..ROOM], &mut room.starts[..ROOM], &mut room.ends[..ROOM]);
    let text = &job.input.bytes[origin..];
    let text = &text[..text.len().min(u32::MAX as usize)];
    let (most, first_kept) = (if reach == 0 { 1 } else { ROOM - 1 }, job.first_kept);
    let (mut position, mut count) = (cursor.position - origin, 0);
    let (mut start, far_enough) = (position as u32, position.saturating_add(reach));
    let mut row = job.table.restart.start(cursor.mode, cursor.line);
    let mut rows_after = [Row(0); ROOM];

    'run: while position < text.len() {
        for &byte in &text[position..text.len().min(position + STRIDE)] {
            let cell = rows.step(row, byte);
            let Mark::Ends(rule) = cell.mark() else { break 'run };
            row = cell.row();
            // Every byte writes a token, which counts only if one ends: a branch would be mispredicted.
            let index = count % ROOM;
            (rules[index], rows_after[index]) = (rule, row);
            (starts[index], ends[index]) = (start, position as u32);
            start = select_unpredictable(cell.is_marked(), position as u32, start);
            count += usize::from(rule >= first_kept);
            if count == most {
                break 'run;
            }
            position += 1;
        }
        if count > 0 && position >= far_enough && position < text.len() {
            break;
        }
        // While a row leads back to itself, no load waits for another.
        let stays = |&&byte: &&u8| rows.step(row, byte) == Cell::new(row, Mark::NONE);
        position += text[position..].iter().take_while(stays).count();
    }

    let facts = rows.facts(row);
    if origin + position == job.input.bytes.len()
        && job.input.is_complete
        && facts.last >= first_kept
    {
        let index = count % ROOM;
        (rules[index], rows_after[index]) = (facts.last, row);
        (starts[index], ends[index]) = (start, position as u32);
        count += 1;
    }
    // The tokens since the last sure row rest on a guess.
    while !facts.is_sure && count > 0 && !rows.facts(rows_after[(count - 1) % ROOM]).is_sure {
        count -= 1;
    }
    if let Some(last) = count.checked_sub(1).map(|last| last % ROOM) {
        cursor.position = origin + ends[last] as usize;
        cursor.mode = rows.facts(rows_after[last]).mode;
        cursor.line = Line::after(job.input.bytes[cursor.position - 1]);
    }
    (count, origin + position)
}
