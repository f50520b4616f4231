//! A margin may be empty, so the lexer must not be able to come back to one without taking text.

use super::Resolver;
use super::modes::Members;
use crate::generate::parse::ast::Key;
use crate::generate::problem::{Fallible, Problem, Problems};
use crate::generate::source::Span;
use crate::table::{Extent, ModeChange, ModeId};

impl Resolver<'_> {
    pub(super) fn check_margins(&self, modes: &[Members<'_>], problems: &mut Problems) {
        let margin = |key @ (span, _): Key| {
            let (rule, _) = self.resolved.get(&key)?.as_ref()?;
            let target = rule.mode_changes.first()?.target()?;
            matches!(rule.extent, Extent::Margin { .. }).then_some((span, target))
        };
        let margins: Vec<Vec<_>> = (modes.iter())
            .map(|mode| mode.rules.iter().filter_map(|(rule, _)| margin(rule.key())).collect())
            .collect();
        for &(span, target) in margins.iter().flatten() {
            problems.ok(check_way_on(span, target, modes, &margins));
        }
    }
}

/// Follows `otherwise` from the `target` of the margin at `span`.
fn check_way_on(
    span: Span,
    target: ModeId,
    modes: &[Members<'_>],
    margins: &[Vec<(Span, ModeId)>],
) -> Fallible<()> {
    if let Some(&(other, _)) = margins[usize::from(target)].first() {
        let problem = Problem::error(span, "an `indent` rule must switch to a mode that has none");
        return Err(if other == span {
            problem
        } else {
            problem.related(other, "that mode has this one")
        });
    }
    let (mut seen, mut reached) = (vec![false; modes.len()], vec![usize::from(target)]);
    while let Some(mode) = reached.pop() {
        let is_new = !std::mem::replace(&mut seen[mode], true);
        let Some(otherwise) = modes[mode].otherwise.first().filter(|_| is_new) else { continue };
        let targets =
            otherwise.changes.iter().filter_map(|change| change.target()).map(usize::from);
        if otherwise.changes.contains(&ModeChange::Pop)
            || targets.clone().any(|next| !margins[next].is_empty())
        {
            let problem = Problem::error(
                otherwise.span,
                "this could lead back to an `indent` rule with no text taken",
            );
            return Err(problem
                .related(span, "after this margin")
                .help("leave the mode by a rule that takes the line's end"));
        }
        reached.extend(targets);
    }
    Ok(())
}
