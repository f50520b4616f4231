//! What the spec says of one step, in the form in which a [search](super::search) needs it.

use super::situation::{Character, Situation, Within};
use super::spelling::{Spelling, Trie};
use super::survey::Survey;
use super::verdict::Judge;
use crate::generate::buckets;
use crate::generate::dfa::{Dfa, StateId};
use crate::generate::grammar::{Grammar, literal};
use crate::table::{
    Condition, Extent, Fault, Line, Mark, ModeChange, ModeId, NO_RULE, Rule, RuleId, Splice,
};

pub struct Stepper<'a> {
    pub dfa: &'a Dfa,
    pub grammar: &'a Grammar,
    pub survey: Survey,
    pub judge: Judge<'a>,
    pub trie: Trie,
    pub splice: Option<Splice>,
    /// For each rule, the closer of its `until` if that is always the same.
    pub closers: Vec<Option<FixedCloser>>,
}

pub struct FixedCloser {
    pub text: Vec<u8>,
    pub escape: Option<u8>,
}

impl<'a> Stepper<'a> {
    pub fn new(dfa: &'a Dfa, grammar: &'a Grammar, splice: Option<Splice>) -> Self {
        let survey = Survey::new(dfa, grammar);
        Self {
            dfa,
            grammar,
            judge: Judge { dfa },
            trie: Trie::new(&grammar.keywords, &survey.stand_ins),
            survey,
            splice,
            closers: grammar.rules.iter().map(fixed_closer).collect(),
        }
    }

    /// The bytes, grouped so that one step stands for a whole group.
    pub fn byte_groups(&self) -> Vec<Vec<u8>> {
        let mut is_named = self.trie.letters();
        let lead = self.splice.map(|splice| splice.lead);
        let closers = self.closers.iter().flatten().flat_map(|it| it.text.iter().chain(&it.escape));
        for byte in closers.copied().chain(lead).chain(*b"\t\n\r ") {
            is_named[usize::from(byte)] = true;
        }
        let signature = |&byte: &u8| {
            // The ranges that UTF-8 tells apart begin at these bytes.
            let sort = b"\x80\x90\xA0\xC0\xC2\xE0\xE1\xED\xEE\xF0\xF1\xF4\xF5"
                .partition_point(|&first| first <= byte);
            let name = if is_named[usize::from(byte)] { usize::from(byte) + 1 } else { 0 };
            (sort, self.dfa.classes.get(byte), name)
        };
        let mut bytes: Vec<u8> = (0..=u8::MAX).collect();
        // The least significant part of the signature first.
        buckets::sort(&mut bytes, |byte| signature(byte).2);
        buckets::sort(&mut bytes, |byte| signature(byte).1);
        buckets::sort(&mut bytes, |byte| signature(byte).0);
        bytes.chunk_by(|a, b| signature(a) == signature(b)).map(Vec::from).collect()
    }

    /// Before a token's first byte. A line that the mode cannot tell from another is left out.
    pub fn start(&self, mode: ModeId, shift: ModeId, line: Line) -> Situation {
        let mode = self.survey.stand_ins[usize::from(mode)];
        let is_alike = self.sharers(mode).all(|mode| {
            let start = |line: Line| self.dfa.starts[line.anchor(None).start(mode + shift)];
            start(line) == start(Line::Inside)
                && self.grammar.otherwise[usize::from(mode)].is_empty()
                && !self.dfa.accepts(start(line))
        });
        let is_anchored = self.survey.has_anchors || line == Line::First;
        Situation::start(mode, shift, if is_anchored && !is_alike { line } else { Line::Inside })
    }

    /// The modes that use the rows of `mode`, itself first.
    pub fn sharers(&self, mode: ModeId) -> impl Iterator<Item = ModeId> {
        (0..).zip(&self.survey.stand_ins).filter(move |it| *it.1 == mode).map(|it| it.0)
    }

