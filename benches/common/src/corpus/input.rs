//! A benchmark's input, and where it came from.

use crate::plain;
use peers::Text;
use std::ops::Range;
use std::sync::Mutex;

/// Texts that are lexed one by one and timed together.
#[derive(Clone)]
pub struct Input {
    pub name: String,
    pub pieces: Vec<Text>,
}

impl Input {
    pub fn new(name: impl ToString, text: &str) -> Self {
        Self { name: name.to_string(), pieces: vec![Text::new(text)] }
    }

    pub fn megabytes(&self) -> f64 {
        self.pieces.iter().map(|text| text.as_bytes().len()).sum::<usize>() as f64 / 1e6
    }

    /// The first piece.
    pub fn text(&self) -> &str {
        self.pieces[0].as_str()
    }

    /// The pieces as one text, each ending its last line.
    pub fn joined(&self) -> Self {
        let mut text = String::new();
        for piece in &self.pieces {
            text += piece.as_str().trim_start_matches('\u{FEFF}');
            if !text.ends_with('\n') {
                text.push('\n');
            }
        }
        Self::new(format!("{}, joined", self.name), &text)
    }

    /// Up to `most` slices of C, spread over the input. Each is `size` bytes of whole tokens.
    pub fn slices(&self, size: usize, most: usize) -> Self {
        let text = self.text();
        let borders: Vec<usize> = tiles(text).map(|(_, span)| span.start).collect();
        let stride = size.max(text.len() / most);
        let mut pieces = Vec::new();
        let mut next = 0;
        for &start in &borders {
            if start >= next && borders.binary_search(&(start + size)).is_ok() {
                pieces.push(Text::new(&text[start..start + size]));
                next = start + stride;
            }
        }
        Self { name: format!("{} x {}", self.name, pieces.len()), pieces }
    }

    /// Notes where the input came from, for [`provenance`].
    pub(super) fn described(self, origin: impl AsRef<str>) -> Self {
        assert!(self.megabytes() > 0.0, "{} is empty", self.name);
        let line = format!("{} ({:.1} MB): {}", self.name, self.megabytes(), origin.as_ref());
        let mut lines = PROVENANCE.lock().unwrap();
        if !lines.contains(&line) {
            lines.push(line);
        }
        self
    }
}

static PROVENANCE: Mutex<Vec<String>> = Mutex::new(Vec::new());

/// A line for each input loaded so far.
pub fn provenance() -> Vec<String> {
    PROVENANCE.lock().unwrap().clone()
}

/// Every token of C text, white space and comments included.
pub fn tiles(text: &str) -> impl Iterator<Item = (plain::Kind, Range<usize>)> {
    let language = plain::LANGUAGE.with_trivia();
    language.lexer(text.as_bytes()).map(|token| (token.kind(), token.span()))
}
