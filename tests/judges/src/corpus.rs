//! Where the inputs come from: packages that cargo has fetched, and a seeded generator.

use std::env;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::Mutex;

use serde_json::Value;
use walkdir::WalkDir;

use crate::fetch;

/// The folder of a package that this one depends on.
pub fn package(name: &str) -> PathBuf {
    packages("Cargo.toml")
        .into_iter()
        .find_map(|(found, folder)| (found == name).then_some(folder))
        .unwrap_or_else(|| panic!("{name} is not a dependency"))
}

/// The name and folder of each registry package that a manifest depends on.
pub fn packages(manifest: &str) -> Vec<(String, PathBuf)> {
    let output = Command::new(env!("CARGO"))
        .args(["metadata", "--format-version=1", "--all-features", "--manifest-path"])
        .arg(Path::new(env!("CARGO_MANIFEST_DIR")).join(manifest))
        .output()
        .expect("cargo runs");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let metadata: Value = serde_json::from_slice(&output.stdout).unwrap();
    let packages = metadata["packages"].as_array().unwrap().iter();
    packages
        .filter(|package| !package["source"].is_null())
        .map(|package| {
            let manifest = Path::new(package["manifest_path"].as_str().unwrap());
            let name = package["name"].as_str().unwrap();
            (name.to_owned(), manifest.parent().unwrap().to_owned())
        })
        .collect()
}

/// The files with one of these extensions, at most `depth` levels below a folder.
pub fn files(folder: &Path, depth: usize, extensions: &[&str]) -> Vec<PathBuf> {
    let wanted = |path: &Path| extensions.iter().any(|e| path.extension() == Some(e.as_ref()));
    let entries = WalkDir::new(folder).max_depth(depth).sort_by_file_name();
    entries
        .into_iter()
        .map(|entry| entry.unwrap().into_path())
        .filter(|path| path.is_file() && wanted(path))
        .collect()
}

/// One of our scripts, with its output piped. The variable `PYTHON` chooses the interpreter.
pub fn python(script: &str) -> Command {
    let mut command = Command::new(env::var_os("PYTHON").unwrap_or("python3".into()));
    command.arg(Path::new(env!("CARGO_MANIFEST_DIR")).join(script)).stdout(Stdio::piped());
    command
}

/// An endless series of texts, each of one to `most` random pieces, the same in every run.
pub fn texts<'a>(pieces: &'a [&str], most: usize) -> impl Iterator<Item = String> + 'a {
    let mut random = fastrand::Rng::with_seed(1);
    std::iter::repeat_with(move || {
        let count = random.usize(1..=most);
        (0..count).map(|_| *random.choice(pieces).unwrap()).collect()
    })
}

/// The words of a list, with `␣`, `␊` and `␍` for a space, a line feed and a carriage return.
pub fn pieces(list: &str) -> Vec<&'static str> {
    let spelled = |word: &str| word.replace('␣', " ").replace('␊', "\n").replace('␍', "\r");
    list.split(' ').map(|word| &*spelled(word).leak()).collect()
}

pub fn all_files(folders: impl IntoIterator<Item = PathBuf>, extensions: &[&str]) -> Vec<PathBuf> {
    folders.into_iter().flat_map(|folder| files(&folder, usize::MAX, extensions)).collect()
}

/// A folder that `.ci/install` fills.
pub fn installed(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../target").join(name);
    folder.canonicalize().unwrap_or_else(|_| panic!("target/{name} is missing; run .ci/install"))
}

/// One of the crates that the benchmarks read.
pub fn from_cargo(name: &str) -> PathBuf {
    fetch::cargo(name).folder
}

pub fn from_npm(name: &str, version: &str) -> PathBuf {
    // All packages are unpacked in one place.
    static TURN: Mutex<()> = Mutex::new(());
    let _turn = TURN.lock();
    fetch::npm(name, version).folder
}
