//! Compares the bundled languages with independent lexers, on real files and generated texts.
#![cfg(test)]

mod c;
mod c_conditions;
mod corpus;
mod json;
mod python;
mod python_compiler;
mod rust;
mod shell;
mod sql;
mod tally;
