//! Runs every example of the pages on specs, patterns and recipes.

use crate::notation;

#[test]
fn every_example_gives_the_tokens_that_it_shows() {
    check(include_str!("../../docs/spec.md"));
    check(include_str!("../../docs/patterns.md"));
    check(include_str!("../../docs/recipes.md"));
}

fn check(page: &str) {
    let page = page.replace("\r\n", "\n");
    let blocks: Vec<_> = page
        .split("\n```")
        .skip(1)
        .step_by(2)
        .map(|block| block.split_once('\n').unwrap())
        .collect();
    assert!(!blocks.is_empty());
    for pair in blocks.chunks(2) {
        let [("lex", spec), ("tokens", lines)] = pair else {
            panic!("each `lex` block needs a `tokens` block after it: {pair:?}");
        };
        notation::check(spec, lines);
        assert_eq!(tablex::Spec::compile(spec).unwrap().warnings().join("\n"), "");
    }
}
