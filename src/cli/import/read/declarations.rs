//! The first section of a flex file.

use std::ops::Range;

use super::cursor::{Cursor, error};
use super::patterns::Definition;
use super::{Condition, File, Item};
use crate::generate::limits;
use crate::generate::problem::Fallible;

/// The options that have no bearing on how a text is split, besides those that begin with `yy`.
const OTHER_OPTIONS: &str = "7bit 8bit align always-interactive array backup batch bison-bridge \
    bison-locations bufsize c++ debug ecs emit extra-type fast full header header-file input interactive \
    line main meta-ecs never-interactive outfile perf-report pointer prefix read reentrant reject rewrite \
    stack stdinit stdout tables-file tables-verify unistd unput verbose warn";

impl File {
    pub(super) fn read_declarations(&mut self, cursor: &mut Cursor<'_>) -> Fallible<()> {
        while !cursor.eat("%%") {
            let start = cursor.at();
            let is_indented = cursor.blanks();
            if cursor.peek(0).is_none() {
                return Err(error(
                    start.saturating_sub(1),
                    "the file has no `%%` before its rules",
                ));
            } else if cursor.eat("\n") {
                self.items.push(Item::BlankLine);
            } else if is_indented {
                self.add_outer_code(indented_lines(cursor));
            } else if cursor.eat("/*") {
                cursor.close(start, "*/")?;
                self.items.push(Item::Comment(start..cursor.at()));
                self.end_line(cursor)?;
            } else if cursor.sees("%{") {
                cursor.line();
                let first = cursor.at();
                while !cursor.sees("%}") {
                    cursor.peek(0).ok_or_else(|| error(start, "this has no closing `%}`"))?;
                    cursor.line();
                }
                self.add_outer_code(first..cursor.at());
                cursor.line();
            } else if cursor.eat("%top") {
                self.read_top(cursor, start)?;
            } else if cursor.eat("%") {
                self.read_directive(cursor, start)?;
            } else if cursor.sees("#") && cursor.line()[1..].trim_start().starts_with("line") {
            } else if let Some(name) = cursor.name().filter(|it| cursor.at() == start + it.len()) {
                self.read_definition(cursor, name, start)?;
            } else {
                return Err(error(start, "expected a definition, a `%` directive or `%%`"));
            }
        }
        cursor.line();
        Ok(())
    }

    fn add_outer_code(&mut self, code: Range<usize>) {
        self.items.push(Item::Comment(code.clone()));
        self.outer_code.push(code);
    }

    fn end_line(&mut self, cursor: &mut Cursor<'_>) -> Fallible<()> {
        cursor.blanks();
        let start = cursor.at();
        if cursor.eat("/*") {
            cursor.close(start, "*/")?;
            self.items.push(Item::Comment(start..cursor.at()));
            cursor.blanks();
        }
        if cursor.eat("\n") { Ok(()) } else { cursor.fail("expected the end of the line") }
    }

    fn read_top(&mut self, cursor: &mut Cursor<'_>, start: usize) -> Fallible<()> {
        cursor.blanks();
        if !cursor.eat("{") {
            return cursor.fail("expected `{`");
        }
        let (first, mut depth) = (cursor.at(), 1_usize);
        while depth > 0 {
            match cursor.take().ok_or_else(|| error(start, "this has no closing `}`"))? {
                b'{' => depth += 1,
                b'}' => depth -= 1,
                _ => {}
            }
        }
        self.add_outer_code(first..cursor.at() - 1);
        self.end_line(cursor)
    }

    fn read_directive(&mut self, cursor: &mut Cursor<'_>, start: usize) -> Fallible<()> {
        let word = cursor.take_while(|byte| byte.is_ascii_alphabetic()).to_ascii_lowercase();
        match word.as_bytes() {
            b"option" => self.read_options(cursor),
            [sort @ (b's' | b'x'), ..] => self.read_conditions(cursor, *sort == b'x'),
            // The sizes of lex's tables.
            b"pointer" | b"array" | [b'a' | b'c' | b'e' | b'k' | b'n' | b'o' | b'p' | b'r'] => {
                cursor.line();
                Ok(())
            }
            _ => Err(error(start, format!("flex has no directive `%{word}`"))),
        }
    }

    fn read_conditions(&mut self, cursor: &mut Cursor<'_>, is_exclusive: bool) -> Fallible<()> {
        while cursor.blanks() {
            let start = cursor.at();
            let Some(name) = cursor.name() else { break };
            if self.condition(&name).is_some() {
                return Err(error(
                    start,
                    format!("the start condition `{name}` is declared twice"),
                ));
            } else if self.conditions.len() == limits::MODES {
                return Err(error(
                    start,
                    format!("a spec may have at most {} modes", limits::MODES),
                ));
            }
            self.conditions.push(Condition { name, is_exclusive });
        }
        self.end_line(cursor)
    }

    fn read_options(&mut self, cursor: &mut Cursor<'_>) -> Fallible<()> {
        loop {
            cursor.blanks();
            let start = cursor.at();
            let word =
                cursor.take_while(|byte| byte.is_ascii_alphanumeric() || b"_-+".contains(&byte));
            let word = word.to_ascii_lowercase();
            let name = word.trim_start_matches("no");
            let is_on = (word.len() - name.len()).is_multiple_of(4);
            let flags = &mut self.definitions.flags;
            match name {
                _ if word.is_empty() => return self.end_line(cursor),
                "caseless" | "case-insensitive" => flags.ignores_case = is_on,
                "caseful" | "case-sensitive" => flags.ignores_case = !is_on,
                "posix-compat" => flags.is_posix = is_on,
                "lex-compat" => (flags.is_posix, flags.is_lex) = (is_on, is_on),
                "default" => self.has_default_rule = is_on,
                _ if name.starts_with("yy") || OTHER_OPTIONS.split(' ').any(|it| it == name) => {}
                _ => return Err(error(start, format!("flex has no option `{word}`"))),
            }
            cursor.blanks();
            if cursor.eat("=") {
                cursor.blanks();
                let is_quoted = cursor.eat("\"");
                cursor.take_while(|byte| !b"\"\n".contains(&byte) && (is_quoted || byte > b' '));
                if is_quoted && !cursor.eat("\"") {
                    return Err(error(start, "this option's value has no closing quote"));
                }
            }
        }
    }

    fn read_definition(
        &mut self,
        cursor: &mut Cursor<'_>,
        name: String,
        start: usize,
    ) -> Fallible<()> {
        cursor.blanks();
        let first = cursor.at();
        cursor.line();
        let text = first..first + cursor.text[first..cursor.at()].trim_ascii_end().len();
        if text.is_empty() {
            return Err(error(start, format!("the definition `{name}` has no pattern")));
        }
        let definition = Definition { text, readings: Vec::new() };
        if self.definitions.by_name.insert(name.clone(), definition).is_some() {
            return Err(error(start, format!("`{name}` is defined twice")));
        }
        self.items.push(Item::Definition(name));
        Ok(())
    }
}

/// The rest of this line, and the indented ones after it: C that flex copies.
pub fn indented_lines(cursor: &mut Cursor<'_>) -> Range<usize> {
    let start = cursor.at();
    cursor.line();
    while cursor.sees(" ") || cursor.sees("\t") {
        cursor.line();
    }
    start..cursor.at()
}
