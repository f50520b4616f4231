//! The macros, functions and variables of a flex file, as far as they bear on its actions.

use std::collections::{BTreeMap, BTreeSet};

use super::words::{arguments, closer, is_comment, is_name, nesting, with_comments, words};

/// flex's ways to change where the next token starts, or which rules it is matched by.
const STEERING: &str = "BEGIN REJECT YY_FLUSH_BUFFER YY_NEW_FILE input unput yy_flush_buffer \
    yy_pop_state yy_push_state yy_scan_buffer yy_scan_bytes yy_scan_string yy_set_bol yy_start \
    yy_switch_to_buffer yybegin yyinput yyless yymore yypop_buffer_state yypush_buffer_state yyreject \
    yyrestart yyunput";

/// The ways to leave an action, which a macro has and a function lacks.
const LEAVING: [&str; 4] = ["return", "yyterminate", "goto", "YY_BREAK"];

#[derive(Default)]
pub struct Context<'a> {
    pub routines: BTreeMap<&'a str, Routine<'a>>,
    /// For each routine that steers or leaves, the word with which it does, perhaps through others.
    causes: BTreeMap<&'a str, &'a str>,
    variables: BTreeSet<&'a str>,
}

/// A macro or a function.
#[derive(Default)]
pub struct Routine<'a> {
    pub start: usize,
    pub is_function: bool,
    /// Of all its definitions.
    pub body: Vec<&'a str>,
    parameters: Option<Vec<&'a str>>,
    /// Whether it is a macro with one definition, under no `#if`.
    is_certain: bool,
}

