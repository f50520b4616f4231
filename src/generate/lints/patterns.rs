//! The traps that lie within one rule's pattern.

use super::finding::Finding;
use super::texts::{Texts, stops};
use super::{greedy, lazy, warned_places};
use crate::generate::examples::quoted;
use crate::generate::grammar::{Branch, Ending, Grammar, Note, Subject, describe};
use crate::generate::hashing::HashMap;
use crate::generate::problem::{Problem, Problems};
use crate::generate::regex::{Form, Regex};
use std::rc::Rc;

pub fn check(grammar: &Grammar, problems: &mut Problems) {
    let (mut texts, mut known) = (Texts::new(), HashMap::default());
    let (mut greedy_texts, warned) = (Texts::new(), warned_places(problems));
    for (rule, shape) in grammar.choices.patterns.values() {
        let mut is_warned = warned.contains(&rule.span);
        let mut warn = |finding: &Finding, place| {
            is_warned = true;
            let message = format!("{} {}", describe(rule), finding.complaint);
            let warning = Problem::warning(finding.name, rule.span, message);
            problems.add(warning.related(place, &finding.label).help(&finding.help));
        };
        for note in &shape.notes {
            let finding =
                known.entry(Rc::as_ptr(note)).or_insert_with(|| examine(note, &mut texts));
            if let Some(finding) = finding {
                warn(finding, note.span);
            }
        }
        for branch in &shape.branches {
            if let Some((ending, place)) = &branch.ending
                && let Some(finding) = begins_with_stop(branch, ending, &mut texts)
            {
                warn(&finding, *place);
            }
        }
        if !is_warned
            && let Some(warning) = shape
                .branches
                .iter()
                .find_map(|it| greedy::passes_closer(rule, it, &mut greedy_texts))
        {
            problems.add(warning);
        }
    }
}

fn examine(note: &Note, texts: &mut Texts) -> Option<Finding> {
    match &note.subject {
        Subject::LazyGroup(branches) if texts.can_afford(branches) => lazy::check(branches, texts),
        Subject::SpelledName { name, is_negated } => Some(name_in_class(name, *is_negated)),
        Subject::Slip(finding) => Some(finding.clone()),
        Subject::LazyGroup(_) | Subject::Warned => None,
    }
}

/// `[^eol]`
fn name_in_class(name: &str, is_negated: bool) -> Finding {
    let help = match (name, is_negated) {
        ("eof" | "bof", true) => "leave the name out: every class needs a character".into(),
        (_, true) => format!(
            "write `(any - {name})` for one other character, or `upto({name})` for all up to it"
        ),
        (_, false) => format!("write the name outside the brackets, as in `({name} | [...])`"),
    };
    let verb = if is_negated { "leaves out" } else { "takes" };
    Finding {
        name: "name-in-class",
        complaint: format!("has a class that spells the name of the pattern `{name}`"),
        label: format!("these are single characters, so the class {verb} {:?}", &name[..1]),
        help,
    }
}

/// `any+? (?= "{{" | eof)`: the text must take a character before it looks ahead.
fn begins_with_stop(branch: &Branch, ending: &Ending, texts: &mut Texts) -> Option<Finding> {
    let text = branch.regex();
    // A greedy `[^ ]+ (?= ":")` asks what follows its text. These are after where the text stops.
    let seeks_stop = match ending {
        Ending::LineEnd => text.holds_lazy,
        Ending::Lookahead { body, negated: false } => {
            let or_end = body.branches.iter().any(|it| matches!(it.ending, Some((Ending::End, _))));
            text.holds_lazy || text.ends_in_anything() || (or_end && ends_in_wide_loop(&text))
        }
        _ => false,
    };
    if !seeks_stop || !texts.can_afford(std::slice::from_ref(branch)) {
        return None;
    }
    let stops = stops(branch).and(&Regex::any_bytes(1));
    let example = texts.shortest(&text.and(&stops.then(&Regex::any_bytes(1))))?;
    // If every text begins so, as a section does with its heading, that is no accident.
    texts.shortest(&text.without(&stops.then(&Regex::any_bytes(0))))?;
    let stop = &example[..texts.first_end(&stops, &Regex::empty(), &example)?];
    Some(Finding {
        name: "begins-with-stop",
        complaint: format!(
            "can begin with the {} that it stops at, as in {}",
            quoted(stop),
            quoted(&example)
        ),
        label: "this is tested only after some text is taken".into(),
        help: format!(
            "give the stop to `upto`, as in `upto({})`, which takes nothing where the stop comes at once",
            quoted(stop)
        ),
    })
}

/// Whether it ends like `[^<]+`, with a repeat of all but some characters.
fn ends_in_wide_loop(regex: &Regex) -> bool {
    match &regex.form {
        Form::Sequence(items) => items.last().is_some_and(|last| ends_in_wide_loop(last)),
        Form::Repeat { body, max: None, .. } => is_wide(body),
        _ => false,
    }
}

fn is_wide(regex: &Regex) -> bool {
    match &regex.form {
        Form::Characters(ranges) => ranges.last().is_some_and(|&(_, last)| last == char::MAX),
        Form::Choice(options) => options.iter().any(|option| is_wide(option)),
        _ => false,
    }
}
