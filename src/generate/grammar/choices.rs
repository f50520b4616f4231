//! The input of the automaton: regular expressions, and the starts from which they compete.

use super::shape::{Branch, Ending, Shape};
use crate::generate::hashing::{HashMap, HashSet};
use crate::generate::parse::ast::{self, Key, Word};
use crate::generate::problem::{Fallible, Problem};
use crate::generate::regex::Regex;
use crate::generate::source::Span;
use crate::table::template::WHOLE_MATCH;
use crate::table::{Anchor, Candidate, Capture, Condition, ModeId, NO_RULE, RuleId, StartId};
use std::collections::BTreeMap;
use std::rc::Rc;

/// The rule of a match that is no token, but answers a question such as a lookahead's.
pub const HELPER_RULE: RuleId = 1;

/// One way to match a rule or a helper.
#[derive(Clone)]
pub struct Alternative {
    /// Text before `regex` that the candidate's cut leaves alone.
    pub lead_in: Option<Rc<Regex>>,
    pub regex: Rc<Regex>,
    /// Here `cut` numbers the lazy group. It becomes a state when the table is laid out.
    pub candidate: Candidate,
    /// The rule that it comes from.
    pub owner: Word,
    pub is_helper: bool,
}

/// A rule of a mode.
pub struct Entry<'a> {
    pub rule: RuleId,
    pub shape: &'a Shape,
    pub syntax: &'a ast::Rule,
    /// The copies of the mode that have it.
    pub places: Vec<ModeId>,
}

pub struct Choices {
    pub alternatives: Vec<Alternative>,
    /// For each start, its alternatives, in the order of their rules.
    pub starts: Vec<Vec<usize>>,
    /// Each rule's name and pattern, for the warnings.
    pub patterns: BTreeMap<Span, (Word, Shape)>,
    /// The modes in which a rule has the same outcome share its alternatives, and so their states.
    shared: HashMap<(Key, usize, Candidate), usize>,
    /// Equal lookaheads must be one start, or the states that test them could not merge.
    lookaheads: HashMap<*const Shape, (Rc<Shape>, StartId)>,
}

impl Choices {
    pub fn new(modes: usize) -> Self {
        Self {
            alternatives: Vec::new(),
            starts: vec![Vec::new(); Anchor::ALL.len() * modes],
            patterns: BTreeMap::new(),
            shared: HashMap::default(),
            lookaheads: HashMap::default(),
        }
    }

