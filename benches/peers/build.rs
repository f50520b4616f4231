//! Generates and compiles the re2c and flex peers, each if its tool is installed.

use std::io::ErrorKind;
use std::path::PathBuf;
use std::process::Command;
use std::{env, fs};

fn main() {
    println!("cargo::rerun-if-changed=native");
    println!("cargo::rustc-check-cfg=cfg(re2c, flex)");
    // There may be no C compiler for another target.
    if env::var_os("TARGET") != env::var_os("HOST") {
        return;
    }
    // Which of re2c's ways to branch is fastest depends on the processor, so all three race.
    build("re2c", "-s", "plain.re", "re2c_nested");
    build("re2c", "-b", "plain.re", "re2c_bitmaps");
    build("re2c", "-g", "plain.re", "re2c_gotos");
    build("flex", "-Cfa", "plain.l", "flex_full");
}

fn build(tool: &str, option: &str, rules: &str, function: &str) {
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let generated = out.join(function).with_extension("c");
    let mut command = Command::new(tool);
    command.args([option, "-o"]).arg(&generated);
    match command.arg(format!("native/{rules}")).status() {
        Ok(status) => assert!(status.success(), "{tool} failed on {rules}"),
        Err(error) if error.kind() == ErrorKind::NotFound => {
            // Installing the tool changes a folder on the PATH, and so brings the peer in.
            let path = env::var_os("PATH").unwrap_or_default();
            for folder in env::split_paths(&path).filter(|folder| fs::read_dir(folder).is_ok()) {
                println!("cargo::rerun-if-changed={}", folder.display());
            }
            return;
        }
        Err(error) => panic!("cannot run {tool}: {error}"),
    }
    cc::Build::new()
        .file(generated)
        .include("native")
        .define("SCAN", function)
        .warnings(false)
        .compile(function);
    println!("cargo::rustc-cfg={tool}");
}
