//! The second section of a flex file.

use std::ops::Range;

use super::cursor::{Cursor, error, is_blank};
use super::declarations::indented_lines;
use super::patterns::Parser;
use super::{Conditions, File, Item, Rule};
use crate::generate::limits;
use crate::generate::problem::Fallible;

impl File {
    pub(super) fn read_rules(&mut self, cursor: &mut Cursor<'_>) -> Fallible<()> {
        // Each open `<A>{`, with the conditions that hold in it.
        let mut scopes: Vec<(usize, Conditions)> = Vec::new();
        // Before the first line that is not indented, an indented one is C. After it, it is a rule.
        let mut is_prologue = true;
        while cursor.peek(0).is_some() && !cursor.eat("%%") {
            let is_indented = cursor.blanks();
            let start = cursor.at();
            if cursor.eat("\n") {
                self.items.push(Item::BlankLine);
            } else if cursor.sees("%{") || (is_indented && !is_prologue && cursor.sees("/*")) {
                self.add_inner_code(action(cursor)?);
            } else if is_indented && is_prologue {
                self.add_inner_code(indented_lines(cursor));
            } else if cursor.sees("/*") {
                return Err(error(start, "flex reads this as a pattern").help("indent the comment"));
            } else if cursor.eat("}") {
                scopes.pop().ok_or_else(|| error(start, "this `}` closes nothing"))?;
                self.add_inner_code(action(cursor)?);
            } else {
                is_prologue = false;
                let mut conditions = scopes.last().map(|(_, it)| it.clone()).unwrap_or_default();
                conditions.extend(self.read_condition_list(cursor)?);
                if cursor.name_ahead(1).is_none() && cursor.eat("{") {
                    scopes.push((start, conditions));
                    if cursor.is_line_end() || cursor.blanks() {
                        self.add_inner_code(action(cursor)?);
                    }
                } else {
                    self.read_rule(cursor, conditions, start)?;
                }
            }
        }
        match (scopes.last(), self.rules.last()) {
            (Some((start, _)), _) => Err(error(*start, "this scope has no closing `}`")),
            (_, Some(Rule { action: None, start, .. })) => {
                Err(error(*start, "the action `|` needs a rule after it"))
            }
            _ => Ok(()),
        }
    }

    fn add_inner_code(&mut self, code: Range<usize>) {
        self.items.push(Item::Comment(code.clone()));
        self.inner_code.push(code);
    }

    fn read_condition_list(&self, cursor: &mut Cursor<'_>) -> Fallible<Conditions> {
        let mut conditions = Conditions::new();
        if cursor.sees("<<EOF>>") || !cursor.eat("<") {
            return Ok(conditions);
        }
        let skip_space = |cursor: &mut Cursor<'_>| cursor.take_while(|it| it.is_ascii_whitespace());
        while conditions.is_empty() || cursor.eat(",") {
            skip_space(cursor);
            let start = cursor.at();
            if cursor.eat("*") {
                conditions.extend(0..self.conditions.len());
                break;
            }
            let Some(name) = cursor.name() else {
                let help = "to match a `<` here, put it in quotes";
                return Err(error(start, "expected the name of a start condition").help(help));
            };
            conditions.insert(self.condition(&name).ok_or_else(|| {
                let problem = error(start, format!("the start condition `{name}` is not declared"));
                problem.suggest(&name, self.conditions.iter().map(|it| &*it.name))
            })?);
            skip_space(cursor);
        }
        if !cursor.eat(">") {
            return cursor.fail("expected `,` or `>`");
        } else if cursor.ahead().find(|&byte| !is_blank(byte)) == Some(b'\n') {
            skip_space(cursor);
        }
        Ok(conditions)
    }

    fn read_rule(
        &mut self,
        cursor: &mut Cursor<'_>,
        mut conditions: Conditions,
        start: usize,
    ) -> Fallible<()> {
        if self.rules.len() == limits::RULES {
            return Err(error(start, format!("a spec may have at most {} rules", limits::RULES)));
        }
        let matcher = match cursor.eat("<<EOF>>") {
            true => None,
            false => Some(Parser::new(cursor, &mut self.definitions).rule()?),
        };
        if matcher.is_none() {
            let earlier = self.rules.iter().filter(|rule| rule.matcher.is_none());
            let taken = Conditions::from_iter(earlier.flat_map(|rule| rule.conditions.clone()));
            if conditions.is_empty() {
                conditions = &Conditions::from_iter(0..self.conditions.len()) - &taken;
            }
            conditions = &conditions - &taken;
        } else if conditions.is_empty() {
            conditions = self.inclusive_conditions();
        }
        if cursor.depth() > 1 || !(cursor.blanks() || cursor.is_line_end()) {
            return cursor.fail("expected the end of the pattern");
        }
        let action = match cursor.eat("|") {
            true => {
                let rest = cursor.at();
                cursor.line();
                self.items.push(Item::Comment(rest..cursor.at()));
                None
            }
            false => Some(action(cursor)?),
        };
        self.items.push(Item::Rule(self.rules.len()));
        self.rules.push(Rule { start, conditions, matcher, action });
        Ok(())
    }
}

/// C up to the end of a line on which no brace is open, or between `%{` and `%}`.
fn action(cursor: &mut Cursor<'_>) -> Fallible<Range<usize>> {
    let start = cursor.at();
    if cursor.eat("%{") {
        cursor.close(start, "%}")?;
        let end = cursor.at() - 2;
        cursor.line();
        return Ok(start + 2..end);
    }
    let mut depth = 0_isize;
    loop {
        let at = cursor.at();
        match cursor.take() {
            None if depth > 0 => return Err(error(start, "this action has no closing `}`")),
            None | Some(b'\n') if depth <= 0 => return Ok(start..at),
            Some(b'{') => depth += 1,
            Some(b'}') => depth -= 1,
            Some(b'/') if cursor.eat("*") => cursor.close(at, "*/")?,
            Some(quote @ (b'"' | b'\'')) => {
                while !cursor.is_line_end() {
                    match cursor.take() {
                        Some(b'\\') => cursor.skip(1),
                        byte if byte == Some(quote) => break,
                        _ => {}
                    }
                }
            }
            _ => {}
        }
    }
}
