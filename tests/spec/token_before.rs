//! Corners of `after` and `unless_after`.

use tablex::Spec;

use crate::notation::check;

const PROPERTIES: &str = r#"skip Space = " "; token Dot = "."; token Bang = "!";
    token Property = [a-z]+ -> after(Dot); token Name = [a-z]+;
    extern mode other { token Member = [a-z]+ -> after(Dot); token Word = [a-z]+; }"#;

#[test]
fn the_token_before_counts_across_every_change_of_mode() {
    check(
        r#"token Open = "(" -> push(inner); token Dot = "." -> push(brief); skip Hash = "/" -> push(inner);
           group words { token Late = "a" -> after(Close, Dot); token Plain = "a"; } use words;
           mode inner { token Close = ")" -> pop; skip Leave = "]" -> pop; use words; }
           mode brief { token Digit = "1"; otherwise -> pop; }"#,
        r#""(a)aa" => Open"(" Plain"a" Close")" Late"a" Plain"a"
           ".a.1a" => Dot"." Late"a" Dot"." Digit"1" Plain"a"
           "()/]a" => Open"(" Close")" Late"a""#,
    );
}

#[test]
fn both_lists_must_hold_and_a_keyword_is_not_of_its_rules_kind() {
    check(
        r#"skip Space = " "; token Name = [a-z]+;
           keywords Name -> category(keyword) { "if" "this"; }
           token Sign = "-" -> after(keyword), unless_after(This); token Minus = "-" -> after(Name, This);
           token First = "-";"#,
        r#""- if - this - a -" => First"-" If"if" Sign"-" This"this" Minus"-" Name"a" Minus"-""#,
    );
}

#[test]
fn the_new_words_are_still_names() {
    check(
        r#"let after = "a"; let escape = "e"; let prefix = after(escape);
           token unless_after = prefix -> push(after), category(escape);
           mode after { token escape = escape -> after(unless_after), pop; }"#,
        r#""aee" => unless_after"ae" escape"e""#,
    );
}

#[test]
fn a_parser_that_steers_keeps_the_token_before() {
    let spec = Spec::compile(PROPERTIES).unwrap();
    let (language, name) =
        (spec.language(), |token: Option<tablex::Token<'_, tablex::AnyKind<'_>>>| {
            token.unwrap().name().to_owned()
        });
    let mut lexer = language.lexer(".a b");
    lexer.next();
    let after_dot = lexer.checkpoint();
    assert_eq!(lexer.mode(), language.mode("main").unwrap());
    assert_eq!([name(lexer.next()), name(lexer.next())], ["Property", "Name"]);
    lexer.rewind(&after_dot);
    lexer.push_mode(language.mode("other").unwrap());
    assert_eq!(name(lexer.peek()), "Member");
    lexer.pop_mode();
    assert_eq!(name(lexer.next()), "Property");
}

#[test]
fn an_amended_token_stands_before_the_next_with_its_new_kind() {
    let spec = Spec::compile(PROPERTIES).unwrap();
    let kind = |name| spec.language().kinds().find(|kind| kind.name() == name).unwrap();
    let mut lexer = spec.language().lexer("!a.b");
    for (new, next) in [("Dot", "Property"), ("Bang", "Name")] {
        let token = lexer.next().unwrap();
        lexer.amend(token, kind(new), 0).unwrap();
        assert_eq!(lexer.next().unwrap().name(), next);
    }
}

#[test]
fn too_many_classes_are_refused() {
    let rules = |count| {
        String::from_iter((0..count).map(|it| format!("token T{it} = \"a\" -> after(T{it});")))
    };
    let modes = String::from_iter((0..100).map(|it| format!("extern mode m{it} {{ }}")));
    for (spec, cause) in
        [(rules(300), "at most 256 different lists"), (rules(50) + &modes, "51 classes")]
    {
        let report = Spec::compile(&spec).unwrap_err().to_string();
        assert!(report.contains(cause), "{report}");
    }
}
