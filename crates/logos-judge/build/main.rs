//! Draws enums, and asks both derives about each. Those that both accept are written out, to be compiled.
//!
//! `TABLEX_CASES` multiplies their number, and `TABLEX_SEED` chooses others.

mod draw;
#[path = "../../logos-derive/src/front_end/mod.rs"]
mod front_end;

use proc_macro2::TokenStream;
use std::fmt::Write;
use std::{env, fs, path::Path};

const ENUMS: u64 = 60;

fn setting(name: &str) -> u64 {
    println!("cargo::rerun-if-env-changed={name}");
    env::var(name).map_or(1, |it| it.parse().unwrap_or_else(|_| panic!("{name} is no number")))
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut random = fastrand::Rng::with_seed(setting("TABLEX_SEED"));
    let (mut code, mut cases, mut verdicts) = (String::new(), String::new(), String::new());
    // For each sort of source, the enum that the next one morphs into.
    let (mut partners, mut accepted, wanted) = ([None; 2], 0, ENUMS * setting("TABLEX_CASES"));
    while accepted < wanted {
        let drawn = draw::token_enum(&mut random, &format!("Token{accepted}"));
        let draw::Enum { source, reads_bytes, has_assertions, samples } = &drawn;
        let refusal = |derive: fn(TokenStream) -> TokenStream| {
            let code = derive(source.parse().expect("it is Rust")).to_string();
            code.split_once("compile_error")
                .map(|(_, rest)| String::from_iter(rest.chars().take(200)))
        };
        let (theirs, ours) = (refusal(logos_codegen::generate), refusal(front_end::derive));
        writeln!(verdicts, "({source:?}, {theirs:?}, {ours:?}),")?;
        if theirs.is_none() && ours.is_none() {
            let partner = partners[usize::from(*reads_bytes)].replace(accepted).unwrap_or(accepted);
            let text = if *reads_bytes { "text" } else { "str::from_utf8(text).unwrap()" };
            writeln!(code, "#[derive(logos::Logos, Clone, Debug)] {source}")?;
            writeln!(
                cases,
                "crate::Case {{ source: {source:?}, reads_bytes: {reads_bytes}, \
                has_assertions: {has_assertions}, samples: &{samples:?}, \
                trace: |text, plan| trace::<Token{accepted}, Token{partner}>({text}, plan) }},"
            )?;
            accepted += 1;
        }
    }
    let out_dir = env::var("OUT_DIR")?;
    let write = |name, text| fs::write(Path::new(&out_dir).join(name), text);
    write("enums.rs", format!("{code}\npub const CASES: &[crate::Case] = &[{cases}];"))?;
    Ok(write("verdicts.rs", format!("[{verdicts}]"))?)
}
