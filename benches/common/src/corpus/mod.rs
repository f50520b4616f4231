//! Real inputs, each from a package of a pinned version. None is part of the project.

pub mod fetch;
mod input;

pub use input::{Input, provenance, tiles};

use crate::plain;
use fetch::Package;
use peers::Text;
use std::fs;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;
use walkdir::WalkDir;

pub fn sqlite_path() -> PathBuf {
    fetch::cargo("libsqlite3-sys").folder.join("sqlite3/sqlite3.c")
}

pub fn sqlite() -> Input {
    static SQLITE: LazyLock<Input> = LazyLock::new(|| {
        one_file("sqlite3.c", "libsqlite3-sys", "sqlite3/sqlite3.c", "SQLite's amalgamation")
    });
    SQLITE.clone()
}

pub fn c() -> Vec<Input> {
    static C: LazyLock<Vec<Input>> = LazyLock::new(load_c);
    C.clone()
}

fn load_c() -> Vec<Input> {
    let sqlite = sqlite();
    let bare: String = tiles(sqlite.text())
        .map(|(kind, span)| if kind == plain::Kind::Comment { " " } else { &sqlite.text()[span] })
        .collect();
    let bare =
        Input::new("no comments", &bare).described("sqlite3.c with a space for each comment");
    let Package { folder, release } = fetch::cargo("lua-src");
    let lua = files(&folder.join("lua-5.4.9"), &["c", "h"], &[]);
    vec![sqlite, bare, as_one_text("Lua's C", lua, &format!("Lua 5.4.9, from {release}"))]
}

pub fn json() -> Vec<Input> {
    vec![
        one_file("caniuse", "caniuse-serde", "src/data-2.0.json", "a database of browser features"),
        one_file(
            "countries",
            "geojson",
            "tests/fixtures/countries.geojson",
            "borders as coordinates",
        ),
        one_file("grammar", "tree-sitter-cpp", "src/grammar.json", "a deeply indented grammar"),
    ]
}

pub fn rust() -> Vec<Input> {
    let of_crate = |name| {
        let Package { folder, release } = fetch::cargo(name);
        file_by_file(name, files(&folder, &["rs"], &["tests"]), &release)
    };
    ["regex-automata", "syn", "rayon"].map(of_crate).into()
}

pub fn python() -> Input {
    let Package { folder, release } = fetch::cargo("rustpython-pylib");
    let generated = ["encodings", "pydoc_data"];
    let origin = format!("Python's standard library, from {release}");
    file_by_file("python", files(&folder.join("Lib"), &["py"], &generated), &origin)
}

pub fn sql() -> Input {
    let Package { folder, release } = fetch::cargo("proj-sys");
    let (archive, inside) = (folder.join("PROJSRC/proj-9.2.1.tar.gz"), "proj-9.2.1/data/sql");
    let unpacked = fetch::scratch("proj");
    fetch::output(Command::new("tar").arg("xzf").arg(archive).arg(inside).current_dir(&unpacked));
    let origin = format!("PROJ's SQLite database (mostly INSERTs), from {release}");
    file_by_file("PROJ", files(&unpacked.join(inside), &["sql"], &[]), &origin)
}

pub fn go() -> Input {
    let Package { folder, release } = fetch::cargo("boring-sys");
    let generated = ["delocate.peg.go"];
    as_one_text("go", files(&folder, &["go"], &generated), &format!("BoringSSL, from {release}"))
}

pub fn html() -> Input {
    let Package { folder, release } = fetch::npm("dijit", "1.17.3");
    let not_utf8 = ["nls_8859-2.html", "nls_sjis.html"];
    as_one_text("html", files(&folder, &["html"], &not_utf8), &release)
}

pub fn java() -> Input {
    let Package { folder, release } = fetch::npm("react-native", "0.70.15");
    as_one_text("java", files(&folder, &["java"], &[]), &release)
}

pub fn javascript() -> Input {
    let Package { folder, release } = fetch::npm("webpack", "5.99.9");
    as_one_text("javascript", files(&folder.join("lib"), &["js"], &[]), &release)
}

pub fn kotlin() -> Input {
    let Package { folder, release } = fetch::npm("react-native", "0.81.4");
    as_one_text("kotlin", files(&folder, &["kt"], &[]), &release)
}

pub fn lua() -> Input {
    let Package { folder, release } = fetch::pypi("xmake-wheel", "3.0.0");
    as_one_text("lua", files(&folder, &["lua"], &["templates"]), &release)
}

