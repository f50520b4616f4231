//! In a spec, `^` also holds after a CR that no LF follows. In flex it does not.
//!
//! So a token that ends in CR, and stands before what a `^` rule can begin with, leads to a twin of the
//! next mode. The twin has only the rules without `^` that can begin so, and each of them leads back.

use super::c::action::Change;
use super::class::Class;
use super::names::Names;
use super::notation::{Binding, write};
use super::pattern::Pattern;
use super::statement::{Statement, Way};
use super::translate::Translated;

pub struct Appendix {
    /// For some modes, a group that they must use before all their rules.
    pub groups: Vec<(usize, String)>,
    pub text: String,
}

struct Planner<'a> {
    rules: &'a [Translated],
    /// For each mode, what its `^` rules can begin with.
    openers: Vec<Class>,
    /// The modes' names, and then those of their twins.
    names: Vec<String>,
    is_unicode: bool,
}

/// The rules that this cannot serve get a doubt.
pub fn plan(
    rules: &mut [Translated],
    modes: &[String],
    names: &mut Names,
    is_unicode: bool,
) -> Appendix {
    let mut openers = vec![Class::empty(); modes.len()];
    for rule in rules.iter() {
        for way in rule.statements.iter().filter(|it| it.is_at_line_start).flat_map(|it| &it.ways) {
            let first = way.head.first.clone().without(&Class::byte(b'\n'));
            rule.conditions
                .iter()
                .for_each(|&mode| openers[mode] = first.clone().with(&openers[mode]));
        }
    }
    let twins = Vec::from_iter(modes.iter().map(|mode| names.fresh(&format!("{mode}_after_cr"))));
    let planner = Planner { rules, openers, names: [modes, &twins].concat(), is_unicode };
    let (mut groups, mut text) = (Vec::new(), String::new());
    for (mode, name) in modes.iter().enumerate() {
        let entries = planner.entries(mode, |_| true);
        if !entries.is_empty() {
            groups.push((mode, names.fresh(&format!("{name}_at_cr"))));
            text += &format!("group {} {{\n{entries}}}\n", groups[groups.len() - 1].1);
        }
    }
    let is_entered = |twin: &String| text.contains(&format!("({twin})"));
    let twins = twins.iter().enumerate().filter(|(_, twin)| is_entered(twin));
    text += &String::from_iter(
        twins.map(|(mode, name)| format!("mode {name} {{\n{}}}\n", planner.twin(mode))),
    );

    let unserved = Vec::from_iter(rules.iter().map(|rule| planner.is_unserved(rule)));
    for (rule, _) in rules.iter_mut().zip(unserved).filter(|(_, is_unserved)| *is_unserved) {
        rule.doubts.push("it can end in a lone CR, after which a spec's `^` holds".into());
    }
    Appendix { groups, text }
}

