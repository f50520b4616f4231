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
use crate::inspect::graph::machine::Machine;
use crate::inspect::graph::{Picture, dot, machine, narrow, textbook};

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
    let spec = languages::compile_choice(&options.language, console, &mut read)?;
    let machine = machine_of(&spec, options, console).map_err(Failure::new)?;
    let picture = Picture::new(&machine, &spec.grammar.mode_titles(), !options.bytes);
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

fn machine_of(spec: &Compiled, options: &Options, console: Console) -> Result<Machine, String> {
    let Compiled { grammar, automata: own, .. } = spec;
    let starts = narrow(grammar, &options.rules, None)?;
    let taught = || textbook::automata(grammar, &starts);
    Ok(match (options.stage, options.rules.is_empty()) {
        (Stage::Nfa, _) => machine::of_nfa(&textbook::nfa(grammar, &starts)?, grammar),
        (Stage::Dfa, true) => match taught() {
            Ok(taught) => machine::of_dfa(&taught.subsets.dfa, grammar),
            Err(cause) => {
                let warning = format!("{cause}, so this is the generator's own");
                console.write(&console.diagnostic(Severity::Warning, &warning));
                machine::of_dfa(&own.subsets.dfa, grammar)
            }
        },
        (Stage::Dfa, false) => machine::of_dfa(&taught()?.subsets.dfa, grammar),
        (Stage::Min, true) => machine::of_dfa(&own.minimal, grammar),
        (Stage::Min, false) => machine::of_dfa(&taught()?.minimal, grammar),
    })
}
