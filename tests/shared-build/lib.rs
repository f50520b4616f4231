//! No code: only this package's manifest matters.
//!
//! The libraries of the tests and benchmarks turn on features in some of the command's dependencies, and so
//! `cargo test` would build tablex and its languages a second time. As a default member of the workspace,
//! this package turns them on from the start. `cargo install` and users' builds never see it.
