//! Runs every example of the pages on specs, patterns and recipes.

use tablex::inspect::review;

#[test]
fn every_example_passes_its_tests_with_no_warning() {
    check(include_str!("../../docs/spec.md"));
    check(include_str!("../../docs/patterns.md"));
    check(include_str!("../../docs/recipes.md"));
}

fn check(page: &str) {
    let page = page.replace("\r\n", "\n");
    let blocks = Vec::from_iter(page.split("\n```").skip(1).step_by(2));
    assert!(!blocks.is_empty());
    for block in blocks {
        let text = block.strip_prefix("lex\n").expect("every block is a spec");
        let review = review(&[("example.lex", text)], "example.lex");
        let problems = Vec::from_iter(review.problems.iter().map(|it| it.render(&review.sources)));
        assert!(problems.is_empty(), "{}", problems.join("\n\n"));
        assert!(!review.spec.unwrap().tests.is_empty(), "this has no test:\n{text}");
    }
}
