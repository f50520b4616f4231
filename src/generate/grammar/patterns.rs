//! Expands the names in patterns.

use super::notes::{self, Notes};
use super::shape::{Branch, Ending, Note, Shape, Subject, spell};
use crate::generate::hashing::{HashMap, HashSet};
use crate::generate::limits;
use crate::generate::parameters::{chain, written_name};
use crate::generate::parse::ast::{Let, Node, Pattern};
use crate::generate::parse::too_deep;
use crate::generate::problem::{Problem, Problems};
use crate::generate::regex::{Form, Regex};
use crate::generate::source::Span;
use crate::table::Anchor;
use std::rc::Rc;

/// The `let` patterns of a spec, each expanded at most once.
pub struct Patterns<'a> {
    lets: &'a [Let],
    by_name: HashMap<&'a str, usize>,
    progress: Vec<Progress>,
    /// The names that are being expanded, the outermost first.
    open: Vec<&'a str>,
    /// How deep the expansion is now, and the deepest that it has been.
    depth: usize,
    deepest: usize,
    /// Those of the rule or `let` that is being expanded.
    notes: Notes,
}

#[derive(Clone)]
enum Progress {
    Unused,
    Expanding,
    Failed,
    Expanded { shape: Shape, height: usize, notes: Notes },
}

impl<'a> Patterns<'a> {
    pub fn new(lets: &'a [Let], problems: &mut Problems) -> Self {
        let mut by_name = HashMap::default();
        for (index, Let { name, .. }) in lets.iter().enumerate() {
            let first = *by_name.entry(name.text.as_str()).or_insert(index);
            if first != index {
                let problem =
                    Problem::error(name.span, format!("`{}` is defined twice", name.text));
                problems.add(problem.related(lets[first].name.span, "the first definition"));
            } else if ["any", "eof"].contains(&name.text.as_str()) {
                problems.add(Problem::error(name.span, format!("`{}` is built in", name.text)));
            }
        }
        let progress = vec![Progress::Unused; lets.len()];
        Self {
            lets,
            by_name,
            progress,
            open: Vec::new(),
            depth: 0,
            deepest: 0,
            notes: Notes::default(),
        }
    }

    /// The shape of a rule's pattern, or `None` if it has a problem.
    pub fn group(&mut self, pattern: &Pattern, problems: &mut Problems) -> Option<Shape> {
        let shape = self.enclosed(pattern, problems);
        let notes = std::mem::take(&mut self.notes).into_vec();
        Some(Shape { notes, ..shape? })
    }

    /// The shape of a group, which a lazy repeat in it shortens.
    fn enclosed(&mut self, pattern: &Pattern, problems: &mut Problems) -> Option<Shape> {
        let shape = self.expand(pattern, problems)?;
        if let Some(span) = trailing_lazy_repeat(pattern) {
            let message = "this lazy repeat ends its group, so it always stops at its minimum";
            let problem = Problem::warning("lazy-at-end", span, message);
            problems.add(problem.help("put the text that it should stop at in the same group"));
            self.note(span, Subject::Warned);
        }
        if let Some(span) = shape.lazy {
            self.note(span, Subject::LazyGroup(shape.branches.clone()));
        }
        problems.ok(shape.end_group())
    }

    fn note(&mut self, span: Span, subject: Subject) {
        self.notes.add(&Rc::new(Note { span, subject }));
    }

    fn warn_if_empty<T>(&mut self, ranges: &[T], span: Span, problems: &mut Problems) {
        if ranges.is_empty() {
            let message = "this class is empty, so it matches nothing";
            problems.add(Problem::warning("empty-class", span, message));
            self.note(span, Subject::Warned);
        }
    }

    /// Checks the patterns that no rule has used, and warns of those in the spec's own file. An
    /// included file is a library, of which a spec may well use only some.
    pub fn check_unused(&mut self, problems: &mut Problems) {
        let unused = |&index: &usize| matches!(self.progress[index], Progress::Unused);
        let (unused, used): (Vec<usize>, Vec<usize>) = (0..self.lets.len()).partition(unused);
        // A pattern with parameters is used if one of its instances is.
        let used: HashSet<&str> =
            used.iter().map(|&it| written_name(&self.lets[it].name.text)).collect();
        let all_rules_expanded = !problems.has_errors();
        for index in unused {
            let name = &self.lets[index].name;
            self.name(&name.text, name.span, problems);
            let is_declared = written_name(&name.text) == name.text;
            if name.span.file == 0
                && all_rules_expanded
                && is_declared
                && !used.contains(&*name.text)
            {
                let message = format!("no rule uses the pattern `{}`", name.text);
                problems.add(Problem::warning("unused-pattern", name.span, message));
            }
        }
    }

