//! `javascript` against the tokens of acorn's parser, and `jsonc` against `jsonc-parser`'s scanner.

use std::process::Command;

use crate::corpus;
use crate::program::Program;
use crate::trial::Trial;

fn node(language: &str) -> Program {
    let mut node = Command::new("node");
    node.env("NODE_PATH", corpus::installed("node").join("node_modules"));
    Program::start(node.args(["scan.cjs", language]), char::len_utf16)
}

#[test]
fn javascript_agrees_with_acorn() {
    let mut program = node("javascript");
    let folders = [
        corpus::from_npm("webpack", "5.99.9").join("lib"),
        corpus::from_npm("dijit", "1.17.3").join("form"),
        corpus::from_npm("eslint", "9.30.0").join("lib"),
        // Minified, and full of templates and regular expressions.
        corpus::from_npm("prettier", "3.6.2").join("plugins"),
    ];
    let pieces = corpus::pieces(
        r#"0 1 8 0x 0b _ . e n + é ' " ` ${ } \ \u{ \u0061 \x 77 / /b/ /b/g g [ ] /* */ // ␊ ␣ ; ? : , = => ++ a (a) {} if(a) .if function(){} function␣f(){} class{} async␣ return typeof yield #"#,
    );
    Trial {
        language: "javascript",
        judge: &mut |text| program.judge(text),
        adapt: Some,
        // Outside a generator `yield` is a name. And acorn takes what follows `++` for a statement.
        is_excused: |text| {
            let is_before_slash = |word| text.split_once(word).is_some_and(|it| it.1.contains('/'));
            text.len() < 100
                && ["yield", "++class", "++function", "++{"].into_iter().any(is_before_slash)
        },
        pieces: &pieces,
        frame: ["", ""],
    }
    .run(&corpus::all_files(folders, &["js", "cjs"]));
}

#[test]
fn jsonc_agrees_with_its_scanner() {
    let mut program = node("json");
    let folders = [
        corpus::from_cargo("caniuse-serde"),
        corpus::from_cargo("tree-sitter-cpp"),
        corpus::from_npm("webpack", "5.99.9"),
        corpus::from_npm("react-native", "0.81.4"),
        corpus::from_npm("world-atlas", "2.0.2").join("countries-50m.json"),
    ];
    let pieces = corpus::pieces(
        r#"␣0␣ ␣-1.5e3␣ ␣1.␣ ␣null␣ ␣x " \ \u 00e9 n é / * /* */ // ␊ ␍ ␣ [ } , : '"#,
    );
    Trial {
        language: "jsonc",
        judge: &mut |text| program.judge(text),
        adapt: Some,
        is_excused: |_| false,
        pieces: &pieces,
        frame: ["", ""],
    }
    .run(&corpus::all_files(folders, &["json", "jsonc"]));
}
