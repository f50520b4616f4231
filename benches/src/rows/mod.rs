//! The rows of the printed table.

mod c;
mod command;
mod keywords;
mod languages;
mod library;

use common::table::{NPM, Row, TAR, row};
use tablex::Engine;

#[rustfmt::skip]
pub const ROWS: &[Row] = &[
    row("bundled", "six more bundled languages, in bytes a second against logos on C", languages::bundled).needs(&[NPM, TAR]),

    row("rival-oxc", "`javascript.lex` against oxc's lexer", languages::javascript).needs(&[NPM, TAR]),
    row("rival-ruff", "the bundled `python` against ruff's lexer: one text, and file by file", languages::python),
    row("rival-toml", "`toml.lex` against `toml_parser`", languages::toml),
    row("rival-rustc", "the bundled `rust` against `ra-ap-rustc_lexer`", languages::rust),

    row("c-avx512", "plain C against the best peer, AVX-512", || c::path(Engine::Avx512)),
    row("c-avx2", "plain C against the best peer, AVX2", || c::path(Engine::Avx2)),
    row("c-neon", "plain C against the best peer, NEON", || c::path(Engine::Neon)),
    row("c-portable", "plain C against the best peer, portable path", || c::path(Engine::Portable)),

    row("spec-c11", "the bundled `c11` against logos on the plain rules", languages::c11),
    row("spec-c", "the bundled `c` against the plain rules", languages::full_c),
    row("json", "the bundled `json` against logos", languages::json),
    row("python", "the bundled `python` against its tiny driver", languages::python_against_driver),
    row("sql", "the bundled `sql` against its tiny driver", languages::sql).needs(&[TAR]),

    row("command", "`tablex lex --format jsonl sqlite3.c` against `clang -cc1 -dump-raw-tokens`, and its memory",
        command::against_clang).needs(&["clang --version"]),
    row("memory", "a token in `Tokens`", library::token_size),
    row("incremental", "a one-character edit in 1 MB, as a share of a full lex", library::edit),
    row("parallel", "two threads on sqlite3.c against one", library::two_threads),
    row("keywords", "what keywords add to each word", keywords::compare),
];
