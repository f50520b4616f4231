//! Cuts the story of a token into steps of a character each.

use std::ops::Range;

use serde_json::{Value, json};
use tablex::inspect::Compiled;
use tablex::inspect::escape::clipped;
use tablex::inspect::explain::story::{Event, Story, outcome};
use tablex::inspect::explain::trace::Trace;
use tablex::inspect::explain::{look_up, mode_stack, tell_next};

use crate::excerpt::STRETCH;
use crate::lights::Walk;
use crate::offsets::Text;
use crate::subject::{Scan, Subject, Workshop};
use crate::tokens::lexer;

enum Moment<'a> {
    /// The steps of a trace that read one character, or its first step, which reads nothing.
    Read {
        mode: &'a str,
        trace: &'a Trace<'a>,
        steps: Range<usize>,
    },
    /// The character on which a trace ends. It may have read some of its bytes, from the step `first` on.
    Stop {
        trace: &'a Trace<'a>,
        first: usize,
    },
    Told(&'a Event<'a>),
}

/// One step of the token with this index, or its last if it has too few. If no rules are chosen, a
/// large automaton is narrowed to the token's own.
pub fn step(
    spec: &Compiled,
    workshop: &mut Workshop,
    text: &Text,
    rules: Option<Vec<String>>,
    token: usize,
    index: usize,
) -> Value {
    let (mut lexer, mut story) = (lexer(spec, text), Story::new(spec, text.bytes()));
    let kept_before = lexer.by_ref().take(token).filter(|it| !it.is_trivia()).count();
    let modes_before = mode_stack(spec, &mut lexer);
    let found = tell_next(&mut story, &mut lexer);
    let moments = moments(spec, &story, text.bytes());
    let so_far = &moments[..moments.len().min(index.saturating_add(1))];

    let place = place(so_far);
    let scan = place.map(|(trace, step)| Scan {
        start: trace.start,
        from: trace.steps[0].read.start,
        first_step: step / STRETCH * STRETCH,
    });
    let mut subject = Subject { rules: rules.clone().unwrap_or_default(), mode: None, scan };
    if rules.is_none() && !workshop.is_small {
        let winner = place.and_then(|(trace, _)| trace.ranking().first().copied());
        subject.rules.extend(winner.map(|it| it.alternative.owner.text.clone()));
        let scanned = so_far.iter().rev().find_map(|moment| match *moment {
            Moment::Read { mode, .. } => Some(mode),
            _ => None,
        });
        subject.mode = scanned.or(modes_before.last().copied()).map(String::from);
    }
    let stages = match workshop.stages(spec, &subject) {
        Ok(stages) => stages,
        Err(refusal) => return json!({ "refusal": refusal }),
    };

    let step = found.zip(so_far.last()).map(|(found, moment)| {
        let walk = scan.map(|scan| Walk::new(spec, stages, text.bytes(), scan));
        let mut described = describe(spec, &story, text, moment);
        described["lights"] = json!(walk.zip(place).and_then(|(walk, (_, step))| match moment {
            Moment::Read { steps, .. } => walk.reading(steps.clone()),
            Moment::Stop { first, .. } => walk.stuck(*first),
            Moment::Told(_) => walk.resting(step),
        }));
        let is_over =
            |it: &Moment<'_>| matches!(it, Moment::Told(Event::Modes(_) | Event::Heading(_)));
        let is_over = so_far.iter().any(is_over);
        json!({
            "token": token,
            "range": text.range(found.span()),
            "isSkipped": found.is_trivia(),
            "keptBefore": kept_before,
            "index": so_far.len() - 1,
            "count": moments.len(),
            "modes": if is_over { mode_stack(spec, &mut lexer) } else { modes_before },
            "moment": described,
        })
    });
    json!({ "subject": subject.write(), "sizes": stages.sizes(), "step": step })
}

fn moments<'a>(spec: &'a Compiled, story: &'a Story<'a>, text: &[u8]) -> Vec<Moment<'a>> {
    let mut moments = Vec::new();
    // A story begins with the token, which a student should get last.
    for event in story.events.iter().skip(1).chain(story.events.first()) {
        if let &Event::Scan(mode, ref trace) = event {
            let mode = &*spec.grammar.modes[usize::from(mode)];
            let characters = trace.characters(text);
            let first = characters.last().map_or(1, |steps| steps.end);
            moments.extend(characters.into_iter().map(|steps| Moment::Read { mode, trace, steps }));
            moments.push(Moment::Stop { trace, first });
        } else {
            moments.push(Moment::Told(event));
        }
    }
    moments
}

/// The latest scan, and the step of it that the last moment is at. After a scan that is where its winner
/// ended, or with no winner its start.
fn place<'a>(moments: &[Moment<'a>]) -> Option<(&'a Trace<'a>, usize)> {
    match *moments.last()? {
        Moment::Read { trace, ref steps, .. } => Some((trace, steps.start)),
        Moment::Stop { trace, first } => Some((trace, first - 1)),
        Moment::Told(_) => {
            let scanned = moments.iter().rposition(|it| !matches!(it, Moment::Told(_)))?;
            let (trace, _) = place(&moments[..=scanned])?;
            let end = trace.ranking().first().map(|winner| winner.end);
            Some((trace, trace.steps.iter().position(|it| Some(it.read.end) == end).unwrap_or(0)))
        }
    }
}

fn describe(spec: &Compiled, story: &Story<'_>, text: &Text, moment: &Moment<'_>) -> Value {
    let reading = |kind: &str, read: Range<usize>| {
        let character = clipped(&text.bytes()[read.clone()]);
        json!({ "kind": kind, "character": character, "focus": text.range(read) })
    };
    let event = match *moment {
        Moment::Read { mode, trace, ref steps } => {
            let (first, last) = (&trace.steps[steps.start], &trace.steps[steps.end - 1]);
            let kind = if steps.start == 0 { "start" } else { "read" };
            let mut read = reading(kind, first.read.start..last.read.end);
            read["mode"] = mode.into();
            read["words"] = outcome(last).into();
            return read;
        }
        Moment::Stop { trace, .. } => {
            let kind = if trace.stop == text.bytes().len() { "end" } else { "stop" };
            return reading(kind, trace.obstacle(text.bytes()));
        }
        Moment::Told(event) => event,
    };
    let saying = |kind: &str| json!({ "kind": kind, "words": story.words(event).concat() });
    match event {
        Event::Heading(_) => saying("token"),
        Event::Scan(..) | Event::Remark(_) => saying("remark"),
        Event::Modes(_) => saying("modes"),
        Event::Diagnostic(_) => saying("diagnostic"),
        Event::BackUp(over) => {
            let mut back_up = saying("back-up");
            back_up["focus"] = json!(text.range(over.clone()));
            back_up
        }
        Event::LookUp { set, text } => {
            let set = &spec.table.keywords[usize::from(*set)];
            let probe = look_up::probe(set, text).map(|it| {
                json!({ "slots": it.slots, "slot": it.slot, "isHit": it.is_hit, "ignoresCase": it.ignores_case })
            });
            let is_hashed = look_up::passes_filter(set, text);
            json!({ "kind": "look-up", "text": clipped(text), "isHashed": is_hashed, "probe": probe })
        }
    }
}
