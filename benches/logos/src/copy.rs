//! A copy of a published parser with a program around it, built as a user would build it.

use crate::subjects::Subject;
use common::corpus::fetch::{self, output, scratch};
use common::timing::seconds;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;
use walkdir::WalkDir;

const HERE: &str = env!("CARGO_MANIFEST_DIR");

/// The default profiles, but that tablex is not compiled incrementally, as no crate from a registry is.
const PROFILES: &str = "[profile.release]\nstrip = true\n\
    [profile.dev.package.\"*\"]\nincremental = false\n";

pub struct Variant {
    subject: &'static Subject,
    name: String,
    folder: PathBuf,
}

/// The folder of the crate as it was published.
pub fn published(Subject { name, version, .. }: &Subject) -> PathBuf {
    let folder = scratch(&format!("logos/{name}"));
    let manifest = format!(
        "[package]\nname = \"fetcher\"\nedition = \"2024\"\n[workspace]\n\
         [dependencies]\n{name} = \"={version}\"\n"
    );
    write(&folder.join("Cargo.toml"), &manifest);
    write(&folder.join("src/lib.rs"), "");
    cargo(&folder, &folder, "fetch");
    fetch::only_dependency(&folder.join("Cargo.toml"), &[]).folder
}

impl Variant {
    /// Both variants gain the module `measured`. That with tablex also has the one line changed.
    pub fn new(subject: &'static Subject, published: &Path, has_tablex: bool) -> Self {
        let name = format!("{}-{}", subject.name, if has_tablex { "tablex" } else { "logos" });
        let folder = scratch(&format!("logos/{name}"));
        let own = |name: &str| read(&Path::new(HERE).join(format!("subjects/{name}.rs")));
        for entry in WalkDir::new(published).into_iter().flatten() {
            let Ok(mut text) = fs::read_to_string(entry.path()) else { continue };
            let path = entry.path().strip_prefix(published).expect("it lies in the folder");
            if path == Path::new("src/lib.rs") {
                let items = own("shared") + &own(subject.name);
                text += &format!("#[doc(hidden)]\npub mod measured {{\n{items}}}\n");
            } else if path == Path::new("Cargo.toml") && has_tablex {
                let (before, after) =
                    text.split_once("[dependencies.logos]\n").expect("it uses logos");
                let (_version, after) = after.split_once('\n').expect("the manifest goes on");
                let path = format!("{HERE}/../../crates/logos");
                text = format!(
                    "{before}[dependencies.logos]\npackage = \"tablex-logos\"\npath = {path:?}\n{after}"
                );
            }
            write(&folder.join("subject").join(path), &text);
        }
        let manifest = format!(
            "[package]\nname = {name:?}\nedition = \"2024\"\n[workspace]\n{PROFILES}\
             [dependencies]\nsubject = {{ package = {:?}, path = \"subject\" }}\n\
             [target.'cfg(unix)'.dependencies]\nrustix = {{ version = \"1\", features = [\"time\", \"use-libc\"] }}\n",
            subject.name
        );
        write(&folder.join("Cargo.toml"), &manifest);
        write(&folder.join("src/main.rs"), &own("main"));
        cargo(&folder, &folder, "fetch");
        Self { subject, name, folder }
    }

    /// All variants share a folder for this, and so their dependencies.
    pub fn release(&self) -> Program {
        let target = scratch("logos/programs");
        cargo(&self.folder, &target, "build --release");
        Program(
            target.join("release").join(&self.name).with_extension(std::env::consts::EXE_EXTENSION),
        )
    }

    /// The seconds of a clean unoptimised build, and the least of three after an edit to the lexer's file.
    pub fn build_times(&self) -> [f64; 2] {
        let (target, lexer) =
            (self.folder.join("target"), self.folder.join("subject").join(self.subject.lexer));
        let written = fs::metadata(&lexer).and_then(|it| it.modified());
        let command = format!("build -p {}", self.subject.name);
        let build = || processor_seconds(|| cargo(&self.folder, &target, &command));
        _ = fs::remove_dir_all(&target);
        let (clean, text) = (build(), read(&lexer));
        let rebuilds = (0..3).map(|number| {
            write(&lexer, &format!("{text}\n#[allow(dead_code)]\nconst EDIT: u8 = {number};\n"));
            build()
        });
        let rebuild = rebuilds.fold(f64::INFINITY, f64::min);
        // With its old time too, so that the optimised program still counts as built.
        write(&lexer, &text);
        let restored =
            File::options().write(true).open(&lexer).and_then(|it| it.set_modified(written?));
        restored
            .and_then(|()| fs::remove_dir_all(&target))
            .expect("the scratch folder is writable");
        [clean, rebuild]
    }
}

/// The processor time of the programs that `run` waits for, or where there is no `/proc`, the time it takes.
fn processor_seconds(run: impl FnOnce()) -> f64 {
    let so_far = || {
        let status = fs::read_to_string("/proc/self/stat").ok()?;
        let ticks = status.rsplit_once(") ")?.1.split(' ').skip(13).take(2);
        ticks.map(|it| it.parse::<f64>().ok()).sum::<Option<f64>>().map(|ticks| ticks / 100.0)
    };
    let (before, elapsed) = (so_far(), seconds(run));
    so_far().zip(before).map_or(elapsed, |(after, before)| after - before)
}

pub struct Program(PathBuf);

impl Program {
    pub fn kilobytes(&self) -> f64 {
        fs::metadata(&self.0).expect("it was built").len() as f64 / 1e3
    }

    pub fn run(&self, arguments: &[&str], texts: &Path) -> String {
        let texts = File::open(texts).expect("the texts were written");
        String::from_utf8_lossy(&output(Command::new(&self.0).args(arguments).stdin(texts))).into()
    }
}

fn cargo(folder: &Path, target: &Path, arguments: &str) {
    let mut cargo = Command::new(env!("CARGO"));
    cargo
        .env("CARGO_TARGET_DIR", target)
        .env("CARGO_RESOLVER_INCOMPATIBLE_RUST_VERSIONS", "fallback");
    // A crate from a registry would show no warnings.
    cargo.env("RUSTFLAGS", "--cap-lints=allow");
    output(cargo.args(arguments.split(' ')).arg("--quiet").current_dir(folder));
}

fn read(path: &Path) -> String {
    fs::read_to_string(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}

/// Leaves a file alone that has the text already, or Cargo would take it for changed.
pub fn write(path: &Path, text: &str) {
    if fs::read_to_string(path).ok().as_deref() != Some(text) {
        let made = fs::create_dir_all(path.with_file_name(""));
        made.and_then(|()| fs::write(path, text)).expect("the scratch folder is writable");
    }
}
