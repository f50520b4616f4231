//! A parser for search conditions: tablex makes the tokens, and lalrpop the parser.

mod query {
    tablex::include_lexer!("query");
}
lalrpop_util::lalrpop_mod!(grammar);

use tablex::Value;

type Token<'s> = tablex::Token<'s, query::Kind, str>;

#[derive(Debug, PartialEq)]
pub enum Condition<'s> {
    Equal(&'s str, Value),
    Less(&'s str, Value),
    Not(Box<Self>),
    And(Box<[Self; 2]>),
    Or(Box<[Self; 2]>),
}

pub fn parse(source: &str) -> Result<Condition<'_>, String> {
    // The glue: lalrpop takes (start, token, end), or the lexer's error.
    let tokens = query::lexer(source).map(|token| match token.is_error() {
        false => Ok((token.span().start, (token.kind(), token), token.span().end)),
        true => Err(token.diagnostics().remove(0).message),
    });
    let parsed = grammar::AnyParser::new().parse(tokens);
    parsed.map_err(|error| error.map_token(|(_, token)| token.text()).to_string())
}

tablex::test_spec!("spec/query.lex");

#[cfg(test)]
mod tests {
    use super::Condition::{And, Equal, Less, Not, Or};
    use super::{Value, parse};

    #[test]
    fn builds_a_tree() {
        let name = Equal("name", Value::String("O'Neil".into()));
        let age = Not(Box::new(Less("age", Value::Integer(18))));
        let order = Equal("order", Value::Integer(-1));
        assert_eq!(
            parse("order = -1 Or name = 'O''Neil' AND not (age < 18)"),
            Ok(Or(Box::new([order, And(Box::new([name, age]))])))
        );
    }

    #[test]
    fn reports_errors_of_both_stages() {
        assert_eq!(parse("name = 'O").unwrap_err(), "this text has no closing quote");
        let error = parse("age < and").unwrap_err();
        assert!(error.starts_with("Unrecognized token `and` found at 6:9"), "{error}");
    }
}
