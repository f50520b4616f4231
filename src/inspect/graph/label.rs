//! Writes what an arrow reads as a spec would: `"+"`, `[0-9a-f]`, `[^"\\]`, `b[\x80-\xff]`.

use regex_syntax::hir::{ClassBytes, ClassBytesRange, ClassUnicode, ClassUnicodeRange};

use crate::generate::dfa::Dfa;

/// Past this many ranges, a label shows those in ASCII and counts the rest.
const MOST_RANGES: usize = 12;

#[derive(Default)]
pub struct Symbols {
    characters: Vec<ClassUnicodeRange>,
    /// Those beyond ASCII.
    bytes: Vec<ClassBytesRange>,
}

impl Symbols {
    pub fn add_byte(&mut self, byte: u8) {
        match byte.is_ascii() {
            true => self.add_characters(byte.into(), byte.into()),
            false => self.bytes.push(ClassBytesRange::new(byte, byte)),
        }
    }

    pub fn add_characters(&mut self, first: u32, last: u32) {
        if let (Some(first), Some(last)) = (char::from_u32(first), char::from_u32(last)) {
            self.characters.push(ClassUnicodeRange::new(first, last));
        }
    }

    pub fn label(self) -> String {
        let (characters, mut bytes) =
            (ClassUnicode::new(self.characters), ClassBytes::new(self.bytes));
        match characters.to_byte_class() {
            _ if bytes.ranges().is_empty() => character_class(characters),
            Some(ascii) => {
                bytes.union(&ascii);
                byte_class(bytes)
            }
            None => format!("{} | {}", character_class(characters), byte_class(bytes)),
        }
    }
}

/// The bytes of each column of the dense table.
pub fn column_labels(Dfa { classes, .. }: &Dfa) -> Vec<String> {
    let mut columns = Vec::from_iter((0..classes.count).map(|_| Symbols::default()));
    (0..=u8::MAX).for_each(|byte| columns[classes.get(byte)].add_byte(byte));
    columns.into_iter().map(Symbols::label).collect()
}

type Ranges = Vec<(u32, u32)>;

fn character_class(mut class: ClassUnicode) -> String {
    let ranges = |class: &ClassUnicode| -> Ranges {
        // The two sides of the surrogates are neighbours, and leave no gap to negate.
        let is_gap = |it: &&ClassUnicodeRange| (it.start(), it.end()) == ('\u{D7FF}', '\u{E000}');
        class
            .iter()
            .filter(|it| !is_gap(it))
            .map(|it| (it.start().into(), it.end().into()))
            .collect()
    };
    let chosen = ranges(&class);
    class.negate();
    match (&chosen[..], ranges(&class)) {
        (&[(only, last)], _) if only == last => format!("\"{}\"", character(only, "\"\\")),
        (_, others) if others.is_empty() => "any".into(),
        (_, others) => shorter(&chosen, &others, |code| character(code, "[]\\^-")),
    }
}

fn byte_class(mut class: ClassBytes) -> String {
    let ranges = |class: &ClassBytes| -> Ranges {
        class.iter().map(|it| (it.start().into(), it.end().into())).collect()
    };
    let chosen = ranges(&class);
    class.negate();
    let byte = |code| match code {
        ..0x80 => character(code, "[]\\^-"),
        _ => format!("\\x{code:02x}"),
    };
    match ranges(&class) {
        others if others.is_empty() => "any byte".into(),
        others => format!("b{}", shorter(&chosen, &others, byte)),
    }
}

/// The class by what it has, or by what it lacks.
fn shorter(chosen: &Ranges, others: &Ranges, write: impl Fn(u32) -> String) -> String {
    let list = |ranges: &Ranges| {
        let ascii = ranges.partition_point(|&(first, _)| first < 0x80);
        let count =
            if ranges.len() > MOST_RANGES { ascii.clamp(2, MOST_RANGES) } else { MOST_RANGES };
        let shown = ranges.iter().take(count).map(|&(first, last)| match last - first {
            0 => write(first),
            1 => write(first) + &write(last),
            _ => format!("{}-{}", write(first), write(last)),
        });
        let rest = ranges.iter().skip(count).map(|(first, last)| last - first + 1).sum::<u32>();
        shown.chain((rest > 0).then(|| format!(" and {rest} more"))).collect::<String>()
    };
    let (has, lacks) = (list(chosen), list(others));
    match lacks.len() + 1 < has.len() && others.len() <= MOST_RANGES {
        true => format!("[^{lacks}]"),
        false => format!("[{has}]"),
    }
}

fn character(code: u32, special: &str) -> String {
    match char::from_u32(code).unwrap_or_default() {
        letter if special.contains(letter) => format!("\\{letter}"),
        // `escape_debug` leaves alone what can be seen by itself.
        letter if letter == '\'' || letter == '"' || letter.escape_debug().len() == 1 => {
            letter.into()
        }
        letter @ ('\t' | '\n' | '\r') => letter.escape_default().collect(),
        '\0'..='\x7f' => format!("\\x{code:02x}"),
        letter => letter.escape_unicode().collect(),
    }
}
