//! The course of a session, and which message goes where.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;

use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use serde_json::{Value, json};

use super::client::Client;
use super::compiler::{Compiler, Progress};
use super::features::diagnostics::Publisher;
use super::features::{self, Query};
use super::file::File;
use super::protocol::{self, Answer, error, items, string};
use super::results::Results;
use super::workspace::{Document, Workspace};
use super::{transport, uri};
use crate::cli::status::{Failure, Status};
use crate::generate::source::EXTENSION;

pub struct Server {
    phase: Phase,
    has_exited: bool,
    client: Client,
    workspace: Workspace,
    results: Results,
    publisher: Publisher,
}

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    New,
    Running,
    ShutDown,
}

impl Server {
    pub fn new(compiler: Compiler) -> Self {
        Self {
            phase: Phase::New,
            has_exited: false,
            client: Client::default(),
            workspace: Workspace::default(),
            results: Results::new(compiler),
            publisher: Publisher::default(),
        }
    }

    pub fn has_exited(&self) -> bool {
        self.has_exited
    }

    /// The protocol asks for 1 from a server that was not shut down first.
    pub fn status(&self) -> Status {
        if self.phase == Phase::ShutDown { Status::Clean } else { Status::LexicalErrors }
    }

    pub fn receive(&mut self, message: Message) -> Result<(), Failure> {
        match message {
            Message::Request(Request { id, method, params }) => {
                let response_result = guarded(|| self.answer(&method, &params));
                transport::send(Response { id, response_result }.into())?;
            }
            Message::Notification(Notification { method, params }) => match &*method {
                "exit" => self.has_exited = true,
                _ if self.phase != Phase::Running => {}
                "initialized" if self.client.watches_files() => transport::send(watch_files())?,
                _ => {
                    if let Err(error) = guarded(|| self.heed(&method, &params)) {
                        let message = format!("{method}: {}", error.message);
                        transport::notify(
                            "window/logMessage",
                            json!({"type": 1, "message": message}),
                        )?;
                    }
                }
            },
            Message::Response(_) => {}
        }
        match self.results.follow(&self.workspace) {
            true => self.publish(),
            false => Ok(()),
        }
    }

    pub fn learn(&mut self, progress: Progress) -> Result<(), Failure> {
        self.results.add(progress);
        self.publish()
    }

    fn publish(&mut self) -> Result<(), Failure> {
        let mut news =
            self.publisher.news(&self.workspace, &self.results, &self.client).into_iter();
        news.try_for_each(|params| transport::notify("textDocument/publishDiagnostics", params))
    }

    fn answer(&mut self, method: &str, params: &Value) -> Answer {
        match (self.phase, method) {
            (Phase::New, "initialize") => Ok(self.initialize(params)),
            (Phase::New, _) => {
                Err(error(ErrorCode::ServerNotInitialized, "send `initialize` first"))
            }
            (Phase::ShutDown, _) => {
                Err(error(ErrorCode::InvalidRequest, "the server is shut down"))
            }
            (Phase::Running, "initialize") => {
                Err(error(ErrorCode::InvalidRequest, "the server is initialized already"))
            }
            (Phase::Running, "shutdown") => {
                self.phase = Phase::ShutDown;
                Ok(Value::Null)
            }
            (Phase::Running, _) => self.query(method, params),
        }
    }

    fn initialize(&mut self, params: &Value) -> Value {
        self.phase = Phase::Running;
        self.client = Client(params["capabilities"].clone());
        let root = params["rootUri"].as_str().map(uri::to_path);
        let root = root.or_else(|| params["rootPath"].as_str().map(PathBuf::from));
        for folder in paths(&params["workspaceFolders"]).into_iter().chain(root) {
            self.workspace.add_folder(folder);
        }
        self.workspace.search_folders();
        self.workspace.refresh();
        let server = json!({"name": "tablex", "version": env!("CARGO_PKG_VERSION")});
        json!({"capabilities": features::capabilities(&self.client), "serverInfo": server})
    }

