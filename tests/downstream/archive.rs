//! What `cargo package` puts in the archive.

use crate::package::{Package, root};
use std::fs;
use std::path::{Path, PathBuf};

/// The packaged files of the checkout, as full paths.
fn packaged(name: &str) -> Vec<PathBuf> {
    let manifest = root().join("Cargo.toml");
    let list = ["package", "-p", "tablex", "--list", "--allow-dirty", "--manifest-path"];
    let list = Package::empty(name).cargo(&[&list[..], &[manifest.to_str().unwrap()]].concat());
    list.lines().map(|line| root().canonicalize().unwrap().join(line)).collect()
}

#[test]
fn the_manual_links_only_to_what_is_packaged() {
    let files = packaged("links");
    let mut links = 0;
    for page in files.iter().filter(|file| file.extension() == Some("md".as_ref())) {
        let text = fs::read_to_string(page).unwrap();
        // Code, between backticks, may look like a link.
        let prose: String =
            text.split("\n```").step_by(2).flat_map(|text| text.split('`').step_by(2)).collect();
        for link in prose.split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next()) {
            if !link.is_empty() && !link.contains("://") {
                let is_packaged = |path: PathBuf| files.iter().any(|file| file.starts_with(&path));
                let target = page.with_file_name(link).canonicalize();
                assert!(target.is_ok_and(is_packaged), "{} links to {link}", page.display());
                links += 1;
            }
        }
    }
    assert!(links > 20, "only {links} links were found");
}

/// Cargo leaves out a folder that holds a `Cargo.toml`, so `examples/packaged` links to what is in each.
#[test]
#[cfg(unix)]
fn every_file_of_the_examples_is_packaged() {
    fn check(path: &Path, originals: &[PathBuf]) {
        if path.is_file() {
            let is_packaged = originals.contains(&path.canonicalize().unwrap());
            assert!(is_packaged, "{} needs a link in examples/packaged", path.display());
        } else if !path.ends_with("target") {
            fs::read_dir(path).unwrap().for_each(|entry| check(&entry.unwrap().path(), originals));
        }
    }
    let originals: Vec<_> = packaged("examples").iter().flat_map(fs::canonicalize).collect();
    check(&root().join("examples"), &originals);
}
