//! Parses a definition's pattern, checks it, and works out its priority.

use super::arguments::Text;
use super::attributes::{Case, Definition, Lexer};
use regex_syntax::ParserBuilder;
use regex_syntax::hir::{Class, ClassBytes, ClassBytesRange, Dot, Hir, HirKind, Repetition};
use std::collections::HashMap;
use std::fmt::Write;

/// The most bytes in a regex with its subpatterns written out. Each can double the one before.
const LONGEST: usize = 1 << 20;

/// The errors are for the place of the pattern.
pub type Result<T> = std::result::Result<T, String>;

pub struct Parser {
    reads_bytes: bool,
    /// Each as a group that can stand for its name.
    subpatterns: HashMap<String, String>,
}

impl Parser {
    pub fn new(lexer: &Lexer) -> Self {
        Self { reads_bytes: lexer.reads_bytes == Some(true), subpatterns: HashMap::new() }
    }

    pub fn define(&mut self, name: String, text: &Text) -> Result<()> {
        let flag = if text.is_unicode { "u" } else { "-u" };
        let group = self.written_out(text).map(|regex| format!("(?{flag}:{regex})"));
        let checked = group.and_then(|group| parse(&group, true, false).map(|_| group));
        // One that is wrong is reported here alone.
        self.subpatterns.insert(name, checked.clone().unwrap_or("(?:_)".into()));
        checked.map(drop)
    }

    /// The pattern, and its priority.
    pub fn definition(&self, definition: &Definition) -> Result<(Hir, usize)> {
        let Definition { text, is_regex, ignored_case, .. } = definition;
        let ignores_case = *ignored_case == Some(Case::Any);
        let mut tree = match is_regex {
            true => parse(&self.written_out(text)?, text.is_unicode, ignores_case)?,
            false if ignores_case => {
                parse(&spell(text, regex_syntax::escape), text.is_unicode, true)?
            }
            false => Hir::literal(&text.bytes[..]),
        };
        let priority = if *is_regex { priority(&tree) } else { 2 * text.bytes.len() };
        if *ignored_case == Some(Case::Ascii) {
            tree = in_either_ascii_case(&tree);
        }
        if !self.reads_bytes && !tree.properties().is_utf8() {
            return Err("this pattern can match bytes that are not UTF-8; \
                to lex a `&[u8]`, add `#[logos(utf8 = false)]`"
                .into());
        }
        // logos 0.16 also refuses `[^\n]*`, which earlier versions took, and which says what it means.
        let has_dot = text.bytes.windows(2).any(|it| matches!(it, [b'.', b'*' | b'+' | b'{']));
        let is_rash = has_dot && has_greedy_dot(&tree) && !has_opener(&tree);
        if is_rash && definition.allows_greedy != Some(true) {
            return Err("a repeated `.` takes as much of the line as it can; \
                if that is meant, add `allow_greedy = true`"
                .into());
        }
        Ok((tree, definition.priority.unwrap_or(priority)))
    }

    /// The regex, with each `(?&name)` replaced.
    fn written_out(&self, text: &Text) -> Result<String> {
        let regex = spell(text, str::to_owned);
        let mut pieces = regex.split("(?&");
        let mut whole = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            let is_name = |name: &str| name.chars().all(|it| it.is_alphanumeric() || it == '_');
            match piece.split_once(')').filter(|(name, _)| is_name(name) && !name.is_empty()) {
                Some((name, rest)) => {
                    let missing = || format!("no subpattern `{name}` is defined before this");
                    whole.extend([self.subpatterns.get(name).ok_or_else(missing)?, rest]);
                }
                None => whole.extend(["(?&", piece]),
            }
            if whole.len() > LONGEST {
                return Err(format!("with its subpatterns, this has over {LONGEST} bytes"));
            }
        }
        Ok(whole)
    }
}

/// A string in the notation of a regex, in which a byte beyond ASCII needs an escape.
fn spell(text: &Text, escape: fn(&str) -> String) -> String {
    if text.is_unicode {
        return escape(&String::from_utf8_lossy(&text.bytes));
    }
    text.bytes.iter().fold(String::new(), |mut regex, &byte| {
        match byte.is_ascii() {
            true => regex += &escape(char::from(byte).encode_utf8(&mut [0])),
            false => _ = write!(regex, "\\x{byte:02X}"),
        }
        regex
    })
}

