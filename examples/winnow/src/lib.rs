//! A reader of S-expressions: tablex makes the tokens, and winnow's combinators parse them.

mod lisp {
    tablex::include_lexer!("lisp");
}

use lisp::Kind;
use tablex::Value;
use winnow::combinator::{alt, cut_err, preceded, repeat, terminated};
use winnow::error::{ContextError, ErrMode};
use winnow::stream::TokenSlice;
use winnow::token::any;
use winnow::{ModalResult, Parser};

// The glue: winnow reads a slice of tokens, and `kind` takes one of them.
type Token<'s> = tablex::Token<'s, Kind, str>;
type Input<'t, 's> = TokenSlice<'t, Token<'s>>;

fn kind<'t, 's: 't>(
    kind: Kind,
) -> impl Parser<Input<'t, 's>, &'t Token<'s>, ErrMode<ContextError>> {
    any.verify(move |token: &Token| token.kind() == kind)
}

#[derive(Debug, PartialEq)]
pub enum Datum<'s> {
    Symbol(&'s str),
    Constant(Value),
    List(Vec<Self>),
}

/// Reads one datum. An error comes with its byte offset.
pub fn read(source: &str) -> Result<Datum<'_>, (usize, String)> {
    let tokens: Vec<Token> = lisp::lexer(source).collect();
    if let Some(problem) = tokens.iter().flat_map(Token::diagnostics).next() {
        return Err((problem.span.start, problem.message));
    }
    datum.parse(TokenSlice::new(&tokens)).map_err(|error| match tokens.get(error.offset()) {
        Some(token) => (token.span().start, format!("unexpected {}", token.kind())),
        None => (source.len(), "unexpected end".into()),
    })
}

fn datum<'s>(input: &mut Input<'_, 's>) -> ModalResult<Datum<'s>> {
    let constant = alt((kind(Kind::Number), kind(Kind::String)));
    let items = terminated(repeat(0.., datum), kind(Kind::Close));
    alt((
        kind(Kind::Symbol).map(|token| Datum::Symbol(token.text())),
        constant.verify_map(|token| token.value()?.ok()).map(Datum::Constant),
        preceded(kind(Kind::Open), cut_err(items)).map(Datum::List),
        preceded(kind(Kind::Quote), cut_err(datum))
            .map(|quoted| Datum::List(vec![Datum::Symbol("quote"), quoted])),
    ))
    .parse_next(input)
}

tablex::test_spec!("spec/lisp.lex");

#[cfg(test)]
mod tests {
    use super::Datum::{Constant, List, Symbol};
    use super::{Value, read};

    #[test]
    fn builds_a_tree() {
        let expected = List(vec![
            Symbol("λ"),
            Constant(Value::Integer(-12)),
            Symbol("1+"),
            List(vec![Symbol("quote"), List(vec![Constant(Value::String("a\n".into()))])]),
        ]);
        assert_eq!(read(r#"(λ -12 #| a #| nested |# comment |# 1+ '("a\n"))"#), Ok(expected));
    }

    #[test]
    fn locates_errors_of_both_stages() {
        assert_eq!(read(r#"("a\q")"#), Err((3, "unknown escape `\\q`".into())));
        assert_eq!(read("a #| b"), Err((2, "this comment has no end".into())));
        assert_eq!(read("(a ')"), Err((4, "unexpected `)`".into())));
        assert_eq!(read("(a (b)"), Err((6, "unexpected end".into())));
    }
}
