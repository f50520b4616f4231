//! Writes results and messages around the progress bar, and keeps the totals.

use std::ops::ControlFlow;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::{Outcome, Settings, Sink};
use crate::cli::console::{Console, counted};
use crate::cli::format::Layout;
use crate::cli::output::Output;
use crate::cli::status::{Failure, Status};

pub struct Printer {
    output: Output,
    console: Console,
    progress: ProgressBar,
    results_on_terminal: bool,
    /// Results that stop in the middle of a line. On a terminal they wait for its end, since
    /// the progress bar would erase them.
    unfinished_line: Vec<u8>,
    total: Outcome,
}

impl Printer {
    pub fn new(output: Output, console: Console, files: usize) -> Self {
        let progress = if files > 1 {
            let style = ProgressStyle::with_template("[{bar:30}] {pos}/{len} files");
            let style = style.unwrap_or_else(|_| ProgressStyle::default_bar());
            ProgressBar::new(files as u64)
                .with_style(style.progress_chars("=> "))
                .with_finish(ProgressFinish::AndClear)
        } else {
            ProgressBar::hidden()
        };
        Self {
            results_on_terminal: output.is_terminal(),
            output,
            console,
            progress,
            unfinished_line: Vec::new(),
            total: Outcome::default(),
        }
    }

    pub fn status(&self) -> Status {
        self.total.status
    }

    /// Adds a file's outcome to the totals, and says whether to go on.
    pub fn end_file(&mut self, outcome: Outcome, settings: &Settings<'_>) -> ControlFlow<()> {
        self.progress.inc(1);
        self.total.status = self.total.status.max(outcome.status);
        self.total.summary.add(outcome.summary);
        if settings.fail_fast && outcome.status != Status::Clean {
            return ControlFlow::Break(());
        }
        ControlFlow::Continue(())
    }

    pub fn finish(mut self, layout: &Layout<'_>) -> Result<Status, Failure> {
        self.progress.finish_and_clear();
        let Outcome { status, summary } = &self.total;
        layout.end(summary, &mut self.unfinished_line);
        self.output.write(&self.unfinished_line)?;
        if summary.errors + summary.warnings > 1 {
            let errors = counted(summary.errors, "error");
            let warnings = counted(summary.warnings, "warning");
            self.console.write(&format!("{errors}, {warnings}\n"));
        }
        match (status, self.output.replaces()) {
            (Status::Failed, Some(name)) => {
                let note = format!("{name} is left as it was, since the results are incomplete");
                self.console.write(&self.console.note(&note));
            }
            (Status::Failed, None) if summary.files == 0 => {}
            _ => self.output.commit()?,
        }
        Ok(*status)
    }
}

impl Sink for Printer {
    fn write(&mut self, results: &[u8], messages: &str) -> Result<(), Failure> {
        if !self.results_on_terminal || self.progress.is_hidden() {
            self.output.write(results)?;
        } else if results.ends_with(b"\n") {
            self.unfinished_line.extend_from_slice(results);
            let lines = std::mem::take(&mut self.unfinished_line);
            self.progress.suspend(|| self.output.write(&lines))?;
        } else {
            self.unfinished_line.extend_from_slice(results);
        }
        if !messages.is_empty() {
            self.progress.suspend(|| self.console.write(messages));
        }
        Ok(())
    }
}
