//! `tablex test --update`.

use std::fs;
use std::io::{BufRead, BufReader};

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{RngSeed, TestRunner};

use crate::sandbox::{Run, Sandbox};

const RULES: &str = r#"skip  Space  = [ \n]+;
token Name   = [a-zé]+;
token Number = [0-9]+ -> value(integer);
token Float  = [0-9]+ "." [0-9]+ -> value(float);
token Char   = "'" <value: b[^']*> "'" -> value(character);
token Loud   = [A-Z]+ -> warning("say \"{text}\"; # softly");
"#;

/// The tests after an update, which a second one must leave alone.
#[track_caller]
fn updated(tests: &str) -> String {
    let sandbox = Sandbox::new();
    let run = sandbox.write("a.lex", format!("{RULES}{tests}")).run("test --update a.lex");
    assert_eq!((run.status, &*run.err), (0, ""), "{run:?}");
    let text = sandbox.read("a.lex");
    assert!(!sandbox.run("test --update a.lex").out.contains("updated"));
    assert_eq!(sandbox.read("a.lex"), text);
    text.strip_prefix(RULES).unwrap().into()
}

#[test]
fn a_missing_expectation_is_filled_in() {
    let before = r#"
        test "a 1.50";
        test "a"  => ;
        test "a" =>;
        test " ";
        test "'\xff' '\"' ?" ; # 1
        test "A";"#;
    let after = r#"
        test "a 1.50" => Name"a" Float"1.50"=1.5;
        test "a"  => Name"a";
        test "a" => Name"a";
        test " " => ;
        test "'\xff' '\"' ?" => Char"'\xff'"="\xff" Char"'\"'"='"' Unknown"?"
    | error "?": "unexpected character `?`" ; # 1
        test "A" => Loud"A" | warning "A": "say \"A\"; # softly";"#;
    assert_eq!(updated(before), after);
}

#[test]
fn only_what_is_wrong_is_rewritten() {
    for (before, after) in [
        (r#""1 ?" =>  Number "1"  Unknown"?""#, r#""1 ?" =>  Number "1"  Unknown"?""#),
        (
            r#""1 2 3" => Number "1"  Name"2"  Number "3""#,
            r#""1 2 3" => Number "1"  Number"2"=2  Number "3""#,
        ),
        (
            r#""1 2 3" => Number "1"  Number "3""#,
            r#""1 2 3" => Number "1" Number"2"=2  Number "3""#,
        ),
        (r#""1 3" => Number "1" Name"2"  Number "3""#, r#""1 3" => Number "1"  Number "3""#),
        (r#""1a" => Name"1"Name"a""#, r#""1a" => Number"1"=1 Name"a""#),
        (r#""a" => Name"a" | error "a""#, r#""a" => Name"a""#),
        (r#""" => Name"a" | error "a""#, r#""" => "#),
        (r#""a " => Name"a" Space" ""#, r#""a " => Name"a" (Space" ")"#),
        (
            "\"b\" => # 1\n A\"#\" # 2\n B # 3\n\"b\"='#' # 4\n",
            "\"b\" => # 1\n Name\"b\" # 2\n  # 3\n     # 4\n",
        ),
    ] {
        assert_eq!(updated(&format!("test {before};")), format!("test {after};"));
    }
}

#[test]
fn a_test_is_updated_in_the_file_that_holds_it() {
    let sandbox = Sandbox::new();
    let spec = format!("{RULES}include \"tests/a.lex\";");
    let run =
        sandbox.write("a.lex", &spec).write("tests/a.lex", "test \"a\";").run("test -u a.lex");
    assert!(run.out.contains("a.lex: 1 test updated\na.lex: 1 test passed\n"), "{run:?}");
    assert_eq!(sandbox.read("tests/a.lex"), "test \"a\" => Name\"a\";");
    assert_eq!(sandbox.read("a.lex"), spec);
}

#[test]
fn a_test_on_which_two_specs_differ_stays() {
    let sandbox = Sandbox::new();
    sandbox.write("shared.lex", "test \"a\"; test \"b\" => B\"b\"; token A = \"a\";");
    sandbox.write("one.lex", "token B = \"b\"; include \"shared.lex\";");
    sandbox.write("two.lex", "token C = \"b\"; include \"./shared.lex\";");
    let run = sandbox.run("test --update one.lex two.lex one.lex");
    assert_eq!(run.status, 1);
    assert!(run.err.contains("one.lex and two.lex differ on the test at shared.lex:1"), "{run:?}");
    assert!(sandbox.read("shared.lex").starts_with("test \"a\" => A\"a\"; test \"b\" => B\"b\";"));
}

#[cfg(unix)]
#[test]
fn a_file_with_two_hard_links_is_one_file() {
    let (sandbox, tests) = (Sandbox::new(), "test \"a\"; test \"b\"; token A = \"a\";");
    fs::hard_link(sandbox.write("x.lex", tests).path("x.lex"), sandbox.path("y.lex")).unwrap();
    sandbox.write("one.lex", "token B = \"b\"; include \"x.lex\";");
    sandbox.write("two.lex", "token C = \"b\"; include \"y.lex\";");
    let run = sandbox.run("test --update one.lex two.lex");
    assert!(run.err.contains("one.lex and two.lex differ on the test at x.lex:1"), "{run:?}");
    assert_eq!(sandbox.read("y.lex"), tests.replacen(';', " => A\"a\";", 1));
    let next = sandbox.run("test one.lex two.lex");
    assert_eq!((run.status, run.out), (1, format!("x.lex: 1 test updated\n{}", next.out)));
}

#[test]
fn an_edit_that_is_saved_meanwhile_is_kept() {
    for has_hard_link in [false, true] {
        let (sandbox, spec) = (Sandbox::new(), format!("{RULES}test \"a\";"));
        sandbox.write("a.lex", &spec).write("b.lex", &spec);
        if has_hard_link {
            fs::hard_link(sandbox.path("b.lex"), sandbox.path("link")).unwrap();
        }
        // The warnings about these tests come when the new texts of `a.lex` and `b.lex` are made, and
        // are more than a pipe holds. So the command waits there until they are read.
        sandbox.write("z.lex", "test \"z\";".repeat(3000));
        sandbox.write("one.lex", "token A = \"z\"; include \"z.lex\";");
        sandbox.write("two.lex", "token B = \"z\"; include \"z.lex\";");
        let mut child = sandbox.command("test -u a.lex b.lex one.lex two.lex").spawn().unwrap();
        let mut messages = BufReader::new(child.stderr.take().unwrap()).lines().map(Result::unwrap);
        assert!(messages.next().unwrap().contains("differ on the test at z.lex"));
        let edited = format!("{spec}\n# saved meanwhile");
        sandbox.write("b.lex", &edited);

        let last = messages.last().unwrap();
        assert!(last.contains("b.lex: it has changed since this command read it"), "{last}");
        assert_eq!(child.wait_with_output().unwrap().status.code(), Some(2));
        assert_eq!((sandbox.read("a.lex"), sandbox.read("b.lex")), (spec, edited));
    }
}

#[test]
fn nothing_is_written_unless_all_can_be() {
    let long = format!("test \"{}\";", "?".repeat(30_000));
    for (tests, is_read_only, cause) in [
        ("test \"b\";", true, "read-only"),
        ("test \"b\"; token", false, "expected the name"),
        (&long, false, "would make a.lex too large"),
    ] {
        let sandbox = Sandbox::new();
        let spec = format!("{RULES}test \"a\"; include \"z.lex\";");
        sandbox.write("a.lex", &spec).write("z.lex", tests);
        let mut permissions = fs::metadata(sandbox.path("z.lex")).unwrap().permissions();
        if is_read_only {
            permissions.set_readonly(true);
        }
        fs::set_permissions(sandbox.path("z.lex"), permissions).unwrap();
        sandbox.run("test --update a.lex").assert_refused(cause);
        assert_eq!((sandbox.read("a.lex"), &*sandbox.read("z.lex")), (spec, tests));
        assert_eq!(fs::read_dir(sandbox.path("")).unwrap().count(), 3);
    }
}

#[cfg(unix)]
#[test]
fn links_and_permissions_last_and_a_reader_keeps_the_whole_old_text() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let (sandbox, spec) = (Sandbox::new(), format!("{RULES}test \"a\";"));
    let real = sandbox.write("real/a.lex", &spec).path("real/a.lex");
    fs::set_permissions(&real, fs::Permissions::from_mode(0o640)).unwrap();
    symlink("real/a.lex", sandbox.path("link.lex")).unwrap();
    let reader = fs::File::open(&real).unwrap();
    assert_eq!(sandbox.run("test --update link.lex").status, 0);
    assert!(sandbox.path("link.lex").is_symlink());
    assert!(sandbox.read("real/a.lex").ends_with("=> Name\"a\";"));
    assert_eq!(fs::metadata(&real).unwrap().permissions().mode() & 0o777, 0o640);
    assert_eq!(std::io::read_to_string(reader).unwrap(), spec);

    sandbox.write("one.lex", &spec);
    fs::hard_link(sandbox.path("one.lex"), sandbox.path("two.lex")).unwrap();
    assert_eq!(sandbox.run("test --update one.lex").status, 0);
    assert_eq!(sandbox.read("two.lex"), sandbox.read("real/a.lex"));

    let piped = Run::of(&mut sandbox.command("test --update /dev/stdin"), &spec);
    piped.assert_refused("it is not a regular file");
}

/// A test as its input and its expectation, and the text after its semicolon.
fn any_test() -> impl Strategy<Value = [String; 3]> {
    let joined = |pieces: &'static [&str], most| {
        prop::collection::vec(select(pieces), 0..most).prop_map(|pieces| pieces.concat())
    };
    let gap = || joined(&[" ", "\t", "\n", "\r\n", "\r", "#note é😀 \";\n", "#note\r"], 3);
    let input = joined(
        &[
            "a", "é", " ", "1", "1.5", "'", "#", ";", "A", "😀", r"\xff", r"\r", r"\n", r#"\""#,
            r"\\",
        ],
        12,
    );
    let items = |items: &'static [&str]| {
        // `~` stands for a gap inside an item.
        let item = (gap(), select(items), gap());
        let item = item.prop_map(|(before, item, inner)| before + &item.replace('~', &inner));
        prop::collection::vec(item, 0..4).prop_map(|items| items.concat())
    };
    let tokens = items(&[
        "Name~\"a\"",
        "Number\"1\"",
        "Number\"1\"~=~1 ",
        "(~Space\" \"~)",
        "Space\" \"",
        "Char\"'#'\"=~'#'",
        "Gone\"#\"=~(it's)",
    ]);
    let diagnostics = items(&["|~warning~\"A\"", "| error \"#\"~:~\"?\""]);
    let expectation = (any::<bool>(), gap(), tokens, diagnostics, gap()).prop_map(
        |(has_arrow, before, tokens, diagnostics, after)| match has_arrow {
            true => format!("{before}=>{tokens}{diagnostics}{after}"),
            false => before,
        },
    );
    (input, expectation, gap()).prop_map(Into::into)
}

#[test]
fn an_update_passes_keeps_every_other_byte_and_is_final() {
    let encodings: [fn(&str) -> Vec<u8>; 4] = [
        |text| text.into(),
        |text| format!("\u{feff}{text}").into(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect(),
    ];
    let files =
        (prop::collection::vec(any_test(), 1..30), select(&["\n", "\r\n", "\r"]), 0..4_usize);
    let config = ProptestConfig {
        cases: 40,
        rng_seed: RngSeed::Fixed(0),
        failure_persistence: None,
        ..Default::default()
    };
    let outcome = TestRunner::new(config).run(&files, |(tests, line_end, encoding)| {
        // The file is fixed stretches, with an expectation between each two.
        let mut fixed = vec![RULES.replace('\n', line_end)];
        let mut text = fixed[0].clone();
        for [input, expectation, after] in &tests {
            *fixed.last_mut().unwrap() += &format!("test \"{input}\"");
            fixed.push(format!(";#end\n{after}"));
            text += &format!("test \"{input}\"{expectation};#end\n{after}");
        }
        let sandbox = Sandbox::new();
        let run = sandbox.write("a.lex", encodings[encoding](&text)).run("test --update a.lex");
        prop_assert_eq!((run.status, &*run.err), (0, ""));

        let bytes = fs::read(sandbox.path("a.lex")).unwrap();
        let new = match encoding_rs::Encoding::for_bom(&bytes) {
            Some((found, _)) => found.decode(&bytes).0.into_owned(),
            None => String::from_utf8(bytes.clone()).unwrap(),
        };
        prop_assert_eq!(&encodings[encoding](&new), &bytes);
        let mut rest = new.strip_prefix(&fixed[0]).unwrap();
        for (stretch, [_, old, _]) in fixed[1..].iter().zip(&tests) {
            let (expectation, _) = rest.split_once(";#end").unwrap();
            rest = rest[expectation.len()..].strip_prefix(stretch).unwrap();
            prop_assert_eq!(expectation.matches("#note").count(), old.matches("#note").count());
            if !old.contains(['\r', '\n']) {
                prop_assert!(!expectation.replace(line_end, "").contains(['\r', '\n']));
            }
        }
        prop_assert_eq!(rest, "");

        prop_assert_eq!(sandbox.run("test --update a.lex").status, 0);
        prop_assert_eq!(fs::read(sandbox.path("a.lex")).unwrap(), bytes);
        Ok(())
    });
    outcome.unwrap();
}
