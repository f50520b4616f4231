//! Races tablex against other generators and hand-written lexers, for `docs/performance.md`.

mod rivals;
mod rows;

/// The lexers that `build.rs` generates.
mod lexers {
    common::lexers! {
        javascript = "javascript",
        toml = "toml",
    }
}

fn main() -> std::process::ExitCode {
    for tool in peers::c::missing() {
        println!("{tool} is not installed, so it is not among the peers.");
    }
    common::table::print(rows::ROWS)
}