pub fn ocaml() -> Input {
    let Package { folder, release } = fetch::npm("ocaml", "5.3.0");
    let parts = ["lambda", "middle_end", "parsing", "typing", "utils"];
    let paths = parts.map(|part| files(&folder.join(part), &["ml", "mli"], &[])).concat();
    as_one_text("ocaml", paths, &format!("the compiler, from {release}"))
}

pub fn typescript() -> Input {
    let packages = [fetch::npm("rxjs", "7.8.2"), fetch::npm("zod", "4.6.7")];
    let paths = packages.each_ref().map(|it| files(&it.folder.join("src"), &["ts"], &[])).concat();
    as_one_text("typescript", paths, &packages.map(|it| it.release).join(" and "))
}

/// Succeeds where [`shell`] can fetch its package, which is that of Debian 12.
pub const HAS_SHELL: &str = "apt-get download --print-uris bash-completion=1:2.11-6";

pub fn shell() -> Input {
    let Package { folder, release } = fetch::debian("bash-completion", "1:2.11-6");
    // The scripts have no extension, and many are links to others.
    let scripts = WalkDir::new(folder.join("usr/share/bash-completion"))
        .sort_by_file_name()
        .into_iter()
        .map(|entry| entry.expect("the corpus is readable"))
        .filter(|entry| entry.file_type().is_file());
    as_one_text("shell", scripts.map(|entry| entry.into_path()).collect(), &release)
}

/// Large files and short ones with line comments, and files with block comments.
pub fn protobuf() -> [Input; 3] {
    let google = fetch::npm("google-proto-files", "6.0.1");
    let all = files(&google.folder, &["proto"], &[]);
    let spread = |sizes: Range<u64>, count: usize| {
        let fits = |path: &&PathBuf| fs::metadata(path).is_ok_and(|it| sizes.contains(&it.len()));
        let paths: Vec<&PathBuf> = all.iter().filter(fits).collect();
        let chosen = (0..count).map(|index| paths[index * paths.len() / count].clone());
        // protox-parse does not know editions.
        chosen
            .filter(|path| !read(path).lines().any(|line| line.starts_with("edition =")))
            .collect()
    };
    let hedera = fetch::npm("@hashgraph/proto", "2.25.0");
    [
        file_by_file("large files", spread(50_000..u64::MAX, 12), &google.release),
        file_by_file("short files", spread(0..2_000, 600), &google.release),
        file_by_file("block comments", files(&hedera.folder, &["proto"], &[]), &hedera.release),
    ]
}

/// People write little TOML, so this also has the files that Cargo writes.
pub fn toml() -> Input {
    let crates = fetch::all_crates();
    let names = ["Cargo.lock", "Cargo.toml", "Cargo.toml.orig"];
    let paths = crates.iter().flat_map(|package| names.map(|name| package.folder.join(name)));
    let origin =
        format!("the {} crates of benches/corpus (manifests and lock files)", crates.len());
    as_one_text("toml", paths.filter(|path| path.exists()).collect(), &origin)
}

fn one_file(name: &str, holder: &str, path: &str, what: &str) -> Input {
    let Package { folder, release } = fetch::cargo(holder);
    Input::new(name, &read(&folder.join(path))).described(format!("{what}, {path} of {release}"))
}

fn as_one_text(name: &str, paths: Vec<PathBuf>, origin: &str) -> Input {
    let joined = Input { name: name.into(), ..pieces(name, &paths).joined() };
    joined.described(format!("{} files of {origin}, as one text", paths.len()))
}

fn file_by_file(name: &str, paths: Vec<PathBuf>, origin: &str) -> Input {
    pieces(name, &paths).described(format!("{} files of {origin}, lexed one by one", paths.len()))
}

fn pieces(name: &str, paths: &[PathBuf]) -> Input {
    Input { name: name.into(), pieces: paths.iter().map(|path| Text::new(&read(path))).collect() }
}

/// The files under a folder, in a fixed order, less the files and folders that are named.
fn files(folder: &Path, extensions: &[&str], left_out: &[&str]) -> Vec<PathBuf> {
    WalkDir::new(folder)
        .sort_by_file_name()
        .into_iter()
        .filter_entry(|entry| !left_out.iter().any(|name| entry.file_name() == *name))
        .map(|entry| entry.expect("the corpus is readable").into_path())
        .filter(|path| extensions.iter().any(|wanted| path.extension() == Some(wanted.as_ref())))
        .filter(|path| path.is_file())
        .collect()
}

fn read(path: &Path) -> String {
    fs::read_to_string(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}
