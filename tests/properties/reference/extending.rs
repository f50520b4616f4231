//! `join`, `until` and `until_line`.

use super::Reference;
use super::matching::Place;
use super::view::place_between;
use crate::support::grammar::ModeChange;

impl Reference<'_> {
    /// The end of the part that closes a `join` whose opener ends at `start`.
    pub fn join(&self, parts: usize, start: usize) -> Option<usize> {
        let view = self.view(start..self.input.len());
        let mut open = vec![parts];
        let mut position = 0;
        while let Some(parts) = open.last_mut() {
            let rules = &self.grammar.parts[*parts];
            let before = self.input[view.end_of(position) - 1];
            let next = view.bytes.get(position).copied();
            let from = (position, place_between(Some(before), next));
            let Some((index, end)) = view.winner(rules.iter(), from, |end| self.may_end(end))
            else {
                next?;
                position += view.step(position);
                continue;
            };
            position = end;
            match rules[index].change {
                Some(ModeChange::Switch(target)) => *parts = target,
                Some(ModeChange::Push(target)) => open.push(target),
                Some(ModeChange::Pop) => drop(open.pop()),
                None => {}
            }
        }
        Some(view.end_of(position))
    }

    /// Where the first `closer` from `start` on begins.
    pub fn find_closer(&self, closer: &[u8], start: usize, fills_line: bool) -> Option<usize> {
        let byte = |offset: usize| self.input.get(offset).copied();
        (start..=self.input.len()).find(|&offset| {
            let end = offset + closer.len();
            let is_line = place_between(byte(offset - 1), byte(offset)) != Place::Inside
                && matches!(byte(end), None | Some(b'\n' | b'\r'));
            self.input[offset..].starts_with(closer)
                && self.may_end(offset)
                && self.may_end(end)
                && (is_line || !fills_line)
        })
    }
}
