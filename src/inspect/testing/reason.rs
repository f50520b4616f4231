//! Why the lexer gave another token than a test expects, in the words of `explain`.

use super::compare::is_token_but_for_value;
use super::outcome::{self, Outcome, Token};
use crate::generate::Compiled;
use crate::generate::grammar::{Alternative, KeywordList};
use crate::generate::parse::test::{self, Test};
use crate::generate::problem::Problem;
use crate::inspect::explain::story::{Event, Story};
use crate::inspect::wording;
use crate::runtime::any_language;
use crate::table::Anchor;

/// The token that stands where the expected one should: a skipped one from `passed` on, if that
/// has taken its text, or else the one `found`.
pub fn culprit(
    test: &Test,
    outcome: &Outcome<'_>,
    expected: Option<&test::Token>,
    passed: usize,
    found: usize,
) -> usize {
    let Some(expected) = expected.filter(|token| !token.text.is_empty()) else { return found };
    let starts_alike = |token: &Token<'_>| {
        test.input[token.span().start..].starts_with(&expected.text)
            || expected.kind.text == token.name() && expected.is_skipped == token.is_trivia()
    };
    let holds_it = |token: &Token<'_>| token.text().contains(&expected.text[0]);
    let mut candidates = outcome.tokens.iter().enumerate().take(found + 1).skip(passed);
    let first = candidates.clone().find(|(_, token)| starts_alike(token));
    first
        .or_else(|| candidates.find(|(_, token)| holds_it(token)))
        .map_or(found, |(index, _)| index)
}

/// Adds to a failure how the token at the index `culprit` came about, and the rule that made it.
pub fn add(
    mut problem: Box<Problem>,
    spec: &Compiled,
    test: &Test,
    expected: Option<&test::Token>,
    culprit: usize,
) -> Box<Problem> {
    let kinds = spec.grammar.kinds.iter().map(|kind| &*kind.name);
    if let Some(name) = expected.map(|token| &*token.kind.text)
        && !kinds.clone().any(|kind| kind == name)
    {
        return problem.help(format!("no kind is named `{name}`")).suggest(name, kinds);
    }
    let Ok(mut lexer) = outcome::lexer(test, any_language(&spec.table)) else { return problem };
    lexer.by_ref().take(culprit).for_each(drop);
    let (cursor, Some(token)) = (lexer.checkpoint().0, lexer.next()) else { return problem };

    let mut story = Story::new(spec, &test.input);
    story.rival = expected.map(|token| &*token.kind.text);
    story.tell(token, cursor);
    if let Some(winner) = story.winner {
        problem = problem.related(winner.alternative.owner.span, "this rule matched");
    }
    match expected {
        Some(expected) if is_token_but_for_value(expected, &token) => {
            problem.help(match token.value() {
                Some(_) => "only the value differs",
                None => "the rule has no `value` action",
            })
        }
        Some(expected) if expected.kind.text == token.name() && expected.text == token.text() => {
            problem.help("a test lists a token in parentheses if it is skipped, and only then")
        }
        _ => {
            let is_reason =
                |event: &&Event<'_>| matches!(event, Event::Remark(_) | Event::BackUp(_));
            let reasons =
                story.events.iter().filter(is_reason).flat_map(|event| story.words(event));
            let absence = expected.and_then(|token| absence(spec, &story, &token.kind.text));
            let no_keyword = expected.and_then(|token| no_keyword(spec, &story, &token.kind.text));
            let reasons = absence.into_iter().chain(reasons).chain(no_keyword);
            problem.help(Vec::from_iter(reasons).join("; "))
        }
    }
}

/// Why the rules with this name did not compete for the token, if they did not.
fn absence(spec: &Compiled, story: &Story<'_>, name: &str) -> Option<String> {
    let (mode, trace) = story.events.iter().rev().find_map(|event| match event {
        Event::Scan(mode, trace) => Some((*mode, trace)),
        _ => None,
    })?;
    let choices = &spec.grammar.choices;
    let is_named = |way: &Alternative| !way.is_helper && way.owner.text == name;
    let attempts = trace.steps.iter().flat_map(|step| &step.attempts);
    let mut attempts = attempts.filter(|attempt| is_named(attempt.alternative));
    if !choices.alternatives.iter().any(is_named) || attempts.clone().any(|it| it.extent.is_some())
    {
        return None;
    }
    let is_at =
        |start: usize| choices.starts[start].iter().any(|&it| is_named(&choices.alternatives[it]));
    Some(if let Some(failed) = attempts.next_back() {
        format!("the condition of {} fails", wording::alternative(failed.alternative))
    } else if is_at(trace.start) {
        format!("{name} does not match here")
    } else if is_at(Anchor::InputStart.start(mode)) {
        format!("{name} needs the start of a line or of the input")
    } else if spec
        .grammar
        .copies(spec.grammar.declared(mode))
        .any(|it| is_at(Anchor::InputStart.start(it)))
    {
        format!("the token before rules out {name}")
    } else {
        format!("the mode {} has no rule {name}", spec.grammar.modes[usize::from(mode)])
    })
}

/// Why the text did not become the keyword with this name, if there is such a keyword.
fn no_keyword(spec: &Compiled, story: &Story<'_>, name: &str) -> Option<String> {
    let has_it = |list: &KeywordList| {
        let mut rules = list.keywords.iter().map(|keyword| keyword.rule);
        rules.any(|rule| spec.table.kind(spec.table.kind_of(rule)).name == name)
    };
    let (lists, winner) = (&spec.grammar.keywords, &story.winner?.alternative);
    let host = &lists.iter().find(|list| has_it(list))?.host;
    Some(match spec.table.rule(winner.candidate.rule).keywords {
        Some(set) if has_it(&lists[usize::from(set)]) => format!("{name} is spelled otherwise"),
        _ if winner.owner.text == *host => format!("{name} is no keyword of this rule here"),
        _ => format!("{name} is a keyword of the rule {host}"),
    })
}
