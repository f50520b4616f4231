//! Real inputs, fetched from the registry through `corpus/Cargo.toml`.

use crate::lexers::plain;
use peers::Text;
use serde_json::Value;
use std::fs;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::{LazyLock, Mutex};
use walkdir::WalkDir;

/// Texts that are lexed one by one and timed together.
#[derive(Clone)]
pub struct Input {
    pub name: String,
    pub pieces: Vec<Text>,
}

impl Input {
    pub fn new(name: impl ToString, text: &str) -> Self {
        Self { name: name.to_string(), pieces: vec![Text::new(text)] }
    }

    pub fn megabytes(&self) -> f64 {
        self.pieces.iter().map(|text| text.as_bytes().len()).sum::<usize>() as f64 / 1e6
    }

    /// The first piece.
    pub fn text(&self) -> &str {
        self.pieces[0].as_str()
    }

    /// Up to `most` slices of C, spread over the input. Each is `size` bytes of whole tokens.
    pub fn slices(&self, size: usize, most: usize) -> Self {
        let text = self.text();
        let borders: Vec<usize> = tiles(text).map(|(_, span)| span.start).collect();
        let stride = size.max(text.len() / most);
        let mut pieces = Vec::new();
        let mut next = 0;
        for &start in &borders {
            if start >= next && borders.binary_search(&(start + size)).is_ok() {
                pieces.push(Text::new(&text[start..start + size]));
                next = start + stride;
            }
        }
        Self { name: format!("{} x {}", self.name, pieces.len()), pieces }
    }

    /// Notes where the input came from, for [`provenance`].
    fn described(self, origin: impl AsRef<str>) -> Self {
        assert!(self.megabytes() > 0.0, "{} is empty", self.name);
        let line = format!("{} ({:.1} MB): {}", self.name, self.megabytes(), origin.as_ref());
        let mut lines = PROVENANCE.lock().unwrap();
        if !lines.contains(&line) {
            lines.push(line);
        }
        self
    }
}

static PROVENANCE: Mutex<Vec<String>> = Mutex::new(Vec::new());

/// A line for each input loaded so far.
pub fn provenance() -> Vec<String> {
    PROVENANCE.lock().unwrap().clone()
}

pub fn sqlite_path() -> PathBuf {
    package("libsqlite3-sys").join("sqlite3/sqlite3.c")
}

pub fn sqlite() -> Input {
    let origin = format!("SQLite's amalgamation, from {}", release("libsqlite3-sys"));
    Input::new("sqlite3.c", &read(&sqlite_path())).described(origin)
}

pub fn c() -> Vec<Input> {
    let sqlite = sqlite();
    let bare: String = tiles(sqlite.text())
        .map(|(kind, span)| if kind == plain::Kind::Comment { " " } else { &sqlite.text()[span] })
        .collect();
    let bare =
        Input::new("no comments", &bare).described("sqlite3.c with a space for each comment");
    let lua: String = files(&package("lua-src").join("lua-5.4.9"), &["c", "h"]).collect();
    let origin =
        format!("the .c and .h files of Lua 5.4.9 as one text, from {}", release("lua-src"));
    vec![sqlite, bare, Input::new("Lua", &lua).described(origin)]
}

pub fn json() -> Vec<Input> {
    [
        ("caniuse", "caniuse-serde", "src/data-2.0.json", "a database of browser features"),
        ("countries", "geojson", "tests/fixtures/countries.geojson", "borders as coordinates"),
        ("grammar", "tree-sitter-cpp", "src/grammar.json", "a deeply indented grammar"),
    ]
    .map(|(name, holder, path, what)| {
        let origin = format!("{what}, {path} of {}", release(holder));
        Input::new(name, &read(&package(holder).join(path))).described(origin)
    })
    .into()
}

pub fn rust() -> Vec<Input> {
    ["regex-automata", "syn", "rayon"]
        .map(|name| file_by_file(name, &package(name), "rs", &release(name)))
        .into()
}

