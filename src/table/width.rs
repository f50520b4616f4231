//! How wide a margin is.

use super::is_continuation;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Width {
    pub columns: u32,
    /// The columns if a tab took only one.
    pub characters: u32,
}

impl Width {
    /// Whether the two widths compare in the same way however wide a tab is.
    #[inline]
    pub fn compares_alike(self, other: Self) -> bool {
        self.columns.cmp(&other.columns) == self.characters.cmp(&other.characters)
    }

    #[inline]
    pub fn of(margin: impl Iterator<Item = u8>) -> Self {
        const TAB_STOP: u32 = 8;
        const FORM_FEED: u8 = 0x0C;
        margin.fold(Self::default(), |width, byte| {
            let Self { columns, characters } = width;
            let columns = match byte {
                FORM_FEED => return Self::default(),
                _ if is_continuation(byte) => return width,
                b'\t' => (columns - columns % TAB_STOP).saturating_add(TAB_STOP),
                _ => columns.saturating_add(1),
            };
            Self { columns, characters: characters.saturating_add(1) }
        })
    }
}
