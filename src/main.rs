//! The `tablex` command.

fn main() -> std::process::ExitCode {
    tablex::cli::main()
}
