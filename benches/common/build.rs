//! Generates the plain C rules, and their two variants.

fn main() -> Result<(), tablex::generate::Error> {
    for name in ["c_tokens", "inlined", "plain"] {
        tablex::generate::build(format!("../spec/{name}.lex"))?;
    }
    Ok(())
}
