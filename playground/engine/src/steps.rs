//! Cuts the story of a token into steps of a character each, and says what each step lights.

use std::collections::BTreeSet;
use std::ops::Range;

use serde_json::{Value, json};
use tablex::inspect::escape::clipped;
use tablex::inspect::explain::story::{Event, Story, outcome};
use tablex::inspect::explain::trace::{Attempt, Step, Trace};
use tablex::inspect::explain::{look_up, tell_next};
use tablex::inspect::{Automata, Compiled, DEAD, StateId};

use crate::offsets::Text;
use crate::stages::{Narrowing, rule_names};
use crate::tokens::lexer;

enum Moment<'a> {
    /// The steps of a trace that read one character, or its first step, which reads nothing.
    Read {
        mode: u16,
        trace: &'a Trace<'a>,
        steps: Range<usize>,
    },
    /// The character on which a trace ends, of which it may have read some bytes.
    Stop {
        trace: &'a Trace<'a>,
        first: usize,
    },
    Told(&'a Event<'a>),
}

/// One step of the token with this index, or its last if it has too few. If no rules are chosen, a
/// large automaton is narrowed to the token's own.
pub fn step(
    spec: &mut Compiled,
    narrowing: &mut Narrowing,
    text: &Text,
    rules: Option<Vec<String>>,
    token: usize,
    index: usize,
) -> Value {
    let own_rule = || {
        let rule = rule_at(spec, text, token, index).or_else(|| rule_names(spec).first().copied());
        Vec::from_iter(rule.map(String::from))
    };
    let rules = rules.or_else(|| narrowing.is_needed.then(own_rule)).unwrap_or_default();
    if let Err(refusal) = narrowing.choose(spec, rules) {
        return json!({ "refusal": refusal });
    }
    let (story, Some(mut answer)) = tell(spec, text, token) else {
        return json!({ "rules": narrowing.rules });
    };
    let moments = moments(&story, text.bytes());
    let index = index.min(moments.len() - 1);
    let scene = Scene { spec, automata: narrowing.automata(spec), text, story: &story };
    answer["moment"] = scene.describe(&moments[index], &moments[..index]);
    (answer["index"], answer["count"]) = (index.into(), moments.len().into());
    json!({ "rules": narrowing.rules, "step": answer })
}

/// The rule that wins the scan which a step belongs to. A token may take several scans.
fn rule_at<'a>(spec: &'a Compiled, text: &'a Text, token: usize, index: usize) -> Option<&'a str> {
    let (story, _) = tell(spec, text, token);
    let (mut steps, mut winner) = (0, None);
    for event in story.events.iter().skip(1) {
        if let Event::Scan(_, trace) = event {
            winner = trace.ranking().first().copied();
        }
        steps += moments_of(event, text.bytes()).len();
        if steps > index {
            break;
        }
    }
    winner.or(story.winner).map(|it| it.alternative.owner.text.as_str())
}

/// The story of one token, and its place in the text and in the table of tokens.
fn tell<'a>(spec: &'a Compiled, text: &'a Text, index: usize) -> (Story<'a>, Option<Value>) {
    let (mut lexer, mut story) = (lexer(spec, text), Story::new(spec, text.bytes()));
    let kept_before = lexer.by_ref().take(index).filter(|token| !token.is_trivia()).count();
    let place = tell_next(&mut story, &mut lexer).map(|token| {
        json!({
            "token": index,
            "range": text.range(token.span()),
            "isSkipped": token.is_trivia(),
            "keptBefore": kept_before,
        })
    });
    (story, place)
}

fn moments<'a>(story: &'a Story<'a>, text: &[u8]) -> Vec<Moment<'a>> {
    // A story begins with the token, which a student should get last.
    let events = story.events[1..].iter().chain(&story.events[..1]);
    events.flat_map(|event| moments_of(event, text)).collect()
}

fn moments_of<'a>(event: &'a Event<'a>, text: &[u8]) -> Vec<Moment<'a>> {
    let &Event::Scan(mode, ref trace) = event else { return vec![Moment::Told(event)] };
    let (mut moments, mut first) = (Vec::new(), 0);
    for (index, step) in trace.steps.iter().enumerate() {
        if !step.is_inside_character(text) {
            moments.push(Moment::Read { mode, trace, steps: first..index + 1 });
            first = index + 1;
        }
    }
    moments.push(Moment::Stop { trace, first });
    moments
}

struct Scene<'a> {
    spec: &'a Compiled,
    /// Those on the screen, which may lack some of the spec's rules.
    automata: &'a Automata,
    text: &'a Text,
    story: &'a Story<'a>,
}

