//! Puts a token's trace into words.

use std::ops::Range;

use super::route::{End, Route};
use super::trace::{Attempt, Step, Trace};
use crate::generate::Compiled;
use crate::generate::source::Span;
use crate::inspect::escape::visible;
use crate::inspect::wording::{self, counted};
use crate::runtime::{BYTE_ORDER_MARK, Cursor, Input, Memory, Scanner};
use crate::table::{Extent, ModeChange, ModeId, is_continuation};
use crate::{AnyKind, Token};

type AnyToken<'a> = Token<'a, AnyKind<'a>, [u8]>;

pub struct Story<'a> {
    spec: &'a Compiled,
    text: &'a [u8],
    lines: Vec<String>,
    pub has_errors: bool,
}

impl<'a> Story<'a> {
    pub fn new(spec: &'a Compiled, text: &'a [u8]) -> Self {
        Self { spec, text, lines: Vec::new(), has_errors: false }
    }

    pub fn finish(self) -> String {
        self.lines.iter().map(|line| visible(line.trim_end()) + "\n").collect()
    }

    /// The next token, which was lexed from `cursor`. Returns the mode that the story has got to.
    pub fn tell(&mut self, token: AnyToken<'_>, mut cursor: Cursor) -> ModeId {
        let (table, span, first_mode) = (&self.spec.table, token.span(), cursor.mode);
        let skipped = if token.is_trivia() { ", skipped" } else { "" };
        self.heading(format!("{} {} at {span:?}{skipped}", token.name(), self.quote(span.clone())));
        if span.start == 0 && self.text.starts_with(BYTE_ORDER_MARK) {
            self.say("a byte-order mark is skipped in every language".into());
            return first_mode;
        }
        if self.is_splice(span.start) {
            self.say("a splice, which no rule sees".into());
            return first_mode;
        }
        loop {
            let Route { passed, end } = Route::new(self.spec, self.text, cursor.clone());
            let ranking = if let End::Mode(_, trace) = &end { trace.ranking() } else { Vec::new() };
            let rule = ranking.first().map(|winner| table.rule(winner.alternative.candidate.rule));
            let is_own_kind = rule.is_some_and(|rule| *table.kind(rule.kind).name == *token.name());
            if span.is_empty() && !is_own_kind && !token.is_error() {
                self.say("it closes a block of indentation".into());
                return first_mode;
            }
            for (mode, trace) in &passed {
                self.steps(trace, *mode);
                self.say("no rule matches, so `otherwise` changes the mode".into());
            }
            let (mode, trace) = match end {
                End::Mode(mode, trace) => (mode, trace),
                End::Closer(mode, text) => {
                    let (name, text) = (&*table.modes[usize::from(mode)], visible(&text[..]));
                    self.say(format!(
                        "in {name}, a rule with the remembered `{text}` matches, and those go first"
                    ));
                    return mode;
                }
                End::Circle => {
                    self.say("that goes round in a circle, so one character is an error".into());
                    return first_mode;
                }
            };
            self.steps(&trace, mode);
            let (Some(winner), Some(rule)) = (ranking.first(), rule) else {
                self.say("no rule matches, so one character is an error".into());
                return mode;
            };
            self.verdict(&trace, winner, &ranking[1..]);
            match (&rule.extent, &*rule.mode_changes) {
                (Extent::Margin { .. }, &[ModeChange::Switch(next)])
                    if winner.end == span.start && !span.is_empty() =>
                {
                    self.say("an empty margin is no token".into());
                    cursor.mode = next;
                    continue;
                }
                (Extent::Margin { .. }, _) => {
                    self.say("it is a margin, measured against the open blocks".into())
                }
                (Extent::Join(parts), _) => {
                    let parts = &self.spec.grammar.modes[usize::from(*parts)];
                    self.say(format!("the token goes on through the parts `{parts}`"));
                }
                (Extent::Until { .. }, _) => self.say("the token goes on to its closer".into()),
                (Extent::Take { part, .. }, _) => {
                    self.say(format!("the token goes on for as many bytes as `{}` says", &**part))
                }
                (Extent::Match, _) if !is_own_kind && !token.is_error() => {
                    self.say(format!("the keyword map has this text, so it is {}", token.name()));
                }
                (Extent::Match, _) => {}
            }
            return if passed.is_empty() { first_mode } else { mode };
        }
    }

