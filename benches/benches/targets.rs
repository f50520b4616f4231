//! Measures tablex against its speed targets, and prints them as a table.

use tablex_benches::rows;

fn main() {
    rows::run(rows::TARGETS);
}
