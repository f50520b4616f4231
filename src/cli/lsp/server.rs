//! The course of a session, and which message goes where.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;

use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use serde_json::{Value, json};

use super::compiler::{Compiler, Progress};
use super::features::diagnostics::Publisher;
use super::features::{self, Query};
use super::file::File;
use super::protocol::{self, Answer, error, items, string};
use super::results::Results;
use super::workspace::{Document, Workspace};
use super::{transport, uri};
use crate::cli::status::{Failure, Status};
use crate::generate::source::{EXTENSION, identity};

pub struct Server {
    phase: Phase,
    has_exited: bool,
    can_watch_files: bool,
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
            can_watch_files: false,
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
                "initialized" if self.can_watch_files => transport::send(watch_files())?,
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
        let mut news = self.publisher.news(&self.workspace, &self.results).into_iter();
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
        let watching = &params["capabilities"]["workspace"]["didChangeWatchedFiles"];
        self.can_watch_files = watching["dynamicRegistration"] == true;
        let folders = items(&params["workspaceFolders"]).iter().map(|folder| &folder["uri"]);
        self.add_folders(folders.chain([&params["rootUri"]]).collect());
        self.workspace.refresh();
        let server = json!({"name": "tablex", "version": env!("CARGO_PKG_VERSION")});
        json!({"capabilities": features::capabilities(), "serverInfo": server})
    }

    fn add_folders(&mut self, uris: Vec<&Value>) {
        for folder in uris.into_iter().filter_map(Value::as_str) {
            self.workspace.add_folder(uri::to_path(folder));
        }
        self.workspace.search_folders();
    }

    fn query(&mut self, method: &str, params: &Value) -> Answer {
        let unknown = || error(ErrorCode::MethodNotFound, format!("tablex has no `{method}`"));
        let handler = features::handler(method).ok_or_else(unknown)?;
        let path = self.document(params)?.file.path.clone();
        // A rename that missed a spec would break it, and not every editor tells of new files.
        if method == "textDocument/rename" {
            self.workspace.search_folders();
            self.workspace.search_around(&path);
        }
        self.workspace.refresh();
        let (workspace, results) = (&self.workspace, &self.results);
        handler(&Query { workspace, results, file: &workspace.documents[&path].file, params })
    }

    fn heed(&mut self, method: &str, params: &Value) -> Answer<()> {
        match method {
            "textDocument/didOpen" => {
                let (uri, path) = (string(params, "/textDocument/uri")?.into(), path_in(params)?);
                let file = File::new(path.clone(), string(params, "/textDocument/text")?).into();
                let version = params["textDocument"]["version"].clone();
                self.workspace.search_around(&path);
                self.workspace.documents.insert(path, Document { uri, version, file });
            }
            "textDocument/didChange" => {
                let document = self.document(params)?;
                for change in items(&params["contentChanges"]) {
                    document.file = changed(&document.file, change)?.into();
                    document.version = params["textDocument"]["version"].clone();
                }
            }
            "textDocument/didSave" => self.workspace.search_around(&path_in(params)?),
            "textDocument/didClose" => {
                let path = self.document(params)?.file.path.clone();
                self.workspace.documents.remove(&path);
            }
            "workspace/didChangeWatchedFiles" => {
                for change in items(&params["changes"]) {
                    self.workspace.notice(&uri::to_path(string(change, "/uri")?));
                }
            }
            "workspace/didChangeWorkspaceFolders" => {
                let added = items(&params["event"]["added"]);
                self.add_folders(added.iter().map(|folder| &folder["uri"]).collect());
            }
            _ => return Ok(()),
        }
        self.workspace.refresh();
        Ok(())
    }

    /// Its URI is tried first, because a file's identity changes when a link or its folder does.
    fn document(&mut self, params: &Value) -> Answer<&mut Document> {
        let (uri, documents) =
            (string(params, "/textDocument/uri")?, &mut self.workspace.documents);
        let known = documents.iter().find(|(_, document)| document.uri == uri);
        let path = known.map_or_else(|| path_in(params), |(path, _)| Ok(path.clone()))?;
        let closed = || error(ErrorCode::InvalidParams, format!("{uri} is not open"));
        documents.get_mut(&path).ok_or_else(closed)
    }
}

fn path_in(params: &Value) -> Answer<PathBuf> {
    Ok(identity(&uri::to_path(string(params, "/textDocument/uri")?)))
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
