//! `toml` against the tokens, keys and values of the `toml` crate.

use std::fs;
use std::path::PathBuf;

use toml::Spanned;
use toml::de::{DeTable, DeValue};
use toml_parser::Source;
use toml_parser::parser::{Event, EventKind, parse_document};

use crate::trial::{self, Row, Trial, Verdict};
use crate::{corpus, fetch};

#[test]
fn toml_agrees_with_the_toml_crate() {
    let crates = ["Cargo.toml", "../../benches/corpus/Cargo.toml"].map(corpus::packages).concat();
    let folders = crates.into_iter().map(|(_, folder)| folder);
    let folders = folders.chain([unicode_data()]);
    let mut paths = corpus::all_files(folders, &["toml", "orig", "lock"]);
    paths.sort();
    paths.dedup();
    let pieces = corpus::pieces(
        r#"0 1 9 0x 0b _ . e + - inf true é ' " ''' """ \ \u \x 00e9 d800 n ␊ ␍ ␣ # [ ] { } , a= 2024-02-29 2023-02-29 T 23:59 :60 :00 Z"#,
    );
    Trial {
        language: "toml",
        judge: &mut judge,
        adapt: Some,
        is_excused: |_| false,
        pieces: &pieces,
        frame: ["k = ", "\n"],
    }
    .run(&paths);
}

/// Unicode's properties, as ICU exports them. The crate is in no lock file, as it would fill that.
fn unicode_data() -> PathBuf {
    let manifest = fetch::scratch("icu").join("Cargo.toml");
    let text = r#"package = { name = "icu", edition = "2024" }
        lib.path = "none.rs"
        dependencies.icu_datagen = { version = "=1.5.0", default-features = false }
        workspace = {}"#;
    fs::write(&manifest, text).unwrap();
    let mut crates = corpus::packages(manifest.to_str().unwrap()).into_iter();
    crates.find(|(name, _)| name == "icu_datagen").unwrap().1.join("tests/data/icuexport/uprops")
}

/// The crate's parser says which words are keys. Each word is then read as the crate's users would.
fn judge(text: &str) -> Verdict {
    let (source, mut events, mut errors) = (Source::new(text), Vec::<Event>::new(), Vec::new());
    parse_document(&source.lex().into_vec(), &mut events, &mut errors);
    if !errors.is_empty() {
        return Verdict::Unsure;
    }
    let mut rows = Vec::new();
    for event in events {
        let span = event.span().start()..event.span().end();
        let word = &text[span.clone()];
        let row = match event.kind() {
            EventKind::SimpleKey | EventKind::Scalar if word.is_empty() => return Verdict::Unsure,
            // The parser joins values that lack a comma between them.
            EventKind::Scalar
                if event.encoding().is_none()
                    && word.contains([' ', '"', '\''])
                    && DeValue::parse(word).is_err() =>
            {
                return Verdict::Unsure;
            }
            EventKind::SimpleKey => key(word).map(|key| ("identifier", Some(trial::string(key)))),
            EventKind::Scalar => {
                DeValue::parse(word).ok().map(Spanned::into_inner).and_then(scalar)
            }
            EventKind::Comment | EventKind::Newline if DeTable::parse(word).is_err() => None,
            EventKind::Newline => Some(("other", None)),
            EventKind::Comment | EventKind::Whitespace => continue,
            _ => Some(("mark", None)),
        };
        let Some((class, value)) = row else { return Verdict::Invalid };
        rows.push(Row::new(span, class, value));
    }
    Verdict::Valid(rows)
}

fn key(word: &str) -> Option<String> {
    let line = format!("{word} = 0");
    let table = DeTable::parse(&line).ok()?.into_inner();
    Some(table.keys().next()?.get_ref().to_string())
}

fn scalar(value: DeValue<'_>) -> Option<(&'static str, Option<String>)> {
    Some(match value {
        DeValue::String(text) => ("string", Some(trial::string(&*text))),
        DeValue::Integer(integer) => {
            let value = i128::from_str_radix(integer.as_str(), integer.radix()).ok()?;
            ("constant", Some(format!("i{value}")))
        }
        DeValue::Float(float) => {
            let value: f64 = float.as_str().parse().ok()?;
            let overflows = value.is_infinite() && !float.as_str().ends_with("inf");
            ("constant", (!overflows).then(|| trial::float(value)))
        }
        DeValue::Boolean(_) => ("keyword", None),
        _ => ("constant", None),
    })
}
