//! Looks inside a compiled spec, for the command, the tests in a spec, the language server and the
//! playground. Nothing here parses options or prints. No part of the public interface.

#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

pub(crate) mod escape;
pub(crate) mod explain;
pub(crate) mod graph;
pub(crate) mod wording;
