//! A text's tokens in segments, each of which can be lexed again by itself.
//!
//! A segment knows the cursor that it starts with, and how far its scans read. An edit affects the first
//! segment that read as far as the edit, and the ones after it until the lexer arrives at the start of
//! one with that segment's own cursor. Later segments only move.

use super::Change;
use crate::runtime::block::{Pass, Scratch};
use crate::runtime::columns::Columns;
use crate::runtime::driver::{Cursor, Lexeme, Memory};
use crate::runtime::input::BYTE_ORDER_MARK;
use crate::runtime::job::Job;
use crate::runtime::tokens::input_too_long;
use alloc::vec::Vec;
use core::ops::Range;

/// The bytes in a segment, roughly. An edit pays for lexing one, and a little for moving each later one.
const SEGMENT: usize = 2048;

#[derive(Clone)]
pub struct Segments {
    /// Never empty.
    list: Vec<Segment>,
    /// The cursor after the last token.
    pub end: Cursor,
    pub text_length: usize,
    is_str: bool,
    scratch: Scratch,
}

#[derive(Clone)]
struct Segment {
    start: Cursor,
    /// The tokens depend on no byte from here on.
    reach: usize,
    /// The index of the first token.
    first: usize,
    tokens: Columns,
}

pub struct Edit {
    pub replaced: Range<usize>,
    pub inserted: usize,
}

impl Edit {
    /// Where a position at or after the edit is now.
    #[inline]
    fn moved(&self, position: usize) -> usize {
        (position - self.replaced.len()).saturating_add(self.inserted)
    }

    #[inline]
    fn move_cursor(&self, cursor: &mut Cursor) {
        cursor.position = self.moved(cursor.position);
        for frame in cursor.unclosed_mut().filter(|frame| frame.opener.start >= self.replaced.end) {
            frame.opener = self.moved(frame.opener.start)..self.moved(frame.opener.end);
        }
    }
}

impl Segments {
    pub fn new(job: Job<'_>) -> Self {
        let (text_length, is_str) = (job.input.bytes.len(), job.input.is_str);
        let mut nothing = Segment {
            start: Cursor::at(0),
            reach: usize::MAX,
            first: 0,
            tokens: Columns::default(),
        };
        if text_length > Columns::LONGEST_INPUT {
            nothing.tokens.push(input_too_long(job.table));
        }
        let mut segments = Self {
            list: [nothing].into(),
            end: Cursor::at(0),
            text_length,
            is_str,
            scratch: Scratch::default(),
        };
        if text_length <= Columns::LONGEST_INPUT {
            segments.edit(job, Edit { replaced: 0..0, inserted: text_length });
        }
        segments
    }

    pub fn token_count(&self) -> usize {
        self.list.last().map_or(0, |last| last.first + last.tokens.len())
    }

    pub fn get(&self, index: usize) -> Option<Lexeme> {
        let segment = &self.list[self.list.partition_point(|segment| segment.first <= index) - 1];
        segment.tokens.get(index - segment.first)
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = Lexeme> + Clone {
        lexemes(&self.list)
    }

    pub fn edit(&mut self, job: Job<'_>, mut edit: Edit) -> Change {
        if job.input.is_str != self.is_str {
            edit = Edit { replaced: 0..self.text_length, inserted: job.input.bytes.len() };
        }
        (self.text_length, self.is_str) = (job.input.bytes.len(), job.input.is_str);
        // The last segment has read the end of the text, so there is always one.
        let first =
            self.list.iter().position(|segment| segment.reach > edit.replaced.start).unwrap_or(0);
        let (fresh, kept) = self.lex_again(job, first, &edit);
        let change = compare(&self.list[first..kept], &fresh, &edit);
        for segment in &mut self.list[kept..] {
            edit.move_cursor(&mut segment.start);
            segment.tokens.origin = segment.start.position;
            segment.reach = edit.moved(segment.reach);
            segment.first = segment.first - change.removed.len() + change.inserted.len();
        }
        self.list.splice(first..kept, fresh);
        change
    }

    /// Lexes from the segment `first` on. Returns the new segments, and the first old one that still holds.
    fn lex_again(&mut self, job: Job<'_>, first: usize, edit: &Edit) -> (Vec<Segment>, usize) {
        let (mut cursor, mut count) = (self.list[first].start.clone(), self.list[first].first);
        let (mut memory, mut fresh, mut next) = (Memory::default(), Vec::new(), first + 1);
        loop {
            // Passing over the near ones keeps segments from getting ever smaller.
            let is_passed = |old: &Segment| {
                old.start.position < edit.replaced.end
                    || edit.moved(old.start.position) < cursor.position + SEGMENT / 4
            };
            next += self.list[next..].iter().take_while(|old| is_passed(old)).count();
            let mut goal = self.list.get(next).map(|old| old.start.clone());
            goal.iter_mut().for_each(|goal| edit.move_cursor(goal));
            let stop = match &goal {
                Some(goal) if goal.position < cursor.position + 2 * SEGMENT => goal.position,
                None if self.text_length < cursor.position + 2 * SEGMENT => usize::MAX,
                _ => cursor.position + SEGMENT,
            };

            let (start, mut tokens) = (cursor.clone(), Columns::default());
            tokens.clear(start.position);
            let (scratch, memory) = (&mut self.scratch, &mut memory);
            let _ = Pass { job, cursor: &mut cursor, memory, scratch, tokens: &mut tokens }
                .lex_until(stop);
            let reach = memory.reach.max(cursor.position + 1).max(BYTE_ORDER_MARK.len());
            let segment = Segment { start, reach, first: count, tokens };
            count += segment.tokens.len();
            fresh.push(segment);

            if stop == usize::MAX {
                self.end = cursor;
                return (fresh, self.list.len());
            }
            if goal.is_some_and(|goal| goal == cursor) {
                edit.move_cursor(&mut self.end);
                return (fresh, next);
            }
        }
    }
}

fn lexemes(segments: &[Segment]) -> impl DoubleEndedIterator<Item = Lexeme> + Clone {
    segments.iter().flat_map(|segment| segment.tokens.iter(0))
}

/// Narrows the change from whole segments to the tokens that differ, or that the edit touches.
fn compare(old: &[Segment], new: &[Segment], edit: &Edit) -> Change {
    let count =
        |segments: &[Segment]| segments.iter().map(|segment| segment.tokens.len()).sum::<usize>();
    let (first, old_count, new_count) = (old[0].first, count(old), count(new));
    let stays = |(old, new): &(Lexeme, Lexeme)| old == new && old.end <= edit.replaced.start;
    let moves = |(old, new): &(Lexeme, Lexeme)| {
        old.start >= edit.replaced.end
            && *new == Lexeme { start: edit.moved(old.start), end: edit.moved(old.end), ..*old }
    };
    let front = lexemes(old).zip(lexemes(new)).take_while(stays).count();
    let from_back = lexemes(old).rev().zip(lexemes(new).rev());
    let back = from_back.take(old_count.min(new_count) - front).take_while(moves).count();
    Change {
        removed: first + front..first + old_count - back,
        inserted: first + front..first + new_count - back,
    }
}
