//! `otherwise`: a mode in which no rule matches hands over to another.

use super::Driver;
use super::cursor::{Cursor, Opener};
use super::scan::Match;
use crate::runtime::features::Find;
use crate::runtime::input::Starved;
use crate::table::{Fault, ModeChange, ModeId, NO_RULE};

/// Hand-overs that close no mode are taken to go round in a circle once there are this many.
const LONGEST_CHAIN: usize = 256;

type Found = Result<Option<Match>, Starved>;

impl Driver<'_> {
    /// The match that `find` gives in the first mode after the cursor's that has one.
    ///
    /// A circle changes nothing, and starving loses nothing. No circle closes a mode for good, so a
    /// hand-over that does is kept at once.
    pub fn hand_over(&mut self, find: Find) -> Found {
        loop {
            match *self.job.table.otherwise[usize::from(self.cursor.mode)] {
                [ModeChange::Pop] if self.cursor.pop().is_ok() => {}
                [] | [ModeChange::Pop] => return Ok(None),
                _ => return self.try_named_modes(find).unwrap_or_else(|| self.try_on_a_copy(find)),
            }
            if let Some(found) = find(self)? {
                return Ok(Some(found));
            }
        }
    }

    /// The usual hand-overs name the next mode and close none, so the stacks can wait for a match.
    /// `None` at one that is not of this sort.
    fn try_named_modes(&mut self, find: Find) -> Option<Found> {
        self.cursor.remembered.is_empty().then_some(())?;
        let (first, floor) = (self.cursor.mode, self.cursor.frames.len());
        let (mut mode, mut depth, mut landmark) = (first, floor, (first, floor));
        for chain in 1..=LONGEST_CHAIN {
            let changes = &self.job.table.otherwise[usize::from(mode)];
            mode = named_mode(changes)?;
            depth = self.cursor.depth_after(depth, changes).ok().filter(|&it| it >= floor)?;
            // Brent's way to find a circle: compare with the place at the last power of two.
            if mode == landmark.0 && depth >= landmark.1 {
                break;
            } else if chain.is_power_of_two() {
                landmark = (mode, depth);
            }
            self.cursor.mode = mode;
            let found = find(self);
            self.cursor.mode = first;
            if let Ok(Some(_)) = found {
                (0..chain).for_each(|_| _ = self.follow_otherwise());
            }
            if !matches!(found, Ok(None)) {
                return Some(found);
            }
        }
        Some(Ok(None))
    }

    #[cold]
    fn try_on_a_copy(&mut self, find: Find) -> Found {
        let (mut kept, mut landmark, mut chain) = (self.cursor.clone(), None::<Cursor>, 0_usize);
        let outcome = loop {
            match self.follow_otherwise() {
                Ok(true) => chain += 1,
                Err(Fault::TooDeep) => break Ok(None),
                _ => return Ok(None),
            }
            if self.cursor.frames.len() < kept.frames.len() {
                kept.clone_from(self.cursor);
                (landmark, chain) = (None, 0);
            } else if chain > LONGEST_CHAIN || landmark.as_ref().unwrap_or(&kept) == self.cursor {
                break Ok(None);
            } else if chain > 2 && chain.is_power_of_two() {
                landmark = Some(self.cursor.clone());
            }
            match find(self) {
                Ok(None) => {}
                Err(Starved) => break Err(Starved),
                found => return found,
            }
        };
        *self.cursor = kept;
        outcome
    }

    /// Makes the changes of the mode's `otherwise`. Returns whether it has any.
    #[inline(never)]
    fn follow_otherwise(&mut self) -> Result<bool, Fault> {
        let changes = &self.job.table.otherwise[usize::from(self.cursor.mode)];
        let here = self.job.input.base + self.cursor.position;
        let no_opener = Opener { unclosed: NO_RULE, span: here..here };
        self.cursor.change_modes(changes, &no_opener, &[]).map(|()| !changes.is_empty())
    }
}

fn named_mode(changes: &[ModeChange]) -> Option<ModeId> {
    match *changes.last()? {
        ModeChange::Switch(mode) | ModeChange::Push(mode) => Some(mode),
        _ => None,
    }
}
