//! Classes and `/regex/`: `regex-syntax` parses them, and this turns its trees into ours.

use super::ast::{Letters, Node, Pattern, Ranges};
use super::folding::{Flags, fold_class};
use crate::generate::hashing::HashMap;
use crate::generate::limits;
use crate::generate::lints::classes;
use crate::generate::problem::{Fallible, Problem};
use crate::generate::source::Span;
use crate::table::keywords::fold;
use regex_syntax::ast::{self, Ast, ClassSetItem};
use regex_syntax::hir::{self, Class, Hir, HirKind, Look};
use std::convert::Infallible;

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
        let mut tree = parser.parse(text).map_err(|error| {
            let problem = refuse(error.span(), error.kind().to_string());
            let opener = &text[error.span().start.offset..error.span().end.offset];
            match error.kind() {
                ast::ErrorKind::UnsupportedLookAround => look_around(opener, problem.span),
                _ => problem,
            }
        })?;
        let Ok(runs) = ast::visit(&tree, LetterRuns { text, span, negations: 0, runs: Vec::new() });
        let slips = classes::slips(&tree, text, span);
        let lettered = |node| match runs.is_empty() && slips.is_empty() {
            true => node,
            false => Node::Lettered { body: Pattern { node, span }.into(), runs, slips },
        };
        let key = (text.to_owned(), unicode);
        if let Some(class) = self.known.get(&key) {
            return Ok(lettered(class.clone()));
        }
        prepare(&mut tree, &mut Flags { ignores_case: false, is_unicode: unicode });
        let mut translator = hir::translate::TranslatorBuilder::new();
        translator.utf8(false).unicode(unicode).multi_line(true);
        let tree = translator.build().translate(text, &tree);
        let node =
            self.convert(&tree.map_err(|e| refuse(e.span(), e.kind().to_string()))?, span)?.node;
        if matches!(node, Node::Characters(_) | Node::Bytes(_)) {
            self.known.insert(key, node.clone());
        }
        Ok(lettered(node))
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
            HirKind::Look(Look::Start) => Node::InputStart,
            HirKind::Look(Look::End) => Node::End,
            HirKind::Look(_) => {
                let problem = Problem::error(span, "a lexer cannot test a word boundary");
                return Err(problem.help("put `(?! \\w)` after the regex"));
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

/// The error for an `opener` such as `(?=` in a regex.
fn look_around(opener: &str, span: Span) -> Box<Problem> {
    if opener.contains('<') {
        return super::pattern::look_behind(span);
    }
    let sign = if opener.ends_with('!') { '!' } else { '=' };
    Problem::error(span, "a lookahead cannot stand inside a regex")
        .help(format!("put it after the closing slash, as in `/a/ (?{sign} /b/)`"))
}

/// Collects the [`Letters`] of all the classes in a regex.
struct LetterRuns<'a> {
    text: &'a str,
    span: Span,
    /// How many of the classes around the visitor are negated.
    negations: usize,
    runs: Vec<Letters>,
}

impl LetterRuns<'_> {
    fn collect(&mut self, members: &[ClassSetItem]) {
        let is_letter = |member: &ClassSetItem| {
            matches!(member, ClassSetItem::Literal(it) if it.kind == ast::LiteralKind::Verbatim
                && (it.c.is_ascii_alphanumeric() || it.c == '_'))
        };
        let runs = members.chunk_by(|one, next| {
            is_letter(one) && is_letter(next) && one.span().end == next.span().start
        });
        for run in runs.filter(|run| is_letter(&run[0])) {
            let start = run[0].span().start.offset;
            let end = start + run.len();
            let in_braces = self.text[..start].ends_with('{') && self.text[end..].starts_with('}');
            if run.len() > 1 || in_braces {
                let offset = self.span.start;
                self.runs.push(Letters {
                    text: self.text[start..end].into(),
                    span: Span { start: offset + start, end: offset + end, ..self.span },
                    is_negated: self.negations % 2 == 1,
                    in_braces,
                });
            }
        }
    }
}

impl ast::Visitor for LetterRuns<'_> {
    type Output = Vec<Letters>;
    type Err = Infallible;

    fn finish(self) -> Result<Self::Output, Infallible> {
        Ok(self.runs)
    }

    fn visit_pre(&mut self, tree: &Ast) -> Result<(), Infallible> {
        if let Ast::ClassBracketed(class) = tree {
            self.negations = usize::from(class.negated);
        }
        Ok(())
    }

    fn visit_class_set_item_pre(&mut self, item: &ClassSetItem) -> Result<(), Infallible> {
        match item {
            ClassSetItem::Bracketed(class) => self.negations += usize::from(class.negated),
            ClassSetItem::Union(union) => self.collect(&union.items),
            _ => {}
        }
        Ok(())
    }

    fn visit_class_set_item_post(&mut self, item: &ClassSetItem) -> Result<(), Infallible> {
        if let ClassSetItem::Bracketed(class) = item {
            self.negations -= usize::from(class.negated);
        }
        Ok(())
    }
}

/// Folds the case of classes, and makes every group capture: translation drops the others, and a lazy
/// repeat needs to know its group.
fn prepare(tree: &mut Ast, flags: &mut Flags) {
    match tree {
        Ast::Flags(set) => flags.set(&set.flags),
        Ast::Repetition(repeat) => prepare(&mut repeat.ast, flags),
        Ast::Alternation(choice) => choice.asts.iter_mut().for_each(|it| prepare(it, flags)),
        Ast::Concat(sequence) => sequence.asts.iter_mut().for_each(|it| prepare(it, flags)),
        Ast::Group(group) => {
            let mut inner = *flags;
            group.flags().inspect(|flags| inner.set(flags));
            prepare(&mut group.ast, &mut inner);
            if !group.is_capturing() {
                // The group stays, for its flags, and a capturing one goes inside.
                let ast = std::mem::replace(&mut group.ast, Ast::empty(group.span).into());
                let kind = ast::GroupKind::CaptureIndex(1);
                *group.ast = Ast::group(ast::Group { span: group.span, kind, ast });
            }
        }
        class if flags.ignores_case && flags.is_unicode => fold_class(class),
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
