//! Lets the maps that phf_codegen wrote work when another crate turns on phf's `ptrhash` feature.
//!
//! The feature changes the fields of `phf::Map`, and neither a build script nor a `cfg` of ours can see
//! it. So generated code is always in the default layout. In an ordinary build that is the map as it
//! stands. With the feature it fills a stand-in, and the compiler makes the real map from its entries.

mod ptrhash;

use core::marker::PhantomData;
use ptrhash::Index;

/// The `phf::Map` for what phf_codegen wrote, given the type of its keys and their count.
#[doc(hidden)]
#[macro_export]
macro_rules! __phf_map {
    ($key:ty, $count:literal, $written:expr $(,)?) => {
        const {
            use $crate::__private::phf_layout as phf;
            #[allow(long_running_const_eval)]
            let index = const { &phf::InUse::<$key>::index::<_, $count>($written) };
            phf::InUse::<$key>::map($written, index)
        }
    };
}

/// What phf_codegen's `phf::Map { .. }` makes.
pub type Map<K, V> = <InUse<()> as Types<K, V>>::Written;

/// The layouts differ in size, which is how to tell them apart.
pub type InUse<K> = Layout<K, { size_of::<phf::Map<u8, u8>>() == size_of::<PtrHash<u8, u8>>() }>;

pub struct Layout<K, const IS_PTRHASH: bool>(PhantomData<K>);

impl<K> Layout<K, false> {
    pub const fn index<V, const N: usize>(_: phf::Map<K, V>) -> PhantomData<V> {
        PhantomData
    }

    pub const fn map<V>(written: phf::Map<K, V>, _: &PhantomData<V>) -> phf::Map<K, V> {
        written
    }
}

/// A constant function cannot be generic over the way from a key to its bytes.
macro_rules! index_of {
    ($key:ty, $bytes:path) => {
        impl Layout<$key, true> {
            pub const fn index<V, const N: usize>(written: Chd<$key, V>) -> Index<V, N> {
                let (mut keys, mut at) = ([&[] as &[u8]; N], 0);
                while at < N {
                    keys[at] = $bytes(written.entries[at].0);
                    at += 1;
                }
                Index::new(&keys)
            }
        }
    };
}
index_of!(&'static str, str::as_bytes);
index_of!(&'static [u8], core::convert::identity);

impl<K> Layout<K, true> {
    pub const fn map<V, const N: usize>(
        Chd { entries, .. }: Chd<K, V>,
        index: &'static Index<V, N>,
    ) -> Converted<K, V> {
        let (pilots, remap) = (&index.pilots, index.remap.as_flattened());
        Converted { key: index.seed, pilots, remap, entries }
    }
}

type Converted<K, V> = <InUse<()> as Types<K, V>>::Converted;

/// Of these two types, one is `phf::Map` and the other a stand-in.
pub trait Types<K, V> {
    type Written;
    type Converted;
}

impl<K: 'static, V: 'static> Types<K, V> for Layout<(), false> {
    type Written = phf::Map<K, V>;
    type Converted = PtrHash<K, V>;
}

impl<K: 'static, V: 'static> Types<K, V> for Layout<(), true> {
    type Written = Chd<K, V>;
    type Converted = phf::Map<K, V>;
}

pub struct Chd<K: 'static, V: 'static> {
    pub key: u64,
    pub disps: &'static [(u32, u32)],
    pub entries: &'static [(K, V)],
}

pub struct PtrHash<K: 'static, V: 'static> {
    pub key: u64,
    pub pilots: &'static [u8],
    pub remap: &'static [u32],
    pub entries: &'static [(K, V)],
}
