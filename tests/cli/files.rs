//! Several files, folders, and the choice of a language by extension.

use serde_json::json;

use crate::sandbox::{Run, Sandbox, columns};

fn files_lexed(run: &Run) -> Vec<String> {
    let name = |document: &serde_json::Value| document["file"].as_str().unwrap().replace('\\', "/");
    run.json_lines().iter().map(name).collect()
}

#[test]
fn a_folder_gives_the_files_of_known_languages_that_are_not_ignored() {
    let sandbox = Sandbox::new();
    for name in ["b.C", "a/z.json", "c.Py", "notes.txt", ".hidden.c", "made/x.c", "a/old.c"] {
        sandbox.write(&format!("tree/{name}"), "1\n");
    }
    sandbox.write("tree/.gitignore", "made/\nold.*\n");
    let run = sandbox.run("lex --format json tree");
    assert_eq!(files_lexed(&run), ["tree/a/z.json", "tree/b.C", "tree/c.Py"]);
    let languages = columns(&json!(run.json_lines()), &["language"]);
    assert_eq!(languages, json!([["json"], ["c"], ["python"]]));
    assert_eq!((run.status, &*run.err), (0, ""));
}

#[test]
fn a_chosen_language_takes_its_own_extensions_or_those_given() {
    let sandbox = Sandbox::new();
    sandbox.write("d/a.calc", "1").write("d/b.txt", "2").write("d/c.c", "3");
    sandbox.write("plain.lex", "token Digit = [0-9];");
    let lexed = |options| files_lexed(&sandbox.run(&format!("lex --format json d {options}")));
    assert_eq!(lexed("--spec calc.lex"), ["d/a.calc"]);
    assert_eq!(lexed("--spec calc.lex --ext TXT,.c"), ["d/b.txt", "d/c.c"]);
    assert_eq!(lexed("--spec plain.lex"), ["d/a.calc", "d/b.txt", "d/c.c"]);
}

#[test]
fn a_folder_with_nothing_to_lex_is_an_error() {
    let sandbox = Sandbox::new();
    sandbox.write("d/notes.txt", "a");
    sandbox.run("lex d").assert_refused("d: no file to lex");
}

#[test]
fn parallel_output_is_that_of_one_file_after_another() {
    let sandbox = Sandbox::new();
    // The first file takes longest, so the others finish before it.
    sandbox.write("d/00.calc", "a + 1\n".repeat(5000));
    for index in 1..40 {
        sandbox.write(&format!("d/{index:02}.calc"), format!("{index}x"));
    }
    let run = |jobs| sandbox.run(&format!("lex --spec calc.lex --format json d --jobs {jobs}"));
    let parallel = run(4);
    let names: Vec<_> = (0..40).map(|index| format!("d/{index:02}.calc")).collect();
    assert_eq!(files_lexed(&parallel), names);
    assert!(parallel == run(1));
}

#[test]
fn files_that_cannot_be_lexed_are_reported_and_the_rest_go_on() {
    let sandbox = Sandbox::new();
    sandbox.write("a.calc", "1x").write("z.calc", "z");
    sandbox.write("blob.calc", Vec::from_iter(0..=255));
    let run = sandbox.run("lex --spec calc.lex --format json a.calc gone.calc blob.calc z.calc");
    assert_eq!(files_lexed(&run), ["a.calc", "z.calc"]);
    assert!(run.err.contains("error: gone.calc: ") && run.err.contains("blob.calc: binary"));
    assert_eq!(run.status, 2);
}

#[test]
fn fail_fast_leaves_out_the_later_files() {
    let sandbox = Sandbox::new();
    for index in 0..30 {
        sandbox.write(&format!("d/{index:02}.calc"), if index == 0 { "a" } else { "?" });
    }
    let run = sandbox.run("lex --spec calc.lex --format json --fail-fast --jobs 3 d");
    assert_eq!(files_lexed(&run), ["d/00.calc", "d/01.calc"]);
    assert_eq!((run.status, run.err.matches("error").count()), (1, 1));
}

#[test]
fn jsonl_names_the_file_when_there_are_several() {
    let sandbox = Sandbox::new();
    sandbox.write("a.calc", "a");
    let run = Run::of(&mut sandbox.command("lex --spec calc.lex --format jsonl - a.calc"), "b");
    let found = columns(&json!(run.json_lines()), &["file", "number", "value"]);
    assert_eq!(found, json!([["<stdin>", 1, "b"], ["a.calc", 1, "a"]]));
}

#[test]
fn report_adds_totals() {
    let sandbox = Sandbox::new();
    sandbox.write("a.calc", "a b\n").write("b.calc", "b ?");
    let out = sandbox.run("lex --spec calc.lex --format report a.calc b.calc").out;
    let totals = "
Total
  files                     2
  lines                     3
  characters                7
  tokens                    4
    identifier              3
    illegal                 1
  symbols                   2
  errors                    1
  warnings                  0
";
    assert!(out.ends_with(totals), "{out}");
}

#[cfg(unix)]
#[test]
fn a_folder_with_odd_names_and_links_is_walked_safely() {
    use std::os::unix::fs::symlink;
    let sandbox = Sandbox::new();
    sandbox.write("d/\u{1b}[2J.calc", "?");
    symlink(".", sandbox.path("d/circle.calc")).unwrap();
    symlink("nowhere", sandbox.path("d/broken.calc")).unwrap();
    let run = sandbox.run("lex --spec calc.lex d");
    assert!(run.out.starts_with("==> d/\\u{1b}[2J.calc <==\n"), "{run:?}");
    assert!(!run.err.contains('\u{1b}') && !run.err.contains("circle"), "{run:?}");
    assert!(run.err.contains("error: d/broken.calc: "), "{run:?}");
}
