//! Resolves the rules of each mode, and checks what only all the modes together show.

use super::actions::Actions;
use super::choices::{Choices, Entry};
use super::keywords::Declared;
use super::kinds::{Kinds, UNKNOWN};
use super::mentions::mentions;
use super::modes::{Members, Scopes};
use super::outcome::check_not_empty;
use super::patterns::Patterns;
use super::rules::Rules;
use super::shape::Shape;
use super::shifts::Shifts;
use super::signatures::Holder;
use super::{Grammar, Splice, remembered};
use crate::generate::hashing::{HashMap, HashSet};
use crate::generate::lints::declarations::cancelled_switch;
use crate::generate::parse::ast::{self, Key};
use crate::generate::problem::{Problem, Problems};
use crate::generate::source::Span;
use crate::table::{Closer, Extent, ModeChange, ModeId, Role, Rule};
use std::collections::BTreeSet;

pub struct Resolver<'a> {
    pub(super) scopes: Scopes<'a>,
    pub(super) kinds: Kinds,
    pub(super) shifts: Shifts,
    pub(super) rules: Rules,
    pub(super) choices: Choices,
    pub(super) patterns: Patterns<'a>,
    lets: &'a [ast::Let],
    pub(super) closers: Vec<Closer>,
    pub(super) allowed: Vec<(Span, ast::Word)>,
    pub(super) keyword_blocks: Vec<(&'a ast::Keywords, Vec<Declared<'a>>)>,
    /// The sets of keywords that rules have, as indices into `keyword_blocks`, and the modes of each.
    pub(super) keyword_sets: Vec<(Vec<usize>, BTreeSet<ModeId>)>,
    /// A rule that several modes share is resolved once. `None` if it has a problem.
    pub(super) resolved: HashMap<Key, Option<(Rule, Matcher)>>,
    /// The names of the rules that have a problem.
    pub(super) broken: HashSet<String>,
}

/// What finds a rule's matches.
pub enum Matcher {
    /// The automaton of the rule's mode.
    Pattern(Shape),
    /// Each mode that has the rule fills in the ids.
    Closer(Closer),
}

/// Rules with a problem are left out of the grammar, so that later stages can still check the rest.
pub fn resolve(spec: &ast::Spec, problems: &mut Problems) -> Grammar {
    let mut scopes = Scopes::new(&spec.blocks, problems);
    let mut members = scopes.members(problems);
    let (mentions, keyword_blocks) = mentions(spec, &members, problems);
    let kinds = Kinds::new(mentions, &spec.codes, problems);
    let shifts = Shifts::new(&members[..scopes.mode_count()], &kinds, problems);
    if shifts.copies() > 0 {
        scopes.make_room_for(shifts.copies());
        members = scopes.members(problems);
    }
    let mut resolver = Resolver {
        rules: Rules::new(Rule::plain(kinds.id(UNKNOWN), Role::Valid, "".into())),
        choices: Choices::new(members.len() + shifts.copies()),
        patterns: Patterns::new(&spec.lets, problems),
        lets: &spec.lets,
        closers: Vec::new(),
        allowed: Vec::new(),
        keyword_sets: Vec::new(),
        resolved: HashMap::default(),
        broken: HashSet::default(),
        scopes,
        kinds,
        shifts,
        keyword_blocks,
    };
    let uses = members.iter().flat_map(|mode| &mode.rules);
    let changes = uses.map(|(rule, defaults)| (rule.key(), &defaults.mode_changes[..])).collect();
    for (index, members) in members.iter().enumerate() {
        resolver.mode(resolver.scopes.id_at(index), members, &changes, problems);
    }
    let splice = resolver.splice(&spec.splices, problems);
    resolver.check(spec, &members, problems);
    let modes =
        members.iter().zip(&resolver.scopes.all).filter(|(_, scope)| scope.sort == ast::Sort::Mode);
    let otherwise =
        modes.map(|(mode, _)| mode.otherwise.first().map_or(Vec::new(), |it| it.changes.clone()));
    let otherwise = otherwise.collect();
    resolver.finish(spec, otherwise, splice, problems)
}

