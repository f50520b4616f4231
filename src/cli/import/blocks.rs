//! Puts rules into modes and groups, so that they keep the order of the file, and each mode has its own in
//! that order too.

use super::names::Names;
use super::read::{Conditions, File};

pub struct Blocks<'a> {
    pub text: String,
    file: &'a File,
    modes: &'a [String],
    /// Those that no rule enters.
    external: Conditions,
    names: Names,
    /// The conditions of the open block.
    open: Conditions,
    /// For each mode, the groups that it has yet to `use`.
    owed: Vec<Vec<String>>,
    /// For each mode, the group that holds its latest rule, if a group does.
    latest: Vec<Option<(Conditions, String)>>,
    is_declared: Vec<bool>,
}

const MAIN: usize = 0;

impl<'a> Blocks<'a> {
    pub fn new(file: &'a File, modes: &'a [String], external: Conditions, names: Names) -> Self {
        let count = modes.len();
        let (owed, latest, is_declared) =
            (vec![Vec::new(); count], vec![None; count], vec![false; count]);
        let (text, open) = (String::new(), [MAIN].into());
        Self { text, file, modes, external, names, open, owed, latest, is_declared }
    }

    /// Makes a mode use a group before its next rule.
    pub fn owe(&mut self, mode: usize, group: String) {
        self.owed[mode].push(group);
    }

    /// Makes ready for a rule. The comments above the first rule of a block go above the block.
    pub fn enter(&mut self, conditions: &Conditions, comments: &str) {
        let is_new = *conditions != self.open;
        if is_new {
            self.close();
        }
        self.text += comments;
        self.open.clone_from(conditions);
        match Vec::from_iter(conditions)[..] {
            [&mode] => {
                if is_new && mode != MAIN {
                    self.open_mode(mode);
                }
                self.pay(mode);
                self.latest[mode] = None;
            }
            _ if is_new => {
                let name = self.group();
                self.text += &format!("group {name} {{\n");
            }
            _ => {}
        }
    }

    /// Ends the open block, and gives every mode what it is owed.
    pub fn finish(&mut self) {
        self.close();
        self.pay(MAIN);
        self.text.push('\n');
        for mode in 1..self.modes.len() {
            if !self.is_declared[mode] || !self.owed[mode].is_empty() {
                self.open_mode(mode);
                self.text.pop();
                self.text.extend(self.owed[mode].drain(..).map(|group| format!(" use {group};")));
                self.text += " }\n";
            }
        }
    }

    fn open_mode(&mut self, mode: usize) {
        let is_first = !std::mem::replace(&mut self.is_declared[mode], true);
        let prefix = if is_first && self.external.contains(&mode) { "extern " } else { "" };
        self.text += &format!("{prefix}mode {} {{\n", self.modes[mode]);
    }

    fn pay(&mut self, mode: usize) {
        self.text.extend(self.owed[mode].drain(..).map(|group| format!("use {group};\n")));
    }

    fn close(&mut self) {
        if self.open != [MAIN].into() {
            self.text += "}\n";
            if self.open.contains(&MAIN) {
                self.pay(MAIN);
            }
        }
        self.text.push('\n');
        self.open = [MAIN].into();
    }

    /// The name for the open conditions. Blocks of one name add up, so a group goes on if none of its modes
    /// has had another rule since.
    fn group(&mut self) -> String {
        let latest = Vec::from_iter(self.open.iter().map(|&mode| &self.latest[mode]));
        if let Some((conditions, name)) = latest[0]
            && *conditions == self.open
            && latest.iter().all(|other| *other == latest[0])
        {
            return name.clone();
        }
        let members = Vec::from_iter(self.open.iter().map(|&mode| self.modes[mode].as_str()));
        let name = self.names.fresh(&match members[..] {
            _ if members.len() == self.modes.len() => "everywhere".into(),
            _ if self.open == self.file.inclusive_conditions() => "inclusive".into(),
            [first, _, _, _, ..] => format!("{first}_and_others"),
            _ => members.join("_"),
        });
        for &mode in &self.open {
            self.owed[mode].push(name.clone());
            self.latest[mode] = Some((self.open.clone(), name.clone()));
        }
        name
    }
}
