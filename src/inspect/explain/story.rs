//! What happens on the way to each token, as events and in words.

use std::ops::Range;

use super::route::{End, Route};
use super::trace::{Attempt, Step, Trace};
use crate::generate::Compiled;
use crate::generate::grammar::Alternative;
use crate::generate::source::Span;
use crate::inspect::escape::visible;
use crate::inspect::wording::{self, counted};
use crate::runtime::{BYTE_ORDER_MARK, Cursor, Input, Memory, Scanner};
use crate::table::{Extent, ModeChange, ModeId};
use crate::{AnyKind, Token};

type AnyToken<'a> = Token<'a, AnyKind<'a>, [u8]>;

pub struct Story<'a> {
    pub(super) spec: &'a Compiled,
    text: &'a [u8],
    pub events: Vec<Event<'a>>,
    /// The match that made the last token, if one did.
    pub winner: Option<Attempt<'a>>,
    /// A rule to compare each winner with, in place of the runner-up.
    pub rival: Option<&'a str>,
    pub has_errors: bool,
}

pub enum Event<'a> {
    /// Names the token that the next events lead to.
    Heading(String),
    Scan(ModeId, Trace<'a>),
    /// These bytes were read, but belong to no match.
    BackUp(Range<usize>),
    /// The text is looked for in one of the table's keyword sets.
    LookUp {
        set: u16,
        text: Vec<u8>,
    },
    Remark(String),
    /// The token has changed the stack of modes to this, the innermost last.
    Modes(Vec<&'a str>),
    Diagnostic(String),
}

impl<'a> Story<'a> {
    pub fn new(spec: &'a Compiled, text: &'a [u8]) -> Self {
        Self { spec, text, events: Vec::new(), winner: None, rival: None, has_errors: false }
    }

    pub fn finish(self) -> String {
        let mut lines = Vec::new();
        for event in &self.events {
            let is_heading = matches!(event, Event::Heading(_));
            if is_heading && !lines.is_empty() {
                lines.push(String::new());
            }
            let margin = if is_heading { "" } else { "  " };
            lines.extend(self.words(event).iter().map(|line| format!("{margin}{line}")));
        }
        lines.iter().map(|line| visible(line.trim_end()) + "\n").collect()
    }

    /// The lines that tell of an event.
    pub fn words(&self, event: &Event<'_>) -> Vec<String> {
        match event {
            Event::Heading(line) | Event::Remark(line) | Event::Diagnostic(line) => {
                vec![line.clone()]
            }
            Event::Modes(stack) => {
                let names = Vec::from_iter(stack.iter().rev().copied());
                vec![format!("the mode is now {}", names.join(", inside "))]
            }
            Event::Scan(mode, trace) => self.steps(trace, *mode),
            Event::BackUp(over) => {
                let (count, text) = (counted(over.len(), "byte"), self.quote(over.clone()));
                vec![format!("back up {count}, over {text}")]
            }
            // A remark follows if it finds a keyword.
            Event::LookUp { .. } => Vec::new(),
        }
    }

    /// The next token, which was lexed from `cursor`. Returns the mode that the story has got to.
    pub fn tell(&mut self, token: AnyToken<'_>, mut cursor: Cursor) -> ModeId {
        let (table, span, first_mode) = (&self.spec.table, token.span(), cursor.mode);
        let grammar = &self.spec.grammar;
        self.winner = None;
        let skipped = if token.is_trivia() { ", skipped" } else { "" };
        self.heading(format!("{} {} at {span:?}{skipped}", token.name(), self.quote(span.clone())));
        if span.start == 0
            && self.text.starts_with(BYTE_ORDER_MARK)
            && table.byte_order_mark != crate::table::NO_RULE
        {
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
            let rule = ranking.first().map(|winner| winner.alternative.candidate.rule);
            let is_own_kind =
                rule.is_some_and(|it| table.kind(table.kind_of(it)).name == token.name());
            let rule = rule.map(|rule| table.rule(rule));
            if span.is_empty() && !is_own_kind && !token.is_error() {
                self.say("it closes a block of indentation".into());
                return first_mode;
            }
            for (mode, trace) in &passed {
                self.scan(*mode, trace, &cursor);
                self.say("no rule matches, so `otherwise` changes the mode".into());
            }
            let (mode, trace) = match end {
                End::Mode(mode, trace) => (mode, trace),
                End::Closer(mode, text) => {
                    let (name, text) = (&grammar.modes[usize::from(mode)], visible(&text[..]));
                    self.say(format!(
                        "in {name}, a rule with the remembered `{text}` matches, and those go first"
                    ));
                    return grammar.declared(mode);
                }
                End::Circle => {
                    self.say("that goes round in a circle, so one character is an error".into());
                    return first_mode;
                }
            };
            self.scan(mode, &trace, &cursor);
            let mode = grammar.declared(mode);
            let (Some(winner), Some(rule)) = (ranking.first(), rule) else {
                self.say("no rule matches, so one character is an error".into());
                return mode;
            };
            self.verdict(&trace, winner, &ranking[1..]);
            self.winner = Some(*winner);
            if let (Extent::Match, Some(set)) = (&rule.extent, rule.keywords) {
                self.events.push(Event::LookUp { set, text: trace.bytes(self.text, winner.end) });
            }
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
                (Extent::Join { parts, .. }, _) => {
                    let parts = &self.spec.grammar.modes[usize::from(*parts)];
                    self.say(format!("the token goes on through the parts `{parts}`"));
                }
                (Extent::Until { escape, .. }, _) if !escape.is_empty() => {
                    let escape = visible(&**escape);
                    self.say(format!(
                        "the token goes on to the first closer that no `{escape}` hides"
                    ))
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

    /// Adds a scan, and the rules that would have won it after another token.
    fn scan(&mut self, mode: ModeId, trace: &Trace<'a>, cursor: &Cursor) {
        self.events.push(Event::Scan(mode, trace.clone()));
        let (grammar, mut barred) = (&self.spec.grammar, Vec::new());
        let allowed = &grammar.choices.starts[trace.start];
        for copy in grammar.copies(grammar.declared(mode)).filter(|&copy| copy != mode) {
            let ranking =
                Trace::new(self.spec, self.text, cursor.position, copy, cursor.line).ranking();
            let Some(&Attempt { alternative: Alternative { owner, .. }, end, .. }) =
                ranking.first()
            else {
                continue;
            };
            let is_allowed =
                allowed.iter().any(|&it| grammar.choices.alternatives[it].owner.span == owner.span);
            if !is_allowed && !barred.contains(&owner.span) {
                barred.push(owner.span);
                let (name, text) = (wording::rule(owner), self.quote(cursor.position..end));
                self.say(format!("{name} would match {text}, but not after what stands before it"));
            }
        }
    }

    /// A line for each character, or for each run of them that changes nothing.
    fn steps(&self, trace: &Trace<'_>, mode: ModeId) -> Vec<String> {
        let row =
            |read: &str, state: u32, matches: &str| format!("{read:14} state {state:<5} {matches}");
        let steps = trace.characters(self.text).into_iter().map(|run| &trace.steps[run.end - 1]);
        let steps: Vec<_> = steps.map(|step| (step.state, outcome(step), step.read.end)).collect();
        let [(state, matches, first), rest @ ..] = &steps[..] else { return Vec::new() };
        let mut from = *first;
        let name = &self.spec.grammar.modes[usize::from(mode)];
        let mut lines = vec![row(&format!("in {name}"), *state, matches)];
        for run in rest.chunk_by(|one, next| (one.0, &one.1) == (next.0, &next.1)) {
            let (state, matches, end) = &run[run.len() - 1];
            lines.push(row(&self.quote(from..*end), *state, matches));
            from = *end;
        }
        lines.push(match trace.stop < self.text.len() {
            true => format!("{:14} no way on", self.quote(trace.obstacle(self.text))),
            false => "the text ends".into(),
        });
        lines
    }

    fn verdict(&mut self, trace: &Trace<'_>, winner: &Attempt<'_>, losers: &[Attempt<'_>]) {
        let furthest = trace.obstacle(self.text).start;
        if furthest > winner.end {
            self.events.push(Event::BackUp(winner.end..furthest));
        }
        let owner = &winner.alternative.owner;
        let mut others = losers.iter().filter(|it| it.alternative.owner.span != owner.span);
        let rival = others.clone().find(|it| Some(&*it.alternative.owner.text) == self.rival);
        let mut reason = match rival.or_else(|| others.next()) {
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

    pub fn heading(&mut self, line: String) {
        self.events.push(Event::Heading(line));
    }

    pub fn say(&mut self, line: String) {
        self.events.push(Event::Remark(line));
    }

    fn quote(&self, span: Range<usize>) -> String {
        format!("`{}`", visible(&self.text[span]))
    }
}

/// The rules that match after a step, and those whose condition fails there.
pub fn outcome(step: &Step<'_>) -> String {
    let mut outcomes: Vec<_> = (step.attempts.iter())
        .map(|attempt| {
            let verb = if attempt.extent.is_some() { "matches" } else { "fails" };
            format!("{} {verb}", wording::alternative(attempt.alternative))
        })
        .collect();
    outcomes.dedup();
    outcomes.join(", ")
}
