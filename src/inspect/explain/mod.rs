//! A text's way through the automaton. The tokens are the lexer's own, and a [`trace`] gives the
//! reasons for each.

pub mod look_up;
pub mod route;
pub mod story;
pub mod trace;

use super::wording::severity_name;
use crate::generate::Compiled;
use crate::runtime::any_language;
use crate::{AnyKind, Checkpoint, Lexer, Severity, Token};
use story::{Event, Story};

/// The story of every token of `text`.
pub fn explain<'a>(spec: &'a Compiled, text: &'a [u8]) -> Story<'a> {
    let mut story = Story::new(spec, text);
    let mut lexer = any_language(&spec.table).with_trivia().lexer(text);
    while tell_next(&mut story, &mut lexer).is_some() {}
    if let Some(unclosed) = lexer.unclosed() {
        story.heading(format!("error at {:?}: {unclosed}", unclosed.span));
        story.has_errors = true;
    }
    story
}

/// Takes the lexer's next token, and adds it to the story.
pub fn tell_next<'a>(
    story: &mut Story<'a>,
    lexer: &mut Lexer<'a, AnyKind<'a>, [u8]>,
) -> Option<Token<'a, AnyKind<'a>, [u8]>> {
    let before = mode_stack(story.spec, lexer);
    let (Checkpoint(cursor), token) = (lexer.checkpoint(), lexer.next()?);
    let (told, after) = (story.tell(token, cursor), mode_stack(story.spec, lexer));
    if told != lexer.mode().id || before.len() != after.len() {
        story.events.push(Event::Modes(after));
    }
    for diagnostic in token.diagnostics() {
        let severity = severity_name(diagnostic.severity);
        story.events.push(Event::Diagnostic(format!("{severity}: {diagnostic}")));
        story.has_errors |= diagnostic.severity == Severity::Error;
    }
    Some(token)
}

/// The names of the lexer's open modes, the innermost last.
pub fn mode_stack<'a>(
    spec: &'a Compiled,
    lexer: &mut Lexer<'_, AnyKind<'_>, [u8]>,
) -> Vec<&'a str> {
    let Checkpoint(cursor) = lexer.checkpoint();
    let modes = cursor.frames.iter().map(|frame| frame.mode).chain([cursor.mode]);
    modes.map(|mode| &*spec.grammar.modes[usize::from(mode)]).collect()
}
