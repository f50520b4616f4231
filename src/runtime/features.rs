//! The parts of the runtime that not every lexer needs.
//!
//! The engines reach each through a pointer. A generated lexer sets only those that its table calls for,
//! when it is compiled, so the linker drops the rest.

use super::driver::{Cursor, Driver, Lexeme, Match, Scanner, keywords};
use super::input::Starved;
use super::job::Job;
use crate::table::keywords::fold;
use crate::table::{Behaviour, Cells, Extent, KeywordSet, RuleId, Table};

type Found = Result<Option<Match>, Starved>;
pub type Find = fn(&mut Driver<'_>) -> Found;
type ChangeModes = fn(&mut Driver<'_>, RuleId, &Behaviour, Match, usize) -> RuleId;
type Extend = fn(&mut Driver<'_>, Match) -> Result<Lexeme, Starved>;
type InAnyCase = fn(&KeywordSet, &[u8]) -> Option<RuleId>;
type Margin = fn(&mut Driver<'_>, Match) -> Result<Option<Lexeme>, Starved>;

/// What a lexer links of the runtime.
#[derive(Debug)]
pub struct Features {
    pub(super) change_modes: Option<ChangeModes>,
    pub(super) hand_over: Option<fn(&mut Driver<'_>, Find) -> Found>,
    pub(super) closer: Option<fn(&mut Scanner<'_>, &Cursor) -> Found>,
    pub(super) extend: Option<Extend>,
    pub(super) margin: Option<Margin>,
    pub(super) keyword: fn(&Job<'_>, &KeywordSet, &[u8]) -> Option<RuleId>,
    /// Unicode's letter cases take 25 KB.
    pub(super) in_any_case: Option<InAnyCase>,
    pub(super) next_batch: Option<super::read_ahead::NextBatch>,
    #[cfg(feature = "alloc")]
    pub(super) block: Option<fn(&mut super::block::Pass<'_>, usize) -> usize>,
    #[cfg(feature = "alloc")]
    pub(super) unclosed: fn(&Table, &Cursor) -> Option<super::Diagnostic>,
}

impl Features {
    /// For a table that is not known until run time.
    pub const ALL: Self = Self {
        change_modes: Some(|driver, id, rule, found, end| {
            driver.remember_and_change_modes(id, rule, found, end)
        }),
        hand_over: Some(|driver, find| driver.hand_over(find)),
        closer: Some(|scanner, cursor| scanner.closer(cursor)),
        extend: Some(|driver, opener| driver.extended(opener)),
        margin: Some(|driver, found| driver.margin(found)),
        keyword: keywords::without_splices,
        in_any_case: Some(|set, text| keywords::in_any_case(set, text, fold)),
        next_batch: Some(super::read_ahead::NEXT_BATCH),
        #[cfg(feature = "alloc")]
        block: Some(|pass, end| pass.block(end)),
        #[cfg(feature = "alloc")]
        unclosed: super::decode::unclosed,
    };

    /// Those that `table` calls for.
    pub const fn of(table: &Table) -> Self {
        let (table, all) = (table.contents(), Self::ALL);
        let mut used = Self {
            change_modes: None,
            hand_over: None,
            closer: None,
            extend: None,
            margin: None,
            in_any_case: None,
            ..all
        };
        let mut behaviours = table.behaviours.view();
        while let [rule, rest @ ..] = behaviours {
            if rule.remembers.is_some() {
                (used.change_modes, used.closer) = (all.change_modes, all.closer);
            } else if !rule.mode_changes.view().is_empty() && used.change_modes.is_none() {
                used.change_modes =
                    Some(|driver, id, rule, _, end| driver.change_modes(id, rule, end, &[]));
            }
            match rule.extent {
                Extent::Match => {}
                Extent::Margin { .. } => used.margin = all.margin,
                _ => used.extend = all.extend,
            }
            behaviours = rest;
        }
        let mut otherwise = table.otherwise.view();
        while let [changes, rest @ ..] = otherwise {
            if !changes.view().is_empty() {
                used.hand_over = all.hand_over;
            }
            otherwise = rest;
        }
        let mut sets = table.keywords.view();
        while let [set, rest @ ..] = sets {
            if set.folds_unicode {
                used.in_any_case = all.in_any_case;
            } else if !set.folded.is_empty() && used.in_any_case.is_none() {
                used.in_any_case = Some(|set, text| {
                    keywords::in_any_case(set, text, |it| it.to_ascii_lowercase())
                });
            }
            sets = rest;
        }
        #[cfg(feature = "alloc")]
        if used.change_modes.is_none() {
            used.unclosed = |_, _| None;
        }
        if table.automaton.splice.is_none() {
            used.keyword = |job, set, text| job.keyword(set, text);
        }
        if matches!(table.restart.cells, Cells::Absent) {
            used.next_batch = None;
            #[cfg(feature = "alloc")]
            {
                used.block = None;
            }
        }
        used
    }
}
