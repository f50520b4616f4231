//! Compares the bundled languages with independent lexers, on real files and generated texts.
#![cfg(test)]

mod c;
mod corpus;
mod json;
mod python;
mod rust;
mod shell;
mod sql;
mod tally;
