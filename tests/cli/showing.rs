//! `--format highlight` and `--format html`. `playground/tests/html-format.ts` opens the page in a browser.

use quick_xml::Reader;
use quick_xml::escape::unescape;
use quick_xml::events::Event;

use crate::sandbox::{Run, Sandbox, calc};

/// Markup, terminal escapes in their 7-bit and 8-bit forms, reordering controls, and a byte that is not UTF-8.
const HOSTILE: &[u8] = b"'</pre><script>\"&lt;\x1b[2J\x08\xc2\x9b2J\xe2\x80\xae\xd8\x9c\x9b'";
const HOSTILE_SHOWN: &str = r#"'</pre><script>"&lt;\u{1b}[2J\u{8}\u{9b}2J\u{202e}\u{61c}\x9b'"#;

/// Has diagnostics inside a token, on top of each other, and on no text at all.
const MARKS: &str = r#"
    skip  Space = [ \n]+;
    token Text  = "'" [^']* "'" -> inside(faults), warning("old quotes");
    token Open  = "<" [^>]* ">" -> push(inner), unclosed("no end: </style>\"\\");
    error End   = eof           -> message("too soon");
    mode inner { use main; }
    parts faults { "!" -> message("a bang"); }
"#;

/// The output with each escape sequence as its numbers in braces, and a reset as a bar.
fn legible(colored: &str) -> String {
    let mut parts = colored.split("\x1b[");
    let first = parts.next().unwrap().to_owned();
    parts.fold(first, |shown, part| match part.split_once('m').unwrap() {
        ("0", rest) => format!("{shown}|{rest}"),
        (code, rest) => format!("{shown}{{{code}}}{rest}"),
    })
}

fn with_spec(spec: &str, options: &str, input: &str) -> Run {
    Run::of(
        &mut Sandbox::new().write("a.lex", spec).command(&format!("lex -s a.lex {options}")),
        input,
    )
}

/// An element of a page, with all the text inside it.
#[derive(Debug, Default)]
struct Element {
    name: String,
    attributes: Vec<(String, String)>,
    text: String,
}

impl Element {
    fn get(&self, name: &str) -> &str {
        self.attributes.iter().find(|(key, _)| key == name).map_or("", |(_, value)| value)
    }
}

/// The elements of the body, in the order of their start tags. An XML parser sees that they nest.
fn body(page: &str) -> Vec<Element> {
    let page = page.strip_suffix("</html>\n").unwrap();
    let mut reader = Reader::from_str(&page[page.find("<body>").unwrap()..]);
    let (mut elements, mut open) = (Vec::<Element>::new(), Vec::new());
    loop {
        let text = match reader.read_event().unwrap() {
            Event::Start(tag) => {
                let attributes = tag.attributes().map(Result::unwrap).map(|it| {
                    (it.key.as_ref().to_owned(), unescape(&it.value).unwrap().into_owned())
                });
                let (name, attributes) = (tag.name().as_ref().to_owned(), attributes.collect());
                open.push(elements.len());
                elements.push(Element { name, attributes, text: String::new() });
                continue;
            }
            Event::End(_) => {
                open.pop();
                continue;
            }
            Event::Text(text) => text.to_string(),
            Event::GeneralRef(name) => unescape(&format!("&{};", &*name)).unwrap().into_owned(),
            Event::Eof if open.is_empty() => return elements,
            other => panic!("{other:?} in {page}"),
        };
        open.iter().for_each(|&index| elements[index].text += &text);
    }
}

/// The text and one attribute of each element with this name.
fn all<'a>(elements: &'a [Element], name: &str, attribute: &str) -> Vec<(&'a str, &'a str)> {
    let named = elements.iter().filter(|element| element.name == name);
    named.map(|element| (&*element.text, element.get(attribute))).collect()
}

#[test]
fn highlight_colours_each_category_and_comments() {
    let run = calc("-f highlight --color always", "let x+(1) # so\n'a\nb' 2y");
    assert_eq!(
        legible(&run.out),
        "{35}let| {36}x|{34}+|({33}1|) {2}{3}# so|\n{32}'a|\n{32}b'| {1}{4}{31}2y|"
    );
    assert_eq!(run.status, 1);
    assert!(run.err.contains("letters directly after a number"), "{run:?}");
}

