//! Lets generated code build a `phf::Map` whichever fields it has.
//!
//! Any crate in the user's build may turn on phf's `ptrhash` feature, which changes those fields, and
//! no `cfg` of ours can see that. So generated code writes a map both ways. Of [`Chd`] and [`PtrHash`],
//! one is `phf::Map` and the other a stand-in, and [`LayoutInUse`] picks the real one.

/// A map in phf's default layout.
pub type Chd<K, V> = <LayoutInUse as Layouts<K, V>>::Chd;
/// A map in the layout of phf's `ptrhash` feature.
pub type PtrHash<K, V> = <LayoutInUse as Layouts<K, V>>::PtrHash;

/// The layouts differ in size, which is how to tell them apart.
pub type LayoutInUse =
    Layout<{ size_of::<phf::Map<u8, u8>>() == size_of::<PtrHashStandIn<u8, u8>>() }>;

pub struct Layout<const IS_PTRHASH: bool>;

impl Layout<false> {
    pub const fn pick<K, V>(chd: phf::Map<K, V>, _: PtrHashStandIn<K, V>) -> phf::Map<K, V> {
        chd
    }
}

impl Layout<true> {
    pub const fn pick<K, V>(_: ChdStandIn<K, V>, ptrhash: phf::Map<K, V>) -> phf::Map<K, V> {
        ptrhash
    }
}

pub trait Layouts<K, V> {
    type Chd;
    type PtrHash;
}

impl<K: 'static, V: 'static> Layouts<K, V> for Layout<false> {
    type Chd = phf::Map<K, V>;
    type PtrHash = PtrHashStandIn<K, V>;
}

impl<K: 'static, V: 'static> Layouts<K, V> for Layout<true> {
    type Chd = ChdStandIn<K, V>;
    type PtrHash = phf::Map<K, V>;
}

pub struct ChdStandIn<K: 'static, V: 'static> {
    pub key: u64,
    pub disps: &'static [(u32, u32)],
    pub entries: &'static [(K, V)],
}

pub struct PtrHashStandIn<K: 'static, V: 'static> {
    pub key: u64,
    pub pilots: &'static [u8],
    pub remap: &'static [u32],
    pub entries: &'static [(K, V)],
}
