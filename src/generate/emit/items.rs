//! What a user of the lexer sees: the enum, the modes and the entry points.

use super::code::{Code, identifier};
use super::{Compiled, Settings, markdown};
use crate::generate::parameters::written_name;
use crate::table::KindInfo;

const DERIVES: [&str; 8] =
    ["Clone", "Copy", "Debug", "PartialEq", "Eq", "PartialOrd", "Ord", "Hash"];

const ENTRY_POINTS: &str = "
/// The tokens of `source`, a string or bytes, without the skipped ones.
pub fn lexer<S: Source + ?Sized>(source: &S) -> Lexer<'_, Kind, S::Text>;

/// Replaces the contents of `tokens` with the tokens of `source`, without the skipped ones.
/// It needs tablex's feature `alloc`.
pub fn tokenize_into<S: Source + ?Sized>(source: &S, tokens: &mut Tokens<Kind>);

/// This language, for streaming, incremental and parallel lexing, and for options.
pub static LANGUAGE: Language<Kind>;

/// The keywords. One that ignores case is here in lower case.
pub static KEYWORDS: phf::Map<&'static str, Kind>;";

pub fn write(code: &mut Code, Compiled { grammar, table, .. }: &Compiled, settings: &Settings) {
    code.line("/// The kinds of token in this language.");
    attributes(settings, grammar.is_non_exhaustive).iter().for_each(|line| code.line(line));
    code.block("pub enum Kind {", "}\n", |code| {
        for (kind, doc) in table.kinds.iter().zip(&grammar.kind_docs) {
            variant(code, &kind, doc);
        }
    });
    code.block("impl Kind {", "}\n", |code| {
        code.line("/// Every kind, in the order of the spec.");
        code.line(&format!("pub const ALL: [Kind; {}];", table.kinds.count()));
    });
    // No spec of a crate that could have its own conversions has `kinds`.
    impls(code, settings, !settings.leaves_conversions || grammar.has_bare_kinds);

    code.line("\n/// The modes of this language.");
    code.block("pub mod mode {", "}", |code| {
        let modes = table.modes.iter().map(|name| &**name).enumerate();
        // The instances of a mode with parameters have no name in Rust.
        for (id, name) in modes.filter(|&(_, name)| written_name(name) == name) {
            code.line(&format!("/// The mode `{name}`."));
            code.line(&format!("pub const {}: Mode<Kind> = {id};", name.to_ascii_uppercase()));
        }
    });
    code.line(ENTRY_POINTS);
}

/// Each only once, and the derives first, since they introduce attributes of their own.
fn attributes(settings: &Settings, is_non_exhaustive: bool) -> Vec<String> {
    let mut lines = vec![format!("#[derive({})]", DERIVES.join(", "))];
    let is_standard = |path: &str| {
        let (first, name) = (path.trim_start_matches(':').split(':').next(), last_segment(path));
        DERIVES.contains(&name) && [name, "std", "core"].contains(&first.unwrap_or_default())
    };
    let derives = settings.derives.iter().filter(|path| !is_standard(path));
    let ours = ["#[repr(u16)]"].into_iter().chain(is_non_exhaustive.then_some("#[non_exhaustive]"));
    for line in derives
        .map(|path| format!("#[derive({path})]"))
        .chain(ours.map(String::from))
        .chain(settings.attributes.iter().cloned())
    {
        if !lines.contains(&line) {
            lines.push(line);
        }
    }
    lines
}

fn variant(code: &mut Code, kind: &KindInfo<&str>, doc: &str) {
    let lines = if doc.trim().is_empty() { vec![summary(kind)] } else { markdown::harmless(doc) };
    for line in lines {
        code.line(format!("/// {line}").trim_end());
    }
    // Only where it is needed, since a crate that forbids the lint refuses any `allow` of it.
    if !kind.name.starts_with(|c: char| c.is_ascii_uppercase()) || kind.name.contains('_') {
        code.line("#[allow(non_camel_case_types)]");
    }
    code.line(&format!("{},", identifier(kind.name)));
}

/// The documentation of a kind that has none in the spec.
fn summary(kind: &KindInfo<&str>) -> String {
    const LONGEST_LABEL: usize = 48;
    // A label may hold anything, and documentation is Markdown, so it goes in a code span.
    let is_tame = |c: char| (c.is_ascii_graphic() || c.is_alphanumeric() || c == ' ') && c != '`';
    let label = kind.label.trim_matches(['`', ' ']);
    let fits = (1..=LONGEST_LABEL).contains(&label.len()) && label.chars().all(is_tame);
    let shown = if fits { label } else { kind.name };
    format!("`{shown}`, of the category `{}`.", kind.category)
}

/// The traits that the runtime implements, but for those that a well-known derive gives instead.
fn impls(code: &mut Code, settings: &Settings, converts: bool) {
    let unless_derived = |code: &mut Code, names: &[&str], line: &str| {
        if !settings.derives.iter().any(|path| names.contains(&last_segment(path))) {
            code.line(line);
        }
    };
    unless_derived(code, &["Display"], "impl Display for Kind;");
    if converts {
        unless_derived(code, &["IntoPrimitive"], "impl From<Kind> for u16;");
        unless_derived(code, &["TryFrom", "TryFromPrimitive"], "impl TryFrom<u16> for Kind;");
    }
    for name in ["Serialize", "Deserialize"] {
        let line = format!("impl {name} for Kind; // With tablex's feature `serde`.");
        unless_derived(code, &[name, &format!("{name}_repr")], &line);
    }
}

fn last_segment(path: &str) -> &str {
    path.rsplit(':').next().unwrap_or(path)
}
