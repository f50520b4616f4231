//! One version of one file, and the way from its offsets to an editor's positions and back.

use std::ops::Range;
use std::path::PathBuf;
use std::sync::OnceLock;

use serde_json::{Value, json};

use super::index::Index;
use crate::cli::test::saved::first_line_end;
use crate::generate::source::plain;
use crate::{LineIndex, Unit};

/// A stretch of a file, and what takes its place.
pub type Edit = (Range<usize>, String);

pub struct File {
    /// Its [identity](crate::generate::source::identity).
    pub path: PathBuf,
    /// As the generator sees it, so that its spans hold here: with line feeds, and no byte-order mark.
    pub text: String,
    /// The byte-order mark that the editor sent, if any. It counts that as a column.
    mark: String,
    /// The first that the editor sent.
    pub line_end: &'static str,
    index: OnceLock<Index>,
}

impl File {
    pub fn new(path: PathBuf, text: &str) -> Self {
        let rest = text.trim_start_matches('\u{feff}');
        let mark = text[..text.len() - rest.len()].into();
        Self {
            path,
            text: plain(rest),
            mark,
            line_end: first_line_end(rest),
            index: OnceLock::new(),
        }
    }

    /// The next version. Of edits that overlap, the earlier one holds.
    pub fn edited(&self, edits: &[Edit]) -> Self {
        let (mut text, mut copied) = (self.mark.clone(), 0);
        for (range, replacement) in edits {
            text += &self.text[copied..range.start.max(copied)];
            text += replacement;
            copied = copied.max(range.start).max(range.end);
        }
        Self {
            line_end: self.line_end,
            ..Self::new(self.path.clone(), &(text + &self.text[copied..]))
        }
    }

    pub fn moved(&self, path: PathBuf) -> Self {
        Self { line_end: self.line_end, ..Self::new(path, &(self.mark.clone() + &self.text)) }
    }

    pub fn index(&self) -> &Index {
        self.index.get_or_init(|| Index::of(&self.text))
    }

    /// The last part of its path, for messages.
    pub fn name(&self) -> String {
        self.path.file_name().unwrap_or_default().to_string_lossy().into()
    }

    /// The offset of a line and a column. One that is too large stands for the end of the line or file.
    pub fn offset(&self, (line, column): (usize, usize)) -> usize {
        let start: usize = self.text.split_inclusive('\n').take(line).map(str::len).sum();
        let mut units = self.mark_columns(line);
        let passed = self.text[start..].chars().take_while(|&character| {
            units += character.len_utf16();
            character != '\n' && units <= column
        });
        start + passed.map(char::len_utf8).sum::<usize>()
    }

    pub fn positions(&self) -> Positions<'_> {
        Positions { file: self, lines: LineIndex::new(&*self.text) }
    }

    fn mark_columns(&self, line: usize) -> usize {
        if line == 0 { self.mark.chars().count() } else { 0 }
    }
}

pub struct Positions<'a> {
    file: &'a File,
    lines: LineIndex<'a>,
}

impl Positions<'_> {
    /// The line and the UTF-16 column, both counted from 0.
    pub fn of(&self, offset: usize) -> (usize, usize) {
        let position = self.lines.position(offset.min(self.file.text.len()), Unit::Utf16);
        let (line, column) = position.map_or((0, 0), |it| (it.line - 1, it.column - 1));
        (line, column + self.file.mark_columns(line))
    }

    pub fn range(&self, range: &Range<usize>) -> Value {
        let [start, end] = [range.start, range.end].map(|offset| {
            let (line, character) = self.of(offset);
            json!({"line": line, "character": character})
        });
        json!({"start": start, "end": end})
    }

    pub fn edits(&self, edits: &[Edit]) -> Value {
        let edit = |(range, text): &Edit| json!({"range": self.range(range), "newText": text});
        edits.iter().map(edit).collect()
    }
}
