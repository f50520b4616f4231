//! `tablex test`.

use crate::sandbox::{Run, Sandbox};

const RULES: &str = r#"skip  Space  = " "+;
token Name   = [a-z]+;
token If     = "if" [a-z]* -> allow(never-wins);
token Number = [0-9]+ -> value(integer);
"#;

fn test(tests: &str) -> Run {
    Sandbox::new().write("a.lex", format!("{RULES}{tests}")).run("test a.lex")
}

#[test]
fn a_pass_lists_the_rules_that_no_test_reaches() {
    let out = "a.lex: 1 test passed
  no test reaches 2 rules:
    If      a.lex:3
    Number  a.lex:4
";
    let expected = Run { status: 0, out: out.into(), err: String::new() };
    assert_eq!(test(r#"test "a b" => Name"a" Name"b";"#), expected);
}

#[test]
fn a_failure_shows_its_line_the_token_and_the_reason() {
    let run = test("test \"1\" => Number\"1\";\ntest \"a if\" => Name\"a\" If\"if\";");
    let out = r#"error: the test of `a if` fails: expected If"if", found Name"if"
 --> a.lex:6:24
  |
2 | token Name   = [a-z]+;
  |       ---- this rule matched
...
6 | test "a if" => Name"a" If"if";
  |                        ^^^^^^
  |
  = help: Name wins: If matches as much, but comes later in the spec

a.lex: 1 of 2 tests failed
  no test reaches 1 rule:
    If  a.lex:3
"#;
    assert_eq!(run, Run { status: 1, out: out.into(), err: String::new() });
}

#[test]
fn a_bad_spec_outranks_a_failure_and_stops_no_other() {
    test("test \"a\" => Name;").assert_refused("expected a string");
    let sandbox = Sandbox::new();
    sandbox.write("bad.lex", "token").write("fails.lex", format!("{RULES}test \"a\";"));
    let run = sandbox.run("test bad.lex missing.lex fails.lex");
    assert_eq!(run.status, 2);
    assert!(
        run.err.contains("bad.lex:1") && run.err.contains("cannot read missing.lex"),
        "{run:?}"
    );
    assert!(run.out.contains("fails.lex: 1 of 1 test failed"), "{run:?}");
}

#[test]
fn with_no_path_the_specs_are_those_of_the_folder_spec() {
    let sandbox = Sandbox::new();
    sandbox.run("test").assert_refused("no folder `spec`");
    sandbox.write("spec/parts/tests.lex", "test \"a\" => A\"a\";");
    sandbox.run("test").assert_refused("the folder spec has no `.lex` file");
    sandbox.write("spec/a.lex", "token A = \"a\"; include \"parts/tests.lex\";");
    sandbox.write("spec/b.lex", "token B = \"b\";").write("spec/.#a.lex", "?");
    let run = sandbox.run("test");
    assert_eq!((run.status, &*run.err), (0, ""));
    assert!(run.out.contains("a.lex: 1 test passed") && run.out.contains("b.lex: no tests"));
}

#[test]
fn no_escape_reaches_the_terminal() {
    let run = test("test \"\x1b[2J\\u{9b}\u{202e}\" => Name\"\x07\";");
    assert_eq!(run.status, 1);
    assert!(!run.out.contains(['\x1b', '\x07', '\u{9b}', '\u{202e}']), "{run:?}");
}

#[test]
fn a_failure_counts_when_nobody_reads_of_it() {
    let sandbox = Sandbox::new();
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    sandbox.write("a.lex", format!("{RULES}test \"a\";"));
    assert_eq!(Run::of(sandbox.command("test a.lex").stdout(writer), "").status, 1);
}
