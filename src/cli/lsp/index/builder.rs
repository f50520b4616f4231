//! Walks a file's syntax tree, and gathers its names and headings.

use std::collections::HashSet;
use std::ops::Range;

use super::{Construct, Heading, Index, LISTING, Name, Namespace, Topic};
use crate::generate::examples::quoted;
use crate::generate::grammar::keywords;
use crate::generate::parse::ast::{self, Action, Argument, Item, Node, Pattern, Word};
use crate::generate::parse::test::Test;
use crate::generate::source::Span;
use crate::table::template::{self, Piece};

/// The actions whose text may quote named parts.
const QUOTING: [&str; 6] = ["message", "warning", "until", "until_line", "push", "queue"];

pub fn index(spec: ast::Spec, text: &str) -> Index {
    let mut builder = Builder { text, statements: &spec.statements, names: Vec::new() };
    let mut outline = Vec::new();
    for ast::Let { name, parameters, pattern } in &spec.lets {
        builder.with_parameters(parameters, |builder| builder.pattern(pattern, true));
        outline.push(builder.define(name, Namespace::Pattern, Construct::Let));
    }
    outline.extend(spec.splices.iter().filter_map(|splice| builder.rule(splice)));
    for kind in spec.codes.iter().flat_map(|codes| &codes.kinds).filter(|kind| kind.text != "_") {
        builder.add(kind, Namespace::Kind, None);
    }
    for block in &spec.blocks {
        let children = builder.with_parameters(&block.parameters, |builder| {
            block.items.iter().flat_map(|item| builder.item(item)).collect()
        });
        // The parser wraps a top-level rule in a block whose name is not written.
        if text[block.name.span.range()] == block.name.text {
            let heading =
                builder.define(&block.name, Namespace::Block, Construct::Block(block.sort));
            outline.push(Heading { children, ..heading });
        } else {
            outline.extend(children);
        }
    }
    outline.extend(spec.tests.iter().map(|test| builder.test(test)));
    let mut names = builder.names;
    names.sort_by_key(|name| name.range.start);
    outline.sort_by_key(|heading| heading.statement.start);
    Index { names, outline, includes: spec.includes, has_syntax_error: false }
}

struct Builder<'a> {
    text: &'a str,
    statements: &'a [Span],
    names: Vec<Name>,
}

