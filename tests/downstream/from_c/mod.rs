//! The projects that `tablex new --c` makes. This is where their Rust and C are compiled and linted.

use std::fs;
use std::process::Command;

use tempfile::TempDir;

use crate::install::succeed;
use crate::package::{Package, root};

const STRICT: &str = "-std=c99 -pedantic -Wall -Wextra -Werror";
const VALGRIND: &str = "valgrind -q --error-exitcode=9 --leak-check=full";

fn new(outside: &TempDir, name: &str, options: &[&str]) -> Package {
    let mut tablex = Command::new(env!("CARGO_BIN_EXE_tablex"));
    tablex.current_dir(outside).args(["new", name, "--c", "--tablex-path"]).arg(root());
    succeed(tablex.args(options));
    Package::at(outside.path().join(name))
}

/// What a command prints, and its exit status.
fn shell(project: &Package, command: &str) -> String {
    let script = format!("exec 2>&1; {command}; echo status $?");
    let output = project.command("sh").args(["-c", &script]).env("CFLAGS", STRICT).output();
    String::from_utf8(output.unwrap().stdout).unwrap()
}

#[track_caller]
fn make(project: &Package, goal: &str) {
    let output = shell(project, &format!("make PROFILE=dev {goal}"));
    assert!(output.ends_with("status 0\n") && !output.contains("warning"), "{output}");
}

#[test]
#[ignore = "needs bison and valgrind"]
fn the_calculator_works_and_its_rust_is_clean() {
    let outside = tempfile::tempdir().unwrap();
    let project = new(&outside, "c-sums", &[]);
    let header = project.read("include/c_sums.h");
    make(&project, "test");
    assert_eq!(project.read("include/c_sums.h"), header);
    assert_eq!(
        shell(&project, &format!(r"printf '1 +\n 2x\n3\0\n' | {VALGRIND} build/c-sums")),
        "1:4: syntax error, unexpected '\\n', expecting NUMBER or '-' or '('\n\
         2:2: letters directly after a number\n3:2: unexpected character `\\u{0}`\nstatus 1\n"
    );
    assert!(shell(&project, "build/c-sums < .").starts_with("yylex: cannot read the input: "));

    project.write("tests/expected.txt", "8\n");
    assert!(shell(&project, "make PROFILE=dev test").ends_with("status 2\n"));
    project.cargo(&["fmt", "--check"]);
    project.cargo(&["clippy", "--", "-D", "warnings"]);
    assert_eq!(shell(&project, "grep -lw unsafe src/*"), "src/ffi.rs\nstatus 0\n");
    assert_eq!(
        shell(&project, &format!("{} test", env!("CARGO_BIN_EXE_tablex"))).lines().last(),
        Some("status 0")
    );
}

#[test]
#[ignore = "needs bison and valgrind"]
fn the_whole_interface_works_under_valgrind() {
    let outside = tempfile::tempdir().unwrap();
    let project = new(&outside, "all", &[]);
    project.write("spec/all.lex", include_str!("all.lex"));
    project.write("all.c", include_str!("all.c"));
    // No spec makes the runtime panic, so one is planted.
    let (window, place) = (project.read("src/window.rs"), "if length < SHORT {");
    let planted = format!("assert!(length != 77_777, \"planted\"); {place}");
    project.write("src/window.rs", &window.replace(place, &planted));
    make(&project, "build/liball.a");
    let build = "cc $CFLAGS -iquote include all.c build/liball.a -lpthread -ldl -lm -o all";
    let output = shell(&project, &format!("{build} && RUST_BACKTRACE=0 {VALGRIND} ./all"));
    assert!(output.contains("planted") && output.ends_with("done\nstatus 0\n"), "{output}");
    assert_eq!(shell(&project, "c++ -fsyntax-only -Wall -x c++ include/all.h"), "status 0\n");
}

#[test]
#[ignore = "needs flex and bison"]
fn an_imported_scanner_serves_the_parser_as_flexs_did() {
    let outside = tempfile::tempdir().unwrap();
    fs::write(outside.path().join("lists.l"), include_str!("lists.l")).unwrap();
    fs::write(outside.path().join("lists.y"), include_str!("lists.y")).unwrap();
    let project = new(&outside, "lists", &["--from", "lists.l", "--tokens", "lists.y"]);
    make(&project, "test");
    assert!(project.read("tests/expected.txt").contains("NIL nil\n"));

    let items = (0..20_000).map(|it| format!("(a{it} /* {it}\n*/ \"x\ny\" nil)"));
    project.write("input", &String::from_iter(items));
    let old = "bison -d -o old.c ../lists.y && flex ../lists.l && cc old.c lex.yy.c -o old";
    let new = "cc -DTABLEX -iquote include old.c build/liblists.a -lpthread -ldl -lm -o new";
    assert_eq!(shell(&project, &format!("{old} && {new}")), "status 0\n");
    let output = shell(&project, "./new < input");
    assert!(output == shell(&project, "./old < input"));
    assert!(output.ends_with("40001: \"x\ny\" 5\nstatus 0\n"));
}
