//! `LineIndex` agrees with counting from the start of the text.

use tablex::{LineIndex, Unit};

use crate::cases::seeds;
use crate::support::random::Random;

#[test]
fn positions_equal_a_plain_count() {
    for seed in seeds(60) {
        let mut random = Random::new(seed);
        let pieces = ["a", "é", "中", "😀", "\t", "\u{feff}", "\u{2028}", "\n", "\r", "\r\n"];
        // Without the last three, all of the text is one long line.
        let pieces = &pieces[..random.within(1..=pieces.len())];
        let text: String = (1..random.size(1500)).map(|_| random.pick(pieces)).collect();
        let index = LineIndex::new(text.as_str());
        let one: fn(char) -> usize = |_| 1;
        let units = [
            (Unit::Characters, one),
            (Unit::Bytes, char::len_utf8),
            (Unit::Utf16, char::len_utf16),
        ];
        for (unit, width) in units {
            let (mut line, mut column) = (1, 1);
            for (offset, character) in text.char_indices().chain([(text.len(), '\0')]) {
                let found = index.position(offset, unit).map(|at| (at.line, at.column));
                assert_eq!(
                    found,
                    Some((line, column)),
                    "seed {seed}: {unit:?} at {offset} of {text:?}"
                );
                match character {
                    '\u{feff}' if offset == 0 => {}
                    '\r' if text[offset..].starts_with("\r\n") => column += 1,
                    '\n' | '\r' => (line, column) = (line + 1, 1),
                    _ => column += width(character),
                }
            }
            assert_eq!(index.position(text.len() + 1, unit), None);
        }
    }
}

#[test]
fn a_byte_that_is_not_utf8_takes_one_column() {
    let bytes = b"a\xff\x80\xe4\xb8b\xc3\xa9\xc3";
    let index = LineIndex::new(&bytes[..]);
    for (offset, column) in [(1, 2), (2, 3), (3, 4), (5, 6), (6, 7), (8, 8), (9, 9)] {
        assert_eq!(index.position(offset, Unit::Characters).unwrap().column, column, "at {offset}");
    }
}
