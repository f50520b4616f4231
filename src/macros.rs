//! The macros that include a generated lexer, and that test its spec.

/// Includes the lexer that the build script made from the spec file with this stem.
///
/// It belongs in a module of its own, as in `mod calc { tablex::include_lexer!("calc"); }`.
#[macro_export]
macro_rules! include_lexer {
    ($name:literal) => {
        use $crate::__private as __tablex;
        ::core::include!(::core::concat!(
            ::core::env!("OUT_DIR", "call `tablex::generate::build` from a build script first"),
            "/",
            $name,
            ".tablex.rs"
        ));
    };
}

/// Defines a `#[test]` that runs the `test` statements of specs, on every engine.
///
/// The paths start at the crate's `Cargo.toml`. Only a test build needs the feature `inspect`, so it
/// belongs on a dev-dependency.
///
/// ```
/// tablex::test_spec!("spec/calc.lex");
/// ```
#[macro_export]
macro_rules! test_spec {
    ($($path:literal),+ $(,)?) => {
        #[test]
        fn spec_tests() {
            $($crate::__test_spec!($path);)+
        }
    };
}

#[cfg(feature = "inspect")]
#[doc(hidden)]
#[macro_export]
macro_rules! __test_spec {
    ($path:literal) => {
        $crate::inspect::testing::assert_passes(
            &::std::path::Path::new(::core::env!("CARGO_MANIFEST_DIR")).join($path),
        )
    };
}

#[cfg(not(feature = "inspect"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __test_spec {
    ($path:literal) => {
        ::core::compile_error!(
            "`test_spec!` needs tablex under [dev-dependencies], with features = [\"inspect\"]"
        )
    };
}
