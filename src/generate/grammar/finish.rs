//! Completes a grammar with the rules for keywords, kinds and faults, and numbers all its rules.

use super::actions::Diagnostic;
use super::keywords::Declared;
use super::kinds::UNKNOWN;
use super::{Grammar, Keyword, KeywordList, Resolver, Splice, keywords, origins, outcome};
use crate::generate::limits;
use crate::generate::parse::ast::{self, Sort};
use crate::generate::problem::{Fallible, Problem, Problems};
use crate::generate::source::Span;
use crate::table::{Fault, KindInfo, MOST_RULES, ModeChange, Role, Rule};

impl Resolver<'_> {
    fn keyword_list(&mut self, set: usize, problems: &mut Problems) -> KeywordList {
        let (blocks, modes) = self.keyword_sets[set].clone();
        let declared: Vec<_> =
            blocks.iter().flat_map(|&block| &self.keyword_blocks[block].1).cloned().collect();
        keywords::check_distinct(&declared, problems);
        let mut keywords = Vec::new();
        for keyword in declared {
            let Some(rule) = problems.ok(self.keyword_rule(&keyword)) else { continue };
            let ast::Literal { text, ignores_case } = keyword.literal;
            keywords.push(Keyword {
                text: text.clone(),
                key: keyword.key(),
                ignores_case: *ignores_case,
                is_named: keyword.syntax.name.is_some(),
                block: keyword.block,
                rule: self.rules.intern(rule),
            });
        }
        let host = self.keyword_blocks[blocks[0]].0.host.text.clone();
        KeywordList {
            host_is_whole: !self.broken.contains(&host),
            host,
            modes: Vec::from_iter(modes),
            keywords,
        }
    }

    fn keyword_rule(&mut self, keyword: &Declared<'_>) -> Fallible<Rule> {
        let mut rule = self.plain_rule(&keyword.name.text, Role::Valid);
        if let Some((Diagnostic::Warning(text), _)) = keyword.actions.diagnostic {
            rule.message = Some(outcome::template(text, &[])?);
        }
        rule.mode_changes = self.scopes.mode_changes(&keyword.actions, false)?.into();
        self.word_diagnostics(&mut rule, &keyword.actions, false)?;
        self.default_unclosed(&mut rule);
        self.allow(keyword.literal.text.span, &keyword.actions);
        Ok(rule)
    }

    /// Adds the rules that the runtime needs, and gives all rules their final ids.
    pub(super) fn finish(
        mut self,
        spec: &ast::Spec,
        otherwise: Vec<Vec<ModeChange>>,
        mut splice: Option<Splice>,
        problems: &mut Problems,
    ) -> Grammar {
        let mut keywords = Vec::new();
        let mut listed = 0;
        for set in 0..self.keyword_sets.len() {
            let list = self.keyword_list(set, problems);
            listed += list.keywords.len();
            keywords.push(list);
            if listed > 4 * limits::RULES {
                break;
            }
        }
        self.scopes.check_names(problems);
        // A rule for a fault that cannot arise would only take room.
        let mut faults = Fault::ALL.map(|fault| {
            let fault = if self.rules.can_cause(fault) { fault } else { Fault::Unmatched };
            self.error_rule(fault.message(), origins::of_fault(fault))
        });
        let skipped =
            self.resolved.values().flatten().filter(|(rule, _)| rule.role == Role::Skipped);
        let first_skipped =
            skipped.map(|(rule, _)| usize::from(rule.kind)).min().map(|kind| &self.kinds.all[kind]);
        let mut mark =
            self.plain_rule(first_skipped.map_or(UNKNOWN, |kind| &kind.name), Role::Skipped);
        if first_skipped.is_none() {
            mark.category = "other".into();
        }
        let mut byte_order_mark = self.rules.intern(mark);
        let mut kinds: Vec<_> =
            (0..self.kinds.all.len()).map(|index| self.kind_info(index)).collect();
        if listed > 4 * limits::RULES || self.rules.len() >= MOST_RULES {
            problems.add(Problem::error(
                Span::default(),
                "the spec has too many rules and keywords for one table",
            ));
        }

        let (rules, new_ids) = self.rules.sorted();
        (faults.iter_mut().chain([&mut byte_order_mark]))
            .chain(splice.iter_mut().map(|splice| &mut splice.rule))
            .chain(self.closers.iter_mut().map(|closer| &mut closer.rule))
            .chain(kinds.iter_mut().map(|kind| &mut kind.rule))
            .chain(
                keywords
                    .iter_mut()
                    .flat_map(|list| &mut list.keywords)
                    .map(|keyword| &mut keyword.rule),
            )
            .chain(
                self.choices
                    .alternatives
                    .iter_mut()
                    .map(|alternative| &mut alternative.candidate.rule),
            )
            .for_each(|id| *id = new_ids[usize::from(*id)]);

        let mode_count = otherwise.len() + self.shifts.copies();
        let named = |sort| self.scopes.all.iter().filter(move |scope| scope.sort == sort);
        let scopes = named(Sort::Mode).cycle().take(mode_count).chain(named(Sort::Parts));
        Grammar {
            extensions: spec.extensions.iter().map(|word| word.text.clone()).collect(),
            shows_code_points: spec.shows_code_points,
            keeps_byte_order_mark: spec.keeps_byte_order_mark,
            kind_docs: problems.ok(self.kinds.docs()).unwrap_or_default(),
            has_bare_kinds: self.kinds.all.iter().any(|kind| kind.roles.is_empty()),
            hint: spec.hint.as_ref().map(|word| word.text.clone()),
            modes: scopes.map(|scope| scope.name.into()).collect(),
            mode_count,
            declared_modes: otherwise.len(),
            kinds_before: self.shifts.examples,
            choices: self.choices,
            is_non_exhaustive: spec.is_non_exhaustive,
            closers: self.closers,
            allowed: self.allowed,
            otherwise: otherwise.iter().cycle().take(mode_count).cloned().collect(),
            kinds,
            rules,
            faults,
            byte_order_mark,
            keywords,
            splice,
        }
    }

    fn kind_info(&mut self, index: usize) -> KindInfo {
        let kind = &self.kinds.all[index];
        let (role, label) = (kind.role(), kind.label());
        let mut rule = self.plain_rule(&kind.name, role);
        if role == Role::Invalid {
            rule.message = Some(outcome::default_message(&kind.name));
        }
        KindInfo {
            name: kind.name.as_str().into(),
            label: label.as_str().into(),
            category: kind.category(role).into(),
            code: kind.code().unwrap_or(index as u32),
            rule: self.rules.intern(rule),
        }
    }
}
