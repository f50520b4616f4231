//! Lexes many files at once, and prints them as if one had followed another.
//!
//! Each file has a channel of its own, which the printer drains in turn. Every channel is bounded,
//! so a slow reader of the output makes the workers wait instead of filling the memory.

use std::sync::Mutex;
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::thread;

use super::printer::Printer;
use super::scan::scan;
use super::{Outcome, Settings, Sink};
use crate::cli::input::Input;
use crate::cli::status::Failure;

/// How far a worker may run ahead of the printer within a file, and across files.
const PIECES_AHEAD: usize = 32;
const FILES_AHEAD_PER_JOB: usize = 2;

enum Event {
    Piece(Vec<u8>, String),
    Done(Outcome),
}

impl Sink for SyncSender<Event> {
    fn write(&mut self, results: &[u8], messages: &str) -> Result<(), Failure> {
        self.send(Event::Piece(results.to_vec(), messages.to_owned()))
            .map_err(|_| Failure::OutputClosed)
    }
}

pub fn scan_all(
    inputs: &[Input<'_>],
    jobs: usize,
    settings: &Settings<'_>,
    printer: &mut Printer,
) -> Result<(), Failure> {
    let jobs = jobs.min(inputs.len());
    // A worker that waits on a pipe could not be told to stop.
    if jobs == 1 || inputs.iter().any(Input::may_block) {
        for (index, input) in inputs.iter().enumerate() {
            let outcome = scan(input, index, settings, printer)?;
            if printer.end_file(outcome, settings).is_break() {
                break;
            }
        }
        return Ok(());
    }

    let (announce, files) = sync_channel(jobs * FILES_AHEAD_PER_JOB);
    let waiting = Mutex::new(inputs.iter().enumerate());
    thread::scope(|scope| {
        for announce in vec![announce; jobs] {
            let waiting = &waiting;
            let work = move || {
                while let Some(((index, input), mut events)) = claim(waiting, &announce) {
                    if let Ok(outcome) = scan(input, index, settings, &mut events) {
                        let _ = events.send(Event::Done(outcome));
                    }
                }
            };
            if let Err(error) = thread::Builder::new().spawn_scoped(scope, work) {
                let message = format!("cannot start {jobs} threads (see --jobs): {error}");
                return Err(Failure::new(message));
            }
        }
        // Returning drops the receivers, which stops the workers.
        for event in files.into_iter().flatten() {
            match event {
                Event::Piece(results, messages) => printer.write(&results, &messages)?,
                Event::Done(outcome) => {
                    if printer.end_file(outcome, settings).is_break() {
                        break;
                    }
                }
            }
        }
        Ok(())
    })
}

/// Takes the next input and queues its channel under one lock, which is what fixes the order.
fn claim<T>(
    waiting: &Mutex<impl Iterator<Item = T>>,
    announce: &SyncSender<Receiver<Event>>,
) -> Option<(T, SyncSender<Event>)> {
    let mut waiting = waiting.lock().ok()?;
    let input = waiting.next()?;
    let (sender, receiver) = sync_channel(PIECES_AHEAD);
    announce.send(receiver).ok()?;
    Some((input, sender))
}
