//! The name of the new crate.

use std::path::Path;

use crate::cli::status::Failure;

/// Cargo keeps these for folders of its own, beside the programs that it builds.
const CARGO_FOLDERS: [&str; 4] = ["build", "deps", "examples", "incremental"];

/// The keywords that `cargo new` refuses.
const KEYWORDS: &str = "Self abstract as async await become box break const continue crate do dyn else \
    enum extern false final fn for if impl in let loop macro match mod move mut override priv pub ref \
    return self static struct super trait true try type typeof unsafe unsized use virtual where while yield";

/// What crates.io allows. It also keeps the names of the spec's and the build's files short enough.
const LONGEST: usize = 64;

/// The stated name, or else the folder's.
pub fn choose(stated: Option<&str>, folder: &Path) -> Result<String, Failure> {
    let name = stated.map(String::from).unwrap_or_else(|| {
        // `.` and `..` have a name only on the disk.
        let real = folder.canonicalize().unwrap_or_default();
        folder.file_name().or(real.file_name()).unwrap_or_default().to_string_lossy().into_owned()
    });
    let Some(fault) = fault(&name) else { return Ok(name) };
    let better = suggestion(&name);
    Err(Failure::new(format!("`{name}` cannot name a crate: {fault}; try `--name {better}`")))
}

fn fault(name: &str) -> Option<String> {
    Some(match name {
        _ if !name.chars().all(is_allowed) => {
            "a name has only ASCII letters, digits, `-` and `_`".into()
        }
        _ if !name.starts_with(|it: char| it.is_ascii_alphabetic()) => {
            "a name starts with a letter".into()
        }
        _ if name.len() > LONGEST => format!("a name has at most {LONGEST} characters"),
        _ if CARGO_FOLDERS.contains(&name) => "cargo keeps it for a folder of its own".into(),
        _ if KEYWORDS.split(' ').any(|keyword| keyword == name) => "it is a keyword of Rust".into(),
        _ if cfg!(windows) && is_device(name) => "Windows keeps it for a device".into(),
        "test" => "Rust's own test library has that name".into(),
        env!("CARGO_PKG_NAME") => "the crate depends on one of that name".into(),
        _ => return None,
    })
}

fn is_device(name: &str) -> bool {
    matches!(
        name.to_ascii_lowercase().as_bytes(),
        b"con"
            | b"prn"
            | b"aux"
            | b"nul"
            | [b'c', b'o', b'm', b'1'..=b'9']
            | [b'l', b'p', b't', b'1'..=b'9']
    )
}

fn is_allowed(character: char) -> bool {
    character.is_ascii_alphanumeric() || "-_".contains(character)
}

fn suggestion(name: &str) -> String {
    let words = name.split(|it| !is_allowed(it)).filter(|word| !word.is_empty());
    let joined = Vec::from_iter(words).join("-");
    let candidates = [joined.clone(), format!("lexer-{joined}")];
    let is_good = |it: &String| name.is_ascii() && !joined.is_empty() && fault(it).is_none();
    candidates.into_iter().find(is_good).unwrap_or_else(|| "my-lexer".into())
}
