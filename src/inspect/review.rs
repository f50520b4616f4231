//! Compiles a spec whose files are in memory, and gathers all that its author should hear of.

use super::testing;
use crate::generate::problem::Problem;
use crate::generate::source::{Origin, Sources};
use crate::generate::{Compiled, Error, compile};

pub struct Review {
    pub spec: Result<Compiled, Error>,
    /// The files that were read, also if the spec was refused.
    pub sources: Sources,
    /// Errors, failed tests and warnings.
    pub problems: Vec<Problem>,
}

/// `files` are paths with their texts, and `main` is one of the paths.
pub fn review(files: &[(&str, &str)], main: &str) -> Review {
    let mut sources = Sources::default();
    let spec = compile(Origin::Memory(files), main.as_ref(), &mut sources);
    let problems = match &spec {
        Ok(spec) => [testing::failures(spec), spec.problems.clone()].concat(),
        Err(error) => error.problems.clone(),
    };
    Review { spec, sources, problems }
}
