//! A perfect hash for phf's `ptrhash` layout, found by the compiler, which cannot call phf_generator.
//!
//! There a key's hash picks a bucket, and the bucket's *pilot* scrambles the hash into a slot. The first
//! slots are the entries, and the rest lead to one through `remap`. Here every key gets a slot of the
//! second sort, so the entries can stay in their order.

use core::marker::PhantomData;

/// Slots in `remap` for each key: so many that almost any seed will do.
const ROOM: usize = 4;

pub struct Index<V, const N: usize> {
    pub(super) seed: u64,
    pub(super) pilots: [u8; N],
    pub(super) remap: [[u32; ROOM]; N],
    values: PhantomData<V>,
}

impl<V, const N: usize> Index<V, N> {
    /// The keys must differ.
    pub(super) const fn new(keys: &[&[u8]; N]) -> Self {
        let mut index =
            Self { seed: 0, pilots: [0; N], remap: [[0; ROOM]; N], values: PhantomData };
        while !index.place(keys) {
            (index.seed, index.pilots) = (index.seed + 1, [0; N]);
        }
        index
    }

    /// Adds each key to its bucket, and tries that bucket's pilots until all its keys have free slots.
    const fn place(&mut self, keys: &[&[u8]; N]) -> bool {
        let (mut hashes, mut slots) = ([0; N], [0; N]);
        // A bucket is a linked list of keys.
        let (mut heads, mut links) = ([None; N], [None; N]);
        let mut added = 0;
        while added < N {
            hashes[added] = sip_hash_1_3(self.seed, keys[added]);
            let bucket = scale(hashes[added] as u32, N);
            links[added] = heads[bucket].replace(added);
            let mut unplaced = heads[bucket];
            while let Some(key) = unplaced {
                let pilot = self.pilots[bucket] as u64;
                let mixed = (self.seed ^ pilot).wrapping_mul(0x517c_c1b7_2722_0a95);
                let slot = scale(((hashes[key] ^ mixed) >> 32 ^ mixed) as u32, N + N * ROOM);
                let remap = self.remap.as_flattened_mut();
                slots[key] = 0;
                if slot >= N && slots[remap[slot - N] as usize] != slot {
                    (slots[key], remap[slot - N], unplaced) = (slot, key as u32, links[key]);
                } else if let Some(next) = self.pilots[bucket].checked_add(1) {
                    (self.pilots[bucket], unplaced) = (next, heads[bucket]);
                } else {
                    return false;
                }
            }
            added += 1;
        }
        true
    }
}

const fn scale(hash: u32, limit: usize) -> usize {
    ((hash as u64 * limit as u64) >> 32) as usize
}

/// SipHash-1-3 with the key `(0, seed)`, of the text's length in eight bytes and then the text.
const fn sip_hash_1_3(seed: u64, text: &[u8]) -> u64 {
    const fn absorb([a, b, c, d]: [u64; 4], word: u64) -> [u64; 4] {
        let [a, b, c, d] = round([a, b, c, d ^ word]);
        [a ^ word, b, c, d]
    }
    const fn round([a, b, c, d]: [u64; 4]) -> [u64; 4] {
        let (a, c) = (a.wrapping_add(b), c.wrapping_add(d));
        let (b, d) = (b.rotate_left(13) ^ a, d.rotate_left(16) ^ c);
        let (a, c) = (a.rotate_left(32).wrapping_add(d), c.wrapping_add(b));
        [a, b.rotate_left(17) ^ c, c.rotate_left(32), d.rotate_left(21) ^ a]
    }
    let (a, b) = (u64::from_be_bytes(*b"somepseu"), u64::from_be_bytes(*b"dorandom"));
    let (c, d) = (u64::from_be_bytes(*b"lygenera"), u64::from_be_bytes(*b"tedbytes"));
    let (mut state, mut rest) = (absorb([a, b ^ seed, c, d ^ seed], text.len() as u64), text);
    while let Some((word, after)) = rest.split_first_chunk() {
        (state, rest) = (absorb(state, u64::from_le_bytes(*word)), after);
    }
    let mut last = [0, 0, 0, 0, 0, 0, 0, (8 + text.len()) as u8];
    last.split_at_mut(rest.len()).0.copy_from_slice(rest);
    let [a, b, c, d] = absorb(state, u64::from_le_bytes(last));
    let [a, b, c, d] = round(round(round([a, b, c ^ 0xff, d])));
    a ^ b ^ c ^ d
}
