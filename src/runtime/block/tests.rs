//! Runs the vector filters at the width of AVX-512 on any processor, over a model of its instructions.

use super::Pass;
use super::extract::Extract;
use super::portable::Portable;
use super::vectors::{Translate, Vectors};
use crate::languages::ALL;
use crate::runtime::TokenKind;
use crate::runtime::driver::{Cursor, Lexeme, Memory};
use crate::runtime::input::Input;
use crate::runtime::job::Job;
use crate::runtime::tokens::Piece;
use crate::table::{Cell, RuleId};
use core::array::from_fn;

#[derive(Clone, Copy)]
struct Model;

// SAFETY: the array has 16 words.
unsafe impl Vectors for Model {
    const WIDTH: usize = 16;
    type Words = [u32; 16];
    type Places = [u32; 16];
    const TRANSLATE: Option<Translate<Self>> = Some(|_, table, bytes, to| {
        for (bytes, to) in bytes.iter().zip(to) {
            *to = bytes.map(|byte| table[usize::from(byte)]);
        }
    });

    fn store_marks(self, words: Self::Words, to: &mut [RuleId]) {
        to[..16].copy_from_slice(&words.map(|word| (word >> Cell::ROW_BITS) as RuleId));
    }

    fn splat(self, word: u32) -> Self::Words {
        [word; 16]
    }

    fn and(self, words: Self::Words, others: Self::Words) -> Self::Words {
        from_fn(|place| words[place] & others[place])
    }

    fn add(self, words: Self::Words, others: Self::Words) -> Self::Words {
        from_fn(|place| words[place].wrapping_add(others[place]))
    }

    fn negative(self, words: Self::Words) -> u32 {
        self.greater([0; 16], words)
    }

    fn greater(self, words: Self::Words, others: Self::Words) -> u32 {
        (0..16).map(|place| u32::from(words[place] as i32 > others[place] as i32) << place).sum()
    }

    fn places(self, chosen: u32) -> Self::Places {
        let mut places = (0..16).filter(|place| chosen >> place & 1 == 1);
        from_fn(|_| places.next().unwrap_or(0x0BAD))
    }

    fn pick(self, words: Self::Words, places: Self::Places) -> Self::Words {
        places.map(|place| words[place as usize % 16])
    }
}

fn one_block(job: Job<'_>, extract: &dyn Extract) -> Vec<Lexeme> {
    let (mut piece, mut cursor, mut memory) = (Piece::default(), Cursor::at(0), Memory::default());
    Pass::run(&mut piece.pass(job, &mut cursor, &mut memory), extract, job.input.bytes.len());
    piece.tokens.iter(0).collect()
}

#[test]
fn the_widest_vectors_give_the_same_tokens() {
    let code = "if (x1 <= 0x1f) { while y: \"é\\n\" ; } /* a */\n  select 1.. ".repeat(600);
    for language in ALL {
        language.sample.table().restart.cells.expect(0, usize::MAX);
        // Another test's thread may be unpacking it.
        while language.sample.table().checked_cells().is_empty() {
            std::thread::yield_now();
        }
        for text in [&code, &";".repeat(super::BLOCK)] {
            for length in (1..200).chain([super::BLOCK]) {
                let job = language.job(Input::whole(&text.as_bytes()[..length]));
                assert_eq!(
                    one_block(job, &Model),
                    one_block(job, &Portable),
                    "{language:?} {length}"
                );
            }
        }
    }
}
