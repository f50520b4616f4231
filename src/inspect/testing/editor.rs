//! Goes through the items of an expectation from left to right, and keeps, replaces, adds or
//! removes each.

use crate::generate::parse::test::Test;
use crate::generate::source::Span;

/// An added item that would pass this column starts a line.
const WIDTH: usize = 100;
const CONTINUATION: &str = "\n    ";

/// A text to put in the place of a span.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edit {
    /// In a file of the spec's sources.
    pub span: Span,
    /// Its line ends are LF, like those of the sources.
    pub text: String,
}

pub struct Editor<'a> {
    source: &'a str,
    test: &'a Test,
    /// The end of what has been gone through.
    position: usize,
    /// The characters before `position` in its line, after the edits.
    column: usize,
    has_items: bool,
    edits: Vec<Edit>,
}

impl<'a> Editor<'a> {
    /// Starts after the test's arrow, which it adds if there is none.
    pub fn new(source: &'a str, test: &'a Test) -> Self {
        let position = test.arrow.unwrap_or(test.input_span).end;
        let line = source[..position].chars().rev().take(WIDTH).take_while(|&it| it != '\n');
        let (column, edits) = (line.count(), Vec::new());
        let mut editor = Self { source, test, position, column, has_items: false, edits };
        if test.arrow.is_none() {
            editor.write(position, " =>");
        }
        editor
    }

    /// Makes the items at `old` read as `new`. `agree` compares them, given an index into each.
    pub fn rewrite(&mut self, old: &[Span], new: &[String], agree: &dyn Fn(usize, usize) -> bool) {
        // Items are paired from both ends, so that one more or fewer leaves the others alone.
        let pairs = old.len().min(new.len());
        let front = (0..pairs).take_while(|&index| agree(index, index)).count();
        let from_back = |&back: &usize| agree(old.len() - back, new.len() - back);
        let back = (1..=pairs - front).take_while(from_back).count();
        let (old_end, new_end) = (old.len() - back, new.len() - back);
        for index in 0..old_end.max(new_end) {
            match (old[..old_end].get(index), new[..new_end].get(index)) {
                (Some(&span), Some(_)) if agree(index, index) => self.keep(span),
                (Some(&span), Some(text)) => self.replace(span, text),
                (Some(&span), None) => self.remove(span),
                (None, _) => self.add(&new[index]),
            }
        }
        old[old_end..].iter().for_each(|&span| self.keep(span));
    }

    pub fn keep(&mut self, item: Span) {
        self.come_to(item);
        self.pass(item.end);
    }

    fn replace(&mut self, item: Span, text: &str) {
        self.come_to(item);
        self.write(item.end, &(text.to_owned() + &comments(&self.source[item.start..item.end])));
    }

    fn add(&mut self, text: &str) {
        let fits = self.column + text.chars().count() + " ;".len() <= WIDTH;
        self.write(self.position, if fits { " " } else { CONTINUATION });
        self.write(self.position, text);
        self.has_items = true;
    }

    /// The space before the item goes with it, unless a comment stands there.
    fn remove(&mut self, item: Span) {
        if self.source[self.position..item.start].contains('#') {
            self.pass(item.start);
        }
        self.write(item.end, &comments(&self.source[item.start..item.end]));
    }

    /// An expectation of nothing reads `=> ;`, and no other gets a space before its semicolon.
    pub fn finish(mut self) -> Vec<Edit> {
        let was_empty = self.test.arrow.is_some_and(|arrow| arrow.end == self.position);
        match &self.source[self.position..self.test.span.end] {
            ";" if !self.has_items => self.write(self.position, " "),
            " ;" if was_empty => self.write(self.position + 1, ""),
            _ => {}
        }
        self.edits
    }

    /// Items may touch, but an edit must not leave a name against a number.
    fn come_to(&mut self, item: Span) {
        if self.edits.last().is_some_and(|edit| edit.span.end == item.start) {
            self.write(item.start, " ");
        }
        self.pass(item.start);
        self.has_items = true;
    }

    /// Leaves the source up to `end` as it is.
    fn pass(&mut self, end: usize) {
        self.count_columns(&self.source[self.position..end]);
        self.position = end;
    }

    /// Puts `text` in the place of the source up to `end`.
    fn write(&mut self, end: usize, text: &str) {
        let span = Span { start: self.position, end, ..self.test.span };
        match self.edits.last_mut().filter(|last| last.span.end == span.start) {
            Some(last) => {
                last.span.end = end;
                last.text += text;
            }
            None => self.edits.push(Edit { span, text: text.into() }),
        }
        self.count_columns(text);
        self.position = end;
    }

    fn count_columns(&mut self, text: &str) {
        self.column = text.chars().fold(self.column, |at, it| if it == '\n' { 0 } else { at + 1 });
    }
}

/// The comments between the words of an item, each with a line end.
fn comments(item: &str) -> String {
    let mut comments = String::new();
    let (mut quote, mut previous, mut characters) = (None, ' ', item.chars());
    while let Some(character) = characters.next() {
        match (quote, character) {
            (Some(_), '\\') => _ = characters.next(),
            (Some(closer), _) if character == closer => quote = None,
            (None, '"' | '\'') => quote = Some(character),
            (None, '(') if previous == '=' => quote = Some(')'),
            (None, '#') => {
                let comment: String = characters.by_ref().take_while(|&it| it != '\n').collect();
                comments += &format!(" #{comment}{CONTINUATION}");
                continue;
            }
            _ => {}
        }
        if !character.is_whitespace() {
            previous = character;
        }
    }
    comments
}