impl Planner<'_> {
    fn statements(&self, mode: usize) -> impl Iterator<Item = &Statement> {
        let rules = self.rules.iter().filter(move |rule| rule.conditions.contains(&mode));
        rules.flat_map(|rule| &rule.statements).filter(|statement| !statement.ways.is_empty())
    }

    /// The mode after a token, unless only the stack knows it.
    fn next(mode: usize, statement: &Statement) -> Option<usize> {
        match statement.changes.last() {
            None => Some(mode),
            Some(Change::Switch(next) | Change::Push(next)) => Some(*next),
            Some(Change::Pop) => None,
        }
    }

    fn is_unserved(&self, rule: &Translated) -> bool {
        let is_affected = |mode: usize, statement: &Statement, Way { head, trail }: &Way| {
            let can_open = |next: usize| match trail {
                Some(trail) if trail.shortest > 0 => trail.first.meets(&self.openers[next]),
                _ => !self.openers[next].is_empty(),
            };
            head.last.has(b'\r')
                && match Self::next(mode, statement) {
                    Some(next) => {
                        (trail.is_some() || head.last_steps().is_none()) && can_open(next)
                    }
                    None => (0..self.openers.len()).any(can_open),
                }
        };
        let mut pairs = rule
            .conditions
            .iter()
            .flat_map(|&mode| rule.statements.iter().map(move |it| (mode, it)));
        pairs.any(|(mode, statement)| {
            statement.ways.iter().any(|way| is_affected(mode, statement, way))
        })
    }

    /// The rules that lead from a mode to a twin. Since they stand first, each must be after a copy of the
    /// earlier rules that it could tie with.
    fn entries(&self, mode: usize, is_wanted: impl Fn(&Statement) -> bool) -> String {
        let (mut text, mut is_return_taken) = (String::new(), false);
        // Those not yet written, each with what its own entry stands before.
        let mut copies: Vec<(Option<&Class>, Statement)> = Vec::new();
        for statement in self.statements(mode).filter(|it| is_wanted(it)) {
            let next = Self::next(mode, statement).filter(|&next| !self.openers[next].is_empty());
            for way in statement.ways.iter().filter_map(ending_in_return) {
                let next = next.filter(|_| way.trail.is_none());
                if is_return_taken && way.head.longest == 1 && way.trail.is_none() {
                    continue;
                }
                let copy = Statement { ways: vec![way], ..Self::leading_back(mode, statement) };
                let openers = next.map(|next| &self.openers[next]);
                if let Some(next) = next {
                    if copies.iter().any(|(other, _)| *other != openers) {
                        text.extend(copies.drain(..).map(|(_, copy)| copy.write(&self.names)));
                    }
                    text += &self.entry(copy.clone(), next);
                }
                copies.push((openers, copy));
            }
            is_return_taken |= statement.singles().has(b'\r');
        }
        text
    }

    fn entry(&self, mut statement: Statement, next: usize) -> String {
        if let Some(Change::Switch(mode) | Change::Push(mode)) = statement.changes.last_mut() {
            *mode = self.openers.len() + next;
        }
        let anchor = if statement.is_at_line_start { "^ " } else { "" };
        let head = write(&statement.ways[0].head, Binding::Sequence);
        // Unlike `(?= )`, this adds nothing to the length of the match.
        let others = Class::all(self.is_unicode).without(&self.openers[next]);
        statement.write_with(&format!("{anchor}{head} (?! {others} | eof)"), &self.names)
    }

    /// The same rule, for the mode and for its twin alike.
    fn leading_back(mode: usize, statement: &Statement) -> Statement {
        let mut statement = statement.clone();
        if matches!(statement.changes.first(), None | Some(Change::Push(_))) {
            statement.changes.insert(0, Change::Switch(mode));
        }
        statement
    }

    fn twin(&self, mode: usize) -> String {
        let (mut left, mut rules) = (self.openers[mode].clone(), Vec::new());
        for statement in self.statements(mode).filter(|it| !it.is_at_line_start) {
            let can_win = |way: &Way| {
                way.head.first_steps().is_none_or(|steps| {
                    steps.iter().any(|(class, rest)| {
                        match rest.longest == 0 && way.trail.is_none() {
                            true => class.meets(&left),
                            false => class.meets(&self.openers[mode]),
                        }
                    })
                })
            };
            rules.extend(statement.ways.iter().any(can_win).then_some(statement));
            left = left.without(&statement.singles());
        }
        let entries = self.entries(mode, |it| rules.iter().any(|&rule| std::ptr::eq(rule, it)));
        entries
            + &String::from_iter(
                rules.iter().map(|it| Self::leading_back(mode, it).write(&self.names)),
            )
    }
}

/// The part of a way whose whole match ends in CR.
fn ending_in_return(Way { head, trail }: &Way) -> Option<Way> {
    let narrow = |pattern: &Pattern| {
        let steps = pattern.last_steps()?.into_iter().filter(|(class, _)| class.has(b'\r'));
        let rests =
            Some(Vec::from_iter(steps.map(|(_, rest)| rest))).filter(|it| !it.is_empty())?;
        Some(Pattern::choice(rests).then(&Pattern::class(Class::byte(b'\r'))))
    };
    Some(match trail {
        None => Way { head: narrow(head)?, trail: None },
        Some(trail) => Way { head: head.clone(), trail: Some(narrow(trail)?) },
    })
}
