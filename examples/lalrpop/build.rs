fn main() -> Result<(), tablex::generate::Error> {
    // tablex names its spec to Cargo, which from then on watches only the files that are named.
    println!("cargo:rerun-if-changed=src/grammar.lalrpop");
    lalrpop::process_src().expect("the grammar is valid");
    tablex::generate::build("spec/query.lex")
}
