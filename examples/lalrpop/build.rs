fn main() -> Result<(), tablex::generate::Error> {
    lalrpop::process_src().expect("the grammar is valid");
    tablex::generate::build("spec/query.lex")
}