#[test]
fn a_category_of_ones_own_takes_a_colour_that_no_other_has() {
    let spec = r#"token A = "a" -> category(tag); token B = "b" -> category(keyword);
        token C = "c" -> category(unit); skip D = "d" -> category(note); token E = "e" -> category(comment);"#;
    let run = with_spec(spec, "-f highlight --color always", "abcde");
    assert_eq!(legible(&run.out), "{36}a|{35}b|{33}c|{32}d|{2}{3}e|");
}

#[test]
fn highlight_has_colour_only_where_it_is_wanted() {
    let sandbox = Sandbox::new();
    sandbox.write("a.calc", "let\tx\n");
    let has_color = |options: &str, variables: &[&str]| {
        let mut command =
            sandbox.command(&format!("lex -s calc.lex -f highlight a.calc {options}"));
        let run = Run::of(command.envs(variables.iter().map(|name| (name, "1"))), "");
        (if options.contains("-o ") { sandbox.read("out") } else { run.out }) != "let\tx\n"
    };
    assert!(!has_color("", &[]));
    assert!(has_color("", &["CLICOLOR_FORCE"]));
    assert!(!has_color("", &["CLICOLOR_FORCE", "NO_COLOR"]));
    assert!(has_color("--color always", &["NO_COLOR"]));
    assert!(!has_color("-o out", &["CLICOLOR_FORCE"]));
    assert!(has_color("-o out --color always", &[]));
}

#[test]
fn both_show_the_source_with_one_kind_of_line_end() {
    let long = "x 'é\n' # y\n".repeat(20_000) + &"1 ".repeat(50_000);
    for (source, shown) in [
        (&b""[..], ""),
        (b"\xef\xbb\xbfa\r\nb\rc # d\r\n\r\n\te", "a\nb\nc # d\n\n\te"),
        (b"\xff\xfea\0\r\0\n\0\xe9\0", "a\né"),
        (HOSTILE, HOSTILE_SHOWN),
        (long.as_bytes(), &long),
    ] {
        let encoding = if source == HOSTILE { "-e bytes" } else { "" };
        assert!(calc(&format!("-f highlight {encoding}"), source).out == shown, "{shown:.80}");
        let page = body(&calc(&format!("-f html {encoding}"), source).out);
        assert!(all(&page, "pre", "")[0].0 == shown, "{shown:.80}");
        assert_eq!(all(&page, "code", "").len(), shown.split('\n').count());
    }
}

#[test]
fn two_tokens_may_share_a_line_end() {
    let spec = r#"token Return = "\r"; token Other = [^\r];"#;
    assert_eq!(with_spec(spec, "-f highlight", "a\r\nb\r\r\n\n").out, "a\nb\n\n\n");
}

#[test]
fn an_escape_differs_from_source_that_looks_like_one() {
    let run = calc("-f highlight --color always -e bytes", "'\x1b\\u{1b}'");
    assert_eq!(legible(&run.out), r"{32}'|{7}{32}\u{1b}|{32}\u{1b}'|");
    let page = body(&calc("-f html -e bytes", "'\x1b\\u{1b}'").out);
    assert_eq!(all(&page, "kbd", ""), [(r"\u{1b}", "")]);
}

#[test]
fn the_worst_diagnostic_marks_each_stretch() {
    let run = with_spec(MARKS, "-f highlight --color always", "'a!b'");
    assert_eq!(legible(&run.out), "{4}'a|{1}{4}!|{4}b'|");

    let page = body(&with_spec(MARKS, "-f html", "'a\n!b'").out);
    assert_eq!(
        all(&page, "mark", "class"),
        [("'a", "warning"), ("!", "error"), ("b'", "warning"), ("", "error")]
    );
    let rows = page.iter().filter(|it| ["code", "samp"].contains(&&*it.name));
    assert_eq!(
        Vec::from_iter(rows.map(|row| format!("{}{}", row.get("id"), row.get("data-message")))),
        ["L1", "warning: old quotes", "L2", "error: a bang", "error: too soon"]
    );
}

