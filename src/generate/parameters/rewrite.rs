//! Puts arguments in the place of parameters, and the names of instances in the place of their uses.

use super::instances::{Instance, Instances, Value};
use super::take;
use super::templates::{Space, Template, Templates};
use crate::generate::hashing::{HashMap, HashSet};
use crate::generate::parse::ast::{Action, Argument, Block, Item, Node, Pattern, Rule, Word};
use crate::generate::problem::{Problem, Problems};
use crate::generate::source::{Sources, Span};

/// The actions that name a block.
const ENTERING: [&str; 6] = ["push", "switch", "queue", "join", "trailer", "inside"];
/// The names that a spec need not define.
const BUILT_IN: [&str; 3] = ["bof", "upto", "remembered"];

pub struct Rewriter<'a, 'run> {
    templates: &'a Templates,
    pub instances: &'run mut Instances<'a>,
    sources: &'a Sources,
    problems: &'run mut Problems,
    /// The instance that is being written, and the values of its parameters.
    instance: Option<usize>,
    values: HashMap<String, Value>,
    /// The parameters that it has had so far, in the order of the source.
    replaced: Vec<(Span, Value)>,
    /// A mistake in a template is reported for only one of its instances.
    reported: HashSet<Span>,
}

impl<'a, 'run> Rewriter<'a, 'run> {
    pub fn new(
        templates: &'a Templates,
        instances: &'run mut Instances<'a>,
        sources: &'a Sources,
        problems: &'run mut Problems,
    ) -> Self {
        let (instance, values, replaced, reported) = Default::default();
        Self { templates, instances, sources, problems, instance, values, replaced, reported }
    }

    /// Begins on the body of a template.
    pub fn bind(&mut self, instance: Option<usize>, names: &[Word], values: &[Value]) -> &mut Self {
        self.values = names.iter().map(|it| it.text.clone()).zip(values.iter().cloned()).collect();
        (self.instance, self.replaced) = (instance, Vec::new());
        self
    }

    pub fn block(&mut self, block: &mut Block) {
        let instance = self.instance.map_or(0, |id| id + 1);
        block.items.retain_mut(|item| {
            match item {
                Item::Rule(rule) => {
                    rule.instance = instance;
                    self.rule(rule);
                }
                Item::Keywords(keywords) => {
                    keywords.instance = instance;
                    self.actions(&mut keywords.actions);
                    keywords.entries.iter_mut().for_each(|it| self.actions(&mut it.actions));
                }
                Item::Use(used) => {
                    let arguments = std::mem::take(&mut used.arguments);
                    let Some(name) = self.call(Space::Blocks, &used.name, arguments) else {
                        return false;
                    };
                    used.name.text = name;
                    self.actions(&mut used.actions);
                }
                Item::Otherwise(otherwise) => self.actions(&mut otherwise.actions),
                Item::Kinds(_) => {}
            }
            true
        });
    }

    pub fn rule(&mut self, rule: &mut Rule) {
        self.pattern(&mut rule.pattern);
        let count = rule.actions.len();
        self.actions(&mut rule.actions);
        if rule.actions.len() < count {
            // Its other actions may need the one that is lost.
            rule.pattern.node = Node::Broken;
        }
    }

    /// An action whose arguments do not fit its block is left out.
    fn actions(&mut self, actions: &mut Vec<Action>) {
        actions.retain_mut(|action| {
            let names_block = ENTERING.contains(&action.name.text.as_str());
            let (name, arguments) = match action.arguments.first_mut().filter(|_| names_block) {
                Some(Argument::Name(name)) => (name.clone(), Vec::new()),
                Some(Argument::Call(name, arguments)) => (name.clone(), std::mem::take(arguments)),
                _ => return true,
            };
            let Some(text) = self.call(Space::Blocks, &name, arguments) else { return false };
            action.arguments[0] = Argument::Name(Word { text, ..name });
            true
        });
    }

    /// The parser bounds the depth of this recursion.
    pub fn pattern(&mut self, Pattern { node, span }: &mut Pattern) {
        match node {
            Node::Name(name) => {
                *node = self.name(&Word { text: std::mem::take(name), span: *span })
            }
            Node::Sequence(items) => self.sequence(items),
            Node::Choice(options) => options.iter_mut().for_each(|it| self.pattern(it)),
            Node::Filtered { base, all_of, none_of } => {
                self.pattern(base);
                let mut operands = Vec::from_iter(all_of.iter_mut().chain(none_of));
                operands.sort_by_key(|it| it.span);
                operands.into_iter().for_each(|it| self.pattern(it));
            }
            Node::Repeat { body, .. }
            | Node::Group(body)
            | Node::NamedPart(_, body)
            | Node::Lookahead { body, .. } => self.pattern(body),
            Node::Arguments(_) => {
                let problem = Problem::error(*span, "only arguments have commas between them");
                self.report(problem.help("write a choice as `a | b`, and a sequence as `a b`"));
                *node = Node::Broken;
            }
            Node::Characters(_) | Node::Bytes(_) | Node::Lettered { .. } => self.class(*span),
            _ => {}
        }
    }

    fn name(&mut self, name: &Word) -> Node {
        let Some(value) = self.values.get(&name.text) else {
            return self.call(Space::Patterns, name, Vec::new()).map_or(Node::Broken, Node::Name);
        };
        if !self.instances.spend(value.text.len(), self.instance, name.span) {
            return Node::Broken;
        }
        self.replaced.push((name.span, value.clone()));
        (*value.node).clone()
    }

