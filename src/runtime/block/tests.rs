//! Runs the vector filters at the width of AVX-512 on any processor, over a model of its instructions.

use super::Pass;
use super::extract::Extract;
use super::portable::Portable;
use super::vectors::Vectors;
use crate::languages::ALL;
use crate::runtime::driver::{Cursor, Lexeme, Memory};
use crate::runtime::input::Input;
use crate::runtime::job::Job;
use crate::runtime::tokens::Piece;
use core::array::from_fn;

#[derive(Clone, Copy)]
struct Model;

impl Vectors for Model {
    const WIDTH: usize = 32;
    type Words = [u16; 32];

    fn prefetch(self, _: &u8) {}

    fn load(self, words: &[u16]) -> Self::Words {
        words[..32].try_into().unwrap()
    }

    fn count_from(self, first: u16) -> Self::Words {
        from_fn(|place| first + place as u16)
    }

    fn low_bytes(self, words: Self::Words) -> Self::Words {
        words.map(|word| word & 0xFF)
    }

    fn within(self, words: Self::Words, first: u16, last: u16) -> u32 {
        words.iter().rfold(0, |mask, word| mask << 1 | u32::from((first..=last).contains(word)))
    }

    fn compress(self, words: Self::Words, chosen: u32, to: &mut [u16]) {
        let mut kept = (0..32).filter(|place| chosen >> place & 1 == 1).map(|place| words[place]);
        to[..32].fill_with(|| kept.next().unwrap_or(0xBAD));
    }

    fn compress_wide(self, words: Self::Words, chosen: u32, offset: u32, to: &mut [u32]) {
        let mut narrow = [0; 32];
        self.compress(words, chosen, &mut narrow);
        to[..32].copy_from_slice(&narrow.map(|word| offset + u32::from(word)));
    }
}

fn one_block(job: Job<'_>, extract: impl Extract) -> Vec<Lexeme> {
    let (mut piece, mut cursor, mut memory) = (Piece::default(), Cursor::at(0), Memory::default());
    cursor.line = crate::table::Line::Start;
    Pass::run(&mut piece.pass(job, &mut cursor, &mut memory), extract, job.input.bytes.len());
    piece.tokens.iter(0).collect()
}

#[test]
fn the_widest_vectors_give_the_same_tokens() {
    let code = "if (x1 <= 0x1f) { while y: \"é\\n\" ; } /* a */\n  select 1.. ".repeat(600);
    for language in ALL {
        for text in [&code, &";".repeat(super::BLOCK)] {
            for length in (1..200).chain([super::BLOCK]) {
                let job = language.job(Input::whole(&text.as_bytes()[..length]));
                assert_eq!(
                    one_block(job, Model),
                    one_block(job, Portable),
                    "{language:?} {length}"
                );
            }
        }
    }
}
