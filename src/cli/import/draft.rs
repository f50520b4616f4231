//! Writes the spec, with the comments of the file. The formatter lays it out afterwards.

use std::collections::BTreeSet;
use std::mem;

use super::blocks::Blocks;
use super::c::action::Change;
use super::c::words::{closer, comment_lines, is_comment, with_comments, without_margin, words};
use super::lone_return;
use super::names::Names;
use super::notation::{Binding, write};
use super::pattern::{Form, Pattern};
use super::read::{Conditions, File, Item};
use super::source::Source;
use super::statement::actions;
use super::translate::{OTHER_CHARACTER, Translated, Translation};

pub struct Draft {
    pub text: String,
    /// Offsets in the text, each with the place in the file of the rule that follows it.
    pub origins: Vec<(usize, usize)>,
}

/// What marks a place that may split a text otherwise than flex does.
pub const MARK: &str = "FIXME";

const LONE_RETURN: &str = "\
# In flex, `^` holds only after LF. In a spec it also holds after a lone CR, and these rules undo that.
# If your inputs have no lone CR, or it may end a line, delete them and each `use` of their groups.
";

pub fn draft(
    file: &File,
    source: &Source,
    translation: &mut Translation,
    numbering: &str,
) -> Draft {
    let mut names = Names::for_modes();
    let others = file.conditions[1..].iter().map(|condition| names.fresh(&condition.name));
    let modes = Vec::from_iter(["main".into()].into_iter().chain(others));
    let is_unicode = file.definitions.flags.is_unicode;
    let appendix = lone_return::plan(&mut translation.rules, &modes, &mut names, is_unicode);

    let rules = &translation.rules;
    let mut blocks = Blocks::new(file, &modes, external(rules, modes.len()), names);
    appendix.groups.into_iter().for_each(|(mode, group)| blocks.owe(mode, group));
    let mut writer =
        Writer { file, source, modes: &modes, blocks, above: String::new(), origins: Vec::new() };
    let name = source.path.file_name().unwrap_or_default().to_string_lossy();
    writer.comment([format!("Imported from {}.", name.escape_debug())]);
    writer.above +=
        "\n# To flex, a byte-order mark is text like any other.\nkeep_byte_order_mark;\n\n";
    translation.doubts.iter().for_each(|(at, doubt)| writer.mark(*at, doubt));
    writer.above.push('\n');

    let used = used_names(rules);
    for item in &file.items {
        match item {
            Item::BlankLine => writer.above.push('\n'),
            Item::Comment(code) => writer.leading_comments(source.code(code)),
            Item::Definition(name) => writer.definition(name, &used),
            Item::Rule(index) => writer.rule(*index, &rules[*index]),
        }
    }
    if let Some(default) = rules.last().filter(|rule| !rule.statements.is_empty()) {
        writer.blocks.enter(&default.conditions, &mem::take(&mut writer.above));
        writer.above +=
            "\n# flex's default rule, which copies to `yyout` what no other rule matches.\n";
        writer.statements(default, "");
    }
    let Writer { mut blocks, above, origins, .. } = writer;
    blocks.finish();
    let mut text = format!("{}{above}\n{numbering}", blocks.text);
    if !appendix.text.is_empty() {
        text += &format!("\n{LONE_RETURN}{}", appendix.text);
    }
    Draft { text, origins }
}

struct Writer<'a> {
    file: &'a File,
    source: &'a Source,
    modes: &'a [String],
    blocks: Blocks<'a>,
    /// What goes above the next rule.
    above: String,
    origins: Vec<(usize, usize)>,
}

