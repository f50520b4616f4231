//! Every engine and every way to feed it agrees with the tiny driver, on random specs and on the
//! bundled languages.

use crate::cases::{Inputs, for_bundled_languages, for_random_specs, seeds};
use crate::shrink;
use crate::support::observe::{AnyLanguage, Verdict};
use crate::support::random::Random;
use crate::support::{agree, steer};

const SHORT: Inputs = Inputs(6, 0..=80);
const MEDIUM: Inputs = Inputs(1, 80..=3000);
/// Long enough for tokens to straddle the borders of lanes and blocks.
const LONG: Inputs = Inputs(1, 33_000..=70_000);
/// Long enough to be split among threads.
const HUGE: Inputs = Inputs(1, 300_000..=600_000);

type Check = fn(AnyLanguage, &[u8], &mut Random) -> Verdict;

/// Each entry of the plan is a number of random specs, and the inputs for each spec or language.
fn run(check: Check, plan: &[(u64, Inputs)]) {
    for (specs, inputs) in plan {
        for_random_specs(*specs, inputs, |_, language, input, random| {
            check(language, input, random)
        });
        for_bundled_languages(inputs, check);
    }
}

#[test]
fn block_engines_equal_the_driver() {
    let check: Check = |language, input, _| agree::engines_on_bytes_and_str(language, input);
    run(check, &[(10, SHORT), (30, MEDIUM), (10, LONG)]);
}

#[test]
fn streams_equal_one_pass() {
    run(agree::streamed, &[(50, SHORT), (20, MEDIUM), (10, LONG)]);
}

#[test]
fn edits_equal_lexing_afresh() {
    run(agree::edited, &[(50, SHORT), (20, MEDIUM), (4, LONG)]);
}

#[test]
fn threads_equal_one_pass() {
    run(agree::parallel, &[(4, SHORT), (4, HUGE)]);
}

#[test]
fn a_parser_cannot_tell_the_engines_apart() {
    run(steer::steered, &[(50, SHORT), (20, MEDIUM), (10, LONG)]);
}

