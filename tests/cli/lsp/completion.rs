//! What is offered in a statement that is not finished.

use super::editor::{Editor, strings};

const INCLUDED: &str = r#"let digit = [0-9];
token Word = <tag: [a-z]+> -> category(name);
mode text { } group shared { } parts escapes { }"#;

fn session() -> Editor {
    Editor::with(&[
        ("b.lex", INCLUDED),
        ("sub/c-d.lex", ""),
        ("sub/notes.txt", ""),
        ("sub/e/f.lex", ""),
    ])
}

/// The offers at the end of a text, and what they would replace.
fn offers(editor: &mut Editor, typed: &str) -> (String, String) {
    editor.edit("a.lex", &format!("include \"b.lex\";\n{typed}\nlet later = \"\";"));
    let items = editor.result("completion", "a.lex", &format!("{typed}‸\nlet later"));
    let items = items.as_array().unwrap();
    let replaced = items.first().map(|item| editor.marked("a.lex", &item["textEdit"]["range"]));
    (strings(items, "label").join(" "), replaced.unwrap_or_default())
}

#[test]
fn each_place_has_its_own_words() {
    let (mut editor, patterns) = (session(), "any bof digit eof later remembered upto");
    for (typed, expected, replaced) in [
        ("token A = di", patterns, "di"),
        ("token A = \"->;\" [{] any{2} digit-d", patterns, "d"),
        ("let a = (d", "a any bof digit eof later remembered upto", "d"),
        ("parts p { ", "any bof digit eof remembered upto", ""),
        ("mode m { token A = \"a\"{2}; t", "error keywords otherwise skip token use", "t"),
        ("let f(p) = p; let g(q) = q", "any bof digit eof f g later q remembered upto", "q"),
        ("use shared(d", patterns, "d"),
        ("token A = \"a\" -> push(text((any), d", patterns, "d"),
        ("otherwise -> push(text(\"a\")), p", "pop push switch", "p"),
        ("token A = \"a\" -> after(Word, ", "A Word name", ""),
        ("use s", "main shared text", "s"),
        ("parts p { use ", "escapes p", ""),
        ("keywords W", "Word", "W"),
        ("codes 1: Word, ", "Word", ""),
        ("test \"a\" => Word\"a\" W", "Word", "W"),
        ("test in ", "main text", ""),
        ("otherwise -> p", "pop push switch", "p"),
        ("splice S = \"a\" -> code(1), ", "category code label", ""),
        ("token A = \"a\" -> pop, push(", "main text", ""),
        ("token A = \"a\" -> join(e", "escapes", "e"),
        ("parts p { \"a\" -> push(", "escapes p", ""),
        ("parts p { \"a\" -> value(", "byte code_point utf16", ""),
        ("token A = \"a\" -> value(", "character float integer string unsigned", ""),
        ("token A = \"a\" -> take(", "tag", ""),
        ("include \"sub/c-", "c-d.lex e", "c-"),
        ("include \"", "b.lex calc.lex sub", ""),
        ("# a comment on di", "", ""),
        ("token A = \"di", "", ""),
        ("token A = [di", "", ""),
        ("token A = any{", "", ""),
        ("let di", "", ""),
    ] {
        assert_eq!(offers(&mut editor, typed), (expected.into(), replaced.into()), "{typed}");
    }
}

#[test]
fn the_longer_lists_fit_their_place() {
    let mut editor = session();
    for (typed, offered, left_out, replaced) in [
        ("mode m { }\nin", "include", "digit", "in"),
        ("token A = \"a\" ->", "until_line", "means", ""),
        ("keywords Word { \"a\" -> ", "label", "until", ""),
        ("token A = \"a\" -> category(", "name", "digit", ""),
        ("token A = \"a\" -> allow(lazy-tail, never-w", "never-wins", "pop", "never-w"),
    ] {
        let (words, found) = offers(&mut editor, typed);
        let has = |word| words.split(' ').any(|it| it == word);
        assert!(
            has(offered) && !has(left_out) && found == replaced,
            "{typed}: {words} for {found}"
        );
    }
}
