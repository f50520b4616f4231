//! A part of the build script, and not of the command. It lists the library's source, which the command
//! holds so that it can make a [copy](super::copy) in a user's crate.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, io};

pub fn write() -> io::Result<()> {
    println!("cargo::rerun-if-changed=src");
    let mut files = Vec::from(["LICENSE-APACHE", "LICENSE-MIT"].map(PathBuf::from));
    collect("src".as_ref(), &mut files)?;
    let mut unused = vec![PathBuf::from("src/main")];
    for file in &files {
        unused.extend(unused_modules(file, &fs::read_to_string(file)?));
    }
    files.retain(|file| !unused.iter().any(|module| file.with_extension("").starts_with(module)));
    files.sort();
    let entries = String::from_iter(files.iter().map(|file| {
        format!(r#"({file:?}, include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/", {file:?}))),"#)
    }));
    let code = format!(
        "Library {{ files: &[{entries}], commit: {:?}, is_changed: {} }}",
        commit(),
        is_changed()
    );
    fs::write(PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default()).join("library.rs"), code)
}

fn collect(folder: &Path, files: &mut Vec<PathBuf>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        let is_hidden = path.file_name().unwrap_or_default().to_string_lossy().starts_with('.');
        if !is_hidden && path.is_dir() {
            collect(&path, files)?;
        } else if !is_hidden && path.extension().is_some_and(|it| it == "rs") {
            files.push(path);
        }
    }
    Ok(())
}

/// The modules that a file declares only for tests or for the command, as paths with no extension.
fn unused_modules(file: &Path, text: &str) -> Vec<PathBuf> {
    const CONDITIONS: [&str; 3] = ["#[cfg(test)]", "#[cfg(all(test,", r#"#[cfg(feature = "cli")]"#];
    let is_root = file.ends_with("mod.rs") || file.ends_with("lib.rs");
    let folder = if is_root { file.with_file_name("") } else { file.with_extension("") };
    let (mut modules, mut is_unused) = (Vec::new(), false);
    for line in text.lines() {
        if line.starts_with("#[") || line.starts_with("//") {
            is_unused |= CONDITIONS.iter().any(|condition| line.starts_with(condition));
        } else if std::mem::take(&mut is_unused)
            && let Some((_, name)) = line.strip_suffix(';').and_then(|it| it.split_once("mod "))
        {
            modules.push(folder.join(name));
        }
    }
    modules
}

/// That of a clone, or the one that `cargo package` has recorded. A later commit that leaves `src` as it
/// is does not run this again, and need not.
fn commit() -> Option<String> {
    let packaged =
        || Some(package_record()?.split('"').skip_while(|&it| it != "sha1").nth(2)?.into());
    git(&["rev-parse", "HEAD"]).or_else(packaged)
}

fn is_changed() -> bool {
    match git(&["status", "--porcelain", "src"]) {
        Some(changes) => !changes.is_empty(),
        None => package_record().is_some_and(|record| record.contains("\"dirty\": true")),
    }
}

fn package_record() -> Option<String> {
    fs::read_to_string(".cargo_vcs_info.json").ok()
}

/// A repository further up would be another project's, so only one at this folder is asked.
fn git(arguments: &[&str]) -> Option<String> {
    let mut git = Command::new("git");
    let output =
        git.args(["--git-dir=.git", "--no-optional-locks"]).args(arguments).output().ok()?;
    output.status.success().then(|| String::from_utf8_lossy(&output.stdout).trim().into())
}
