//! C's directive lines: tokens in `c` and `c11`, skipped in `c89` and `gnu89`.

use crate::harness::{diagnostics_of, language};

const AS_TOKENS: [&str; 2] = ["c", "c11"];
const SKIPPED: [&str; 2] = ["c89", "gnu89"];

#[test]
fn a_header_name_is_one_string() {
    for c in AS_TOKENS {
        let categories: Vec<_> =
            language(c).lexer("#include <a.h>").map(|token| token.category()).collect();
        assert_eq!(categories, ["operator", "identifier", "string"]);
    }
}

#[test]
fn angle_brackets_are_operators_everywhere_else() {
    for c in AS_TOKENS {
        for before in [
            "include",
            "#includes",
            "#if",
            "#define include",
            "#include\n",
            "#include A",
            "a #include",
        ] {
            let source = format!("{before} <a>");
            assert_eq!(
                language(c).lexer(source.as_str()).last().unwrap().name(),
                "Greater",
                "{source}"
            );
        }
    }
}

#[test]
fn a_directive_runs_from_the_first_token_of_a_line_to_its_end() {
    for c in AS_TOKENS.into_iter().chain(SKIPPED) {
        for directive in [
            "\u{FEFF}#if @",
            "a\r \t/* \n */ #if @",
            "a // b\n#if \\\n @",
            "#if /* \n */ @",
            "\\\n#if @",
        ] {
            assert_eq!(diagnostics_of(c, directive), [""; 0], "{directive:?} in {c}");
        }
        for code in [
            "#if\n@",
            "#if\r@",
            "#\r\n@",
            "#if // a\n@",
            "#if '\n@",
            "a #if @",
            "a /* \n */ #if @",
            "a\\\n#if @",
        ] {
            assert_eq!(
                diagnostics_of(c, code).last().unwrap(),
                "error(@): stray `@` in program",
                "{code:?} in {c}"
            );
        }
        assert_eq!(diagnostics_of(c, "#if /* a"), ["error(/* a): unterminated comment"]);
    }
}

/// gcc -fsyntax-only agrees on which of these have an error.
#[test]
fn any_token_is_valid_in_the_lines_that_if_0_excludes() {
    for code in [
        "#if 0\n2d don't @\n#endif\n",
        "# if 0 /* a */\n#ifdef A\n@\n#else\n@\n# endif\n@\n#endif\n",
        "#if 0\n/* a */ # /* b */ ifdef A\n#endif\n@\n#endif",
        "#if /* a */ 0 /* b\n */ // c\n@\n#elsewhere\n@\n#endiff\n##endif\n@ #endif\n@\n#endif",
        "#if 0\na /* b\n */ #endif\n@\n#elif 0\n@\n#endif",
        "#if 0\n@",
        "#if 0\n#",
        "#if 0\n#include <a>",
        "#if A\n#elif 0\n@\n#endif",
        "#if 0\n#endif\n#if 0\r\n#define S(iffy) \\\n #iffy\n@\n#endif",
    ] {
        assert_eq!(diagnostics_of("c", code), [""; 0], "{code:?}");
    }
    for code in [
        "#if 0\n#endif\n@",
        "#if 0\na\n  #else\n@\n#endif",
        "#if 0\n#if 1\n#endif\n#elif 1\n@\n#endif",
        "#if 0 || 1\n@\n#endif",
        "#if 0 /* a */ || 1\n@\n#endif",
        "#if 0 / 1 + 1\n@\n#endif",
        "#if 0\n/* a */ #endif\n@",
        "#if 0\n/* a\n */ # /* b */ else\n@\n#endif",
        "#if 0\n#if A\n/* a */ %:endif\n#elifdef A\n@\n#endif",
        "#if 01\n@\n#endif",
    ] {
        assert_eq!(diagnostics_of("c", code), ["error(@): stray `@` in program"], "{code:?}");
    }
}

#[test]
fn an_excluded_conditional_must_end() {
    for code in ["#if 0\n#ifdef", "#if 0\n#ifdef A\n#if B\n#endif\n@"] {
        assert_eq!(diagnostics_of("c", code), ["error(ifdef): this has no `#endif`"], "{code:?}");
    }
}
