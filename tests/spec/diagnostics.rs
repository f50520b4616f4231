//! A snapshot of every error and warning about a spec.

use std::fmt::Write;

use tablex::Spec;

/// Each spec must be told something.
fn reports(specs: &[&str]) -> String {
    let mut all = String::new();
    for spec in specs {
        let report = match Spec::compile(spec) {
            Ok(compiled) => compiled.warnings().join("\n\n"),
            Err(error) => error.to_string(),
        };
        assert!(!report.is_empty(), "nothing is wrong with {spec}");
        writeln!(all, "{report}\n").unwrap();
    }
    all
}

/// A test and a snapshot for each list of specs.
macro_rules! snapshots {
    ($($name:ident: [$($spec:expr,)*],)*) => {$(
        #[test]
        fn $name() {
            insta::assert_snapshot!(stringify!($name), reports(&[$($spec),*]), "");
        }
    )*};
}

snapshots! {
    statements: [
        "",
        r#"tokn A = "a";"#,
        r#"token A "a";"#,
        r#"token A = "a""#,
        r#"token = "a";"#,
        r#"token A = "a"; // a comment"#,
 r#"token A = "a" /* a comment */;"#,
        r#"token A = "a"; mode m { token B = "b";"#,
        r#"token A = "a" -> push(m); mode m { let b = "b"; token B = "b"; }"#,
        r#"token A = "a"; extensions ".txt";"#,
        r#"token A = "a"; include "other.lex";"#,
        r#"token A = "a"; splice S = "\\\n"; splice T = "^\n";"#,
        r#"token A = "a"; splice S = "\\"+ "\n";"#,
        r#"token A = "a"; splice S = "\\" $;"#,
        "token A = ;\ntoken B = missing;\ntoken C = \"c\"*;",
    ],
    parameters: [
        r#"let pair(a, b) = a b; token T = pair("x");"#,
        r#"let one(a) = a; token T = one /x/;"#,
        r#"let a = "a"; token T = a("b", "c");"#,
        r#"token T = ("b", "c");"#,
        r#"token T = "a" -> push(m); mode m(p) { token U = p -> pop; }"#,
        r#"use g("a"); use g("b"); group g(p) { use h(p); } group h(p) { use i(p, p); } group i(p) { }"#,
        r#"token O = "(" -> push(deep("x")); mode deep(p) { token X = p -> push(deep(p p)); }"#,
        r#"let f(p) = g(p); let g(p) = p f(p); token T = f("a");"#,
        r#"group g(p) { token T = p; use g(p); } use g("a");"#,
        r#"let f(a, a) = a; let g(any) = "g"; token T = "t";"#,
        r#"token T = "t"; mode m(a) { } mode m { } extern mode n(a) { }"#,
        r#"token T = "t"; let f(p) = p missing;"#,
        r#"token T = "t"; let f(p) = p; mode m(p) { token U = p; }"#,
        r#"let quoted(q) = q [^q]* q; token T = quoted("'");"#,
        r#"token T = "t" -> category(c("x"));"#,
    ],
    one_cause_one_error: [
        r#"token Name = [a-z]+; token String = "'" -> category(string); keywords Name -> category(keyword) { "string"; }"#,
        r#"token Name = [a-z]+; token S = "'" -> category(string); keywords Name -> category(keyword) { S = "s"; }"#,
        r#"token N = [a-z]+; keywords N { "if", "else" }"#,
        r#"token N = [a-z]+; keywords N { "if" "else" } token M = "1";"#,
        r#"token A = "a" -> push(m); mode m { token B = 'b'{2} "}" }"#,
        r#"token N = [a-z]+; keywords N { "if" -> prefix(Kw); }"#,
        r#"token A = (?<= "a") "b";"#,
        r#"token A = /(?<!a)b/;"#,
        r#"token A = /a(?=b)/;"#,
    ],
    the_token_before: [
        r#"token Name = "a" -> after(Nane);"#,
        r#"skip Space = " "; token A = "a" -> unless_after(Space);"#,
        r#"token A = "a" -> after("a");"#,
        r#"token A = "a" -> after(A), after(Unknown);"#,
        r#"token A = "b"; keywords A { "b" -> after(A); }"#,
        r#"token A = "a" -> after(A), unless_after(other); token B = "b";"#,
    ],
    qualifiers: [
        r#"token A = "a"; hint "one"; hint "two";"#,
        r#"token A = "a" -> strict_tabs;"#,
        r#"token A = "a" -> until_line("b"), escape("\\");"#,
        r#"token A = "a" -> until("b"), escape("");"#,
        r#"token A = "'" -> until("'"), escape("'");"#,
        r#"token A = "a" -> trailer(p); parts p { "b"; }"#,
        r#"token A = "a" -> join(p); parts p { "b" -> pop; eof -> pop, push(p); }"#,
        r#"token A = "a" -> unchecked;"#,
        r#"token A = "1" -> value(float), wrap(8);"#,
        r#"token A = "1" -> value(integer), wrap(129);"#,
        r#"token A = "a" -> join(p); parts p { "b" -> pop, unclosed("c"); }"#,
    ],
    literals_and_classes: [
        r#"token A = "a;"#,
        r#"token A = "\q";"#,
        r#"token A = "\u{d800}";"#,
        "token A = 'a';",
        "token A = [a-z;",
        "token A = [z-a];",
        r"token A = \p{Klingon};",
        r#"token A = "a" | [a&&b];"#,
        "token A = /a;",
        "token A = /a(/;",
        r"token A = /\ba/;",
    ],
    patterns: [
        r#"let digit = [0-9]; token A = digt+;"#,
        "token A = nothing_like_it;",
        r#"let a = "a" b; let b = a?; token A = a;"#,
        r#"let a = "a"; let a = "b"; token A = a;"#,
        r#"let any = "a"; token A = any;"#,
        r#"let spare = "s"; token A = "a";"#,
        r#"token A = "a"*;"#,
        r#"token A = "a"**;"#,
        r#"token A = "a"{3,2};"#,
        r#"token A = "a"{99999999999};"#,
        r#"token A = "a" "b"*?;"#,
    ],
    filters_upto_and_bof: [
        r#"token A = "a" -;"#,
        r#"token A = any+ - "a" $;"#,
        r#"token A = <x: any+> & "a";"#,
        r#"token A = upto("a") - "b";"#,
        r#"token A = "a" - "a";"#,
        r#"token A = upto("a") "a";"#,
        r#"token A = upto("a"*);"#,
        r#"token A = upto "a";"#,
        r#"token A = "a" bof;"#,
        r#"token A = "a" -> inside(p); parts p { bof "a"; }"#,
    ],
    traps: [
        r#"token Value = [0-9]+ | "'" any*? "'";"#,
        r#"token Slash = "/" | "/*" any*? "*/";"#,
        "let regex = \"/\" any*? \"/\" [a-z]*;\ntoken Regex = regex;",
        r"token Text = /'(\\.|.)*?'/;",
        "let eol = \"\\n\";\ntoken Rest = [^eol]+ eol;",
        "skip Long = \"--[[\" -> until(\"]]\");\nskip Line = \"--\" [^\\n]*;",
        "skip Comment = \"/*\" any*? \"*/\";\nerror Open = \"/*\" any* eof;",
        r#"token Text = any+? (?= "{{" | eof);"#,
        r#"token A = "a" -> allow(lazy-tale);"#,
        r#"token A = "a" -> allow(unused-mode);"#,
    ],
    conditions_and_named_parts: [
        r#"token A = "a" ^ "b";"#,
        r#"token A = "a" (?= ^ "b");"#,
        r#"token A = "a" $ "b";"#,
        r#"token A = ("a" $)+;"#,
        r#"token A = "a" (any*? $);"#,
        r#"token A = (<x: "a">)+;"#,
        r#"token A = <x: "a"> <x: "b">;"#,
        r#"token A = <text: "a">;"#,
r#"token A = <x: any+> ("a" | $);"#,
        r#"error A = "a" -> message("{what}");"#,
        r#"token A = <x: "("> -> join(p); parts p { ")" -> pop; }"#,
    ],
    actions: [
        r#"token A = "a" -> categry(x);"#,
        r#"token A = "a" -> code("x");"#,
        r#"token A = "a" -> value(number);"#,
        r#"token A = "a" -> value(integer), radix(7);"#,
        r#"token A = "a" -> radix(8);"#,
        r#"token A = "a" -> value(utf16);"#,
        r#"token A = "a" -> means("b");"#,
        r#"token A = "a" -> message("no");"#,
        r#"error A = "a" -> warning("no");"#,
        r#"token A = "a" -> unclosed("no");"#,
        r#"token A = "a" -> until("b"), unclosed("no {text}");"#,
        r#"token A = "a" $ -> until("b");"#,
r#"token A = "a" -> until("");"#,
r#"token A = " "* -> indent(In, Out);"#,
        r#"skip A = " "* -> indent(In, Out), switch(main);"#,
    ],
    mistaken_actions: [
        r#"token A = "a" -> pop(main);"#,
        r#"token A = "a" -> pop(2);"#,
        r#"token A = "a" -> push(main, main);"#,
        r#"token A = "a" -> push("main");"#,
        r#"token A = "a" -> switch(main), switch(main);"#,
        r#"token A = "a" -> until("b"), join(p); parts p { "b" -> pop; }"#,
        r#"token A = "a" -> until(i"end");"#,
        r#"token A = <tag: "a"> -> until(tag);"#,
        r#"token A = "a" -> take(4);"#,
        r#"token A = <size: [0-9]> -> take(sise);"#,
        r#"token A = "a" -> allow("never-wins");"#,
    ],
    otherwise: [
        r#"token A = "a"; otherwise pop;"#,
        r#"token A = "a"; otherwise -> category(x);"#,
        r#"token A = "a"; otherwise -> pop; otherwise -> switch(main);"#,
        r#"skip M = " "* -> indent(In, Out), switch(m); mode m { token A = "a"; otherwise -> switch(main); }"#,
    ],
    remembered_texts: [
        r#"token A = "a"; token B = remembered;"#,
        r#"token A = "a" -> push(main, "{tag}");"#,
        r#"token A = "a" -> queue(main, "a"), push(main, "b");"#,
        r#"token A = "a" -> dequeue, pop;"#,
        r#"token A = "a" -> push(main, "a"); token B = (remembered | "b") "c";"#,
        r#"token A = "a" -> push(main, "a"); token B = <x: "b"> remembered;"#,
        r#"token A = "a" -> push(main, "a"); token B = remembered -> until("b");"#,
        r#"token A = "a" -> push(main, "a"); token B = "b" $ remembered;"#,
    ],
    kinds: [
        r#"token Unknown = "a";"#,
        r#"token Self = "a";"#,
        r#"token A = "a" -> code(1); token A = "b" -> code(2);"#,
        r#"token Plus = "+"; codes 1: Plsu;"#,
        r#"token A = "a"; token B = "b"; codes 4294967295: A, B;"#,
    ],
    modes: [
        r#"token A = "a" -> push(txt); mode text { token B = "b"; }"#,
        r#"token A = "a" -> push(p); parts p { "b"; }"#,
        r#"token A = "a"; mode lonely { token B = "b"; }"#,
        r#"token A = "a" -> push(m); mode m { token B = "b"; } group m { token C = "c"; }"#,
        r#"use g; group g { token A = "a"; use g; }"#,
        r#"token A = "a"; extern mode Main { token B = "b"; }"#,
    ],
    keywords: [
        r#"token Name = [a-z]+; keywords Nme { "if"; }"#,
        r#"token Name = [a-z]+; keywords Name { "If"; }"#,
        r#"token Name = [a-z]+; keywords Name { "if"; Again = "if"; }"#,
        r#"token Name = [a-z]+; keywords Name { "name"; }"#,
        r#"token Name = [a-z]+; keywords Name { "self"; }"#,
        r#"token Name = [a-z]+; keywords Name { Empty = ""; }"#,
        r#"token Name = [+]+; keywords Name { "++"; }"#,
        r#"token Name = [a-z]+; keywords Name { "if" -> until("fi"); }"#,
        "token Word = \"if\";\ntoken Name = [a-z]+; keywords Name { \"if\"; }",
    ],
    automata: [
        "token Name = [a-z]+;\ntoken While = \"while\";",
        r#"token Wide = [ab]* "a" [ab]{16};"#,
    ],
}

