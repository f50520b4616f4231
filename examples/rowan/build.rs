fn main() -> Result<(), tablex::generate::Error> {
    tablex::generate::build("spec/settings.lex")
}
