//! Applies the tokens that push, pop or measure a margin, after the restart table has gone past them.

use super::extract::List;
use super::handover::Block;
use crate::runtime::driver::cursor::{self, Opener};
use crate::runtime::driver::margin::{self, Indentation};
use crate::table::{Entry, Extent, Line, ModeChange};

impl Block<'_> {
    /// Applies the deferred tokens from index `first` on. If one needs the driver, the list is cut just
    /// before it, and this returns false.
    #[inline]
    pub fn settle(&mut self, entries: &[Entry], list: &mut List<'_>, first: usize) -> bool {
        let (deferred, mut index) = (&self.job.table.restart.deferred, first);
        while !deferred.is_empty()
            && let Some(skipped) = list.rules()[index..].iter().position(|it| deferred.contains(it))
        {
            index += skipped;
            self.catch_up(entries, list, index);
            if !self.apply(list, index) {
                list.length = index;
                return false;
            }
            index += 1;
        }
        true
    }

    /// Moves the cursor over the token at `index`, or over a dedent that it puts there. Returns false,
    /// and changes nothing, at an error or a wrong guess.
    #[inline]
    fn apply(&mut self, list: &mut List<'_>, index: usize) -> bool {
        let (table, input, cursor) = (self.job.table, self.job.input, &mut *self.cursor);
        let rule = table.rule(list.rules[index]);
        let (start, end) = (cursor.position, self.start + usize::from(list.borders[index + 1]));
        if let Extent::Margin { indent, dedent } = rule.extent {
            let width = margin::width(input.bytes[start..end].iter().copied());
            match cursor.measure(width) {
                Indentation::Same => {}
                Indentation::Wider => {
                    cursor.blocks.push(cursor::Block { width, dedent });
                    list.rules[index] = indent;
                }
                Indentation::Closes(_) => {
                    let innermost = cursor.blocks[cursor.blocks.len() - 1];
                    return list.insert_empty(index, innermost.dedent)
                        && cursor.blocks.pop().is_some();
                }
                Indentation::Inconsistent | Indentation::TooDeep => return false,
            }
        }
        let guess = table.restart.after_pop[usize::from(cursor.mode)];
        let is_wrong_guess = *rule.mode_changes == [ModeChange::Pop]
            && cursor.frames.last().is_some_and(|frame| frame.mode != guess);
        let is_applied = !is_wrong_guess
            && cursor
                .change_modes(
                    &rule.mode_changes,
                    &Opener { unclosed: rule.unclosed, span: input.base + start..input.base + end },
                    &[],
                )
                .is_ok();
        if is_applied {
            (cursor.position, cursor.line) = (end, Line::after(input.bytes[end - 1]));
        }
        is_applied
    }
}