    fn query(&mut self, method: &str, params: &Value) -> Answer {
        let unknown = || error(ErrorCode::MethodNotFound, format!("tablex has no `{method}`"));
        let handler = features::handler(method).ok_or_else(unknown)?;
        let place = self.document(params)?;
        // A rename that missed a spec would break it, and not every editor tells of new files.
        if method == "textDocument/rename" {
            self.workspace.search_folders();
            self.workspace.documents[place].search_around();
        }
        self.workspace.refresh();
        let Self { workspace, results, client, .. } = &*self;
        handler(&Query {
            workspace,
            results,
            client,
            file: &workspace.documents[place].file,
            params,
        })
    }

    fn heed(&mut self, method: &str, params: &Value) -> Answer<()> {
        let version = || params["textDocument"]["version"].clone();
        match method {
            "textDocument/didOpen" => {
                let uri = string(params, "/textDocument/uri")?;
                let document = Document::new(uri, version(), string(params, "/textDocument/text")?);
                self.workspace.documents.retain(|other| other.uri != uri);
                self.workspace.documents.insert(0, document);
            }
            "textDocument/didChange" => {
                let place = self.document(params)?;
                let document = &mut self.workspace.documents[place];
                let mut changes = items(&params["contentChanges"]).iter();
                document.file = changes.try_fold(document.file.clone(), |file, change| {
                    changed(&file, change).map(Into::into)
                })?;
                document.version = version();
                self.workspace.documents[..=place].rotate_right(1);
            }
            "textDocument/didSave" => {
                let place = self.document(params)?;
                self.workspace.documents[place].search_around();
            }
            "textDocument/didClose" => {
                let place = self.document(params)?;
                self.workspace.documents.remove(place);
            }
            "workspace/didChangeWatchedFiles" => self.workspace.notice(&paths(&params["changes"])),
            "workspace/didChangeWorkspaceFolders" => {
                let [removed, added] = ["removed", "added"].map(|it| paths(&params["event"][it]));
                removed.iter().for_each(|folder| self.workspace.remove_folder(folder));
                added.into_iter().for_each(|folder| self.workspace.add_folder(folder));
                self.workspace.search_folders();
            }
            _ => return Ok(()),
        }
        self.workspace.refresh();
        Ok(())
    }

    /// The place among the workspace's documents of the one that a message is about.
    fn document(&self, params: &Value) -> Answer<usize> {
        let uri = string(params, "/textDocument/uri")?;
        let closed = || error(ErrorCode::InvalidParams, format!("{uri} is not open"));
        self.workspace.position(uri).ok_or_else(closed)
    }
}

/// Those of an array of objects that each have a `uri`.
fn paths(array: &Value) -> Vec<PathBuf> {
    items(array).iter().filter_map(|item| item["uri"].as_str()).map(uri::to_path).collect()
}

/// The server asks for whole texts, but does not misread an editor that sends a range.
fn changed(file: &File, change: &Value) -> Answer<File> {
    let (text, range) = (string(change, "/text")?, &change["range"]);
    if range.is_null() {
        return Ok(File::new(file.path.clone(), text));
    }
    let offset = |end: &str| protocol::position(&range[end]).map(|it| file.offset(it));
    Ok(file.edited(&[(offset("start")?..offset("end")?, text.into())]))
}

/// Asks the editor to tell of spec files that other programs change.
fn watch_files() -> Message {
    let registration = json!({
        "id": "specs",
        "method": "workspace/didChangeWatchedFiles",
        "registerOptions": {"watchers": [{"globPattern": format!("**/*.{EXTENSION}")}]},
    });
    let params = json!({"registrations": [registration]});
    Request { id: 0.into(), method: "client/registerCapability".into(), params }.into()
}

/// A fault of ours should cost one answer, and not the author's session.
fn guarded<T>(handle: impl FnOnce() -> Answer<T>) -> Answer<T> {
    let fault = |_| Err(error(ErrorCode::InternalError, "tablex has failed on this message"));
    catch_unwind(AssertUnwindSafe(handle)).unwrap_or_else(fault)
}
