//! What standard error shows, and the exit status.

use serde_json::json;

use crate::sandbox::{Run, Sandbox, calc, columns};

#[test]
fn carets_line_up_under_tabs_and_wide_characters() {
    let run = calc("--format pairs", "a\n\t日本 12ab + 1\n");
    let expected = "\
error: letters directly after a number
 --> in.calc:2:5
  |
2 |     日本 12ab + 1
  |          ^^^^

";
    assert_eq!((run.status, &*run.err), (1, expected));
    assert!(run.out.ends_with("<12ab, 98>\n<+, 36>\n<1, 3>\n"));
}

#[test]
fn a_warning_leaves_the_status_clean() {
    let run = calc("", "<>");
    assert_eq!(run.status, 0);
    assert!(run.err.starts_with("warning: old spelling\n --> in.calc:1:1\n"));
}

#[test]
fn a_value_that_overflows_is_a_warning() {
    let digits = "9".repeat(40);
    let run = calc("--format json", &digits);
    let document = run.json();
    let found = columns(&document["diagnostics"], &["severity", "text"]);
    assert_eq!((run.status, found), (0, json!([["warning", digits]])));
    assert_eq!(document["tokens"][0].get("attribute"), None);
}

fn messages(language: &str, source: &str) -> serde_json::Value {
    let run =
        Sandbox::new().write("in", source).run(&format!("lex --lang {language} --format json in"));
    columns(&run.json()["diagnostics"], &["message"])
}

#[test]
fn a_valid_literal_gets_no_warning_for_a_value_that_we_cannot_hold() {
    let huge = "9".repeat(42);
    for (language, source) in [
        ("python", format!("'\\ud800' 1e400 {huge}")),
        ("sql", format!("9e999 {huge}")),
        ("c", format!("#define A {huge} '\\400'\n#if 0\n1e400 {huge}\n#endif")),
        ("c", "1e400f128 0x1p9999L u\"\\xd83d\\xde00\"".into()),
        ("c89", "1e400L".into()),
    ] {
        assert_eq!(messages(language, &source), json!([]), "{source}");
    }
    assert_eq!(messages("c", "1e400"), json!([["the number is too large for a 64-bit float"]]));
}

#[test]
fn the_first_error_of_an_input_carries_the_hint() {
    let hint = "this is read as SQLite's dialect; for PostgreSQL's, use `--lang postgres`";
    let first = format!("unexpected character `^`; {hint}");
    assert_eq!(messages("sql", "a ^ b ^ c"), json!([[first], ["unexpected character `^`"]]));
}

#[test]
fn a_long_line_is_clipped_and_keeps_its_true_column() {
    let side = "é ".repeat(40_000);
    let err = calc("--format report", format!("{side}1x {side}")).err;
    let rows: Vec<_> = err.lines().collect();
    assert_eq!(rows[1], " --> in.calc:1:80001");
    assert!(rows[3].starts_with("1 | ...") && rows[3].ends_with("..."), "{err}");
    assert!(rows[3].chars().count() < 120, "{err}");
    let marked = rows[3].chars().position(|c| c == 'x').unwrap() - 1;
    assert_eq!(rows[4].find("^^"), Some(marked), "{err}");
}

#[test]
fn an_error_of_many_lines_shows_its_first() {
    let sandbox = Sandbox::new();
    let spec = r#"token A = "a"; error Open = "<" any* -> message("open");"#;
    sandbox.write("s.lex", spec).write("in", "a<b\r\nc\rd\n");
    let err = sandbox.run("lex --spec s.lex in").err;
    assert!(err.contains("1 | a<b\n  |  ^^ and 2 more lines\n"), "{err}");
}

#[test]
fn an_opener_is_shown_long_after_its_line_was_read() {
    let rest = format!("(b) # {}\n", "-".repeat(1000)).repeat(300);
    let run = calc("--format json", format!("(a)\nlet ( a\n{rest}"));
    assert!(run.err.contains("in.calc:2:5\n  |\n2 | let ( a\n  |     ^\n"), "{}", run.err);
    let found = columns(&run.json()["diagnostics"], &["line", "column", "text"]);
    assert_eq!((run.status, found), (1, json!([[2, 5, "("]])));
}

#[test]
fn every_one_of_many_errors_on_a_line_is_reported() {
    let err = calc("--format pairs", "?".repeat(5000)).err;
    assert_eq!(err.matches("error: unexpected").count(), 5000);
    assert_eq!(err.matches(" --> ").count(), 100);
    let end = "in.calc:1:5000: error: unexpected character `?`\n5000 errors, 0 warnings\n";
    assert!(err.ends_with(end));
}

#[test]
fn fail_fast_stops_at_the_first_error_and_closes_the_document() {
    let run = calc("--format json --fail-fast", "(<> 1x b 2y");
    let document = run.json();
    assert_eq!(columns(&document["tokens"], &["value"]), json!([["("], ["<>"], ["1x"]]));
    assert_eq!(columns(&document["diagnostics"], &["text"]), json!([["<>"], ["1x"]]));
    assert_eq!(run.status, 1);
}

#[test]
fn colour_follows_the_option_and_then_the_environment() {
    let sandbox = Sandbox::new();
    let colored = |option: &str, variables: &[&str]| {
        let mut command = sandbox.command(&format!("lex --spec calc.lex {option}"));
        let run = Run::of(command.envs(variables.iter().map(|name| (name, "1"))), "1x");
        assert!(run.err.contains("<stdin>:1:1\n"), "{run:?}");
        [run.out, run.err].map(|text| text.contains('\u{1b}'))
    };
    assert_eq!(colored("", &[]), [false; 2]);
    assert_eq!(colored("", &["CLICOLOR_FORCE"]), [true; 2]);
    assert_eq!(colored("", &["CLICOLOR_FORCE", "NO_COLOR"]), [false; 2]);
    assert_eq!(colored("--color always", &["NO_COLOR"]), [true; 2]);
    assert_eq!(colored("--color never", &["CLICOLOR_FORCE"]), [false; 2]);
}
