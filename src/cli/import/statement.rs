//! One rule of the spec.

use super::c::action::Change;
use super::class::Class;
use super::kinds::Kind;
use super::notation::{Binding, write, write_non_empty};
use super::pattern::Pattern;

#[derive(Clone)]
pub struct Statement {
    pub kind: Kind,
    pub is_skipped: bool,
    pub is_at_line_start: bool,
    /// `eof` has none.
    pub ways: Vec<Way>,
    pub changes: Vec<Change>,
}

/// An alternative of a rule: the token's text, and what must follow it.
#[derive(Clone)]
pub struct Way {
    pub head: Pattern,
    pub trail: Option<Pattern>,
}

impl Statement {
    /// The texts of length one that it matches wherever they stand.
    pub fn singles(&self) -> Class {
        let is_free = |way: &&Way| way.trail.as_ref().is_none_or(|trail| trail.shortest == 0);
        let ways = self.ways.iter().filter(|_| !self.is_at_line_start).filter(is_free);
        ways.fold(Class::empty(), |all, way| all.with(&way.head.singles))
    }

    pub fn write(&self, modes: &[String]) -> String {
        let anchor = if self.is_at_line_start { "^ " } else { "" };
        let ways = self.ways.iter().map(|Way { head, trail }| {
            let is_alone = anchor.is_empty() && trail.is_none();
            let head =
                write_non_empty(head, if is_alone { Binding::Choice } else { Binding::Sequence });
            let trail = trail.as_ref().map(|it| format!(" (?= {})", write(it, Binding::Choice)));
            format!("{anchor}{head}{}", trail.unwrap_or_default())
        });
        let pattern =
            if self.ways.is_empty() { "eof".into() } else { Vec::from_iter(ways).join(" | ") };
        self.write_with(&pattern, modes)
    }

    pub fn write_with(&self, pattern: &str, modes: &[String]) -> String {
        let role = if self.is_skipped { "skip" } else { "token" };
        let code = self.kind.code.map(|code| format!("code({code})"));
        format!("{role} {} = {pattern}{};\n", self.kind.name, actions(code, &self.changes, modes))
    }
}

/// With the arrow, if there are any.
pub fn actions(first: Option<String>, changes: &[Change], modes: &[String]) -> String {
    let changes = changes.iter().map(|change| match *change {
        Change::Switch(mode) => format!("switch({})", modes[mode]),
        Change::Push(mode) => format!("push({})", modes[mode]),
        Change::Pop => "pop".into(),
    });
    let all = Vec::from_iter(first.into_iter().chain(changes));
    if all.is_empty() { String::new() } else { format!(" -> {}", all.join(", ")) }
}