    /// Adds the rules of a mode, in order.
    pub fn mode(&mut self, rules: &[Entry<'_>]) -> Fallible<()> {
        let (mut cuts, mut listed) = (Cuts::default(), HashSet::default());
        for (&Entry { rule, shape, syntax, ref places }, priority) in
            rules.iter().zip(priorities(rules))
        {
            let owner = &syntax.name;
            cuts.rule = syntax.key();
            self.keep_pattern(shape, owner);
            let mut ways = Vec::new();
            for branch in &shape.branches {
                let needed = match branch.anchor {
                    Some((Anchor::InputStart, span)) if owner.text.is_empty() => {
                        return Err(Problem::error(span, "`bof` cannot stand in a part"));
                    }
                    anchor => anchor.map_or(Anchor::Anywhere, |(anchor, _)| anchor),
                };
                let found = self.ways(branch, owner, false, &mut cuts)?;
                ways.extend(found.into_iter().map(|way| (way, needed)));
            }
            for (place, (mut way, needed)) in ways.into_iter().enumerate() {
                if way.candidate.rule != NO_RULE {
                    way.candidate = Candidate { rule, priority, ..way.candidate };
                }
                let key = (syntax.key(), place, way.candidate);
                let index = self.shared.get(&key).copied().unwrap_or_else(|| self.add(way));
                self.shared.insert(key, index);
                if listed.insert(index) {
                    for anchor in Anchor::ALL.into_iter().filter(|&anchor| anchor >= needed) {
                        places.iter().for_each(|&mode| self.starts[anchor.start(mode)].push(index));
                    }
                }
            }
        }
        Ok(())
    }

    /// Adds a start from which only `shape` matches.
    pub fn helper(&mut self, shape: &Shape, owner: &Word) -> Fallible<StartId> {
        if !shape.notes.is_empty() {
            self.keep_pattern(shape, owner);
        }
        let (mut cuts, mut start) = (Cuts::default(), Vec::new());
        for branch in &shape.branches {
            for way in self.ways(branch, owner, true, &mut cuts)? {
                start.push(self.add(way));
            }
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

    /// The alternatives that a branch comes to: one, unless it ends in `upto`.
    fn ways(
        &mut self,
        branch: &Branch,
        owner: &Word,
        is_helper: bool,
        cuts: &mut Cuts,
    ) -> Fallible<Vec<Alternative>> {
        const MOST_CUTS: usize = 256;
        if self.alternatives.len() >= usize::from(u16::MAX) || cuts.numbers.len() > MOST_CUTS {
            return Err(too_many(owner.span));
        }
        let upto = branch.ending.as_ref().filter(|_| branch.is_upto()).map(|(_, span)| *span);
        let cut = branch.cut.or(upto).map(|group| {
            let next = cuts.numbers.len() as u16;
            *cuts.numbers.entry((cuts.rule, group, branch.cut_in)).or_insert(next)
        });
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
            Some((Ending::Upto(body), _)) => Condition::Before(self.lookahead(body, owner)?),
        };
        let way = Alternative {
            lead_in: None,
            regex: branch.regex(),
            candidate: Candidate { rule: HELPER_RULE, priority: 0, condition, cut },
            owner: owner.clone(),
            is_helper,
        };
        Ok(if branch.is_upto() { upto_ways(&way, branch.cut.is_some()) } else { vec![way] })
    }

    fn lookahead(&mut self, body: &Rc<Shape>, owner: &Word) -> Fallible<StartId> {
        if let Some((_, start)) = self.lookaheads.get(&Rc::as_ptr(body)) {
            return Ok(*start);
        }
        let start = self.helper(body, owner)?;
        self.lookaheads.insert(Rc::as_ptr(body), (body.clone(), start));
        Ok(start)
    }

    fn keep_pattern(&mut self, shape: &Shape, owner: &Word) {
        let entry = self.patterns.entry(owner.span);
        let (_, kept) = entry.or_insert_with(|| (owner.clone(), shape.clone()));
        // The instances of a rule have one place, but their arguments have their own.
        for note in &shape.notes {
            if kept.notes.iter().all(|known| known.span != note.span) {
                kept.notes.push(note.clone());
            }
        }
    }

    fn add(&mut self, alternative: Alternative) -> usize {
        self.alternatives.push(alternative);
        self.alternatives.len() - 1
    }
}

/// The cuts of one start.
#[derive(Default)]
struct Cuts {
    /// The rule that is being added.
    rule: Key,
    /// By their rule, and their lazy group or `upto` with its `let`.
    numbers: HashMap<(Key, Span, Option<usize>), u16>,
}

/// `a upto(p)` is `a`, and then a loop over any bytes that is cut where `p` first matches. The cut
/// spares `a`, of which a longer text may enter the loop again, unless all of it is a lazy group.
fn upto_ways(opening: &Alternative, is_lazy: bool) -> Vec<Alternative> {
    let (mut ways, mut texts) = (Vec::new(), Vec::new());
    if opening.regex.nullable && !opening.is_helper {
        // An empty match is no token, but it is the first place all the same.
        let candidate = Candidate { rule: NO_RULE, ..opening.candidate };
        let regex = Regex::empty();
        ways.push(Alternative { regex, candidate, is_helper: true, ..opening.clone() });
        texts.push((Regex::empty(), Regex::any_bytes(1)));
        texts.push((opening.regex.without(&Regex::empty()), Regex::any_bytes(0)));
    } else {
        texts.push((opening.regex.clone(), Regex::any_bytes(0)));
    }
    for (before, passed) in texts {
        let (lead_in, regex) = match is_lazy {
            true => (None, Regex::sequence(&[before, passed])),
            false => (Some(before), passed),
        };
        ways.extend([opening.candidate.condition, Condition::AtEnd].map(|condition| Alternative {
            lead_in: lead_in.clone(),
            regex: regex.clone(),
            candidate: Candidate { condition, ..opening.candidate },
            ..opening.clone()
        }));
    }
    ways
}

/// See [`Candidate::priority`]. Only a rule with `(?= )` can tie with a match that ends elsewhere, so
/// the rules between two of those have one priority, which lets more states merge.
fn priorities(rules: &[Entry<'_>]) -> Vec<u16> {
    let looks_ahead = |branch: &Branch| {
        matches!(branch.ending, Some((Ending::Lookahead { negated: false, .. }, _)))
    };
    let mut passed = 0;
    let priority = |Entry { shape, .. }: &Entry<'_>| {
        let own = u16::from(shape.branches.iter().any(looks_ahead));
        passed += 2 * own;
        passed - own
    };
    rules.iter().map(priority).collect()
}

fn too_many(span: Span) -> Box<Problem> {
    Problem::error(span, "the spec has too many conditions and named parts for one table")
}
