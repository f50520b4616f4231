//! What the benchmarks share: real inputs, the plain C rules, lexers that do equal work, and fair timing.

pub mod contestant;
pub mod corpus;
pub mod keywords;
pub mod ratios;
pub mod table;
pub mod timing;

/// Declares a module for each lexer that the build script generated.
#[macro_export]
macro_rules! lexers {
    ($($module:ident = $name:literal,)*) => {
        $(pub mod $module { tablex::include_lexer!($name); })*
    };
}

lexers! {
    c_tokens = "c_tokens",
    inlined = "inlined",
    plain = "plain",
}
