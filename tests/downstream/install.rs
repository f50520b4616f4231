//! `cargo install`, from outside the checkout. One language is enough for that, and quick to build.

use crate::package::{Package, keep_languages, root};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use tempfile::TempDir;

pub fn succeed(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// Makes the archive of a package, and unpacks it in a folder. Returns the package's place there.
pub fn unpack(workspace: &Path, name: &str, folder: &Path) -> PathBuf {
    let target = tempfile::tempdir().unwrap();
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["package", "-p", name, "--no-verify", "--allow-dirty", "--target-dir"]);
    succeed(cargo.arg(target.path()).current_dir(workspace));
    let files = fs::read_dir(target.path().join("package")).unwrap();
    let mut files = files.map(|entry| entry.unwrap().path());
    let archive = files.find(|file| file.extension() == Some("crate".as_ref())).unwrap();
    succeed(Command::new("tar").arg("xzf").arg(&archive).current_dir(folder));
    folder.join(archive.file_stem().unwrap())
}

/// Installs with these arguments. Returns the folder that holds `bin`.
fn install(package: &Package, source: &[&str]) -> TempDir {
    let home = tempfile::tempdir().unwrap();
    let mut cargo = package.command(env!("CARGO"));
    cargo.args(["install", "--debug", "--root"]).arg(home.path()).args(source);
    succeed(cargo.current_dir(home.path()));
    home
}

fn kinds(home: &TempDir, options: &[&str], (file, text): (&str, &str)) -> String {
    fs::write(home.path().join(file), text).unwrap();
    let mut tablex = Command::new(home.path().join("bin/tablex"));
    succeed(tablex.args(["lex", "--template", "{kind}", file]).args(options).current_dir(home))
}

#[test]
#[ignore = "builds the command, as last committed"]
fn from_a_git_url_with_a_new_language() {
    let fork = Package::for_whole_project("git");
    fs::remove_file(fork.folder.join("Cargo.lock")).unwrap();
    let git = |arguments: &[&str]| succeed(fork.command("git").args(arguments));
    git(&["clone", "--quiet", root().to_str().unwrap(), "."]);
    keep_languages(&fork.folder, &[]);
    fork.write("spec/solfa.lex", crate::features::SOLFA);
    git(&["add", "--all"]);
    git(&["-c", "user.name=test", "-c", "user.email=", "commit", "--no-gpg-sign", "-m", "Fork"]);

    let home = install(&fork, &["--git", &format!("file://{}", fork.folder.display()), "tablex"]);
    for options in [&["--lang", "solfa"][..], &[]] {
        assert_eq!(kinds(&home, options, ("tune.sol", "do re")), "Do\nRe\n");
    }
}

#[test]
#[ignore = "builds the command"]
fn from_the_archive() {
    let (package, outside) = (Package::for_whole_project("archive"), tempfile::tempdir().unwrap());
    let unpacked = unpack(root(), "tablex", outside.path());
    keep_languages(&unpacked, &["json"]);
    let home = install(&package, &["--path", unpacked.to_str().unwrap()]);
    assert_eq!(kinds(&home, &[], ("a.json", "[1")), "LeftBracket\nInteger\n");
    drop((package, outside));
    crate::new::start_edit_and_test(&home.path().join("bin/tablex"));
}
