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
fn an_input_is_never_overwritten() {
    let sandbox = sandbox();
    for arguments in ["a.calc -o ./a.calc", ". -o a.calc", "a.calc -o calc.lex"] {
        lex(&sandbox, arguments).assert_refused("which is an input");
    }
    assert_eq!(sandbox.read("a.calc"), "a");
}

#[test]
fn no_other_file_that_the_run_reads_is_overwritten() {
    let sandbox = sandbox();
    sandbox.write("top.lex", r#"include "parts/middle.lex";"#);
    sandbox.write("parts/middle.lex", r#"include "../calc.lex";"#).write(".gitignore", "old");
    for command in ["lex a.calc", "graph"] {
        for file in ["top.lex", "parts/middle.lex", "calc.lex"] {
            let before = sandbox.read(file);
            let run = sandbox.run(&format!("{command} --spec top.lex -o {file}"));
            run.assert_refused("which is an input");
            assert_eq!(sandbox.read(file), before);
        }
    }
    lex(&sandbox, ". -o .gitignore").assert_refused("which is an input");
}

#[test]
fn a_place_that_cannot_be_written_is_named() {
    lex(&sandbox(), "a.calc -o nowhere/out").assert_refused("cannot write nowhere/out");
    lex(&sandbox(), "a.calc -o .").assert_refused("cannot write .");
}

#[cfg(unix)]
mod unix {
    use std::fs::{File, Permissions};
    use std::io::Write;
    use std::os::unix::fs::{MetadataExt, PermissionsExt, symlink};
    use std::process::Command;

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

    /// Runs a shell's command line, in which `lex` is as above.
    fn shell(sandbox: &Sandbox, line: &str) -> Run {
        let script = format!(r#"lex() {{ "$0" lex -s calc.lex -f pairs "$@"; }}; {line}"#);
        let mut shell = Command::new("sh");
        shell.args(["-c", &script, env!("CARGO_BIN_EXE_tablex")]).current_dir(sandbox.path(""));
        shell.output().unwrap().into()
    }

    #[test]
    fn a_spec_is_not_added_to_by_any_command() {
        let sandbox = sandbox();
        let spec = sandbox.write("top.lex", r#"include "calc.lex";"#).read("calc.lex");
        sandbox.write("other.lex", r#"token A = "a";"#);
        fs::hard_link(sandbox.path("calc.lex"), sandbox.path("hard")).unwrap();
        for command in ["lex a.calc -s", "graph -s", "explain a -s", "check other.lex"] {
            let line = format!(r#""$0" {command} top.lex >> hard"#);
            shell(&sandbox, &line).assert_refused("also the output");
        }
        sandbox.run("graph -s top.lex -o hard").assert_refused("which is an input");
        assert_eq!(sandbox.read("calc.lex"), spec);
    }

    #[test]
    fn an_input_does_not_get_the_results_of_another() {
        let sandbox = sandbox();
        shell(sandbox.write("b.calc", "b"), "lex a.calc b.calc >> a.calc").assert_refused("output");
        assert_eq!(sandbox.read("a.calc"), "a");
    }

    #[test]
    fn an_input_does_not_get_the_message_that_refuses_it() {
        let sandbox = sandbox();
        for redirection in ["2>> a.calc", ">> a.calc 2>&1"] {
            assert_eq!(shell(&sandbox, &format!("lex a.calc {redirection}")).status, 2);
            assert_eq!(sandbox.read("a.calc"), "a");
        }
    }

    #[test]
    fn a_folder_leaves_out_the_output_and_says_so_unless_it_is_new() {
        let sandbox = sandbox();
        sandbox.write("d/a.calc", "a");
        assert_eq!(shell(&sandbox, "lex d > d/new.calc 2> d/log.calc").status, 0);
        assert_eq!(sandbox.read("d/new.calc"), "==> d/a.calc <==\n<a, 0>\n");
        let again = shell(&sandbox, "lex d >> d/new.calc");
        assert!(again.status == 0 && again.err.contains("d/new.calc: not lexed"), "{again:?}");
    }

    #[test]
    fn a_dangling_link_is_written_through() {
        let sandbox = sandbox();
        sandbox.write("d/other", "");
        symlink("d/second", sandbox.path("first")).unwrap();
        symlink("new", sandbox.path("d/second")).unwrap();
        lex(&sandbox, "missing.calc -o first").assert_refused("missing.calc");
        assert!(!sandbox.path("d/new").exists());
        assert_eq!(lex(&sandbox, "a.calc -o first").status, 0);
        assert!(sandbox.path("first").is_symlink() && sandbox.path("d/second").is_symlink());
        assert_eq!(sandbox.read("d/new"), "<a, 0>\n");

        symlink("circle", sandbox.path("circle")).unwrap();
        lex(&sandbox, "a.calc -o circle").assert_refused("symbolic links");
    }

    #[test]
    fn a_log_that_is_open_is_added_to() {
        for ending in [
            "/dev/stderr 2>>out",
            "/dev/stdout >>out",
            "/dev/fd/3 3>>out",
            "link 7>>out",
            "out 2>>out",
        ] {
            let sandbox = sandbox();
            symlink("/dev/fd/7", sandbox.path("link")).unwrap();
            assert_eq!(shell(&sandbox, &format!("lex a.calc -o {ending}")).status, 0);
            assert_eq!(sandbox.read("out"), "good<a, 0>\n", "{ending}");
        }
    }

    #[test]
    fn a_file_that_is_open_for_reading_is_not_written() {
        let sandbox = sandbox();
        shell(&sandbox, "lex a.calc -o /dev/fd/3 3<out").assert_refused("cannot write");
        assert_eq!(sandbox.read("out"), "good");
    }

    #[test]
    fn every_name_of_the_file_gets_the_results() {
        for old in ["", "shorter", "much longer than the results"] {
            let sandbox = sandbox();
            sandbox.write("out", old).write("a.calc", "a b");
            fs::hard_link(sandbox.path("out"), sandbox.path("hard")).unwrap();
            assert_eq!(lex(&sandbox, "a.calc -o out").status, 0);
            assert_eq!(sandbox.read("hard"), "<a, 0>\n<b, 0>\n");
        }
    }

    #[test]
    fn the_owner_survives() {
        let sandbox = sandbox();
        // Root can give a file to anyone. Other users can give it to one of their groups.
        shell(&sandbox, "chown 1234:5678 out || chgrp $(id -G | sed 's/.* //') out");
        let owner = || fs::metadata(sandbox.path("out")).map(|it| (it.uid(), it.gid())).unwrap();
        let before = owner();
        assert_eq!(lex(&sandbox, "a.calc -o out").status, 0);
        assert_eq!((owner(), &*sandbox.read("out")), (before, "<a, 0>\n"));
    }

    #[test]
    fn a_new_file_has_the_usual_permissions() {
        let sandbox = sandbox();
        assert_eq!(shell(&sandbox, "umask 027; lex a.calc -o new").status, 0);
        assert_eq!(fs::metadata(sandbox.path("new")).unwrap().mode() & 0o777, 0o640);
    }

    #[test]
    fn a_stopped_run_keeps_the_old_file_and_leaves_no_draft() {
        for signal in ["INT", "TERM", "HUP", "KILL"] {
            let sandbox = sandbox();
            let mut child = sandbox.command("lex --spec calc.lex -o out").spawn().unwrap();
            // More than a pipe holds, so by the end of this the first results have been written.
            let input = format!("a{}\n", " ".repeat(999)).repeat(300);
            child.stdin.as_mut().unwrap().write_all(input.as_bytes()).unwrap();
            // The second is for tests that run in the background, where the first may be ignored.
            shell(&sandbox, &format!("kill -{signal} {0}; kill -TERM {0}", child.id()));
            assert_eq!(child.wait().unwrap().code(), None);
            assert_eq!(sandbox.read("out"), "good");
            assert_eq!(fs::read_dir(sandbox.path("")).unwrap().count(), 3, "{signal}");
        }
    }
}
