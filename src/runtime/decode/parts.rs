//! The matches of a rule's `inside` block in a finished token.

use super::{SplicedRange, Text};
use crate::runtime::driver::{Memory, Scanner};
use crate::runtime::input::Input;
use crate::table::{Line, ModeId};

impl<'t, 's> Text<'t, 's> {
    /// Each match in `content`, with its stretch. They are found as they are asked for.
    pub(super) fn parts(
        self,
        block: ModeId,
        content: SplicedRange,
    ) -> impl Iterator<Item = (Self, SplicedRange)> {
        let (table, mut memory) = (self.table, Memory::default());
        let input = Input { bytes: &self.input.bytes[..content.range.end], ..self.input };
        let (mut position, mut line) = (content.range.start, Line::Inside);
        core::iter::from_fn(move || {
            let mut scanner = Scanner {
                sees_splices: content.has_splices,
                ..Scanner::new(table, input, &mut memory)
            };
            loop {
                let next = scanner.skip_splices(&mut position).ok()??;
                let (from, start) =
                    (position, table.automaton.start(block, line.anchor(Some(next))));
                let part = scanner.longest_match(start, from).ok().flatten();
                position = match &part {
                    Some(part) => part.end,
                    None if next.is_ascii() => from + 1,
                    None => scanner.character_end(from).unwrap_or(from + 1),
                };
                line = Line::after(input.bytes[position - 1]);
                if let Some(part) = part {
                    let input = Input { bytes: &input.bytes[from..position], ..input };
                    let text = Self { table, rule: table.rule(part.rule), input };
                    return Some((text, SplicedRange { range: from..position, ..content }));
                }
            }
        })
    }
}
