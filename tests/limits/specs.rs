//! Specs past each limit of the generator, and large ones below it.

use std::fs;

use tablex::Spec;

use crate::capped::{SMALL, capped};

#[track_caller]
fn assert_refused(spec: &str, cause: &str) {
    let report = Spec::compile(spec).expect_err("the spec was accepted").to_string();
    assert!(report.contains(cause), "{report:.2000}");
}

fn lines(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).map(|index| line(index) + "\n").collect()
}

fn names(spec: &str, text: &str) -> Vec<String> {
    let spec = Spec::compile(spec).unwrap();
    spec.language().lexer(text).map(|token| token.name().to_owned()).collect()
}

#[test]
#[ignore = "slow without optimisation"]
fn size() {
    capped(SMALL, || {
        let padded = |size: usize| r#"token A = "a";"#.to_owned() + &" ".repeat(size - 14);
        assert_eq!(names(&padded(1 << 20), "a"), ["A"]);
        assert_refused(&padded((1 << 20) + 1), "at most 1048576 bytes");
        assert!(Spec::open("/dev/zero").unwrap_err().to_string().contains("at most 1048576"));
        assert_refused(&format!("token A = /{}/;", "a".repeat(20_000)), "16384 bytes");
        let names = lines(20_000, |index| format!("K{index},"));
        let documented = format!("token A = any;\n## {}\nkinds {names};", "a".repeat(500_000));
        assert_refused(&documented, "4194304 bytes of `##` comments");
        assert_refused(&"@;".repeat(400_000), "only the first 100 problems");
    });
}

