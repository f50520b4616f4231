//! Which automata the page looks at: those of the whole spec, of chosen rules, or of a token's own rule.

use std::collections::HashMap;

use serde_json::{Value, json};
use tablex::inspect::Compiled;
use tablex::inspect::graph::narrow;

use crate::stages::{Stage, Stages};
use crate::{index, strings};

/// A picture with more arrows is hard to read, so the page narrows it unasked.
const MOST_ARROWS_AT_A_GLANCE: usize = 120;
/// More states are not worth a picture to count the arrows in. Most of them may only decode UTF-8.
const MOST_STATES_TO_TRY: usize = 5000;
const MOST_STAGES_KEPT: usize = 16;

/// A step has one, which the page hands back with its questions about that step's automata.
#[derive(Default)]
pub struct Subject {
    /// None stands for all.
    pub rules: Vec<String>,
    /// If the engine has narrowed the automata, the one mode that they have.
    pub mode: Option<String>,
    pub scan: Option<Scan>,
}

/// A stretch of the scan that a step belongs to.
#[derive(Clone, Copy)]
pub struct Scan {
    pub start: usize,
    pub from: usize,
    /// The first of the trace's steps that an excerpt shows.
    pub first_step: usize,
}

impl Subject {
    pub fn read(value: &Value) -> Self {
        let scan = &value["scan"];
        Self {
            rules: strings(&value["rules"]),
            mode: value["mode"].as_str().map(String::from),
            scan: scan.is_array().then(|| {
                let [start, from, first_step] = [0, 1, 2].map(|field| index(&scan[field]));
                Scan { start, from, first_step }
            }),
        }
    }

    pub fn write(&self) -> Value {
        let scan = self.scan.map(|it| [it.start, it.from, it.first_step]);
        json!({ "rules": self.rules, "mode": self.mode, "scan": scan })
    }
}

/// Builds the stages of a subject, and keeps the latest, since tokens come back to the same rules.
pub struct Workshop {
    /// Whether the whole spec can be taken in at a glance.
    pub is_small: bool,
    built: HashMap<Vec<Vec<usize>>, Result<Stages, &'static str>>,
}

impl Workshop {
    pub fn new(spec: &Compiled) -> Self {
        let mut workshop = Self { is_small: false, built: HashMap::new() };
        let rules = spec.grammar.choices.alternatives.iter().filter(|it| !it.is_helper);
        workshop.is_small = rules.count() <= MOST_ARROWS_AT_A_GLANCE / 2
            && spec.automata.nfa.states.len() + spec.automata.subsets.sets.len()
                <= MOST_STATES_TO_TRY
            && workshop.stages(spec, &Subject::default()).is_ok_and(|stages| {
                let arrows = Stage::ALL.map(|stage| stages.picture(stage).arrows.len());
                arrows.iter().all(|&count| count <= MOST_ARROWS_AT_A_GLANCE)
            });
        workshop
    }

    /// The error is the cause, in words.
    pub fn stages(&mut self, spec: &Compiled, subject: &Subject) -> Result<&Stages, String> {
        let starts = narrow(&spec.grammar, &subject.rules, subject.mode.as_deref())?;
        if self.built.len() == MOST_STAGES_KEPT && !self.built.contains_key(&starts) {
            self.built.clear();
        }
        let stages = self.built.entry(starts).or_insert_with_key(|it| Stages::new(spec, it));
        Ok(stages.as_ref().map_err(|cause| *cause)?)
    }
}
