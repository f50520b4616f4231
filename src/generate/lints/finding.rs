//! What a check of one pattern gives.

/// A warning that still lacks its rule, since a `let` pattern may serve several.
#[derive(Clone)]
pub struct Finding {
    pub name: &'static str,
    /// Goes on from the rule's name.
    pub complaint: String,
    /// Stands at the place in the pattern.
    pub label: String,
    pub help: String,
}
