//! What the generator refuses, so that no spec can exhaust time, memory or the stack.
//!
//! `docs/limits.md` states these numbers for users.

/// Bytes in a spec, with all that it includes.
pub const SPEC_BYTES: usize = 1 << 20;
/// Bytes of `##` comments, one above `kinds` once for each name.
pub const DOC_BYTES: usize = 4 << 20;
/// Bytes in the copies of the patterns and blocks that have parameters, with their arguments.
pub const EXPANDED_BYTES: usize = 2 << 20;
/// Bytes in one `/regex/` or class.
pub const REGEX_BYTES: usize = 16 << 10;
/// Character ranges in all the distinct classes of a spec.
pub const CLASS_RANGES: usize = 1_000_000;
/// Files that include one another in a chain, and likewise groups that use one another.
pub const INCLUDE_DEPTH: usize = 32;
/// Levels of groups, repeats and `let` names in a pattern.
pub const NESTING: usize = 128;
/// Alternatives with a condition of their own in one pattern.
pub const BRANCHES: usize = 256;
/// Named parts in one pattern.
pub const NAMED_PARTS: usize = 16;
/// Rules in all modes together, a shared rule once for each mode; and likewise keywords.
pub const RULES: usize = 10_000;
/// Modes, groups and `parts` blocks.
pub const MODES: usize = 1000;
/// Different conditions of `after` and `unless_after`, and likewise the classes of token that they make.
pub const AFTER_LISTS: usize = 256;
/// Modes, once for each of those classes. A row of the restart table has 13 bits for one.
pub const SHIFTED_MODES: usize = 4000;
/// States of the NFA, and likewise the size of a pattern with its names and repeats written out.
pub const NFA_STATES: usize = 250_000;
/// States of the DFA before minimization.
pub const DFA_STATES: usize = 130_000;
/// States of the minimal DFA. The table numbers them in 16 bits.
pub const MINIMAL_STATES: usize = 65_000;
/// Steps of the subset construction. A few states can each be a huge set.
pub const SUBSET_STEPS: usize = 60_000_000;
/// Steps of looking for the examples of warnings: for one, and for all of a sort. Past them, none is given.
pub const EXAMPLE_STEPS: usize = 3_000_000;
pub const WARNING_STEPS: usize = 10_000_000;
/// Problems shown for one spec.
pub const PROBLEMS_SHOWN: usize = 100;
