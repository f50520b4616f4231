//! The instances that a spec calls for, and the limits that keep them finite.

use super::templates::{Space, Template};
use crate::generate::hashing::HashSet;
use crate::generate::limits;
use crate::generate::parse::ast::{Let, Node, Pattern, Word};
use crate::generate::problem::{Fallible, Problem};
use crate::generate::source::Span;
use std::rc::Rc;

/// What a parameter stands for.
#[derive(Clone)]
pub struct Value {
    /// As written, with no parameter left in it.
    pub text: Rc<str>,
    /// A literal, or the name of a `let`.
    pub node: Rc<Node>,
}

impl Value {
    /// For a parameter that has no argument.
    pub fn hole() -> Self {
        Self { text: "".into(), node: Node::Broken.into() }
    }
}

pub struct Instance<'a> {
    pub name: String,
    pub template: &'a Template,
    pub arguments: Vec<Value>,
    /// Its first use, and the instance that holds that.
    pub used_at: Span,
    pub user: Option<usize>,
}

#[derive(Default)]
pub struct Instances<'a> {
    list: Vec<Rc<Instance<'a>>>,
    /// The `let` of each argument that is no literal.
    pub arguments: Vec<Let>,
    /// Of both of those.
    names: HashSet<(Space, String)>,
    written: usize,
    blocks: usize,
    bytes: usize,
    overflow: Option<Box<Problem>>,
}

impl<'a> Instances<'a> {
    /// The oldest instance that has no copy yet, with its number.
    pub fn next_to_write(&mut self) -> Fallible<Option<(usize, Rc<Instance<'a>>)>> {
        self.overflow.take().map_or(Ok(()), Err)?;
        let next = self.list.get(self.written).map(|it| (self.written, it.clone()));
        self.written += 1;
        Ok(next)
    }

    pub fn add(&mut self, instance: Instance<'a>) {
        let (template, user, span) = (instance.template, instance.user, instance.used_at);
        if self.names.insert((template.space, instance.name.clone())) {
            self.blocks += usize::from(template.space == Space::Blocks);
            if self.spend(template.size + instance.name.len(), user, span) {
                self.list.push(instance.into());
            }
        }
    }

    pub fn value(&mut self, text: &str, pattern: Pattern) -> Value {
        if let Node::Literal(_) = pattern.node {
            return Value { text: text.into(), node: pattern.node.into() };
        }
        let name = Word { text: format!("({text})"), span: pattern.span };
        let node = Node::Name(name.text.clone()).into();
        if self.names.insert((Space::Patterns, name.text.clone())) {
            self.arguments.push(Let { name, parameters: Vec::new(), pattern });
        }
        Value { text: text.into(), node }
    }

    /// Counts bytes that are written out at `span` in the instance `user`. Returns whether they fit.
    pub fn spend(&mut self, bytes: usize, user: Option<usize>, span: Span) -> bool {
        self.bytes = self.bytes.saturating_add(bytes);
        let fits = self.bytes <= limits::EXPANDED_BYTES && self.blocks <= limits::MODES;
        if !fits && self.overflow.is_none() {
            self.overflow = Some(self.too_much(user, span));
        }
        fits
    }

    /// The instances that lead to `last`, the outermost first.
    fn leading_to(&self, last: Option<usize>) -> Vec<&Instance<'a>> {
        let ids = std::iter::successors(last, |&id| self.list[id].user);
        let mut chain = Vec::from_iter(ids.map(|id| &*self.list[id]));
        chain.reverse();
        chain
    }

    /// Adds to a problem in the instance `user` how the spec comes to that.
    pub fn with_chain(&self, problem: Box<Problem>, user: Option<usize>) -> Box<Problem> {
        let chain = self.leading_to(user);
        let Some(first) = chain.first() else { return problem };
        let names = super::chain(chain.iter().map(|it| &*it.name));
        problem.related(first.used_at, format!("the chain of uses starts here: {names}"))
    }

    fn too_much(&self, user: Option<usize>, span: Span) -> Box<Problem> {
        let chain = self.leading_to(user);
        let has_grown = |last: &&&Instance<'_>| {
            let is_same = |other: &Instance<'_>| std::ptr::eq(other.template, last.template);
            chain.iter().any(|other| is_same(other) && other.name.len() < last.name.len())
        };
        let problem = match chain.last().filter(has_grown) {
            Some(last) => {
                let name = &last.template.name.text;
                let message = format!("`{name}` leads to itself with ever longer arguments");
                Problem::error(last.used_at, message)
                    .help("each list of arguments needs a copy, so pass a parameter on as it is")
            }
            None if self.blocks > limits::MODES => Problem::error(
                span,
                format!("a spec may have at most {} modes, groups and parts", limits::MODES),
            ),
            None => Problem::error(
                span,
                format!("the copies for all arguments have over {} bytes", limits::EXPANDED_BYTES),
            ),
        };
        self.with_chain(problem, user)
    }
}