    fn expand(&mut self, pattern: &Pattern, problems: &mut Problems) -> Option<Shape> {
        let span = pattern.span;
        let leaf = |form| Some(Shape::regex(Regex::new(form)));
        let ending = |ending| Some(Shape::ending(ending, span));
        let shape = match &pattern.node {
            Node::Broken | Node::Arguments(_) => None,
            Node::Literal(bytes) => leaf(Form::Literal(bytes.clone())),
            Node::Characters(ranges) => {
                self.warn_if_empty(ranges, span, problems);
                leaf(Form::Characters(ranges.clone()))
            }
            Node::Bytes(ranges) => {
                self.warn_if_empty(ranges, span, problems);
                leaf(Form::Bytes(ranges.clone()))
            }
            Node::Lettered { body, runs, slips } => {
                slips.iter().for_each(|(span, it)| self.note(*span, Subject::Slip(it.clone())));
                for run in runs.iter().filter(|_| slips.is_empty()) {
                    let definition = |name: &str| Some(&self.lets[*self.by_name.get(name)?]);
                    if let Some(name) = notes::spelled_name(run, definition) {
                        let (name, is_negated) = (name.into(), run.is_negated);
                        self.note(run.span, Subject::SpelledName { name, is_negated });
                    }
                }
                self.expand(body, problems)
            }
            Node::InputStart => Some(Shape::anchor(Anchor::InputStart, span)),
            Node::LineStart => Some(Shape::anchor(Anchor::LineStart, span)),
            Node::LineEnd => ending(Ending::LineEnd),
            Node::End => ending(Ending::End),
            Node::Name(name) => self.name(name, span, problems),
            Node::Sequence(items) => self.sequence(items, span, problems),
            Node::Choice(options) => {
                let options = self.expand_all(options, problems)?;
                problems.ok(Shape::choice(options, span))
            }
            Node::Filtered { base, all_of, none_of } => {
                let base = self.inner_group(base, problems);
                let [all_of, none_of] = [all_of, none_of].map(|operands| {
                    let shapes = operands.iter().map(|it| self.inner_group(it, problems));
                    Vec::from_iter(shapes).into_iter().collect::<Option<Vec<_>>>()
                });
                problems.ok(base?.filtered(&all_of?, &none_of?))
            }
            Node::Repeat { body, min, max, lazy } => {
                let repeat = self.expand(body, problems)?.repeat(*min, *max, span);
                problems.ok(repeat).map(|shape| if *lazy { shape.lazily(span) } else { shape })
            }
            Node::Group(body) => {
                self.deeper(span, problems, |this, problems| this.enclosed(body, problems))
            }
            Node::NamedPart(name, body) => {
                let shape =
                    self.deeper(span, problems, |this, problems| this.expand(body, problems))?;
                problems.ok(shape.named(name, span))
            }
            Node::Lookahead { body, negated } => ending(Ending::Lookahead {
                body: self.lookahead(body, "a lookahead", problems)?,
                negated: *negated,
            }),
        };
        shape.filter(|shape| fits(shape, span, problems))
    }

    fn inner_group(&mut self, body: &Pattern, problems: &mut Problems) -> Option<Shape> {
        self.deeper(body.span, problems, |this, problems| this.enclosed(body, problems))
    }

    /// Goes on after a failure, to find the problems in all the items.
    fn expand_all(&mut self, items: &[Pattern], problems: &mut Problems) -> Option<Vec<Shape>> {
        let shapes: Vec<_> = items.iter().map(|item| self.expand(item, problems)).collect();
        shapes.into_iter().collect()
    }

    /// The items of a sequence. Only here is it known whether `upto (p)` is one item or two.
    fn items(&mut self, mut items: &[Pattern], problems: &mut Problems) -> Option<Vec<Shape>> {
        let mut shapes = Vec::new();
        while let [first, rest @ ..] = items {
            items = rest;
            shapes.push(match (&first.node, rest) {
                (Node::Name(name), [Pattern { node: Node::Group(body), span }, rest @ ..])
                    if name == "upto" && !self.by_name.contains_key("upto") =>
                {
                    items = rest;
                    self.upto(body, first.span.to(*span), problems)
                }
                _ => self.expand(first, problems),
            });
        }
        shapes.into_iter().collect()
    }

    fn upto(&mut self, body: &Pattern, span: Span, problems: &mut Problems) -> Option<Shape> {
        let stop = self.lookahead(body, "`upto`", problems)?;
        if stop.needs_no_text() {
            let problem = Problem::error(body.span, "`upto` needs a text to stop at");
            problems.add(problem.help("make it take at least one character, as with `+` for `*`"));
            return None;
        }
        Some(Shape::ending(Ending::Upto(stop), span))
    }

    fn sequence(
        &mut self,
        items: &[Pattern],
        span: Span,
        problems: &mut Problems,
    ) -> Option<Shape> {
        let mut shape = Shape::of(Branch::default());
        for mut next in self.items(items, problems)? {
            // One item a branch, or doubling a sequence at each level would double its list too.
            for branch in next.branches.iter_mut().filter(|branch| branch.items.len() > 1) {
                branch.items = vec![branch.regex()];
            }
            shape = problems.ok(shape.then(next, span))?;
        }
        Some(shape)
    }

