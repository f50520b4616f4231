//! A small client, which plays the editor.

use std::collections::HashMap;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::Child;
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::Duration;

use serde_json::{Value, json};

use crate::sandbox::Sandbox;

/// Only so that a server that hangs fails its test.
const PATIENCE: Duration = Duration::from_secs(120);

pub struct Editor {
    pub sandbox: Sandbox,
    server: Child,
    messages: Receiver<Value>,
    /// Each open file's version and text.
    documents: HashMap<String, (u32, String)>,
    /// The last notification of diagnostics for each URI.
    published: HashMap<String, Value>,
    requests: u32,
}

impl Editor {
    /// A session in a workspace that has these files saved.
    pub fn with(files: &[(&str, &str)]) -> Self {
        let mut editor = Self::uninitialized(files);
        editor.initialize(json!({"rootUri": editor.uri(""), "capabilities": capabilities()}));
        editor
    }

    /// A session with `a.lex` open, and not saved.
    pub fn on(text: &str) -> Self {
        let mut editor = Self::with(&[]);
        editor.edit("a.lex", text);
        editor
    }

    pub fn uninitialized(files: &[(&str, &str)]) -> Self {
        Self::started("lsp --stdio", files)
    }

    pub fn started(arguments: &str, files: &[(&str, &str)]) -> Self {
        let sandbox = Sandbox::new();
        for (name, text) in files {
            sandbox.write(name, text);
        }
        let mut server = sandbox.command(arguments).stderr(std::io::stderr()).spawn().unwrap();
        let mut output = BufReader::new(server.stdout.take().unwrap());
        let (sender, messages) = mpsc::channel();
        thread::spawn(move || {
            std::iter::from_fn(|| read(&mut output)).try_for_each(|it| sender.send(it))
        });
        let (documents, published) = Default::default();
        Self { sandbox, server, messages, documents, published, requests: 0 }
    }

    pub fn initialize(&mut self, params: Value) -> Value {
        let answer = self.request("initialize", params);
        self.notify("initialized", json!({}));
        answer
    }

    pub fn uri(&self, name: &str) -> String {
        let path = self.sandbox.path(name).display().to_string();
        match name.starts_with("untitled:") {
            true => name.into(),
            false => format!("file://{}", path.replace(' ', "%20").replace('é', "%C3%A9")),
        }
    }

    pub fn write(&mut self, bytes: impl AsRef<[u8]>) {
        self.server.stdin.as_mut().unwrap().write_all(bytes.as_ref()).unwrap();
    }

    pub fn write_framed(&mut self, body: impl AsRef<[u8]>) {
        let header = format!("Content-Length: {}\r\n\r\n", body.as_ref().len());
        self.write([header.as_bytes(), body.as_ref()].concat());
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.write_framed(
            json!({"jsonrpc": "2.0", "method": method, "params": params}).to_string(),
        );
    }

    /// The whole response.
    pub fn request(&mut self, method: &str, params: Value) -> Value {
        self.requests += 1;
        let id = self.requests;
        let request = json!({"jsonrpc": "2.0", "id": id, "method": method, "params": params});
        self.write_framed(request.to_string());
        self.next_where(|message| message["id"] == id)
    }

    pub fn next_where(&mut self, is_wanted: impl Fn(&Value) -> bool) -> Value {
        loop {
            let message = self.messages.recv_timeout(PATIENCE).unwrap_or_else(|error| {
                panic!("{error}, after these diagnostics: {:#?}", self.published);
            });
            if message["method"] == "textDocument/publishDiagnostics" {
                let uri = message["params"]["uri"].as_str().unwrap();
                self.published.insert(uri.into(), message["params"].clone());
            }
            if is_wanted(&message) {
                return message;
            }
        }
    }

    /// Opens a saved file.
    pub fn open(&mut self, name: &str) {
        self.edit(name, &self.sandbox.read(name));
    }

    /// Gives a file a new text without saving it, and opens it if need be.
    pub fn edit(&mut self, name: &str, text: &str) {
        let version = self.documents.get(name).map_or(1, |(version, _)| version + 1);
        self.documents.insert(name.into(), (version, text.into()));
        let mut document = json!({"uri": self.uri(name), "version": version});
        if version == 1 {
            (document["languageId"], document["text"]) = ("tablex".into(), text.into());
            self.notify("textDocument/didOpen", json!({"textDocument": document}));
        } else {
            let params = json!({"textDocument": document, "contentChanges": [{"text": text}]});
            self.notify("textDocument/didChange", params);
        }
    }

    pub fn close(&mut self, name: &str) {
        self.documents.remove(name);
        self.notify("textDocument/didClose", json!({"textDocument": {"uri": self.uri(name)}}));
    }

    pub fn text(&self, name: &str) -> String {
        self.documents.get(name).map_or_else(|| self.sandbox.read(name), |(_, text)| text.clone())
    }

