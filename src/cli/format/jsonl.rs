//! `jsonl`: a JSON object for each token, a line each.

use super::json_text::{string, token_members};
use super::{Append, Out, Row, Writer};

pub struct JsonLines {
    /// What every line starts with.
    opening: Vec<u8>,
}

impl JsonLines {
    pub fn new(file: Option<&str>) -> Self {
        let mut opening = b"{".to_vec();
        if let Some(file) = file {
            string(file, opening.text("\"file\":"));
            opening.push(b',');
        }
        Self { opening }
    }
}

impl Writer for JsonLines {
    fn token(&mut self, row: &Row<'_>, out: &mut Out<'_>) {
        out.extend_from_slice(&self.opening);
        token_members(row, out);
        out.text("}\n");
    }
}
