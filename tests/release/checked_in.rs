//! Code that `tablex generate` wrote keeps compiling, and keeps its tokens.
//!
//! `everything.rs` is in version 1 of the format, and uses all of it. It must not be generated again.

#[path = "checked_in/everything.rs"]
mod everything;

use everything::{KEYWORDS, Kind, LANGUAGE, lexer, mode, tokenize_into};

use crate::specs::gives_the_record;

#[test]
fn the_file_and_its_spec_give_the_recorded_tokens() {
    gives_the_record(LANGUAGE, "checked_in/everything");
    let spec = tablex::Spec::open(crate::frozen("checked_in/everything.lex")).unwrap();
    gives_the_record(spec.language(), "checked_in/everything");
}

#[test]
fn the_items_stay() {
    assert_eq!(
        (LANGUAGE.name(), Vec::from_iter(LANGUAGE.extensions())),
        ("everything", vec!["all", "every"])
    );
    assert_eq!(
        (Kind::Name.name(), Kind::Name.category(), Kind::Name.code()),
        ("Name", "identifier", 70)
    );
    assert_eq!(
        (u16::from(Kind::Shebang), Kind::try_from(0), Kind::ALL[0]),
        (1, Ok(Kind::Root), Kind::Root)
    );
    assert_eq!(KEYWORDS.get("été"), Some(&Kind::Summer));

    let mut lexer = lexer("if");
    lexer.switch_mode(mode::LINE);
    assert_eq!(lexer.next().unwrap().kind(), Kind::Word);
}

/// Long enough for the restart table to be used, while the runtime still reads its version.
#[test]
fn a_long_input_gives_the_tokens_of_its_lines() {
    let line = "if (SELECT x1 &y) @f(2.5) [a[b]] \"\\n\" /* c */ ~a:: ;\n";
    let kinds = Vec::from_iter(lexer(line).map(|token| token.kind()));
    let mut tokens = tablex::Tokens::new();
    tokenize_into(&*line.repeat(5000), &mut tokens);
    assert!(tokens.iter().map(|token| token.kind()).eq(kinds.repeat(5000)));
}
