//! Inputs that make a careless lexer quadratic or overflow its stack.
//!
//! The small size checks the tokens. At the full size, quadratic time would pass the cap by far.

use std::hint::black_box;

use tablex::{AnyKind, Engine, Language, LineIndex, Spec, Tokens, Unit};

use crate::capped::{LARGE, SMALL, capped};

/// An input is `prefix`, many copies of `unit`, and `suffix`. It gives `each` tokens a copy, and
/// `extra` more.
struct Case {
    spec: &'static str,
    prefix: &'static str,
    unit: &'static str,
    suffix: &'static str,
    each: usize,
    extra: usize,
}

const fn run_of(unit: &'static str, each: usize, spec: &'static str) -> Case {
    Case { spec, prefix: "", unit, suffix: "", each, extra: 0 }
}

const fn one_token([prefix, unit, suffix]: [&'static str; 3], spec: &'static str) -> Case {
    Case { spec, prefix, unit, suffix, each: 0, extra: 1 }
}

const LONG_TOKENS: &[Case] = &[
    one_token(["", "9", ":"], r#"token Data = <size: [0-9]+> ":" -> take(size);"#),
    one_token(["", "0", "1:a"], r#"token Data = <size: [0-9]+> ":" -> take(size), value(string);"#),
    one_token(
        ["", "a", ""],
        r#"token Call = [a-z]+ "("; otherwise -> switch(m); mode m { token Name = [a-z]+; }"#,
    ),
    one_token(["", "a", ""], r#"token Name = [a-z]+; keywords Name { i"aa"; }"#),
    one_token(
        ["", "a\\\n", "a"],
        r#"splice Splice = "\\\n"; token Name = [a-z]+; keywords Name { "aa"; }"#,
    ),
    one_token(["a\\", " ", "\na"], r#"splice Splice = "\\" " "* "\n"; token Name = [a-z]+;"#),
    one_token(["", "a", ""], r#"token Text = upto("a"+ "b");"#),
    one_token(["/*", "*é", "*/"], r#"token Comment = "/*" any*? "*/";"#),
    one_token(
        ["(", "()", ")"],
        r#"token Nest = "(" -> join(p); parts p { "(" -> push(p); ")" -> pop; }"#,
    ),
    one_token(["(", "=", ")"], r#"token Nest = "(" -> join(p); parts p { "="+ ">"; ")" -> pop; }"#),
    one_token(
        ["r##'", "'#", "'##"],
        r##"token Raw = "r" <fence: "#"*> "'" -> until("'{fence}"), value(string);"##,
    ),
    one_token(
        ["<<A\n", "AA\n", "A"],
        r#"token Here = "<<" <tag: [A-Z]+> "\n" -> until_line("{tag}");"#,
    ),
    one_token(
        ["1", "a", ""],
        r#"error Bad = [0-9] [a-z]* <tail: [a-z]*> [a-z]* -> message("{tail}");"#,
    ),
    one_token(["0.", "1", ""], r#"token Float = [0-9.]+ -> value(float), radix(16);"#),
    one_token(
        ["'", "=", "'"],
        r#"token Text = "'" <value: [^']*> "'" -> inside(p), value(string); parts p { "="+ ">" -> means(""); }"#,
    ),
];

const MANY_TOKENS: &[Case] = &[
    run_of("2:ab", 1, r#"token Data = <size: [0-9]+> ":" -> take(size);"#),
    run_of(
        "?",
        1,
        r#"otherwise -> push(m); mode m { token Name = "a"; otherwise -> push(main); }"#,
    ),
    run_of(
        "<a\na",
        3,
        r#"token Open = "<" <tag: "a"> -> queue(m, "{tag}"); token Line = "\n" -> dequeue; mode m { token Close = remembered -> pop; }"#,
    ),
    run_of("/**/", 0, r#"skip Comment = "/*" any*? "*/"; token Name = "a";"#),
    run_of("\\\n", 0, r#"splice Splice = "\\\n"; token Name = ^ "a";"#),
    run_of("a ", 1, r#"skip Space = " "; token Name = "a";"#),
    run_of("a", 1, r#"token A = "a"; token Text = upto("a"+ eof);"#),
    run_of("a", 1, r#"token A = "a"; token Mixed = [ab]+ & any* "b";"#),
    run_of("?", 1, r#"token Name = "a";"#),
    run_of(
        "(a)",
        3,
        r#"token Open = "(" -> push(m); mode m { token Name = "a"; token Close = ")" -> pop; }"#,
    ),
    run_of("(", 1, r#"token Open = "(" -> push(main);"#),
    run_of(
        "a\n b\n",
        4,
        r#"skip Margin = " "* -> indent(In, Out), switch(m); mode m { token Line = [ab] "\n" -> switch(main); }"#,
    ),
];

const FAR_LOOKS: &[Case] = &[
    run_of(
        "=",
        1,
        r#"token Arrow = "="+ ">"; otherwise -> push(m); mode m { token Equals = "=" -> pop; }"#,
    ),
    Case {
        prefix: "<",
        extra: 1,
        ..run_of(
            " ",
            1,
            r#"token Open = "<" -> push(m, "E"); mode m { token Close = " "* remembered; token Other = any; }"#,
        )
    },
    Case {
        prefix: "<",
        extra: 1,
        ..run_of(
            "E",
            1,
            r#"token Open = "<" -> push(m, "E"); mode m { token Close = remembered "E"* ";"; token Other = any; }"#,
        )
    },
    run_of("=", 1, r#"token Arrow = "="+ ">"; token Equals = "=";"#),
    run_of("=", 1, r#"token Arrow = "="+ ">";"#),
    run_of("=", 1, r#"token Arrow = ("==" | "=====")+ ">" | ("===")+ "<"; token Equals = "=";"#),
    run_of("=\\\n", 1, r#"splice Splice = "\\\n"; token Arrow = "="+ ">"; token Equals = "=";"#),
    run_of(
        "=",
        1,
        r#"token A = "="+ ">"; token B = "=" -> switch(m); mode m { token C = "="+ "<"; token D = "=" -> switch(main); }"#,
    ),
    run_of("/*a", 3, r#"token Comment = "/*" any*? "*/!"; token Other = any;"#),
    run_of("a", 1, r#"token Name = "a" (?= "a"* eof);"#),
    run_of("a", 1, r#"token Name = "a" (?! "a"* "b");"#),
    run_of("a", 1, r#"token Name = "a" (?= "a"* "b"); token Other = any;"#),
    run_of("a", 1, r#"token Name = ("a" | "a"+ "b") (?= "a"* $);"#),
    Case {
        suffix: "b",
        extra: 1,
        ..run_of("a", 1, r#"token Name = "a" (?= "a"* "b"); token Other = any;"#)
    },
    Case {
        suffix: "b",
        extra: 1,
        ..run_of("a", 1, r#"token Name = "a" (?! "a"* "b"); token Other = any;"#)
    },
    run_of("é", 1, r#"token Half = b[\xc3\xa9]* b[\xc3]; token Other = any;"#),
];

const SMALL_COPIES: usize = 10_000;

#[test]
fn long_tokens() {
    capped(SMALL, || LONG_TOKENS.iter().for_each(|case| case.check(SMALL_COPIES)));
}

#[test]
fn many_tokens() {
    capped(SMALL, || MANY_TOKENS.iter().for_each(|case| case.check(SMALL_COPIES)));
}

#[test]
fn far_looks() {
    capped(SMALL, || FAR_LOOKS.iter().for_each(|case| case.check(SMALL_COPIES)));
}

#[test]
#[ignore = "large"]
fn tokens_of_50_megabytes() {
    capped(LARGE, || LONG_TOKENS.iter().for_each(|case| case.check(50_000_000 / case.unit.len())));
}

#[test]
#[ignore = "large"]
fn a_million_of_each() {
    capped(LARGE, || MANY_TOKENS.iter().chain(FAR_LOOKS).for_each(|case| case.check(1_000_000)));
}

/// CI runs this one without optimization too, where frames are largest and no recursion becomes a loop.
#[test]
#[ignore = "large"]
fn everyday_extremes() {
    const SPEC: &str = r#"skip Space = " "; skip Comment = "/*" any*? "*/"; token Name = [a-z]+;"#;
    capped(LARGE, || {
        one_token(["", "a", ""], SPEC).check(50_000_000);
        run_of("/**/", 0, SPEC).check(1_000_000);
        run_of("abcdefghijklmnopqrs ", 1, SPEC).check(2_500_000);
        run_of("?", 1, SPEC).check(1_000_000);
    });
}

impl Case {
    /// Lexes the input in every way, and asks each token for all that it can tell.
    fn check(&self, copies: usize) {
        println!("{}", self.spec);
        let spec = Spec::compile(self.spec).unwrap();
        let text = [self.prefix, &self.unit.repeat(copies), self.suffix].concat();
        let expected = self.each * copies + self.extra;
        let language = spec.language();
        assert_eq!(describe_all(language, &text), expected);

        let mut tokens = Tokens::new();
        language.with_engine(Engine::Driver).unwrap().tokenize_into(&text, &mut tokens);
        assert_eq!(tokens.len(), expected);
        language.tokenize_parallel(&text, &mut tokens);
        assert_eq!(tokens.len(), expected);
        assert_eq!(language.incremental(&text).len(), expected);

        let mut stream = language.stream();
        let chunks = text.as_bytes().chunks(61);
        let pushed: usize = chunks.map(|chunk| stream.push(chunk).unwrap().count()).sum();
        assert_eq!(pushed + stream.finish().count(), language.lexer(text.as_bytes()).count());
    }
}

fn describe_all(language: Language<AnyKind<'_>>, text: &str) -> usize {
    let lines = LineIndex::new(text);
    let described = language.lexer(text).inspect(|token| {
        black_box(token.value());
        assert_eq!(token.is_error(), !token.diagnostics().is_empty());
        assert!(lines.position(token.span().start, Unit::Characters).is_some());
    });
    described.count()
}
