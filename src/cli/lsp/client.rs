//! What the editor can take, as it says in `initialize`. What it leaves unsaid, it cannot.

use serde_json::Value;

use super::protocol::items;

/// Every editor knows the kinds of symbol and of completion up to this one.
const LAST_BASIC_KIND: u8 = 18;

#[derive(Default)]
pub struct Client(pub Value);

impl Client {
    pub fn watches_files(&self) -> bool {
        self.0["workspace"]["didChangeWatchedFiles"]["dynamicRegistration"] == true
    }

    pub fn shows_related_places(&self) -> bool {
        self.feature("publishDiagnostics")["relatedInformation"] == true
    }

    /// Otherwise an action could only be a command.
    pub fn takes_edits_as_actions(&self) -> bool {
        self.feature("codeAction")["codeActionLiteralSupport"].is_object()
    }

    pub fn prepares_renames(&self) -> bool {
        self.feature("rename")["prepareSupport"] == true
    }

    pub fn nests_symbols(&self) -> bool {
        self.feature("documentSymbol")["hierarchicalDocumentSymbolSupport"] == true
    }

    pub fn prefers_markdown(&self) -> bool {
        let mut formats = items(&self.feature("hover")["contentFormat"]).iter();
        formats.find(|&it| it == "markdown" || it == "plaintext").is_some_and(|it| it == "markdown")
    }

    /// One that lists its kinds promises to cope with any other.
    pub fn knows_symbol_kind(&self, kind: u8) -> bool {
        kind <= LAST_BASIC_KIND
            || self.feature("documentSymbol")["symbolKind"]["valueSet"].is_array()
    }

    pub fn knows_completion_kind(&self, kind: u8) -> bool {
        kind <= LAST_BASIC_KIND
            || self.feature("completion")["completionItemKind"]["valueSet"].is_array()
    }

    /// The protocol has no default for these, so one that asks for colours and lists none gets all.
    pub fn knows_token_type(&self, name: &str) -> bool {
        let types = items(&self.feature("semanticTokens")["tokenTypes"]);
        types.is_empty() || types.iter().any(|it| it == name)
    }

    fn feature(&self, name: &str) -> &Value {
        &self.0["textDocument"][name]
    }
}
