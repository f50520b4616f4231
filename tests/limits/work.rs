//! Work that must not be done, counted in allocations.

use allocation_counter::measure;
use tablex::languages::{c, json};
use tablex::{Engine, Spec};

fn allocations(work: impl FnOnce()) -> u64 {
    measure(work).count_total
}

/// There is enough text for the restart tables to be unpacked on the way.
#[test]
fn short_texts_allocate_nothing() {
    let count = allocations(|| {
        for _ in 0..4000 {
            assert_eq!(json::lexer(r#"{"name": [1, 2.5, true], "other": null} "#).count(), 15);
            assert_eq!(c::lexer("int x = y + 1; /* why */ return x;").count(), 10);
        }
    });
    assert_eq!(count, 0);
}

#[test]
fn the_first_tokens_of_a_long_text_allocate_nothing() {
    let text = "[1, 2, 3] ".repeat(10_000);
    let language = json::LANGUAGE.with_engine(Engine::fastest()).unwrap();
    assert_eq!(allocations(|| assert_eq!(language.lexer(&text).take(4).count(), 4)), 0);
}

/// As a parser does that starts a lexer at each string or comment.
#[test]
fn a_few_long_tokens_or_many_short_ones_start_no_batch() {
    let spec = Spec::compile(r#"token Text = [a-z]+; token Dot = ".";"#).unwrap();
    let rest = "a.".repeat(10_000);
    for (start, count) in [(format!("{}.", "a".repeat(500)).repeat(2), 4), (".".repeat(100), 100)] {
        let text = start + &rest;
        let take = || assert_eq!(spec.language().lexer(&text).take(count).count(), count);
        assert_eq!(allocations(take), 0);
    }
}

#[test]
fn later_lexers_reuse_the_memory_of_earlier_ones() {
    let spec = Spec::compile(r#"token Name = [a-z]+; skip Space = " ";"#).unwrap();
    let text = "a bc def ".repeat(3000);
    let lex = || assert_eq!(spec.language().lexer(&text).count(), 9000);
    assert!(allocations(lex) > 0);
    // This one takes the whole text at once, as the first has read to its end.
    lex();
    assert_eq!(allocations(lex), 0);
}

#[test]
fn queued_texts_are_not_copied_at_each_token() {
    let spec = r#"token Open = "<" -> queue(main, "tag"); token Name = [a-z]+; skip Space = " ";"#;
    let spec = Spec::compile(spec).unwrap();
    let with_words = |count: usize| {
        let text = "<".repeat(256) + &"word ".repeat(count);
        let mut lexer = spec.language().lexer(&text);
        lexer.nth(255);
        allocations(|| {
            let peeked = std::iter::from_fn(|| lexer.peek().and_then(|_| lexer.next()));
            assert_eq!(peeked.count(), count);
        })
    };
    assert_eq!(with_words(1000), with_words(10));
}

#[test]
fn a_circle_of_hand_overs_copies_no_stack() {
    let spec = r#"token Open = "(" -> push(a);
        mode a { token A = "a"; otherwise -> pop, push(b); }
        mode b { token B = "b"; otherwise -> pop, push(a); }"#;
    let spec = Spec::compile(spec).unwrap();
    let language = spec.language().with_engine(Engine::Driver).unwrap();
    let text = format!("({}b", "?".repeat(1000));
    let mut lexer = language.lexer(&text);
    lexer.next();
    let errors = || assert_eq!(lexer.by_ref().take_while(|it| it.is_error()).count(), 1000);
    assert_eq!(allocations(errors), 0);
    assert_eq!(lexer.mode(), language.mode("b").unwrap());
}