impl<'a> Context<'a> {
    /// Each piece of code comes with its offset in the file.
    pub fn new(
        code: impl Iterator<Item = (usize, &'a str)>,
        actions: impl Iterator<Item = &'a str>,
    ) -> Self {
        let (mut context, mut open_ifs) = (Self::default(), 0);
        let placed =
            code.flat_map(|(base, text)| with_comments(text).map(move |(at, it)| (base + at, it)));
        let (starts, all): (Vec<_>, Vec<_>) = placed.filter(|(_, word)| !is_comment(word)).unzip();
        for (&start, word) in starts.iter().zip(&all) {
            open_ifs += nesting(word);
            context.read_directive(word, start, open_ifs == 0);
        }
        context.read_functions(&all, &starts);
        context.read_variables(&all);
        actions.for_each(|action| context.read_variables(&words(action)));
        context.trace_causes();
        context
    }

    fn read_directive(&mut self, word: &'a str, start: usize, is_certain: bool) {
        let Some(text) = word.strip_prefix('#') else { return };
        let all = words(text);
        let ["define", name, rest @ ..] = &all[..] else { return };
        // Parameters touch the name.
        let end = name.as_ptr().addr() - text.as_ptr().addr() + name.len();
        let is_listed = text[end..].starts_with('(');
        let (list, body) =
            rest.split_at(if is_listed { rest.len().min(closer(rest) + 1) } else { 0 });
        let is_new = !self.routines.contains_key(name);
        let routine = self.routines.entry(name).or_insert(Routine { start, ..Routine::default() });
        routine.is_certain = is_certain && is_new && !list.contains(&".");
        routine.parameters =
            is_listed.then(|| list.iter().copied().filter(|it| is_name(it)).collect());
        routine.body.extend(body);
    }

    fn read_functions(&mut self, all: &[&'a str], starts: &[usize]) {
        let mut at = 0;
        while let [name, rest @ ..] = &all[at.min(all.len())..] {
            let start = starts[at];
            at += 1;
            if is_name(name) && rest.first() == Some(&"(") {
                at += closer(rest) + 1;
                if let Some(body @ ["{", ..]) = all.get(at..) {
                    let new = Routine { start, is_function: true, ..Routine::default() };
                    self.routines.entry(name).or_insert(new).body.extend(&body[..closer(body)]);
                    at += closer(body);
                }
            }
        }
    }

    fn read_variables(&mut self, all: &[&'a str]) {
        let mut is_in_enum = false;
        for (at, &word) in all.iter().enumerate() {
            is_in_enum = word == "enum" || (is_in_enum && word != ";");
            let is_set = matches!(all[at + 1..], ["=", next, ..] if next != "=");
            let is_declared = at > 0 && all[at - 1] == "int";
            let is_constant =
                all[at.saturating_sub(2)..at].iter().any(|it| it.starts_with("const"));
            if is_name(word) && (is_set || is_declared) && !is_in_enum && !is_constant {
                self.variables.insert(word);
            }
        }
    }

    fn trace_causes(&mut self) {
        let mut callers: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
        for (name, routine) in &self.routines {
            for word in uses(&routine.body) {
                callers.entry(word).or_default().push(name);
            }
        }
        // Steering is traced first, since leaving stops at a function.
        let mut pending =
            Vec::from_iter(LEAVING.into_iter().chain(STEERING.split(' ')).map(|it| (it, it)));
        while let Some((word, cause)) = pending.pop() {
            for &caller in callers.get(word).into_iter().flatten() {
                let is_contained = self.routines[caller].is_function && LEAVING.contains(&cause);
                if !is_contained && !self.causes.contains_key(caller) {
                    self.causes.insert(caller, cause);
                    pending.push((caller, cause));
                }
            }
        }
    }

    /// The word of flex or C with which this one steers the scanner or leaves an action, if it does.
    pub fn cause<'w>(&self, word: &'w str) -> Option<&'w str>
    where
        'a: 'w,
    {
        let is_direct = LEAVING.contains(&word) || STEERING.split(' ').any(|it| it == word);
        if is_direct { Some(word) } else { self.causes.get(word).copied() }
    }

    pub fn is_variable(&self, name: &str) -> bool {
        self.variables.contains(name)
    }

    /// The words with the file's own macros written out, as far as those are certain and can matter.
    pub fn expand(&self, words: &[&str]) -> Vec<String> {
        /// A macro that is left after so many is treated as a function is.
        const MOST: usize = 200;
        const LONGEST: usize = 20_000;
        let mut all = Vec::from_iter(words.iter().map(|&word| word.to_owned()));
        let (mut at, mut count) = (0, 0);
        while at < all.len() && count < MOST {
            match self.replacement(&all[at..], LONGEST.saturating_sub(all.len())) {
                Some((length, text)) => {
                    all.splice(at..at + length, text);
                    count += 1;
                }
                None => at += 1,
            }
        }
        all
    }

    /// If the words begin with a macro, how many it takes and what they become.
    fn replacement(&self, words: &[String], room: usize) -> Option<(usize, Vec<String>)> {
        let name = &*words[0];
        let routine =
            self.routines.get(name).filter(|it| it.is_certain && !it.body.contains(&name))?;
        let (parameters, length, values) = match &routine.parameters {
            None if self.causes.contains_key(name) => (&[][..], 1, Vec::new()),
            Some(parameters) if words.get(1)? == "(" => {
                let end = 1 + closer(&words[1..]);
                words.get(end)?;
                (&parameters[..], end + 1, arguments(&words[2..end]))
            }
            _ => return None,
        };
        let mut text: Vec<String> = Vec::new();
        for (at, word) in routine.body.iter().enumerate().filter(|(_, word)| **word != "#") {
            let value = parameters.iter().position(|it| it == word).and_then(|it| values.get(it));
            let mut value = value.map_or(vec![word.to_string()], |it| it.to_vec()).into_iter();
            match routine.body[..at] {
                [.., "#", "#"] => text.last_mut()?.extend(value.next()),
                [.., "#"] => value = vec!["\"\"".into()].into_iter(),
                _ => {}
            }
            text.extend(value);
            if text.len() > room || text.last().is_some_and(|last| last.len() > room) {
                return None;
            }
        }
        Some((length, text))
    }
}

/// The names that stand for themselves. `input` is also a common variable, and counts only in a call.
pub fn uses<'w>(words: &[&'w str]) -> impl Iterator<Item = &'w str> {
    let counts = |&(at, &word): &(usize, &&str)| {
        let is_member = matches!(words[..at], [.., "."] | [.., "-", ">"]);
        let is_call = words.get(at + 1) == Some(&"(");
        is_name(word) && !is_member && (is_call || word != "input")
    };
    words.iter().enumerate().filter(counts).map(|(_, &word)| word)
}
