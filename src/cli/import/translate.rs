//! From flex's rules to the spec's.

use std::collections::BTreeSet;

use super::c::action::{Change, Effect, Returned, effect};
use super::c::context::{Context, uses};
use super::c::words::words;
use super::class::Class;
use super::kinds::{Key, Kinds};
use super::names::camel_case;
use super::pattern::{Cut, Form, Pattern};
use super::read::{Conditions, File, Matcher};
use super::source::Source;
use super::statement::{Statement, Way};

/// The kind of the bytes to which `return yytext[0]` gives none of their own.
pub const OTHER_CHARACTER: &str = "OtherCharacter";

/// What a rule of the file has become.
pub struct Translated {
    pub statements: Vec<Statement>,
    /// The changes of an `otherwise`, which takes the place of any statements.
    pub otherwise: Option<Vec<Change>>,
    pub conditions: Conditions,
    /// Whether the action has C that the spec does not say.
    pub has_more: bool,
    /// Why it may split a text otherwise than flex does.
    pub doubts: Vec<String>,
}

pub struct Translation {
    /// One for each rule of the file, and last the default rule.
    pub rules: Vec<Translated>,
    pub kinds: Kinds,
    /// About C that is no action, each with its place.
    pub doubts: Vec<(usize, String)>,
}

struct Translator<'a> {
    file: &'a File,
    source: &'a Source,
    kinds: Kinds,
    /// For each start condition, the texts of length one that the rules so far always take.
    taken: Vec<Class>,
    has_line_starts: bool,
    /// The start conditions in which the end of the input gives a token.
    ending_in_tokens: Conditions,
}

pub fn translate(file: &File, source: &Source) -> Translation {
    let code = file.outer_code.iter().chain(&file.inner_code).map(|it| (it.start, source.code(it)));
    let actions = || file.rules.iter().flat_map(|rule| &rule.action).map(|it| source.code(it));
    let context = Context::new(code, actions());

    // `|` is the action of the next rule.
    let mut effects = Vec::<Effect>::new();
    for rule in file.rules.iter().rev() {
        let own = rule.action.as_ref().map(|it| effect(source.code(it), file, &context));
        effects.push(own.or_else(|| effects.last().cloned()).unwrap_or_default());
    }
    effects.reverse();

    let returned = effects.iter().filter_map(|effect| match &effect.returned {
        Some(Returned::Name(name)) => Some(name),
        _ => None,
    });
    let ends = file
        .rules
        .iter()
        .zip(&effects)
        .filter(|(rule, it)| rule.matcher.is_none() && gives_token(it));
    let mut translator = Translator {
        file,
        source,
        kinds: Kinds::new(returned),
        taken: vec![Class::empty(); file.conditions.len()],
        has_line_starts: file.rules.iter().flat_map(|it| &it.matcher).any(|it| it.is_at_line_start),
        ending_in_tokens: ends.flat_map(|(rule, _)| rule.conditions.clone()).collect(),
    };
    let mut rules =
        Vec::from_iter(effects.into_iter().enumerate().map(|(at, it)| translator.rule(at, it)));
    rules.push(translator.default_rule());
    Translation {
        rules,
        kinds: translator.kinds,
        doubts: other_doubts(file, source, &context, actions()),
    }
}

fn gives_token(effect: &Effect) -> bool {
    effect.returned.as_ref().is_some_and(|returned| *returned != Returned::Code(0))
}

