//! What an action does to the scanner.

use super::context::{Context, uses};
use super::words::{self, arguments, closer, is_name, nesting, unwrapped, value};
use crate::cli::import::pattern::Cut;
use crate::cli::import::read::File;

#[derive(Clone, Default)]
pub struct Effect {
    pub returned: Option<Returned>,
    pub changes: Vec<Change>,
    /// From `yyless`.
    pub cut: Option<Cut>,
    /// Whether it has C besides these.
    pub has_more: bool,
    /// Why these may not be all that it does to the scanner.
    pub doubts: Vec<String>,
}

#[derive(Clone, PartialEq)]
pub enum Returned {
    Name(String),
    Code(u32),
    FirstByte,
    Computed,
}

/// With an index of a start condition.
#[derive(Clone, Copy, PartialEq)]
pub enum Change {
    Switch(usize),
    Push(usize),
    Pop,
}

/// Brackets are matched anew at each depth, which takes up to the square of this.
const MOST_WORDS: usize = 10_000;
const LOOPS: [&str; 4] = ["do", "for", "switch", "while"];

pub fn effect(action: &str, file: &File, context: &Context<'_>) -> Effect {
    let expanded = context.expand(&words::words(action));
    let all = Vec::from_iter(expanded.iter().map(String::as_str));
    let mut reader = Reader { effect: Effect::default(), file, context };
    if all.len() > MOST_WORDS {
        reader.doubt("the action is too long to follow".into());
        return reader.effect;
    }
    let statements = statements(&all);
    let mut open_ifs = 0;
    for (index, &statement) in statements.iter().enumerate() {
        open_ifs += nesting(statement[0]);
        if statement == ["break"] && index == statements.len() - 1 && open_ifs == 0 {
            break;
        } else if open_ifs > 0 || reader.convert(statement).is_none() {
            reader.keep(statement);
        } else if reader.effect.returned.is_some() {
            break;
        }
    }
    reader.finish(&statements)
}

/// The statements that every run passes in turn, without their `;`. An `if` or a loop is one of them.
fn statements<'a, 'w>(mut words: &'a [&'w str]) -> Vec<&'a [&'w str]> {
    let mut found = Vec::new();
    loop {
        let length = match words {
            [] => return found,
            ["{" | "}" | ";", ..] => 1,
            ["do", "{", ..] if runs_once(&words[1..]) => 1,
            ["while", "(", "0" | "false", ")", ..] => 4,
            [directive, ..] if directive.starts_with('#') => {
                found.push(&words[..1]);
                1
            }
            _ => {
                let mut end = 0;
                while end < words.len() && !matches!(words[end], ";" | "}") {
                    let is_block = words[end] == "{";
                    end = words.len().min(end + closer(&words[end..]) + 1);
                    if is_block {
                        break;
                    }
                }
                found.push(&words[..end]);
                end
            }
        };
        words = &words[length..];
    }
}

/// Whether a block is that of `do { } while (0)`, and is not left early.
fn runs_once(words: &[&str]) -> bool {
    let (block, rest) = words.split_at(closer(words));
    matches!(rest, [_, "while", "(", "0" | "false", ")", ..]) && !block.contains(&"break")
}

struct Reader<'a> {
    effect: Effect,
    file: &'a File,
    context: &'a Context<'a>,
}

