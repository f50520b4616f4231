//! The value of `--from`: a bundled language, or a flex file.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Arg, Command, Error};

use crate::cli::languages;

#[derive(Clone)]
pub enum Start {
    Language(String),
    FlexFile(PathBuf),
}

/// Keeps the languages in the help, the completions and the error for a misspelt one.
#[derive(Clone)]
pub struct StartParser;

impl TypedValueParser for StartParser {
    type Value = Start;

    fn parse_ref(
        &self,
        command: &Command,
        arg: Option<&Arg>,
        value: &OsStr,
    ) -> Result<Start, Error> {
        let path = Path::new(value);
        if path.extension().is_some() || path.components().count() > 1 {
            return Ok(Start::FlexFile(path.into()));
        }
        PossibleValuesParser::new(languages::names())
            .parse_ref(command, arg, value)
            .map(Start::Language)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(languages::names().map(PossibleValue::new)))
    }
}
