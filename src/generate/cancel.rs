//! Lets another thread stop a compile, or an inspection of one.
//!
//! A cancelled job unwinds, as in rust-analyzer, so that no stage has to pass the news up.

#![cfg_attr(not(feature = "cli"), allow(dead_code))] // Only the language server cancels.

use std::cell::RefCell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

/// Its clones are one switch.
#[derive(Clone, Default)]
pub struct Cancellation(Arc<AtomicBool>);

thread_local! {
    /// That of the job which this thread is running.
    static CURRENT: RefCell<Option<Cancellation>> = const { RefCell::new(None) };
}

/// What a cancelled job unwinds with.
struct Cancelled;

impl Cancellation {
    pub fn cancel(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    /// The job's result, or nothing if it was cancelled on the way. A real panic passes through.
    pub fn run<T>(&self, job: impl FnOnce() -> T) -> Option<T> {
        let outer = CURRENT.replace(Some(self.clone()));
        let result = catch_unwind(AssertUnwindSafe(job));
        CURRENT.set(outer);
        match result {
            Ok(value) => Some(value),
            Err(payload) if payload.is::<Cancelled>() => None,
            Err(payload) => resume_unwind(payload),
        }
    }
}

/// Stops here if this thread's job is cancelled. Every long loop calls it once a turn.
pub fn point() {
    if CURRENT.with_borrow(|it| it.as_ref().is_some_and(|it| it.0.load(Ordering::Relaxed))) {
        resume_unwind(Box::new(Cancelled));
    }
}
