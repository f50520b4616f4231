//! Cuts a grammar down to the rules that someone wants to see.

use std::iter;

use crate::generate::grammar::Grammar;
use crate::generate::{self, Automata};
use crate::table::Anchor;

/// The automata of only the named rules and modes. The grammar ends up as it was. The error is the
/// cause, in words.
pub fn narrow(grammar: &mut Grammar, names: &[String]) -> Result<Automata, String> {
    let whole = grammar.choices.starts.clone();
    keep_rules(grammar, names)?;
    let automata = generate::automata(grammar);
    grammar.choices.starts = whole;
    automata.map_err(|_| "the automaton of these rules is too large".into())
}

/// Takes every rule out of the modes but those that `names` name, by themselves or by their mode.
fn keep_rules(grammar: &mut Grammar, names: &[String]) -> Result<(), String> {
    let alternatives = &grammar.choices.alternatives;
    let rules = alternatives.iter().filter(|it| !it.is_helper).map(|it| &it.owner.text);
    let known: Vec<&String> = rules.chain(&grammar.modes).filter(|it| !it.is_empty()).collect();
    if let Some(unknown) = names.iter().find(|name| !known.contains(name)) {
        return Err(no_such_rule(grammar, unknown, &known));
    }
    let mode_of_each_start =
        grammar.modes.iter().flat_map(|mode| iter::repeat_n(mode, Anchor::ALL.len()));
    for (start, mode) in grammar.choices.starts.iter_mut().zip(mode_of_each_start) {
        start.retain(|&it| names.contains(mode) || names.contains(&alternatives[it].owner.text));
    }
    Ok(())
}

fn no_such_rule(grammar: &Grammar, name: &str, known: &[&String]) -> String {
    let kind = |rule| &*grammar.kinds[usize::from(grammar.rules[usize::from(rule)].kind)].name;
    let lists = &grammar.keywords;
    let host = lists.iter().find(|list| list.keywords.iter().any(|it| kind(it.rule) == name));
    match (host, generate::closest(name, known.iter().map(|it| it.as_str()))) {
        (Some(list), _) => {
            format!("`{name}` is a keyword, which has no states; its rule is `{}`", list.host)
        }
        (None, Some(close)) => format!("there is no rule `{name}`; did you mean `{close}`?"),
        (None, None) => format!("there is no rule or mode `{name}`"),
    }
}
