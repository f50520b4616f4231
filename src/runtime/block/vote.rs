//! The mode that lanes begin in: the one that most seams have turned out to be in.

use crate::table::ModeId;

/// Boyer and Moore's majority vote, with a short memory.
#[derive(Clone, Copy, Default)]
pub struct Vote {
    leader: ModeId,
    lead: u8,
}

impl Vote {
    const LARGEST_LEAD: u8 = 8;

    #[inline]
    pub fn leader(self) -> Option<ModeId> {
        (self.lead > 0).then_some(self.leader)
    }

    #[inline]
    pub fn cast(&mut self, mode: ModeId) {
        if self.lead == 0 || self.leader == mode {
            *self = Self { leader: mode, lead: Self::LARGEST_LEAD.min(self.lead + 1) };
        } else {
            self.lead -= 1;
        }
    }
}
