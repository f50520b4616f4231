//! Modes, groups and `parts` blocks: their names, and the rules that each mode ends up with.

use super::actions::{Actions, Change, Stated};
use super::signatures::Holder;
use crate::generate::buckets;
use crate::generate::limits;
use crate::generate::parameters::{self, written_name};
use crate::generate::parse::ast::{self, Item, Sort, Word};
use crate::generate::problem::{Fallible, Problem, Problems};
use crate::generate::source::Span;
use crate::table::{ModeChange, ModeId};

/// All the blocks of one name.
pub struct Scope<'a> {
    pub name: &'a str,
    pub sort: Sort,
    span: Span,
    items: Vec<&'a Item>,
    is_used: bool,
}

/// The scopes of a spec: first the modes, then the `parts`, then groups.
pub struct Scopes<'a> {
    pub all: Vec<Scope<'a>>,
    /// How many rules and `use` statements have been written out so far.
    expanded: usize,
    /// How many ids the copies of the modes take, between those of the modes and of the `parts`.
    copies: usize,
}

/// A mode or a `parts` block with every `use` written out.
#[derive(Default)]
pub struct Members<'a> {
    pub rules: Vec<(&'a ast::Rule, Defaults<'a>)>,
    pub keywords: Vec<&'a ast::Keywords>,
    /// The first is the one that holds.
    pub otherwise: Vec<Otherwise>,
}

pub struct Otherwise {
    pub span: Span,
    pub changes: Vec<ModeChange>,
    /// Through how many `use` statements the mode has it. The nearest one holds.
    distance: usize,
}

/// What the `use` statements around a rule say.
#[derive(Clone, Default)]
pub struct Defaults<'a> {
    pub category: Stated<&'a Word>,
    pub mode_changes: Vec<ModeChange>,
    pub is_unchecked: bool,
}

impl Members<'_> {
    fn choose_otherwise(&mut self) -> Fallible<()> {
        buckets::sort(&mut self.otherwise, |otherwise| otherwise.distance);
        let [first, others @ ..] = &self.otherwise[..] else { return Ok(()) };
        let clashes =
            |other: &&Otherwise| other.distance == first.distance && other.changes != first.changes;
        others.iter().find(clashes).map_or(Ok(()), |other| {
            let problem = Problem::error(other.span, "a mode can have only one `otherwise`");
            let help = "one in the mode itself takes the place of those that `use` brings";
            Err(problem.related(first.span, "the first one").help(help))
        })
    }
}

impl<'a> Scopes<'a> {
    pub fn new(blocks: &'a [ast::Block], problems: &mut Problems) -> Self {
        let main = Scope {
            name: "main",
            sort: Sort::Mode,
            span: Span::default(),
            items: Vec::new(),
            is_used: true,
        };
        let mut all = vec![main];
        for block in blocks {
            let (name, span, sort) = (block.name.text.as_str(), block.name.span, block.sort);
            let index = all.iter().position(|scope| scope.name == name).unwrap_or(all.len());
            if index == limits::MODES {
                let message =
                    format!("a spec may have at most {} modes, groups and parts", limits::MODES);
                problems.add(Problem::error(span, message));
                break;
            }
            if index == all.len() {
                all.push(Scope { name, sort, span, items: Vec::new(), is_used: false });
            }
            let scope = &mut all[index];
            if scope.sort == sort {
                scope.items.extend(&block.items);
                scope.is_used |= block.is_extern;
            } else {
                problems.add(Problem::error(
                    span,
                    format!("`{name}` is already {}", describe(scope.sort)),
                ));
            }
        }
        buckets::sort(&mut all, |scope| {
            [Sort::Mode, Sort::Parts].iter().position(|&s| s == scope.sort).unwrap_or(2)
        });
        Self { all, expanded: 0, copies: 0 }
    }

    pub fn mode_count(&self) -> usize {
        self.all.partition_point(|scope| scope.sort == Sort::Mode)
    }