impl Translator<'_> {
    fn rule(&mut self, index: usize, mut effect: Effect) -> Translated {
        let rule = &self.file.rules[index];
        let (mut statements, mut otherwise) = (Vec::new(), None);
        match &rule.matcher {
            None => statements.extend(self.end_rule(index, &mut effect)),
            Some(matcher) if self.hands_over(index, matcher, &effect) => {
                otherwise = Some(effect.changes.clone());
                rule.conditions.iter().for_each(|&it| self.taken[it] = self.everything());
            }
            Some(matcher) => {
                let ways = self.ways(index, matcher, &mut effect);
                for (key, ways) in self.by_kind(index, ways, &mut effect) {
                    statements.push(Statement {
                        kind: self.kinds.get(key),
                        is_skipped: effect.returned.is_none(),
                        is_at_line_start: matcher.is_at_line_start,
                        ways,
                        changes: effect.changes.clone(),
                    });
                }
                let singles =
                    statements.iter().fold(Class::empty(), |all, it| all.with(&it.singles()));
                rule.conditions
                    .iter()
                    .for_each(|&it| self.taken[it] = singles.clone().with(&self.taken[it]));
            }
        }
        let Effect { has_more, doubts, .. } = effect;
        Translated { statements, otherwise, conditions: rule.conditions.clone(), has_more, doubts }
    }

    fn everything(&self) -> Class {
        Class::all(self.file.definitions.flags.is_unicode)
    }

    /// The texts of length one that are left in any of the conditions.
    fn left(&self, conditions: &Conditions) -> Class {
        let left = conditions.iter().map(|&index| self.everything().without(&self.taken[index]));
        left.fold(Class::empty(), |all, class| all.with(&class))
    }

    /// flex copies a byte that no rule matches to its output, and the parser sees nothing of it.
    fn default_rule(&mut self) -> Translated {
        let is_open =
            |&index: &usize| self.file.has_default_rule && !self.left(&[index].into()).is_empty();
        let conditions = Conditions::from_iter((0..self.taken.len()).filter(is_open));
        let ways = vec![Way { head: Pattern::class(self.everything()), trail: None }];
        let statement = (!conditions.is_empty()).then(|| Statement {
            kind: self.kinds.get(Key::Invented("Echo".into())),
            is_skipped: true,
            is_at_line_start: false,
            ways,
            changes: Vec::new(),
        });
        let statements = Vec::from_iter(statement);
        Translated { statements, otherwise: None, conditions, has_more: false, doubts: Vec::new() }
    }

    fn end_rule(&mut self, index: usize, effect: &mut Effect) -> Option<Statement> {
        let conditions = &self.file.rules[index].conditions;
        // flex meets the end again after an action that does not stop it, and a spec meets it once.
        let goes_to_token = match effect.changes.last() {
            None => false,
            Some(Change::Switch(next) | Change::Push(next)) => self.ending_in_tokens.contains(next),
            Some(Change::Pop) => !self.ending_in_tokens.is_empty(),
        };
        if goes_to_token && effect.returned != Some(Returned::Code(0)) {
            effect.doubts.push("flex goes on to the `<<EOF>>` of the next start condition".into());
        }
        let key = match &effect.returned {
            _ if conditions.is_empty() => return None,
            _ if !gives_token(effect) => Key::Invented("End".into()),
            _ => self.key(index, effect),
        };
        Some(Statement {
            kind: self.kinds.get(key),
            is_skipped: !gives_token(effect),
            is_at_line_start: false,
            ways: Vec::new(),
            changes: effect.changes.clone(),
        })
    }

    /// Whether the rule is an `otherwise`: it takes what no other does, and gives it back in a new mode.
    fn hands_over(&self, index: usize, matcher: &Matcher, effect: &Effect) -> bool {
        let rule = &self.file.rules[index];
        let mut later = self.file.rules[index + 1..].iter().filter(|it| it.matcher.is_some());
        matches!(effect, Effect { cut: Some(Cut::First(0)), returned: None, .. })
            && !effect.changes.is_empty()
            && (matcher.head.longest == 1 && matcher.trail.is_none())
            && self.left(&rule.conditions).without(&matcher.head.singles).is_empty()
            && later.all(|other| other.conditions.is_disjoint(&rule.conditions))
            // `otherwise` also acts at the end of the input, and flex forgets the start of a line.
            && (self.ending_in_tokens.is_empty() && !self.has_line_starts)
    }

    fn ways(&self, index: usize, matcher: &Matcher, effect: &mut Effect) -> Vec<Way> {
        let Matcher { head, trail, .. } = matcher;
        if let Some(trail) = trail {
            if head.shortest == 0 && trail.longest > 0 {
                effect.doubts.push("flex gives an empty token before the trailing context".into());
            }
            let follows_bar = index > 0 && self.file.rules[index - 1].action.is_none();
            let is_searched =
                matcher.has_varying_trail || follows_bar || self.file.definitions.flags.is_lex;
            let overlaps = head.last.meets(&trail.inside) && trail.first.meets(&head.inside);
            if is_searched && overlaps && head.shortest < head.longest {
                effect.doubts.push("flex can misplace the start of this trailing context".into());
            }
        }
        let whole = Vec::from_iter(
            (head.longest > 0).then(|| Way { head: head.clone(), trail: trail.clone() }),
        );
        let Some(cut) = effect.cut else { return whole };
        let Some(pairs) = head.cut(cut).filter(|_| cut != Cut::First(0)) else {
            effect
                .doubts
                .push("`yyless` can leave no text, or is too hard to write as a lookahead".into());
            return whole;
        };
        let breaks_line = |it: &Pattern| it.last.has(b'\n');
        if self.has_line_starts
            && (breaks_line(head) || pairs.iter().any(|(kept, _)| breaks_line(kept)))
        {
            effect
                .doubts
                .push("after `yyless`, flex's `^` goes by the end of the whole match".into());
        }
        let way = |(head, rest): (Pattern, Pattern)| {
            let trail = Pattern::sequence([rest].into_iter().chain(trail.clone()));
            Way { head, trail: Some(trail).filter(|it| it.longest > 0) }
        };
        pairs.into_iter().map(way).collect()
    }

    /// The ways of each kind that the rule gives. Only `return yytext[0]` gives several.
    fn by_kind(&self, index: usize, ways: Vec<Way>, effect: &mut Effect) -> Vec<(Key, Vec<Way>)> {
        if effect.returned != Some(Returned::FirstByte) || ways.is_empty() {
            return Vec::from_iter((!ways.is_empty()).then(|| (self.key(index, effect), ways)));
        }
        let left = self.left(&self.file.rules[index].conditions);
        let mut starts = Vec::new();
        for way in &ways {
            let Some(steps) = way.head.first_steps() else {
                effect.doubts.push("the pattern is too large to divide by its first byte".into());
                return vec![(self.key(index, effect), ways)];
            };
            for (class, rest) in steps {
                let is_single = rest.longest == 0 && way.trail.is_none();
                let class = if is_single { class.within(&left) } else { class };
                starts.push((class, Way { head: rest, trail: way.trail.clone() }));
            }
        }
        // No grammar names the many bytes that `.` leaves, so they share a kind.
        const FEW: usize = 8;
        let all = starts.iter().fold(Class::empty(), |all, (class, _)| all.with(class));
        let rare = all
            .clone()
            .without(&Class::having(|it| it.is_ascii_graphic() || b"\t\n\r ".contains(&it)));
        let rare =
            if rare.members().count() > FEW { rare } else { rare.without(&Class::all(false)) };
        let own = all.without(&rare);
        let classes = own.members().map(|byte| (Key::Code(byte.into()), Class::byte(byte)));
        let of_kind = |(key, wanted): (Key, Class)| {
            let starts = starts.iter().filter(|(class, _)| class.meets(&wanted));
            let ways = starts.map(|(class, Way { head, trail })| Way {
                head: Pattern::class(class.within(&wanted)).then(head),
                trail: trail.clone(),
            });
            Some((key, Vec::from_iter(ways))).filter(|(_, ways)| !ways.is_empty())
        };
        classes.chain([(Key::Invented(OTHER_CHARACTER.into()), rare)]).filter_map(of_kind).collect()
    }

    fn key(&self, index: usize, effect: &Effect) -> Key {
        let rule = &self.file.rules[index];
        let head = rule.matcher.as_ref().map(|matcher| match &matcher.head.form {
            Form::Repeat { body, .. } => body,
            _ => &matcher.head,
        });
        let is_space = |it: &Pattern| it.inside.members().all(|byte| byte <= b' ');
        let is_plain = !effect.has_more && effect.returned.is_none();
        Key::Invented(match (&effect.returned, head.map(|head| &head.form)) {
            (Some(Returned::Name(name)), _) => return Key::Returned(name.clone()),
            (Some(Returned::Code(code)), _) => return Key::Code(*code),
            (_, Some(Form::Name(name, _))) => camel_case(name),
            _ if is_plain => match effect.changes.last() {
                None if head.is_some_and(is_space) => "Space".into(),
                None => "Skipped".into(),
                Some(Change::Switch(0) | Change::Pop) => "Leave".into(),
                Some(Change::Switch(next) | Change::Push(next)) => {
                    format!("Enter{}", camel_case(&self.file.conditions[*next].name))
                }
            },
            // The program must be able to tell this rule from others.
            _ => format!("Line{}", self.source.line(rule.start)),
        })
    }
}

