//! What the server offers: a file for each feature.

mod colors;
mod completion;
mod context;
pub mod diagnostics;
mod fixes;
mod formatting;
mod hover;
mod markup;
mod navigation;
mod outline;
mod rename;

use std::path::Path;
use std::sync::Arc;

use serde_json::{Value, json};

use super::client::Client;
use super::file::File;
use super::index::Name;
use super::protocol::{self, Answer};
use super::results::Results;
use super::workspace::Workspace;
use crate::cli::languages::{self, AnyLanguage};
use crate::generate::source::EXTENSION;

/// A request about an open file.
pub struct Query<'a> {
    pub workspace: &'a Workspace,
    pub results: &'a Results,
    pub client: &'a Client,
    pub file: &'a Arc<File>,
    pub params: &'a Value,
}

pub fn capabilities(client: &Client) -> Value {
    let fixes = client.takes_edits_as_actions().then(|| json!({"codeActionKinds": [fixes::KIND]}));
    let renames = client.prepares_renames().then(|| json!({"prepareProvider": true}));
    json!({
        "positionEncoding": "utf-16",
        // Whole texts, so that a message that was lost is made up for by the next.
        "textDocumentSync": {"openClose": true, "change": 1, "save": true},
        "codeActionProvider": fixes.unwrap_or(false.into()),
        "completionProvider": {"triggerCharacters": ["(", "/"]},
        "definitionProvider": true,
        "documentFormattingProvider": true,
        "documentHighlightProvider": true,
        "documentSymbolProvider": true,
        "hoverProvider": true,
        "referencesProvider": true,
        "renameProvider": renames.unwrap_or(true.into()),
        "semanticTokensProvider": {"legend": colors::legend(), "full": true},
        "workspace": {"workspaceFolders": {"supported": true, "changeNotifications": true}},
    })
}

pub fn handler(method: &str) -> Option<fn(&Query<'_>) -> Answer> {
    Some(match method.strip_prefix("textDocument/")? {
        "codeAction" => fixes::actions,
        "completion" => completion::items,
        "definition" => navigation::definition,
        "documentHighlight" => navigation::highlights,
        "documentSymbol" => outline::symbols,
        "formatting" => formatting::edits,
        "hover" => hover::hover,
        "prepareRename" => rename::prepare,
        "references" => navigation::references,
        "rename" => rename::rename,
        "semanticTokens/full" => colors::tokens,
        _ => return None,
    })
}

impl<'a> Query<'a> {
    fn offset(&self) -> Answer<usize> {
        Ok(self.file.offset(protocol::position(&self.params["position"])?))
    }

    fn name(&self) -> Answer<Option<&'a Name>> {
        Ok(self.file.index().name_at(self.offset()?))
    }
}

/// The bundled lexer of specs, with its skipped tokens. Unlike the parser, it leaves nothing out of a
/// half-typed statement.
fn spec_language() -> Option<AnyLanguage<'static>> {
    languages::by_extension(&Path::new("spec").with_extension(EXTENSION)).map(|it| it.with_trivia())
}
