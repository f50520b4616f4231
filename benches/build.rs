//! Generates a lexer from each of the benchmarks' specs.

fn main() -> Result<(), tablex::generate::Error> {
    for name in ["c_tokens", "plain", "inlined", "two_modes", "back_up", "lookahead", "nesting"] {
        tablex::generate::build(format!("spec/{name}.lex"))?;
    }
    Ok(())
}
