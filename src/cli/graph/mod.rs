//! `tablex graph`: draws an automaton.

mod mermaid;
mod svg;

use std::path::PathBuf;

use clap::{Args, ValueEnum};

use super::console::Console;
use super::languages::{self, LanguageChoice};
use super::output::Output;
use super::status::{Failure, Status};
use crate::Severity;
use crate::generate::Compiled;
use crate::inspect::graph::{Picture, dot, machine, narrow};

#[derive(Args)]
pub struct Options {
    #[command(flatten)]
    pub language: LanguageChoice,

    /// Which automaton
    #[arg(long, default_value = "min")]
    pub stage: Stage,

    /// Draw only this rule, mode or `parts` block; may be repeated
    #[arg(short, long = "rule", value_name = "NAME")]
    pub rules: Vec<String>,

    /// The form of the output
    #[arg(short, long, default_value = "dot")]
    pub format: Format,

    /// Draw the states between the bytes of a character too
    #[arg(long)]
    pub bytes: bool,

    /// Write the drawing to this file
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Stage {
    /// After Thompson's construction
    Nfa,
    /// After the subset construction
    Dfa,
    /// After minimization
    Min,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Format {
    /// Graphviz's language
    Dot,
    /// A Mermaid flowchart, for Markdown
    Mermaid,
    /// A picture, laid out by Graphviz's `dot`
    Svg,
}

pub fn run(options: &Options, console: Console) -> Result<Status, Failure> {
    let mut read = Vec::new();
    let Compiled { mut grammar, mut automata, .. } =
        languages::compile_choice(&options.language, console, &mut read)?;
    if !options.rules.is_empty() {
        automata = narrow(&mut grammar, &options.rules).map_err(Failure::new)?;
    }
    let machine = match options.stage {
        Stage::Nfa => machine::of_nfa(&automata.nfa, &grammar),
        Stage::Dfa => machine::of_dfa(&automata.subsets.dfa, &grammar),
        Stage::Min => machine::of_dfa(&automata.minimal, &grammar),
    };
    let picture = Picture::new(&machine, &grammar.modes, !options.bytes);
    let drawn = match options.format {
        Format::Dot => dot::source(&picture).into_bytes(),
        Format::Mermaid => {
            if let Some(excess) = mermaid::excess(&picture) {
                console.write(&console.diagnostic(Severity::Warning, &excess));
            }
            mermaid::source(&picture).into_bytes()
        }
        Format::Svg => svg::draw(&picture)?,
    };
    let mut output = Output::open(options.output.as_deref(), &read)?;
    output.write(&drawn)?;
    output.commit()?;
    Ok(Status::Clean)
}
