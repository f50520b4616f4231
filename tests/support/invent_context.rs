//! What a rule can take from outside its own text: an argument, and the token before.

use super::grammar::{Grammar, Item, Role, Rule};
use super::invent_pattern::PatternInventor;
use super::pattern::{Bracket, Pattern};
use super::random::Random;

/// Gives the blocks a parameter, and each a rule or a part that has it.
pub fn add_parameters(grammar: &mut Grammar, patterns: &mut PatternInventor) {
    let argument = patterns.solid(1);
    let parameter = argument.clone().within(Bracket::Parameter);
    let mut pattern = || match patterns.random.below(3) {
        0 => parameter.clone(),
        1 => Pattern::sequence([patterns.class(), parameter.clone()]),
        _ => Pattern::Choice(vec![patterns.solid(1), parameter.clone()])
            .within(Bracket::Argument)
            .repeat(1, Some(2), false),
    };
    for (index, block) in grammar.blocks.iter_mut().enumerate() {
        let rule = Rule::new(Role::Token, &format!("T{}", 100 + index), pattern());
        block.items.push(Item::Rule(rule.into()));
    }
    grammar.parts.iter_mut().for_each(|parts| parts.push(Rule::new(Role::Part, "", pattern())));
    grammar.argument = Some(argument);
}

/// Gives some rules `after` or `unless_after`.
pub fn add_tokens_before(grammar: &mut Grammar, random: &mut Random) {
    let mut names = Vec::from(["Unknown", "illegal"].map(String::from));
    for mode in (0..grammar.blocks.len()).filter(|&block| grammar.blocks[block].is_mode) {
        for (rule, _) in grammar.rules_in(mode) {
            match rule.role {
                _ if rule.measures_indent => names.extend(["Indent".into(), "Dedent".into()]),
                Role::Skip => {}
                _ => names.push(rule.name.clone()),
            }
        }
        let words = grammar.keywords_in(mode).into_iter().flat_map(|block| &block.words);
        names.extend(words.take(3).map(|word| word.name.clone()));
    }
    if names.iter().any(|name| name.starts_with('T')) {
        names.push("other".into());
    }
    for item in grammar.blocks.iter_mut().flat_map(|block| &mut block.items) {
        let Item::Rule(rule) = item else { continue };
        let mut some = |odds| match random.one_in(odds) {
            true => random.several(1..=3, |random| random.pick(&names)),
            false => Vec::new(),
        };
        (rule.after, rule.unless_after) = (some(7), some(4));
        // Two lists that no token meets would be refused.
        if !rule.after.is_empty() {
            rule.unless_after.retain(|name| name.starts_with('K') && !rule.after.contains(name));
        }
    }
}
