//! The `tablex` command.

fn main() {}
