//! Compares the bundled languages with independent lexers, on real files and generated texts.
#![cfg(test)]

mod c;
mod c_conditions;
mod corpus;
mod cpp;
#[path = "../../../benches/common/src/corpus/fetch.rs"]
#[allow(dead_code)]
mod fetch;
mod go;
mod java;
mod javascript;
mod json;
mod postgres;
mod program;
mod python;
mod python314;
mod python_compiler;
mod rust;
mod shell;
mod sql;
mod tally;
mod toml;
mod trial;
