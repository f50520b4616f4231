//! The crate in `program`, with its build script, builds under every feature.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::frozen;

/// Runs cargo on a copy of the crate, with the project's lock file so that nothing is fetched.
fn cargo(copy: &str, arguments: &[&str]) -> String {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let scratch = Path::new(env!("CARGO_TARGET_TMPDIR"));
    let folder = scratch.join("release").join(copy);
    for file in ["Cargo.toml", "build.rs", "spec/calc.lex", "src/lib.rs"] {
        let text = fs::read_to_string(frozen("program").join(file)).unwrap();
        let text = text.replace(r#""../../..""#, &format!("{root:?}"));
        fs::create_dir_all(folder.join(file).parent().unwrap()).unwrap();
        fs::write(folder.join(file), text.replace("frozen-program", copy)).unwrap();
    }
    fs::copy(root.join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
    let output = Command::new(env!("CARGO"))
        .args(arguments)
        .current_dir(folder)
        // The downstream tests build the same dependencies there.
        .env("CARGO_TARGET_DIR", scratch.join("downstream/target"))
        .env("CARGO_PROFILE_DEV_DEBUG", "false")
        .env("CARGO_INCREMENTAL", "0")
        .output()
        .unwrap();
    let stdout = String::from_utf8_lossy(&output.stdout).into_owned();
    let stderr = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "cargo {arguments:?}:\n{stdout}{stderr}");
    stdout
}

#[test]
fn a_crate_with_a_build_script_works() {
    let output = cargo("tested", &["test", "--lib", "--features", "inspect,serde"]);
    assert!(output.contains("4 passed"), "{output}");
}

#[test]
#[ignore = "checks the whole project once for each feature"]
fn each_feature_gives_by_itself_what_it_gave() {
    let first = ["", "alloc", "std", "generate", "languages", "parallel", "serde", "cli"];
    for feature in first.into_iter().chain(["inspect", "lang-json"]) {
        cargo("checked", &["check", "--features", feature]);
    }
}
