//! `tablex check`: a spec's problems, its size at each stage, and the rules that leave the fast path.

use std::fmt::Write;
use std::path::{Path, PathBuf};

use clap::Args;

use super::console::{Console, counted};
use super::escape::visible;
use super::status::{Failure, Status};
use super::{languages, output};
use crate::generate::{Compiled, back_up};
use crate::inspect::fast_path::Survey;
use crate::inspect::size::heaviest_rule;

#[derive(Args)]
pub struct Options {
    /// The spec files
    #[arg(value_name = "SPEC", required = true)]
    specs: Vec<PathBuf>,

    /// Print only errors and warnings
    #[arg(short, long)]
    quiet: bool,
}

pub fn run(options: &Options, console: Console) -> Result<Status, Failure> {
    let mut status = Status::Clean;
    let (mut read, mut results) = (Vec::new(), String::new());
    for path in &options.specs {
        match languages::compile_file(path, console, &mut read) {
            Ok(_) if options.quiet => {}
            Ok(compiled) => {
                results += &(sizes(path, &compiled) + &Survey::of(&compiled).to_string())
            }
            Err(failure) => {
                console.write(&(console.failure(&failure) + "\n"));
                status = failure.status();
            }
        }
    }
    // Only now is it known that no spec includes the file that the results go to.
    output::print(results.as_bytes(), &read)?;
    Ok(status)
}

fn sizes(path: &Path, spec: &Compiled) -> String {
    let Compiled { grammar, automata, table, warnings, .. } = spec;
    let keywords = grammar.keywords.iter().map(|list| list.keywords.len()).sum();
    let mut text = format!(
        "{}: {}, {}, {}, {}\n",
        visible(&*path.to_string_lossy()),
        counted(grammar.kinds.len(), "kind"),
        counted(keywords, "keyword"),
        counted(grammar.declared_modes, "mode"),
        counted(warnings.len(), "warning"),
    );
    let footprint = table.footprint();
    // A textbook does not count the dead state either.
    let stages = [
        ("NFA", automata.nfa.states.len(), "states"),
        ("DFA", automata.subsets.dfa.states().len() - 1, "states"),
        ("minimal DFA", automata.minimal.states().len() - 1, "states"),
        ("byte classes", automata.minimal.classes.count, ""),
        ("dense table", footprint.dense, "bytes"),
        ("restart table", footprint.unpacked, "bytes"),
        ("stored", footprint.stored(), "bytes"),
        ("in use", footprint.in_use(), "bytes"),
    ];
    for (stage, size, unit) in stages {
        let _ = writeln!(text, "{}", format!("  {stage:14}{size:8} {unit}").trim_end());
    }
    if let Some((finding, advice)) = heaviest_rule(spec) {
        let _ = writeln!(text, "  {finding}");
        text.extend(advice.map(|advice| format!("    {advice}\n")));
    }
    if !table.automaton.unbounded_back_up {
        return text + "  back-up is bounded\n";
    }
    let remedy = "so failed scans are remembered to keep the time linear";
    text + &match back_up::cause::describe(grammar, &automata.nfa, &automata.subsets) {
        Some(cause) => format!("  back-up is unbounded, {remedy}\n    {cause}\n"),
        // The table's test counts loops that a lazy repeat always leaves.
        None => format!("  back-up may be unbounded, {remedy}\n"),
    }
}
