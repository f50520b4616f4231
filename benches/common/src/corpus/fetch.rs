//! Packages of pinned versions, fetched with their registries' own clients.

use serde_json::Value;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

const CORPUS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../benches/corpus/Cargo.toml");

/// An unpacked package.
pub struct Package {
    pub folder: PathBuf,
    /// Its name and version.
    pub release: String,
}

/// A crate that `corpus/Cargo.toml` names.
pub fn cargo(name: &str) -> Package {
    only_dependency(CORPUS.as_ref(), &["--features", name])
}

/// The one crate on which a locked package depends, with these features.
pub fn only_dependency(manifest: &Path, features: &[&str]) -> Package {
    let metadata = metadata(manifest, features);
    let resolve = &metadata["resolve"];
    let root = list(&resolve["nodes"]).find(|node| node["id"] == resolve["root"]);
    let id = &root.expect("the manifest is a package's")["dependencies"][0];
    let found = list(&metadata["packages"]).find(|package| package["id"] == *id);
    package(found.expect("it has a dependency"))
}

/// Every crate of `corpus/Cargo.lock`.
pub fn all_crates() -> Vec<Package> {
    let metadata = metadata(CORPUS.as_ref(), &["--all-features"]);
    list(&metadata["packages"]).filter(|found| !found["source"].is_null()).map(package).collect()
}

pub fn npm(name: &str, version: &str) -> Package {
    let package = once(name, version, |folder| {
        let wanted = format!("{name}@{version}");
        output(Command::new("npm").args(["pack", "--silent", &wanted]).current_dir(folder));
        output(Command::new("tar").arg("xzf").arg(only_file(folder)).current_dir(folder));
    });
    Package { folder: package.folder.join("package"), ..package }
}

/// A wheel, the same one on every machine.
pub fn pypi(name: &str, version: &str) -> Package {
    once(name, version, |folder| {
        let python = |arguments: &str| {
            let mut command = Command::new("python3");
            command.args(arguments.split(' ')).current_dir(folder);
            command
        };
        let options = "--quiet --no-deps --only-binary :all: --platform manylinux2014_x86_64";
        output(&mut python(&format!("-m pip download {options} {name}=={version}")));
        output(python("-m zipfile --extract").arg(only_file(folder)).arg("."));
    })
}

/// A binary package of Debian, unpacked and not installed.
pub fn debian(name: &str, version: &str) -> Package {
    once(name, version, |folder| {
        let wanted = format!("{name}={version}");
        output(Command::new("apt-get").args(["download", &wanted]).current_dir(folder));
        output(Command::new("dpkg-deb").arg("--extract").arg(only_file(folder)).arg(folder));
    })
}

/// A folder for the benchmarks' own files.
pub fn scratch(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../target/scratch").join(name);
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

/// Has `unpack` fill an empty folder, unless an earlier run did so to the end.
fn once(name: &str, version: &str, unpack: impl FnOnce(&Path)) -> Package {
    let folder = scratch("corpus").join(format!("{name}-{version}").replace('/', "-"));
    if !folder.exists() {
        fs::remove_dir_all(scratch("unpacking")).expect("the target folder is writable");
        let unfinished = scratch("unpacking");
        unpack(&unfinished);
        fs::rename(unfinished, &folder).expect("the target folder is writable");
    }
    Package { folder, release: format!("{name} {version}") }
}

fn only_file(folder: &Path) -> PathBuf {
    let first = fs::read_dir(folder).into_iter().flatten().flatten().next();
    first.expect("the archive was fetched").path()
}

fn metadata(manifest: &Path, features: &[&str]) -> Value {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["metadata", "--locked", "--format-version=1", "--manifest-path"]);
    cargo.arg(manifest).args(features);
    serde_json::from_slice(&output(&mut cargo)).expect("cargo prints JSON")
}

fn list(value: &Value) -> impl Iterator<Item = &Value> {
    value.as_array().into_iter().flatten()
}

fn package(metadata: &Value) -> Package {
    let field = |name| metadata[name].as_str().expect("every package has the field");
    let folder = Path::new(field("manifest_path")).with_file_name("");
    Package { folder, release: format!("{} {}", field("name"), field("version")) }
}
