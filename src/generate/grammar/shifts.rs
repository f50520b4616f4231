//! `after` and `unless_after`. Tokens that the same rules may follow form a class, and the modes get a copy
//! for each class: see [`Rule::shift`](crate::table::Rule::shift).

use super::actions::Actions;
use super::kinds::Kinds;
use super::modes::Members;
use super::signatures::Holder;
use crate::generate::hashing::{HashMap, HashSet};
use crate::generate::interner::Interner;
use crate::generate::limits;
use crate::generate::parse::ast::{self, Word};
use crate::generate::problem::{Problem, Problems};
use crate::generate::source::Span;
use crate::table::{KindId, ModeId, Role};
use std::collections::BTreeSet;

/// What a rule asks of the token before it.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Demand {
    one_of: Option<BTreeSet<String>>,
    none_of: BTreeSet<String>,
}

impl Demand {
    /// `None` if the rule asks nothing, or names what no token is.
    fn of(
        actions: &Actions<'_>,
        known: &HashSet<&str>,
        kinds: &Kinds,
        problems: &mut Problems,
    ) -> Option<Self> {
        let lists = [&actions.after, &actions.unless_after].map(|it| it.as_ref().map(|it| &it.0));
        let mut is_sound = lists.iter().any(Option::is_some);
        for word in lists.into_iter().flatten().flatten().filter(|it| !known.contains(&*it.text)) {
            is_sound = false;
            if !problems.is_full() {
                problems.add(unknown_name(word, kinds));
            }
        }
        let [one_of, none_of] =
            lists.map(|list| Some(list?.iter().map(|it| it.text.clone()).collect()));
        is_sound.then(|| Self { one_of, none_of: none_of.unwrap_or_default() })
    }

    /// Whether a token with these names meets it. At the start there are none.
    fn is_met(&self, names: &[&str]) -> bool {
        let has = |listed: &BTreeSet<String>| names.iter().any(|&name| listed.contains(name));
        self.one_of.as_ref().is_none_or(has) && !has(&self.none_of)
    }
}

pub struct Shifts {
    modes: usize,
    /// For each rule that has one, by the span of its name, the number of its demand.
    demands: HashMap<Span, usize>,
    /// For each class, whether it meets each demand. The first is that of the start of the input.
    classes: Vec<Vec<bool>>,
    class_of: HashMap<(KindId, Role), usize>,
    /// For each class after the first, the name of one of its kinds.
    pub examples: Vec<String>,
}

impl Shifts {
    /// `modes` are the modes proper.
    pub fn new(modes: &[Members<'_>], kinds: &Kinds, problems: &mut Problems) -> Self {
        let mut shifts = Self::none(modes.len());
        let (mut demands, mut seen) = (Interner::default(), HashSet::default());
        let tokens = Vec::from_iter(counted_tokens(kinds));
        let known: HashSet<&str> = tokens.iter().flat_map(|(_, names)| *names).collect();
        let rules = modes.iter().flat_map(|mode| &mode.rules).map(|&(rule, _)| rule);
        for rule in rules.filter(|rule| seen.insert(rule.name.span)) {
            let actions = Actions::read(&rule.actions, Holder::Rule, problems);
            if let Some(demand) = Demand::of(&actions, &known, kinds, problems) {
                shifts.demands.insert(rule.name.span, demands.id(demand));
            }
        }
        let Some(&first) = shifts.demands.keys().min() else { return shifts };
        let too_many = |what: String, problems: &mut Problems| {
            problems.add(Problem::error(first, format!("`after` and `unless_after` {what}")));
            Self::none(modes.len())
        };
        if demands.len() > limits::AFTER_LISTS {
            return too_many(
                format!("may have at most {} different lists", limits::AFTER_LISTS),
                problems,
            );
        }

        let mut classes = Interner::default();
        let mut class =
            |names: &[&str]| classes.id(Vec::from_iter(demands.iter().map(|it| it.is_met(names))));
        class(&[]);
        for (token, names) in tokens {
            let class = class(&names);
            shifts.class_of.insert(token, class);
            shifts.examples.resize(shifts.examples.len().max(class), names[0].into());
        }
        if classes.len() > limits::AFTER_LISTS
            || classes.len() * modes.len() > limits::SHIFTED_MODES
        {
            let what = format!(
                "tell {} classes of token apart; there may be {}, and {} for all modes together",
                classes.len(),
                limits::AFTER_LISTS,
                limits::SHIFTED_MODES
            );
            return too_many(what, problems);
        }
        let is_met: Vec<_> =
            (0..demands.len()).map(|id| classes.iter().any(|class| class[id])).collect();
        shifts.demands.retain(|&rule, &mut demand| {
            if !is_met[demand] {
                let message = "this rule's `unless_after` rules out all that its `after` allows";
                problems.add(Problem::error(rule, message));
            }
            is_met[demand]
        });
        Self { classes: classes.iter().cloned().collect(), ..shifts }
    }

    fn none(modes: usize) -> Self {
        let (demands, class_of, examples) = Default::default();
        Self { modes, demands, classes: vec![Vec::new()], class_of, examples }
    }

    /// How many copies there are of all the modes, without the modes themselves.
    pub fn copies(&self) -> usize {
        self.modes * (self.classes.len() - 1)
    }

    pub fn of(&self, kind: KindId, role: Role) -> ModeId {
        self.class_of.get(&(kind, role)).map_or(0, |class| (class * self.modes) as ModeId)
    }

    /// Where a rule of `mode` may match: in some of its copies, or if it is a part, in its block.
    pub fn places(&self, mode: ModeId, rule: &ast::Rule) -> Vec<ModeId> {
        if usize::from(mode) >= self.modes {
            return vec![mode];
        }
        let demand = self.demands.get(&rule.name.span);
        let allowed = (0..self.classes.len())
            .filter(|&it| demand.is_none_or(|&demand| self.classes[it][demand]));
        allowed.map(|class| mode + (class * self.modes) as ModeId).collect()
    }
}

/// Each sort of token that is not skipped, with the names of its kind and its category.
fn counted_tokens(kinds: &Kinds) -> impl Iterator<Item = ((KindId, Role), [&str; 2])> {
    kinds.all.iter().zip(0..).flat_map(|(kind, id)| {
        let roles = [Role::Valid, Role::Invalid].into_iter();
        let roles = roles.filter(|role| kind.roles.contains(role) || kind.role() == *role);
        roles.map(move |role| ((id, role), [&*kind.name, kind.category(role)]))
    })
}

fn unknown_name(Word { text, span }: &Word, kinds: &Kinds) -> Box<Problem> {
    let names = || kinds.all.iter().flat_map(|kind| [&*kind.name, kind.category(kind.role())]);
    if names().any(|name| name == text) {
        let message = format!("`{text}` is always skipped, so it never stands before a token");
        return Problem::error(*span, message)
            .help("to tell whether there is one, have it `switch` to another mode");
    }
    Problem::error(*span, format!("no kind or category is named `{text}`")).suggest(text, names())
}