#[test]
fn the_page_has_tips_counts_and_symbols() {
    let source = "let x + 07 # so\n'<\n' x 1y";
    let page = body(&calc("-f html", source).out);
    assert_eq!(
        all(&page, "span", "data-tip"),
        [
            ("let", "1:1 Let (keyword)"),
            ("x", "1:5 Name (identifier)"),
            ("+", "1:7 Plus (operator)"),
            ("07", "1:9 Integer (constant)\nvalue: 7"),
            ("# so", "1:12 Comment (skipped)"),
            ("'<", "2:1 Text (string)\nvalue: <\\n"),
            ("'", "2:1 Text (string)\nvalue: <\\n"),
            ("x", "3:3 Name (identifier)"),
            ("1y", "3:5 Glued (illegal)\nerror: letters directly after a number"),
        ]
    );
    let texts = |name| Vec::from_iter(all(&page, name, "").into_iter().map(|(text, _)| text));
    assert_eq!(texts("p"), ["3 lines, 25 characters, 7 tokens, 1 error, 0 warnings"]);
    assert_eq!(
        texts("tr"),
        ["constant1", "identifier2", "illegal1", "keyword1", "operator1", "string1"]
    );
    assert_eq!(texts("li"), ["3:5 error: letters directly after a number", "'<\\n'", "07", "x"]);
    assert_eq!(all(&page, "a", "href"), [("3:5", "#L3")]);

    let with_trivia = calc("-f html --trivia", source).out;
    assert!(with_trivia.contains("15 tokens"), "{with_trivia}");
}

#[test]
fn a_token_with_no_text_has_a_tip() {
    let run = Run::of(&mut Sandbox::new().command("lex -l python -f html"), "if a:\n b\nc");
    let page = body(&run.out);
    let empty = all(&page, "span", "data-tip").into_iter().filter(|(text, _)| text.is_empty());
    assert_eq!(
        Vec::from_iter(empty.map(|(_, tip)| tip.trim_end_matches(" (other)"))),
        ["1:6 Newline", "2:3 Newline", "3:1 Dedent", "3:2 Newline"]
    );
}

#[cfg(unix)]
#[test]
fn no_name_text_or_message_becomes_markup_or_a_command() {
    let name = "<img src=x>\"&\x1b[2J\u{202e}";
    let sandbox = Sandbox::new();
    sandbox.write(&format!("{name}.lex"), MARKS).write(name, [b"<i>", HOSTILE].concat());
    for format in ["highlight", "html"] {
        for files in [&[name][..], &[name, "calc.lex"]] {
            let mut command = sandbox.command(&format!("lex -e bytes -f {format} --spec"));
            let out = Run::of(command.arg(format!("{name}.lex")).args(files), "").out;
            assert!(
                out.is_ascii() && !out.contains(|it: char| it.is_control() && it != '\n'),
                "{out}"
            );
            if format == "html" {
                assert!(!out.contains("<img") && !out.contains("<script") && !out.contains("<i>"));
                assert_eq!(out.matches("<style>").count(), out.matches("</style>").count());
                let shown = r#"<img src=x>"&\u{1b}[2J\u{202e}"#;
                assert_eq!(all(&body(&out), "h2", "")[0].0, format!("{shown} {shown}"));
            }
        }
    }
}

#[test]
fn several_files_share_one_page_or_get_a_heading_each() {
    let sandbox = Sandbox::new();
    sandbox.write("d/a.json", "[1]").write("d/b.c", "int\n@\n");
    assert_eq!(
        sandbox.run("lex -f highlight d").out,
        "==> d/a.json <==\n[1]\n==> d/b.c <==\nint\n@\n"
    );

    let out = sandbox.run("lex -f html d").out;
    assert_eq!(out.matches("<!DOCTYPE html>").count(), 1);
    let page = body(&out);
    let ids = all(&page, "code", "id").into_iter().map(|(_, id)| id);
    assert_eq!(Vec::from_iter(ids), ["F1-L1", "F2-L1", "F2-L2", "F2-L3"]);
    assert_eq!(all(&page, "a", "href"), [("2:1", "#F2-L2")]);
    let total = all(&page, "header", "")[0].0;
    assert!(total.starts_with("2 files4 lines, 9 characters, 5 tokens, 1 error"), "{total}");
}

#[test]
fn a_page_that_stops_at_the_first_error_is_still_whole() {
    let page = body(&calc("-f html --fail-fast", "a 1x b").out);
    assert_eq!(all(&page, "pre", "")[0].0, "a 1x");
}
