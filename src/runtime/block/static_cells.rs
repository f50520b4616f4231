//! The memory that a compiled-in restart table is unpacked into.
//!
//! It is static and begins as zeros, so it takes no room in the program's file, no allocation, and no time
//! until it is used. A `OnceLock` would build the table on the stack, and store its initial bytes.

use crate::table::{Packed, Unpacked};
use core::cell::UnsafeCell;
use core::fmt;
use core::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use core::sync::atomic::{AtomicBool, AtomicUsize};

/// Unpacking this many words takes as long as the table saves on a byte of text.
const WORDS_A_BYTE: usize = 4;

/// Room for `N` words.
pub struct StaticCells<const N: usize> {
    /// How many bytes have been lexed without them. A race may lose some, which only delays the table.
    lexed: AtomicUsize,
    is_claimed: AtomicBool,
    is_filled: AtomicBool,
    words: UnsafeCell<[[u8; 4]; N]>,
}

// SAFETY: only the thread that sets `is_claimed` writes the words, and none reads them until that one has
// set `is_filled`, after which nobody writes.
unsafe impl<const N: usize> Sync for StaticCells<N> {}
impl<const N: usize> core::panic::RefUnwindSafe for StaticCells<N> {}

impl<const N: usize> StaticCells<N> {
    /// Not yet filled.
    pub const fn empty() -> Self {
        Self {
            lexed: AtomicUsize::new(0),
            is_claimed: AtomicBool::new(false),
            is_filled: AtomicBool::new(false),
            words: UnsafeCell::new([[0; 4]; N]),
        }
    }
}

impl<const N: usize> Unpacked for StaticCells<N> {
    #[inline]
    fn words(&self) -> &[[u8; 4]] {
        // SAFETY: once `is_filled` is set, nobody writes.
        if self.is_filled.load(Acquire) { unsafe { &*self.words.get() } } else { &[] }
    }

    /// No thread waits: while one unpacks, the others go on with the driver.
    fn expect(&self, packed: &Packed, lexed: usize, coming: usize) {
        if self.is_claimed.load(Relaxed) {
            return;
        }
        let before = self.lexed.load(Relaxed);
        self.lexed.store(before.saturating_add(lexed), Relaxed);
        if before.saturating_add(coming) >= N / WORDS_A_BYTE && !self.is_claimed.swap(true, Relaxed)
        {
            // SAFETY: this thread has set `is_claimed`, and `is_filled` is not yet set.
            let words = unsafe { &mut *self.words.get() };
            assert!(packed.unpack(words).is_some(), "corrupt table: no such row");
            self.is_filled.store(true, Release);
        }
    }
}

impl<const N: usize> fmt::Debug for StaticCells<N> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("StaticCells")
    }
}