    fn lookahead(
        &mut self,
        body: &Pattern,
        place: &str,
        problems: &mut Problems,
    ) -> Option<Rc<Shape>> {
        let shape = self.inner_group(body, problems)?;
        problems.ok(shape.refuse_parts())?;
        if let Some((anchor, span)) = shape.branches.iter().find_map(|branch| branch.anchor) {
            let problem =
                Problem::error(span, format!("{} cannot stand in {place}", spell(anchor)));
            problems.add(match anchor {
                Anchor::LineStart => problem.help("match the line end itself, as `\"\\n\"`"),
                _ => problem,
            });
            return None;
        }
        Some(Rc::new(shape))
    }

    fn name(&mut self, name: &str, span: Span, problems: &mut Problems) -> Option<Shape> {
        let lets = self.lets;
        let Some(&index) = self.by_name.get(name) else {
            return self.undefined(name, span, problems);
        };
        match &self.progress[index] {
            Progress::Failed => None,
            Progress::Expanding => {
                let circle = self.open.iter().copied().skip_while(|&it| it != name).chain([name]);
                let label = format!("the circle starts here: {}", chain(circle));
                let message = format!("`{}` is defined in terms of itself", written_name(name));
                let problem = Problem::error(span, message).related(lets[index].name.span, label);
                problems.add(
                    problem.help("a pattern cannot recurse; for nesting, use `push` or `join`"),
                );
                None
            }
            Progress::Expanded { height, .. } if self.depth + height > limits::NESTING => {
                problems.add(too_deep(span));
                None
            }
            Progress::Expanded { shape, height, notes } => {
                self.notes.extend(notes);
                self.deepest = self.deepest.max(self.depth + height);
                Some(shape.clone())
            }
            Progress::Unused => {
                self.progress[index] = Progress::Expanding;
                let outer = std::mem::replace(&mut self.deepest, self.depth);
                let outer_notes = std::mem::take(&mut self.notes);
                let body = &lets[index].pattern;
                self.open.push(&lets[index].name.text);
                let shape =
                    self.deeper(span, problems, |this, problems| this.enclosed(body, problems));
                let shape = shape.map(|shape| shape.defined_by(index));
                self.open.pop();
                let height = self.deepest - self.depth;
                self.deepest = self.deepest.max(outer);
                let notes = std::mem::replace(&mut self.notes, outer_notes);
                self.notes.extend(&notes);
                self.progress[index] = match shape.clone() {
                    Some(shape) => Progress::Expanded { shape, height, notes },
                    None => Progress::Failed,
                };
                shape
            }
        }
    }

    /// `bof` and `upto` have their own meaning only in a spec that does not define them.
    fn undefined(&self, name: &str, span: Span, problems: &mut Problems) -> Option<Shape> {
        match name {
            "bof" => return Some(Shape::anchor(Anchor::InputStart, span)),
            "upto" => problems.add(
                Problem::error(
                    span,
                    "`upto` needs a pattern in parentheses, with no repeat after it",
                )
                .help("write it as in `upto(\"{{\")`"),
            ),
            "remembered" => problems.add(
                Problem::error(
                    span,
                    "`remembered` must stand once, in a rule's outermost sequence",
                )
                .help("write a rule for each alternative; rules may share a name"),
            ),
            _ if problems.is_full() => {}
            _ => {
                let known = self.lets.iter().map(|other| &*other.name.text);
                let problem = Problem::error(span, format!("no pattern is named `{name}`"))
                    .help(format!("define it with `let {name} = ...;`"));
                problems.add(problem.suggest(name, known.chain(["any", "eof", "bof", "upto"])));
            }
        }
        None
    }

    fn deeper(
        &mut self,
        span: Span,
        problems: &mut Problems,
        expand: impl FnOnce(&mut Self, &mut Problems) -> Option<Shape>,
    ) -> Option<Shape> {
        if self.depth == limits::NESTING {
            problems.add(too_deep(span));
            return None;
        }
        self.depth += 1;
        self.deepest = self.deepest.max(self.depth);
        let shape = expand(self, problems);
        self.depth -= 1;
        shape
    }
}

fn fits(shape: &Shape, span: Span, problems: &mut Problems) -> bool {
    let limit = limits::NFA_STATES;
    let fits = shape.size() <= limit;
    if !fits {
        let message =
            format!("with its names and repeats written out, this pattern has over {limit} items");
        problems.add(Problem::error(span, message));
    }
    fits
}

fn trailing_lazy_repeat(pattern: &Pattern) -> Option<Span> {
    match &pattern.node {
        Node::Repeat { lazy: true, .. } => Some(pattern.span),
        Node::Sequence(items) => trailing_lazy_repeat(items.last()?),
        Node::Choice(options) => options.iter().find_map(trailing_lazy_repeat),
        Node::NamedPart(_, body) | Node::Lettered { body, .. } => trailing_lazy_repeat(body),
        _ => None,
    }
}
