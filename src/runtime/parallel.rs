//! One input on several threads.
//!
//! It is the idea of the lanes on a larger scale. Each thread guesses that its chunk starts a line with
//! nothing open, and notes its cursor now and then. The true lexer then goes on from the chunk before,
//! until its cursor equals a noted one: from there on, the thread's tokens are the right ones.

use super::columns::Columns;
use super::decode;
use super::driver::{Cursor, Memory};
use super::job::Job;
use super::tokens::{List, Piece};
use rayon::prelude::*;
use std::ops::Range;

/// For less than this, waking a thread takes longer than lexing.
const SMALLEST_CHUNK: usize = 64 << 10;

/// What a thread found, besides its tokens.
struct Guess {
    /// Cursors, each with the number of tokens before it.
    waypoints: Vec<(Cursor, usize)>,
    last: Cursor,
}

pub fn lex(job: Job<'_>, list: &mut List) {
    let bytes = job.input.bytes;
    let count = rayon::current_num_threads().min(bytes.len() / SMALLEST_CHUNK);
    if count < 2 || bytes.len() > Columns::LONGEST_INPUT {
        return list.lex(job);
    }
    list.clear(count);
    let border = |index| match index {
        0 => 0,
        _ if index == count => bytes.len(),
        _ => likely_line_start(job, bytes.len() / count * index),
    };
    let pieces = &mut list.pieces[..count];
    let chunks = pieces.par_iter_mut().enumerate();
    let guesses: Vec<Guess> =
        chunks.map(|(index, piece)| guess(job, border(index)..border(index + 1), piece)).collect();

    let (mut cursor, mut memory, mut current) = (Cursor::at(0), Memory::default(), 0);
    for (index, guess) in guesses.into_iter().enumerate() {
        let met = guess.waypoints.into_iter().find(|(waypoint, _)| {
            let _ =
                pieces[current].pass(job, &mut cursor, &mut memory).lex_until(waypoint.position);
            cursor == *waypoint
        });
        match met {
            Some((_, first)) => (pieces[index].first, cursor, current) = (first, guess.last, index),
            None => pieces[index].clear(),
        }
    }
    let _ = pieces[current].pass(job, &mut cursor, &mut memory).lex_until(usize::MAX);
    list.unclosed = decode::unclosed(job.table, &cursor);
}

fn guess(job: Job<'_>, chunk: Range<usize>, piece: &mut Piece) -> Guess {
    // A wrong guess may see a comment open, and must not follow it to the end of the input.
    let job = Job { input: job.input.up_to(chunk.end), ..job };
    let (mut cursor, mut memory, mut waypoints) =
        (Cursor::at(chunk.start), Memory::default(), Vec::new());
    // Most guesses come right soon, so the waypoints start close together.
    let mut step = 1 << 10;
    while cursor.position < chunk.end {
        waypoints.push((cursor.clone(), piece.tokens.len()));
        let stop = chunk.end.min(cursor.position + step);
        if piece.pass(job, &mut cursor, &mut memory).lex_until(stop).is_err() {
            break;
        }
        step = (2 * step).min(SMALLEST_CHUNK);
    }
    Guess { waypoints, last: cursor }
}

/// A place soon after `position` where a guess has a good chance: best, a line that is not indented.
fn likely_line_start(job: Job<'_>, position: usize) -> usize {
    let nearby = &job.input.bytes[position..position + SMALLEST_CHUNK / 4];
    let unindented =
        nearby.windows(2).position(|pair| pair[0] == b'\n' && pair[1].is_ascii_alphabetic());
    match unindented.or_else(|| nearby.iter().position(|&byte| byte == b'\n')) {
        Some(line_end) => position + line_end + 1,
        None => (position..).find(|&position| job.input.may_end(position)).unwrap_or(position),
    }
}