    /// Changes the ids of the `parts`, so the members have to be collected again.
    pub fn make_room_for(&mut self, copies: usize) {
        (self.copies, self.expanded) = (copies, 0);
    }

    /// The id of the scope with this index.
    pub fn id_at(&self, index: usize) -> ModeId {
        (index + if self.all[index].sort == Sort::Mode { 0 } else { self.copies }) as ModeId
    }

    /// The members of each mode and `parts` block, in their order.
    pub fn members(&mut self, problems: &mut Problems) -> Vec<Members<'a>> {
        let count = self.all.iter().filter(|scope| scope.sort != Sort::Group).count();
        let members_of = |index| {
            let mut members = Members::default();
            self.collect(&mut vec![index], &Defaults::default(), &mut members, problems);
            problems.ok(members.choose_otherwise());
            members
        };
        (0..count).map(members_of).collect()
    }

    /// Adds the items of the last scope in `chain`, which the ones before it lead to by `use`.
    fn collect(
        &mut self,
        chain: &mut Vec<usize>,
        defaults: &Defaults<'a>,
        members: &mut Members<'a>,
        problems: &mut Problems,
    ) {
        let scope = chain[chain.len() - 1];
        for index in 0..self.all[scope].items.len() {
            if self.expanded > limits::RULES {
                return;
            }
            self.expanded += 1;
            let item = self.all[scope].items[index];
            if self.expanded > limits::RULES {
                let span = match item {
                    Item::Rule(ast::Rule { name, .. }) | Item::Use(ast::Use { name, .. }) => {
                        name.span
                    }
                    Item::Keywords(keywords) => keywords.host.span,
                    Item::Kinds(kinds) => kinds.names[0].0.span,
                    Item::Otherwise(otherwise) => otherwise.span,
                };
                let message = format!("the modes have over {} rules in all", limits::RULES);
                return problems.add(Problem::error(span, message));
            }
            match item {
                Item::Rule(rule) => members.rules.push((rule, defaults.clone())),
                Item::Keywords(keywords) => members.keywords.push(keywords),
                Item::Kinds(_) => {}
                Item::Otherwise(statement) => {
                    let actions = Actions::read(&statement.actions, Holder::Otherwise, problems);
                    let changes =
                        problems.ok(self.mode_changes(&actions, false)).unwrap_or_default();
                    let otherwise =
                        Otherwise { span: statement.span, changes, distance: chain.len() };
                    members.otherwise.push(otherwise);
                }
                Item::Use(statement) => {
                    let actions = Actions::read(&statement.actions, Holder::Use, problems);
                    let resolved = self.resolve_use(&statement.name, &actions, chain);
                    let Some((used, mut mode_changes)) = problems.ok(resolved) else {
                        continue;
                    };
                    let category = actions.category.or(defaults.category);
                    if mode_changes.is_empty() {
                        mode_changes.clone_from(&defaults.mode_changes);
                    }
                    let is_unchecked = actions.unchecked.is_some() || defaults.is_unchecked;
                    let defaults = Defaults { category, mode_changes, is_unchecked };
                    chain.push(used);
                    self.collect(chain, &defaults, members, problems);
                    chain.pop();
                }
            }
        }
    }

    fn resolve_use(
        &mut self,
        name: &Word,
        actions: &Actions<'_>,
        chain: &[usize],
    ) -> Fallible<(usize, Vec<ModeChange>)> {
        let in_parts = self.all[chain[0]].sort == Sort::Parts;
        let used =
            self.find(name, if in_parts { &[Sort::Parts] } else { &[Sort::Group, Sort::Mode] })?;
        if chain.contains(&used) {
            let circle = chain.iter().skip_while(|&&it| it != used).chain([&used]);
            let circle = parameters::chain(circle.map(|&it| self.all[it].name));
            let message = format!("`{}` would use itself", written_name(&name.text));
            return Err(
                Problem::error(name.span, message).help(format!("the chain of uses is {circle}"))
            );
        }
        if chain.len() > limits::INCLUDE_DEPTH {
            let message = format!("`use` may nest at most {} deep", limits::INCLUDE_DEPTH);
            return Err(Problem::error(name.span, message));
        }
        Ok((used, self.mode_changes(actions, in_parts)?))
    }

    /// The changes that `actions` state. Rules change to modes, and parts to `parts`.
    pub fn mode_changes(
        &mut self,
        actions: &Actions<'_>,
        in_parts: bool,
    ) -> Fallible<Vec<ModeChange>> {
        let sort = if in_parts { Sort::Parts } else { Sort::Mode };
        let resolve = |&(change, span): &(Change<'_>, Span)| {
            Ok(match change {
                Change::Push(name) => ModeChange::Push(self.id(name, sort)?),
                Change::Pop => ModeChange::Pop,
                Change::Switch(name) => ModeChange::Switch(self.id(name, sort)?),
                Change::Remember => ModeChange::Remember,
                Change::Queue(name) => ModeChange::Queue(self.id(name, sort)?),
                Change::Dequeue if in_parts => {
                    return Err(Problem::error(span, "a part cannot have `dequeue`"));
                }
                Change::Dequeue => ModeChange::Dequeue,
            })
        };
        actions.changes.iter().map(resolve).collect()
    }

    pub fn id(&mut self, name: &Word, sort: Sort) -> Fallible<ModeId> {
        self.find(name, &[sort]).map(|index| self.id_at(index))
    }

    fn find(&mut self, name: &Word, sorts: &[Sort]) -> Fallible<usize> {
        let wanted = sorts.iter().map(|&sort| describe(sort)).collect::<Vec<_>>().join(" or ");
        let text = &name.text;
        let Some(index) = self.all.iter().position(|scope| scope.name == text) else {
            let known = self.all.iter().filter(|scope| sorts.contains(&scope.sort));
            let problem =
                Problem::error(name.span, format!("`{text}` is not the name of {wanted}"));
            return Err(problem.suggest(text, known.map(|scope| written_name(scope.name))));
        };
        let scope = &mut self.all[index];
        if !sorts.contains(&scope.sort) {
            let name_of_block = written_name(text);
            let message = format!("`{name_of_block}` is {}, not {wanted}", describe(scope.sort));
            return Err(Problem::error(name.span, message));
        }
        scope.is_used = true;
        Ok(index)
    }

    pub fn check_names(&self, problems: &mut Problems) {
        let all_rules_resolved = !problems.has_errors();
        for (index, scope) in self.all.iter().enumerate() {
            // A block with parameters is used if one of its instances is.
            let name = written_name(scope.name);
            let is_used = || self.all.iter().any(|it| it.is_used && written_name(it.name) == name);
            if all_rules_resolved && !scope.is_used && scope.span.file == 0 && !is_used() {
                let problem = Problem::warning(
                    "unused-mode",
                    scope.span,
                    format!("nothing enters or uses `{name}`"),
                );
                problems.add(match scope.sort {
                    Sort::Mode => problem.help("write `extern mode` if a parser enters it"),
                    Sort::Group | Sort::Parts => problem,
                });
            }
            // A mode that is no instance becomes a Rust constant, in upper case.
            let clashes = |other: &Scope<'_>| other.name.eq_ignore_ascii_case(scope.name);
            if scope.sort == Sort::Mode
                && name == scope.name
                && (scope.name == "_" || self.all[..index].iter().any(clashes))
            {
                let message = format!(
                    "the mode `{}` needs a name that differs from others in more than case",
                    scope.name
                );
                problems.add(Problem::error(scope.span, message));
            }
        }
    }
}

fn describe(sort: Sort) -> &'static str {
    match sort {
        Sort::Mode => "a mode",
        Sort::Group => "a group",
        Sort::Parts => "a `parts` block",
    }
}
