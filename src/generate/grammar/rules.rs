//! The list of outcomes: no two alike, and in the end sorted as the table wants them.

use crate::generate::buckets;
use crate::generate::hashing::HashMap;
use crate::table::{Extent, Fault, NO_RULE, Role, Rule, RuleId};

pub struct Rules {
    list: Vec<Rule>,
    ids: HashMap<Rule, RuleId>,
}

impl Rules {
    /// Starts with placeholders for "no rule" and for the helper rule.
    pub fn new(placeholder: Rule) -> Self {
        Self { list: vec![placeholder; 2], ids: HashMap::default() }
    }

    /// Rules with the same outcome get the same id, so that minimization can merge their states.
    pub fn intern(&mut self, rule: Rule) -> RuleId {
        *self.ids.entry(rule).or_insert_with_key(|rule| {
            self.list.push(rule.clone());
            (self.list.len() - 1) as RuleId
        })
    }

    /// How many the table will have.
    pub fn len(&self) -> usize {
        self.list.len()
    }

    pub fn can_cause(&self, fault: Fault) -> bool {
        let has = |wanted: fn(&Rule) -> bool| self.list.iter().any(wanted);
        match fault {
            Fault::Unmatched | Fault::NothingToPop | Fault::TooDeep | Fault::InputTooLong => true,
            Fault::InconsistentMargin | Fault::AmbiguousTabs => {
                has(|rule| matches!(rule.extent, Extent::Margin { .. }))
            }
            Fault::NotACount | Fault::CountSplitsCharacter => {
                has(|rule| matches!(rule.extent, Extent::Take { .. }))
            }
            Fault::OpenerTooLong => {
                has(|rule| rule.remembers.is_some() || matches!(rule.extent, Extent::Until { .. }))
            }
            Fault::TooManyTexts => has(|rule| !rule.mode_changes.is_empty()),
        }
    }

    /// The sorted rules, and each old id's new one.
    ///
    /// The sort is stable and the modes' rules are interned early, so they get the small ids that fit
    /// in the restart table's marks.
    pub fn sorted(self) -> (Vec<Rule>, Vec<RuleId>) {
        let count = self.list.len();
        let mut numbered: Vec<_> = self.list.into_iter().enumerate().collect();
        buckets::sort(&mut numbered, |(id, rule)| (*id >= 2 && rule.role != Role::Skipped).into());
        let mut new_ids = vec![NO_RULE; count];
        for (new, (old, _)) in numbered.iter().enumerate() {
            new_ids[*old] = new as RuleId;
        }
        let renumber = |id: &mut RuleId| *id = new_ids[usize::from(*id)];
        let rules = numbered.into_iter().map(|(_, mut rule)| {
            renumber(&mut rule.unclosed);
            if let Extent::Margin { indent, dedent, .. } = &mut rule.extent {
                renumber(indent);
                renumber(dedent);
            }
            rule
        });
        (rules.collect(), new_ids)
    }
}
