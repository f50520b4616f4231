//! A slow and obvious lexer, written from `docs/spec.md`, that shares no code with tablex.

mod describing;
mod extending;
mod matching;
mod modes;
mod view;

use std::ops::Range;

use tablex::Value;

use crate::support::grammar::{Extension, Grammar, ModeChange, Role, Rule, expand};
use extending::Ending;
use matching::{Place, Subject, caseless_prefix};
use modes::Modes;
use view::{View, place_between, splice_end};

const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

#[derive(Debug)]
pub struct Expected {
    pub name: String,
    pub span: Range<usize>,
    pub role: Role,
    pub notes: Vec<Note>,
    pub parts: Vec<(String, Range<usize>)>,
    pub value: Option<Value>,
}

#[derive(Clone, Debug)]
pub struct Note {
    pub is_error: bool,
    pub span: Range<usize>,
    /// `None` where the spec language leaves the wording open.
    pub message: Option<String>,
}

/// All tokens, trivia included, and the error for a mode that is left open.
pub fn lex(grammar: &Grammar, input: &[u8], is_str: bool) -> (Vec<Expected>, Option<Note>) {
    let mut lexer = Reference {
        grammar,
        input,
        is_str,
        tokens: Vec::new(),
        position: 0,
        last_byte: None,
        modes: Modes::new(),
        margins: Vec::new(),
    };
    if input.starts_with(BYTE_ORDER_MARK) {
        let modes = (0..grammar.blocks.len()).filter(|&block| grammar.blocks[block].is_mode);
        let used: Vec<_> = modes.flat_map(|mode| grammar.rules_in(mode)).collect();
        let is_used = |rule| used.iter().any(|&(other, _)| std::ptr::eq(rule, other));
        let first_skip = grammar.rules().find(|&rule| rule.role == Role::Skip && is_used(rule));
        let name = first_skip.map_or("Unknown", |rule| &rule.name);
        lexer.emit(name, Role::Skip, BYTE_ORDER_MARK.len());
    }
    while lexer.position < input.len() {
        match splice_end(input, lexer.position, grammar.splice.as_ref()) {
            Some(end) => lexer.emit("Splice", Role::Skip, end),
            None => lexer.next_token(),
        }
    }
    lexer.next_token();
    for _ in 0..lexer.margins.len() {
        lexer.emit("Dedent", Role::Token, input.len());
    }
    (lexer.tokens, lexer.modes.unclosed())
}

struct Reference<'a> {
    grammar: &'a Grammar,
    input: &'a [u8],
    is_str: bool,
    tokens: Vec<Expected>,
    position: usize,
    /// The last byte before `position` that is not in a splice or the byte-order mark.
    last_byte: Option<u8>,
    modes: Modes,
    margins: Vec<usize>,
}

impl<'a> Reference<'a> {
    fn next_token(&mut self) {
        let start = self.position;
        let view = self.view(start..self.input.len());
        let place = place_between(self.last_byte, view.bytes.first().copied());
        if self.hand_over(|lexer| lexer.try_rules(&view, place)) {
            if start == self.input.len() {
                self.hand_over(|_| false);
            }
        } else if !view.bytes.is_empty() {
            self.unknown(view.end_of(view.step(0)), None);
        }
        if self.position > start {
            self.last_byte = Some(self.input[self.position - 1]);
        }
    }

    /// Follows `otherwise` until `attempt` succeeds. A circle is undone, but for the modes that it closed.
    fn hand_over(&mut self, attempt: impl Fn(&mut Self) -> bool) -> bool {
        const SURELY_A_CIRCLE: usize = 60;
        let (mut kept, mut steps) = (self.modes.clone(), 0);
        while !attempt(self) {
            let changes = self.grammar.otherwise_in(self.modes.current());
            match self.modes.after(changes, None, &[]) {
                Some(modes) if !changes.is_empty() => (self.modes, steps) = (modes, steps + 1),
                _ => return false,
            }
            if self.modes.depth() < kept.depth() {
                (kept, steps) = (self.modes.clone(), 0);
            } else if steps == SURELY_A_CIRCLE {
                self.modes = kept;
                return false;
            }
        }
        true
    }

