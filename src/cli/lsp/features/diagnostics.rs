//! Turns the findings of all the open specs into one list for each file, and tells when that changes.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde_json::{Value, json};

use crate::cli::lsp::client::Client;
use crate::cli::lsp::compiler::{Finding, Location};
use crate::cli::lsp::file::File;
use crate::cli::lsp::results::Results;
use crate::cli::lsp::spec::Spec;
use crate::cli::lsp::workspace::Workspace;

#[derive(Default)]
pub struct Publisher {
    /// What the editor shows for each URI.
    sent: BTreeMap<String, Value>,
}

impl Publisher {
    /// The parameters of a notification for each file that has news.
    pub fn news(
        &mut self,
        workspace: &Workspace,
        results: &Results,
        client: &Client,
    ) -> Vec<Value> {
        let files = results.all().flat_map(|known| &known.spec.files);
        let files = BTreeMap::from_iter(files.map(|file| (workspace.uri(file), file)));
        let gone = self.sent.keys().filter(|uri| !files.contains_key(*uri));
        let mut news = Vec::from_iter(gone.map(|uri| json!({"uri": uri, "diagnostics": []})));
        self.sent.retain(|uri, _| files.contains_key(uri));
        for (uri, file) in files {
            let Some(diagnostics) = diagnostics(file, workspace, results, client) else { continue };
            let document = workspace.document_of(file);
            let is_wanted = document.is_some() || !diagnostics.is_empty();
            let mut params = json!({"uri": uri, "diagnostics": diagnostics});
            if let Some(document) = document.filter(|document| document.version.is_i64()) {
                params["version"] = document.version.clone();
            }
            if self.sent.get(&uri).map_or(is_wanted, |sent| *sent != params) {
                news.push(params.clone());
                self.sent.insert(uri, params);
            }
        }
        news
    }
}

/// `None` if no spec has been compiled with this version of the file. The editor then keeps what it has.
fn diagnostics(
    file: &Arc<File>,
    workspace: &Workspace,
    results: &Results,
    client: &Client,
) -> Option<Vec<Value>> {
    let reports = results.all().filter_map(|known| known.findings.as_ref());
    let reports = Vec::from_iter(reports.filter(|(spec, _)| spec.speaks_for(file)));
    // Each finding once, with the specs that have it.
    let mut merged: Vec<(Finding, &Spec, Vec<String>)> = Vec::new();
    for (spec, findings) in &reports {
        let own = findings.iter().filter(|finding| finding.place.path == file.path).cloned();
        let marks =
            workspace.document_of(file).map(|_| errors_behind_includes(file, spec, findings));
        for finding in own.chain(marks.unwrap_or_default()) {
            match merged.iter_mut().find(|(known, ..)| *known == finding) {
                Some((.., roots)) => roots.push(spec.title()),
                None => merged.push((finding, spec, vec![spec.title()])),
            }
        }
    }
    let (positions, spec_count) = (file.positions(), workspace.specs_with(file).count());
    let diagnostic = |(finding, spec, roots): (Finding, &Spec, Vec<String>)| {
        let mut message = finding.message;
        if roots.len() < spec_count {
            message += &format!("\nas a part of {}", roots.join(", "));
        }
        let related = finding.related.and_then(|(Location { path, range }, label)| {
            let other = spec.file(&path)?;
            let range = other.positions().range(&range);
            Some(json!({"location": {"uri": workspace.uri(other), "range": range}, "message": label}))
        });
        let mut diagnostic = json!({
            "range": positions.range(&finding.place.range),
            "severity": if finding.is_error { 1 } else { 2 },
            "source": "tablex",
            "message": message,
        });
        if client.shows_related_places() {
            diagnostic["relatedInformation"] = Value::from_iter(related);
        }
        if let Some(code) = finding.code {
            diagnostic["code"] = code.into();
        }
        diagnostic
    };
    (!reports.is_empty()).then(|| merged.into_iter().map(diagnostic).collect())
}

/// An error at each `include` of an open file that brings errors, which might otherwise go unseen.
fn errors_behind_includes(file: &File, spec: &Spec, findings: &[Finding]) -> Vec<Finding> {
    let is_elsewhere = |finding: &&Finding| finding.is_error && finding.place.path != file.path;
    let mut errors = Vec::from_iter(findings.iter().filter(is_elsewhere));
    let mut marks = Vec::new();
    if errors.is_empty() {
        return marks;
    }
    for include in spec.includes_in(&file.path) {
        let included = spec.brought_by(include);
        let brought = errors.extract_if(.., |error| included.contains(&*error.place.path));
        if let [first, others @ ..] = &Vec::from_iter(brought)[..] {
            let name = first.place.path.file_name().unwrap_or_default().display();
            let cause = first.message.lines().next().unwrap_or_default();
            let message = match others.len() {
                0 => format!("in {name}: {cause}"),
                count => format!("in {name}: {cause} (and {count} more)"),
            };
            let place = Location { path: file.path.clone(), range: include.range.clone() };
            let related = Some((first.place.clone(), cause.into()));
            marks.push(Finding { related, ..Finding::error(place, message) });
        }
    }
    marks
}