/// Where no token changes the mode, what was read ahead outlives the parser's steering.
#[test]
fn a_parser_cannot_tell_that_a_batch_is_kept() {
    let rules = r##"skip Space = [ \n]+;  skip Comment = "/*" -> until("*/");  token Name = [a-z]+;
        token Call = [a-z]+ (?= " "* "(");  token Dots = "." | "...";  token Label = ^ "@";
        token Quoted = "'" [^']* "'";  token End = eof;
        token Nest = "(" -> join(nest);"##;
    let other = r#"token Letter = [a-z];  skip Rest = [^a-z];"#;
    let spec = format!(
        "group all {{ {rules} }} use all; extern mode m1 {{ use all; }} extern mode m2 {{ {other} }}
        parts nest {{ \"(\" -> push(nest); \")\" -> pop; }}"
    );
    let spec = tablex::Spec::compile(&spec).unwrap();
    let pieces =
        Vec::from_iter(" |\n|a|if |b ()|(a())|.|..|@|'a b'|'|/* c */|é|\r|ab cd ef".split('|'));
    let random = &mut Random::new(1);
    for count in [100, 1000, 4000].repeat(25) {
        let input: String = (0..count).map(|_| random.pick(&pieces)).collect();
        steer::steered(spec.language(), input.as_bytes(), random).unwrap();
    }
}

/// Random text seldom holds a margin of mixed tabs, a broken f-string or an excluded directive.
#[test]
fn the_rarer_paths_of_python_and_c_agree_too() {
    let python = "\n|\n\t|\n        |\n \t|\n  \\\n|if a:|f'{|f\"|}'|\"|'|:|{{|(a)|#| b";
    let c =
        "\n#if 0|\n#ifdef A|\n/**/ # endif|\n#elif 0|\n#else|\n#include <a>|\n|R\"x(|)x\"|@| a；";
    for (name, pieces) in [("python", python), ("c", c)] {
        let language = *tablex::languages::ALL.iter().find(|it| it.name() == name).unwrap();
        agree_on_pieces(language, name, pieces);
    }
}

/// Modes that differ in a few tokens share their rows. Random specs seldom have such modes.
#[test]
fn modes_that_share_rows_keep_their_own_tokens() {
    let code = r#"group code {
        skip Space = [ \n]+;  skip Comment = "/*" -> until("*/");  token Name = [a-z]+;
        keywords Name { "if"; "fi"; }  token Number = [0-9A-Z]+;
        token Call = "f" (?= " "* "(");  token Dots = "." | "...";  token Label = ^ "@";
        token Open = "{" -> push(braces);  token Round = "(" -> push(rounds);
        token Quote = "'" -> push(string);
    }
    mode string { token Text = [^'{]+;  token Open = "{" -> push(braces);  token Quote = "'" -> pop; }"#;
    let own_rules = [
        r#"token Close = "}" -> pop;"#,
        r#"token Close = "}" (?! "}") | "}}" "."* -> pop;"#,
        r#"token Close = ")" -> pop;"#,
        r#"token Twice = "))" -> pop, pop;"#,
        r#"token Stray = [)}] "@"?;"#,
        r#"token End = "end" -> pop;"#,
        r#"token Tick = "`" -> push(rounds);"#,
        r#"token Untick = "`" "."? -> pop, push(braces);"#,
        r#"token Line = "\n" "." (?= " "* "a");"#,
        r#"token First = ^ "." "."+;"#,
        r#"token Range = ".." [0-9]+ "." -> pop;"#,
        r#"token Rest = "é" -> until("\n");"#,
        r#"token Other = "é" "é" -> switch(main);"#,
        r#"token Member = [a-z]+ -> after(Dots);"#,
        r#"token Sign = "." [0-9] -> unless_after(Name, Number);"#,
        r#"skip Gap = "@" -> after(If, Open), pop;"#,
    ];
    let pieces =
        " |\n|a|if |end|ends|f (|1|.|..|@|{|{a}|{{}}|}|}}|(|(a)|))|`|'a'|'{a}'|/* } */|é|ab cd";
    for seed in seeds(12) {
        let random = &mut Random::new(seed);
        let [main, braces, rounds] = [4, 3, 3].map(|rarity| {
            own_rules.iter().copied().filter(|_| random.one_in(rarity)).collect::<String>()
        });
        let modes =
            format!("mode braces {{ {braces} use code; }} mode rounds {{ {rounds} use code; }}");
        let text = format!("{code} {main} use code; {modes}");
        agree_on_pieces(tablex::Spec::compile(&text).unwrap().language(), &text, pieces);
    }
}

/// Nearly all of these tokens are on the fast path, where those of random specs often are not.
#[test]
fn the_token_before_holds_on_the_fast_path() {
    let code = r#"group code {
        skip Space = " "+;  skip Comment = "/*" -> until("*/");  token Member = [a-z]+ -> after(Dot);
        token Name = [a-z]+;  keywords Name { "if"; "this" -> category(operand); "end" -> pop; }
        token Dot = ".";  token Slash = "/";  token Regex = "/" [a-z]+ "/" -> unless_after(Name, Close, operand);
        token Open = "(" -> after(If), push(inner);  token Open = "(" -> push(line);  token Close = ")" -> pop;
        token Text = "'" -> until("'"), escape("\\"), category(operand);  token Dollar = "$" -> push(brief);
    }
    mode inner { skip Space = "\n"; use code; }
    mode brief { skip Space = "_"; token Number = [0-9] -> after(Dollar); otherwise -> pop; }
    mode line { use code; token Newline = "\n" -> switch(main); }"#;
    let margin = r#"skip Margin = " "* -> indent(Indent, Dedent), switch(line);"#;
    let pieces = " |\n|\n  |a|if |if (|this|end|.|.if|/|/a/|/* */|(|)|(a)|'a\\''|$|$1|$_1|_|?|@|é";
    for start in ["use line;", margin] {
        let text =
            format!(r#"{code} {start} group code {{ token At = "@" -> after(Unknown, Member); }}"#);
        agree_on_pieces(tablex::Spec::compile(&text).unwrap().language(), &text, pieces);
    }
}

/// On texts made of the pieces, which `|` separates. `text` is the spec or its name, for a failure.
fn agree_on_pieces(language: AnyLanguage, text: &str, pieces: &str) {
    let (random, pieces) = (&mut Random::new(1), pieces.split('|').collect::<Vec<_>>());
    for count in [10, 40, 400].repeat(30) {
        let input: String = (0..count).map(|_| random.pick(&pieces)).collect();
        let choices = random.bits();
        let check = |input: &[u8]| {
            let random = &mut Random::new(choices);
            agree::engines_on_bytes_and_str(language, input)?;
            agree::streamed(language, input, random)?;
            agree::edited(language, input, random)?;
            steer::steered(language, input, random)
        };
        if check(input.as_bytes()).is_err() {
            let input = shrink::input(input.into(), |input| check(input).is_err());
            panic!("{text}\nb\"{}\"\n{}", input.escape_ascii(), check(&input).unwrap_err());
        }
    }
}

/// A piece of a text may begin with U+FEFF, which then is no byte-order mark.
#[test]
fn a_kept_byte_order_mark_is_text_however_the_input_is_fed() {
    let rules =
        r#"token First = bof "\u{feff}"; token Text = [^ ]+ - "\u{feff}"; skip Space = " ";"#;
    let by_statement = tablex::Spec::compile(&format!("keep_byte_order_mark; {rules}")).unwrap();
    let by_method = tablex::Spec::compile(rules).unwrap();
    for language in [by_statement.language(), by_method.language().keep_byte_order_mark().erase()] {
        assert!(language.lexer("\u{feff}x").map(|it| it.text()).eq(["\u{feff}x"]));
        assert!(language.lexer("\u{feff} x").map(|it| it.name()).eq(["First", "Text"]));
        agree_on_pieces(language, rules, "\u{feff}|\u{feff} |x| ");
    }
    assert!(by_method.language().lexer("\u{feff}x").map(|it| it.text()).eq(["x"]));
}
