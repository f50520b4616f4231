//! Cuts a grammar's starts down to the rules that someone wants to see.

use std::iter;

use crate::generate;
use crate::generate::grammar::Grammar;
use crate::table::Anchor;

/// For each start, the alternatives that `names` name, by themselves or by their mode. No names stand
/// for all. With `only_mode`, the starts of other modes have none. The error is the cause, in words.
pub fn narrow(
    grammar: &Grammar,
    names: &[String],
    only_mode: Option<&str>,
) -> Result<Vec<Vec<usize>>, String> {
    let (alternatives, starts) = (&grammar.choices.alternatives, &grammar.choices.starts);
    if names.is_empty() && only_mode.is_none() {
        return Ok(starts.clone());
    }
    let rules = alternatives.iter().filter(|it| !it.is_helper).map(|it| &it.owner.text);
    let known: Vec<&String> = rules.chain(&grammar.modes).filter(|it| !it.is_empty()).collect();
    if let Some(unknown) = names.iter().find(|name| !known.contains(name)) {
        return Err(no_such_rule(grammar, unknown, &known));
    }
    let mode_of_each_start =
        grammar.modes.iter().flat_map(|mode| iter::repeat_n(mode, Anchor::ALL.len()));
    let narrowed = starts.iter().zip(mode_of_each_start).map(|(start, mode)| {
        let is_whole = names.is_empty() || names.contains(mode);
        let is_named = |&it: &usize| is_whole || names.contains(&alternatives[it].owner.text);
        let is_shown = only_mode.is_none_or(|only| only == mode);
        start.iter().copied().filter(|it| is_shown && is_named(it)).collect()
    });
    Ok(narrowed.collect())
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
