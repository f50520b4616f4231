//! Gives the definitions to the generator, the highest priority first, and reports ties.

use super::Errors;
use super::attributes::{Definition, Lexer, Target};
use super::look_around::{Sort, Sorts, Translator};
use super::patterns::Parser;
use proc_macro2::TokenStream;
use std::cmp::Reverse;
use std::collections::BTreeSet;
use syn::Error;
use tablex::generate::embedded::{Draft, Pattern};

pub struct Table<'a> {
    /// The generated lexer.
    pub items: TokenStream,
    /// For each outcome, a definition that has it. Those of one [`Effort`] stand together.
    pub outcomes: Vec<&'a Definition>,
}

/// What it takes to make a definition's token.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Effort {
    Constant,
    Slice,
    Callback,
}

impl Effort {
    pub fn of(definition: &Definition) -> Self {
        match (&definition.callback, &definition.target) {
            (Some(_), _) => Self::Callback,
            (None, Target::Payload(_)) => Self::Slice,
            (None, _) => Self::Constant,
        }
    }
}

/// Where one of the generator's patterns comes from.
struct Origin {
    definition: usize,
    priority: usize,
    next: Sorts,
}

pub fn build<'a>(lexer: &'a Lexer, errors: &mut Errors) -> Option<Table<'a>> {
    let (outcomes, outcome_of) = outcomes(&lexer.definitions);
    let (origins, patterns) = patterns(lexer, &outcome_of, errors);
    let draft = errors.ok(Draft::new(&patterns).map_err(|refusal| {
        let span = lexer.definitions[origins[refusal.pattern].definition].text.span;
        Error::new(span, format!("this makes the automaton too large: {}", refusal.cause))
    }))?;
    for (own, other, priority) in ties(&draft, &origins) {
        let [own, other] = [own, other].map(|index| &lexer.definitions[index]);
        let rival = match &other.target {
            Target::Unit(name) | Target::Payload(name) => format!("`{name}`"),
            Target::Skip => "a `skip`".into(),
        };
        let message = format!(
            "this can match the same text as `{}` of {rival}, and both have the priority {priority}; \
            give one of them another, as in `priority = {}`",
            String::from_utf8_lossy(&other.text.bytes),
            priority.saturating_add(1),
        );
        errors.0.push(Error::new(own.text.span, message));
    }
    errors.0.is_empty().then(|| {
        let items = draft.into_source().parse().expect("the generator writes Rust");
        Table { items, outcomes }
    })
}

/// The outcomes, and that of each definition. Definitions that do the same share one, and so their states.
fn outcomes(definitions: &[Definition]) -> (Vec<&Definition>, Vec<Option<u16>>) {
    let mut kept: Vec<_> = definitions.iter().enumerate().filter(|it| !it.1.is_skipped()).collect();
    kept.sort_by_key(|(_, definition)| Effort::of(definition));
    let (mut outcomes, mut outcome_of) = (Vec::new(), vec![None; definitions.len()]);
    for alike in kept.chunk_by(|(_, a), (_, b)| b.callback.is_none() && a.target == b.target) {
        alike.iter().for_each(|&(index, _)| outcome_of[index] = Some(outcomes.len() as u16));
        outcomes.push(alike[0].1);
    }
    (outcomes, outcome_of)
}

fn patterns(
    lexer: &Lexer,
    outcome_of: &[Option<u16>],
    errors: &mut Errors,
) -> (Vec<Origin>, Vec<Pattern>) {
    let (mut parser, mut translator, mut all) = (Parser::new(lexer), Translator::default(), vec![]);
    for (name, text) in &lexer.subpatterns {
        errors.ok(parser.define(name.to_string(), text).map_err(|it| Error::new(text.span, it)));
    }
    for (index, definition) in lexer.definitions.iter().enumerate() {
        let parsed = parser.definition(definition);
        let ways = parsed.and_then(|(tree, priority)| Ok((translator.translate(&tree)?, priority)));
        let ways = ways.map_err(|cause| Error::new(definition.text.span, cause));
        let (ways, priority) = errors.ok(ways).unwrap_or_default();
        for (next, regex) in ways {
            if regex.nullable {
                let message = "this pattern can match the empty string";
                errors.0.push(Error::new(definition.text.span, message));
                break;
            }
            let before = (next != Sorts::ALL).then(|| (next.bytes(), next.has(Sort::End)));
            let pattern = Pattern { regex, before, outcome: outcome_of[index] };
            all.push((Origin { definition: index, priority, next }, pattern));
        }
    }
    all.sort_by_key(|(origin, _)| Reverse(origin.priority));
    all.into_iter().unzip()
}

/// Each two definitions that share the highest priority for some text, both ways round, with that priority.
fn ties(draft: &Draft, origins: &[Origin]) -> BTreeSet<(usize, usize, usize)> {
    let mut ties = BTreeSet::new();
    for overlap in draft.overlaps() {
        for next in Sort::ALL {
            let mut rivals = overlap.iter().map(|&it| &origins[it]).filter(|it| it.next.has(next));
            let Some(&Origin { definition: first, priority, .. }) = rivals.next() else { continue };
            for other in rivals.filter(|it| it.priority == priority && it.definition != first) {
                ties.insert((first, other.definition, priority));
                ties.insert((other.definition, first, priority));
            }
        }
    }
    ties
}
