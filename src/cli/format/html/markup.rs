//! The only ways by which text from outside gets on to the page.

use crate::cli::escape::visible;
use crate::cli::format::Append;

pub trait Markup: Append {
    /// Text with no control character but tabs and line feeds, as content or as an attribute's value.
    fn escaped(&mut self, text: &str) -> &mut Self {
        self.text(&quick_xml::escape::escape(text))
    }

    /// Any bytes, on one line.
    fn shown(&mut self, text: impl AsRef<[u8]>) -> &mut Self {
        self.escaped(&visible(&text))
    }

    /// A string of CSS, in which only letters, digits and spaces stand for themselves.
    fn css_string(&mut self, text: &str) -> &mut Self {
        self.text("\"");
        for character in text.chars() {
            match character.is_ascii_alphanumeric() || character == ' ' {
                true => self.text(character.encode_utf8(&mut [0; 4])),
                false => self.text(&format!("\\{:x} ", u32::from(character))),
            };
        }
        self.text("\"")
    }

    /// The attribute for one of the style sheet's classes, or nothing for the empty name.
    fn class(&mut self, name: &'static str) -> &mut Self {
        if name.is_empty() { self } else { self.text(" class=\"").text(name).text("\"") }
    }
}

impl Markup for Vec<u8> {}
