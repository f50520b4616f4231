//! The generator: from a spec to a table, and from a table to Rust source.

pub(crate) mod back_up;
mod buckets;
pub(crate) mod budget;
mod build;
pub(crate) mod cancel;
pub(crate) mod classes;
mod conditions;
pub(crate) mod dense;
pub(crate) mod dfa;
#[doc(hidden)]
pub mod embedded;
pub(crate) mod emit;
pub(crate) mod examples;
#[cfg(feature = "cli")]
pub(crate) mod footprint;
pub(crate) mod grammar;
pub(crate) mod hashing;
mod interner;
mod keywords;
pub(crate) mod limits;
pub(crate) mod lints;
pub(crate) mod minimize;
pub(crate) mod nfa;
mod pack;
pub(crate) mod parameters;
pub(crate) mod parse;
mod phf_map;
pub(crate) mod problem;
mod product;
#[doc(hidden)]
pub(crate) mod regex;
pub(crate) mod restart;
pub(crate) mod source;
mod spelling;
pub(crate) mod stack;
pub(crate) mod subset;
#[cfg(test)]
mod tests;
pub(crate) mod thompson;
pub(crate) mod utf8;

#[allow(unused_imports)] // Only the package's own build script needs it.
pub(crate) use build::build_module;
pub use build::{Builder, build};
pub use problem::Error;
#[cfg(feature = "inspect")]
pub(crate) use spelling::closest;

use crate::table::{Anchor, Contents, Extent, NO_RULE, Role, Rule, RuleId, Table};
use budget::{Budget, Overflow, TooLarge};
use grammar::Grammar;
use problem::{Problem, Problems};
use source::{Origin, Sources};
use std::path::Path;

/// A spec at every stage.
#[allow(dead_code)] // Only the command line looks at the stages.
#[doc(hidden)]
pub struct Compiled {
    pub grammar: Grammar,
    pub automata: Automata,
    pub table: Table,
    pub sources: Sources,
    /// Each as it prints.
    pub warnings: Vec<String>,
    /// The same warnings, with their places.
    pub problems: Vec<Problem>,
    pub tests: Vec<parse::test::Test>,
}

#[allow(dead_code)]
#[doc(hidden)]
pub struct Automata {
    pub nfa: nfa::Nfa,
    pub subsets: subset::Subsets,
    pub minimal: dfa::Dfa,
}

/// Compiles the spec at `path`. Every file that it reads ends up in `sources`, also if it fails.
pub(crate) fn compile(
    origin: Origin<'_>,
    path: &Path,
    sources: &mut Sources,
) -> Result<Compiled, Error> {
    let cannot_read = |cause| Error::general(format!("cannot read {}: {cause}", path.display()));
    sources.load(origin, path).map_err(cannot_read)?;

    let mut problems = Problems::default();
    let mut spec = parse::parse(origin, sources, &mut problems);
    if let Err(problem) = parameters::expand(&mut spec, sources, &mut problems) {
        problems.add(problem);
        return Err(problems.into_error(sources));
    }
    let grammar = grammar::resolve(&spec, &mut problems);
    let automata =
        problems.ok(automata(&grammar).map_err(|too_large| refusal(&too_large, &grammar)));
    if let Some(automata) = &automata {
        lints::check(&grammar, &automata.nfa, &automata.subsets, &mut problems);
    }
    let Some(automata) = automata.filter(|_| !problems.has_errors()) else {
        return Err(problems.into_error(sources));
    };
    let name = path.file_stem().unwrap_or_default().to_string_lossy();
    let table = table(&name, &grammar, &automata.minimal);
    Ok(Compiled {
        grammar,
        automata,
        table,
        warnings: problems.render(sources),
        problems: problems.shown(),
        sources: sources.clone(),
        tests: spec.tests,
    })
}

/// The three textbook steps.
pub(crate) fn automata(grammar: &Grammar) -> Result<Automata, TooLarge> {
    let mut budget = Budget::new(limits::SUBSET_STEPS);
    let nfa = thompson::construct(&grammar.choices, &mut budget)?;
    let subsets = subset::determinize(&nfa, grammar, &mut budget)?;
    let minimal = minimize::hopcroft(&subsets.dfa);
    if minimal.states().len() - 1 > limits::MINIMAL_STATES {
        let (overflow, alternative) = (Overflow::MinimalStates, subsets.culprit(&nfa));
        return Err(TooLarge { overflow, alternative });
    }
    Ok(Automata { nfa, subsets, minimal })
}

fn table(name: &str, grammar: &Grammar, minimal: &dfa::Dfa) -> Table {
    let automaton = dense::lay_out(minimal, grammar);
    let lists = grammar.keywords.iter().zip(0..);
    let keywords = lists.map(|(list, index)| keywords::build(list, index, &grammar.rules));
    let restart = restart::build(minimal, grammar, &automaton);
    let last_skipped = grammar.rules.iter().rposition(|rule| rule.role == Role::Skipped);
    let mut behaviours = interner::Interner::default();
    let mut split = |rule: &Rule| (rule.kind, behaviours.id(rule.clone().into_behaviour()) as u16);
    Table::new(Contents {
        name: name.into(),
        extensions: grammar.extensions.iter().map(|text| text.as_str().into()).collect(),
        shows_code_points: grammar.shows_code_points,
        hint: grammar.hint.as_deref().map(Into::into),
        kinds: grammar.kinds[..].into(),
        rules: grammar.rules.iter().map(&mut split).collect(),
        behaviours: behaviours.iter().cloned().collect(),
        first_kept: last_skipped.map_or(1, |last| last + 1) as RuleId,
        faults: grammar.faults,
        byte_order_mark: if grammar.keeps_byte_order_mark {
            NO_RULE
        } else {
            grammar.byte_order_mark
        },
        modes: grammar.modes[..grammar.declared_modes]
            .iter()
            .map(|name| name.as_str().into())
            .collect(),
        otherwise: grammar.otherwise[..grammar.declared_modes]
            .iter()
            .cloned()
            .map(Into::into)
            .collect(),
        closers: grammar.closers.clone().into(),
        is_stateless: is_stateless(grammar),
        keywords: keywords.collect(),
        automaton,
        restart,
    })
}

/// A splice counts as state, since `^` sees through it to the text before.
fn is_stateless(grammar: &Grammar) -> bool {
    // What the rules of a `parts` block push and pop stays inside one token.
    let in_modes =
        grammar.choices.starts[..Anchor::ALL.len() * grammar.mode_count].iter().flatten();
    let matching = in_modes.map(|&index| grammar.choices.alternatives[index].candidate.rule);
    let keywords = grammar.keywords.iter().flat_map(|list| &list.keywords).map(|it| it.rule);
    let has_state =
        |rule: &Rule| !rule.mode_changes.is_empty() || matches!(rule.extent, Extent::Margin { .. });
    grammar.splice.is_none()
        && !grammar.has_copies()
        && grammar.otherwise.iter().all(Vec::is_empty)
        && !matching.chain(keywords).any(|rule| has_state(&grammar.rules[usize::from(rule)]))
}

fn refusal(TooLarge { overflow, alternative }: &TooLarge, grammar: &Grammar) -> Box<Problem> {
    let owner = &grammar.choices.alternatives[*alternative].owner;
    let message = format!("{} makes the automaton too large: {overflow}", grammar::describe(owner));
    Problem::error(owner.span, message).help(
        "a count after a loop that overlaps it, as in `[ab]* \"a\" [ab]{20}`, doubles the states \
        at each step, and a count copies a Unicode class",
    )
}
