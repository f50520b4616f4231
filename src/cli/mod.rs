//! The `tablex` command: a module for each subcommand, and the input and output that they share.

mod args;
mod check;
mod console;
mod explain;
mod fmt;
mod format;
mod generate;
mod graph;
mod identity;
mod import;
mod input;
mod languages;
mod lex;
mod lsp;
mod new;
mod output;
mod profile;
mod status;
mod test;
mod usage;

use std::process::ExitCode;

use clap::CommandFactory;

use crate::inspect::escape;
use args::{Arguments, Command};
use console::Console;
use status::{Failure, Status};

/// Runs the command that the process's arguments name.
pub fn main() -> ExitCode {
    let arguments = usage::arguments();
    let console = Console::new(arguments.color);
    let status = run(arguments.command, console).unwrap_or_else(|failure| {
        console.write(&console.failure(&failure));
        failure.status()
    });
    ExitCode::from(status as u8)
}

fn run(command: Command, console: Console) -> Result<Status, Failure> {
    match command {
        Command::New(options) => new::run(&options, console),
        Command::Import(options) => import::run(&options, console),
        Command::Vendor(options) => new::vendor::run(&options),
        Command::Lex(options) => lex::run(&options, console),
        Command::Check(options) => check::run(&options, console),
        Command::Fmt(options) => fmt::run(&options, console),
        Command::Test(options) => test::run(&options, console),
        Command::Generate(options) => generate::run(&options, console),
        Command::Profile(options) => profile::run(&options, console),
        Command::Graph(options) => graph::run(&options, console),
        Command::Explain(options) => explain::run(&options, console),
        Command::Lsp(options) => lsp::run(&options),
        Command::Languages => output::print(languages::listing().as_bytes(), &[]),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "tablex", &mut script);
            output::print(&script, &[])
        }
    }
}