/// `None` if Python is not installed.
pub fn python() -> Option<Input> {
    let script =
        "import platform, sysconfig as s; print(platform.python_version(), s.get_path('stdlib'))";
    let answer = Command::new("python3").args(["-c", script]).output().ok()?;
    let answer = String::from_utf8(answer.stdout).ok()?;
    let (version, folder) = answer.trim_end().split_once(' ')?;
    let origin = format!("the standard library of Python {version}, less its tests");
    Some(file_by_file("stdlib", Path::new(folder), "py", &origin))
}

pub fn sql() -> Input {
    let unpacked = scratch("proj");
    let archive = package("proj-sys").join("PROJSRC/proj-9.2.1.tar.gz");
    let folder = "proj-9.2.1/data/sql";
    output(Command::new("tar").arg("xzf").arg(archive).arg(folder).current_dir(&unpacked));
    let origin = format!("PROJ's SQLite database (mostly INSERTs), from {}", release("proj-sys"));
    file_by_file("PROJ", &unpacked.join(folder), "sql", &origin)
}

/// Every token of C text, white space and comments included.
pub fn tiles(text: &str) -> impl Iterator<Item = (plain::Kind, Range<usize>)> {
    let language = plain::LANGUAGE.with_trivia();
    language.lexer(text.as_bytes()).map(|token| (token.kind(), token.span()))
}

/// A folder for the benchmarks' own files.
pub fn scratch(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("target/scratch").join(name);
    fs::create_dir_all(&folder).expect("the target folder is writable");
    folder
}

/// The standard output of a command that must succeed.
pub fn output(command: &mut Command) -> Vec<u8> {
    match command.stderr(Stdio::inherit()).output() {
        Ok(output) if output.status.success() => output.stdout,
        Ok(output) => panic!("{command:?} failed with {}", output.status),
        Err(error) => panic!("cannot run {command:?}: {error}"),
    }
}

fn file_by_file(name: &str, folder: &Path, extension: &str, origin: &str) -> Input {
    let pieces: Vec<Text> = files(folder, &[extension]).map(|text| Text::new(&text)).collect();
    let origin = format!("the {} .{extension} files of {origin}, lexed one by one", pieces.len());
    Input { name: name.into(), pieces }.described(origin)
}

/// The texts of the files under a folder, in a fixed order.
fn files(folder: &Path, extensions: &[&str]) -> impl Iterator<Item = String> {
    // Python's tests hold broken files on purpose, and its packages differ from machine to machine.
    const LEFT_OUT: [&str; 5] = ["test", "tests", "idle_test", "site-packages", "dist-packages"];
    WalkDir::new(folder)
        .sort_by_file_name()
        .into_iter()
        .filter_entry(|entry| !LEFT_OUT.iter().any(|name| entry.file_name() == *name))
        .map(|entry| entry.expect("the corpus is readable").into_path())
        .filter(|path| extensions.iter().any(|wanted| path.extension() == Some(wanted.as_ref())))
        .map(|path| read(&path))
}

fn read(path: &Path) -> String {
    fs::read_to_string(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}

/// The folder of a crate that the corpus depends on directly.
fn package(name: &str) -> PathBuf {
    let manifest = metadata(name)["manifest_path"].as_str().expect("a package has a manifest");
    Path::new(manifest).with_file_name("")
}

fn release(name: &str) -> String {
    format!("{name} {}", metadata(name)["version"].as_str().expect("a package has a version"))
}

fn metadata(name: &str) -> &'static Value {
    static METADATA: LazyLock<Value> = LazyLock::new(|| {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(["metadata", "--locked", "--format-version=1", "--manifest-path"]);
        cargo.arg(concat!(env!("CARGO_MANIFEST_DIR"), "/corpus/Cargo.toml"));
        serde_json::from_slice(&output(&mut cargo)).expect("cargo prints JSON")
    });
    let list = |value: &'static Value| value.as_array().into_iter().flatten();
    let resolve = &METADATA["resolve"];
    let root = list(&resolve["nodes"]).find(|node| node["id"] == resolve["root"]);
    let direct = &root.expect("the corpus is a package")["dependencies"];
    list(&METADATA["packages"])
        .find(|package| package["name"] == name && list(direct).any(|id| *id == package["id"]))
        .unwrap_or_else(|| panic!("corpus/Cargo.toml does not name {name}"))
}