fn parse(regex: &str, is_unicode: bool, ignores_case: bool) -> Result<Hir> {
    let mut builder = ParserBuilder::new();
    builder.utf8(false).unicode(is_unicode).case_insensitive(ignores_case);
    builder.build().parse(regex).map_err(|error| error.to_string())
}

/// Two for each character of the shortest match.
fn priority(tree: &Hir) -> usize {
    match tree.kind() {
        HirKind::Empty | HirKind::Look(_) => 0,
        HirKind::Literal(it) => {
            2 * str::from_utf8(&it.0).map_or(it.0.len(), |it| it.chars().count())
        }
        HirKind::Class(_) => 2,
        HirKind::Repetition(it) => priority(&it.sub).saturating_mul(it.min as usize),
        HirKind::Capture(it) => priority(&it.sub),
        HirKind::Concat(items) => items.iter().map(priority).fold(0, usize::saturating_add),
        HirKind::Alternation(options) => options.iter().map(priority).min().unwrap_or(0),
    }
}

/// Whether it repeats `.` greedily and without bound, other than in another repeat.
fn has_greedy_dot(tree: &Hir) -> bool {
    use Dot::*;
    match tree.kind() {
        HirKind::Repetition(Repetition { max, greedy, sub, .. }) => {
            let dots = [AnyChar, AnyCharExceptLF, AnyCharExceptCRLF];
            let byte_dots = [AnyByte, AnyByteExceptLF, AnyByteExceptCRLF];
            max.is_none()
                && *greedy
                && dots.iter().chain(&byte_dots).any(|&it| **sub == Hir::dot(it))
        }
        kind => kind.subs().iter().any(has_greedy_dot),
    }
}

/// Whether it begins as a comment does, with punctuation. Before logos 0.16, such a pattern could take the
/// rest of its line without leave, and most lexers have one.
fn has_opener(tree: &Hir) -> bool {
    let is_word = |byte: u8| byte.is_ascii_alphanumeric();
    let has_word = |first: u32, last: u32| (first..=last.min(0x7F)).any(|it| is_word(it as u8));
    match tree.kind() {
        HirKind::Literal(it) => !it.0.iter().copied().all(is_word),
        HirKind::Class(Class::Unicode(class)) => {
            !class.iter().any(|it| has_word(it.start().into(), it.end().into()))
        }
        HirKind::Class(Class::Bytes(class)) => {
            !class.iter().any(|it| has_word(it.start().into(), it.end().into()))
        }
        HirKind::Concat(items) => items.first().is_some_and(has_opener),
        kind => kind.subs().iter().all(has_opener),
    }
}

/// `ignore(ascii_case)`, from before logos 0.16.
fn in_either_ascii_case(tree: &Hir) -> Hir {
    let folded = |mut class: ClassBytes| {
        class.case_fold_simple();
        class
    };
    let all = |trees: &[Hir]| trees.iter().map(in_either_ascii_case).collect();
    match tree.kind() {
        HirKind::Empty | HirKind::Look(_) => tree.clone(),
        HirKind::Literal(it) => {
            let cases = |&byte: &u8| folded(ClassBytes::new([ClassBytesRange::new(byte, byte)]));
            Hir::concat(it.0.iter().map(|byte| Hir::class(Class::Bytes(cases(byte)))).collect())
        }
        HirKind::Class(Class::Bytes(class)) => Hir::class(Class::Bytes(folded(class.clone()))),
        HirKind::Class(Class::Unicode(class)) => {
            let ascii = class.iter().filter(|it| it.start().is_ascii());
            let ascii =
                ascii.map(|it| ClassBytesRange::new(it.start() as u8, it.end().min('\x7F') as u8));
            let mut class = class.clone();
            folded(ClassBytes::new(ascii)).to_unicode_class().inspect(|it| class.union(it));
            Hir::class(Class::Unicode(class))
        }
        HirKind::Repetition(it) => Hir::repetition(it.with(in_either_ascii_case(&it.sub))),
        HirKind::Capture(it) => in_either_ascii_case(&it.sub),
        HirKind::Concat(items) => Hir::concat(all(items)),
        HirKind::Alternation(options) => Hir::alternation(all(options)),
    }
}
