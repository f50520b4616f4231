//! Random mode changes, and the rules that remember a text and match it again.

use super::grammar::{Grammar, Item, ModeChange, Role, Rule};
use super::invent_pattern::PatternInventor;
use super::pattern::{Bracket, Pattern};
use super::random::Random;

/// One to three changes to targets in `first..=last`.
pub fn changes(first: usize, last: usize, random: &mut Random) -> Vec<ModeChange> {
    let count = random.pick(&[1, 1, 1, 2, 3]);
    let mut changes = random.several(count..=count, |random| {
        let target = random.within(first..=last);
        random.pick(&[ModeChange::Push(target), ModeChange::Switch(target), ModeChange::Pop])
    });
    changes.dedup_by(|a, b| matches!((a, b), (ModeChange::Switch(_), ModeChange::Switch(_))));
    changes
}

/// Adds an opener to the start mode, and closers to the mode that it opens.
pub fn add_here_document(grammar: &mut Grammar, modes: usize, patterns: &mut PatternInventor) {
    let body = modes - 1;
    let tag = patterns.class().repeat(patterns.random.below(2), Some(2), false);
    let mark = Pattern::literal(patterns.random.pick(&["<<", "<"]));
    let mut opener = Rule::new(
        Role::Token,
        "Opener",
        Pattern::sequence([mark, tag.within(Bracket::Named("x"))]),
    );
    opener.remembers = Some(patterns.random.pick(&["{x}", "{x}", "a{x}", "{text}"]).into());
    opener.unclosed = Some("Opener is open".into());
    let (push, queue) = (ModeChange::PushWithText(body), ModeChange::Queue(body));
    let lists = [&[push][..], &[ModeChange::Switch(0), push], &[queue], &[queue], &[queue]];
    opener.changes = patterns.random.pick(&lists).to_vec();

    let mut line_end = Rule::new(Role::Token, "Newline", Pattern::literal("\n"));
    line_end.changes = vec![ModeChange::Dequeue];
    for block in [0, patterns.random.below(modes)] {
        let rules = [opener.clone(), line_end.clone()].map(|rule| Item::Rule(rule.into()));
        grammar.blocks[block].items.splice(..0, rules);
    }
    for _ in 0..patterns.random.within(1..=2) {
        let items = &mut grammar.blocks[body].items;
        items.insert(patterns.random.below(items.len() + 1), Item::Rule(closer(patterns).into()));
    }
}

fn closer(patterns: &mut PatternInventor) -> Rule {
    let line_start = patterns.random.one_in(3).then_some(Pattern::LineStart);
    let margin = patterns.random.one_in(2).then(|| patterns.class().repeat(0, None, false));
    let after = match patterns.random.below(6) {
        0 => vec![Pattern::LineEnd],
        1 => vec![patterns.class().within(Bracket::NotAhead)],
        2 => vec![patterns.solid(1).within(Bracket::Ahead)],
        3 => vec![patterns.solid(1)],
        _ => Vec::new(),
    };
    let before = Pattern::sequence(line_start.into_iter().chain(margin));
    let mut rule = Rule::new(Role::Token, "Closer", before);
    rule.after_remembered = Some(Pattern::sequence(after));
    let (pop, dequeue) = (ModeChange::Pop, ModeChange::Dequeue);
    rule.changes =
        patterns.random.pick(&[&[pop][..], &[pop, dequeue], &[pop, dequeue], &[]]).to_vec();
    rule
}
