//! One method for any language whose judge gives a verdict on a text: texts made of pieces, real
//! lines with damage, and real files.

use std::collections::BTreeMap;
use std::fs;
use std::ops::Range;
use std::path::PathBuf;

use tablex::{AnyKind, Language, Severity, Token, Value};

use crate::corpus;
use crate::tally::Tally;

pub enum Verdict {
    Valid(Vec<Row>),
    /// The text has a lexical error, so we must report one.
    Invalid,
    /// The judge is a parser, and stopped at an error of syntax.
    Unsure,
}

#[derive(Debug, PartialEq)]
pub struct Row {
    pub span: Range<usize>,
    /// Our category, but `mark` for operators and delimiters alike.
    pub class: String,
    /// `i` and an integer, `f` and the bits of a float, or `s` and the bytes of a string, these two in hex.
    /// Where the judge gives none, ours is not compared.
    pub value: Option<String>,
}

impl Row {
    pub fn new(span: Range<usize>, class: &str, value: Option<String>) -> Self {
        Self { span, class: class.into(), value }
    }
}

pub fn float(value: f64) -> String {
    format!("f{:x}", if value.is_nan() { f64::NAN } else { value }.to_bits())
}

pub fn string(bytes: impl AsRef<[u8]>) -> String {
    let mut text = String::from("s");
    for byte in bytes.as_ref() {
        text.push(b"0123456789abcdef"[usize::from(byte >> 4)].into());
        text.push(b"0123456789abcdef"[usize::from(byte & 15)].into());
    }
    text
}

pub struct Trial<'a> {
    pub language: &'a str,
    pub judge: &'a mut dyn FnMut(&str) -> Verdict,
    /// Brings one of our tokens into the judge's terms, or leaves it out.
    pub adapt: fn(Row) -> Option<Row>,
    /// Whether a text shows a difference that the manual states.
    pub is_excused: fn(&str) -> bool,
    /// What damage inserts, and what generated texts are made of.
    pub pieces: &'a [&'a str],
    /// The text before and after the pieces.
    pub frame: [&'a str; 2],
}

const DAMAGED_TEXTS: usize = 3_000;
const GENERATED_TEXTS: usize = 20_000;

impl Trial<'_> {
    pub fn run(self, paths: &[PathBuf]) {
        self.run_on(read(paths));
    }

    /// Takes the real texts, each after its name.
    pub fn run_on(mut self, files: Vec<(String, String)>) {
        let quoted = |text: String| (format!("{text:?}"), text);

        let [before, after] = self.frame;
        let texts = corpus::texts(self.pieces, 6).map(|text| format!("{before}{text}{after}"));
        self.compare("generated", texts.take(GENERATED_TEXTS).map(quoted), 2_000);

        let damaged = self.damaged(&files);
        self.compare("damaged", damaged.into_iter().map(quoted), 5_000);
        self.compare("real", files.into_iter(), 1_000_000);
    }

    /// A few lines that are valid by themselves, with a piece put in or some characters taken out.
    fn damaged(&mut self, files: &[(String, String)]) -> Vec<String> {
        let (mut random, mut texts) = (fastrand::Rng::with_seed(1), Vec::new());
        let files: Vec<Vec<&str>> =
            files.iter().map(|it| it.1.split_inclusive('\n').collect()).collect();
        while texts.len() < DAMAGED_TEXTS {
            let lines = random.choice(&files).unwrap();
            let first = random.usize(..=lines.len());
            let sound: String = lines[first..].iter().take(random.usize(1..8)).copied().collect();
            if sound.len() > 2_000
                || !matches!((self.judge)(&sound), Verdict::Valid(rows) if rows.len() > 2)
            {
                continue;
            }
            for _ in 0..10 {
                let mut text: Vec<char> = sound.chars().collect();
                let start = random.usize(..text.len());
                let end = text.len().min(start + random.usize(..3));
                let piece =
                    if random.u8(..4) == 0 { "" } else { random.choice(self.pieces).unwrap() };
                text.splice(start..end, piece.chars());
                texts.push(text.into_iter().collect());
            }
        }
        texts
    }

    fn compare(
        &mut self,
        title: &str,
        texts: impl Iterator<Item = (String, String)>,
        least_tokens: usize,
    ) {
        let language = bundled(self.language);
        let (mut tally, mut verdicts) = (Tally::default(), BTreeMap::<_, usize>::new());
        for (name, text) in texts {
            let mut lexer = language.lexer(text.as_str());
            let tokens: Vec<_> = lexer.by_ref().collect();
            let mut diagnostics =
                tokens.iter().flat_map(Token::diagnostics).chain(lexer.unclosed());
            let error = diagnostics.find(|it| it.severity == Severity::Error);
            let verdict = match ((self.judge)(&text), error) {
                (Verdict::Unsure, _) => "no verdict",
                (Verdict::Invalid, Some(_)) => {
                    tally.compare(name, &["an error"], &["an error"]);
                    "invalid"
                }
                (Verdict::Valid(theirs), None) => {
                    let ours = self.rows(&tokens, &theirs);
                    if ours != theirs && (self.is_excused)(&text) {
                        "excused"
                    } else {
                        tally.compare(name, &ours, &theirs);
                        "valid"
                    }
                }
                _ if (self.is_excused)(&text) => "excused",
                (_, error) => {
                    let ours = error.map(|it| format!("{:?}: {}", it.span, it.message));
                    tally.compare(
                        name,
                        &[ours.as_deref().unwrap_or("no error")],
                        &["the opposite"],
                    );
                    "disputed"
                }
            };
            *verdicts.entry(verdict).or_default() += 1;
        }
        tally.finish(&format!("{}, {title} {verdicts:?}", self.language), least_tokens);
    }

    fn rows(&self, tokens: &[Token<'_, AnyKind<'static>>], theirs: &[Row]) -> Vec<Row> {
        let mut rows = Vec::new();
        for token in tokens {
            let class = match token.category() {
                "operator" | "delimiter" => "mark",
                other => other,
            };
            let wanted = theirs.get(rows.len()).and_then(|row| row.value.as_deref());
            let value = wanted.and_then(|wanted| value_text(token.value()?.ok()?, wanted));
            rows.extend((self.adapt)(Row::new(token.span(), class, value)));
        }
        rows
    }
}

/// A value in the form of the judge's, where a language does not tell the two forms apart.
fn value_text(value: Value, theirs: &str) -> Option<String> {
    Some(match value {
        Value::Integer(integer) if theirs.starts_with('f') => float(integer as f64),
        Value::Integer(integer) => format!("i{integer}"),
        Value::Float(value) => float(value),
        Value::Character(character) => string(character.to_string()),
        Value::String(text) => string(text),
        Value::Bytes(bytes) => string(bytes),
        _ => return None,
    })
}

/// The paths and texts of the files that are UTF-8.
pub fn read(paths: &[PathBuf]) -> Vec<(String, String)> {
    let named = |path: &PathBuf| Some((path.display().to_string(), fs::read_to_string(path).ok()?));
    paths.iter().filter_map(named).collect()
}

/// Whether one of our diagnostics for the text has these words.
pub fn error_mentions(language: &str, text: &str, words: &str) -> bool {
    let mut diagnostics = bundled(language).lexer(text).flat_map(|token| token.diagnostics());
    diagnostics.any(|diagnostic| diagnostic.message.contains(words))
}

pub fn bundled(name: &str) -> Language<AnyKind<'static>> {
    *tablex::languages::ALL.iter().find(|language| language.name() == name).unwrap()
}