/// These specs are too long to show, so the snapshot has only the messages.
#[test]
fn limits() {
    let many = |count, item: fn(usize) -> String| (0..count).map(item).collect::<String>();
    let rule = |pattern: String| format!("token A = {pattern};");
    let specs = [
        " ".repeat((1 << 20) + 1),
        rule(format!("/{}/", "a".repeat(20_000))),
        rule(format!("{}any{}", "(".repeat(200), ")".repeat(200))),
        rule(r#"("a"{1000}){1000}"#.into()),
        rule(r"\p{Letter}{1000}".into()),
        rule(r#"(([a-z]?){450}){100} "!""#.into()),
        rule(many(17, |index| format!("<p{index}: any>"))),
        rule(many(257, |index| format!("\"{index}\" $ | ")) + "any"),
        many(40, |index| format!("use g{index};}} group g{index} {{")).replacen(";}", ";", 1)
            + "token A = any;}",
        many(1001, |index| format!("extern mode m{index} {{ token A = any; }}")),
        many(10_001, |_| "token A = any;\n".into()),
        many(1400, |index| format!("let c{index} = [\\w\\x{{{:x}}}];\n", 0xE000 + index)),
    ];
    let messages = specs.map(|spec| {
        let report = Spec::compile(&spec).unwrap_err().to_string();
        report.lines().next().unwrap().to_owned()
    });
    insta::assert_snapshot!("limits", messages.join("\n"), "");
}
