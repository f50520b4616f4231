//! `-o` must never cost the user a file.

use std::fs;

use crate::sandbox::{Run, Sandbox};

fn sandbox() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("a.calc", "a").write("out", "good");
    sandbox
}

fn lex(sandbox: &Sandbox, arguments: &str) -> Run {
    sandbox.run(&format!("lex --spec calc.lex --format pairs {arguments}"))
}

#[test]
fn results_replace_the_file_even_with_lexical_errors() {
    let sandbox = sandbox();
    let run = lex(sandbox.write("bad.calc", "1x"), "bad.calc -o out");
    assert_eq!((run.status, &*run.out), (1, ""));
    assert_eq!(sandbox.read("out"), "<1x, 98>\n");
}

#[test]
fn a_failed_run_keeps_the_old_file_and_leaves_no_draft() {
    let sandbox = sandbox();
    lex(&sandbox, "a.calc missing.calc -o out").assert_refused("out is left as it was");
    lex(&sandbox, "missing.calc -o new").assert_refused("missing.calc");
    assert_eq!(sandbox.read("out"), "good");
    assert_eq!(fs::read_dir(sandbox.path("")).unwrap().count(), 3);
}

#[test]
fn a_killed_run_keeps_the_old_file() {
    use std::io::Write;
    let sandbox = sandbox();
    let mut child = sandbox.command("lex --spec calc.lex -o out").spawn().unwrap();
    // More than a pipe holds, so by the end of this the first results have been written.
    let input = format!("a{}\n", " ".repeat(999)).repeat(300);
    child.stdin.as_mut().unwrap().write_all(input.as_bytes()).unwrap();
    child.kill().unwrap();
    child.wait().unwrap();
    assert_eq!(sandbox.read("out"), "good");
}

#[test]
fn an_input_is_never_overwritten() {
    let sandbox = sandbox();
    for arguments in ["a.calc -o ./a.calc", ". -o a.calc", "a.calc -o calc.lex"] {
        lex(&sandbox, arguments).assert_refused("which is an input");
    }
    assert_eq!(sandbox.read("a.calc"), "a");
}

#[test]
fn a_place_that_cannot_be_written_is_named() {
    lex(&sandbox(), "a.calc -o nowhere/out").assert_refused("cannot write nowhere/out");
    lex(&sandbox(), "a.calc -o .").assert_refused("cannot write .");
}

#[cfg(unix)]
mod unix {
    use std::fs::{File, Permissions};
    use std::os::unix::fs::{PermissionsExt, symlink};

    use super::*;

    #[test]
    fn an_input_is_known_under_any_name() {
        let sandbox = sandbox();
        symlink("a.calc", sandbox.path("soft")).unwrap();
        fs::hard_link(sandbox.path("a.calc"), sandbox.path("hard")).unwrap();
        lex(&sandbox, "a.calc -o soft").assert_refused("which is an input");
        lex(&sandbox, "a.calc -o hard").assert_refused("which is an input");

        let mut command = sandbox.command("lex --spec calc.lex -o a.calc");
        command.stdin(File::open(sandbox.path("a.calc")).unwrap());
        Run::of(&mut command, "").assert_refused("which is an input");

        let mut command = sandbox.command("lex --spec calc.lex a.calc");
        command.stdout(File::options().append(true).open(sandbox.path("a.calc")).unwrap());
        Run::of(&mut command, "").assert_refused("also the output");
        assert_eq!(sandbox.read("a.calc"), "a");
    }

    #[test]
    fn a_link_and_the_permissions_of_its_file_survive() {
        let sandbox = sandbox();
        fs::set_permissions(sandbox.path("out"), Permissions::from_mode(0o640)).unwrap();
        symlink("out", sandbox.path("link")).unwrap();
        assert_eq!(lex(&sandbox, "a.calc -o link").status, 0);
        assert_eq!(sandbox.read("out"), "<a, 0>\n");
        assert!(sandbox.path("link").is_symlink());
        let mode = fs::metadata(sandbox.path("out")).unwrap().permissions().mode();
        assert_eq!(mode & 0o777, 0o640);
    }
}