    /// If no byte has a say in how the token ends when it cannot go on: its state, its rule or else none,
    /// and where the next token starts.
    pub fn plain_ending(&self, from: &Situation) -> Option<(StateId, RuleId, Situation)> {
        let scan = from.scan.filter(|it| it.spelling != Spelling::Unknown)?;
        (from.within == Within::Match && from.doubts.is_empty()).then_some(())?;
        (self.dfa.is_plain(scan.state) && from.variants.is_empty() && from.ruled_out == 0)
            .then_some(())?;
        let Some(ending) = self.judge.verdict(scan.state, 0, &[]).ok()?.ending else {
            let unmatched = Some(self.unmatched()).filter(|&it| scan.is_stray && it < Mark::LIMIT);
            let (ended, shift, line) = match unmatched {
                Some(rule) => (rule, self.rule(rule).shift, from.line),
                None => (NO_RULE, from.shift, Line::Inside),
            };
            return Some((scan.state, ended, self.start(from.mode, shift, line)));
        };
        let (ended, acting) = self.keyword(ending.rule, scan.spelling);
        let mode = match *acting.mode_changes {
            [] => from.mode,
            [ModeChange::Switch(mode)] => mode,
            _ => return None,
        };
        let fits = self.rule(ending.rule).extent == Extent::Match && ended < Mark::LIMIT;
        let shift = self.rule(ended).shift_after(from.shift);
        fits.then(|| (scan.state, ended, self.start(mode, shift, from.line)))
    }

    /// See [`RowFacts::last`](crate::table::RowFacts::last).
    pub fn last_rule(&self, from: &Situation) -> Option<RuleId> {
        (from.began_in.is_none() && from.doubts.is_empty() && from.ruled_out == 0).then_some(())?;
        if let Within::Unmatched(Character { left: 0, .. }) = from.within {
            return Some(self.unmatched()).filter(|&rule| rule < Mark::LIMIT);
        }
        let (state, ended, _) = self.plain_ending(from).filter(|it| it.2.shift == from.shift)?;
        let mut candidates = self.dfa.candidates[state as usize].iter();
        candidates.all(|candidate| candidate.condition == Condition::Always).then_some(())?;
        let host = self.judge.verdict(state, 0, &[]).ok()?.ending?.rule;
        self.keyword(host, from.scan?.spelling).1.mode_changes.is_empty().then_some(ended)
    }

    /// The rule of a token that `host` has matched, and the rule whose mode changes it makes.
    pub fn keyword(&self, host: RuleId, spelling: Spelling) -> (RuleId, &'a Rule) {
        let keyword = self.rule(host).keywords.and_then(|set| self.trie.keyword(spelling, set));
        let acting = keyword.filter(|&keyword| !self.rule(keyword).mode_changes.is_empty());
        (keyword.unwrap_or(host), self.rule(acting.unwrap_or(host)))
    }

    pub fn unmatched(&self) -> RuleId {
        self.grammar.faults[Fault::Unmatched as usize]
    }

    pub fn rule(&self, rule: RuleId) -> &'a Rule {
        &self.grammar.rules[usize::from(rule)]
    }
}

/// The closer of a rule's `until`, if it has no hole, may stand anywhere, and ends the token.
fn fixed_closer(rule: &Rule) -> Option<FixedCloser> {
    let Extent::Until { closer, fills_line: false, trailer: None, escape, .. } = &rule.extent
    else {
        return None;
    };
    let closer = literal(closer)?;
    let fits =
        (1..=Fault::MAX_DELIMITER).contains(&closer.len()) && is_simple_escape(escape, &closer);
    fits.then(|| FixedCloser { text: closer.into(), escape: escape.bytes().next() })
}

/// Whether there is none, or it is one byte that no part of the closer can be taken for.
pub fn is_simple_escape(escape: &str, closer: &str) -> bool {
    escape.is_empty() || escape.len() == 1 && !closer.contains(escape)
}

/// Applies the changes of a part to the `parts` blocks that are open. `None` if it closes too many.
pub fn change_parts(open: &mut Vec<ModeId>, part: &Rule) -> Option<()> {
    for change in &*part.mode_changes {
        if let ModeChange::Pop | ModeChange::Switch(_) = change {
            open.pop()?;
        }
        open.extend(change.target());
    }
    Some(())
}
