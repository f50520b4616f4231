//! Gives the generator a stack of its own, as rustc does.
//!
//! The stages recurse on a pattern. Unoptimised, one that is nested to the limit takes some megabytes,
//! and a build script on Windows has only one.

use std::thread;

/// Several times what the limits need. Only the pages that are touched take memory.
const STACK_BYTES: usize = 16 << 20;

/// Runs `job` on a thread with room for any spec, or on this one where there are no others.
pub fn with_room<T: Send>(job: impl Fn() -> T + Sync) -> T {
    thread::scope(|scope| {
        match thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, &job) {
            Ok(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
            Err(_) => job(),
        }
    })
}
