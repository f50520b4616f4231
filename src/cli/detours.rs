//! Runs the block engine on a text, and charges each of its delays to a token, a rule and a reason.

use std::ops::Range;

use super::escape::visible;
use crate::generate::Compiled;
use crate::generate::detours::blame::{Blame, Token};
use crate::generate::detours::{Detour, Reason};
use crate::generate::grammar::Word;
use crate::runtime::delay::{Cause, Step, Trial};

#[derive(Clone)]
pub struct Charge<'a> {
    /// `None` where two lanes of the engine meet, for which no rule is to blame.
    pub detour: Option<Detour<'a>>,
    pub token: Range<usize>,
    pub effort: usize,
}

/// Hands over the charges, in the order of the text. A token can get several.
pub fn charge<'a>(spec: &'a Compiled, trial: Trial<'_>, mut take: impl FnMut(Charge<'a>)) {
    let blame = Blame { spec, text: trial.text };
    let (mut delays, mut steps) = (trial.delays().into_iter().peekable(), trial.steps().peekable());
    // The token at which the lexer last remembered nothing answers for all until it does so again.
    let mut opener = None;
    let mut last: Option<(usize, Cause, Charge<'a>)> = None;
    while let (Some(_), Some(step)) = (delays.peek(), steps.next()) {
        let culprit = match &mut opener {
            Some(opener) if step.remembers => opener,
            opener => opener.insert(token(&step)),
        };
        while let Some(delay) = delays.next_if(|delay| delay.position < step.token.end) {
            let (start, cause) = (culprit.span.start, delay.cause);
            let known = last.take().filter(|it| (it.0, it.1) == (start, cause));
            let charge = known.map(|it| it.2).unwrap_or_else(|| {
                let next = steps.peek().map(token);
                let found = find(&blame, cause, culprit, next.as_ref());
                let token = found.map_or(&*culprit, |(token, _)| token).span.clone();
                Charge { detour: found.map(|(_, detour)| detour), token, effort: 0 }
            });
            take(Charge { effort: delay.effort, ..charge.clone() });
            last = Some((start, cause, charge));
        }
    }
}

/// One step of the table ends a token and begins the next, so either may be why it failed.
fn find<'a, 't>(
    blame: &Blame<'a, '_>,
    cause: Cause,
    token: &'t Token,
    next: Option<&'t Token>,
) -> Option<(&'t Token, Detour<'a>)> {
    let because = |token: &Token, reason| Detour { rule: blame.rule_of(token), reason };
    let either = |explain: &dyn Fn(&Token) -> Option<Detour<'a>>| {
        [token].into_iter().chain(next).find_map(|token| Some((token, explain(token)?)))
    };
    let pops = |token: &Token| blame.pops(token).then(|| because(token, Reason::GuessedCaller));
    let is_long = |token: &Token| token.span.len() >= Trial::LONG_TOKEN;
    let found = match cause {
        Cause::Seam => return None,
        Cause::OtherMode => either(&pops),
        Cause::SecondGuess => either(&|token| blame.second_guess(token)),
        Cause::Driver => None,
    };
    // An error stops the table for certain, and a lookahead before it only may have.
    let is_fault = |token: &Token| blame.is_error(token);
    let driver = |token: &Token| {
        let detour = blame.driver(token)?;
        (detour.reason != Reason::Lookaheads || !next.is_some_and(is_fault)).then_some(detour)
    };
    (found.or_else(|| either(&driver)))
        .or_else(|| either(&|token| is_long(token).then(|| because(token, Reason::Length))))
        .or_else(|| either(&pops))
        .or_else(|| Some((token, because(token, Reason::NoRows))))
}

fn token(&Step { token, mode, line, .. }: &Step) -> Token {
    Token { rule: token.rule, span: token.start..token.end, mode, line }
}

/// A rule as `file:line Name`.
pub fn place(spec: &Compiled, rule: &Word) -> String {
    let file = &spec.sources.files[rule.span.file];
    let line = spec.sources.line(rule.span);
    visible(&format!("{}:{line} {}", file.path.display(), rule.text)).into_owned()
}