    /// Returns false if no rule of the mode matches.
    fn try_rules(&mut self, view: &View, place: Place) -> bool {
        let mut rules = self.grammar.rules_in(self.modes.current());
        rules.retain(|(rule, _)| self.may_follow(rule));
        for &(rule, changes) in &rules {
            if let Some(after) = &rule.after_remembered
                && let Some(end) = self.closer(&rule.pattern, after, place)
            {
                self.accept(&rule.name, rule.role, end, (changes, None, &[]));
                return true;
            }
        }
        rules.retain(|(rule, _)| {
            rule.after_remembered.is_none() && !(rule.measures_indent && view.bytes.is_empty())
        });
        let candidates = rules.iter().map(|(rule, _)| *rule);
        match view.winner(candidates, (0, place), |end| self.may_end(end)) {
            Some((index, length)) if rules[index].0.measures_indent => {
                self.margin(rules[index].0, &view.bytes[..length], view.end_of(length));
            }
            Some((index, length)) => self.matched(rules[index], view, place, length),
            None => return false,
        }
        true
    }

    /// Whether the token before lets a rule match. No rule here states a category.
    fn may_follow(&self, rule: &Rule) -> bool {
        let before = self.tokens.iter().rfind(|token| token.role != Role::Skip);
        let is_in = |names: &[String]| {
            before.is_some_and(|token| {
                let category = if token.role == Role::Error { "illegal" } else { "other" };
                names.iter().any(|name| *name == token.name || name == category)
            })
        };
        (rule.after.is_empty() || is_in(&rule.after)) && !is_in(&rule.unless_after)
    }

    fn matched(
        &mut self,
        (rule, changes): (&Rule, &[ModeChange]),
        view: &View,
        place: Place,
        length: usize,
    ) {
        let (start, opener_end) = (self.position, view.end_of(length));
        let subject = Subject { bytes: &view.bytes, place };
        let parts = subject.named_parts(&rule.pattern, length);
        let part = |name: &str| parts.iter().find(|part| part.0 == name).map(|part| part.1.clone());
        let quote = |name: &str| view.bytes[part(name).unwrap_or(0..length)].to_vec();
        let ending = match &rule.extension {
            None => Ending::Closed(opener_end, self.view(start..opener_end)),
            Some(Extension::Join(parts)) => self.join(*parts, rule.trailer, opener_end),
            Some(Extension::Take(radix)) => self.take(&quote("x"), *radix, opener_end),
            Some(extension @ (Extension::Until(closer) | Extension::UntilLine(closer))) => {
                let closer = expand(closer, quote);
                let fills_line = matches!(extension, Extension::UntilLine(_));
                let found =
                    self.find_closer(&closer, rule.escape.as_deref(), opener_end, fills_line);
                found.map_or(Ending::Unclosed, |at| {
                    let end = self.trailer(rule.trailer, at + closer.len());
                    Ending::Closed(end, View::new(self.input, opener_end..at, None))
                })
            }
        };
        let (end, content) = match ending {
            Ending::Closed(end, content) => (end, content),
            Ending::Unclosed => return self.unknown(self.input.len(), rule.unclosed.clone()),
            Ending::Failed(end) => return self.unknown(end, None),
        };
        let content = part("value").map_or(content, |range| self.view(view.span_of(range)));
        let (name, own_changes) =
            self.keyword(rule, &view.bytes[..length]).unwrap_or((&rule.name, &[]));
        let text = rule.remembers.as_ref().map_or(Vec::new(), |text| expand(text, quote));
        let opening = match own_changes {
            [] => (changes, rule.unclosed.clone(), &text[..]),
            _ => (own_changes, None, &text[..]),
        };
        if !self.accept(name, rule.role, end, opening) {
            return;
        }

        let mut token = self.tokens.pop().unwrap();
        token.notes.extend(describing::note(rule, start..end, quote));
        for (name, range) in &parts {
            token
                .parts
                .push((name.to_string(), self.whole_characters(view.span_of(range.clone()))));
        }
        self.look_inside(rule, &content, &mut token);
        self.tokens.push(token);
    }

