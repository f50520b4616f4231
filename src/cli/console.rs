//! Messages for people, on standard error.

use std::io::{self, Write};

use anstream::AutoStream;
use anstream::stream::RawStream;
use anstyle::{AnsiColor, Style};
use clap::ColorChoice;

use super::escape::{visible, visible_lines};
use super::status::Failure;
use crate::Severity;
pub use crate::inspect::wording::{counted, severity_name};

#[derive(Clone, Copy)]
pub struct Console {
    choice: ColorChoice,
    /// Whether standard error takes colour.
    pub colored: bool,
}

impl Console {
    pub fn new(choice: ColorChoice) -> Self {
        let colored = takes_color(choice, &io::stderr());
        Self { choice, colored }
    }

    /// Whether results take colour, on standard output or in a file.
    pub fn colors_results(self, to_file: bool) -> bool {
        if to_file {
            self.choice == ColorChoice::Always
        } else {
            takes_color(self.choice, &io::stdout())
        }
    }

    /// Writes text that is already safe for a terminal.
    pub fn write(self, text: &str) {
        // If standard error is closed there is nowhere to say so, and the results still matter.
        let _ = AutoStream::always(io::stderr()).write_all(text.as_bytes());
    }

    pub fn note(self, message: &str) -> String {
        self.line("note", AnsiColor::BrightGreen, message)
    }

    pub fn diagnostic(self, severity: Severity, message: &str) -> String {
        let color = match severity {
            Severity::Error => AnsiColor::BrightRed,
            Severity::Warning => AnsiColor::Yellow,
        };
        self.line(severity_name(severity), color, message)
    }

    pub fn failure(self, failure: &Failure) -> String {
        match failure {
            Failure::Message(message) => self.diagnostic(Severity::Error, message),
            Failure::Spec(error) => self.rendered(&error.to_string()),
            Failure::OutputClosed | Failure::Unreportable => String::new(),
        }
    }

    /// A diagnostic that the generator has laid out.
    pub fn rendered(self, text: &str) -> String {
        visible_lines(text.trim_end())
    }

    fn line(self, level: &str, color: AnsiColor, message: &str) -> String {
        let style = if self.colored { color.on_default().bold() } else { Style::new() };
        format!("{style}{level}{style:#}: {}\n", visible(message))
    }
}

fn takes_color(choice: ColorChoice, stream: &impl RawStream) -> bool {
    match choice {
        ColorChoice::Auto => AutoStream::choice(stream) != anstream::ColorChoice::Never,
        ColorChoice::Always => true,
        ColorChoice::Never => false,
    }
}