impl Writer<'_> {
    fn comment(&mut self, lines: impl IntoIterator<Item = String>) {
        self.above.extend(lines.into_iter().map(|line| format!("# {line}\n")));
    }

    fn mark(&mut self, at: usize, doubt: &str) {
        self.comment([format!("{MARK} (line {}): {doubt}", self.source.line(at))]);
    }

    fn leading_comments(&mut self, code: &str) {
        for (_, word) in with_comments(code).take_while(|(_, word)| is_comment(word)) {
            self.comment(comment_lines(word));
        }
    }

    fn definition(&mut self, name: &str, used: &BTreeSet<&str>) {
        let definition = &self.file.definitions.by_name[name];
        let mut written = BTreeSet::new();
        for (_, reading) in &definition.readings {
            if let Form::Name(name, body) = &reading.form
                && used.contains(&**name)
                && written.insert(name)
            {
                self.above += &format!("let {name} = {};\n", write(body, Binding::Choice));
            }
        }
        if written.is_empty() {
            let text =
                format!("Unused, or written out: {name} {}", self.source.code(&definition.text));
            self.comment(without_margin(&text));
        }
    }

    fn rule(&mut self, index: usize, translated: &Translated) {
        /// The longest comment that stands beside its rule.
        const SHORT: usize = 40;
        let rule = &self.file.rules[index];
        let action = rule.action.as_ref().map_or("", |action| self.source.code(action).trim());
        let is_kept = translated.has_more || !translated.doubts.is_empty();
        let mut lines = match is_kept {
            true => without_margin(without_braces(action)),
            false => {
                let comments = with_comments(action).filter(|(_, word)| is_comment(word));
                comments.flat_map(|(_, comment)| comment_lines(comment)).collect()
            }
        };
        if is_kept && rule.action.is_none() {
            lines.push("As the next rule.".into());
        }
        let is_short =
            lines.len() == 1 && lines[0].len() <= SHORT && translated.statements.len() == 1;
        let beside =
            lines.pop_if(|_| is_short).map(|line| format!(" # {line}")).unwrap_or_default();
        let stands_apart = lines.len() + translated.doubts.len() > 1;
        if stands_apart && self.above.is_empty() {
            self.above.push('\n');
        }
        let is_left_out = translated.statements.is_empty() && translated.otherwise.is_none();
        if !is_left_out {
            self.origins.push((self.blocks.text.len(), rule.start));
            self.blocks.enter(&translated.conditions, &mem::take(&mut self.above));
        }
        translated.doubts.iter().for_each(|doubt| self.mark(rule.start, doubt));
        self.comment(lines);
        if is_left_out {
            let line = self.source.line(rule.start);
            return self.comment([format!(
                "The rule of line {line} is left out, since it can give no token."
            )]);
        }
        self.statements(translated, &beside);
        if stands_apart {
            self.above.push('\n');
        }
    }

    fn statements(&mut self, translated: &Translated, beside: &str) {
        self.blocks.text += &mem::take(&mut self.above);
        for statement in &translated.statements {
            if statement.kind.name == OTHER_CHARACTER {
                self.blocks.text += "# For these, flex returns the byte itself.\n";
            }
            self.blocks.text += &format!("{}{beside}\n", statement.write(self.modes).trim_end());
        }
        if let Some(changes) = &translated.otherwise {
            self.blocks.text += &format!("otherwise{};\n", actions(None, changes, self.modes));
        }
    }
}

fn without_braces(action: &str) -> &str {
    let words = words(action);
    let is_one_block = closer(&words) + 1 == words.len();
    let inside = action.strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
    inside.filter(|_| is_one_block).unwrap_or(action)
}

/// The modes that no rule enters.
fn external(rules: &[Translated], count: usize) -> Conditions {
    let lists = rules
        .iter()
        .flat_map(|rule| rule.statements.iter().map(|it| &it.changes).chain(&rule.otherwise));
    let mut external = Conditions::from_iter(1..count);
    for change in lists.flatten() {
        if let Change::Switch(mode) | Change::Push(mode) = change {
            external.remove(mode);
        }
    }
    external
}

fn used_names(rules: &[Translated]) -> BTreeSet<&str> {
    let ways = rules.iter().flat_map(|rule| &rule.statements).flat_map(|statement| &statement.ways);
    let mut pending: Vec<&Pattern> =
        ways.flat_map(|way| way.trail.iter().chain([&way.head])).collect();
    let mut used = BTreeSet::new();
    while let Some(pattern) = pending.pop() {
        if !matches!(&pattern.form, Form::Name(name, _) if !used.insert(name.as_str())) {
            pending.extend(pattern.form.items());
        }
    }
    used
}
