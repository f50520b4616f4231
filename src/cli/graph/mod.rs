//! `tablex graph`: draws an automaton.

mod characters;
mod dot;
mod label;
mod machine;
mod mermaid;
mod picture;

use crate::table::Anchor;
use std::iter;
use std::path::PathBuf;

use clap::{Args, ValueEnum};

use super::console::Console;
use super::languages::{self, LanguageChoice};
use super::output::Output;
use super::status::{Failure, Status};
use crate::Severity;
use crate::generate::grammar::Grammar;
use crate::generate::{self, Compiled};
use picture::Picture;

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
        keep_rules(&mut grammar, &options.rules)?;
        automata = generate::automata(&grammar)
            .map_err(|_| Failure::new("the automaton of these rules is too large"))?;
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
        Format::Svg => dot::svg(&picture)?,
    };
    let mut output = Output::open(options.output.as_deref(), &read)?;
    output.write(&drawn)?;
    output.commit()?;
    Ok(Status::Clean)
}

/// Takes every rule out of the modes but those that `names` name, by themselves or by their mode.
fn keep_rules(grammar: &mut Grammar, names: &[String]) -> Result<(), Failure> {
    let alternatives = &grammar.choices.alternatives;
    let rules = alternatives.iter().filter(|it| !it.is_helper).map(|it| &it.owner.text);
    let known: Vec<&String> = rules.chain(&grammar.modes).filter(|it| !it.is_empty()).collect();
    if let Some(unknown) = names.iter().find(|name| !known.contains(name)) {
        return Err(no_such_rule(grammar, unknown, &known));
    }
    let mode_of_each_start =
        grammar.modes.iter().flat_map(|mode| iter::repeat_n(mode, Anchor::ALL.len()));
    for (start, mode) in grammar.choices.starts.iter_mut().zip(mode_of_each_start) {
        start.retain(|&it| names.contains(mode) || names.contains(&alternatives[it].owner.text));
    }
    Ok(())
}

fn no_such_rule(grammar: &Grammar, name: &str, known: &[&String]) -> Failure {
    let kind = |rule| &*grammar.kinds[usize::from(grammar.rules[usize::from(rule)].kind)].name;
    let lists = &grammar.keywords;
    let host = lists.iter().find(|list| list.keywords.iter().any(|it| kind(it.rule) == name));
    Failure::new(match (host, generate::closest(name, known.iter().map(|it| it.as_str()))) {
        (Some(list), _) => {
            format!("`{name}` is a keyword, which has no states; its rule is `{}`", list.host)
        }
        (None, Some(close)) => format!("there is no rule `{name}`; did you mean `{close}`?"),
        (None, None) => format!("there is no rule or mode `{name}`"),
    })
}
