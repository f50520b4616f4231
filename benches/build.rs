//! Generates a lexer from each of the race's specs, as a user's build script would.

fn main() -> Result<(), tablex::generate::Error> {
    for name in ["back_up", "lookahead", "nesting", "two_modes"] {
        tablex::generate::build(format!("spec/{name}.lex"))?;
    }
    for name in ["go", "html", "java", "javascript", "kotlin", "lua", "ocaml", "toml"] {
        tablex::generate::build(format!("spec/untuned/{name}.lex"))?;
    }
    Ok(())
}
