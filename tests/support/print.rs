//! Writes a grammar as spec text.

use std::collections::BTreeMap;
use std::fmt::{self, Display};

use super::grammar::{Extension, Grammar, Item, Keyword, Keywords, ModeChange, Role, Rule};
use super::print_pattern::{PARAMETER, collect_lets, notation};

/// Follows the name of a block that may have a parameter.
const CALL: &str = "\u{2}";

impl Grammar {
    /// The text of a block's body, or with `is_main` of top-level statements, with the parameter filled in.
    fn filled(&self, text: &str, is_main: bool) -> String {
        let Some(argument) = &self.argument else { return text.replace(CALL, "") };
        let value = if is_main { format!("({})", notation(argument)) } else { "q".into() };
        text.replace(CALL, &format!("({value})")).replace(PARAMETER, &value)
    }
}

impl Display for Grammar {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        for (index, block) in self.blocks.iter().enumerate() {
            let item = |item: &Item| match item {
                Item::Rule(rule) => rule.to_string(),
                Item::Use(used, default) => {
                    format!("use {}{};", block_name(*used), changes(default))
                }
            };
            let mut body = lines(block.items.iter().map(item)) + &lines(&block.keywords);
            if !block.otherwise.is_empty() {
                body += &format!("otherwise{};\n", changes(&block.otherwise));
            }
            if index > 0 {
                let keyword = if block.is_mode { "mode" } else { "group" };
                body = format!("{keyword} {} {{\n{body}}}\n", block_name(index));
            }
            out.write_str(&self.filled(&body, index == 0))?;
        }
        out.write_str(&self.filled(&lines(&self.keywords), true))?;
        for (index, parts) in self.parts.iter().enumerate().filter(|(_, it)| !it.is_empty()) {
            let block = format!("parts {} {{\n{}}}\n", parts_name(index), lines(parts));
            out.write_str(&self.filled(&block, false))?;
        }
        if self.argument.is_some() {
            // A mode with a parameter has its kinds only if something names it.
            let uses = (1..self.blocks.len()).map(|index| format!("use {};", block_name(index)));
            let text = format!("group all {{\n{}}}\nlet same(q) = q;\n", lines(uses));
            out.write_str(&self.filled(&text, true))?;
        }
        if let Some(splice) = &self.splice {
            writeln!(out, "splice Splice = {};", notation(splice))?;
        }
        let mut lets = BTreeMap::new();
        self.argument.iter().for_each(|argument| collect_lets(argument, &mut lets));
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
        let listing = |action, names: &[String]| {
            (!names.is_empty()).then(|| format!("{action}({})", names.join(", ")))
        };
        let actions = [
            listing("after", &self.after),
            listing("unless_after", &self.unless_after),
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
        for list in self.words.chunk_by(|one, next| one.name == next.name) {
            write!(out, "{} =", list[0].name)?;
            for Keyword { text, caseless, .. } in list {
                write!(out, " {}{text:?}", if *caseless { "i" } else { "" })?;
            }
            write!(out, "{}; ", changes(&list[0].changes))?;
        }
        write!(out, "}}")
    }
}

fn block_name(index: usize) -> String {
    match index {
        0 => "main".into(),
        _ => format!("m{index}{CALL}"),
    }
}

fn parts_name(index: usize) -> String {
    format!("p{index}{CALL}")
}

fn lines(lines: impl IntoIterator<Item: Display>) -> String {
    lines.into_iter().map(|line| format!("{line}\n")).collect()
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
