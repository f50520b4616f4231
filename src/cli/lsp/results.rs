//! The newest that the compiler has said about each open spec. It may be about an older version.

use std::collections::BTreeMap;

use super::compiler::{Compiler, Finding, Job, Progress};
use super::facts::Facts;
use super::spec::{Key, Spec};
use super::workspace::Workspace;

pub struct Results {
    compiler: Compiler,
    by_spec: BTreeMap<Key, Knowledge>,
}

pub struct Knowledge {
    /// The version that was submitted last.
    pub spec: Spec,
    job: Job,
    pub findings: Option<(Spec, Vec<Finding>)>,
    pub facts: Option<(Spec, Facts)>,
}

impl Results {
    pub fn new(compiler: Compiler) -> Self {
        Self { compiler, by_spec: BTreeMap::new() }
    }

    /// Has each open spec compiled that has changed. Tells whether any spec is no longer open.
    pub fn follow(&mut self, workspace: &Workspace) -> bool {
        let mut earlier = std::mem::take(&mut self.by_spec);
        for spec in workspace.open_specs() {
            let start = |earlier| self.compiler.start(spec.clone(), earlier);
            let knowledge = match earlier.remove(&spec.key()) {
                Some(known) if known.spec.is_same(spec) => known,
                Some(Knowledge { job, findings, facts, .. }) => {
                    Knowledge { spec: spec.clone(), job: start(Some(job)), findings, facts }
                }
                None => {
                    Knowledge { spec: spec.clone(), job: start(None), findings: None, facts: None }
                }
            };
            self.by_spec.insert(spec.key(), knowledge);
        }
        !earlier.is_empty()
    }

    pub fn add(&mut self, progress: Progress) {
        let (Progress::Findings(spec, _) | Progress::Facts(spec, _)) = &progress;
        let Some(known) = self.by_spec.get_mut(&spec.key()) else { return };
        match progress {
            Progress::Findings(spec, findings) => known.findings = Some((spec, findings)),
            Progress::Facts(spec, facts) => known.facts = Some((spec, facts)),
        }
    }

    pub fn all(&self) -> impl Iterator<Item = &Knowledge> {
        self.by_spec.values()
    }
}