    /// A line for each character, or for each run of them that changes nothing.
    fn steps(&mut self, trace: &Trace<'_>, mode: ModeId) {
        let is_inside_character = |step: &&Step<'_>| {
            let starts_character =
                |end| self.text.get(end).is_none_or(|&byte| !is_continuation(byte));
            step.attempts.is_empty() && !step.read.is_empty() && !starts_character(step.read.end)
        };
        let steps = trace.steps.iter().filter(|step| !is_inside_character(step));
        let steps: Vec<_> = steps.map(|step| (step.state, outcome(step), step.read.end)).collect();
        let [(state, matches, first), rest @ ..] = &steps[..] else { return };
        let mut from = *first;
        self.row(&format!("in {}", &*self.spec.table.modes[usize::from(mode)]), *state, matches);
        for run in rest.chunk_by(|one, next| (one.0, &one.1) == (next.0, &next.1)) {
            let (state, matches, end) = &run[run.len() - 1];
            self.row(&self.quote(from..*end), *state, matches);
            from = *end;
        }
        let width = self.text[trace.stop..]
            .utf8_chunks()
            .next()
            .map(|chunk| chunk.valid().chars().next().map_or(1, char::len_utf8));
        self.say(match width {
            Some(width) => format!("{:14} no way on", self.quote(from..trace.stop + width)),
            None => "the text ends".into(),
        });
    }

    fn verdict(&mut self, trace: &Trace<'_>, winner: &Attempt<'_>, losers: &[Attempt<'_>]) {
        let furthest = trace.steps.last().map_or(winner.end, |step| step.read.end);
        if furthest > winner.end {
            let (count, text) =
                (counted(furthest - winner.end, "byte"), self.quote(winner.end..furthest));
            self.say(format!("back up {count}, over {text}"));
        }
        let owner = &winner.alternative.owner;
        let mut reason = match losers.iter().find(|it| it.alternative.owner.span != owner.span) {
            None => format!("{} wins: no other rule matches", wording::rule(owner)),
            Some(loser) => {
                let other = &loser.alternative.owner;
                let [name, other] = [owner, other].map(|rule| match owner.text == other.text {
                    true => format!("{} ({})", wording::rule(rule), self.place(rule.span)),
                    false => wording::rule(rule).into(),
                });
                if loser.extent == winner.extent {
                    format!("{name} wins: {other} matches as much, but comes later in the spec")
                } else {
                    let text = self.quote(trace.steps[0].read.end..loser.end);
                    format!("{name} wins: it is longer than {other} {text}")
                }
            }
        };
        if let Some(extent) = winner.extent.filter(|&extent| extent > winner.end) {
            reason += &format!(
                "; its lookahead {} counts toward its length",
                self.quote(winner.end..extent)
            );
        }
        self.say(reason);
    }

    /// A rule's line, with its file if the spec has several.
    fn place(&self, span: Span) -> String {
        let files = &self.spec.sources.files;
        let line = self.spec.sources.line(span);
        match files.len() {
            1 => format!("line {line}"),
            _ => format!("{}:{line}", files[span.file].path.display()),
        }
    }

    fn is_splice(&self, position: usize) -> bool {
        let (mut memory, mut after) = (Memory::default(), position);
        let _ = Scanner::new(&self.spec.table, Input::whole(self.text), &mut memory)
            .skip_splices(&mut after);
        after > position
    }

    fn row(&mut self, read: &str, state: u32, matches: &str) {
        self.say(format!("{read:14} state {state:<5} {matches}"));
    }

    pub fn heading(&mut self, line: String) {
        if !self.lines.is_empty() {
            self.lines.push(String::new());
        }
        self.lines.push(line);
    }

    pub fn say(&mut self, line: String) {
        self.lines.push(format!("  {line}"));
    }

    fn quote(&self, span: Range<usize>) -> String {
        format!("`{}`", visible(&self.text[span]))
    }
}

fn outcome(step: &Step<'_>) -> String {
    let mut outcomes: Vec<_> = (step.attempts.iter())
        .map(|attempt| {
            let verb = if attempt.extent.is_some() { "matches" } else { "fails" };
            format!("{} {verb}", wording::alternative(attempt.alternative))
        })
        .collect();
    outcomes.dedup();
    outcomes.join(", ")
}
