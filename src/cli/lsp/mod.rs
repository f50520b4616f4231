//! `tablex lsp`: a language server for specs.
//!
//! A request is answered at once, from the [`index`] of each file, which takes only a parse. What takes
//! an automaton comes from the [`compiler`], on other threads, and is shown when it is there.

mod client;
mod compiler;
mod disk;
mod facts;
mod features;
mod file;
mod index;
mod protocol;
mod results;
mod server;
mod spec;
mod transport;
mod uri;
mod workspace;

use std::io;
use std::sync::mpsc;
use std::thread;

use clap::Args;

use super::status::{Failure, Status};
use compiler::{Compiler, Progress};
use server::Server;
use transport::Incoming;

#[derive(Args)]
pub struct Options {
    /// Talk on standard input and output, as the server does in any case
    #[arg(long)]
    stdio: bool,

    /// The editor's process, with which the server ends
    #[arg(long = "clientProcessId", value_name = "PID")]
    client_process: Option<u32>,
}

/// What wakes the server.
enum Event {
    Incoming(Incoming),
    Progress(Progress),
}

pub fn run(options: &Options) -> Result<Status, Failure> {
    let (sender, events) = mpsc::channel();
    let from_compiler = sender.clone();
    let compiler = Compiler::new(move |progress| {
        let _ = from_compiler.send(Event::Progress(progress));
    });
    #[cfg(unix)]
    if let Some(process) = options.client_process {
        end_with(process, sender.clone());
    }
    #[cfg(not(unix))]
    let _ = options;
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

/// The input usually ends with the editor, but not if a child of the editor holds it open.
#[cfg(unix)]
fn end_with(process: u32, events: mpsc::Sender<Event>) {
    use rustix::process::{Pid, test_kill_process};
    let is_there = |&process: &Pid| test_kill_process(process) != Err(rustix::io::Errno::SRCH);
    // From inside a container, the editor cannot be seen at all.
    if let Some(process) = process.try_into().ok().and_then(Pid::from_raw).filter(is_there) {
        thread::spawn(move || {
            while is_there(&process) {
                thread::sleep(std::time::Duration::from_secs(1));
            }
            let _ = events.send(Event::Incoming(Incoming::End));
        });
    }
}
