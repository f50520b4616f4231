//! Shows a name's definition and, for a rule, its shortest example and whether it is on the fast path.

use std::sync::Arc;

use serde_json::{Value, json};

use super::Query;
use super::markup::Markup;
use super::navigation::Symbol;
use crate::cli::lsp::facts::{Example, Fact};
use crate::cli::lsp::file::File;
use crate::cli::lsp::index::{Construct, Name};
use crate::cli::lsp::protocol::Answer;
use crate::cli::lsp::results::Knowledge;

const MOST_DEFINITIONS: usize = 3;
const MOST_LINES: usize = 12;

pub fn hover(query: &Query<'_>) -> Answer {
    let Some(name) = query.name()? else { return Ok(Value::Null) };
    let symbol = Symbol::new(query, name);
    let mut definitions = Vec::new();
    if name.defines.is_some() {
        definitions.push((query.file, name));
    } else {
        for file in query.workspace.visible_from(query.file) {
            let names = symbol.places(file).filter(|name| name.defines.is_some());
            definitions.extend(names.map(|name| (file, name)));
        }
    }
    let markup = if query.client.prefers_markdown() { Markup::Markdown } else { Markup::Plain };
    let shown = definitions.iter().take(MOST_DEFINITIONS);
    let mut sections = Vec::from_iter(shown.map(|(file, name)| section(query, file, name, markup)));
    match definitions.len() {
        0 => return Ok(Value::Null),
        1..=MOST_DEFINITIONS => {}
        count => sections.push(format!("And {} more.", count - MOST_DEFINITIONS)),
    }
    let contents = json!({"kind": markup.name(), "value": sections.join("\n\n---\n\n")});
    Ok(json!({"contents": contents, "range": query.file.positions().range(&name.range)}))
}

fn section(query: &Query<'_>, file: &Arc<File>, name: &Name, markup: Markup) -> String {
    let mut section = markup.source(&source(&file.text, name));
    if !Arc::ptr_eq(file, query.file) {
        section += &format!("\n\nIn {}.", markup.code(&file.name()));
    }
    if !matches!(name.defines, Some(Construct::Rule | Construct::Keyword { .. })) {
        return section;
    }
    // The specs that share a fragment mostly agree about its rules.
    let mut verdicts: Vec<(String, Vec<String>)> = Vec::new();
    let has_both = |it: &&Knowledge| it.spec.has(file) && it.spec.speaks_for(query.file);
    for known in query.results.all().filter(has_both) {
        let (verdict, root) =
            (verdict(known, file, name, markup), markup.code(&known.spec.title()));
        match verdicts.iter_mut().find(|(other, _)| *other == verdict) {
            Some((_, roots)) => roots.push(root),
            None => verdicts.push((verdict, vec![root])),
        }
    }
    for (verdict, roots) in &verdicts {
        if verdicts.len() > 1 {
            section += "\n\n";
            section += &markup.heading(&format!("As a part of {}", roots.join(", ")));
        }
        section += &format!("\n\n{verdict}");
    }
    section
}

/// A statement with the comment above it, and without its indentation.
fn source(text: &str, Name { statement, .. }: &Name) -> String {
    let before = &text[..statement.start];
    let (above, margin) = before.rsplit_once('\n').unwrap_or(("", before));
    let comment = above.rsplit('\n').map(str::trim_start);
    let comment = comment.take_while(|line| margin.trim().is_empty() && line.starts_with('#'));
    let mut lines = Vec::from_iter(comment.take(MOST_LINES));
    lines.reverse();
    let mut own = text[statement.clone()].lines().map(|it| it.strip_prefix(margin).unwrap_or(it));
    lines.extend(own.by_ref().take(MOST_LINES));
    lines.extend(own.next().map(|_| "    # ..."));
    lines.join("\n")
}

/// What one spec's automaton says of a rule. While the spec is compiled again, or has an error, that is
/// what it last said of the rule with the same name and rank.
fn verdict(known: &Knowledge, file: &File, name: &Name, markup: Markup) -> String {
    let is_namesake = |other: &&Name| other.is_like(name) && other.defines.is_some();
    let earlier = file.index().names.iter().take_while(|other| other.range != name.range);
    let rank = earlier.filter(is_namesake).count();
    let Some((spec, facts)) = &known.facts else { return markup.aside(pending(known)) };
    let then =
        spec.file(&file.path).and_then(|it| it.index().names.iter().filter(is_namesake).nth(rank));
    // A statement may list several keywords.
    let fact = |it: &Name| {
        facts.within(&file.path, if it.is_implied() { &it.range } else { &it.statement })
    };
    match (then.and_then(fact), spec.is_same(&known.spec)) {
        (Some(fact), true) => describe(fact, markup),
        (Some(fact), false) => {
            describe(fact, markup) + "\n\n" + &markup.aside("From before the latest edits.")
        }
        (None, true) => "No mode has this rule.".into(),
        (None, false) => markup.aside(pending(known)),
    }
}

fn pending(known: &Knowledge) -> &'static str {
    match &known.findings {
        Some((_, findings)) if findings.iter().any(|it| it.is_error && it.code.is_none()) => {
            "The example and the fast path are shown once the spec has no errors."
        }
        _ => "The example and the fast path are still being worked out.",
    }
}

fn describe(Fact { example, detours, is_untried }: &Fact, markup: Markup) -> String {
    let example = example.as_ref().map(|Example { text, is_opener, is_conditional }| {
        let noun = if *is_opener { "opener" } else { "example" };
        let condition = if *is_conditional { ", where its condition holds" } else { "" };
        format!("Shortest {noun}: {}{condition}", markup.code(text))
    });
    let path = match &detours[..] {
        [] if *is_untried => {
            "Not seen to leave the fast path, but the spec is too large to try all.".into()
        }
        [] if example.is_none() => "It wins on no text.".into(),
        [] => "On the fast path.".into(),
        [detour] => format!("Leaves the fast path: {detour}."),
        _ => format!("Leaves the fast path:\n\n- {}", detours.join("\n- ")),
    };
    Vec::from_iter(example.into_iter().chain([path])).join("\n\n")
}
