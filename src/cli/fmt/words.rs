//! Cuts a spec that has no syntax error into its words and comments, and says what each does for the layout.

use crate::generate::parse::lengths;

pub struct Word<'a> {
    pub text: &'a str,
    pub start: usize,
    pub role: Role,
    /// The line ends before it, and then the spaces. They start out as they were written.
    pub breaks: usize,
    pub spaces: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Comment,
    /// The braces of a block.
    Begin,
    End,
    Semicolon,
    /// The `=` of a definition.
    Equals,
    /// The `->` before actions.
    Arrow,
    /// The brackets of a group, a named part or a list of arguments.
    Open,
    Close,
    /// A repeat, a comma or a colon, which touches the word before it.
    Suffix,
    /// It touches both neighbours, as in `never-wins`, `{1,3}` and `Number"1"=1`.
    Joint,
    Other,
}

impl Word<'_> {
    pub fn end(&self) -> usize {
        self.start + self.text.len()
    }

    pub fn is_name(&self) -> bool {
        self.text.bytes().all(is_in_name)
    }

    pub fn ends_statement(&self) -> bool {
        matches!(self.role, Role::Semicolon | Role::Begin | Role::End)
    }
}

/// The few places in which a character has a meaning of its own.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Region {
    Anywhere,
    Counts,
    Allow,
    Test,
    /// After an `=` in a test.
    Value,
}

pub fn cut(text: &str) -> Vec<Word<'_>> {
    let (mut words, mut position) = (Vec::new(), 0);
    let (mut place, mut blocks, mut starts_statement, mut previous) =
        (Region::Anywhere, 0_usize, true, "");
    loop {
        let rest = text[position..].trim_start();
        if rest.is_empty() {
            return words;
        }
        let start = text.len() - rest.len();
        let (length, role) = measure(rest, place);
        let gap = &text[position..start];
        let (breaks, spaces) = (gap.matches('\n').count(), gap.len());
        let word = Word { text: &rest[..length], start, role, breaks, spaces };
        position = word.end();
        if role != Role::Comment {
            place = match (place, word.text) {
                (_, "test") if starts_statement && blocks == 0 => Region::Test,
                (_, ";") | (Region::Counts, "}") | (Region::Allow, ")") => Region::Anywhere,
                (Region::Anywhere, "{") if role == Role::Joint => Region::Counts,
                (Region::Anywhere, "(") if previous == "allow" && in_actions(&words) => {
                    Region::Allow
                }
                (Region::Test, "=") => Region::Value,
                (Region::Value, _) => Region::Test,
                _ => place,
            };
            blocks += usize::from(role == Role::Begin);
            blocks -= usize::from(role == Role::End && blocks > 0);
            (starts_statement, previous) = (word.ends_statement(), word.text);
        }
        words.push(word);
    }
}

/// Whether the last of the words is the name of an action.
fn in_actions(words: &[Word<'_>]) -> bool {
    let mut before = words.iter().rev().filter(|word| word.role != Role::Comment).skip(1);
    before.next().is_some_and(|word| word.role == Role::Arrow || word.text == ",")
}

/// The length and the role of the word that `text` starts with.
fn measure(text: &str, place: Region) -> (usize, Role) {
    let up_to = |is_end: fn(char) -> bool| text.find(is_end).unwrap_or(text.len());
    let other = |length: Option<usize>| (length.unwrap_or(text.len()), Role::Other);
    match (place, text.as_bytes()) {
        (_, [b'#', ..]) => (text[..up_to(|it| it == '\n')].trim_end().len(), Role::Comment),
        (_, [b'"' | b'\'', ..]) => other(quoted(text)),
        (_, [b';', ..]) => (1, Role::Semicolon),

        (Region::Value, [b'(', ..]) => other(text.find(')').map(|end| end + 1)),
        (Region::Value, _) => {
            other(text.find(|it: char| !it.is_ascii_alphanumeric() && !"+-._".contains(it)))
        }
        (Region::Test, [b'=', b'>', ..]) => (2, Role::Other),
        (Region::Test, [b'=', ..]) | (Region::Counts, [b',', ..]) | (Region::Allow, [b'-', ..]) => {
            (1, Role::Joint)
        }
        (Region::Counts, [b'}', ..]) => (1, Role::Suffix),

        (Region::Anywhere, [b'i', b'"', ..]) => other(quoted(&text[1..]).map(|it| it + 1)),
        (_, [b'b', b'[', ..]) => other(lengths::class(&text[1..]).map(|it| it + 1)),
        (_, [b'[', ..]) => other(lengths::class(text)),
        (_, [b'/', ..]) => other(lengths::regex(text)),
        (_, [b'\\', ..]) => (lengths::escape(text), Role::Other),
        (_, [b'-', b'>', ..]) => (2, Role::Arrow),
        (_, [b'=', ..]) => (1, Role::Equals),
        (_, [b'{', ..]) if starts_with_number(&text[1..]) => (1, Role::Joint),
        (_, [b'{', ..]) => (1, Role::Begin),
        (_, [b'}', ..]) => (1, Role::End),
        (_, [b'(', b'?', b'=' | b'!', ..]) => (3, Role::Open),
        (_, [b'(' | b'<', ..]) => (1, Role::Open),
        (_, [b')' | b'>', ..]) => (1, Role::Close),
        (_, [b'*' | b'+' | b'?' | b',' | b':', ..]) => (1, Role::Suffix),
        (_, [first, ..]) if is_in_name(*first) => {
            other(text.bytes().position(|it| !is_in_name(it)))
        }
        _ => other(text.chars().next().map(char::len_utf8)),
    }
}

fn is_in_name(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

/// The length of a text in quotes.
fn quoted(text: &str) -> Option<usize> {
    let (bytes, mut offset) = (text.as_bytes(), 1);
    while *bytes.get(offset)? != bytes[0] {
        offset += if bytes[offset] == b'\\' { 2 } else { 1 };
    }
    Some(offset + 1)
}

/// Whether the next word that is no comment is a number.
fn starts_with_number(text: &str) -> bool {
    let mut rest = text.trim_start();
    while rest.starts_with('#') {
        rest = rest.split_once('\n').map_or("", |(_, next_line)| next_line.trim_start());
    }
    rest.starts_with(|it: char| it.is_ascii_digit())
}
