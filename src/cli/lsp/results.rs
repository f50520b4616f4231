//! The newest that the compiler has said about each open spec. It may be about an older version.

use std::collections::BTreeMap;
use std::path::PathBuf;

use super::compiler::{Compiler, Finding, Progress};
use super::facts::Facts;
use super::workspace::{Spec, Workspace};

pub struct Results {
    compiler: Compiler,
    by_root: BTreeMap<PathBuf, Knowledge>,
}

pub struct Knowledge {
    /// The version that was submitted last.
    pub spec: Spec,
    pub findings: Option<(Spec, Vec<Finding>)>,
    pub facts: Option<(Spec, Facts)>,
}

impl Results {
    pub fn new(compiler: Compiler) -> Self {
        Self { compiler, by_root: BTreeMap::new() }
    }

    /// Has each open spec compiled that has changed. Tells whether any spec is no longer open.
    pub fn follow(&mut self, workspace: &Workspace) -> bool {
        let mut earlier = std::mem::take(&mut self.by_root);
        for spec in workspace.open_specs() {
            let known = earlier.remove(&spec.root().path);
            if !known.as_ref().is_some_and(|known| known.spec.is_same(spec)) {
                self.compiler.submit(spec.clone());
            }
            let (findings, facts) = known.map_or((None, None), |it| (it.findings, it.facts));
            let knowledge = Knowledge { spec: spec.clone(), findings, facts };
            self.by_root.insert(spec.root().path.clone(), knowledge);
        }
        !earlier.is_empty()
    }

    pub fn add(&mut self, progress: Progress) {
        let (Progress::Findings(spec, _) | Progress::Facts(spec, _)) = &progress;
        let Some(known) = self.by_root.get_mut(&spec.root().path) else { return };
        match progress {
            Progress::Findings(spec, findings) => known.findings = Some((spec, findings)),
            Progress::Facts(spec, facts) => known.facts = Some((spec, facts)),
        }
    }

    pub fn all(&self) -> impl Iterator<Item = &Knowledge> {
        self.by_root.values()
    }
}
