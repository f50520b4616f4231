//! The names by which a program tells diagnostics apart. Those with a space are not a spec's to give.

use super::Resolver;
use super::actions::Actions;
use super::kinds::UNKNOWN;
use crate::generate::problem::{Fallible, Problem};
use crate::table::{Fault, Rule, Text};

/// That of `origin(...)`. With none, the runtime takes the name of the token's kind.
pub fn stated(actions: &Actions<'_>, can_have_diagnostic: bool) -> Fallible<Option<Text>> {
    match actions.origin {
        Some((_, span)) if !can_have_diagnostic => {
            Err(Problem::error(span, "`origin` names a diagnostic, and this gives none").help(
                "put it beside a `message` or a `warning`, or on a rule that can be left unclosed",
            ))
        }
        stated => Ok(stated.map(|(name, _)| name.text.as_str().into())),
    }
}

pub fn of_fault(fault: Fault) -> &'static str {
    match fault {
        Fault::Unmatched => "no match",
        Fault::NothingToPop => "nothing to close",
        Fault::TooDeep => "too deep",
        Fault::InconsistentMargin => "bad indentation",
        Fault::AmbiguousTabs => "ambiguous tabs",
        Fault::OpenerTooLong => "long delimiter",
        Fault::TooManyTexts => "too many texts",
        Fault::NotACount => "bad count",
        Fault::CountSplitsCharacter => "split character",
        Fault::InputTooLong => "long input",
    }
}

impl Resolver<'_> {
    pub(super) fn origin_if_unclosed(&self, opener: &Rule) -> String {
        match opener.origin.as_deref().unwrap_or(&self.kinds.all[usize::from(opener.kind)].name) {
            // A part has no kind.
            UNKNOWN => "unclosed part".into(),
            name => format!("unclosed {name}"),
        }
    }
}
