//! Cuts a failing case down to one that a person can read.

use tablex::Spec;

use crate::support::grammar::{Grammar, Item, Rule};
use crate::support::pattern::{Bracket, Pattern};

/// Enough for a short input. A fault that needs a long one would take hours to cut down in full.
const INPUT_ATTEMPTS: usize = 400;

pub fn case(
    mut grammar: Grammar,
    mut text: Vec<u8>,
    fails: impl Fn(&Grammar, &Spec, &[u8]) -> bool,
) -> (Grammar, Vec<u8>) {
    for _ in 0..2 {
        let spec = Spec::compile(&grammar.to_string()).unwrap();
        text = input(text, |text| fails(&grammar, &spec, text));
        let still_fails = |grammar: &Grammar| {
            Spec::compile(&grammar.to_string()).is_ok_and(|spec| fails(grammar, &spec, &text))
        };
        while let Some(simpler) = simpler_grammars(&grammar).into_iter().find(still_fails) {
            grammar = simpler;
        }
    }
    (grammar, text)
}

pub fn input(mut text: Vec<u8>, fails: impl Fn(&[u8]) -> bool) -> Vec<u8> {
    let (mut start, mut length) = (0, text.len().div_ceil(2));
    for _ in 0..INPUT_ATTEMPTS {
        if start >= text.len() {
            (start, length) = (0, length / 2);
        }
        if length == 0 {
            break;
        }
        let shorter = [&text[..start], &text[text.len().min(start + length)..]].concat();
        match fails(&shorter) {
            true => text = shorter,
            false => start += length,
        }
    }
    text
}

fn simpler_grammars(grammar: &Grammar) -> Vec<Grammar> {
    let mut simpler = Vec::new();
    let mut add = |edit: &dyn Fn(&mut Grammar)| {
        simpler.push(grammar.clone());
        edit(simpler.last_mut().unwrap());
    };
    add(&|grammar| grammar.splice = None);
    add(&|grammar| grammar.keywords.clear());
    add(&|grammar| grammar.blocks.truncate(1.max(grammar.blocks.len() - 1)));
    for (index, block) in grammar.blocks.iter().enumerate() {
        add(&|grammar| grammar.blocks[index].keywords.clear());
        add(&|grammar| grammar.blocks[index].otherwise.clear());
        for (place, item) in block.items.iter().enumerate() {
            add(&|grammar| drop(grammar.blocks[index].items.remove(place)));
            let Item::Rule(rule) = item else { continue };
            for rule in simpler_rules(rule) {
                add(&|grammar| {
                    grammar.blocks[index].items[place] = Item::Rule(rule.clone().into())
                });
            }
        }
    }
    for (index, parts) in grammar.parts.iter().enumerate() {
        for (place, part) in parts.iter().enumerate() {
            add(&|grammar| drop(grammar.parts[index].remove(place)));
            for part in simpler_rules(part) {
                add(&|grammar| grammar.parts[index][place] = part.clone());
            }
        }
    }
    let text = grammar.to_string();
    simpler.retain(|grammar| grammar.to_string() != text);
    simpler
}

fn simpler_rules(rule: &Rule) -> Vec<Rule> {
    let edits: [fn(&mut Rule); 8] = [
        |rule| (rule.changes, rule.remembers) = (Vec::new(), None),
        |rule| rule.after.clear(),
        |rule| rule.unless_after.clear(),
        |rule| rule.warning = None,
        |rule| rule.unclosed = None,
        |rule| (rule.extension, rule.unclosed) = (None, None),
        |rule| (rule.escape, rule.trailer) = (None, None),
        |rule| (rule.inside, rule.has_string_value) = (None, false),
    ];
    let edited = edits.into_iter().map(|edit| {
        let mut rule = rule.clone();
        edit(&mut rule);
        rule
    });
    let patterns = simpler_patterns(&rule.pattern).into_iter();
    edited.chain(patterns.map(|pattern| Rule { pattern, ..rule.clone() })).collect()
}

fn simpler_patterns(pattern: &Pattern) -> Vec<Pattern> {
    let rebuild = |mut children: Vec<Pattern>| match pattern {
        Pattern::Sequence(_) => Pattern::sequence(children),
        Pattern::Filtered(filter, _) => children.remove(0).filtered(*filter, children.remove(0)),
        Pattern::Repeat(_, count) => children.remove(0).repeat(count.min, count.max, count.lazy),
        // Other rules may share a `let`, so it cannot change here alone.
        Pattern::Group(Bracket::Let(_) | Bracket::Parameter, _) => {
            children.remove(0).within(Bracket::Parentheses)
        }
        Pattern::Group(bracket, _) => children.remove(0).within(bracket.clone()),
        _ => Pattern::Choice(children),
    };
    let children = pattern.children();
    let mut simpler = children.to_vec();
    for (index, child) in children.iter().enumerate() {
        let with =
            |new: &[Pattern]| rebuild([&children[..index], new, &children[index + 1..]].concat());
        simpler.extend((children.len() > 2).then(|| with(&[])));
        simpler.extend(simpler_patterns(child).into_iter().map(|child| with(&[child])));
    }
    simpler
}
