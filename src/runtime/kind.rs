//! Kinds of token: the trait of every generated `Kind`, and the kind of a language chosen at run time.

use super::Features;
use crate::table::{KindId, RuleId, Table};
use core::fmt;
use core::hash::{Hash, Hasher};

/// A language's type for its kinds of token: a generated `Kind`, or [`AnyKind`].
///
/// It is for code that works with any language. Only generated code implements it.
///
/// ```
/// use tablex::{Language, TokenKind, languages};
///
/// fn keywords<K: TokenKind>(language: Language<K>, source: &str) -> usize {
///     language.lexer(source).filter(|token| token.kind().category() == "keyword").count()
/// }
/// assert_eq!(keywords(languages::c::LANGUAGE, "for (x in y)"), 1);
/// assert_eq!(keywords(languages::rust::LANGUAGE, "for (x in y)"), 2);
/// ```
pub trait TokenKind: Copy + Eq + Hash + fmt::Debug + fmt::Display + Send + Sync {
    /// The kind's name in the spec.
    fn name<'t>(self) -> &'t str
    where
        Self: 't,
    {
        self.table().kind(self.index()).name
    }

    /// The group that the kind belongs to in reports, such as `operator`.
    fn category<'t>(self) -> &'t str
    where
        Self: 't,
    {
        self.table().kind(self.index()).category
    }

    /// The kind's number in output.
    fn code(self) -> u32 {
        self.table().kind(self.index()).code
    }

    /// Every kind knows its table, so any one kind can stand for its language.
    #[doc(hidden)]
    fn table<'t>(self) -> &'t Table
    where
        Self: 't;

    #[doc(hidden)]
    #[inline]
    fn features(self) -> &'static Features {
        static ALL: Features = Features::ALL;
        &ALL
    }

    #[doc(hidden)]
    fn index(self) -> KindId;

    /// Another kind of the same language.
    #[doc(hidden)]
    fn with_index(self, index: KindId) -> Self;

    /// The kind that a rule of the same language gives.
    #[doc(hidden)]
    #[inline]
    fn with_rule(self, rule: RuleId) -> Self {
        self.with_index(self.table().kind_of(rule))
    }
}

/// A kind of token in a language that is not known until run time.
///
/// ```
/// let language = tablex::languages::ALL.iter().find(|language| language.name() == "json").unwrap();
/// let kind: tablex::AnyKind = language.lexer(":").next().unwrap().kind();
/// assert_eq!((kind.name(), kind.category()), ("Colon", "delimiter"));
/// ```
#[derive(Clone, Copy)]
pub struct AnyKind<'t> {
    table: &'t Table,
    index: KindId,
}

impl<'t> AnyKind<'t> {
    pub(super) const fn first(table: &'t Table) -> Self {
        Self { table, index: 0 }
    }

    /// The kind's name in the spec.
    pub fn name(self) -> &'t str {
        TokenKind::name(self)
    }

    /// The group that the kind belongs to in reports, such as `operator`.
    pub fn category(self) -> &'t str {
        TokenKind::category(self)
    }

    /// The kind's number in output.
    pub fn code(self) -> u32 {
        TokenKind::code(self)
    }
}

impl TokenKind for AnyKind<'_> {
    #[inline]
    fn table<'t>(self) -> &'t Table
    where
        Self: 't,
    {
        self.table
    }

    #[inline]
    fn index(self) -> KindId {
        self.index
    }

    #[inline]
    fn with_index(self, index: KindId) -> Self {
        Self { index, ..self }
    }
}

impl PartialEq for AnyKind<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.index == other.index && core::ptr::eq(self.table, other.table)
    }
}

impl Eq for AnyKind<'_> {}

impl Hash for AnyKind<'_> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.index.hash(hasher);
    }
}

impl fmt::Debug for AnyKind<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(self.name())
    }
}

impl fmt::Display for AnyKind<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(self.table.kind(self.index).label)
    }
}

#[cfg(feature = "serde")]
impl serde::Serialize for AnyKind<'_> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name())
    }
}

/// Reads one of `kinds` by its name, which unlike its index survives edits of the spec.
#[cfg(feature = "serde")]
pub fn deserialize_kind<'de, K: TokenKind, D: serde::Deserializer<'de>>(
    kinds: &[K],
    deserializer: D,
) -> Result<K, D::Error> {
    struct Name<'k, K>(&'k [K]);

    impl<K: TokenKind> serde::de::Visitor<'_> for Name<'_, K> {
        type Value = K;

        fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
            out.write_str("the name of a kind of token")
        }

        fn visit_str<E: serde::de::Error>(self, name: &str) -> Result<K, E> {
            let found = self.0.iter().copied().find(|kind| kind.name() == name);
            found.ok_or_else(|| E::invalid_value(serde::de::Unexpected::Str(name), &self))
        }
    }

    deserializer.deserialize_str(Name(kinds))
}
