//! The commands, each of which declares its own options. Doc comments here are the text of `--help`.

use clap::{ColorChoice, Parser, Subcommand};

use super::{check, explain, fmt, generate, graph, lex, lsp, new, profile, test};

const EXAMPLES: &str = "\
Examples:
  tablex new NAME                        a crate with a spec to start from
  tablex lex FILE                        a table of the file's tokens
  tablex lex --format report FOLDER      counts, symbols and errors, with totals
  tablex lex --spec calc.lex             try a spec on the lines that you type
  tablex check calc.lex                  a spec's problems and sizes
  tablex test calc.lex                   run the tests in a spec
  tablex profile --spec calc.lex FOLDER  the speed, and the rules that cost it
  tablex explain --spec calc.lex '1.x'   why a text splits as it does

Exit status: 0 clean (warnings allowed), 1 lexical errors, 2 anything else.";

const NEW_EXAMPLES: &str = "\
Examples:
  tablex new demo                          a small spec to start from
  tablex new demo --from LANG              a copy of a bundled spec
  tablex new demo --tablex-path ../tablex  depend on a clone of tablex
  tablex new demo --c                      a C program with a bison parser
  tablex new demo --c --from scanner.l     the same, with the rules of a flex file";

const VENDOR_EXAMPLES: &str = "\
Examples:
  tablex vendor        in the crate's folder
  tablex vendor demo";

const LEX_EXAMPLES: &str = r"Examples:
  tablex lex FILE                                the extension picks the language
  echo '1 + x' | tablex lex --spec calc.lex
  tablex lex --format jsonl -o tokens.jsonl FOLDER
  tablex lex --format highlight --color always FILE | less -R
  tablex lex --format html -o page.html FILE
  tablex lex --template '{kind}\t{attribute}' FILE
  tablex lex --encoding shift_jis --fail-fast FILE

Exit status: 0 clean (warnings allowed), 1 lexical errors, 2 anything else.";

const CHECK_EXAMPLES: &str = "\
Examples:
  tablex check calc.lex
  tablex check --quiet spec/*.lex    only the problems";

const TEST_EXAMPLES: &str = r#"A test in a spec:
  test "a 12" => Name"a" Number"12"=12;

Examples:
  tablex test                      every spec in the folder `spec`
  tablex test calc.lex
  tablex test --update calc.lex    also fills in a bare `test "a 12";`

Exit status: 0 all tests pass, 1 a test fails, 2 anything else."#;

const GENERATE_EXAMPLES: &str = "\
Examples:
  tablex generate calc.lex -o src/lexer.rs            for `mod lexer;`
  tablex generate calc.lex -o src/lexer.rs --check    in CI
  tablex generate calc.lex -o src/lexer.rs --derive strum::EnumIter

Exit status: 0 written or up to date, 1 stale, 2 anything else.";

const PROFILE_EXAMPLES: &str = "\
Examples:
  tablex profile --spec calc.lex FOLDER
  tablex profile --lang python --ext py,pyi src tests";

const GRAPH_EXAMPLES: &str = "\
Examples:
  tablex graph --spec calc.lex --format svg -o calc.svg
  tablex graph --spec calc.lex --stage nfa --rule Number --format mermaid";

const EXPLAIN_EXAMPLES: &str = "\
Examples:
  tablex explain --spec calc.lex '1.x'
  tablex explain --spec calc.lex -- '-1'";

const LSP_EXAMPLES: &str = "\
An editor starts this, and speaks the Language Server Protocol with it. See docs/editors.md.

Examples:
  tablex lsp";

const COMPLETIONS_EXAMPLES: &str = "\
Examples:
  source <(tablex completions bash)
  tablex completions fish > ~/.config/fish/completions/tablex.fish";

/// Split text into tokens, with a bundled language or a spec of your own
#[derive(Parser)]
#[command(name = "tablex", version, after_help = EXAMPLES)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,

    /// When to use colour; `auto` honours NO_COLOR
    #[arg(long, global = true, value_name = "WHEN", default_value = "auto")]
    #[arg(display_order = 100)]
    pub color: ColorChoice,
}

#[derive(Subcommand)]
pub enum Command {
    /// Make a crate with a spec, its tests, a build script and a small program
    #[command(after_help = NEW_EXAMPLES)]
    New(new::Options),
    /// Convert a flex scanner to a spec
    #[command(after_help = super::import::EXAMPLES)]
    Import(super::import::Options),
    /// Update the copy of the library in a crate that `tablex new` made
    #[command(after_help = VENDOR_EXAMPLES)]
    Vendor(new::vendor::Options),
    /// Print the tokens of files, folders or standard input
    #[command(after_help = LEX_EXAMPLES)]
    Lex(lex::Options),
    /// Report the problems of specs, their sizes, and the rules that leave the fast path
    #[command(after_help = CHECK_EXAMPLES)]
    Check(check::Options),
    /// Lay out specs in the one style
    #[command(after_help = fmt::EXAMPLES)]
    Fmt(fmt::Options),
    /// Run the tests in specs, and list the rules that no test reaches
    #[command(after_help = TEST_EXAMPLES)]
    Test(test::Options),
    /// Write a lexer as one file of Rust, which needs no build script
    #[command(after_help = GENERATE_EXAMPLES)]
    Generate(generate::Options),
    /// Time a language on your files, and name the rules that cost speed
    #[command(after_help = PROFILE_EXAMPLES)]
    Profile(profile::Options),
    /// Draw a language's automaton
    #[command(after_help = GRAPH_EXAMPLES)]
    Graph(graph::Options),
    /// Show each step of the automaton on a text, and why each token won
    #[command(after_help = EXPLAIN_EXAMPLES)]
    Explain(explain::Options),
    /// Serve an editor: live errors, navigation and completion for specs
    #[command(after_help = LSP_EXAMPLES)]
    Lsp(lsp::Options),
    /// List the bundled languages and their file extensions
    Languages,
    /// Print a completion script for a shell
    #[command(after_help = COMPLETIONS_EXAMPLES)]
    Completions {
        /// The shell that will read the script
        shell: clap_complete::Shell,
    },
}
