//! The commands and their options. Doc comments here are the text of `--help`.

use std::ffi::OsString;
use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::builder::PossibleValuesParser;
use clap::{Args, ColorChoice, Parser, Subcommand, ValueEnum};
use encoding_rs::Encoding;

use super::format::{Format, Template};
use super::graph;

const EXAMPLES: &str = "\
Examples:
  tablex lex FILE                        a table of the file's tokens
  tablex lex --format report FOLDER      counts, symbols and errors, with totals
  tablex lex --spec calc.lex             try a spec on the lines that you type
  tablex check calc.lex                  a spec's problems and sizes
  tablex explain --spec calc.lex '1.x'   why a text splits as it does

Exit status: 0 clean (warnings allowed), 1 lexical errors, 2 anything else.";

const LEX_EXAMPLES: &str = r"Examples:
  tablex lex FILE                                the extension picks the language
  echo '1 + x' | tablex lex --spec calc.lex
  tablex lex --format jsonl -o tokens.jsonl FOLDER
  tablex lex --template '{kind}\t{attribute}' FILE
  tablex lex --encoding shift_jis --fail-fast FILE

Exit status: 0 clean (warnings allowed), 1 lexical errors, 2 anything else.";

const CHECK_EXAMPLES: &str = "\
Examples:
  tablex check calc.lex
  tablex check spec/*.lex";

const GRAPH_EXAMPLES: &str = "\
Examples:
  tablex graph --spec calc.lex --format svg -o calc.svg
  tablex graph --spec calc.lex --stage nfa --rule Number --format mermaid";

const EXPLAIN_EXAMPLES: &str = "\
Examples:
  tablex explain --spec calc.lex '1.x'
  tablex explain --spec calc.lex -- '-1'";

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
    /// Print the tokens of files, folders or standard input
    #[command(after_help = LEX_EXAMPLES)]
    Lex(Lex),
    /// Report the problems of specs, and their sizes at each stage
    #[command(after_help = CHECK_EXAMPLES)]
    Check {
        /// The spec files
        #[arg(value_name = "SPEC", required = true)]
        specs: Vec<PathBuf>,
    },
    /// Draw a language's automaton
    #[command(after_help = GRAPH_EXAMPLES)]
    Graph(Graph),
    /// Show each step of the automaton on a text, and why each token won
    #[command(after_help = EXPLAIN_EXAMPLES)]
    Explain(Explain),
    /// List the bundled languages and their file extensions
    Languages,
    /// Print a completion script for a shell
    #[command(after_help = COMPLETIONS_EXAMPLES)]
    Completions {
        /// The shell that will read the script
        shell: clap_complete::Shell,
    },
}

#[derive(Args)]
#[group(id = "language", multiple = false)]
pub struct LanguageChoice {
    /// A bundled language
    #[arg(short, long, value_name = "NAME", ignore_case = true)]
    #[arg(value_parser = PossibleValuesParser::new(super::languages::names()))]
    pub lang: Option<String>,

    /// A spec file, compiled on the spot
    #[arg(short, long, value_name = "FILE")]
    pub spec: Option<PathBuf>,
}

#[derive(Args)]
pub struct Lex {
    /// Files and folders; with none, or `-`, standard input
    #[arg(value_name = "PATH")]
    pub paths: Vec<PathBuf>,

    #[command(flatten)]
    pub language: LanguageChoice,

    /// The form of the output
    #[arg(short, long, default_value = "table")]
    pub format: Format,

    /// Print a line for each token, with its fields in braces
    ///
    /// The fields are number, value, type, line, valid, kind, code, column, start, end, attribute
    /// and file. Write \t, \n, \0, \\, {{ and }} for those characters.
    #[arg(short, long, conflicts_with = "format", allow_hyphen_values = true)]
    pub template: Option<Template>,

    /// Include skipped tokens, such as white space and comments
    #[arg(long)]
    pub trivia: bool,

    /// Stop at the first error
    #[arg(long)]
    pub fail_fast: bool,

    /// The input's encoding, such as utf-8, utf-16le, gbk, shift_jis or latin1 [default: a guess]
    #[arg(short, long, value_parser = encoding)]
    pub encoding: Option<&'static Encoding>,

    /// Write the results to this file, which is replaced only once they are complete
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,

    /// In folders, take the files with these extensions [default: the language's]
    #[arg(long = "ext", value_name = "EXT,...", value_delimiter = ',')]
    pub extensions: Vec<String>,

    /// How many files to lex at once [default: the number of cores]
    #[arg(short, long, value_name = "N")]
    pub jobs: Option<NonZeroUsize>,

    /// Force an engine; all give the same tokens [default: the fastest on this CPU]
    #[arg(long)]
    pub engine: Option<EngineName>,
}

#[derive(Args)]
pub struct Graph {
    #[command(flatten)]
    pub language: LanguageChoice,

    /// Which automaton
    #[arg(long, default_value = "min")]
    pub stage: graph::Stage,

    /// Draw only this rule, mode or `parts` block; may be repeated
    #[arg(short, long = "rule", value_name = "NAME")]
    pub rules: Vec<String>,

    /// The form of the output
    #[arg(short, long, default_value = "dot")]
    pub format: graph::Format,

    /// Draw the states between the bytes of a character too
    #[arg(long)]
    pub bytes: bool,

    /// Write the drawing to this file
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
}

#[derive(Args)]
pub struct Explain {
    #[command(flatten)]
    pub language: LanguageChoice,

    /// The text to lex
    pub text: OsString,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum EngineName {
    Driver,
    Portable,
    Avx2,
    Avx512,
}

fn encoding(label: &str) -> Result<&'static Encoding, &'static str> {
    super::input::by_label(label)
        .ok_or("unknown encoding; try utf-8, utf-16le, utf-16be, gbk, shift_jis or latin1")
}