    /// The whole response to a request at a place, which is a piece of the text with `‸` in it.
    pub fn ask(&mut self, method: &str, name: &str, place: &str, more: Value) -> Value {
        let (text, (before, after)) = (self.text(name), place.split_once('‸').unwrap());
        let start = text.find(&format!("{before}{after}")).expect(place);
        let position = end_of(&text[..start + before.len()]);
        let mut params = json!({"textDocument": {"uri": self.uri(name)}, "position": position});
        params["range"] = json!({"start": position, "end": position});
        params.as_object_mut().unwrap().extend(more.as_object().cloned().unwrap_or_default());
        self.request(&format!("textDocument/{method}"), params)
    }

    #[track_caller]
    pub fn result(&mut self, method: &str, name: &str, place: &str) -> Value {
        let response = self.ask(method, name, place, Value::Null);
        response.get("result").unwrap_or_else(|| panic!("{response}")).clone()
    }

    /// The first diagnostics of a file's current version that are as wanted.
    pub fn diagnostics_where(
        &mut self,
        name: &str,
        is_wanted: impl Fn(&[Value]) -> bool,
    ) -> Vec<Value> {
        let (uri, version) = (self.uri(name), json!(self.documents.get(name).map(|it| it.0)));
        loop {
            let current = self.published.get(&uri).filter(|params| params["version"] == version);
            let list = current.map(|params| params["diagnostics"].as_array().unwrap());
            if let Some(list) = list.filter(|list| is_wanted(list)) {
                return list.clone();
            }
            self.next_where(|_| true);
        }
    }

    pub fn diagnostics(&mut self, name: &str) -> Vec<Value> {
        self.diagnostics_where(name, |_| true)
    }

    /// A location as `file:line:column text`, with the protocol's numbers.
    pub fn show(&self, location: &Value) -> String {
        let (name, start) =
            (self.name(location["uri"].as_str().unwrap()), &location["range"]["start"]);
        let text = self.marked(&name, &location["range"]);
        format!("{name}:{}:{} {text}", start["line"], start["character"])
    }

    pub fn marked(&self, name: &str, range: &Value) -> String {
        let text = self.text(name);
        text[offset(&text, &range["start"])..offset(&text, &range["end"])].into()
    }

    /// Makes the edits in the editor, and gives the names of the files that they touch.
    pub fn apply(&mut self, edit: &Value) -> Vec<String> {
        let mut names = Vec::new();
        for (uri, edits) in edit["changes"].as_object().unwrap() {
            let name = self.name(uri);
            let (old, mut new) = (self.text(&name), self.text(&name));
            for edit in edits.as_array().unwrap().iter().rev() {
                let [start, end] = ["start", "end"].map(|end| offset(&old, &edit["range"][end]));
                new.replace_range(start..end, edit["newText"].as_str().unwrap());
            }
            self.edit(&name, &new);
            names.push(name);
        }
        names
    }

    fn name(&self, uri: &str) -> String {
        uri.strip_prefix(&self.uri("")).expect(uri).replace("%20", " ").replace("%C3%A9", "é")
    }

    /// Waits for the server to end of its own accord.
    pub fn await_end(&mut self) {
        let end =
            std::iter::repeat_with(|| self.messages.recv_timeout(PATIENCE)).find_map(Result::err);
        assert_eq!(end, Some(mpsc::RecvTimeoutError::Disconnected));
    }

    /// The exit status, once the server's input has ended.
    pub fn hang_up(&mut self) -> Option<i32> {
        self.server.wait().unwrap().code()
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        let _ = self.server.kill();
        let _ = self.server.wait();
    }
}

/// Those of an editor of today.
fn capabilities() -> Value {
    let kinds = json!({"valueSet": Vec::from_iter(1..=25)});
    json!({"textDocument": {
        "codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["quickfix"]}}},
        "completion": {"completionItemKind": kinds},
        "documentSymbol": {"hierarchicalDocumentSymbolSupport": true, "symbolKind": kinds},
        "hover": {"contentFormat": ["markdown", "plaintext"]},
        "publishDiagnostics": {"relatedInformation": true},
        "rename": {"prepareSupport": true},
    }})
}

fn read(output: &mut impl BufRead) -> Option<Value> {
    let mut header = String::new();
    output.read_line(&mut header).ok().filter(|&length| length > 0)?;
    let length = header.strip_prefix("Content-Length: ").unwrap().trim().parse().unwrap();
    output.read_line(&mut header).ok()?;
    serde_json::from_reader(output.by_ref().take(length)).ok()
}

/// The position after a text.
fn end_of(text: &str) -> Value {
    let last_line = text.rsplit('\n').next().unwrap();
    json!({"line": text.matches('\n').count(), "character": last_line.encode_utf16().count()})
}

fn offset(text: &str, position: &Value) -> usize {
    let [line, column] =
        ["line", "character"].map(|name| position[name].as_u64().unwrap() as usize);
    let start: usize = text.split_inclusive('\n').take(line).map(str::len).sum();
    let units = Vec::from_iter(text[start..].encode_utf16().take(column));
    start + String::from_utf16(&units).unwrap().len()
}

/// One member of each object.
pub fn strings<'a>(objects: &'a [Value], member: &str) -> Vec<&'a str> {
    objects.iter().map(|object| object[member].as_str().unwrap()).collect()
}
