//! The rows of the printed table.

mod building;
mod c;
mod hostile;
mod languages;
mod protox;
mod size;
mod steering;
mod unmatched;

use crate::package::VALGRIND;
use common::corpus::{self, HAS_SHELL};
use common::table::{NPM, Row, TAR, row};

const PIP: &str = "python3 -m pip --version";
const EVERY_INPUT: &[&str] = &[NPM, TAR, PIP, HAS_SHELL];

macro_rules! untuned {
    ($name:literal) => {
        row(
            concat!("modes-", $name),
            concat!("`", $name, ".lex` against logos on C, and against its tiny driver"),
            || languages::one($name),
        )
    };
}

#[rustfmt::skip]
pub const ROWS: &[Row] = &[
    row("parser-100", "`lexer()` in a parser against logos, on 100 bytes of C", || c::in_parser(c::slices(100))),
    row("parser-1k", "the same on 1 KB", || c::in_parser(c::slices(1_000))),
    row("parser-10k", "the same on 10 KB", || c::in_parser(c::slices(10_000))),
    row("parser-whole", "the same on megabytes", || c::in_parser(corpus::c())),
    row("first-token", "only the first token of a long text, against logos", c::first_token),
    row("allocations", "the most that `lexer()` allocates for 100 bytes, 1 KB and 10 KB", c::allocations),
    row("steer-amend", "`amend` at one token in twenty, on 10 KB, against logos's `bump`", steering::amend),
    row("steer-switch", "`switch_mode` likewise, against `morph`", steering::switch_mode),
    row("steer-clone", "`clone` and one token from the copy likewise, against the same", steering::clone),
    row("steer-checkpoint", "`checkpoint` likewise, against `clone`", steering::checkpoint),
    row("steer-rewind", "`checkpoint`, two tokens and `rewind` likewise, against `clone`", steering::rewind),
    row("switching", "a parser that switches mode at every token, against the tiny driver", steering::at_every_token),
    row("unmatched-logos", "10 KB with many unmatched characters, in a parser, against logos", unmatched::against_logos),
    row("unmatched-rule", "the same against a spec with a rule for them", unmatched::against_a_rule),

    row("protox-speed", "protox-parse moved to tablex, against the same with logos", protox::speed).needs(&[NPM, TAR]),
    row("protox-size", "the program that runs that parser, likewise", protox::size),

    row("size-three", "what three rules add to a program", size::three_rules),
    row("size-c", "the same for the plain C rules", size::plain_c),
    row("size-languages", "the same for whole languages with Unicode names and modes", size::languages),
    row("size-smallest", "the same with `smallest`", size::smallest),
    row("start-up", "the instructions that 100 bytes add to a program's run, by `lexer()` and by `tokenize_into`", size::start_up).needs(&[VALGRIND]),

    row("c-logos", "`tokenize_into` on megabytes of C, against logos", c::bulk),
    row("c-driver", "the tiny driver on the same, against logos", c::tiny_driver),

    row("untuned", "all the untuned specs, in bytes a second against logos on C", languages::untuned).needs(EVERY_INPUT),
    untuned!("java").needs(&[NPM, TAR]),
    untuned!("javascript").needs(&[NPM, TAR]),
    untuned!("toml"),
    untuned!("go"),
    untuned!("html").needs(&[NPM, TAR]),
    untuned!("kotlin").needs(&[NPM, TAR]),
    untuned!("lua").needs(&[PIP]),
    untuned!("ocaml").needs(&[NPM, TAR]),
    untuned!("typescript").needs(&[NPM, TAR]),
    untuned!("shell").needs(&[HAS_SHELL]),
    row("modes-bundled-javascript", "the bundled `javascript` likewise", || languages::one("bundled_javascript")).needs(&[NPM, TAR]),
    row("modes-bundled-python314", "the bundled `python314` likewise", || languages::one("python314")),

    row("worst", "texts made to defeat the block engine, against the tiny driver", || hostile::LANES.figure()),
    row("foreign", "each untuned spec on the worse of C and noise, against the tiny driver", || languages::ON_FOREIGN_TEXT.figure()),
    row("floor", "the least against the tiny driver, of the untuned specs, `worst` and `foreign`", floor).needs(EVERY_INPUT),
    row("back-up", "unbounded back-up, against the tiny driver on sqlite3.c", hostile::back_up),
    row("scaling", "the time for 10x the input: back-up, open comments, lookahead, modes", hostile::scaling),
    row("queued-tags", "1 MB of words after 256 queued tags: `lexer()` against `tokenize_into`", hostile::queued_tags),
    row("circle", "200 KB that sends `otherwise` round in a circle, against other unmatched text", hostile::circle),

    row("build-clean", "a clean build of the README's crate, against the same with logos", building::clean_build),
    row("build-javascript", "a build script that generates `javascript.lex`", building::javascript),
    row("build-large", "generating XID names and 150 keywords", building::large_spec),
    row("build-refusal", "refusing an automaton that is too large", building::refusal),
];

fn floor() -> String {
    let all = [&languages::against_driver(), &hostile::LANES, &languages::ON_FOREIGN_TEXT];
    format!("{:.2}x", all.iter().map(|ratios| ratios.least()).fold(f64::INFINITY, f64::min))
}
