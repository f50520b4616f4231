//! `tablex lsp`: a language server for specs.
//!
//! A request is answered at once, from the [`index`] of each file, which takes only a parse. What takes
//! an automaton comes from the [`compiler`], on a thread of its own, and is shown when it is there.

mod compiler;
mod facts;
mod features;
mod file;
mod index;
mod protocol;
mod results;
mod server;
mod transport;
mod uri;
mod workspace;

use std::io;
use std::sync::mpsc;
use std::thread;

use super::status::{Failure, Status};
use compiler::{Compiler, Progress};
use server::Server;
use transport::Incoming;

/// What wakes the server.
enum Event {
    Incoming(Incoming),
    Progress(Progress),
}

pub fn run() -> Result<Status, Failure> {
    let (sender, events) = mpsc::channel();
    let from_compiler = sender.clone();
    let compiler = Compiler::start(move |progress| {
        let _ = from_compiler.send(Event::Progress(progress));
    });
    thread::spawn(move || {
        let input = &mut io::stdin().lock();
        loop {
            let incoming = transport::read(input);
            let is_last = matches!(incoming, Incoming::End);
            if sender.send(Event::Incoming(incoming)).is_err() || is_last {
                return;
            }
        }
    });

    let mut server = Server::new(compiler);
    for event in events {
        match event {
            Event::Incoming(Incoming::End) => break,
            Event::Incoming(Incoming::Message(message)) => server.receive(message)?,
            Event::Incoming(Incoming::Malformed(cause)) => transport::refuse(&cause)?,
            Event::Progress(progress) => server.learn(progress)?,
        }
        if server.has_exited() {
            break;
        }
    }
    Ok(server.status())
}
