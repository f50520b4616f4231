//! Writes a grammar as spec text.

use std::collections::BTreeMap;
use std::fmt::{self, Display};

use super::grammar::{Extension, Grammar, Item, Keyword, Keywords, ModeChange, Role, Rule};
use super::print_pattern::{collect_lets, notation};

impl Display for Grammar {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        for (index, block) in self.blocks.iter().enumerate() {
            if index > 0 {
                let keyword = if block.is_mode { "mode" } else { "group" };
                writeln!(out, "{keyword} {} {{", block_name(index))?;
            }
            for item in &block.items {
                match item {
                    Item::Rule(rule) => writeln!(out, "{rule}")?,
                    Item::Use(used, default) => {
                        writeln!(out, "use {}{};", block_name(*used), changes(default))?
                    }
                }
            }
            write_lines(out, &block.keywords)?;
            if !block.otherwise.is_empty() {
                writeln!(out, "otherwise{};", changes(&block.otherwise))?;
            }
            if index > 0 {
                writeln!(out, "}}")?;
            }
        }
        write_lines(out, &self.keywords)?;
        for (index, parts) in self.parts.iter().enumerate() {
            if !parts.is_empty() {
                writeln!(out, "parts {} {{", parts_name(index))?;
                write_lines(out, parts)?;
                writeln!(out, "}}")?;
            }
        }
        if let Some(splice) = &self.splice {
            writeln!(out, "splice Splice = {};", notation(splice))?;
        }
        let mut lets = BTreeMap::new();
        for rule in self.rules().chain(self.parts.iter().flatten()) {
            collect_lets(&rule.pattern, &mut lets);
            rule.after_remembered.iter().for_each(|after| collect_lets(after, &mut lets));
        }
        lets.iter()
            .try_for_each(|(index, body)| writeln!(out, "let let{index} = {};", notation(body)))
    }
}

impl Display for Rule {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self.role {
            Role::Token => write!(out, "token {} = ", self.name)?,
            Role::Skip => write!(out, "skip {} = ", self.name)?,
            Role::Error => write!(out, "error {} = ", self.name)?,
            Role::Part => {}
        }
        let target = match self.role {
            Role::Part => parts_name,
            _ => block_name,
        };
        let quoting =
            |action, text: &Option<String>| Some(format!("{action}({:?})", text.as_ref()?));
        let actions = [
            self.measures_indent.then(|| "indent(Indent, Dedent)".into()),
            self.extension.as_ref().map(|extension| match extension {
                Extension::Join(parts) => format!("join({})", parts_name(*parts)),
                Extension::Until(closer) => format!("until({closer:?})"),
                Extension::UntilLine(closer) => format!("until_line({closer:?})"),
                Extension::Take(radix) => format!("take(x), radix({radix})"),
            }),
            quoting("escape", &self.escape),
            self.trailer.map(|parts| format!("trailer({})", parts_name(parts))),
            quoting("message", &self.message),
            quoting("warning", &self.warning),
            quoting("unclosed", &self.unclosed),
            quoting("means", &self.means),
            self.inside.map(|parts| format!("inside({})", parts_name(parts))),
            self.has_string_value.then(|| "value(string)".into()),
        ];
        let text = self.remembers.as_deref().unwrap_or_default();
        let changes = self.changes.iter().map(|&change| change_action(change, target, text));
        write!(out, "{}", notation(&self.pattern))?;
        if let Some(after) = &self.after_remembered {
            write!(out, " remembered {}", notation(after))?;
        }
        write!(out, "{};", action_list(changes.chain(actions.into_iter().flatten())))
    }
}

impl Display for Keywords {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "keywords {}{} {{ ", self.rule, changes(&self.changes))?;
        for Keyword { name, text, caseless, changes: own } in &self.words {
            write!(out, "{name} = {}{text:?}{}; ", if *caseless { "i" } else { "" }, changes(own))?;
        }
        write!(out, "}}")
    }
}

pub fn block_name(index: usize) -> String {
    match index {
        0 => "main".into(),
        _ => format!("m{index}"),
    }
}

fn parts_name(index: usize) -> String {
    format!("p{index}")
}

fn write_lines(out: &mut fmt::Formatter, lines: &[impl Display]) -> fmt::Result {
    lines.iter().try_for_each(|line| writeln!(out, "{line}"))
}

fn action_list(actions: impl Iterator<Item = String>) -> String {
    let actions: Vec<String> = actions.collect();
    if actions.is_empty() { String::new() } else { format!(" -> {}", actions.join(", ")) }
}

fn changes(changes: &[ModeChange]) -> String {
    action_list(changes.iter().map(|&change| change_action(change, block_name, "")))
}

fn change_action(change: ModeChange, name: fn(usize) -> String, text: &str) -> String {
    match change {
        ModeChange::Push(target) => format!("push({})", name(target)),
        ModeChange::Switch(target) => format!("switch({})", name(target)),
        ModeChange::Pop => "pop".into(),
        ModeChange::PushWithText(target) => format!("push({}, {text:?})", name(target)),
        ModeChange::Queue(target) => format!("queue({}, {text:?})", name(target)),
        ModeChange::Dequeue => "dequeue".into(),
    }
}
