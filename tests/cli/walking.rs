//! A folder is walked as git walks it. These tests need git, which is their judge.

use std::process::Command;

use crate::sandbox::{Run, Sandbox};

/// The sandbox is also the home folder, so that no configuration from outside counts.
fn at_home<'a>(sandbox: &Sandbox, command: &'a mut Command) -> &'a mut Command {
    for variable in ["XDG_CONFIG_HOME", "GIT_CONFIG_GLOBAL", "GIT_DIR", "GIT_INDEX_FILE"] {
        command.env_remove(variable);
    }
    command.env("HOME", sandbox.path("")).env("GIT_CONFIG_NOSYSTEM", "1")
}

fn git(sandbox: &Sandbox, arguments: &str) -> String {
    let mut git = Command::new("git");
    git.args(arguments.split(' ')).current_dir(sandbox.path(""));
    let run = Run::from(at_home(sandbox, &mut git).output().expect("git is not installed"));
    assert_eq!(run.status, 0, "{run:?}");
    run.out
}

fn with_files(names: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    names.split(' ').for_each(|name| _ = sandbox.write(name, "1"));
    sandbox
}

fn lex(sandbox: &Sandbox, folder: &str) -> Run {
    Run::of(at_home(sandbox, &mut sandbox.command(&format!("lex -t {{file}} {folder}"))), "")
}

/// The files that a clean run gives, relative to the folder, in byte order.
fn lexed(sandbox: &Sandbox, folder: &str) -> Vec<String> {
    let run = lex(sandbox, folder);
    assert_eq!((run.status, &*run.err), (0, ""));
    let relative = |line: &str| line[folder.len() + 1..].replace('\\', "/");
    let mut files: Vec<_> = run.out.lines().map(relative).collect();
    files.sort();
    files
}

#[track_caller]
fn assert_as_git(sandbox: &Sandbox, folder: &str, context: &str) {
    let listed = git(sandbox, &format!("-C {folder} ls-files -z -co --exclude-standard"));
    let mut listed: Vec<_> = listed.split('\0').filter(|name| name.ends_with(".c")).collect();
    listed.sort();
    assert_eq!(lexed(sandbox, folder), listed, "{context}");
}

#[test]
fn rules_above_a_repository_do_not_count() {
    for rules in ["*", "*.c", "{a"] {
        let sandbox = with_files("repo/a.c repo/src/b.c plain/c.c");
        git(sandbox.write(".gitignore", rules), "init -q repo");
        assert_eq!(lexed(&sandbox, "repo"), ["a.c", "src/b.c"]);
        assert_eq!(lexed(&sandbox, "repo/src"), ["b.c"]);
        assert_eq!(lexed(&sandbox, "plain"), ["c.c"]);
    }
}

#[test]
fn patterns_mean_what_they_mean_to_git() {
    let sandbox =
        with_files("r/a.c r/b.c r/1.c r/{a.c r/{a,b}.c r/[a.c r/#a.c r/d/a.c r/d/e/b.c r/d/z.c");
    git(&sandbox, "init -q r");
    let patterns: [&[u8]; 21] = [
        b"{a",
        b"{a.c",
        b"{a,b}.c",
        b"[a.c",
        b"[[:digit:]].c",
        b"[!a].c\n!z.c",
        b"[^z].c",
        b"[z-a].c",
        b"a.c\\",
        b"\\#a.c",
        b"a.c  ",
        b"a.c\t",
        b"a.c\r\nb.c\r\n",
        b"\xef\xbb\xbfa.c",
        b"# \xe9\na.c",
        b"/a.c",
        b"d/*/",
        b"**/e",
        b"d/**/a.c",
        b"e/\n!e/b.c\n!d/e/b.c",
        b"*\n!*/\n![bz].c",
    ];
    for pattern in patterns {
        sandbox.write("r/.gitignore", pattern);
        for folder in ["r", "r/d"] {
            assert_as_git(&sandbox, folder, &pattern.escape_ascii().to_string());
        }
    }
}

