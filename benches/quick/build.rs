//! Generates a lexer from each spec, as a user's build script would.

#[rustfmt::skip]
const SPECS: [(&str, &[&str]); 3] = [
    ("../spec", &[
        "back_up", "bundled_javascript", "circle", "here_documents", "lookahead", "nesting", "two_modes",
        "words", "words_and_others",
    ]),
    ("../spec/untuned", &[
        "go", "html", "java", "javascript", "kotlin", "lua", "ocaml", "shell", "toml", "typescript",
    ]),
    // The feature `lang-python314` would compile the generator a second time.
    ("../../spec", &["python314"]),
];

fn main() -> Result<(), tablex::generate::Error> {
    for (folder, names) in SPECS {
        for name in names {
            tablex::generate::build(format!("{folder}/{name}.lex"))?;
        }
    }
    Ok(())
}
