//! Follows pages of the manual as a reader would, block by block, in an empty folder.
//!
//! - A block whose first line is a comment with a file's name is that file. With `, continued`
//!   after the name, it is added to the file.
//! - In a `console` block, each command after `$ ` must print the lines under it. A `cd` holds for the
//!   rest of the page.
//! - An `sh` block is for a clone of the project, and a `json` block is a sample. Neither is run.
//! - Any other `rust` block is the body of a test in `src/lib.rs`.

use crate::package::{Package, root};
use std::path::Path;
use std::{env, fs};

#[test]
fn the_tutorial_works() {
    follow("docs/tutorial.md");
}

#[test]
fn the_command_line_page_works() {
    follow("docs/command-line.md");
}

#[test]
fn the_page_on_checked_in_code_works() {
    follow("docs/checked-in.md");
}

#[test]
fn the_testing_page_works() {
    follow("docs/testing.md");
}

#[test]
fn the_crate_in_the_readme_works() {
    follow("README.md");
}

#[test]
#[ignore = "builds tablex with more features"]
fn the_library_page_works() {
    follow("docs/library.md");
}

#[test]
#[ignore = "needs logos and flex"]
fn the_migration_page_works() {
    follow("docs/migrating.md");
}

#[test]
fn the_flex_page_works() {
    follow("docs/flex.md");
}

fn follow(path: &str) {
    let text = fs::read_to_string(root().join(path)).unwrap();
    let page = &Path::new(path).file_stem().unwrap().to_str().unwrap().to_lowercase();
    let mut package = Package::empty(page);
    let mut tests = Vec::new();
    let mut commands = 0;
    for block in text.split("\n```").skip(1).step_by(2) {
        let (language, body) = block.split_once('\n').unwrap();
        let body = format!("{body}\n");
        match (language, file_name(&body)) {
            ("console", _) => commands += converse(&mut package, &body),
            (_, Some(("Cargo.toml", _))) => package.write("Cargo.toml", &manifest(page, &body)),
            (_, Some((name, true))) => package.append(name, body.split_once('\n').unwrap().1),
            (_, Some((name, false))) => package.write(name, &body),
            ("sh" | "json", _) => {}
            ("rust", None) => tests.push(body),
            _ => panic!("nothing would run this block of {page}.md:\n{block}"),
        }
    }
    assert!(commands + tests.len() > 0, "{page}.md has no examples");
    if tests.is_empty() {
        return;
    }
    for (number, body) in tests.iter().enumerate() {
        let signature = format!("fn example_{number}() -> Result<(), Box<dyn std::error::Error>>");
        package.append("src/lib.rs", &format!("#[test]\n{signature} {{\n{body}Ok(())\n}}\n"));
    }
    let output = package.cargo(&["test", "--lib"]);
    assert!(output.contains(&format!("ok. {} passed", tests.len())), "{output}");
}

/// The file that a block's first line names, and whether the block continues it.
fn file_name(body: &str) -> Option<(&str, bool)> {
    let line = body.lines().next()?.trim_end_matches(" */");
    let comment = ["# ", "// ", "/* "].iter().find_map(|opener| line.strip_prefix(opener))?;
    let name = comment.trim_end_matches(", continued");
    (name.contains('.') && !name.contains(' ')).then_some((name, name != comment))
}

/// The manifest of a new crate with the page's dependencies, and this checkout for tablex.
fn manifest(name: &str, dependencies: &str) -> String {
    let dependencies = dependencies.replace("\"../tablex\"", &format!("{:?}", root()));
    format!("[package]\nname = \"{name}\"\nedition = \"2024\"\n\n[workspace]\n\n{dependencies}")
}

/// Runs the commands of a `console` block, and counts them.
fn converse(package: &mut Package, transcript: &str) -> usize {
    let binaries = Path::new(env!("CARGO_BIN_EXE_tablex")).parent().unwrap();
    let path = format!("{}:{}", binaries.display(), env::var("PATH").unwrap());
    let transcript = format!("\n{transcript}");
    let exchanges: Vec<&str> = transcript.split("\n$ ").skip(1).collect();
    for exchange in &exchanges {
        let (command, expected) = exchange.split_once('\n').unwrap_or((exchange, ""));
        if let Some(folder) = command.strip_prefix("cd ") {
            *package = Package::at(package.folder.join(folder));
            continue;
        }
        let mut shell = package.command("sh");
        shell
            .args(["-c", &format!("exec 2>&1; {command}")])
            .env("PATH", &path)
            .env("NO_COLOR", "1");
        let found = String::from_utf8(shell.output().unwrap().stdout).unwrap();
        assert!(
            found.trim_end() == expected.trim_end(),
            "$ {command}\n{found}\nshould be\n{expected}"
        );
    }
    exchanges.len()
}
