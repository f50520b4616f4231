//! Classes and `/regex/`: `regex-syntax` parses them, and this turns its trees into ours.

use super::ast::{Node, Pattern, Ranges};
use crate::generate::limits;
use crate::generate::problem::{Fallible, Problem};
use crate::generate::source::Span;
use crate::table::keywords::fold;
use regex_syntax::ast::{self, Ast};
use regex_syntax::hir::{self, Class, Hir, HirKind, Look};
use std::collections::HashMap;

/// Translates the classes and regexes of one spec.
#[derive(Default)]
pub struct Regexes {
    /// Equal classes share their ranges, and so later their automaton.
    known: HashMap<(String, bool), Node>,
    ranges: usize,
}

impl Regexes {
    /// Parses `text`, which stands at `span`.
    pub fn parse(&mut self, text: &str, unicode: bool, span: Span) -> Fallible<Node> {
        let key = (text.to_owned(), unicode);
        if let Some(class) = self.known.get(&key) {
            return Ok(class.clone());
        }
        if text.len() > limits::REGEX_BYTES {
            let limit = limits::REGEX_BYTES;
            return Err(Problem::error(
                span,
                format!("a regex or class may have at most {limit} bytes"),
            ));
        }
        let refuse = |place: &ast::Span, cause: String| {
            let (start, end) = (span.start + place.start.offset, span.start + place.end.offset);
            Problem::error(Span { start, end, ..span }, cause)
        };
        let mut parser =
            ast::parse::ParserBuilder::new().nest_limit(limits::NESTING as u32).build();
        let mut tree = parser.parse(text).map_err(|e| refuse(e.span(), e.kind().to_string()))?;
        keep_groups(&mut tree);
        let mut translator = hir::translate::TranslatorBuilder::new();
        translator.utf8(false).unicode(unicode).multi_line(true);
        let tree = translator.build().translate(text, &tree);
        let node =
            self.convert(&tree.map_err(|e| refuse(e.span(), e.kind().to_string()))?, span)?.node;
        if matches!(node, Node::Characters(_) | Node::Bytes(_)) {
            self.known.insert(key, node.clone());
        }
        Ok(node)
    }

    fn convert(&mut self, tree: &Hir, span: Span) -> Fallible<Pattern> {
        let mut all = |trees: &[Hir]| -> Fallible<_> {
            trees.iter().map(|tree| self.convert(tree, span)).collect()
        };
        let node = match tree.kind() {
            HirKind::Empty => Node::Sequence(Vec::new()),
            HirKind::Literal(literal) => Node::Literal(literal.0.to_vec()),
            HirKind::Concat(items) => Node::Sequence(all(items)?),
            HirKind::Alternation(items) => Node::Choice(all(items)?),
            HirKind::Capture(group) => Node::Group(self.convert(&group.sub, span)?.into()),
            HirKind::Repetition(repeat) => Node::Repeat {
                body: self.convert(&repeat.sub, span)?.into(),
                min: repeat.min,
                max: repeat.max,
                lazy: !repeat.greedy,
            },
            HirKind::Class(class) => self.class(class, span)?,
            HirKind::Look(Look::StartLF | Look::StartCRLF) => Node::LineStart,
            HirKind::Look(Look::EndLF | Look::EndCRLF) => Node::LineEnd,
            HirKind::Look(Look::End) => Node::End,
            HirKind::Look(_) => {
                let problem = Problem::error(span, "a lexer cannot test `\\A` or a word boundary");
                return Err(problem.help("put `^` before the regex, or `(?! \\w)` after it"));
            }
        };
        Ok(Pattern { node, span })
    }

    fn class(&mut self, class: &Class, span: Span) -> Fallible<Node> {
        let class = match class {
            Class::Unicode(class) => class,
            Class::Bytes(class) => {
                return Ok(Node::Bytes(
                    class.iter().map(|range| (range.start(), range.end())).collect(),
                ));
            }
        };
        self.ranges += class.ranges().len();
        if self.ranges > limits::CLASS_RANGES {
            let limit = limits::CLASS_RANGES;
            return Err(Problem::error(
                span,
                format!("the spec's classes have over {limit} ranges"),
            ));
        }
        Ok(Node::Characters(class.iter().map(|range| (range.start(), range.end())).collect()))
    }
}

/// Makes every group capture. Translation drops the others, and a lazy repeat needs to know its group.
fn keep_groups(tree: &mut Ast) {
    match tree {
        Ast::Repetition(repeat) => keep_groups(&mut repeat.ast),
        Ast::Alternation(choice) => choice.asts.iter_mut().for_each(keep_groups),
        Ast::Concat(sequence) => sequence.asts.iter_mut().for_each(keep_groups),
        Ast::Group(group) => {
            keep_groups(&mut group.ast);
            if !group.is_capturing() {
                // The group stays, for its flags, and a capturing one goes inside.
                let ast = std::mem::replace(&mut group.ast, Ast::empty(group.span).into());
                let kind = ast::GroupKind::CaptureIndex(1);
                *group.ast = Ast::group(ast::Group { span: group.span, kind, ast });
            }
        }
        _ => {}
    }
}

/// The characters that `letter` matches when case is ignored.
pub fn cases(letter: char) -> Ranges<char> {
    let mut class = hir::ClassUnicode::new([hir::ClassUnicodeRange::new(letter, letter)]);
    class.case_fold_simple();
    let related = class.iter().flat_map(|range| range.start()..=range.end());
    related.filter(|&other| fold(other) == fold(letter)).map(|other| (other, other)).collect()
}

/// The length of the class that `text` starts with, or `None` if its line ends first.
pub fn class_length(text: &str) -> Option<usize> {
    let bytes = text.as_bytes();
    let (mut depth, mut offset) = (0, 0);
    loop {
        match bytes.get(offset)? {
            b'\n' => return None,
            b'\\' => offset += 1,
            b'[' => {
                depth += 1;
                // A `]` that comes first in a class is a member.
                offset += usize::from(bytes.get(offset + 1) == Some(&b'^'));
                offset += usize::from(bytes.get(offset + 1) == Some(&b']'));
            }
            b']' if depth == 1 => return Some(offset + 1),
            b']' => depth -= 1,
            _ => {}
        }
        offset += 1;
    }
}

/// The length of the escape that `text` starts with, such as `\d`, `\pL` or `\p{Greek}`.
pub fn escape_length(text: &str) -> usize {
    let characters = |count| text.char_indices().nth(count).map_or(text.len(), |(end, _)| end);
    match text.as_bytes() {
        [_, b'p' | b'P' | b'x' | b'u' | b'U', b'{', ..] => {
            text.find(['}', '\n']).map_or(3, |end| end + 1)
        }
        [_, b'p' | b'P', ..] => characters(3),
        [_, b'x', ..] => characters(4),
        _ => characters(2),
    }
}

/// The length of the `/regex/` that `text` starts with, or `None` if it has no end.
pub fn regex_length(text: &str) -> Option<usize> {
    // Only in verbose mode is a line break not a sign of a missing slash.
    let verbose = text.strip_prefix("/(?").is_some_and(|rest| {
        rest.chars().take_while(char::is_ascii_alphabetic).any(|flag| flag == 'x')
    });
    let mut offset = 1;
    loop {
        match text.as_bytes().get(offset)? {
            b'\n' if !verbose => return None,
            b'/' => return Some(offset + 1),
            b'\\' => offset += 2,
            b'[' => offset += class_length(&text[offset..])?,
            _ => offset += 1,
        }
    }
}
