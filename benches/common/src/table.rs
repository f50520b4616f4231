//! Measures the rows that the command line selects, and prints them as in `docs/performance.md`.
//!
//! An argument selects the row that it names, or else every row whose name contains it.

use std::process::{Command, ExitCode};
use std::time::Instant;
use tablex::Engine;

pub struct Row {
    name: &'static str,
    case: &'static str,
    /// Prints its working as it goes, and returns the figure.
    measure: fn() -> String,
    needs: &'static [&'static str],
}

pub const fn row(name: &'static str, case: &'static str, measure: fn() -> String) -> Row {
    Row { name, case, measure, needs: &[] }
}

impl Row {
    /// The row is measured only where these commands succeed.
    pub const fn needs(self, needs: &'static [&'static str]) -> Self {
        Self { needs, ..self }
    }
}

pub const NPM: &str = "npm --version";
pub const TAR: &str = "tar --version";

pub fn print(rows: &[Row]) -> ExitCode {
    let selects = |filter: &str, row: &Row| {
        row.name == filter
            || (row.name.contains(filter) && rows.iter().all(|row| row.name != filter))
    };
    let filters: Vec<String> = std::env::args().skip(1).filter(|word| word != "--bench").collect();
    if let Some(idle) = filters.iter().find(|filter| !rows.iter().any(|row| selects(filter, row))) {
        let names: Vec<&str> = rows.iter().map(|row| row.name).collect();
        eprintln!("no row matches `{idle}`; the rows are {}", names.join(", "));
        return ExitCode::from(2);
    }

    println!("Engines on this processor: {:?}", Engine::available().collect::<Vec<_>>());
    let mut table = String::from("| Row | Case | Measured |\n|---|---|---|\n");
    for row in rows {
        if filters.is_empty() || filters.iter().any(|filter| selects(filter, row)) {
            println!("\n{}: {}", row.name, row.case);
            let began = Instant::now();
            let figure = match row.needs.iter().find(|command| !succeeds(command)) {
                Some(command) => format!("not measured: `{command}` fails"),
                None => (row.measure)(),
            };
            println!("  = {figure}   (in {:.0} s)", began.elapsed().as_secs_f64());
            table += &format!("| {} | {} | {figure} |\n", row.name, row.case);
        }
    }
    println!();
    for line in crate::corpus::provenance() {
        println!("- {line}");
    }
    print!("\n{table}");
    ExitCode::SUCCESS
}

pub fn succeeds(command: &str) -> bool {
    let words: Vec<&str> = command.split(' ').collect();
    Command::new(words[0]).args(&words[1..]).output().is_ok_and(|output| output.status.success())
}
