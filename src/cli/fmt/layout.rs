//! Decides the white space before each word. Where a line ends is mostly left to the author.

use std::collections::HashMap;

use unicode_width::UnicodeWidthStr;

use super::words::{Role, Word};

/// A longer line is broken before its `->`, and no `->` is aligned so far that its line gets longer.
pub const WIDTH: usize = 120;
const INDENT: usize = 4;

pub fn arrange(words: &mut [Word<'_>]) {
    space(words);
    break_blocks(words);
    indent(words);
    break_long_lines(words);
    indent(words);
}

/// The columns that words take in their line.
pub fn width(words: &[Word<'_>]) -> usize {
    words.iter().map(|word| word.spaces + word.text.width()).sum()
}

/// One space or none between the words of a line, and two before a comment.
fn space(words: &mut [Word<'_>]) {
    let has_parameters = declarations(words);
    words.iter_mut().for_each(|word| word.spaces = if word.role == Role::Comment { 2 } else { 1 });
    let mut blocks = 0;
    for statement in words.split_inclusive_mut(Word::ends_statement) {
        let mut code = Vec::from_iter(statement.iter_mut().filter(|it| it.role != Role::Comment));
        let is_test = blocks == 0 && code.first().is_some_and(|first| first.text == "test");
        // `after_arrow` holds among the actions of a rule and the tokens of a test.
        let (mut after_arrow, mut depth) = (false, 0);
        for index in 1..code.len() {
            let (previous, word) = (&code[index - 1], &code[index]);
            let touches = match (previous.role, word.role) {
                (_, Role::Semicolon) => previous.text != "=>",
                (Role::Joint, _) | (_, Role::Joint | Role::Suffix | Role::Close) => true,
                (Role::Open, _) => !previous.text.starts_with("(?"),
                _ if !previous.is_name() => false,
                _ if is_test => after_arrow && word.text.starts_with('"'),
                _ if word.text != "(" => false,
                _ if (after_arrow && depth == 0) || (index == 2 && code[0].text == "use") => true,
                // Of a name from another file, only the author knows.
                _ => *has_parameters.get(previous.text).unwrap_or(&(word.start == previous.end())),
            };
            after_arrow = match word.text {
                "->" | "=>" => true,
                "|" if is_test => false,
                _ => after_arrow,
            };
            depth += i32::from(word.role == Role::Open) - i32::from(word.role == Role::Close);
            code[index].spaces = usize::from(!touches);
        }
        let last = code.last().map(|word| word.role);
        blocks += i32::from(last == Some(Role::Begin)) - i32::from(last == Some(Role::End));
    }
}

/// Whether each name that the file declares has parameters.
fn declarations<'a>(words: &[Word<'a>]) -> HashMap<&'a str, bool> {
    let mut names = HashMap::from([("upto", true), ("any", false)]);
    for statement in words.split_inclusive(Word::ends_statement) {
        let code = statement.iter().filter(|it| it.role != Role::Comment && it.text != "extern");
        if let ["let" | "mode" | "group" | "parts", name, next] =
            Vec::from_iter(code.take(3).map(|word| word.text))[..]
        {
            let has_parameters = next == "(";
            *names.entry(name).or_insert(has_parameters) |= has_parameters;
        }
    }
    names
}

/// A block stands in one line, or else its braces end their lines and the closing one starts its own.
fn break_blocks(words: &mut [Word<'_>]) {
    let (mut open, mut last_break) = (Vec::new(), 0);
    for index in 0..words.len() {
        let role = words[index].role;
        let follows_comment = index > 0 && words[index - 1].role == Role::Comment;
        let word = &mut words[index];
        word.breaks = match role {
            _ if index == 0 => 0,
            Role::Begin | Role::Semicolon if !follows_comment => 0,
            _ => word.breaks.min(2),
        };
        if word.breaks > 0 {
            last_break = index;
        }
        if role == Role::Begin {
            open.push(index);
        } else if role == Role::End
            && let Some(begin) = open.pop()
        {
            if begin + 1 == index {
                (word.breaks, word.spaces) = (0, 0);
            } else if last_break > begin {
                word.breaks = 1;
                words[begin + 1].breaks = words[begin + 1].breaks.min(1);
                for after in [begin + 1, index + 1] {
                    if let Some(word) = words.get_mut(after).filter(|it| it.role != Role::Comment) {
                        word.breaks = word.breaks.max(1);
                    }
                }
            }
        }
    }
}

fn break_long_lines(words: &mut [Word<'_>]) {
    for line in words.chunk_by_mut(|_, next| next.breaks == 0) {
        let code = line.len() - usize::from(line[line.len() - 1].role == Role::Comment);
        let is_one_rule = line[..code].iter().position(Word::ends_statement) == code.checked_sub(1)
            && line[..code].last().is_some_and(|word| word.role == Role::Semicolon);
        if is_one_rule
            && width(&line[..code]) > WIDTH
            && let Some(arrow) = line[1..].iter_mut().find(|word| word.role == Role::Arrow)
        {
            arrow.breaks = 1;
        }
    }
}

fn indent(words: &mut [Word<'_>]) {
    let mut blocks = 0;
    for statement in words.split_inclusive_mut(Word::ends_statement) {
        let last = statement[statement.len() - 1].role;
        let first = statement.iter().position(|word| word.role != Role::Comment);
        let (comments, code) = statement.split_at_mut(first.unwrap_or(statement.len()));
        for comment in comments.iter_mut().filter(|it| it.breaks > 0) {
            comment.spaces = INDENT * blocks;
        }
        blocks -= usize::from(last == Role::End && blocks > 0);
        indent_statement(code, INDENT * blocks);
        blocks += usize::from(last == Role::Begin);
    }
    words.iter_mut().take(1).for_each(|first| first.spaces = 0);
}

/// A line that goes on with a statement stands one step in from the line of the innermost open bracket.
fn indent_statement(words: &mut [Word<'_>], margin: usize) {
    // The indentation of the current line, and of those on which the open brackets stand.
    let (mut current, mut open) = (margin, Vec::new());
    let mut arrow_leads = false;
    for index in 0..words.len() {
        if words[index].breaks > 0 {
            let outer = open.last().copied().unwrap_or(margin);
            current = match words[index].role {
                _ if index == 0 => margin,
                Role::Close | Role::Begin => outer,
                _ if arrow_leads && open.is_empty() => outer + INDENT + "-> ".len(),
                _ => outer + INDENT,
            };
            arrow_leads |= words[index].role == Role::Arrow;
            let opens_list = index > 0 && matches!(words[index - 1].text, "(" | "=");
            let hangs = opens_list && has_leading_bar(&words[index..]);
            words[index].spaces = current + if hangs { "| ".len() } else { 0 };
        }
        match words[index].role {
            Role::Open => open.push(current),
            Role::Close => _ = open.pop(),
            _ => {}
        }
    }
}

/// Whether the next line starts with a `|`, after whose alternative the first is then aligned.
fn has_leading_bar(words: &[Word<'_>]) -> bool {
    let mut starts = words[1..].iter().filter(|word| word.breaks > 0);
    words[0].role != Role::Comment && starts.next().is_some_and(|word| word.text == "|")
}
