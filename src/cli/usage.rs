//! Reads the arguments. The help and any mistake keep the rules of all our output: `--color` holds,
//! and text from outside is escaped.

use std::ffi::OsString;

use clap::error::ContextValue;
use clap::{ColorChoice, CommandFactory, FromArgMatches, ValueEnum};

use super::args::Arguments;
use super::escape::visible;

/// Ends the process if they ask for help, or are wrong.
pub fn arguments() -> Arguments {
    let words = Vec::from_iter(std::env::args_os());
    let matches = Arguments::command().color(stated_color(&words)).try_get_matches_from(words);
    let arguments = matches.and_then(|matches| Arguments::from_arg_matches(&matches));
    arguments.unwrap_or_else(|error| escaped(error).exit())
}

/// The parser stops at `--help` or a mistake, and then gives no values.
fn stated_color(words: &[OsString]) -> ColorChoice {
    let mut words =
        words.iter().map(|it| it.to_str().unwrap_or_default()).take_while(|&it| it != "--");
    let mut choice = ColorChoice::Auto;
    while let Some(word) = words.next() {
        let value = if word == "--color" { words.next() } else { word.strip_prefix("--color=") };
        choice = value.and_then(|it| ColorChoice::from_str(it, false).ok()).unwrap_or(choice);
    }
    choice
}

fn escaped(mut error: clap::Error) -> clap::Error {
    let context = Vec::from_iter(error.context().map(|(kind, value)| (kind, value.clone())));
    for (kind, value) in context {
        let shown = match value {
            ContextValue::String(text) => ContextValue::String(visible(&text).into()),
            // These are the tips, which may quote an argument.
            ContextValue::StyledStrs(tips) => ContextValue::StyledStrs(
                tips.iter().map(|tip| visible(&tip.to_string()).into_owned().into()).collect(),
            ),
            other => other,
        };
        error.insert(kind, shown);
    }
    error
}
