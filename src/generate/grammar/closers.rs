//! Rules whose pattern holds `remembered`, the text that a mode was opened with.

use super::Resolver;
use super::actions::Actions;
use super::remembered::REMEMBERED;
use super::resolver::Matcher;
use super::shape::Shape;
use crate::generate::parse::ast::{self, Pattern};
use crate::generate::problem::{Fallible, Problem, Problems};
use crate::table::{Anchor, Closer, MAIN, NO_RULE, Rule};

impl Resolver<'_> {
    pub(super) fn closer(
        &mut self,
        syntax: &ast::Rule,
        actions: &Actions<'_>,
        sides: &[Pattern; 2],
        problems: &mut Problems,
    ) -> Option<(Rule, Matcher)> {
        let [before, after] = sides.each_ref().map(|side| self.patterns.group(side, problems));
        problems.ok(self.closer_of_shapes(syntax, actions, before?, after?))
    }

    fn closer_of_shapes(
        &mut self,
        syntax: &ast::Rule,
        actions: &Actions<'_>,
        mut before: Shape,
        after: Shape,
    ) -> Fallible<(Rule, Matcher)> {
        let refuse = |span, what| {
            Err(Problem::error(span, format!("a rule with `{REMEMBERED}` cannot {what}")))
        };
        if syntax.name.text.is_empty() {
            return refuse(syntax.name.span, "be a part");
        }
        if let Some((_, span)) = actions.extent {
            return refuse(span, "go on past its match");
        }
        let branches = before.branches.iter().chain(&after.branches);
        if let Some(part) = branches.flat_map(|branch| &branch.parts).next() {
            return refuse(part.span, "have a named part");
        }
        if let Some((_, span)) = after.branches.iter().find_map(|branch| branch.anchor) {
            return refuse(span, "have this after it");
        }
        let needs_line_start =
            before.branches.iter().all(|it| matches!(it.anchor, Some((Anchor::LineStart, _))));
        if needs_line_start {
            before.branches.iter_mut().for_each(|branch| branch.anchor = None);
        }
        before.without_conditions(
            "before `remembered`, the only condition is a `^` that starts the rule",
        )?;
        let closer = Closer {
            mode: MAIN,
            rule: NO_RULE,
            needs_line_start,
            before: self.choices.helper(&before, &syntax.name)?,
            after: self.choices.helper(&after, &syntax.name)?,
        };
        Ok((self.outcome(syntax, actions, &after)?, Matcher::Closer(closer)))
    }

    /// A closer in a spec that remembers nothing could never match.
    pub(super) fn check_closers(&self, problems: &mut Problems) {
        let rules = || {
            self.resolved
                .iter()
                .filter_map(|((span, _), resolved)| Some((*span, resolved.as_ref()?)))
        };
        if problems.has_errors() || rules().any(|(_, (rule, _))| rule.remembers.is_some()) {
            return;
        }
        for (span, _) in rules().filter(|(_, (_, matcher))| matches!(matcher, Matcher::Closer(_))) {
            let problem = Problem::error(
                span,
                format!("this rule has `{REMEMBERED}`, but no rule has a text remembered"),
            );
            problems.add(
                problem.help(
                    "open its mode as in `push(mode, \"{part}\")` or `queue(mode, \"{part}\")`",
                ),
            );
        }
    }
}
