//! A scratch package, and cargo run on it.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::{Mutex, MutexGuard, PoisonError};

pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// Removes the other languages from a copy of the project.
pub fn keep_languages(project: &Path, kept: &[&str]) {
    for entry in fs::read_dir(project.join("spec")).unwrap() {
        let path = entry.unwrap().path();
        if path.is_file() && !kept.iter().any(|name| path.file_stem() == Some(name.as_ref())) {
            fs::remove_file(path).unwrap();
        }
    }
}

fn scratch() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join("downstream")
}

pub struct Package {
    pub folder: PathBuf,
    /// For a copy of the whole project, its turn at the target folder that such copies share.
    turn: Option<MutexGuard<'static, ()>>,
}

impl Package {
    /// It starts with the project's lock file, so that it needs no versions but those fetched already.
    pub fn empty(name: &str) -> Self {
        let package = Self { folder: scratch().join(name), turn: None };
        if package.folder.exists() {
            fs::remove_dir_all(&package.folder).unwrap();
        }
        package.copy(&root().join("Cargo.lock"), "Cargo.lock");
        package
    }

    /// A package that is there already.
    pub fn at(folder: PathBuf) -> Self {
        let package = Self { folder, turn: None };
        package.copy(&root().join("Cargo.lock"), "Cargo.lock");
        package
    }

    /// A place to build a copy of tablex itself. Cargo would take one copy for another and build nothing,
    /// so they take turns, and keep only their dependencies.
    pub fn for_whole_project(name: &str) -> Self {
        static TARGET: Mutex<()> = Mutex::new(());
        let turn = Some(TARGET.lock().unwrap_or_else(PoisonError::into_inner));
        let package = Self { turn, ..Self::empty(name) };
        let manifest = root().join("Cargo.toml");
        package.cargo(&["clean", "-p", "tablex", "--manifest-path", manifest.to_str().unwrap()]);
        package
    }

    /// A crate that depends on tablex as the README's does, with no source files yet.
    pub fn user(name: &str) -> Self {
        let package = Self::empty(name);
        let tablex = format!("tablex = {{ path = {:?}, default-features = false", root());
        let manifest = format!(
            "[package]\nname = \"{name}\"\nedition = \"2024\"\n[workspace]
            [dependencies]\n{tablex}, features = [\"std\"] }}
            [build-dependencies]\n{tablex}, features = [\"generate\"] }}\n"
        );
        package.write("Cargo.toml", &manifest);
        package
    }

    /// A copy of one of the crates in `examples`, outside the workspace.
    pub fn example(name: &str) -> Self {
        let package = Self::empty(name);
        package.copy(&root().join("examples").join(name), "");
        let manifest = package.read("Cargo.toml").replace("\"../..\"", &format!("{:?}", root()));
        package.write("Cargo.toml", &(manifest + "[workspace]\n"));
        package
    }

    /// A copy of a fixture. Each copy has a name of its own, since all build into one folder.
    pub fn fixture(fixture: &str, name: &str) -> Self {
        let package = Self::empty(name);
        package.copy(&root().join("tests/fixtures").join(fixture), "");
        let manifest =
            package.read("Cargo.toml").replace("-fixture-", &format!("-fixture-{name}-"));
        package.write("Cargo.toml", &manifest.replace("\"../../..\"", &format!("{:?}", root())));
        package
    }

    pub fn copy(&self, from: &Path, to: impl AsRef<Path>) {
        if from.is_file() {
            return self.write_bytes(to, &fs::read(from).unwrap());
        }
        for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
            if entry.file_name() != "target" && entry.file_name() != "Cargo.lock" {
                self.copy(&entry.path(), to.as_ref().join(entry.file_name()));
            }
        }
    }

    pub fn read(&self, path: &str) -> String {
        fs::read_to_string(self.folder.join(path)).unwrap()
    }

    pub fn write(&self, path: impl AsRef<Path>, text: &str) {
        self.write_bytes(path, text.as_bytes());
    }

    fn write_bytes(&self, path: impl AsRef<Path>, bytes: &[u8]) {
        let path = self.folder.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }

    pub fn append(&self, path: &str, text: &str) {
        self.write(path, &(self.read(path) + text));
    }

    /// A command in the package's folder. Any cargo that it starts shares one target folder.
    pub fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command.current_dir(&self.folder);
        let target = if self.turn.is_some() { "whole-target" } else { "target" };
        command.env("CARGO_TARGET_DIR", scratch().join(target));
        command.env("CARGO_TERM_COLOR", "never").env("CARGO_PROFILE_DEV_DEBUG", "false");
        command.env("CARGO_INCREMENTAL", "0");
        command
    }

    /// Standard output on success, and both outputs on failure.
    pub fn try_cargo(&self, arguments: &[&str]) -> Result<String, String> {
        let output = self.command(env!("CARGO")).args(arguments).output().unwrap();
        let stdout = String::from_utf8(output.stdout).unwrap();
        match output.status.success() {
            true => Ok(stdout),
            false => Err(stdout + &String::from_utf8_lossy(&output.stderr)),
        }
    }

    #[track_caller]
    pub fn cargo(&self, arguments: &[&str]) -> String {
        match self.try_cargo(arguments) {
            Ok(stdout) => stdout,
            Err(output) => panic!("cargo {arguments:?} failed:\n{output}"),
        }
    }
}
