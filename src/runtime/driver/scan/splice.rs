//! Reading the text as patterns see it: without its splices.

use super::{Purpose, Scanner};
use crate::runtime::input::Starved;
use crate::table::RuleId;

impl Scanner<'_> {
    /// The rule and the end of the splice at `position`, where `byte` stands.
    #[inline]
    pub fn splice_at(
        &mut self,
        position: usize,
        byte: u8,
    ) -> Result<Option<(RuleId, usize)>, Starved> {
        match self.table.automaton.splice {
            Some(splice) if splice.lead == byte && self.sees_splices => {
                let start = self.table.automaton.starts[usize::from(splice.start)];
                Ok(self.run(start, position, Purpose::Splice)?.map(|it| (splice.rule, it.end)))
            }
            _ => Ok(None),
        }
    }

    /// Moves `position` past any splices, and returns the byte there.
    #[inline]
    pub fn skip_splices(&mut self, position: &mut usize) -> Result<Option<u8>, Starved> {
        while let Some(byte) = self.input.get(*position)? {
            match self.splice_at(*position, byte)? {
                Some((_, end)) => *position = end,
                None => return Ok(Some(byte)),
            }
        }
        Ok(None)
    }

    /// The bytes from `position` on that are in no splice, with their positions. The input must be whole.
    pub fn unspliced(&mut self, mut position: usize) -> impl Iterator<Item = (usize, u8)> {
        core::iter::from_fn(move || {
            let byte = self.skip_splices(&mut position).ok()??;
            position += 1;
            Some((position - 1, byte))
        })
    }

    /// The end of the character at `start`, or of the one byte there if it begins none.
    pub fn character_end(&mut self, start: usize) -> Result<usize, Starved> {
        let (mut bytes, mut position) = ([0; 4], start);
        for length in 1..=bytes.len() {
            let next = self.skip_splices(&mut position)?;
            position += 1;
            self.memory.reach = self.memory.reach.max(position);
            let Some(byte) = next else { break };
            bytes[length - 1] = byte;
            match str::from_utf8(&bytes[..length]) {
                Ok(_) => return Ok(position),
                Err(error) if error.error_len().is_some() => break,
                Err(_) => {}
            }
        }
        Ok(start + 1)
    }
}
