//! The interface, as logos's manual describes it. `crates/logos-judge` compares the items with logos's own.

#![forbid(unsafe_code, unused)]

extern crate tablex_logos as logos;

use logos::{Filter, FilterResult, Lexer, Logos, Skip, Span};
use std::fmt::Debug;

fn items<'s, T: Logos<'s, Extras: Default>>(text: &'s T::Source) -> Vec<Result<T, T::Error>> {
    T::lexer(text).collect()
}

#[derive(Logos, Clone, Debug, PartialEq)]
#[logos(skip " +")]
enum Code<'a> {
    #[token("let")]
    Let,
    #[token("-->")]
    Arrow,
    #[token("\"")]
    Quote,
    #[regex("[a-z]+")]
    Name(&'a str),
    #[regex("//.*", logos::skip)]
    Comment,
}

#[derive(Logos, Clone, Debug, PartialEq)]
enum Text<'a> {
    #[regex("[^\"]+")]
    Content(&'a str),
    #[token("\"")]
    Quote,
}

#[test]
fn an_error_is_all_that_was_read_and_a_byte_order_mark_is_not_skipped() {
    let found: Vec<_> = Code::lexer("\u{feff}--let é").spanned().collect();
    assert_eq!(found, [(Err(()), 0..3), (Err(()), 3..5), (Ok(Code::Let), 5..8), (Err(()), 9..11)]);
}

#[test]
fn a_lexer_morphs_and_its_clones_go_their_own_ways() {
    let source = "let abc \"x // --\" // \"\n".repeat(3000).replace('\n', "\n ");
    let mut lexer = Code::lexer(&source);
    for _ in 0..3000 {
        assert_eq!(lexer.next(), Some(Ok(Code::Let)));
        assert_eq!(lexer.clone().nth(1), Some(Ok(Code::Quote)));
        assert_eq!(
            (lexer.next(), lexer.next()),
            (Some(Ok(Code::Name("abc"))), Some(Ok(Code::Quote)))
        );
        let mut inside = lexer.morph::<Text>();
        assert_eq!(inside.slice(), "\"");
        assert_eq!(inside.next(), Some(Ok(Text::Content("x // --"))));
        assert_eq!(inside.next(), Some(Ok(Text::Quote)));
        lexer = inside.morph();
        assert_eq!((lexer.next(), lexer.slice()), (Some(Err(())), "\n"));
    }
    assert_eq!((lexer.next(), lexer.span()), (None, source.len()..source.len()));
}

#[test]
fn many_lexers_take_turns_and_move_between_threads() {
    let words: Vec<_> = (1..=20).map(|length| "x".repeat(length)).collect();
    let sources: Vec<_> = words.iter().map(|word| format!("{word} ").repeat(900)).collect();
    let mut lexers: Vec<_> = sources.iter().map(|source| Code::lexer(source)).collect();
    let mut take_turns = || {
        for _ in 0..3 {
            for (lexer, word) in lexers.iter_mut().zip(&words) {
                assert!(lexer.take(100).eq(vec![Ok(Code::Name(word)); 100]));
            }
        }
    };
    take_turns();
    std::thread::scope(|scope| scope.spawn(&mut take_turns).join().unwrap());
    take_turns();
    assert!(lexers.iter_mut().all(|lexer| lexer.next().is_none()));
}

#[test]
fn a_buffer_that_is_written_again_is_lexed_again() {
    let mut buffer = String::new();
    for (text, token) in [("let ", Code::Let), ("--> ", Code::Arrow)] {
        buffer.clear();
        buffer.extend([text; 500]);
        assert_eq!(items::<Code>(&buffer), vec![Ok(token); 500]);
    }
}

#[test]
fn a_lexer_has_the_auto_traits_and_nothing_to_drop() {
    fn check<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe>() {
        assert!(!std::mem::needs_drop::<T>() && size_of::<T>() <= 64);
    }
    check::<Lexer<Code>>();
}

#[test]
#[should_panic = "Invalid Lexer bump"]
fn a_bump_cannot_split_a_character() {
    Code::lexer("é").bump(1);
}

/// With no memory of failed scans, this would take 45 billion steps.
#[cfg(feature = "std")]
#[test]
fn backing_up_takes_linear_time_also_for_a_parser_that_peeks() {
    #[derive(Logos, Clone, Debug, PartialEq)]
    enum Token {
        #[token("=")]
        Equals,
        #[regex("=+>")]
        Arrow,
    }
    let source = "=".repeat(300_000);
    let (mut lexer, mut count) = (Token::lexer(&source), 0);
    while lexer.clone().next() == Some(Ok(Token::Equals)) {
        count += usize::from(lexer.next().is_some());
    }
    assert_eq!(count, source.len());
}

