//! The rows of the printed table. Each prints its working as it goes, and returns its figure.

mod building;
mod c;
mod command;
mod hostile;
mod keywords;
mod languages;
mod library;
mod untuned;

use tablex::Engine;

pub struct Row {
    /// What a filter on the command line is matched against.
    pub name: &'static str,
    pub case: &'static str,
    pub measure: fn() -> String,
    /// The programs besides Rust that it cannot do without.
    pub needs: &'static [&'static str],
}

const fn row(name: &'static str, case: &'static str, measure: fn() -> String) -> Row {
    Row { name, case, measure, needs: &[] }
}

impl Row {
    const fn needs(self, needs: &'static [&'static str]) -> Self {
        Self { needs, ..self }
    }
}

fn floor() -> String {
    let all = [&untuned::against_driver(), &hostile::LANES, &untuned::ON_FOREIGN_TEXT];
    format!("{:.2}x", all.iter().map(|ratios| ratios.least()).fold(f64::INFINITY, f64::min))
}

macro_rules! untuned {
    ($name:literal) => {
        row(
            concat!("untuned-", $name),
            concat!("`", $name, ".lex` against the plain C rules, and against its tiny driver"),
            || untuned::one($name),
        )
    };
}

const NPM: &[&str] = &["npm", "tar"];
const NPM_AND_PIP: &[&str] = &["npm", "tar", "python3"];

#[rustfmt::skip]
pub const ROWS: &[Row] = &[
    row("untuned", "all the untuned specs, in bytes a second against the plain C rules", untuned::all).needs(NPM_AND_PIP),
    untuned!("java").needs(NPM),
    untuned!("javascript").needs(NPM),
    untuned!("toml"),
    untuned!("go"),
    untuned!("html").needs(NPM),
    untuned!("kotlin").needs(NPM),
    untuned!("lua").needs(&["python3"]),
    untuned!("ocaml").needs(NPM),

    row("bundled", "eight bundled languages, in bytes a second against the plain C rules", untuned::bundled).needs(NPM),

    row("rival-oxc", "`javascript.lex` against oxc's lexer", languages::javascript).needs(NPM),
    row("rival-ruff", "the bundled `python` against ruff's lexer: one text, and file by file", languages::python),
    row("rival-toml", "`toml.lex` against `toml_parser`", languages::toml),
    row("rival-rustc", "the bundled `rust` against `ra-ap-rustc_lexer`", languages::rust),

    row("c-avx512", "plain C against the best peer, AVX-512", || c::path(Engine::Avx512)),
    row("c-avx2", "plain C against the best peer, AVX2", || c::path(Engine::Avx2)),
    row("c-neon", "plain C against the best peer, NEON", || c::path(Engine::Neon)),
    row("c-portable", "plain C against the best peer, portable path", || c::path(Engine::Portable)),
    row("c-logos", "plain C against logos", c::against_logos),
    row("c-iterator", "plain C through `lexer()`, against the best peer", c::iterator_against_peers),
    row("iterator", "`lexer()` against `tokenize_into`", c::iterator),
    row("c-driver", "the tiny driver against logos", c::tiny_driver),
    row("short-1k", "1 KB inputs against logos", || c::short(1024)),
    row("short-64", "64-byte inputs against logos", || c::short(64)),

    row("spec-c11", "the bundled `c11` against logos on the plain rules", languages::c11),
    row("spec-c", "the bundled `c` against the plain rules", languages::full_c),
    row("json", "the bundled `json` against logos", languages::json),
    row("python", "the bundled `python` against its tiny driver", languages::python_against_driver),
    row("sql", "the bundled `sql` against its tiny driver", languages::sql).needs(&["tar"]),

    row("worst", "texts made to defeat the block engine, against the tiny driver", || hostile::LANES.figure()),
    row("foreign", "each untuned spec on the worse of C and noise, against the tiny driver", || untuned::ON_FOREIGN_TEXT.figure()),
    row("floor", "the least against the tiny driver, of the rows `untuned-*`, `worst` and `foreign`", floor).needs(NPM_AND_PIP),
    row("back-up", "unbounded back-up, against the tiny driver on sqlite3.c", hostile::back_up),
    row("scaling", "the time for 10x the input: back-up, open comments, lookahead, modes", hostile::scaling),
    row("switching", "a parser that switches mode at every token, against the tiny driver", library::switching),

    row("command", "`tablex lex --format jsonl sqlite3.c` against `clang -cc1 -dump-raw-tokens`, and its memory",
        command::against_clang).needs(&["clang"]),
    row("memory", "a token in `Tokens`", library::token_size),
    row("incremental", "a one-character edit in 1 MB, as a share of a full lex", library::edit),
    row("parallel", "two threads on sqlite3.c against one", library::two_threads),
    row("keywords", "what keywords add to each word", keywords::compare),

    row("build-size", "what a lexer adds to a stripped binary", building::sizes),
    row("build-clean", "a clean build of the README's crate, against the same with logos", building::clean_build),
    row("build-javascript", "a build script that generates `javascript.lex`", building::javascript),
    row("build-large", "generating XID names and 150 keywords", building::large_spec),
    row("build-refusal", "refusing an automaton that is too large", building::refusal),
];
