//! Random files and texts go to flex and to the imported spec, and the tokens must be equal.
//!
//! `TABLEX_FLEX_SEEDS=1000..5000` runs other cases than the usual.

use std::env;
use std::process::Command;

use tablex::Spec;

use super::invent::{self, NAMES, Random};
use crate::sandbox::{Run, Sandbox};

/// Prints the code and the bytes of each token, and a line for each text. The texts are in hexadecimal.
const PROGRAM: &str = r#"%%
int main(int count, char **texts) {
    for (int index = 1; index < count; index++) {
        static char text[100];
        static int length, code;
        for (length = 0; sscanf(texts[index] + 2 * length, "%2hhx", text + length) == 1;) length++;
        yy_scan_bytes(text, length);
        if (setjmp(fatal) == 0) {
            /* yytext[0] can be NUL, so the end is known by its own sign. */
            for (is_over = 1; code = yylex(), code != 0 || !is_over; is_over = 1) {
                printf("%d:", code);
                for (int at = 0; !is_over && at < yyleng; at++) printf("%02x", (unsigned char) yytext[at]);
                putchar(' ');
                if (is_over) break;
            }
        }
        putchar('\n');
        yylex_destroy();
    }
}
"#;

/// The only fatal error is a `pop` too many, which ends the comparison of that text.
const PROLOGUE: &str = r#"%option noyywrap
%{
#include <setjmp.h>
#include "tokens.h"
static jmp_buf fatal;
static int is_over;
#define YY_FATAL_ERROR(message) longjmp(fatal, 1)
#define YY_USER_ACTION is_over = 0;
#define YY_BREAK is_over = 1; break;
#define ECHO
%}
"#;

#[test]
#[ignore = "needs flex and a C compiler"]
fn imported_specs_give_the_tokens_of_flex() {
    let seeds = env::var("TABLEX_FLEX_SEEDS").unwrap_or("0..100".into());
    let (first, last) = seeds.split_once("..").unwrap();
    let seeds = first.parse::<u64>().unwrap()..last.parse().unwrap();
    let compared = Vec::from_iter(seeds.clone().filter_map(compare));
    let tokens: usize = compared.iter().sum();
    println!("{} files of {seeds:?} had no mark, and gave {tokens} tokens", compared.len());
    assert!(3 * compared.len() > seeds.count() && tokens > 50 * compared.len());
}

/// The number of tokens, unless the import marks a rule.
fn compare(seed: u64) -> Option<usize> {
    let (sandbox, random) = (Sandbox::new(), &mut Random::new(seed));
    let file = invent::file(random);
    let header = String::from_iter((0..NAMES).map(|it| format!("#define T{it} {}\n", 300 + it)));
    sandbox.write("in.l", &file).write("tokens.h", header);
    let imported = sandbox.run("import in.l --tokens tokens.h");
    let case = format!("seed {seed}\n{file}\n{}{}", imported.out, imported.err);
    assert_eq!(imported.status, 0, "{case}");
    if imported.out.contains("FIXME") {
        return None;
    }
    let spec = Spec::compile(&imported.out).unwrap();

    let run = |program: &str, arguments: &[&str]| {
        let output = Command::new(program).args(arguments).current_dir(sandbox.path("")).output();
        let run = Run::from(output.unwrap_or_else(|error| panic!("cannot run {program}: {error}")));
        assert_eq!(run.status, 0, "{program}: {}\n{case}", run.err);
        run.out
    };
    sandbox.write("whole.l", format!("{PROLOGUE}{file}{PROGRAM}"));
    run("flex", &["whole.l"]);
    run("cc", &["-w", "-funsigned-char", "lex.yy.c", "-o", "scanner"]);
    let texts = random.several(200..=200, invent::text);
    let arguments = Vec::from_iter(texts.iter().map(|text| hexadecimal(text)));
    let output = run("./scanner", &Vec::from_iter(arguments.iter().map(String::as_str)));
    assert_eq!(output.lines().count(), texts.len());
    for (text, expected) in texts.iter().zip(output.lines()) {
        assert_eq!(tokens(&spec, text), expected, "\"{}\"\n{case}", text.escape_ascii());
    }
    Some(output.matches(':').count())
}

fn tokens(spec: &Spec, text: &[u8]) -> String {
    let tokens = spec.language().lexer(text).take_while(|token| !token.is_error()).map(|token| {
        let code =
            if token.name() == "OtherCharacter" { token.text()[0].into() } else { token.code() };
        format!("{code}:{} ", hexadecimal(token.text()))
    });
    tokens.collect()
}

fn hexadecimal(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}
