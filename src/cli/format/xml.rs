//! `xml`: a `project` element for each file, inside `projects` if there are several.

use super::{Append, Out, Row, Summary, Writer};
use crate::runtime::is_hidden;

const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

pub struct Xml;

pub fn beginning_of_several() -> String {
    format!("{DECLARATION}<projects>\n")
}

pub fn end_of_several(out: &mut Vec<u8>) {
    out.text("</projects>\n");
}

impl Xml {
    pub fn begin(file: &str, several: bool, out: &mut Vec<u8>) -> Self {
        if !several {
            out.text(DECLARATION);
        }
        out.text("<project name=\"");
        escaped(&quick_xml::escape::escape(file), out);
        out.text("\">\n  <tokens>\n");
        Self
    }
}

impl Writer for Xml {
    fn token(&mut self, row: &Row<'_>, out: &mut Out<'_>) {
        out.text("    <token>\n      <number>").number(row.number);
        out.text("</number>\n      <value");
        if !str::from_utf8(row.text).is_ok_and(|text| text.chars().all(is_xml_character)) {
            out.text(" bytes=\"").hexadecimal(row.text).text("\"");
        }
        let text = String::from_utf8_lossy(row.text);
        escaped(&quick_xml::escape::partial_escape(text), out.text(">"));
        out.text("</value>\n      <type>").text(row.category);
        out.text("</type>\n      <line>").number(row.line);
        out.text("</line>\n      <valid>").flag(row.valid);
        out.text("</valid>\n    </token>\n");
    }

    fn end(&mut self, _summary: &Summary, out: &mut Out<'_>) {
        out.text("  </tokens>\n</project>\n");
    }
}

/// XML 1.0 cannot hold the others at all, not even as references.
fn is_xml_character(character: char) -> bool {
    matches!(character, '\t' | '\n' | '\r' | ' '..='\u{fffd}' | '\u{10000}'..)
}

/// Finishes text whose markup is already escaped. References keep a parser from normalising line
/// ends, and a terminal from obeying controls.
fn escaped(text: &str, out: &mut Vec<u8>) {
    for character in text.chars() {
        if !is_xml_character(character) {
            out.text("\u{fffd}");
        } else if is_hidden(character) {
            out.text("&#").number(u32::from(character)).text(";");
        } else {
            out.text(character.encode_utf8(&mut [0; 4]));
        }
    }
}
