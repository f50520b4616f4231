//! Parses a pattern, by recursive descent.

use super::ast::{Node, Pattern};
use super::lengths;
use super::reader::Reader;
use super::regex::{self, Regexes};
use crate::generate::limits;
use crate::generate::problem::{Fallible, Problem};
use crate::generate::source::Span;

pub fn parse(reader: &mut Reader<'_>, regexes: &mut Regexes) -> Fallible<Pattern> {
    PatternParser { reader, regexes, depth: 0 }.choice()
}

/// The patterns in the parentheses after the name of a block, if it has any.
pub fn arguments(reader: &mut Reader<'_>, regexes: &mut Regexes) -> Fallible<Vec<Pattern>> {
    let opener = reader.here();
    match reader.eat("(") {
        true => PatternParser { reader, regexes, depth: 0 }.list(opener),
        false => Ok(Vec::new()),
    }
}

struct PatternParser<'a, 'text> {
    reader: &'a mut Reader<'text>,
    regexes: &'a mut Regexes,
    depth: usize,
}

impl PatternParser<'_, '_> {
    /// choice = filtered ("|" filtered)*
    fn choice(&mut self) -> Fallible<Pattern> {
        let mut items = vec![self.filtered()?];
        while self.reader.eat("|") {
            items.push(self.filtered()?);
        }
        Ok(combine(items, Node::Choice))
    }

    /// filtered = sequence (("-" | "&") sequence)*
    fn filtered(&mut self) -> Fallible<Pattern> {
        let base = self.sequence()?;
        let (mut all_of, mut none_of) = (Vec::new(), Vec::new());
        loop {
            if self.reader.eat("&") {
                all_of.push(self.sequence()?);
            } else if !self.reader.at("->") && self.reader.eat("-") {
                none_of.push(self.sequence()?);
            } else if all_of.is_empty() && none_of.is_empty() {
                return Ok(base);
            } else {
                let span = self.reader.since(base.span);
                let node = Node::Filtered { base: base.into(), all_of, none_of };
                return Ok(Pattern { node, span });
            }
        }
    }

    /// sequence = repeat+
    fn sequence(&mut self) -> Fallible<Pattern> {
        let mut items = vec![self.repeat()?];
        while !self.at_sequence_end() {
            items.push(self.repeat()?);
        }
        Ok(combine(items, Node::Sequence))
    }

    fn at_sequence_end(&self) -> bool {
        let reader = &*self.reader;
        ["|", "&", "-", ")", ">", ",", ";", "}"].iter().any(|end| reader.at(end))
            || reader.rest().is_empty()
            || super::at_statement(reader)
    }

    /// repeat = atom (("*" | "+" | "?" | counts) "?"?)?
    fn repeat(&mut self) -> Fallible<Pattern> {
        let body = self.atom()?;
        let (min, max) = match self.reader.rest().bytes().next() {
            Some(b'*') => (0, None),
            Some(b'+') => (1, None),
            Some(b'?') => (0, Some(1)),
            Some(b'{') => self.counts()?,
            _ => return Ok(body),
        };
        self.reader.advance(1);
        let lazy = self.reader.eat("?");
        if self.reader.rest().starts_with(['*', '+', '?', '{']) {
            let problem = Problem::error(self.reader.here(), "a repeat cannot follow a repeat");
            return Err(problem.help("put the first one in parentheses"));
        }
        let span = self.reader.since(body.span);
        Ok(Pattern { node: Node::Repeat { body: body.into(), min, max, lazy }, span })
    }

    /// Reads `{m}`, `{m,}` or `{m,n}` up to the closing brace.
    fn counts(&mut self) -> Fallible<(u32, Option<u32>)> {
        let open = self.reader.advance(1);
        let min = self.reader.number()?;
        let max = match self.reader.eat(",") {
            false => Some(min),
            true if self.reader.at("}") => None,
            true => Some(self.reader.number()?),
        };
        if !self.reader.at("}") {
            return Err(self.reader.expected("`}`"));
        }
        if max.is_some_and(|max| max < min) {
            let span = open.to(self.reader.advance(1));
            return Err(Problem::error(span, "this repeat's minimum is above its maximum"));
        }
        Ok((min, max))
    }