impl<'a> Resolver<'a> {
    /// `changes` has every mode change that a `use` gives to a rule.
    fn mode(
        &mut self,
        mode: ModeId,
        members: &Members<'a>,
        changes: &HashSet<(Key, &[ModeChange])>,
        problems: &mut Problems,
    ) {
        let mut keyword_blocks: HashMap<&str, Vec<usize>> = HashMap::default();
        // Of several instances of one block, the first counts.
        let local: HashMap<Span, Key> =
            members.keywords.iter().rev().map(|it| (it.host.span, it.key())).collect();
        for (index, (block, _)) in self.keyword_blocks.iter().enumerate() {
            if block.at_top_level || local.get(&block.host.span) == Some(&block.key()) {
                keyword_blocks.entry(&block.host.text).or_default().push(index);
            }
        }
        let mut ids = Vec::new();
        for (syntax, defaults) in &members.rules {
            let Some(mut rule) = self.rule(syntax, problems) else {
                continue;
            };
            if rule.role != Role::Skipped {
                let changes = [&rule.mode_changes[..], &defaults.mode_changes];
                let name = |mode: ModeId| self.scopes.all[usize::from(mode)].name;
                cancelled_switch(&syntax.name, changes, mode, name)
                    .into_iter()
                    .for_each(|it| problems.add(it));
            }
            if rule.mode_changes.is_empty() && rule.role != Role::Skipped {
                // To stay is to switch to this mode. If the rule does that from another mode, saying
                // it the same way here lets the two modes share their states.
                let to_here = [ModeChange::Switch(mode)];
                let shares =
                    defaults.mode_changes.is_empty() && changes.contains(&(syntax.key(), &to_here));
                rule.mode_changes =
                    if shares { to_here.to_vec() } else { defaults.mode_changes.clone() }.into();
            }
            rule.is_unchecked |= defaults.is_unchecked && rule.decode.is_some();
            if !syntax.name.text.is_empty() {
                self.default_unclosed(&mut rule);
            }
            let places = self.shifts.places(mode, syntax);
            if let Some((_, Matcher::Closer(closer))) = self.resolved[&syntax.key()] {
                let rule = self.rules.intern(rule);
                self.closers.extend(places.into_iter().map(|mode| Closer { mode, rule, ..closer }));
                continue;
            }
            if let (Some(blocks), Role::Valid, Extent::Match) =
                (keyword_blocks.get(&*syntax.name.text), rule.role, &rule.extent)
            {
                rule.keywords = Some(self.keyword_set(blocks, &places));
            }
            ids.push((self.rules.intern(rule), *syntax, places));
        }
        let shape = |syntax: &ast::Rule| match &self.resolved[&syntax.key()] {
            Some((_, Matcher::Pattern(shape))) => Some(shape),
            _ => None,
        };
        let rules: Vec<_> = ids
            .into_iter()
            .filter_map(|(rule, syntax, places)| {
                Some(Entry { rule, shape: shape(syntax)?, syntax, places })
            })
            .collect();
        problems.ok(self.choices.mode(&rules));
    }

    fn rule(&mut self, syntax: &ast::Rule, problems: &mut Problems) -> Option<Rule> {
        if !self.resolved.contains_key(&syntax.key()) {
            let holder = if syntax.name.text.is_empty() { Holder::Part } else { Holder::Rule };
            let actions = Actions::read(&syntax.actions, holder, problems);
            self.allow(syntax.name.span, &actions);
            let resolved = match remembered::split(&syntax.pattern, self.lets) {
                Some(sides) => self.closer(syntax, &actions, &sides, problems),
                None => self.patterns.group(&syntax.pattern, problems).and_then(|shape| {
                    problems.ok(check_not_empty(syntax, &actions, &shape))?;
                    Some((
                        problems.ok(self.outcome(syntax, &actions, &shape))?,
                        Matcher::Pattern(shape),
                    ))
                }),
            };
            if resolved.is_none() {
                self.broken.insert(syntax.name.text.clone());
            }
            self.resolved.insert(syntax.key(), resolved);
        }
        self.resolved[&syntax.key()].as_ref().map(|(rule, _)| rule.clone())
    }

    pub(super) fn allow(&mut self, owner: Span, actions: &Actions<'_>) {
        self.allowed.extend(actions.allowed.iter().map(|&name| (owner, name.clone())));
    }

    fn keyword_set(&mut self, blocks: &[usize], places: &[ModeId]) -> u16 {
        let known = self.keyword_sets.iter().position(|(other, _)| other == blocks);
        let index = known.unwrap_or_else(|| {
            self.keyword_sets.push((blocks.to_vec(), BTreeSet::new()));
            self.keyword_sets.len() - 1
        });
        self.keyword_sets[index].1.extend(places);
        index as u16
    }

    fn splice(&mut self, splices: &[ast::Rule], problems: &mut Problems) -> Option<Splice> {
        let (splice, others) = splices.split_first()?;
        for other in others {
            let problem = Problem::error(other.name.span, "a spec can have only one splice");
            problems.add(problem.related(splice.name.span, "the first one"));
        }
        let shape = self.patterns.group(&splice.pattern, problems)?;
        problems.ok(shape
            .refuse_parts()
            .and(shape.without_conditions("a splice cannot have a condition")))?;
        let start = problems.ok(self.choices.helper(&shape, &splice.name))?;
        let rule = self.rules.intern(self.plain_rule(&splice.name.text, Role::Skipped));
        Some(Splice { name: splice.name.clone(), start, rule })
    }

    /// The checks that need every mode's rules.
    fn check(&mut self, spec: &ast::Spec, members: &[Members<'_>], problems: &mut Problems) {
        if members[0].rules.is_empty() && members[0].otherwise.is_empty() && !problems.has_errors()
        {
            let problem =
                Problem::error(Span::default(), "the spec has no rule outside a mode or group");
            problems.add(problem.help("a rule reads `token Name = pattern;`"));
        }
        self.check_margins(members, problems);
        self.check_closers(problems);
        let hosted = self.keyword_sets.iter().flat_map(|(blocks, _)| blocks);
        let hosted: HashSet<Span> = hosted.map(|&it| self.keyword_blocks[it].0.host.span).collect();
        let rules = || members.iter().flat_map(|mode| &mode.rules).map(|(rule, _)| &rule.name);
        for (block, _) in &self.keyword_blocks {
            let host = &block.host;
            if !hosted.contains(&host.span)
                && !self.broken.contains(&host.text)
                && !problems.is_full()
            {
                let message = format!("no plain `token` rule here is named `{}`", host.text);
                let others = rules().map(|name| &*name.text).filter(|name| *name != host.text);
                problems.add(Problem::error(host.span, message).suggest(&host.text, others));
            }
        }
        for word in spec
            .extensions
            .iter()
            .filter(|word| word.text.is_empty() || word.text.contains(['.', '/']))
        {
            problems.add(Problem::error(
                word.span,
                "an extension is written with no dot, as in \"txt\"",
            ));
        }
        self.patterns.check_unused(problems);
    }
}
