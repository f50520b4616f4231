//! The quick fix for a failed test: what `tablex test --update` would do to it.

use serde_json::json;

use super::Query;
use crate::cli::lsp::protocol::{self, Answer};

pub const KIND: &str = "quickfix";

pub fn actions(query: &Query<'_>) -> Answer {
    let kinds = protocol::items(&query.params["context"]["only"]);
    let is_wanted = kinds.is_empty() || kinds.iter().any(|kind| kind == KIND || kind == "");
    if !is_wanted || !query.client.takes_edits_as_actions() {
        return Ok(json!([]));
    }
    let (file, range) = (query.file, &query.params["range"]);
    let offset = |end: &str| protocol::position(&range[end]).map(|it| file.offset(it));
    let (start, end) = (offset("start")?, offset("end")?);
    // The findings about an older version would write an expectation that is out of date.
    let current = query.results.all().filter_map(|known| {
        known
            .findings
            .as_ref()
            .filter(|(spec, _)| spec.is_same(&known.spec) && spec.speaks_for(file))
    });
    let is_shared = query.workspace.specs_with(file).count() > 1;
    let (positions, uri, mut actions) = (file.positions(), query.workspace.uri(file), vec![]);
    for (spec, findings) in current {
        let own = findings.iter().filter(|finding| finding.place.path == file.path);
        let fixes = own.filter_map(|finding| finding.fix.as_ref());
        for fix in fixes.filter(|fix| fix.test.start <= end && start <= fix.test.end) {
            let giver = if is_shared { spec.title() } else { "the spec".into() };
            actions.push(json!({
                "title": format!("Expect what {giver} gives"),
                "kind": KIND,
                "edit": {"changes": {&uri: positions.edits(&fix.edits)}},
            }));
        }
    }
    Ok(actions.into())
}
