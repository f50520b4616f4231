//! A slow and obvious lexer, written from `docs/spec.md`, that shares no code with tablex.

mod describing;
mod extending;
mod matching;
mod view;

use std::ops::Range;

use tablex::Value;

use crate::support::grammar::{Extension, Grammar, ModeChange, Role, Rule, expand};
use matching::{Place, Subject, caseless_prefix};
use view::{View, place_between, splice_end};

const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

#[derive(Debug)]
pub struct Expected {
    pub name: String,
    pub span: Range<usize>,
    pub role: Role,
    pub notes: Vec<Note>,
    pub value: Option<Value>,
}

#[derive(Debug)]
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
        mode: 0,
        openers: Vec::new(),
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
    (lexer.tokens, lexer.openers.pop().map(|(_, note)| note))
}

struct Reference<'a> {
    grammar: &'a Grammar,
    input: &'a [u8],
    is_str: bool,
    tokens: Vec<Expected>,
    position: usize,
    /// The last byte before `position` that is not in a splice or the byte-order mark.
    last_byte: Option<u8>,
    mode: usize,
    /// For each `push`, the mode that it left and the error if it is never closed.
    openers: Vec<(usize, Note)>,
    margins: Vec<usize>,
}

impl Reference<'_> {
    fn next_token(&mut self) {
        let start = self.position;
        let view = self.view(start..self.input.len());
        let mut rules = self.grammar.rules_in(self.mode);
        rules.retain(|(rule, _)| !(rule.measures_indent && view.bytes.is_empty()));
        let place = place_between(self.last_byte, view.bytes.first().copied());
        let candidates = rules.iter().map(|(rule, _)| *rule);
        match view.winner(candidates, (0, place), |end| self.may_end(end)) {
            Some((index, length)) if rules[index].0.measures_indent => {
                self.margin(rules[index].0, &view.bytes[..length], view.end_of(length));
            }
            Some((index, length)) => self.matched(rules[index], &view, place, length),
            None if view.bytes.is_empty() => {}
            None => self.unknown(view.end_of(view.step(0)), None),
        }
        if self.position > start {
            self.last_byte = Some(self.input[self.position - 1]);
        }
    }

    fn matched(
        &mut self,
        (rule, change): (&Rule, Option<ModeChange>),
        view: &View,
        place: Place,
        length: usize,
    ) {
        let (start, opener_end) = (self.position, view.end_of(length));
        let subject = Subject { bytes: &view.bytes, place };
        let parts = subject.named_parts(&rule.pattern, length);
        let part = |name: &str| parts.iter().find(|part| part.0 == name).map(|part| part.1.clone());
        let quote = |name: &str| view.bytes[part(name).unwrap_or(0..length)].to_vec();
        let whole = |end| (end, self.view(start..end));
        let extent = match &rule.extension {
            None => Some(whole(opener_end)),
            Some(Extension::Join(parts)) => self.join(*parts, opener_end).map(whole),
            Some(extension @ (Extension::Until(closer) | Extension::UntilLine(closer))) => {
                let closer = expand(closer, quote);
                let fills_line = matches!(extension, Extension::UntilLine(_));
                let found = self.find_closer(&closer, opener_end, fills_line);
                found.map(|at| (at + closer.len(), View::new(self.input, opener_end..at, None)))
            }
        };
        let Some((end, content)) = extent else {
            return self.unknown(self.input.len(), rule.unclosed.clone());
        };
        let content = part("value").map_or(content, |range| self.view(view.span_of(range)));
        let name = self.keyword(rule, &view.bytes[..length]).unwrap_or(&rule.name).to_owned();
        if !self.change_mode(change, error(start..end, rule.unclosed.clone())) {
            return self.unknown(end, None);
        }

        self.emit(&name, rule.role, end);
        let mut token = self.tokens.pop().unwrap();
        token.notes.extend(describing::note(rule, start..end, quote));
        self.look_inside(rule, &content, &mut token);
        self.tokens.push(token);
    }

    fn keyword(&self, rule: &Rule, text: &[u8]) -> Option<&str> {
        let blocks = self.grammar.keywords_in(self.mode).into_iter();
        let mut words =
            blocks.filter(|block| block.rule == rule.name).flat_map(|block| &block.words);
        let word = words.find(|word| match word.caseless {
            true => caseless_prefix(text, &word.text) == Some(text.len()),
            false => word.text.as_bytes() == text,
        });
        word.map(|word| word.name.as_str())
    }

    /// Returns false for a `pop` with nothing to pop.
    fn change_mode(&mut self, change: Option<ModeChange>, if_unclosed: Note) -> bool {
        self.mode = match change {
            None => self.mode,
            Some(ModeChange::Switch(target)) => target,
            Some(ModeChange::Push(target)) => {
                self.openers.push((self.mode, if_unclosed));
                target
            }
            Some(ModeChange::Pop) => match self.openers.pop() {
                Some((mode, _)) => mode,
                None => return false,
            },
        };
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
        self.margins.retain(|&open| open <= width);
        // A margin that matches no block takes the place of the last block that it would close.
        for _ in usize::from(!is_known)..wider {
            self.emit("Dedent", Role::Token, self.position);
        }
        self.margins.extend((!is_known).then_some(width));
        match (is_known, wider) {
            (true, _) if end == self.position => {}
            (true, _) => self.emit(&rule.name, Role::Skip, end),
            (false, 0) => self.emit("Indent", Role::Token, end),
            (false, _) => self.unknown(end, None),
        }
        self.change_mode(rule.change, error(end..end, None));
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
            value: None,
        });
        self.position = end;
    }

    fn view(&self, range: Range<usize>) -> View {
        View::new(self.input, range, self.grammar.splice.as_ref())
    }

    fn may_end(&self, offset: usize) -> bool {
        !self.is_str || !matches!(self.input.get(offset), Some(0x80..=0xbf))
    }
}

fn error(span: Range<usize>, message: Option<String>) -> Note {
    Note { is_error: true, span, message }
}
