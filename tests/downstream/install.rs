//! `cargo install`, from outside the checkout.

use crate::package::{Package, root};
use std::path::Path;
use std::process::Command;
use tempfile::TempDir;

pub fn succeed(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// Installs with these arguments, and lexes with what was installed. Returns the folder that holds `bin`.
fn install(package: &Package, source: &[&str]) -> TempDir {
    let home = tempfile::tempdir().unwrap();
    let mut cargo = package.command(env!("CARGO"));
    cargo.args(["install", "--debug", "--root"]).arg(home.path()).args(source);
    succeed(cargo.current_dir(home.path()));
    std::fs::write(home.path().join("a.c"), "int x;").unwrap();
    let mut tablex = Command::new(home.path().join("bin/tablex"));
    tablex.args(["lex", "--template", "{kind}", "a.c"]).current_dir(home.path());
    assert_eq!(succeed(&mut tablex), "Int\nIdentifier\nSemicolon\n");
    home
}

#[test]
#[ignore = "builds the whole project, as last committed"]
fn from_a_git_url() {
    let package = Package::for_whole_project("git");
    install(&package, &["--git", &format!("file://{}", root().display()), "tablex"]);
}

#[test]
#[ignore = "builds the whole project"]
fn from_the_archive() {
    let (package, outside) = (Package::for_whole_project("archive"), tempfile::tempdir().unwrap());
    let mut cargo = Command::new(env!("CARGO"));
    cargo
        .args(["package", "-p", "tablex", "--no-verify", "--allow-dirty", "--target-dir"])
        .arg(outside.path());
    succeed(cargo.current_dir(root()));
    let name = concat!("tablex-", env!("CARGO_PKG_VERSION"));
    let archive = Path::new("package").join(format!("{name}.crate"));
    succeed(Command::new("tar").arg("xzf").arg(archive).current_dir(outside.path()));
    let home = install(&package, &["--path", outside.path().join(name).to_str().unwrap()]);
    drop((package, outside));
    crate::new::start_edit_and_test(&home.path().join("bin/tablex"));
}