#[test]
fn callbacks_return_every_type() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(error(String, |lexer| format!("at {}", lexer.span().start)), extras = u8)]
    #[logos(skip(" ", |lexer| lexer.extras += 1), skip("!", |_| Err::<Skip, _>("bang")))]
    enum Token {
        #[token("a", |_| ())]
        #[regex("b+", |lexer| lexer.slice().len() == 1)]
        #[token("c", |_| Err::<(), _>("c"))]
        #[token("d", |_| Skip)]
        #[token("e", |_| Token::Number(5))]
        #[token("f", |_| Filter::Emit(Token::Number(6)))]
        Unit,
        #[token("g", |lexer| lexer.extras)]
        #[regex("[0-9]+", |lexer| lexer.slice().parse().ok())]
        #[token("h", |_| Filter::Skip)]
        #[token("i", priority = 5, callback = take_one)]
        Number(u8),
    }
    fn take_one(lexer: &mut Lexer<Token>) -> FilterResult<u8, &'static str> {
        let Some(byte) = lexer.remainder().bytes().next() else {
            return FilterResult::Error("end");
        };
        lexer.bump(1);
        FilterResult::Emit(byte)
    }
    use Token::*;
    let error = |text: &str| Err(text.to_owned());
    assert_eq!(
        items("ab bbcdef!"),
        [
            Ok(Unit),
            Ok(Unit),
            error("at 3"),
            error("c"),
            Ok(Number(5)),
            Ok(Number(6)),
            error("bang")
        ]
    );
    assert_eq!(
        items("  g7h256iA?i"),
        [Ok(Number(2)), Ok(Number(7)), error("at 5"), Ok(Number(65)), error("at 10"), error("end")]
    );
}

#[test]
fn lifetimes_and_type_parameters_are_filled_in() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(type S = &str, extras = Vec<&'s str>)]
    enum Implicit<S> {
        #[regex("[a-z]+", |lexer| { lexer.extras.push(lexer.slice()); lexer.slice() })]
        Word(S),
    }
    #[derive(Logos, Debug, PartialEq)]
    #[logos(lifetime = 'text, extras = (&'names [String], u8))]
    enum Explicit<'names, 'text> {
        #[token("0", |lexer| lexer.extras.0[0].as_str())]
        Name(&'names str),
        #[regex("[a-z]+")]
        Word(&'text str),
    }
    assert_eq!(items("ab"), [Ok(Implicit::Word("ab"))]);
    let names = ["zero".to_owned()];
    let lexer = Explicit::lexer_with_extras("0ab", (&names, 0));
    assert!(lexer.eq([Ok(Explicit::Name("zero")), Ok(Explicit::Word("ab"))]));
}

#[test]
fn what_older_versions_of_logos_took_still_works() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(source = [u8], skip r"rem[^\n]*\n")]
    enum Token {
        #[regex("k[a-cé]", ignore(ascii_case))]
        Word,
    }
    assert_eq!(items("KBrem x\nké".as_bytes()), [Ok(Token::Word), Ok(Token::Word)]);
    for text in ["\u{212a}a", "kÉ"] {
        assert!(items::<Token>(text.as_bytes()).iter().all(Result::is_err), "{text}");
    }
}

#[test]
fn an_enum_may_come_from_a_macro_have_any_names_or_be_empty() {
    macro_rules! tokens {
        ($text:literal, $callback:expr, $extras:ty) => {
            #[derive(Logos, Debug, PartialEq)]
            #[logos(extras = $extras)]
            enum Token {
                #[token($text, $callback)]
                Length(usize),
            }
        };
    }
    tokens!("abc", |lexer| lexer.slice().len(), u8);
    assert_eq!(items("abc"), [Ok(Token::Length(3))]);

    #[derive(Logos, Debug, PartialEq)]
    enum Namesakes {
        #[token("a")]
        Error,
        #[token("b", |_| 1)]
        Source(u8),
    }
    assert_eq!(items("ab"), [Ok(Namesakes::Error), Ok(Namesakes::Source(1))]);

    #[derive(Logos, Debug, PartialEq)]
    enum Nothing {}
    assert_eq!(items::<Nothing>(&"é".repeat(900)).len(), 900);
}

/// The items of a prefix, and where the lexer then rests.
fn of_prefix<'s, T: Logos<'s, Extras = (), Error = ()> + Debug>(
    text: &'s T::Source,
) -> (Vec<T>, Span) {
    let mut lexer = Lexer::<T>::new_partial(text);
    (lexer.by_ref().map(Result::unwrap).collect(), lexer.span())
}

#[test]
fn a_prefix_gives_only_what_no_more_text_can_change() {
    assert_eq!(of_prefix("--> let"), (vec![Code::Arrow], 4..4));
    assert_eq!(of_prefix("let -->"), (vec![Code::Let, Code::Arrow], 7..7));
    assert_eq!(of_prefix("let --"), (vec![Code::Let], 4..4));
}

/// The cases that `docs/logos.md` lists, in which logos is wrong.
#[test]
fn an_assertion_waits_for_more_text_and_a_skip_can_ignore_case() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(skip("x", ignore(case)))]
    enum Token {
        #[regex("ab$")]
        Last,
    }
    assert_eq!(of_prefix::<Token>("ab"), (vec![], 0..0));
    assert_eq!(items("Xab"), [Ok(Token::Last)]);
}
