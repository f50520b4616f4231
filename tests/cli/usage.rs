//! The small commands, and mistakes in the arguments.

use crate::sandbox::{Run, Sandbox, calc};

#[test]
fn languages_lists_every_bundled_spec() {
    let specs = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/spec")).unwrap();
    let file_name = |entry: std::io::Result<std::fs::DirEntry>| {
        let name = entry.unwrap().file_name().into_string().unwrap();
        name.strip_suffix(".lex").map(str::to_owned)
    };
    let mut expected: Vec<_> = specs.filter_map(file_name).collect();
    expected.sort();
    let out = Sandbox::new().run("languages").out;
    let listed: Vec<_> = out.lines().filter_map(|line| line.split(' ').next()).collect();
    assert_eq!(listed, expected);
    assert!(out.contains(" .json"), "{out}");
}

#[test]
fn completions_know_the_options_and_the_languages() {
    for shell in ["bash", "zsh", "fish"] {
        let out = Sandbox::new().run(&format!("completions {shell}")).out;
        assert!(out.contains("fail-fast") && out.contains("c11"), "{shell}");
    }
}

#[test]
fn help_has_examples() {
    for command in ["", "lex"] {
        let run = Sandbox::new().run(&format!("{command} --help"));
        assert!(run.out.contains("Examples:\n  tablex "), "{run:?}");
    }
}

#[test]
fn a_mistake_is_refused_with_its_cause() {
    let sandbox = Sandbox::new();
    sandbox.write("notes.txt", "a").write("bad.lex", "token A = missing;");
    for (arguments, cause) in [
        ("lex", "--lang NAME"),
        ("lex notes.txt", "notes.txt: the language cannot be told"),
        ("lex --lang cobol", "possible values"),
        ("lex --lang c --spec calc.lex", "cannot be used with"),
        ("lex --spec gone.lex", "gone.lex"),
        ("lex --spec bad.lex", "bad.lex:1:11"),
    ] {
        sandbox.run(arguments).assert_refused(cause);
    }
    calc("--encoding klingon", "a").assert_refused("unknown encoding");
    calc("--format json --template {kind}", "a").assert_refused("cannot be used with");
}

#[test]
fn a_spec_that_cannot_be_decoded_is_refused_with_its_encoding() {
    let (plain, marked) = ("# é\r\ntoken A = \"a\";", "\u{feff}# é\r\ntoken A = \"a\";");
    let utf16 =
        |text: &str, unit: fn(u16) -> [u8; 2]| Vec::from_iter(text.encode_utf16().flat_map(unit));
    let utf32 = |text: &str, unit: fn(u32) -> [u8; 4]| {
        Vec::from_iter(text.chars().map(u32::from).flat_map(unit))
    };
    for (bytes, cause) in [
        (utf32(marked, u32::to_le_bytes), "it is UTF-32"),
        (utf32(marked, u32::to_be_bytes), "it is UTF-32"),
        (utf32(plain, u32::to_le_bytes), "seems to be UTF-32"),
        (utf32(plain, u32::to_be_bytes), "seems to be UTF-32"),
        (utf16(plain, u16::to_le_bytes), "UTF-16 with no byte-order mark"),
        (utf16(plain, u16::to_be_bytes), "UTF-16 with no byte-order mark"),
        ([utf16(marked, u16::to_le_bytes), vec![b'\n']].concat(), "UTF-16: line 2 ends in half"),
        (
            [utf16(marked, u16::to_be_bytes), vec![0xD8, 0]].concat(),
            "UTF-16: line 2 has a surrogate",
        ),
        (b"#\r#\r\n# \xe9".into(), "line 3 is not UTF-8"),
    ] {
        let sandbox = Sandbox::new();
        sandbox.write("a.lex", bytes).run("check a.lex").assert_refused(cause);
        sandbox.write("b.lex", "include \"a.lex\";").run("check b.lex").assert_refused(cause);
    }
}

#[test]
fn a_bad_argument_is_quoted_with_its_control_characters_escaped() {
    let (sandbox, raw, shown) =
        (Sandbox::new(), "a\u{9b}\u{202e}\x1b[1m\nz", r"a\u{9b}\u{202e}\u{1b}[1m\nz");
    for arguments in [
        "@",
        "lex --color=@",
        "lex --@",
        "lex --lang=@",
        "lex --format=@",
        "lex --encoding=@",
        "lex --jobs=@",
        "lex --trivia=@",
        "lex --template={@}",
        "lex --spec=@",
        "graph --spec=calc.lex --rule=@",
        "new a @",
        "new a --name=@",
    ] {
        let mut command = sandbox.command("--color=always");
        let run = Run::of(command.args(arguments.split(' ').map(|it| it.replace('@', raw))), "");
        run.assert_refused(shown);
        assert!(!run.err.contains(['\u{9b}', '\u{202e}']) && !run.err.contains("\nz"), "{run:?}");
    }
}

#[test]
fn the_help_and_mistakes_take_colour_as_results_do() {
    for (arguments, is_forced, is_colored) in [
        ("--help", true, true),
        ("--color never --help", true, false),
        ("lex -h --color=never", true, false),
        ("--color never help lex", true, false),
        ("lex --wrong --color never", true, false),
        ("--color always lex --help", false, true),
        ("lex --wrong -- --color always", false, false),
    ] {
        let sandbox = Sandbox::new();
        let mut command = sandbox.command(arguments);
        let run = Run::of(command.envs(is_forced.then_some(("CLICOLOR_FORCE", "1"))), "");
        assert_eq!((run.out + &run.err).contains('\x1b'), is_colored, "{arguments}");
    }
}
