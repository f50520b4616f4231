use tablex::Spec;

use super::import;
use crate::sandbox::Sandbox;

const SCANNER: &str = r#"/* Sums,
 * with strings. */
%{
#include "parser.h"
%}
%option noyywrap
%x TEXT

    /* No sign. */
DIGIT  [0-9]
SPARE  [[
%%
{DIGIT}+   { yylval = atoi(yytext); return NUMBER; }
[+*]       return yytext[0];
"=="       |
"is"       return EQ;

    /* Strings. */
\"         BEGIN(TEXT);
<TEXT>{
[^"]+      return CHARS;
\"         BEGIN(INITIAL); // Done.
}
%%
int main(void) { return yyparse(); }
"#;

#[test]
fn the_spec_keeps_the_names_the_order_and_the_comments() {
    let sandbox = Sandbox::new();
    assert_eq!(sandbox.write("sums.l", SCANNER).run("import sums.l -o sums.lex").status, 0);
    insta::assert_snapshot!(sandbox.read("sums.lex"));
    assert_eq!(sandbox.run("fmt --check sums.lex").status, 0);
    assert!(sandbox.run("check sums.lex").out.contains("0 warnings"));

    let windows = sandbox.write("sums.l", SCANNER.replace('\n', "\r\n")).run("import sums.l");
    assert_eq!(windows.out, sandbox.read("sums.lex"));
}

#[test]
fn no_file_is_overwritten() {
    let sandbox = Sandbox::new();
    sandbox
        .write("sums.l", SCANNER)
        .run("import sums.l -o calc.lex")
        .assert_refused("remove it first");
    sandbox.run("import sums.l -o sums.l").assert_refused("is an input");
    assert_eq!(sandbox.read("calc.lex"), Sandbox::new().read("calc.lex"));
}

fn codes(tokens: &str) -> (Vec<u32>, String) {
    let run =
        Sandbox::new().write("in.l", SCANNER).write("p", tokens).run("import in.l --tokens p");
    let spec = Spec::compile(&run.out).unwrap();
    (spec.language().lexer("1is\"a").map(|token| token.code()).collect(), run.err)
}

/// The numbers are those that bison 3.8 gives.
#[test]
fn codes_come_from_a_grammar_or_its_header() {
    let rules = "%%\nsum: NUMBER { puts(\"%token NO\"); } | sum EQ sum %prec LAST;\n%%\n";
    let head = "%{ int x; %}\n%union { int n; }\n%type <n> sum\n";
    let declared =
        "%token <n> CHARS \"text\" other.name\n%left '+' EQ /* NUMBER */\n%token NUMBER\n";
    assert_eq!(codes(&format!("{head}{declared}{rules}")).0, [261, 260, 258]);
    assert_eq!(codes(&format!("%token NUMBER EQ 300 CHARS\n{rules}")).0, [302, 300, 303]);
    assert_eq!(
        codes("enum yytokentype { YYEMPTY = -2, EQ = 260, CHARS };\n#define NUMBER 7").0,
        [7, 260, 261]
    );

    let (found, warnings) = codes(&format!("%token NUMBER EQ\n{rules}"));
    assert!(warnings.contains("p has no token `CHARS`") && found[2] > 260, "{found:?} {warnings}");
    Sandbox::new()
        .write("in.l", SCANNER)
        .run("import in.l --tokens calc.lex")
        .assert_refused("no bison");
}

#[test]
fn a_broken_file_gets_an_error_at_its_place() {
    let deep = format!("%%\n{}a ;", "(".repeat(5000));
    let doubling = String::from_iter((1..40).map(|n| format!("D{n} {{D{0}}}{{D{0}}}\n", n - 1)));
    for (file, place, cause) in [
        ("A a\n", "1:4", "no `%%`"),
        ("%{\nint x;\n%%\n", "1:1", "no closing `%}`"),
        ("%option caseles\n%%", "1:9", "no option"),
        ("A a\nA b\n%%", "2:1", "defined twice"),
        ("%%\n{B} ;", "2:1", "`B` is not defined"),
        ("A x{A}\n%%\n{A} ;", "1:4", "uses itself"),
        ("A {A}$\n%%\n{A} ;", "1:3", "uses itself"),
        ("A a /* one */\n%%\n{A} ;", "1:4", "cannot go on"),
        ("%%\n<X>a ;", "2:2", "not declared"),
        ("%x X\n%%\n<X>{\na ;", "3:1", "no closing `}`"),
        ("%%\né[a ;", "2:2", "no closing `]`"),
        ("%%\n[z-a] ;", "2:2", "backwards"),
        ("%%\n[[:word:]] ;", "2:2", "no class"),
        ("%%\n\"a ;", "2:1", "no closing quote"),
        ("%%\n(a ;", "2:1", "no closing `)`"),
        ("%%\n*a ;", "2:1", "nothing here"),
        ("%%\na{3,2} ;", "2:2", "no valid count"),
        ("%%\na/b/c ;", "2:4", "only one"),
        ("%%\na { return A;\n", "2:3", "no closing `}`"),
        ("%%\na |\n", "2:1", "needs a rule"),
        ("%%\na ;\nb{9999999} ;", "3:1", "cannot be made a spec"),
        (&deep, "2:121", "levels deep"),
        (&format!("D0 a\n{doubling}%%\n{{D39}} ;"), "17:5", "too large"),
    ] {
        let run = import(file, "");
        run.assert_refused(cause);
        assert!(run.err.contains(&format!("in.l:{place}\n")), "{file:.40}: {}", run.err);
    }
}

#[test]
fn a_file_that_is_cut_short_or_not_utf8_causes_no_panic() {
    let file = SCANNER.replace("Sums", "é").replace("is", "é");
    for end in (0..file.len()).step_by(7) {
        let run = import([&file.as_bytes()[..end], b"\xff"].concat(), "");
        assert!(run.status == 0 || run.err.contains("--> in.l:"), "{run:?}");
    }
}