/// C that steers the scanner from outside the actions.
fn other_doubts<'a>(
    file: &File,
    source: &Source,
    context: &Context<'a>,
    actions: impl Iterator<Item = &'a str>,
) -> Vec<(usize, String)> {
    let mut doubts = Vec::new();
    for code in &file.inner_code {
        let cause = uses(&words(source.code(code))).find_map(|word| context.cause(word));
        doubts.extend(cause.map(|it| (code.start, format!("this C among the rules uses `{it}`"))));
    }
    let bodies = context.routines.values().flat_map(|routine| routine.body.iter().copied());
    let called = BTreeSet::from_iter(actions.flat_map(words).chain(bodies));
    for (name, routine) in &context.routines {
        let is_hook = ["ECHO", "YY_BREAK", "YY_USER_ACTION", "YY_USER_INIT"].contains(name);
        let cause = match is_hook {
            true => uses(&routine.body).find_map(|word| context.cause(word)),
            // The parser or the program calls it. To choose the input is their business.
            false if routine.is_function && !called.contains(name) => {
                uses(&routine.body).filter_map(|word| context.cause(word)).find(|cause| {
                    ["BEGIN", "yy_push_state", "yy_pop_state", "yyless", "unput"].contains(cause)
                })
            }
            false => None,
        };
        doubts.extend(
            cause.map(|it| (routine.start, format!("`{name}` uses `{it}` outside the actions"))),
        );
    }
    doubts.sort();
    doubts
}
