//! Formulas of logic: tablex makes the tokens, and chumsky parses them and recovers from errors.

mod logic {
    tablex::include_lexer!("logic");
}

use chumsky::input::ValueInput;
use chumsky::prelude::*;
use logic::Kind;
use std::ops::Range;

#[derive(Debug, PartialEq)]
pub enum Formula<'s> {
    Name(&'s str),
    Not(Box<Self>),
    And(Box<Self>, Box<Self>),
    Or(Box<Self>, Box<Self>),
}

/// The formulas that could be read, and the errors in the rest. A semicolon ends each.
pub fn parse(source: &str) -> (Vec<Formula<'_>>, Vec<(Range<usize>, String)>) {
    // The glue: chumsky reads kinds, each with its span.
    let tokens: Vec<(Kind, SimpleSpan)> =
        logic::lexer(source).map(|token| (token.kind(), token.span().into())).collect();
    let input = tokens.split_token_span((source.len()..source.len()).into());

    let (formulas, errors) = formulas(source).parse(input).into_output_errors();
    // Where the parser stopped at an error token, the lexer knows better what is wrong.
    let lexical = Vec::from_iter(logic::lexer(source).flat_map(|token| token.diagnostics()));
    let errors = errors.iter().map(|error| {
        let span = error.span().into_range();
        match lexical.binary_search_by_key(&span.start, |problem| problem.span.start) {
            Ok(index) => (span, lexical[index].message.clone()),
            Err(_) => (span, describe(error)),
        }
    });
    (formulas.unwrap_or_default(), errors.collect())
}

/// A kind displays as its label in the spec.
fn describe(error: &Rich<'_, Kind>) -> String {
    error.found().map_or("unexpected end".into(), |kind| format!("did not expect {kind}"))
}

fn formulas<'t, 's: 't, I: ValueInput<'t, Token = Kind, Span = SimpleSpan>>(
    source: &'s str,
) -> impl Parser<'t, I, Vec<Formula<'s>>, extra::Err<Rich<'t, Kind>>> {
    let formula = recursive(|formula| {
        let name = just(Kind::Name).to_span();
        let atom = (name.map(|span: SimpleSpan| Formula::Name(&source[span.into_range()])))
            .or(formula.delimited_by(just(Kind::Open), just(Kind::Close)));
        let not = just(Kind::Not).repeated().foldr(atom, |_, it| Formula::Not(Box::new(it)));
        let and = not.clone().foldl(just(Kind::And).ignore_then(not).repeated(), |left, right| {
            Formula::And(Box::new(left), Box::new(right))
        });
        and.clone().foldl(just(Kind::Or).ignore_then(and).repeated(), |left, right| {
            Formula::Or(Box::new(left), Box::new(right))
        })
    });
    let end_of_formula = just(Kind::Semicolon).ignored();
    let unfinished = none_of(Kind::Semicolon).repeated().at_least(1);
    let skipped = unfinished.then(end_of_formula.or(end())).ignored().or(end_of_formula);
    formula
        .then_ignore(end_of_formula)
        .map(Some)
        .recover_with(via_parser(skipped.map(|()| None)))
        .repeated()
        .collect::<Vec<_>>()
        .map(|all| all.into_iter().flatten().collect())
}

tablex::test_spec!("spec/logic.lex");

#[cfg(test)]
mod tests {
    use super::Formula::{And, Name, Not, Or};
    use super::parse;

    #[test]
    fn operators_bind_in_their_order() {
        let [a, b, c] = ["a", "b", "ç"].map(|name| move || Box::new(Name(name)));
        let (formulas, errors) = parse("a or not b and ç; (a or b) and ç;");
        let first = Or(a(), Box::new(And(Box::new(Not(b())), c())));
        assert_eq!((formulas, errors), (vec![first, And(Box::new(Or(a(), b())), c())], vec![]));
    }

    #[test]
    fn goes_on_after_errors_of_both_stages() {
        let (formulas, errors) = parse("a b; a && b; c;; (d");
        assert_eq!(formulas, [Name("c")]);
        let expected = [
            (2..3, "did not expect a name"),
            (7..9, "write `&&` as a word"),
            (15..16, "did not expect `;`"),
            (19..19, "unexpected end"),
        ];
        assert_eq!(errors, expected.map(|(span, message)| (span, message.to_owned())));
    }
}
