//! Hash maps with a multiplicative hash. Build scripts run unoptimised, and there the standard hasher
//! takes a third of the generator's time.

use std::hash::{BuildHasherDefault, Hasher};

pub type HashMap<K, V> = std::collections::HashMap<K, V, BuildHasherDefault<Multiplier>>;
pub type HashSet<T> = std::collections::HashSet<T, BuildHasherDefault<Multiplier>>;

#[derive(Default)]
pub struct Multiplier(u64);

macro_rules! mix {
    ($($method:ident: $word:ty),*) => {$(
        #[inline(always)]
        fn $method(&mut self, word: $word) {
            // Two to the 64, divided by the golden ratio.
            let product = (self.0 ^ word as u64 ^ 1) as u128 * 0x9E37_79B9_7F4A_7C15;
            self.0 = product as u64 ^ (product >> 64) as u64;
        }
    )*};
}

impl Hasher for Multiplier {
    mix!(write_u8: u8, write_u16: u16, write_u32: u32, write_usize: usize, write_isize: isize);

    fn write(&mut self, mut bytes: &[u8]) {
        while let [a, b, c, d, rest @ ..] = bytes {
            self.write_u32(u32::from_ne_bytes([*a, *b, *c, *d]));
            bytes = rest;
        }
        bytes.iter().for_each(|&byte| self.write_u8(byte));
    }

    fn finish(&self) -> u64 {
        self.0
    }
}