impl Scene<'_> {
    fn describe(&self, moment: &Moment<'_>, earlier: &[Moment<'_>]) -> Value {
        let bytes = self.text.bytes();
        match *moment {
            Moment::Read { mode, trace, ref steps } => {
                let (first, last) = (&trace.steps[steps.start], &trace.steps[steps.end - 1]);
                let read = first.read.start..last.read.end;
                json!({
                    "kind": if steps.start == 0 { "start" } else { "read" },
                    "mode": &*self.spec.table.modes[usize::from(mode)],
                    "character": clipped(&bytes[read.clone()]),
                    "words": outcome(last),
                    "focus": self.text.range(read),
                    "lights": self.lights(trace, steps.clone()),
                })
            }
            Moment::Stop { trace, first } => {
                let from = trace.steps[first - 1].read.end;
                let rest = bytes.iter().skip(trace.stop + 1).take_while(|&&it| it & 0xC0 == 0x80);
                let read = from..bytes.len().min(trace.stop + 1 + rest.count());
                json!({
                    "kind": if trace.stop == bytes.len() { "end" } else { "stop" },
                    "character": clipped(&bytes[read.clone()]),
                    "focus": self.text.range(read),
                    "lights": self.dead_end(trace, first),
                })
            }
            Moment::Told(event) => {
                let mut told = self.told(event);
                told["lights"] = self.lights_of_winner(earlier).unwrap_or_default();
                told
            }
        }
    }

    fn told(&self, event: &Event<'_>) -> Value {
        let words = self.story.words(event).concat();
        match event {
            Event::Heading(_) => json!({ "kind": "token", "words": words }),
            Event::BackUp(over) => {
                json!({ "kind": "back-up", "words": words, "focus": self.text.range(over.clone()) })
            }
            Event::LookUp { set, text } => {
                let set = &self.spec.table.keywords[usize::from(*set)];
                let probe = look_up::probe(set, text).map(|it| {
                    json!({ "slots": it.slots, "slot": it.slot, "isHit": it.is_hit, "ignoresCase": it.ignores_case })
                });
                let is_hashed = look_up::passes_filter(set, text);
                json!({ "kind": "look-up", "text": clipped(text), "isHashed": is_hashed, "probe": probe })
            }
            Event::Scan(..) | Event::Remark(_) => json!({ "kind": "remark", "words": words }),
        }
    }

    /// The states in which the winning match ended.
    fn lights_of_winner(&self, earlier: &[Moment<'_>]) -> Option<Value> {
        let winner = self.story.winner?;
        let trace = earlier.iter().rev().find_map(|moment| match moment {
            Moment::Stop { trace, .. } => Some(trace),
            _ => None,
        })?;
        let is_winner = |it: &Attempt<'_>| it.end == winner.end;
        let index = trace.steps.iter().position(|step| step.attempts.iter().any(is_winner))?;
        Some(self.resting(self.shown(trace).steps.get(index)?))
    }

    /// The same scan in the automata on the screen, where it may end sooner.
    fn shown(&self, trace: &Trace<'_>) -> Trace<'_> {
        let from = trace.steps[0].read.start;
        Trace::through(self.automata, self.spec, self.text.bytes(), from, trace.start)
    }

    fn resting(&self, step: &Step<'_>) -> Value {
        json!({
            "nfa": { "states": *self.automata.subsets.sets[step.subset as usize], "arrows": [] },
            "dfa": { "states": [step.subset], "arrows": [] },
            "min": { "states": [step.state], "arrows": [] },
            "cells": [],
        })
    }

    fn lights(&self, trace: &Trace<'_>, steps: Range<usize>) -> Option<Value> {
        let (shown, Automata { nfa, subsets, .. }) = (self.shown(trace), self.automata);
        let last = shown.steps.get(steps.end - 1).filter(|step| step.state != DEAD)?;
        let mut lights = self.resting(last);
        if steps.start == 0 {
            lights["nfa"]["arrows"] =
                json!(epsilon_arrows(self.automata, vec![nfa.starts[trace.start]]));
            return Some(lights);
        }
        let (subset, state) = shown.steps[steps.start - 1].after_cuts;
        let bytes = Vec::from_iter(steps.clone().map(|index| self.byte(&shown, index)));
        let mut arrows = Vec::from_iter(subsets.sets[subset as usize].iter().map(|&it| (it, it)));
        for byte in &bytes {
            let onward = arrows.iter().flat_map(|&(from, at)| {
                let edges = nfa.states[at as usize].edges.iter();
                edges.filter(|it| (it.first..=it.last).contains(byte)).map(move |it| (from, it.to))
            });
            arrows = onward.collect();
        }
        arrows.extend(epsilon_arrows(self.automata, arrows.iter().map(|&(_, to)| to).collect()));
        lights["nfa"]["arrows"] = json!(arrows);
        lights["dfa"]["arrows"] = json!([[subset, last.subset]]);
        lights["min"]["arrows"] = json!([[state, last.state]]);
        lights["cells"] = self.cells(&shown, steps);
        Some(lights)
    }

    /// The last state between characters, and the cells from there to the empty one.
    fn dead_end(&self, trace: &Trace<'_>, first: usize) -> Option<Value> {
        let shown = self.shown(trace);
        let mut lights = self.resting(shown.steps.get(first - 1).filter(|it| it.state != DEAD)?);
        let has_next_byte = shown.stop < self.text.bytes().len();
        lights["cells"] = self.cells(&shown, first..shown.steps.len() + usize::from(has_next_byte));
        Some(lights)
    }

    /// The row and the column that each of these steps reads.
    fn cells(&self, trace: &Trace<'_>, steps: Range<usize>) -> Value {
        let cell = |index: usize| {
            let column = self.automata.minimal.classes.get(self.byte(trace, index));
            json!([trace.steps[index - 1].after_cuts.1, column])
        };
        steps.map(cell).collect()
    }

    /// The byte that a step reads, or past the last step, the byte that stops the scan.
    fn byte(&self, trace: &Trace<'_>, index: usize) -> u8 {
        self.text.bytes()[trace.steps.get(index).map_or(trace.stop, |step| step.read.end - 1)]
    }
}

/// The epsilon edges that lead on from some states.
fn epsilon_arrows(
    Automata { nfa, .. }: &Automata,
    mut pending: Vec<StateId>,
) -> BTreeSet<(StateId, StateId)> {
    let mut arrows = BTreeSet::new();
    while let Some(from) = pending.pop() {
        let targets = nfa.states[from as usize].epsilons.iter();
        pending.extend(targets.filter(|&&to| arrows.insert((from, to))));
    }
    arrows
}
