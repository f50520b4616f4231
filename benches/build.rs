//! Generates the lexers that race against hand-written ones, as a user's build script would.

fn main() -> Result<(), tablex::generate::Error> {
    tablex::generate::build("spec/untuned/javascript.lex")?;
    tablex::generate::build("spec/untuned/toml.lex")
}
