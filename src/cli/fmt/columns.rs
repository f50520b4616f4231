//! Aligns the names, `=` and `->` of statements that stand directly below one another.

use std::ops::Range;

use super::layout::{WIDTH, width};
use super::words::{Role, Word};

/// A `->` or a comment that is further than this from all those above it starts a column of its own.
const NEAR: usize = 24;

/// The words of a line, from the first of a statement.
struct Row {
    words: Range<usize>,
    /// Rows are aligned only with others of their form.
    form: Form,
    /// Whether nothing but comments and the rest of a statement stand between it and the row before.
    is_adjacent: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Form {
    Rule,
    Let,
    Use,
    /// A block in one line.
    Block,
    /// A keyword, a part or any other statement.
    Entry,
}

pub fn align(words: &mut [Word<'_>]) {
    let rows = rows(words);
    for table in rows.chunk_by(|row, next| next.is_adjacent && next.form == row.form) {
        match table[0].form {
            Form::Rule | Form::Let => align_definitions(words, table),
            Form::Block => align_near(words, table, Role::Begin),
            Form::Use => {}
            Form::Entry => align_near(words, table, Role::Equals),
        }
        if table[0].form != Form::Block {
            align_near(words, table, Role::Arrow);
        }
        align_near(words, table, Role::Comment);
        table.iter().for_each(|row| hang_alternatives(words, row));
    }
}

fn rows(words: &[Word<'_>]) -> Vec<Row> {
    let (mut rows, mut start) = (Vec::new(), 0);
    let (mut starts_statement, mut is_adjacent) = (true, false);
    for line in words.chunk_by(|_, next| next.breaks == 0) {
        let range = start..start + line.len();
        start = range.end;
        is_adjacent &= line[0].breaks < 2;
        let Some(last) = line.iter().rfind(|word| word.role != Role::Comment) else { continue };
        let opens_or_closes = last.role == Role::Begin || line[0].role == Role::End;
        if opens_or_closes {
            is_adjacent = false;
        } else if starts_statement {
            rows.push(Row { words: range, form: form(line), is_adjacent });
            is_adjacent = true;
        }
        starts_statement = last.ends_statement();
    }
    rows
}

fn form(line: &[Word<'_>]) -> Form {
    let has = |role| line.iter().any(|word| word.role == role);
    let defines = has(Role::Equals) && line[1..].first().is_some_and(Word::is_name);
    match line[0].text {
        _ if has(Role::Begin) => Form::Block,
        "token" | "skip" | "error" | "splice" if defines => Form::Rule,
        "let" if defines => Form::Let,
        "use" => Form::Use,
        _ => Form::Entry,
    }
}

/// Aligns the name and the `=` of the first definition in each row, then those of the second, and so on.
fn align_definitions(words: &mut [Word<'_>], table: &[Row]) {
    let mut cells = Vec::from_iter(table.iter().map(|row| Cell::at(row.words.start, row)));
    while !cells.is_empty() {
        for stop in [Stop::Name, Stop::Equals, Stop::NextStatement] {
            cells.retain_mut(|cell| cell.advance(words, stop));
            let column = cells.iter().map(|cell| cell.column).max().unwrap_or(0);
            let gap = if stop == Stop::NextStatement { 2 } else { 1 };
            cells.iter().for_each(|cell| words[cell.word].spaces = column - cell.column + gap);
        }
    }
}

/// A place in a row.
struct Cell {
    word: usize,
    /// Where the word before it ends.
    column: usize,
    row_end: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stop {
    Name,
    Equals,
    NextStatement,
}

impl Cell {
    fn at(word: usize, row: &Row) -> Self {
        Self { word, column: 0, row_end: row.words.end }
    }

    /// Tells whether the row has another such stop, within the width.
    fn advance(&mut self, words: &[Word<'_>], stop: Stop) -> bool {
        let is_stop = |&index: &usize| match stop {
            Stop::Name => words[index].is_name(),
            Stop::Equals => words[index].role == Role::Equals,
            Stop::NextStatement => words[index - 1].ends_statement() && words[index].is_name(),
        };
        let Some(next) = (self.word + 1..self.row_end).find(is_stop) else { return false };
        self.column += width(&words[self.word..next]);
        self.word = next;
        self.column < WIDTH
    }
}

/// Aligns the word with this role in rows that follow one another, as far as that takes little room.
fn align_near(words: &mut [Word<'_>], table: &[Row], role: Role) {
    // Each row's word, the width before it, and the width from it on.
    let cell = |row: &Row| {
        let line = &words[row.words.clone()];
        let place = line.iter().position(|word| word.role == role).filter(|&place| place > 0)?;
        let is_in_first = role == Role::Comment || !line[..place].iter().any(Word::ends_statement);
        is_in_first.then(|| (row.words.start + place, width(&line[..place]), width(&line[place..])))
    };
    let cells = Vec::from_iter(table.iter().filter_map(cell));
    let mut rest = &cells[..];
    while let [(_, first, _), ..] = *rest {
        let (mut least, mut most, mut longest_tail) = (first, first, 0);
        let fits = |&&(_, before, tail): &&(usize, usize, usize)| {
            let is_near = least <= before + NEAR && before <= most + NEAR;
            let wider = (least.min(before), most.max(before), longest_tail.max(tail));
            let fits = is_near && wider.1 + wider.2 <= WIDTH;
            if fits {
                (least, most, longest_tail) = wider;
            }
            fits
        };
        let count = rest.iter().take_while(fits).count().max(1);
        rest[..count].iter().for_each(|&(word, before, _)| words[word].spaces += most - before);
        rest = &rest[count..];
    }
}

/// Puts each `|` that starts a line below the `=`, if the first alternative stands beside that.
fn hang_alternatives(words: &mut [Word<'_>], row: &Row) {
    let line = &words[row.words.clone()];
    let Some(equals) = line.iter().rposition(|word| word.role == Role::Equals) else { return };
    if line.get(equals + 1).is_none_or(|next| next.role == Role::Comment) {
        return;
    }
    let (column, mut depth) = (width(&line[..=equals]) - 1, 0);
    let pattern = words[row.words.start + equals..].iter_mut();
    for word in pattern.take_while(|word| !word.ends_statement()) {
        depth += i32::from(word.role == Role::Open) - i32::from(word.role == Role::Close);
        if depth == 0 && column < WIDTH && word.breaks > 0 && matches!(word.text, "|" | "-" | "&") {
            word.spaces = column;
        }
    }
}