#[test]
fn every_source_of_rules_has_its_rank() {
    let sandbox = with_files("r/a.c r/b.c r/c.c r/d.c r/e.c r/s/c.c r/s/e.c r/t/c.c");
    git(&sandbox, "init -q r");
    sandbox.write(".config/git/ignore", "a.c\nb.c").write("r/.git/info/exclude", "!b.c\nd.c");
    sandbox.write("r/.gitignore", "c.c").write("r/s/.gitignore", "!c.c").write("r/.ignore", "e.c");
    assert_eq!(lexed(&sandbox, "r"), ["b.c", "e.c", "s/c.c", "s/e.c"]);
    assert_as_git(&sandbox, "r", "by default");

    git(sandbox.write("mine", "/E.C"), "-C r config core.excludesFile ~/mine");
    git(&sandbox, "-C r config core.ignoreCase true");
    assert_as_git(&sandbox, "r", "as configured");
}

#[test]
fn a_tracked_file_is_never_ignored() {
    let sandbox = with_files("r/old.c r/made/kept.c r/made/lost.c r/made/deep/kept.c r/mad/a.c");
    git(sandbox.write("r/.gitignore", "old.c\nmad*/"), "init -q r");
    git(&sandbox, "-C r add -f old.c made/kept.c made/deep/kept.c");
    assert_eq!(lexed(&sandbox, "r"), ["made/deep/kept.c", "made/kept.c", "old.c"]);
    assert_as_git(&sandbox, "r", "");
}

#[test]
fn a_note_says_when_git_cannot_tell_what_is_tracked() {
    let sandbox = with_files("r/a.c r/old.c r/older.c r/whole/a.c");
    git(sandbox.write("r/.gitignore", "old*"), "init -q r");
    git(&sandbox, "-C r add -f old.c");
    for (variable, value, cause) in [
        // Git's own way to act as if another user owned the repository.
        ("GIT_TEST_ASSUME_DIFFERENT_OWNER", "1", "dubious ownership"),
        ("PATH", "nowhere", "git cannot be run"),
    ] {
        let lex = |folder: &str| {
            let mut command = sandbox.command(&format!("lex -t {{kind}} {folder}"));
            Run::of(at_home(&sandbox, &mut command).env(variable, value).env("LC_ALL", "C"), "")
        };
        let run = lex("r");
        assert_eq!((run.status, run.out.lines().count(), run.err.lines().count()), (0, 2, 1));
        assert!(run.err.contains("left out even if tracked") && run.err.contains(cause), "{run:?}");
        assert_eq!(lex("r/whole").err, "");
    }
}

#[test]
fn a_repository_inside_another_has_only_its_own_rules() {
    let sandbox = with_files("r/a.c r/inner/a.c r/inner/b.c r/later/a.c r/later/b.c");
    git(sandbox.write("r/.gitignore", "a.c"), "init -q r");
    git(sandbox.write("r/inner/.gitignore", "b.c"), "init -q r/inner");
    assert_eq!(lexed(&sandbox, "r"), ["inner/a.c", "later/b.c"]);
}

#[test]
fn a_folder_that_is_named_is_not_ignored() {
    let sandbox = with_files("project/a.c project/b.c");
    git(sandbox.write(".gitignore", "*").write("project/.gitignore", "b.c"), "init -q");
    assert_eq!(lexed(&sandbox, "project"), ["a.c"]);
}

#[test]
fn a_folder_that_yields_nothing_says_why() {
    let sandbox = with_files("d/a.c d/b.txt good/a.c");
    let run = lex(sandbox.write("d/.gitignore", "\n*.c"), "good d");
    let reasons = "d: no file to lex: 1 file of another type (see --ext); 1 name hidden; \
        1 name ignored, the first by line 2 of ";
    assert!(run.status == 2 && run.err.contains(reasons), "{run:?}");
    std::fs::create_dir(sandbox.path("empty")).unwrap();
    lex(&sandbox, "empty").assert_refused("the folder is empty");
}
