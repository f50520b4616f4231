//! A user's library is published on top of tablex, and a program is built on it.
//!
//! A folder of unpacked archives takes the place of crates.io, so no path leads back to this checkout.

use crate::install::{succeed, unpack};
use crate::package::{Package, root};
use std::fs;
use std::path::Path;

const SPEC: &str = r#"include "common/space.lex"; token Name = [a-z]+; keywords Name { "let"; }"#;

#[test]
#[ignore = "builds the archive's library"]
fn a_published_library_can_be_built_on() {
    let folder = tempfile::tempdir().unwrap();
    let registry = folder.path().join("registry");
    let library = Package::at(folder.path().join("words"));
    let manifest = |tablex: &str| {
        format!(
            r#"package = {{ name = "words", version = "1.0.0", edition = "2021" }}
            dependencies.tablex = {{ {tablex}, default-features = false, features = ["std"] }}
            build-dependencies.tablex = {{ {tablex}, default-features = false, features = ["generate"] }}"#
        )
    };
    library.write("spec/words.lex", SPEC);
    library.write("spec/common/space.lex", r#"skip Space = " "+;"#);
    library
        .write("build.rs", r#"fn main() { tablex::generate::build("spec/words.lex").unwrap() }"#);
    library.write("src/lib.rs", r#"tablex::include_lexer!("words");"#);

    // The registry gets what tablex depends on, and then tablex.
    library.write("Cargo.toml", &manifest(&format!("path = {:?}", root())));
    library.cargo(&["vendor", "--respect-source-config", registry.to_str().unwrap()]);
    publish(root(), "tablex", &registry);
    let config = "source.crates-io.replace-with = 'local'\nsource.local.directory = 'registry'";
    Package::at(folder.path().into()).write(".cargo/config.toml", config);

    library.write("Cargo.toml", &manifest(concat!("version = '", env!("CARGO_PKG_VERSION"), "'")));
    publish(&library.folder, "words", &registry);
    fs::remove_dir_all(&library.folder).unwrap();

    let program = Package::at(folder.path().join("program"));
    let manifest = "package = { name = 'program', edition = '2024' }\ndependencies.words = '1'";
    program.write("Cargo.toml", manifest);
    program.write(
        "src/main.rs",
        r#"fn main() { words::lexer("let x").for_each(|token| print!("{:?} ", token.kind())) }"#,
    );
    assert_eq!(succeed(program.command(env!("CARGO")).arg("run")), "Let Name ");
}

fn publish(workspace: &Path, name: &str, registry: &Path) {
    let unpacked = unpack(workspace, name, registry);
    fs::write(unpacked.join(".cargo-checksum.json"), r#"{"files": {}}"#).unwrap();
}
