//! `tablex fmt`, and `tablex check --quiet`.

use std::fs;

use crate::sandbox::{Run, Sandbox};

const UNTIDY: &str = "token A=\"é\" ;  # one\n\n\n  token Bc = \"b\";";
const TIDY: &str = "token A = \"é\";  # one\n\ntoken Bc = \"b\";\n";

fn formatted(text: &str) -> String {
    let run = Run::of(&mut Sandbox::new().command("fmt -"), text);
    assert_eq!((run.status, &*run.err), (0, ""), "{text}");
    run.out
}

#[track_caller]
fn assert_formats(text: &str, expected: &str) {
    assert_eq!(formatted(text), expected);
    assert_eq!(formatted(expected), expected, "a second run");
}

#[test]
fn words_get_one_space_or_none() {
    let lines = [
        (r#"let a="x"|( b - c )* ?d{ 1 , 2 }&e;"#, r#"let a = "x" | (b - c)*? d{1,2} & e;"#),
        (r#"let a=^< n:[ #;] +>(?=/ ;#/)$;"#, r#"let a = ^ <n: [ #;]+> (?= / ;#/) $;"#),
        (
            r##"let a=i "x"i"#\""b [y]b[z]\pL {2}\ ;"##,
            r##"let a = i "x" i"#\"" b [y] b[z] \pL{2} \ ;"##,
        ),
        (r#"let a=upto ( "x" )a("y")c(d)c (d);"#, r#"let a = upto("x") a ("y") c(d) c (d);"#),
        ("skip A=a->pop,allow ( never - wins,b );", "skip A = a -> pop, allow(never-wins, b);"),
        ("let f (a ,b)=a;", "let f(a, b) = a;"),
        (r#"mode m (q){use g (q|"a",[b]);}"#, r#"mode m(q) { use g(q | "a", [b]); }"#),
        (
            r#"skip A=a->push (m("'"-a)),after (B,c);"#,
            r#"skip A = a -> push(m("'" - a)), after(B, c);"#,
        ),
        (r#"keywords A{"a""b"i"c";}"#, r#"keywords A { "a" "b" i"c"; }"#),
        ("codes 1 :A,_ ,B;", "codes 1: A, _, B;"),
        (r#"keywords A->pop{"a";B=i"b";}"#, r#"keywords A -> pop { "a"; B = i"b"; }"#),
        (r#"parts p{test"a"->pop;}"#, r#"parts p { test "a" -> pop; }"#),
        ("mode m\n{\n}", "mode m {}"),
        (r#"test in i"a"=>;"#, r#"test in i "a" => ;"#),
        (
            r#"test"a"=>A "a" = -1e+3( S " " )B"" = '#'C""= (a  # b)|error"a" :"b";"#,
            r#"test "a" => A"a"=-1e+3 (S" ") B""='#' C""=(a  # b) | error "a": "b";"#,
        ),
    ];
    for (text, expected) in lines {
        assert_formats(text, &format!("{expected}\n"));
    }
}

#[test]
fn blocks_are_indented_and_neighbours_aligned() {
    let tidy = r#"# A heading.

mode text {  # Why.
    use a    -> pop;
    use long -> pop;
    ## A kind.
    skip  Space = " "+ -> pop;  # One.
    token Name  = "a"
                | "b"
        -> pop;
    token X     = "x"  -> pop;
    token Far   = "a pattern that is far longer than the others" -> pop;

    token Plus = "+";   token PlusEqual = "+=";
    token Or   = "||";  token OrEqual   = "||=";
    token List = "(" (
          "a"
        | "b"
    ) -> pop;
    keywords Name {
        "if"; "else";
        Do = "do" -> pop;
    }
    # The end.
}

let wide = "字";
parts a    { "a"; }
parts long { "b"; }
test "a" => A"a"
    | error "a";
"#;
    let untidy = tidy.lines().map(|line| Vec::from_iter(line.split_whitespace()).join(" "));
    assert_formats(&Vec::from_iter(untidy).join(" \t\n\t"), tidy);
}

#[test]
fn some_line_breaks_are_added_and_some_removed() {
    assert_formats(
        "\n\nmode m\n{ use a\n;\n\n\n\nuse b # c\n; } group g {\n\nuse a;\n\n}\n\n",
        "mode m {\n    use a;\n\n    use b  # c\n        ;\n}\ngroup g {\n    use a;\n}\n",
    );
    let long = "a".repeat(110);
    assert_formats(&format!("skip A = {long} -> pop;"), &format!("skip A = {long}\n    -> pop;\n"));
    assert_formats(" \n", "");
}

#[test]
fn a_word_that_spans_lines_stays_as_it_is() {
    let text = "let a = /(?x) a  \n\n\n  b/ \"c\\\n      d\";\n";
    assert_formats(text, text);
}

#[test]
fn the_meaning_stays_wherever_lines_break() {
    let spec = include_str!("../release/checked_in/everything.lex");
    let sandbox = Sandbox::new();
    let generated = |text: &str| {
        let run = sandbox.write("a.lex", text).run("generate a.lex");
        assert_eq!(run.status, 0, "{run:?}");
        Vec::from_iter(run.out.lines().filter(|it| !it.starts_with("// ")).map(String::from))
    };
    let untidy = spec.replace(" -> ", "\n->\n").replace(" = ", "\t=\n").replace(";\n", " ;\n\n");
    let tidy = formatted(&untidy);
    assert_eq!(formatted(&tidy), tidy);
    assert_eq!(generated(&tidy), generated(&untidy));
}

#[test]
fn a_file_keeps_its_encoding_and_its_line_ends() {
    let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| {
        Vec::from_iter(format!("\u{feff}{text}").encode_utf16().flat_map(unit))
    };
    type Save<'a> = &'a dyn Fn(&str) -> Vec<u8>;
    let forms: [Save<'_>; 5] = [
        &|text| text.replace('\n', "\r\n").into(),
        &|text| text.replace('\n', "\r").into(),
        &|text| format!("\u{feff}{text}").into(),
        &|text| utf16(&text.replace('\n', "\r\n"), u16::to_le_bytes),
        &|text| utf16(text, u16::to_be_bytes),
    ];
    for save in forms {
        let sandbox = Sandbox::new();
        assert_eq!(sandbox.write("a.lex", save(UNTIDY)).run("fmt a.lex").status, 0);
        assert_eq!(fs::read(sandbox.path("a.lex")).unwrap(), save(TIDY));
    }
    assert_formats("use  a; \r\n use b; \nuse c;\r\n", "use a;\r\nuse b;\nuse c;\r\n");
}

#[test]
fn check_lists_the_files_of_a_folder_and_changes_none() {
    let sandbox = Sandbox::new();
    sandbox.write("spec/a.lex", TIDY).write("spec/b/c.lex", TIDY.trim_end()).write("spec/d", "?");
    let run = sandbox.run("fmt --check");
    assert_eq!(
        (run.status, run.out.replace('\\', "/")),
        (1, "spec/b/c.lex:3: not formatted\n".into())
    );
    assert_eq!(sandbox.read("spec/b/c.lex"), TIDY.trim_end());

    let clean = Run { status: 0, out: String::new(), err: String::new() };
    assert_eq!(sandbox.run("fmt spec spec/b/c.lex"), clean);
    assert_eq!(sandbox.read("spec/b/c.lex"), TIDY);
    assert_eq!(sandbox.run("fmt --check"), clean);
}

#[test]
fn a_file_that_cannot_be_formatted_is_left_alone() {
    let sandbox = Sandbox::new();
    let files: [(&[u8], _); 3] = [
        (b"token  A = (;", "bad.lex:1:13"),
        (b"token  A = \"\xE9\";", "line 1 is not UTF-8"),
        (&b"use a;".repeat(170_000), "would make bad.lex too large"),
    ];
    for (bytes, cause) in files {
        sandbox.write("bad.lex", bytes).write("a.lex", UNTIDY);
        sandbox.run("fmt bad.lex a.lex").assert_refused(cause);
        assert_eq!(fs::read(sandbox.path("bad.lex")).unwrap(), bytes);
        assert_eq!(sandbox.read("a.lex"), TIDY);
    }
    sandbox.run("fmt none.lex").assert_refused("cannot read none.lex");
    sandbox.run("fmt").assert_refused("no folder `spec`");
}

/// The command waits on standard input after it has read the file.
#[cfg(unix)]
#[test]
fn an_edit_that_is_saved_meanwhile_is_kept() {
    use std::io::Write;
    let sandbox = Sandbox::new();
    let mut child = sandbox.write("a.lex", UNTIDY).command("fmt a.lex -").spawn().unwrap();
    // More than a pipe holds, so the write ends only once the command reads.
    child.stdin.as_mut().unwrap().write_all(&[b' '; 500_000]).unwrap();
    sandbox.write("a.lex", "use  edited;");
    Run::from(child.wait_with_output().unwrap()).assert_refused("has changed since");
    assert_eq!(sandbox.read("a.lex"), "use  edited;");
}

#[test]
fn a_quiet_check_prints_only_problems() {
    let sandbox = Sandbox::new();
    sandbox.write("a.lex", "token A = \"a\"; token B = \"a\";").write("b.lex", "token A = a;");
    assert_eq!(sandbox.run("check -q calc.lex"), Run { status: 0, out: "".into(), err: "".into() });
    let run = sandbox.run("check --quiet a.lex");
    assert!(run.status == 0 && run.out.is_empty() && run.err.contains("never-wins"), "{run:?}");
    sandbox.run("check --quiet b.lex").assert_refused("no pattern is named `a`");
}
