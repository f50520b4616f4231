//! Races tablex against other lexers, and prints the table of `docs/performance.md`.
//!
//! An argument selects the row that it names, or else every row whose name contains it.

mod ratios;
mod rivals;
mod rows;

/// The lexers that `build.rs` generates.
mod lexers {
    common::lexers! {
        back_up = "back_up",
        lookahead = "lookahead",
        nesting = "nesting",
        two_modes = "two_modes",

        go = "go",
        html = "html",
        java = "java",
        javascript = "javascript",
        kotlin = "kotlin",
        lua = "lua",
        ocaml = "ocaml",
        toml = "toml",
    }
}

use rows::{ROWS, Row};
use std::process::{Command, ExitCode};
use std::time::Instant;
use tablex::Engine;

fn main() -> ExitCode {
    let filters: Vec<String> = std::env::args().skip(1).filter(|word| word != "--bench").collect();
    if let Some(idle) = filters.iter().find(|filter| !ROWS.iter().any(|row| selects(filter, row))) {
        let names: Vec<&str> = ROWS.iter().map(|row| row.name).collect();
        eprintln!("no row matches `{idle}`; the rows are {}", names.join(", "));
        return ExitCode::from(2);
    }

    println!("Engines on this processor: {:?}", Engine::available().collect::<Vec<_>>());
    for tool in peers::c::missing() {
        println!("{tool} is not installed, so it is not among the peers.");
    }
    let mut table = String::from("| Row | Case | Measured |\n|---|---|---|\n");
    for row in ROWS {
        if filters.is_empty() || filters.iter().any(|filter| selects(filter, row)) {
            println!("\n{}: {}", row.name, row.case);
            let began = Instant::now();
            let figure = match row.needs.iter().find(|tool| !is_installed(tool)) {
                Some(tool) => format!("not measured: {tool} is not installed"),
                None => (row.measure)(),
            };
            println!("  = {figure}   (in {:.0} s)", began.elapsed().as_secs_f64());
            table += &format!("| {} | {} | {figure} |\n", row.name, row.case);
        }
    }
    println!();
    for line in common::corpus::provenance() {
        println!("- {line}");
    }
    print!("\n{table}");
    ExitCode::SUCCESS
}

fn selects(filter: &str, row: &Row) -> bool {
    row.name == filter || (row.name.contains(filter) && ROWS.iter().all(|row| row.name != filter))
}

fn is_installed(tool: &str) -> bool {
    Command::new(tool).arg("--version").output().is_ok()
}
