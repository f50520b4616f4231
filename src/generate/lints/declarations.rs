//! Statements that each say what their author means, and together do not.

use crate::generate::grammar::{Grammar, Keyword, Word, describe};
use crate::generate::hashing::HashMap;
use crate::generate::problem::{Problem, Problems};
use crate::table::{ModeChange, ModeId};

/// `"else";` in one block, and ``Else = "`else";`` in another.
pub fn shared_kinds(grammar: &Grammar, problems: &mut Problems) {
    let all = || {
        grammar.keywords.iter().flat_map(|list| list.keywords.iter().map(|it| (&*list.host, it)))
    };
    let kind = |keyword: &Keyword| grammar.rules[usize::from(keyword.rule)].kind;
    let unnamed = all().filter(|(_, keyword)| !keyword.is_named);
    let unnamed: HashMap<_, _> = unnamed.map(|(host, it)| (kind(it), (host, it))).collect();
    for (host, named) in all().filter(|(_, keyword)| keyword.is_named) {
        let Some(&(other_host, other)) = unnamed.get(&kind(named)) else { continue };
        // `_Bool` is a spelling of `bool`, and whoever writes a synonym beside a keyword has seen that.
        let is_meant = match host == other_host {
            true => named.block == other.block || letters(named).contains(&letters(other)),
            false => named.text.text.eq_ignore_ascii_case(&other.text.text),
        };
        if !is_meant {
            let name = &*grammar.kinds[usize::from(kind(named))].name;
            let [text, other_text] = [named, other].map(|it| &it.text.text);
            let message =
                format!("the keywords {text:?} and {other_text:?} share the kind `{name}`");
            let help = format!(
                "give one another name; or if they are to share it, write `{name} = {other_text:?};`"
            );
            let warning = Problem::warning("shared-kind", named.text.span, message);
            problems.add(
                warning
                    .related(other.text.span, "this one's name is made from its text")
                    .help(help),
            );
        }
    }
}

fn letters(keyword: &Keyword) -> String {
    keyword.text.text.to_lowercase().replace(|it: char| !it.is_alphanumeric(), "")
}

/// A rule's `own` changes take the place of the `defaults` of a `use`, although a `queue` enters no mode.
pub fn cancelled_switch<'a>(
    rule: &Word,
    [own, defaults]: [&[ModeChange]; 2],
    mode: ModeId,
    name: impl Fn(ModeId) -> &'a str,
) -> Option<Box<Problem>> {
    let action = match own {
        [ModeChange::Queue(_), ..] => "queue",
        [ModeChange::Dequeue] => "dequeue",
        _ => return None,
    };
    let lost = match *defaults.first()? {
        _ if !own.iter().all(|it| {
            matches!(it, ModeChange::Queue(_) | ModeChange::Remember | ModeChange::Dequeue)
        }) =>
        {
            return None;
        }
        ModeChange::Switch(to) if to != mode => format!("switch({})", name(to)),
        ModeChange::Push(to) => format!("push({})", name(to)),
        ModeChange::Pop => "pop".into(),
        _ => return None,
    };
    let message = format!(
        "{} stays in `{}`, since its `{action}` cancels the `{lost}` of a `use`",
        describe(rule),
        name(mode)
    );
    let help = format!(
        "a `use` gives its changes only to rules that have none; write `{lost}` before the `{action}`"
    );
    Some(Problem::warning("cancelled-switch", rule.span, message).help(help))
}