impl Builder<'_> {
    /// Walks a body in which the parameters hide the patterns of their names.
    fn with_parameters<T>(&mut self, parameters: &[Word], walk: impl FnOnce(&mut Self) -> T) -> T {
        let Some(scope) = parameters.first().map(|it| self.statement_around(it.span)) else {
            return walk(self);
        };
        let (first, hiding) =
            (self.names.len(), HashSet::<&str>::from_iter(parameters.iter().map(|it| &*it.text)));
        for parameter in parameters {
            self.add(parameter, Namespace::Pattern, Some(Construct::Parameter));
        }
        let result = walk(self);
        for name in &mut self.names[first..] {
            if name.namespace == Namespace::Pattern && hiding.contains(&*name.text) {
                name.scope = Some(scope.clone());
            }
        }
        result
    }

    fn item(&mut self, item: &Item) -> Vec<Heading> {
        match item {
            Item::Rule(rule) => return Vec::from_iter(self.rule(rule)),
            Item::Keywords(block) => return vec![self.keywords(block)],
            Item::Use(ast::Use { name, arguments, actions }) => {
                self.call(name, arguments);
                self.actions(actions);
            }
            Item::Kinds(ast::Kinds { names, actions }) => {
                self.actions(actions);
                return names
                    .iter()
                    .map(|(name, _)| self.define(name, Namespace::Kind, Construct::Kind))
                    .collect();
            }
            Item::Otherwise(otherwise) => self.actions(&otherwise.actions),
        }
        Vec::new()
    }

    fn rule(&mut self, rule: &ast::Rule) -> Option<Heading> {
        self.pattern(&rule.pattern, false);
        self.actions(&rule.actions);
        let is_part = rule.name.text.is_empty();
        (!is_part).then(|| self.define(&rule.name, Namespace::Kind, Construct::Rule))
    }

    fn keywords(&mut self, block: &ast::Keywords) -> Heading {
        self.add(&block.host, Namespace::Kind, None);
        self.actions(&block.actions);
        let (mut children, prefix) = (Vec::new(), block.prefix());
        for keyword in &block.entries {
            self.actions(&keyword.actions);
            let (is_named, is_listed) = (keyword.name.is_some(), keyword.literals.len() > 1);
            let literals = if is_named { &keyword.literals[..1] } else { &keyword.literals };
            for name in literals.iter().flat_map(|it| keywords::name(keyword, it, prefix)) {
                let construct = Construct::Keyword { is_named, is_listed };
                children.push(self.define(&name, Namespace::Kind, construct));
            }
        }
        Heading { children, ..self.heading(&block.host, Topic::Keywords) }
    }

    /// A use of a block.
    fn call(&mut self, name: &Word, arguments: &[Pattern]) {
        self.add(name, Namespace::Block, None);
        arguments.iter().for_each(|argument| self.pattern(argument, true));
    }

    fn test(&mut self, test: &Test) -> Heading {
        test.mode.iter().for_each(|mode| self.add(mode, Namespace::Block, None));
        test.tokens.iter().for_each(|token| self.add(&token.kind, Namespace::Kind, None));
        self.heading(&Word { text: quoted(&test.input), span: test.input_span }, Topic::Test)
    }

    /// The parser bounds the depth of this recursion.
    fn pattern(&mut self, Pattern { node, span }: &Pattern, is_in_let: bool) {
        match node {
            Node::Name(text) => {
                self.add(&Word { text: text.clone(), span: *span }, Namespace::Pattern, None);
            }
            Node::NamedPart(text, body) => {
                let name = Word { text: text.clone(), span: self.name_of_part(*span, text) };
                self.add(&name, Namespace::NamedPart, Some(Construct::NamedPart { is_in_let }));
                self.pattern(body, is_in_let);
            }
            Node::Sequence(items) | Node::Choice(items) | Node::Arguments(items) => {
                items.iter().for_each(|item| self.pattern(item, is_in_let));
            }
            Node::Filtered { base, all_of, none_of } => {
                let operands = [&**base].into_iter().chain(all_of).chain(none_of);
                operands.for_each(|operand| self.pattern(operand, is_in_let));
            }
            Node::Repeat { body, .. } | Node::Group(body) | Node::Lookahead { body, .. } => {
                self.pattern(body, is_in_let);
            }
            _ => {}
        }
    }

    /// The name follows the `<`, past any space and comments.
    fn name_of_part(&self, part: Span, name: &str) -> Span {
        let mut start = part.start + 1;
        for line in self.text[start..].split_inclusive('\n') {
            if let Some(rest) = line.trim_start().strip_prefix(name) {
                start += line.len() - rest.len() - name.len();
                break;
            }
            start += line.len();
        }
        Span { start, end: start + name.len(), ..part }
    }

    fn actions(&mut self, actions: &[Action]) {
        for Action { name: action, arguments, .. } in actions {
            for argument in arguments {
                match (argument, Namespace::of_arguments(&action.text)) {
                    (Argument::Name(name), _) if LISTING.contains(&&*action.text) => {
                        let is_category = name.text.starts_with(|it: char| it.is_ascii_lowercase());
                        self.add(
                            name,
                            if is_category { Namespace::Category } else { Namespace::Kind },
                            None,
                        );
                        self.names.last_mut().into_iter().for_each(|it| it.is_either = true);
                    }
                    (Argument::Name(name), Some(namespace)) => {
                        let is_new = namespace == Namespace::Kind;
                        self.add(name, namespace, is_new.then_some(Construct::Kind));
                    }
                    (Argument::Call(name, arguments), _) => self.call(name, arguments),
                    (Argument::Text(text), _) if QUOTING.contains(&&*action.text) => {
                        self.holes(text.span);
                    }
                    _ => {}
                }
            }
        }
    }

    /// The named parts that a string quotes.
    fn holes(&mut self, string: Span) {
        let text = self.text;
        for piece in template::pieces(&text[string.range()]) {
            let Piece::Hole(name) = piece else { continue };
            let start = name.as_ptr().addr() - text.as_ptr().addr();
            if !text[..start].ends_with("\\u{") {
                let span = Span { start, end: start + name.len(), ..string };
                self.add(&Word { text: name.into(), span }, Namespace::NamedPart, None);
            }
        }
    }

    fn define(&mut self, name: &Word, namespace: Namespace, construct: Construct) -> Heading {
        self.add(name, namespace, Some(construct));
        self.heading(name, Topic::Definition(construct))
    }

    fn add(
        &mut self,
        Word { text, span }: &Word,
        namespace: Namespace,
        defines: Option<Construct>,
    ) {
        let (range, statement) = (span.range(), self.statement_around(*span));
        self.names.push(Name {
            text: text.clone(),
            namespace,
            range,
            statement,
            defines,
            scope: None,
            is_either: false,
        });
    }

    fn heading(&self, Word { text, span }: &Word, topic: Topic) -> Heading {
        let (title_range, statement) = (span.range(), self.statement_around(*span));
        Heading { title: text.clone(), topic, title_range, statement, children: Vec::new() }
    }

    /// The innermost one. The parser also lists the body of a rule, from its `=`.
    fn statement_around(&self, span: Span) -> Range<usize> {
        let ended = self.statements.partition_point(|statement| statement.end < span.end);
        let holds = |it: &&Span| it.start <= span.start && !self.text[it.start..].starts_with('=');
        self.statements[ended..].iter().find(holds).unwrap_or(&span).range()
    }
}
