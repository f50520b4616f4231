//! Where this command was installed from.

use std::{env, fs};

use serde_json::Value;

use super::copy::LIBRARY;

pub struct Repository {
    pub url: String,
    pub commit: String,
}

/// That of `cargo install --git`, which keeps a record in the folder above the command's.
pub fn repository() -> Option<Repository> {
    let command = env::current_exe().ok()?.canonicalize().ok()?;
    let record = fs::read(command.parent()?.with_file_name(".crates2.json")).ok()?;
    let (record, name) =
        (serde_json::from_slice::<Value>(&record).ok()?, command.file_name()?.to_str()?);
    let has_command = |(_, install): &(&String, &Value)| {
        install["bins"].as_array().is_some_and(|commands| commands.iter().any(|it| it == name))
    };
    // It reads `tablex 0.1.0 (git+URL?branch=main#COMMIT)`.
    let (package, _) = record["installs"].as_object()?.iter().find(has_command)?;
    let (source, commit) = package.split_once(" (git+")?.1.strip_suffix(')')?.rsplit_once('#')?;
    let url = without_secrets(source.split('?').next()?);
    // Another build may have been copied over the one that cargo installed.
    LIBRARY
        .commit
        .is_none_or(|own| own == commit)
        .then(|| Repository { url, commit: commit.into() })
}

/// A manifest is published, and what stands before the host of a web address is a password or a token.
fn without_secrets(url: &str) -> String {
    let Some((scheme, rest)) = url.split_once("://") else { return url.into() };
    let Some(at) = rest[..rest.find('/').unwrap_or(rest.len())].rfind('@') else {
        return url.into();
    };
    match rest[..at].split(':').next().filter(|_| !scheme.starts_with("http")) {
        Some(user) => format!("{scheme}://{user}{}", &rest[at..]),
        None => format!("{scheme}://{}", &rest[at + 1..]),
    }
}
