//! Programs that are built as a user's would be, in packages of their own under `target/`.

use common::corpus::fetch::{output, scratch};
use std::env::consts::EXE_SUFFIX;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;

pub const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");

/// The text of a file of this repository.
pub fn read(path: &str) -> String {
    fs::read_to_string(Path::new(ROOT).join(path)).unwrap_or_else(|error| panic!("{path}: {error}"))
}

/// The lines of a manifest that bring in tablex, as the README has them.
pub fn with_tablex() -> String {
    let line = |feature| {
        format!(
            "tablex = {{ path = {ROOT:?}, default-features = false, features = [{feature:?}] }}"
        )
    };
    format!("[build-dependencies]\n{}\n[dependencies]\n{}\n", line("generate"), line("std"))
}

pub struct Package {
    name: String,
    pub folder: PathBuf,
}

impl Package {
    /// `sections` is the manifest from its dependencies on.
    pub fn new(name: &str, sections: &str, files: &[(impl AsRef<Path>, impl AsRef<str>)]) -> Self {
        let package = Self { name: name.into(), folder: scratch(name) };
        let manifest = format!(
            "[package]\nname = \"{name}\"\nedition = \"2024\"\n[workspace]\n\
             [profile.release]\nlto = true\ncodegen-units = 1\nstrip = true\n{sections}"
        );
        package.write("Cargo.toml".as_ref(), &manifest);
        for (path, text) in files {
            package.write(path.as_ref(), text.as_ref());
        }
        package.cargo("fetch");
        package
    }

    /// Runs cargo with a target folder that is this package's alone.
    pub fn cargo(&self, arguments: &str) {
        self.cargo_into(&self.folder.join("target"), arguments);
    }

    /// Builds the package's program. All packages share a folder for that, and so their dependencies.
    pub fn release(&self) -> Program {
        let target = scratch("programs");
        self.cargo_into(&target, "build --release");
        Program(target.join(format!("release/{}{EXE_SUFFIX}", self.name)))
    }

    fn cargo_into(&self, target: &Path, arguments: &str) {
        let mut cargo = Command::new(env!("CARGO"));
        // Cargo compiles a path dependency incrementally, but not one from git or a registry.
        cargo.env("CARGO_INCREMENTAL", "0").env("CARGO_TARGET_DIR", target);
        output(cargo.args(arguments.split(' ')).arg("--quiet").current_dir(&self.folder));
    }

    fn write(&self, path: &Path, text: &str) {
        let path = self.folder.join(path);
        fs::create_dir_all(path.with_file_name("")).expect("the scratch folder is writable");
        // Cargo would take a file that is written again for one that has changed.
        if fs::read_to_string(&path).ok().as_deref() != Some(text) {
            fs::write(path, text).expect("the scratch folder is writable");
        }
    }
}

/// A stripped program with LTO, from [`Package::release`].
pub struct Program(PathBuf);

pub const VALGRIND: &str = "valgrind --version";

impl Program {
    pub fn kilobytes(&self) -> f64 {
        fs::metadata(&self.0).expect("it was built").len() as f64 / 1e3
    }

    /// What the program prints, given this on its standard input.
    pub fn run(&self, arguments: &[&str], input: &str) -> String {
        let printed = output(Command::new(&self.0).args(arguments).stdin(file_of(input)));
        String::from_utf8(printed).expect("the program prints text")
    }

    /// The instructions of a whole run, those of the loader included.
    pub fn instructions(&self, arguments: &[&str], input: &str) -> f64 {
        let folder = scratch("valgrind");
        let mut valgrind = Command::new("valgrind");
        valgrind.args(["--tool=cachegrind", "--cache-sim=no"]);
        valgrind.args(["--cachegrind-out-file=counts", "--log-file=log"]).current_dir(&folder);
        output(valgrind.arg(&self.0).args(arguments).stdin(file_of(input)));
        let counts = fs::read_to_string(folder.join("counts")).expect("valgrind wrote it");
        let total = counts.rsplit_once("summary:").and_then(|(_, it)| it.trim().parse().ok());
        total.expect("the counts end in their sum")
    }
}

fn file_of(text: &str) -> File {
    let path = scratch("programs").join("input");
    fs::write(&path, text).and_then(|()| File::open(&path)).expect("the scratch folder is writable")
}