impl Reader<'_> {
    /// Takes a statement that a spec can say.
    fn convert(&mut self, statement: &[&str]) -> Option<()> {
        let (&verb, rest) = statement.split_first()?;
        let inside = unwrapped(rest);
        let first = unwrapped(arguments(inside)[0]);
        let change = match verb {
            "BEGIN" | "yybegin" => Change::Switch(self.condition(first)?),
            "yy_push_state" => Change::Push(self.condition(first)?),
            "yy_pop_state" if inside.len() < rest.len() => Change::Pop,
            "yyless" if self.effect.cut.is_none() => {
                self.effect.cut = Some(match first {
                    [count] => Cut::First(self.constant(count)?),
                    ["yyleng", "-", count] => Cut::AllBut(self.constant(count)?),
                    _ => return None,
                });
                return Some(());
            }
            "return" | "yyterminate" => {
                let returned =
                    if verb == "return" { self.returned(inside) } else { Returned::Code(0) };
                // The arguments of `make_NUMBER(...)` give a value.
                let has_value = inside.contains(&"(") && matches!(returned, Returned::Name(_));
                if has_value || returned == Returned::Computed {
                    self.keep(inside);
                }
                self.effect.returned = Some(returned);
                return Some(());
            }
            _ => return None,
        };
        // Only the last of several in a row counts.
        if let (Some(Change::Switch(_)), Change::Switch(_)) = (self.effect.changes.last(), change) {
            self.effect.changes.pop();
        }
        self.effect.changes.push(change);
        Some(())
    }

    fn condition(&self, words: &[&str]) -> Option<usize> {
        match words {
            ["0"] => Some(0),
            [name] => self.file.condition(name),
            _ => None,
        }
    }

    fn constant(&self, word: &str) -> Option<usize> {
        let defined = self.context.routines.get(word).map(|routine| unwrapped(&routine.body));
        let [word] = defined.unwrap_or(std::slice::from_ref(&word)) else { return None };
        value(word).map(|it| it as usize)
    }

    fn returned(&self, mut words: &[&str]) -> Returned {
        loop {
            words = match unwrapped(words) {
                ["(", "int" | "char", ")", rest @ ..]
                | ["(", "unsigned", "char", ")", rest @ ..]
                | [":", ":", rest @ ..] => rest,
                [scope, ":", ":", rest @ ..] if is_name(scope) => rest,
                ["yytext", "[", "0", "]"] | ["*", "yytext"] => return Returned::FirstByte,
                ["YY_NULL" | "YYEOF"] => return Returned::Code(0),
                [name] if is_name(name) && !self.context.is_variable(name) => {
                    return Returned::Name(name.to_string());
                }
                [word] => return value(word).map_or(Returned::Computed, Returned::Code),
                // bison's parsers in C++ have such a function for each token.
                [maker, call @ ..] if closer(call) + 1 == call.len() && call[0] == "(" => {
                    let name = maker.strip_prefix("make_").filter(|name| is_name(name));
                    let name = name.filter(|_| !self.context.routines.contains_key(maker));
                    return name.map_or(Returned::Computed, |name| Returned::Name(name.into()));
                }
                _ => return Returned::Computed,
            }
        }
    }

    /// Takes C that stays in a comment.
    fn keep(&mut self, words: &[&str]) {
        self.effect.has_more = true;
        let is_loop = words.iter().any(|word| LOOPS.contains(word));
        for word in uses(words) {
            let doubt = match self.context.cause(word) {
                None if !is_loop && matches!(word, "break" | "continue") => {
                    "it can end early".into()
                }
                None => continue,
                Some(cause) if cause != word => format!("`{word}` uses `{cause}`"),
                Some("return" | "yyterminate") => format!("it has `{word}` under a condition"),
                Some("BEGIN" | "yy_push_state" | "yy_pop_state" | "yyless") => {
                    format!("it has `{word}` under a condition, or with a computed argument")
                }
                Some(_) => format!("a spec has no `{word}`"),
            };
            self.doubt(doubt);
        }
    }

    fn doubt(&mut self, doubt: String) {
        if !self.effect.doubts.contains(&doubt) {
            self.effect.doubts.push(doubt);
        }
    }

    fn finish(mut self, statements: &[&[&str]]) -> Effect {
        for statement in statements {
            // A macro from a header could do anything. These are the signs that it does.
            let name = statement[0];
            let is_foreign = is_name(name)
                && name == name.to_ascii_uppercase()
                && statement.get(1).is_none_or(|&next| next == "(")
                && !(name == "ECHO" || self.context.routines.contains_key(name))
                && self.context.cause(name).is_none();
            let names_condition = || statement.iter().any(|it| self.file.condition(it).is_some());
            if is_foreign && (self.effect.returned.is_none() || names_condition()) {
                self.doubt(format!("`{name}` may be a macro of another file"));
            }
        }
        if self.effect.returned == Some(Returned::Computed) {
            self.doubt("C computes what it returns".into());
        }
        // A marked rule is written for the case in which no condition holds.
        let mut elses = statements.iter().filter(|it| it[0] == "else" && it.get(1) != Some(&"if"));
        let last = elses.next_back().and_then(|statement| {
            let rest = &statement[statement.iter().rposition(|&word| word == "return")? + 1..];
            rest.split(|&word| word == ";").next()
        });
        if self.effect.returned.is_none() {
            self.effect.returned = last.map(|words| self.returned(words));
        }
        self.effect
    }
}