    /// Only here is it known whether `name (a)` is one item or two.
    fn sequence(&mut self, items: &mut Vec<Pattern>) {
        let mut rest = std::mem::take(items).into_iter().peekable();
        while let Some(mut item) = rest.next() {
            if let Node::Name(name) = &item.node
                && let Some(next) = rest.peek_mut().map(unrepeated)
                && let Some(arguments) = self.arguments_of(name, next)
            {
                let name = Word { text: name.clone(), span: item.span };
                let instance = self.call(Space::Patterns, &name, arguments);
                next.node = instance.map_or(Node::Broken, Node::Name);
                next.span = item.span.to(next.span);
                items.extend(rest.next().map(|it| Pattern { span: item.span.to(it.span), ..it }));
            } else {
                self.pattern(&mut item);
                items.push(item);
            }
        }
    }

    /// Takes the arguments out of what follows a name, if that is what it holds.
    fn arguments_of(&self, name: &str, next: &mut Pattern) -> Option<Vec<Pattern>> {
        (!self.values.contains_key(name)).then_some(())?;
        let template = self.templates.get(Space::Patterns, name);
        let has_parameters = template.is_some_and(|it| !it.parameters.is_empty());
        match &mut next.node {
            Node::Arguments(arguments) if template.is_some() || !BUILT_IN.contains(&name) => {
                Some(std::mem::take(arguments))
            }
            // A regex is a group too, but one with no parentheses around its body.
            Node::Group(body) if has_parameters && body.span != next.span => Some(vec![take(body)]),
            _ => None,
        }
    }

    /// The name that stands for a use, unless that has a mistake. An unknown name is left to later stages.
    fn call(&mut self, space: Space, name: &Word, arguments: Vec<Pattern>) -> Option<String> {
        let Some(template) = self.templates.get(space, &name.text) else {
            return Some(name.text.clone());
        };
        if template.parameters.len() != arguments.len() {
            self.report(wrong_count(template, name, arguments.len()));
            return None;
        }
        if arguments.is_empty() {
            return Some(name.text.clone());
        }
        let arguments = Vec::from_iter(arguments.into_iter().map(|it| self.argument(it)));
        // In a template that is only being checked, no use has a copy.
        (self.instance.is_some() || self.values.is_empty()).then_some(())?;
        let texts = Vec::from_iter(arguments.iter().map(|value| &*value.text)).join(", ");
        let (used_at, name) = (name.span, format!("{}({texts})", name.text));
        let user = self.instance;
        self.instances.add(Instance { name: name.clone(), template, arguments, used_at, user });
        Some(name)
    }

    fn argument(&mut self, mut pattern: Pattern) -> Value {
        let (first, span) = (self.replaced.len(), pattern.span);
        self.pattern(&mut pattern);
        let source = &self.sources.files[span.file].text;
        let (mut text, mut position) = (String::new(), span.start);
        for (place, value) in &self.replaced[first..] {
            if *place == span {
                return value.clone();
            }
            text += &source[position..place.start];
            match *value.node {
                Node::Literal(_) => text += &value.text,
                _ => text += &format!("({})", value.text),
            }
            position = place.end;
        }
        text += &source[position..span.end];
        match self.instances.spend(text.len(), self.instance, span) {
            true => self.instances.value(&text, pattern),
            false => Value::hole(),
        }
    }

    /// Warns of a parameter in a class, as in `[^q]`.
    fn class(&mut self, span: Span) {
        let text = &self.sources.files[span.file].text[span.range()];
        if self.values.is_empty() || !text.trim_start_matches('b').starts_with('[') {
            return;
        }
        // A backslash or a hyphen beside a name makes it an escape or the end of a range.
        let is_in_word = |it: char| it.is_ascii_alphanumeric() || "_-\\".contains(it);
        let words = text.trim_start_matches('b').replace("\\\\", " ");
        if let Some(name) =
            words.split(|it| !is_in_word(it)).find(|it| self.values.contains_key(*it))
        {
            let message = format!("in a class, `{name}` is only letters, and not the parameter");
            let help = format!(
                "write `{name} | [...]`, or `any - {name}`; if the letters are meant, rename the parameter"
            );
            self.problems.add(Problem::warning("name-in-class", span, message).help(help));
        }
    }

    fn report(&mut self, problem: Box<Problem>) {
        if !self.problems.is_full() && self.reported.insert(problem.span) {
            self.problems.add(self.instances.with_chain(problem, self.instance));
        }
    }
}

fn unrepeated(pattern: &mut Pattern) -> &mut Pattern {
    if !matches!(pattern.node, Node::Repeat { .. }) {
        return pattern;
    }
    let Node::Repeat { body, .. } = &mut pattern.node else { unreachable!("it is a repeat") };
    body
}

fn wrong_count(template: &Template, name: &Word, count: usize) -> Box<Problem> {
    let message = format!("`{}` {}, but has {count} here", name.text, template.takes());
    let parameters = Vec::from_iter(template.parameters.iter().map(|it| &*it.text)).join(", ");
    let problem = Problem::error(name.span, message).related(template.name.span, "declared here");
    match parameters.is_empty() {
        true => problem,
        false => problem.help(format!("it is written as in `{}({parameters})`", name.text)),
    }
}