#[test]
fn nesting() {
    capped(SMALL, || {
        let nested = |depth| format!("token A = {}\"a\"{};", "(".repeat(depth), ")".repeat(depth));
        assert_eq!(names(&nested(120), "a"), ["A"]);
        assert_refused(&nested(100_000), "128");
        assert_refused(&format!("token A = \"a\"{};", "{1}".repeat(100_000)), "error");
        assert_refused(&format!("token A = /{}a{}/;", "(".repeat(5000), ")".repeat(5000)), "nest");
        assert_refused(&format!("token A = {}a{};", "[".repeat(5000), "]".repeat(5000)), "nest");
        let ahead = format!("token A = {}\"a\"{};", "\"a\" (?= ".repeat(5000), ")".repeat(5000));
        assert_refused(&ahead, "128");
        let chain = lines(20_000, |level| format!("let p{level} = p{};", level + 1));
        assert_refused(&(chain + r#"let p20000 = "a"; token A = p0;"#), "128");
        let groups = lines(900, |level| format!("group g{level} {{ use g{}; }}", level + 1));
        assert_refused(&(groups + r#"group g900 { token A = "a"; } use g0;"#), "32");
    });
}

/// A build script on Windows has a stack of 1 MB, and is not optimised.
#[test]
fn the_deepest_nesting_fits_a_small_stack() {
    /// `shape` with itself for its `_`, this many times, and then `core`.
    fn nested(shape: &str, depth: usize, core: &str) -> String {
        (0..depth).fold(core.into(), |inner: String, _| shape.replace('_', &inner))
    }
    let mut patterns = vec![
        nested("(_)", 128, r#""a""#),
        nested(r#"("b" | "c" _{1})"#, 128, r#""a""#),
        nested(r#"("b" | "c" _{1} - "d")"#, 64, r#""a""#),
        nested(r#"("b" | [a-c]+ & _{1} "a"?)"#, 64, r#""a""#),
        nested(r#"("b" | "c" _{0,1}? "d")"#, 128, r#""a""#),
        nested(r#"("b" | "c" _*? "d")"#, 128, r#""a""#),
        nested(r#""b" | "a" (?= _)"#, 128, r#""a""#),
        nested(r#""b" | "a" upto(_)"#, 128, r#""a""#),
        format!("/{}/", nested("(_)", 127, "a")),
        format!("/{}/", nested("(?:b|c_{1})", 31, "a")),
        format!("/(?i){}/", nested("[_]", 126, "a")),
    ];
    patterns.push(nested("(_)", 64, &format!("/{}/", nested("(?:_)", 63, "a"))));
    let mut specs = Vec::from_iter(patterns.iter().map(|it| (format!("token A = {it};"), true)));
    let chain = lines(127, |level| format!(r#"let p{level} = "b" | "c" p{}{{1}};"#, level + 1));
    specs.push((chain + r#"let p127 = "a"; token A = p0;"#, true));
    // The parser takes these, and their depth shows only later.
    let deep_regex = format!("/{}/", nested("(?:_)", 128, "a"));
    for shape in [r#"("b" | "c" - "d" _+)"#, r#"<n: "b" | "c" _+>"#] {
        specs.push((format!("token A = {};", nested(shape, 128, &deep_regex)), false));
    }

    let folder = tempfile::tempdir().unwrap();
    let path = |index: usize| folder.path().join(format!("{index}.lex"));
    for index in 0..32 {
        fs::write(path(index), format!("include \"{}.lex\";", index + 1)).unwrap();
    }
    let groups = lines(31, |level| format!("group g{level} {{ use g{}; }}", level + 1));
    for (spec, is_valid) in specs {
        let (lets, rule) = spec.split_at(spec.find("token A").unwrap());
        fs::write(path(32), format!("{lets} use g0; {groups} group g31 {{ {rule} }}")).unwrap();
        let (first, thread) = (path(0), std::thread::Builder::new().stack_size(1 << 20));
        let outcome = thread.spawn(|| Spec::open(first).map(drop)).unwrap().join().unwrap();
        assert_eq!(outcome.is_ok(), is_valid, "{rule:.100}: {:.500}", format!("{outcome:?}"));
    }
}

#[test]
fn repeats_and_doubling() {
    capped(SMALL, || {
        assert_eq!(names(r#"token A = "a"{1000};"#, &"a".repeat(2000)), ["A", "A"]);
        assert_refused("token A = /a{4000000000}/;", "250000");
        assert_refused(r#"token A = (("a"{1000}){1000}){1000};"#, "250000");
        assert_refused(r#"token A = "a" ((""{1000}){1000}){1000};"#, "error");
        for operator in [" ", " | "] {
            let doubling =
                lines(60, |level| format!("let p{} = p{level}{operator}p{level};", level + 1));
            assert_refused(&(doubling + r#"let p0 = "a"; token A = p60;"#), "250000");
        }
        let groups =
            lines(30, |level| format!("group g{} {{ use g{level}; use g{level}; }}", level + 1));
        let groups = Spec::compile(&(groups + r#"group g0 { token A = "a"; } use g30;"#));
        assert!(groups.unwrap_err().to_string().contains("10000"));
    });
}

#[test]
fn states() {
    capped(SMALL, || {
        let blow_up = r#"token Fine = "x"+; token Wide = [ab]* "a" [ab]{30}; token Also = "y";"#;
        assert_refused(blow_up, "the rule `Wide` makes the automaton too large");
        assert_refused(r#"token Lazy = "x" ([ab]*? "a" [ab]{30} "c");"#, "`Lazy` makes");
        assert_refused(r"token Copies = \p{Letter}{1000};", "`Copies` makes");
        assert_refused(r#"token Sets = (([a-z]?){450}){100} "!";"#, "`Sets` makes");
        assert_refused(r#"token Less = [ab]+ - [ab]* "a" [ab]{30};"#, "`Less` makes");
        // What is taken away is followed only as far as the rest goes.
        assert_eq!(names(r#"token Short = [ab]{2} - [ab]* "a" [ab]{30};"#, "ab"), ["Short"]);
    });
}

#[test]
fn the_last_state_that_a_table_can_number() {
    capped(SMALL, || {
        // A start state, and one after each letter.
        let chain = |count| format!("token A = \"a\"{{{count}}};");
        assert_eq!(names(&chain(64_999), &"a".repeat(64_999)), ["A"]);
        assert_refused(&chain(65_000), "the minimal DFA has over 65000 states");
        assert_refused(&chain(140_000), "the DFA has over 130000 states");
    });
}

#[test]
#[ignore = "slow without optimisation"]
fn the_search_for_warnings_gives_up() {
    capped(SMALL, || {
        // Each is small once it is lazy, but asking what it loses is exponential.
        let rule =
            |index| format!(r#"token T = "{index}:" [ab]*? ("a" | [ab]* "a" [ab]{{24}} "c");"#);
        assert_eq!(names(&lines(200, rule), "7:ba"), ["T"]);
        let opener =
            |index| format!(r#"token T = "{index}:" -> until(";"); token U = any+ "{index}" eof;"#);
        assert_eq!(names(&lines(100, opener), "7:a;"), ["T"]);
    });
}

#[test]
fn counted_unicode_classes() {
    capped(SMALL, || {
        for (class, count) in [(r"\w", 64), (r"\p{XID_Continue}", 100), ("[a-zé]", 2048)] {
            let spec = Spec::compile(&format!("token A = {class}{{1,{count}}};")).unwrap();
            let text = "é".repeat(count) + "a";
            let spans = Vec::from_iter(spec.language().lexer(&text).map(|token| token.span()));
            assert_eq!(spans, [0..2 * count, 2 * count..2 * count + 1], "{class}");
        }
    });
}

#[test]
fn a_unicode_group_in_many_modes() {
    capped(SMALL, || {
        // Each mode has rules of its own on both sides of the group, and one that looks ahead.
        let mode = |index: usize| {
            let before = lines(index % 7, |rule| format!("token Own = \"{rule}\";"));
            format!(
                r#"extern mode m{index} {{ {before} use words; token Call = "f" (?= "(");
                    token Next = "+" -> switch(m{}); }}"#,
                (index + 1) % 500
            )
        };
        let words = r#"group words { token Name = \p{XID_Start} \p{XID_Continue}*; }
            token Next = "+" -> switch(m0);"#;
        let found = names(&(lines(500, mode) + words), "+né+0f");
        assert_eq!(found, ["Next", "Name", "Next", "Own", "Name"]);
    });
}

#[test]
fn counts() {
    capped(SMALL, || {
        let rules = |count| lines(count, |index| format!("token T{index} = \"{index};\";"));
        assert_eq!(names(&rules(3000), "2999;0;255;256;"), ["T2999", "T0", "T255", "T256"]);
        assert_refused(&rules(10_001), "10000");
        let modes = lines(1001, |index| format!("extern mode m{index} {{ token A = \"a\"; }}"));
        assert_refused(&(modes + r#"token A = "a";"#), "1000");
        let keyword = format!("token A = [a-z]+; keywords A {{ \"{}\"; }}", "k".repeat(129));
        assert_refused(&keyword, "128");
    });
}

#[test]
fn includes() {
    capped(SMALL, || {
        let folder = tempfile::tempdir().unwrap();
        let path = |index: usize| folder.path().join(format!("{index}.lex"));
        for index in 0..40 {
            // Each file twice, which would double at every level if a file were read again.
            fs::write(path(index), format!("include \"{}.lex\";", index + 1).repeat(2)).unwrap();
        }
        fs::write(path(40), r#"token A = "a";"#).unwrap();
        assert_eq!(Spec::open(path(10)).unwrap().files().len(), 31);
        assert!(Spec::open(path(0)).unwrap_err().to_string().contains("32"));

        fs::write(path(40), r#"include "38.lex"; token A = "a";"#).unwrap();
        assert!(Spec::open(path(38)).unwrap_err().to_string().contains("would include itself"));
    });
}
