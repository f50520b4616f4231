//! What the benchmarks share: real inputs, lexers that do equal work, a fair race, and the rows of
//! the tables that they print.

pub mod contestant;
pub mod corpus;
pub mod race;
pub mod rows;

/// The lexers that `build.rs` generates from `spec/`.
pub mod lexers {
    macro_rules! lexers {
        ($($module:ident = $name:literal,)*) => {
            $(pub mod $module { tablex::include_lexer!($name); })*
        };
    }

    lexers! {
        back_up = "back_up",
        c_tokens = "c_tokens",
        inlined = "inlined",
        lookahead = "lookahead",
        nesting = "nesting",
        plain = "plain",
        two_modes = "two_modes",
    }
}
