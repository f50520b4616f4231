//! Finds the rules that no test reaches.

use std::collections::{BTreeMap, BTreeSet};

use super::outcome;
use crate::generate::Compiled;
use crate::generate::grammar::Word;
use crate::generate::parse::test::Test;
use crate::generate::source::Span;
use crate::inspect::explain::story::Story;
use crate::runtime::any_language;
use crate::table::{ModeId, StartId};

/// How far past its end a token is traced. A trace has no memory of failed scans, so with no limit
/// the time could grow with the square of the input.
const LOOKAHEAD: usize = 256;

/// The names of the rules that make no token in any test, in the order of the spec.
pub fn unreached(spec: &Compiled) -> Vec<&Word> {
    let choices = &spec.grammar.choices;
    let in_automaton =
        choices.alternatives.iter().filter(|way| !way.is_helper).map(|way| &way.owner);
    let named = in_automaton.chain(outside_automaton(spec, None)).filter(|it| !it.text.is_empty());
    let mut rules: BTreeMap<Span, &Word> = named.map(|name| (name.span, name)).collect();
    for span in spec.tests.iter().flat_map(|test| reached(spec, test)) {
        rules.remove(&span);
    }
    rules.into_values().collect()
}

fn reached(spec: &Compiled, test: &Test) -> BTreeSet<Span> {
    let mut reached = BTreeSet::new();
    let Ok(mut lexer) = outcome::lexer(test, any_language(&spec.table)) else { return reached };
    while let (cursor, Some(token)) = (lexer.checkpoint().0, lexer.next()) {
        let seen = test.input.len().min(token.span().end + LOOKAHEAD);
        let mut story = Story::new(spec, &test.input[..seen]);
        let mode = story.tell(token, cursor);
        let rule = story.winner.map(|winner| &winner.alternative.owner).or_else(|| {
            let mut named =
                outside_automaton(spec, Some(mode)).filter(|it| it.text == token.name());
            named.find(|rule| !reached.contains(&rule.span))
        });
        reached.extend(rule.map(|name| name.span));
    }
    reached
}

/// The splice, and the rules with `remembered` in one mode or in all.
fn outside_automaton(spec: &Compiled, mode: Option<ModeId>) -> impl Iterator<Item = &Word> {
    let (grammar, choices) = (&spec.grammar, &spec.grammar.choices);
    let owner = |start: StartId| {
        choices.starts[usize::from(start)].first().map(|&way| &choices.alternatives[way].owner)
    };
    let closers = grammar
        .closers
        .iter()
        .filter(move |it| mode.is_none_or(|mode| grammar.declared(it.mode) == mode));
    let splice = grammar.splice.as_ref().map(|splice| &splice.name);
    closers.filter_map(move |closer| owner(closer.before)).chain(splice)
}
