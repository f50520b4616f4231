//! A calculator with a hand-written parser.
//!
//! ```
//! use tablex_example_calculator::evaluate;
//!
//! assert_eq!(evaluate("let side = 0x10; side ^ 2 - 6"), Ok(250.0));
//! assert_eq!(evaluate("(1 + 2").unwrap_err(), "1:7: expected `)`, found the end");
//! ```

mod calc {
    tablex::include_lexer!("calc");
}

use calc::Kind;
use std::collections::HashMap;
use std::fmt::Display;
use tablex::{Lexer, LineIndex, Unit, Value};

type Token<'s> = tablex::Token<'s, Kind, str>;

/// Evaluates `let name = expression;` statements and a final expression.
pub fn evaluate(source: &str) -> Result<f64, String> {
    let mut parser = Parser { lexer: calc::lexer(source), variables: HashMap::new() };
    parser.program().map_err(|Error { offset, message }| {
        // Lines and columns cost nothing until an error needs them.
        let position = LineIndex::new(source).position(offset, Unit::Characters);
        let position = position.expect("a token lies inside its source");
        format!("{}:{}: {message}", position.line, position.column)
    })
}

struct Parser<'s> {
    lexer: Lexer<'s, Kind, str>,
    variables: HashMap<&'s str, f64>,
}

impl<'s> Parser<'s> {
    fn program(&mut self) -> Result<f64, Error> {
        while self.peek().kind() == Kind::Let {
            self.lexer.next();
            let name = self.expect(Kind::Name)?.text();
            self.expect(Kind::Equals)?;
            let value = self.expression(0)?;
            self.expect(Kind::Semicolon)?;
            self.variables.insert(name, value);
        }
        let value = self.expression(0)?;
        self.expect(Kind::End)?;
        Ok(value)
    }

    /// Precedence climbing: takes only the operators that bind tighter than `floor`.
    fn expression(&mut self, floor: u8) -> Result<f64, Error> {
        let mut value = self.operand()?;
        loop {
            let (left, right, apply): (u8, u8, fn(f64, f64) -> f64) = match self.peek().kind() {
                Kind::Plus => (1, 1, |a, b| a + b),
                Kind::Minus => (1, 1, |a, b| a - b),
                Kind::Star => (2, 2, |a, b| a * b),
                Kind::Slash => (2, 2, |a, b| a / b),
                Kind::Caret => (3, 2, f64::powf),
                _ => return Ok(value),
            };
            if left <= floor {
                return Ok(value);
            }
            self.lexer.next();
            value = apply(value, self.expression(right)?);
        }
    }

    fn operand(&mut self) -> Result<f64, Error> {
        let token = self.peek();
        self.lexer.next();
        match (token.kind(), token.value()) {
            (Kind::Number, Some(Ok(Value::Float(value)))) => Ok(value),
            (Kind::Number, Some(Err(error))) => Err(Error::at(token, error)),
            (Kind::Name, _) => match self.variables.get(token.text()) {
                Some(&value) => Ok(value),
                None => Err(Error::at(token, format!("`{}` is not defined", token.text()))),
            },
            (Kind::Minus, _) => Ok(-self.expression(2)?),
            (Kind::Open, _) => {
                let value = self.expression(0)?;
                self.expect(Kind::Close)?;
                Ok(value)
            }
            _ => Err(Error::unexpected(token, "an expression")),
        }
    }

    fn expect(&mut self, kind: Kind) -> Result<Token<'s>, Error> {
        let token = self.peek();
        if token.kind() != kind {
            return Err(Error::unexpected(token, kind));
        }
        self.lexer.next();
        Ok(token)
    }

    fn peek(&mut self) -> Token<'s> {
        self.lexer.peek().expect("parsing stops at `End`")
    }
}

struct Error {
    offset: usize,
    message: String,
}

impl Error {
    fn at(token: Token, message: impl Display) -> Self {
        Self { offset: token.span().start, message: message.to_string() }
    }

    /// An error token explains itself; any other is named by its kind's label.
    fn unexpected(token: Token, wanted: impl Display) -> Self {
        match token.diagnostics().first() {
            Some(diagnostic) => Self::at(token, &diagnostic.message),
            None => Self::at(token, format!("expected {wanted}, found {}", token.kind())),
        }
    }
}

tablex::test_spec!("spec/calc.lex");

#[cfg(test)]
mod tests {
    use super::evaluate;

    #[test]
    fn follows_precedence() {
        assert_eq!(evaluate("1 + 2 * 3 - 8 / 4 - 1"), Ok(4.0));
        assert_eq!(evaluate("2 ^ 3 ^ 2"), Ok(512.0));
        assert_eq!(evaluate("-2 ^ 2 * (1 + 1)"), Ok(-8.0));
    }

    #[test]
    fn decodes_numbers_and_binds_names() {
        assert_eq!(evaluate("let letter = 1_000; # a comment\nletter + 0xff + 2.5e1"), Ok(1280.0));
    }

    #[test]
    fn locates_errors() {
        for (source, error) in [
            ("", "1:1: expected an expression, found the end"),
            ("let 1", "1:5: expected a name, found a number"),
            ("1 +\n  2px", "2:3: invalid suffix \"px\" on a number"),
            ("1 ? 2", "1:3: unexpected character `?`"),
            ("2 * pi", "1:5: `pi` is not defined"),
        ] {
            assert_eq!(evaluate(source), Err(error.into()));
        }
    }
}
