//! A token or a file with very many diagnostics.

use std::fs::File;

use crate::sandbox::{Run, Sandbox};

const SPEC: &str = r#"
    token String = "\"" <value: [^"]*> "\"" -> inside(escapes);
    token Open = "(" -> push(main);
    parts escapes { "\\q" -> warning("an unknown escape, for which there is this rather long message"); }"#;

/// The most memory that a run has held, in kibibytes.
#[cfg(target_os = "linux")]
fn peak(sandbox: &Sandbox, arguments: &str) -> usize {
    use std::io::{BufRead, BufReader};
    // The run ends with standard input, so it is still there to be measured when that is reached.
    let mut command =
        sandbox.command(&format!("lex --spec a.lex --color always {arguments} gone -"));
    let mut child = command.stdout(File::create(sandbox.path("out")).unwrap()).spawn().unwrap();
    let mut messages = BufReader::new(child.stderr.take().unwrap()).lines();
    assert!(messages.any(|line| line.unwrap().contains("gone: ")));
    let status = std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
    child.wait().unwrap();
    status.split_whitespace().skip_while(|&word| word != "VmHWM:").nth(1).unwrap().parse().unwrap()
}

#[cfg(target_os = "linux")]
#[test]
fn memory_does_not_grow_with_the_count_of_diagnostics() {
    // Each would take over 100 bytes to hold.
    const COUNT: usize = 60_000;
    let (sandbox, string) = (Sandbox::new(), |count| format!("\"{}\"", r"\q".repeat(count)));
    sandbox.write("a.lex", SPEC).write("few", string(200)).write("many", string(COUNT));
    for format in ["table", "json", "report", "highlight", "html"] {
        let [few, many] =
            ["few", "many"].map(|file| peak(&sandbox, &format!("-f {format} {file}")));
        assert!(many < few + 80 * COUNT / 1024, "{format}: {few} KiB, and then {many}");
    }
}

#[test]
fn diagnostics_that_are_held_back_come_whole_and_in_order_with_or_without_a_temporary_folder() {
    const COUNT: usize = 12_000;
    let (sandbox, string) = (Sandbox::new(), format!("\"{}\"", r"\q".repeat(COUNT)));
    sandbox.write("a.lex", SPEC).write("in", format!("{string}({string}"));
    let opener = string.len() + 1;
    let escapes = |first| (0..COUNT).map(move |index| first + 2 * index);
    let expected = Vec::from_iter(escapes(2).chain([opener]).chain(escapes(opener + 2)));
    for folder in ["", "gone"] {
        let mut command = sandbox.command("lex --spec a.lex -f report in");
        command
            .env("TMPDIR", sandbox.path(folder))
            .stderr(File::create(sandbox.path("err")).unwrap());
        let report = Run::of(&mut command, "").out;
        let rows = report.lines().filter_map(|line| line.strip_prefix("  line 1, column "));
        let columns = rows.map(|row| row.split(':').next().unwrap().parse::<usize>().unwrap());
        assert!(columns.eq(expected.iter().copied()));
    }
}
