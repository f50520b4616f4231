//! `tablex generate`. The tests in `tests/downstream/checked_in.rs` compile what it writes.

use crate::sandbox::{Run, Sandbox};

const GENERATE: &str = "generate calc.lex -o lexer.rs";
const CHECK: &str = "generate calc.lex -o lexer.rs --check";

fn generated() -> Sandbox {
    let sandbox = Sandbox::new();
    assert_eq!(sandbox.run(GENERATE), Run { status: 0, out: String::new(), err: String::new() });
    sandbox
}

#[track_caller]
fn assert_fails(run: Run, cause: &str) {
    assert!(run.status == 1 && run.out.is_empty() && run.err.contains(cause), "{run:?}");
}

#[test]
fn the_text_depends_on_neither_the_folder_nor_the_line_ends_of_the_spec() {
    let spec =
        "## A word.\n## Or two.\ntoken Word = [a-z]+;\nkeywords Word { \"if\"; \"else\"; }\n";
    let sandbox = Sandbox::new();
    sandbox.write("words.lex", spec).write("far/away/words.lex", spec.replace('\n', "\r\n"));
    let near = sandbox.run("generate words.lex");
    assert!(near.out.contains("/// A word.\n        /// Or two.\n        Word,\n"), "{near:?}");
    let far = sandbox.path("far/away/words.lex");
    assert_eq!(Run::of(sandbox.command("generate").arg(far), ""), near);
}

#[test]
fn the_items_come_first_and_the_lines_are_short() {
    let message = "a long message ".repeat(40);
    let sandbox = Sandbox::new();
    let spec = format!(
        r#"token Name = \w+; error Bad = "!" -> message("{message}"), label("{message}");"#
    );
    let text = sandbox.write("long.lex", spec).run("generate long.lex").out;
    let places = ["pub enum Kind", "pub mod mode", "pub fn lexer", "tables {", "transitions:"];
    assert!(places.map(|place| text.find(place).unwrap()).is_sorted());
    assert_eq!(text.lines().find(|line| line.len() > 100), None);
}

#[test]
fn check_tells_a_stale_file_and_changes_nothing() {
    let sandbox = generated();
    let text = sandbox.read("lexer.rs");
    assert_eq!(sandbox.run(CHECK).status, 0);
    assert_fails(sandbox.run(&format!("{CHECK} --smallest")), "lexer.rs is stale");

    sandbox.write("calc.lex", sandbox.read("calc.lex") + "# No rule changes.\n");
    assert_eq!(sandbox.run(CHECK).status, 0);
    sandbox.write("calc.lex", sandbox.read("calc.lex") + "token Section = \"§\";");
    assert_fails(sandbox.run(CHECK), "lexer.rs is stale");
    assert_eq!(sandbox.read("lexer.rs"), text);

    assert_eq!([sandbox.run(GENERATE).status, sandbox.run(CHECK).status], [0, 0]);
    assert!(sandbox.read("lexer.rs").contains("Section,"));
}

#[test]
fn check_needs_a_file_of_ours() {
    let sandbox = Sandbox::new();
    assert_fails(sandbox.run(CHECK), "lexer.rs does not exist");
    assert_fails(sandbox.write("lexer.rs", "fn mine() {}").run(CHECK), "is not from");
    sandbox.run("generate calc.lex --check").assert_refused("--output");
    sandbox.run("generate calc.lex --check -o -").assert_refused("needs a file");
    sandbox.run("generate calc.lex --check -o .").assert_refused("not a regular file");
}

#[test]
fn a_checkout_with_other_line_ends_is_up_to_date() {
    let sandbox = generated();
    let text = sandbox.read("lexer.rs").replace('\n', "\r\n");
    sandbox.write("lexer.rs", &text);
    assert_eq!([sandbox.run(CHECK).status, sandbox.run(GENERATE).status], [0, 0]);
    assert_eq!(sandbox.read("lexer.rs"), text);
}

#[test]
fn only_an_empty_file_or_one_of_ours_is_replaced() {
    let sandbox = Sandbox::new();
    sandbox.write("lexer.rs", "fn mine() {}").run(GENERATE).assert_refused("did not write");
    assert_eq!(sandbox.read("lexer.rs"), "fn mine() {}");
    sandbox.run("generate calc.lex -o calc.lex").assert_refused("refusing to overwrite calc.lex");
    assert_eq!(sandbox.write("lexer.rs", "\n").run(GENERATE).status, 0);
    assert_eq!(sandbox.read("lexer.rs"), sandbox.run("generate calc.lex").out);
}

#[test]
fn a_bad_spec_or_setting_leaves_the_file() {
    let sandbox = generated();
    let text = sandbox.read("lexer.rs");
    for (option, cause) in [
        ("--derive a:b", "`a:b` is not the path of a derive"),
        ("--derive A,,B", "is not the path of a derive"),
        ("--attribute #[a", "`#[a` is not an attribute"),
        ("--attribute #![a]", "is not an attribute"),
    ] {
        sandbox.run(&format!("{GENERATE} {option}")).assert_refused(cause);
    }
    sandbox.write("calc.lex", "token A = missing;");
    sandbox.run(GENERATE).assert_refused("`missing`");
    sandbox.run(CHECK).assert_refused("`missing`");
    assert_eq!(sandbox.read("lexer.rs"), text);
}

#[test]
fn a_derive_or_an_attribute_stands_once_and_replaces_our_implementation() {
    let options = "--derive Hash,strum::Display --derive serde::Serialize,std::cmp::Ord \
                   --attribute non_exhaustive --attribute #[non_exhaustive] --attribute repr(u16)";
    let text = Sandbox::new().run(&format!("generate calc.lex {options}")).out;
    let expected = "Ord, Hash)]
    #[derive(strum::Display)]
    #[derive(serde::Serialize)]
    #[repr(u16)]
    #[non_exhaustive]
    pub enum Kind {";
    assert!(text.contains(expected), "{text}");
    let has = |name| text.contains(&format!("impl {name} for Kind;"));
    assert_eq!(["Display", "Serialize", "Deserialize"].map(has), [false, false, true]);
}