    /// The keyword's name, and its own mode changes.
    fn keyword(&self, rule: &Rule, text: &[u8]) -> Option<(&'a str, &'a [ModeChange])> {
        let blocks = self.grammar.keywords_in(self.modes.current()).into_iter();
        blocks.filter(|block| block.rule == rule.name).find_map(|block| {
            let word = block.words.iter().find(|word| match word.caseless {
                true => caseless_prefix(text, &word.text) == Some(text.len()),
                false => word.text.as_bytes() == text,
            })?;
            let changes = if word.changes.is_empty() { &block.changes } else { &word.changes };
            Some((&*word.name, &changes[..]))
        })
    }

    /// Emits a token with its mode changes, its `unclosed` message and the text to remember. If the
    /// changes cannot be made, it emits an error instead, and returns false.
    fn accept(
        &mut self,
        name: &str,
        role: Role,
        end: usize,
        (changes, unclosed, text): (&[ModeChange], Option<String>, &[u8]),
    ) -> bool {
        let unclosed = error(self.position..end, unclosed);
        let Some(modes) = self.modes.after(changes, Some(unclosed), text) else {
            self.unknown(end, None);
            return false;
        };
        self.modes = modes;
        self.emit(name, role, end);
        true
    }

    fn margin(&mut self, rule: &Rule, text: &[u8], end: usize) {
        if end == self.input.len() {
            self.emit(&rule.name, Role::Skip, end);
            return;
        }
        let advance = |width: usize, character| match character {
            '\t' => (width + 1).next_multiple_of(8),
            '\x0c' => 0,
            _ => width + 1,
        };
        let width = str::from_utf8(text).unwrap().chars().fold(0, advance);
        let wider = self.margins.iter().filter(|&&open| open > width).count();
        let is_known = width == 0 || self.margins.contains(&width);
        // A margin that matches no block takes the place of the last block that it would close.
        if wider > usize::from(!is_known) {
            for _ in usize::from(!is_known)..wider {
                self.margins.pop();
                self.emit("Dedent", Role::Token, self.position);
            }
            // The margin is matched again, now after a `Dedent`.
            return;
        }
        self.margins.retain(|&open| open <= width);
        self.margins.extend((!is_known).then_some(width));
        match (is_known, wider) {
            (true, _) if end == self.position => {}
            (true, _) => self.emit(&rule.name, Role::Skip, end),
            (false, 0) => self.emit("Indent", Role::Token, end),
            (false, _) => self.unknown(end, None),
        }
        self.modes = self.modes.after(&rule.changes, None, &[]).unwrap();
    }

    fn unknown(&mut self, end: usize, message: Option<String>) {
        let note = error(self.position..end, message);
        self.emit("Unknown", Role::Error, end);
        self.tokens.last_mut().unwrap().notes.push(note);
    }

    fn emit(&mut self, name: &str, role: Role, end: usize) {
        self.tokens.push(Expected {
            name: name.into(),
            span: self.position..end,
            role,
            notes: Vec::new(),
            parts: Vec::new(),
            value: None,
        });
        self.position = end;
    }

    fn view(&self, range: Range<usize>) -> View {
        View::new(self.input, range, self.grammar.splice.as_ref())
    }

    fn whole_characters(&self, range: Range<usize>) -> Range<usize> {
        let start = (0..=range.start).rfind(|&start| self.may_end(start)).unwrap();
        start..(range.end..).find(|&end| self.may_end(end)).unwrap()
    }

    fn may_end(&self, offset: usize) -> bool {
        !self.is_str || !matches!(self.input.get(offset), Some(0x80..=0xbf))
    }
}

fn error(span: Range<usize>, message: Option<String>) -> Note {
    Note { is_error: true, span, message }
}
