//! Lays out Rust source in short, indented lines.

use std::fmt::Display;

/// The most characters in a line, where there is a place to break it.
const WIDTH: usize = 100;
/// The most characters of a string literal in one line.
const LITERAL_WIDTH: usize = 72;
const INDENT: &str = "    ";

/// In the text for [`Code::filled`], a place where a line may be broken. No literal holds one.
pub const BREAK: char = '\t';

#[derive(Default)]
pub struct Code {
    text: String,
    depth: usize,
}

impl Code {
    pub fn finish(self) -> String {
        self.text
    }

    /// Writes one line or several.
    pub fn line(&mut self, text: &str) {
        for line in text.split('\n') {
            if !line.is_empty() {
                self.text += &INDENT.repeat(self.depth);
            }
            self.text += line;
            self.text.push('\n');
        }
    }

    pub fn block(&mut self, open: &str, close: &str, body: impl FnOnce(&mut Self)) {
        self.line(open);
        self.depth += 1;
        body(self);
        self.depth -= 1;
        self.line(close);
    }

    /// A comment on what follows, after a blank line.
    pub fn heading(&mut self, text: &str) {
        self.line("");
        text.lines().for_each(|line| self.line(&format!("// {}", line.trim())));
    }

    /// Writes a text in as few lines as its [`BREAK`]s allow. All but the first begin with `hanging`.
    fn filled(&mut self, text: &str, hanging: &str) {
        let (room, mut line) = (WIDTH - self.depth * INDENT.len(), String::new());
        for piece in text.split(BREAK) {
            let space = if line.is_empty() || piece.starts_with('.') { "" } else { " " };
            if line.is_empty() || line.len() + space.len() + piece.len() <= room {
                line += space;
            } else {
                self.line(&std::mem::replace(&mut line, hanging.into()));
            }
            line += &piece.replace('\n', &format!("\n{INDENT}"));
        }
        self.line(&line);
    }

    pub fn field(&mut self, name: &str, value: impl Display) {
        self.filled(&format!("{name}:{BREAK}{value},"), INDENT);
    }

    /// A field that is a list, with as many items in a line as fit.
    pub fn list(&mut self, name: &str, items: impl IntoIterator<Item: Display>) {
        match commas(items) {
            items if items.is_empty() => self.field(name, "[]"),
            items => {
                self.block(&format!("{name}: ["), "],", |code| code.filled(&(items + ","), ""))
            }
        }
    }

    /// A field that is a list, with a line for each item.
    pub fn rows(&mut self, name: &str, rows: impl IntoIterator<Item = String>) {
        match Vec::from_iter(rows) {
            rows if rows.is_empty() => self.field(name, "[]"),
            rows => self.block(&format!("{name}: ["), "],", |code| {
                rows.into_iter().for_each(|row| code.filled(&(row + ","), INDENT));
            }),
        }
    }

    /// A field that is a byte string, which compiles far faster than a list of numbers.
    pub fn bytes(&mut self, name: &str, mut bytes: &[u8]) {
        const DIGITS: &[u8; 16] = b"0123456789abcdef";
        let indent = INDENT.repeat(self.depth + 1);
        let mut text = format!("{}{name}: b\"", INDENT.repeat(self.depth)).into_bytes();
        let mut room = 0;
        // Adaptors and `write!` would make this many times slower in a build script.
        while let &[byte, ref rest @ ..] = bytes {
            if room < 4 {
                text.extend_from_slice(b"\\\n");
                text.extend_from_slice(indent.as_bytes());
                room = WIDTH - indent.len() - 2;
            }
            let hex = [b'\\', b'x', DIGITS[byte as usize >> 4], DIGITS[byte as usize & 15]];
            let escape: &[u8] = if byte == 0 { b"\\0" } else { &hex };
            text.extend_from_slice(escape);
            (room, bytes) = (room - escape.len(), rest);
        }
        self.text += str::from_utf8(&text).expect("escapes are ASCII");
        self.text += "\",\n";
    }
}

/// The items with commas between them, after which a line may be broken.
pub fn commas(items: impl IntoIterator<Item: Display>) -> String {
    Vec::from_iter(items.into_iter().map(|item| item.to_string())).join(&format!(",{BREAK}"))
}

/// A string literal in ASCII. Which other characters `Debug` escapes depends on the version of Rust.
pub fn literal(text: &str) -> String {
    let (mut literal, mut line_start) = (String::from('"'), 0);
    for character in text.chars() {
        if literal.len() - line_start >= LITERAL_WIDTH {
            literal += "\\\n";
            line_start = literal.len();
        }
        match character {
            // Rust skips the spaces that begin a continued line.
            ' ' if literal.len() == line_start => literal += "\\x20",
            '\'' => literal.push(character),
            _ => literal.extend(character.escape_default()),
        }
    }
    literal + "\""
}

/// A name as an identifier. The keywords of every edition are of lower-case letters, but for `Self`.
pub fn identifier(name: &str) -> String {
    let may_be_keyword = name.bytes().all(|byte| byte.is_ascii_lowercase());
    format!("{}{name}", if may_be_keyword { "r#" } else { "" })
}
