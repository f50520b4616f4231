//! What a program learns from a token: the origins of its diagnostics, and its string.

use std::borrow::Cow;

use tablex::{Spec, ValueError};

const SPEC: &str = r#"
    skip   Space   = [ \t\n];
    splice Splice  = "\\\n";
    token  Name    = [a-z]+;
    token  Number  = [0-9]+ -> value(integer);
    error  Glued   = [0-9]+ [a-z]+;
    error  Glued   = [0-9]+ "_" -> origin(Underscore);
    token  Char    = "'" <value: [^']*> "'" -> value(character);
    token  String  = "\"" <value: [^"]*> "\"" -> inside(escapes), value(string);
    token  Comment = "/*" -> until("*/");
    token  Raw     = "<" -> join(raw);
    token  Open    = "(" -> push(main);
    token  Open    = "[" -> push(main), unclosed("no `]`"), origin(List);
    token  Close   = ")" -> pop;
    keywords Name { "goto" -> warning("harmful"); "auto" -> warning("harmful"), origin(Old); }
    parts raw { ">" -> pop; "\n" -> unclosed("one line"); "\t" -> unclosed("no tab"), origin(Tab); }
    parts escapes {
        "\\n" -> means("\n");
        "\\x" <value: [0-9a-f]{2}> -> value(byte), radix(16);
        "%" -> means("%");
        "$" -> means("");
        "\\q" -> warning("odd"), origin(OddEscape);
        "\\" [a-z] -> warning("odd");
    }"#;

#[test]
fn every_diagnostic_has_an_origin() {
    let spec = Spec::compile(SPEC).unwrap();
    for (input, expected) in [
        ("1a 1_", &["Glued", "Underscore"][..]),
        ("goto auto", &["Goto", "Old"]),
        (r#""\q\z""#, &["OddEscape", "inside String"]),
        ("? )", &["no match", "nothing to close"]),
        ("/* a", &["unclosed Comment"]),
        ("<a", &["unclosed Raw"]),
        ("<a\t", &["unclosed Tab"]),
        ("<a\n", &["unclosed part"]),
        ("(", &["unclosed Open"]),
        ("[", &["unclosed List"]),
    ] {
        let mut lexer = spec.language().lexer(input);
        let mut found = Vec::from_iter(lexer.by_ref().flat_map(|token| token.iter_diagnostics()));
        found.extend(lexer.unclosed());
        assert_eq!(Vec::from_iter(found.iter().map(|it| &it.origin)), expected, "{input}");
    }
    let refusal = Spec::compile(r#"token A = "a" -> origin(B);"#).err().unwrap().to_string();
    assert!(refusal.contains("`origin` names a diagnostic, and this gives none"), "{refusal}");
}

#[test]
fn a_string_is_borrowed_unless_it_differs_from_the_source() {
    // It may outlive the spec.
    let string =
        |input: &'static str| Spec::compile(SPEC).unwrap().language().lexer(input).next()?.string();
    for (input, expected, is_borrowed) in [
        (r#""""#, "", true),
        (r#""café""#, "café", true),
        ("'é'", "é", true),
        (r#""a\q%b""#, r"a\q%b", true),
        (r#""a\nb""#, "a\nb", false),
        (r#""a$b""#, "ab", false),
        (r#""\xc3\xa9""#, "é", false),
        ("\"a\\\nb\"", "ab", false),
    ] {
        let found = string(input).unwrap().unwrap();
        assert_eq!((&*found, matches!(found, Cow::Borrowed(_))), (expected, is_borrowed));
    }
    assert_eq!(string(r#""\xff""#), Some(Err(ValueError::NotUtf8)));
    assert_eq!((string("12"), string("a")), (None, None));
}
