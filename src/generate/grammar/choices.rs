//! The input of the automaton: regular expressions, and the starts from which they compete.

use super::shape::{Branch, Ending, Shape};
use crate::generate::parse::ast::Word;
use crate::generate::problem::{Fallible, Problem};
use crate::generate::regex::Regex;
use crate::generate::source::Span;
use crate::table::template::WHOLE_MATCH;
use crate::table::{Anchor, Candidate, Capture, Condition, ModeId, RuleId, StartId};
use std::collections::HashMap;
use std::rc::Rc;

/// The rule of a match that is no token, but answers a question such as a lookahead's.
pub const HELPER_RULE: RuleId = 1;

/// One way to match: a branch of a rule in a mode, or of a helper.
pub struct Alternative {
    pub regex: Rc<Regex>,
    /// Here `cut` numbers the lazy group. It becomes a state when the table is laid out.
    pub candidate: Candidate,
    /// The rule that it comes from.
    pub owner: Word,
    pub is_helper: bool,
}

pub struct Choices {
    pub alternatives: Vec<Alternative>,
    /// For each start, its alternatives, in the order of their rules.
    pub starts: Vec<Vec<usize>>,
    /// How many lazy groups with conditions the start that has the most of them has.
    pub cuts: u16,
    /// Equal lookaheads must be one start, or the states that test them could not merge.
    lookaheads: HashMap<*const Shape, (Rc<Shape>, StartId)>,
}

impl Choices {
    pub fn new(modes: usize) -> Self {
        Self {
            alternatives: Vec::new(),
            starts: vec![Vec::new(); Anchor::ALL.len() * modes],
            cuts: 0,
            lookaheads: HashMap::new(),
        }
    }

    /// Adds the rules of a mode, in order.
    pub fn mode(&mut self, mode: ModeId, rules: &[(RuleId, &Shape, &Word)]) -> Fallible<()> {
        let looks_ahead = |branch: &Branch| {
            matches!(branch.ending, Some((Ending::Lookahead { negated: false, .. }, _)))
        };
        let needs_priority =
            rules.iter().any(|(_, shape, _)| shape.branches.iter().any(looks_ahead));
        let mut cuts = HashMap::new();
        for (place, &(rule, shape, owner)) in rules.iter().enumerate() {
            for branch in &shape.branches {
                let mut candidate = self.candidate(branch, owner, place, &mut cuts)?;
                (candidate.rule, candidate.priority) =
                    (rule, if needs_priority { place as u16 } else { 0 });
                let index = self.add(Alternative {
                    regex: branch.regex(),
                    candidate,
                    owner: owner.clone(),
                    is_helper: false,
                });
                let needed = branch.line_start.map_or(Anchor::Anywhere, |_| Anchor::LineStart);
                for anchor in Anchor::ALL.into_iter().filter(|&anchor| anchor >= needed) {
                    self.starts[anchor.start(mode)].push(index);
                }
            }
        }
        Ok(())
    }

    /// Adds a start from which only `shape` matches.
    pub fn helper(&mut self, shape: &Shape, owner: &Word) -> Fallible<StartId> {
        let (mut cuts, mut start) = (HashMap::new(), Vec::new());
        for branch in &shape.branches {
            let candidate = self.candidate(branch, owner, 0, &mut cuts)?;
            start.push(self.add(Alternative {
                regex: branch.regex(),
                candidate,
                owner: owner.clone(),
                is_helper: true,
            }));
        }
        self.starts.push(start);
        StartId::try_from(self.starts.len() - 1).map_err(|_| too_many(owner.span))
    }

    /// Adds the three starts of each named part.
    pub fn captures(&mut self, shape: &Shape, owner: &Word) -> Fallible<Vec<Capture>> {
        let [branch, others @ ..] = &shape.branches[..] else { return Ok(Vec::new()) };
        // A part is found in the finished token, which no longer shows which condition held.
        if let Some(part) =
            branch.parts.first().filter(|_| !others.iter().all(|it| it.reads_as(branch)))
        {
            let message = "a rule with a named part cannot choose between text and a condition";
            let help = "write a rule for each alternative; rules may share a name";
            return Err(Problem::error(part.span, message).help(help));
        }
        let mut captures = Vec::new();
        for part in &branch.parts {
            if part.name == WHOLE_MATCH {
                return Err(Problem::error(
                    part.span,
                    format!("`{WHOLE_MATCH}` already names the whole match"),
                ));
            }
            let mut stages = [0; 3];
            for (stage, start) in stages.iter_mut().enumerate() {
                *start = self.helper(&Shape::regex(Regex::sequence(&part.stages[stage])), owner)?;
            }
            captures.push(Capture { name: part.name.as_str().into(), stages });
        }
        Ok(captures)
    }

    fn candidate(
        &mut self,
        branch: &Branch,
        owner: &Word,
        place: usize,
        cuts: &mut HashMap<(usize, Span), u16>,
    ) -> Fallible<Candidate> {
        const MOST_CUTS: usize = 256;
        if self.alternatives.len() >= usize::from(u16::MAX) || cuts.len() > MOST_CUTS {
            return Err(too_many(owner.span));
        }
        let cut = branch.cut.map(|group| {
            let next = cuts.len() as u16;
            *cuts.entry((place, group)).or_insert(next)
        });
        self.cuts = self.cuts.max(cuts.len() as u16);
        let condition = match &branch.ending {
            None => Condition::Always,
            Some((Ending::End, _)) => Condition::AtEnd,
            Some((Ending::LineEnd, _)) => Condition::AtLineEnd,
            Some((Ending::Lookahead { body, negated: false }, _)) => {
                Condition::Followed(self.lookahead(body, owner)?)
            }
            Some((Ending::Lookahead { body, negated: true }, _)) => {
                Condition::NotFollowed(self.lookahead(body, owner)?)
            }
        };
        Ok(Candidate { rule: HELPER_RULE, priority: 0, condition, cut })
    }

    fn lookahead(&mut self, body: &Rc<Shape>, owner: &Word) -> Fallible<StartId> {
        if let Some((_, start)) = self.lookaheads.get(&Rc::as_ptr(body)) {
            return Ok(*start);
        }
        let start = self.helper(body, owner)?;
        self.lookaheads.insert(Rc::as_ptr(body), (body.clone(), start));
        Ok(start)
    }

    fn add(&mut self, alternative: Alternative) -> usize {
        self.alternatives.push(alternative);
        self.alternatives.len() - 1
    }
}

fn too_many(span: Span) -> Box<Problem> {
    Problem::error(span, "the spec has too many conditions and named parts for one table")
}
