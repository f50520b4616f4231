//! Remembers the tokens that opened the current modes. If the input ends inside one, its
//! diagnostic points at text that left the window long before.

use std::ops::Range;

use super::snippet::Excerpt;
use super::window::{Cursor, Window};

pub struct Opener {
    pub span: Range<usize>,
    pub cursor: Cursor,
    pub text: Vec<u8>,
    pub excerpt: Excerpt,
}

#[derive(Default)]
pub struct Openers {
    /// Those of the current piece. Most close within it, so their text is not copied yet.
    recent: Vec<(Range<usize>, Cursor)>,
    open: Vec<Opener>,
}

impl Openers {
    pub fn saw(&mut self, span: Range<usize>, cursor: Cursor) {
        self.recent.push((span, cursor));
    }

    /// Keeps only those that are still open, and copies what the window is about to release.
    pub fn keep(&mut self, still_open: impl Iterator<Item = Range<usize>>, window: &Window) {
        let mut starts: Vec<usize> = still_open.map(|span| span.start).collect();
        starts.sort_unstable();
        let is_open = |span: &Range<usize>| starts.binary_search(&span.start).is_ok();
        self.open.retain(|opener| is_open(&opener.span));
        for (span, cursor) in self.recent.drain(..).filter(|(span, _)| is_open(span)) {
            self.open.push(Opener {
                text: window.slice(span.clone()).to_vec(),
                excerpt: Excerpt::new(span.clone(), window),
                span,
                cursor,
            });
        }
    }

    pub fn find(&self, span: &Range<usize>) -> Option<&Opener> {
        self.open.iter().rfind(|opener| opener.span == *span)
    }
}
