//! What no pattern can match: `join`, `until`, `until_line`, `take` and `remembered`.

use super::Reference;
use super::matching::{Place, Subject};
use super::view::{View, place_between};
use crate::support::grammar::{ModeChange, Rule};
use crate::support::pattern::Pattern;

/// How a token that goes on past its match ends.
pub enum Ending {
    /// With its end and its content.
    Closed(usize, View),
    Unclosed,
    /// As an error that ends here.
    Failed(usize),
}

impl Reference<'_> {
    /// Where a `join` whose opener ends at `start` stops.
    pub fn join(&self, parts: usize, trailer: Option<usize>, start: usize) -> Ending {
        let view = self.view(start..self.input.len());
        let mut open = vec![parts];
        let mut position = 0;
        while let Some(parts) = open.last() {
            let rules = &self.grammar.parts[*parts];
            let Some((index, end)) = self.part(rules, &view, position) else {
                if position == view.bytes.len() {
                    return Ending::Unclosed;
                }
                position += view.step(position);
                continue;
            };
            position = end;
            for &change in &rules[index].changes {
                if !matches!(change, ModeChange::Push(_)) && open.pop().is_none() {
                    return Ending::Failed(view.end_of(position));
                }
                if let ModeChange::Push(target) | ModeChange::Switch(target) = change {
                    open.push(target);
                }
            }
        }
        let end = self.trailer(trailer, view.end_of(position));
        Ending::Closed(end, self.view(self.position..end))
    }

    /// Where a token stops whose closer ends at `start`.
    pub fn trailer(&self, parts: Option<usize>, start: usize) -> usize {
        let Some(parts) = parts else { return start };
        let view = self.view(start..self.input.len());
        self.part(&self.grammar.parts[parts], &view, 0).map_or(start, |(_, end)| view.end_of(end))
    }

    /// The part that wins at a position of the view, and its end.
    fn part(&self, parts: &[Rule], view: &View, position: usize) -> Option<(usize, usize)> {
        let before = self.input[view.end_of(position) - 1];
        let place = place_between(Some(before), view.bytes.get(position).copied());
        view.winner(parts.iter(), (position, place), |end| self.may_end(end))
    }

    /// Where a token stops that goes on from `start` for as many bytes as `digits` say.
    pub fn take(&self, digits: &[u8], radix: u32, start: usize) -> Ending {
        let count = match u128::from_str_radix(str::from_utf8(digits).unwrap(), radix) {
            Ok(count) if count <= (self.input.len() - start) as u128 => count as usize,
            Ok(_) => return Ending::Unclosed,
            Err(_) => return Ending::Failed(start),
        };
        match (start + count..).find(|&end| self.may_end(end)).unwrap() {
            end if end > start + count => Ending::Failed(end),
            end => Ending::Closed(end, View::new(self.input, start..end, None)),
        }
    }

    /// The end of a match of `before remembered after`.
    pub fn closer(&self, before: &Pattern, after: &Pattern, place: Place) -> Option<usize> {
        let longest = |pattern, start, place| {
            let view = self.view(start..self.input.len());
            let found = Subject { bytes: &view.bytes, place }.group(pattern, 0).pop_last()?;
            Some(view.end_of(found.end))
        };
        let (text, start) = (self.modes.remembered()?, longest(before, self.position, place)?);
        self.input[start..].starts_with(text).then_some(())?;
        longest(after, start + text.len(), Place::Inside)
            .filter(|&end| end > self.position && self.may_end(end))
    }

    /// Where the first `closer` from `start` on begins, of those that no escape hides.
    pub fn find_closer(
        &self,
        closer: &[u8],
        escape: Option<&str>,
        start: usize,
        fills_line: bool,
    ) -> Option<usize> {
        let byte = |offset: usize| self.input.get(offset).copied();
        let next = |&offset: &usize| {
            let escape = escape.filter(|it| self.input[offset..].starts_with(it.as_bytes()));
            Some(offset + escape.map_or(0, str::len) + 1).filter(|&it| it <= self.input.len())
        };
        std::iter::successors(Some(start), next).find(|&offset| {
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