    fn atom(&mut self) -> Fallible<Pattern> {
        let first = self.reader.here();
        let rest = self.reader.rest();
        let node = match rest.as_bytes() {
            [b'"', ..] => Node::Literal(self.reader.string(0)?.text.into()),
            [b'i', b'"', ..] => self.any_case()?,
            [b'[', ..] => self.class(0)?,
            [b'b', b'[', ..] => self.class(1)?,
            [b'\\', ..] => {
                let span = self.reader.advance(lengths::escape(rest));
                self.regexes.parse(&rest[..span.end - span.start], true, span)?
            }
            [b'/', ..] => self.regex()?,
            [b'(', b'?', sign @ (b'=' | b'!'), ..] => {
                self.reader.advance(3);
                Node::Lookahead { body: self.enclosed(first, ")")?, negated: *sign == b'!' }
            }
            [b'(', b'?', b'<', b'=' | b'!', ..] => return Err(look_behind(self.reader.advance(4))),
            [b'(', ..] => {
                self.reader.advance(1);
                match <[Pattern; 1]>::try_from(self.list(first)?) {
                    Ok([body]) => Node::Group(body.into()),
                    Err(several) => Node::Arguments(several),
                }
            }
            [b'<', ..] => {
                self.reader.advance(1);
                let name = self.reader.name("the name of a part")?;
                self.reader.expect(":")?;
                Node::NamedPart(name.text, self.enclosed(first, ">")?)
            }
            _ if self.reader.eat("^") => Node::LineStart,
            _ if self.reader.eat("$") => Node::LineEnd,
            _ => self.name()?,
        };
        Ok(Pattern { node, span: self.reader.since(first) })
    }

    fn name(&mut self) -> Fallible<Node> {
        let hint = match self.reader.rest().bytes().next() {
            Some(b'\'') => Some("a literal takes double quotes"),
            Some(b'.') => Some("write `any` for any character, or `\".\"` for a dot"),
            _ => None,
        };
        let name = self.reader.name("a pattern").map_err(|problem| match hint {
            Some(hint) => problem.help(hint),
            None => problem,
        })?;
        Ok(match name.text.as_str() {
            "any" => self.regexes.parse(r"[\s\S]", true, name.span)?,
            "eof" => Node::End,
            _ => Node::Name(name.text),
        })
    }

    fn enclosed(&mut self, opener: Span, closer: &str) -> Fallible<Box<Pattern>> {
        let body = self.nested(opener)?;
        self.close(opener, closer).map(|()| body.into())
    }

    /// list = choice ("," choice)* ","? ")"
    fn list(&mut self, opener: Span) -> Fallible<Vec<Pattern>> {
        let mut items = vec![self.nested(opener)?];
        while self.reader.eat(",") && !self.reader.at(")") {
            items.push(self.nested(opener)?);
        }
        self.close(opener, ")").map(|()| items)
    }

    fn nested(&mut self, opener: Span) -> Fallible<Pattern> {
        self.depth += 1;
        if self.depth > limits::NESTING {
            return Err(too_deep(opener));
        }
        let body = self.choice()?;
        self.depth -= 1;
        Ok(body)
    }

    fn close(&mut self, opener: Span, closer: &str) -> Fallible<()> {
        self.reader.expect(closer).map_err(|problem| problem.related(opener, "to close this"))
    }

    fn any_case(&mut self) -> Fallible<Node> {
        let word = self.reader.string(1)?;
        let letter = |c| Pattern { node: Node::Characters(regex::cases(c)), span: word.span };
        Ok(Node::Sequence(word.text.chars().map(letter).collect()))
    }

    /// A class after a prefix of `prefix` bytes, which makes it a class of bytes.
    fn class(&mut self, prefix: usize) -> Fallible<Node> {
        let text = &self.reader.rest()[prefix..];
        let Some(length) = lengths::class(text) else {
            let problem = Problem::error(self.take_line(), "this class has no closing `]`");
            return Err(problem.help("inside a class, write a bracket as `\\[` or `\\]`"));
        };
        let span = self.reader.ahead(prefix, prefix + length);
        self.reader.advance(prefix + length);
        self.regexes.parse(&text[..length], prefix == 0, span)
    }

    fn regex(&mut self) -> Fallible<Node> {
        let text = self.reader.rest();
        if text.starts_with("//") || text.starts_with("/*") {
            return Err(Problem::error(self.take_line(), "a comment in a spec starts with `#`"));
        }
        let Some(length) = lengths::regex(text) else {
            let cause = "this regex has no closing `/`, or a class in it has no `]`";
            return Err(Problem::error(self.take_line(), cause));
        };
        let inner = self.reader.ahead(1, length - 1);
        let span = self.reader.advance(length);
        let node = self.regexes.parse(&text[1..length - 1], true, inner)?;
        Ok(Node::Group(Pattern { node, span }.into()))
    }

    fn take_line(&mut self) -> Span {
        self.reader.advance(self.reader.line_length())
    }
}

pub fn look_behind(span: Span) -> Box<Problem> {
    Problem::error(span, "a pattern cannot look behind").help(
        "to ask for the token before, write `-> after(Kind)` or `-> unless_after(Kind)`; for the start of a line, `^`",
    )
}

pub fn too_deep(span: Span) -> Box<Problem> {
    Problem::error(span, format!("a pattern may nest at most {} levels deep", limits::NESTING))
}

fn combine(mut items: Vec<Pattern>, node: fn(Vec<Pattern>) -> Node) -> Pattern {
    match items.len() {
        1 => items.remove(0),
        count => Pattern { span: items[0].span.to(items[count - 1].span), node: node(items) },
    }
}
