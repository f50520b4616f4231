//! `pairs`: the `<text, code>` notation of compiler courses.

use super::{Append, Out, Row, Writer, heading};

pub struct Pairs;

impl Pairs {
    pub fn begin(file: Option<&str>, out: &mut Vec<u8>) -> Self {
        if let Some(file) = file {
            heading(file, out);
        }
        Self
    }
}

impl Writer for Pairs {
    fn token(&mut self, row: &Row<'_>, out: &mut Out<'_>) {
        out.text("<").visible(row.text);
        out.text(", ").number(row.code).text(">\n");
    }
}
