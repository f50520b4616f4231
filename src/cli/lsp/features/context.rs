//! Finds what may stand at a place in a statement that is not finished, from the tokens before it.

use super::spec_language;
use crate::generate::grammar::signatures::Holder;
use crate::generate::parse::ast::Sort;

pub enum Context<'a> {
    /// In a comment or a literal, or where only something new can stand.
    Nothing,
    Statement {
        is_in_block: bool,
    },
    Pattern,
    Kind,
    Block(&'static [Sort]),
    Action(Holder),
    Argument {
        action: &'a str,
        place: Holder,
    },
    /// In the string of an `include`, with what it holds so far.
    Path(&'a str),
}

/// What may follow a text that does not end inside a word.
pub fn after(text: &str) -> Context<'_> {
    let Some(language) = spec_language() else { return Context::Nothing };
    // The words of the unfinished statement, and the first word of each block around it.
    let (mut words, mut blocks) = (Vec::<&str>::new(), Vec::new());
    let mut is_in_count = false;
    for token in language.lexer(text) {
        let (word, is_last) = (token.text(), token.span().end == text.len());
        let is_open_literal = token.is_error() && word.contains(['"', '[', '/']);
        match word {
            _ if is_last && words == ["include"] && is_open_literal => {
                return Context::Path(word.trim_start_matches('"'));
            }
            _ if is_last && (is_open_literal || word.starts_with('#')) => return Context::Nothing,
            _ if token.is_trivia() => {}
            ";" => (words, is_in_count) = (Vec::new(), false),
            "{" if is_in_pattern(&words, blocks.last()) => is_in_count = true,
            "{" => blocks.push(words.drain(..).next().unwrap_or_default()),
            "}" if is_in_count => is_in_count = false,
            "}" => {
                words.clear();
                blocks.pop();
            }
            _ => words.push(word),
        }
    }
    if is_in_count { Context::Nothing } else { within(&words, blocks.last()) }
}

fn within<'a>(words: &[&'a str], block: Option<&&str>) -> Context<'a> {
    if let Some(arrow) = words.iter().position(|&word| word == "->") {
        return among_actions(&words[arrow + 1..], place(words[0], block));
    }
    match (block.copied(), words) {
        (Some("keywords"), _) | (_, [.., "<"]) => Context::Nothing,
        (Some("parts"), ["use"]) | (_, ["parts"]) => Context::Block(&[Sort::Parts]),
        _ if is_in_pattern(words, block) => Context::Pattern,
        (_, []) => Context::Statement { is_in_block: block.is_some() },
        (_, ["use"]) => Context::Block(&[Sort::Group, Sort::Mode]),
        (_, ["mode"] | ["extern", "mode"] | ["test", "in"]) => Context::Block(&[Sort::Mode]),
        (_, ["group"]) => Context::Block(&[Sort::Group]),
        (_, ["token" | "skip" | "error" | "keywords"] | ["codes", .., ":" | ","]) => Context::Kind,
        (_, ["test", ..]) if words.contains(&"=>") && !words.contains(&"|") => Context::Kind,
        _ => Context::Nothing,
    }
}

fn is_in_pattern(words: &[&str], block: Option<&&str>) -> bool {
    let arrow = words.iter().position(|&word| word == "->");
    match (block, words, arrow) {
        (.., Some(arrow)) => open_parentheses(&words[arrow..]).len() > 1,
        (_, ["use", ..], _) => !open_parentheses(words).is_empty(),
        (Some(&"parts"), ..) => true,
        (_, ["token" | "skip" | "error" | "splice" | "let", ..], _) => words.contains(&"="),
        _ => false,
    }
}

/// The places of those that are not closed.
fn open_parentheses(words: &[&str]) -> Vec<usize> {
    let mut open = Vec::new();
    for (place, &word) in words.iter().enumerate() {
        match word {
            "(" | "(?=" | "(?!" => open.push(place),
            ")" => _ = open.pop(),
            _ => {}
        }
    }
    open
}

fn among_actions<'a>(words: &[&'a str], place: Holder) -> Context<'a> {
    match (&open_parentheses(words)[..], words.last()) {
        ([_, _, ..], _) => Context::Pattern,
        (&[opener @ (1..)], Some(&"(" | &",")) => {
            Context::Argument { action: words[opener - 1], place }
        }
        ([], None | Some(&",")) => Context::Action(place),
        _ => Context::Nothing,
    }
}

fn place(first_word: &str, block: Option<&&str>) -> Holder {
    match (first_word, block) {
        (_, Some(&"keywords")) => Holder::Keyword,
        ("keywords", _) => Holder::Keywords,
        ("use", _) => Holder::Use,
        (_, Some(&"parts")) => Holder::Part,
        ("otherwise", _) => Holder::Otherwise,
        ("kinds", _) => Holder::Kinds,
        ("splice", _) => Holder::Splice,
        _ => Holder::Rule,
    }
}
