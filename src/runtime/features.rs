//! The parts of the runtime that not every lexer needs.
//!
//! The engines reach each through a pointer. A generated lexer sets only those that its table calls for,
//! when it is compiled, so the linker drops the rest.

use super::driver::{Cursor, Driver, Lexeme, Match, Scanner};
use super::input::Starved;
use crate::table::keywords::fold;
use crate::table::{Behaviour, Cells, Extent, RuleId, Table};

type Found = Result<Option<Match>, Starved>;
pub type Find = fn(&mut Driver<'_>) -> Found;
type ChangeModes = fn(&mut Driver<'_>, RuleId, &Behaviour, Match, usize) -> RuleId;
type Extend = fn(&mut Driver<'_>, Match) -> Result<Lexeme, Starved>;
type Margin = fn(&mut Driver<'_>, Match) -> Result<Option<Lexeme>, Starved>;

/// What a lexer links of the runtime.
#[derive(Debug)]
pub struct Features {
    pub(super) change_modes: Option<ChangeModes>,
    pub(super) hand_over: Option<fn(&mut Driver<'_>, Find) -> Found>,
    pub(super) closer: Option<fn(&mut Scanner<'_>, &Cursor) -> Found>,
    pub(super) extend: Option<Extend>,
    pub(super) margin: Option<Margin>,
    /// Unicode's letter cases take 25 KB.
    pub(super) fold: fn(char) -> char,
    pub(super) read_ahead: Option<super::read_ahead::Fill>,
    #[cfg(feature = "alloc")]
    pub(super) block: Option<fn(&mut super::block::Pass<'_>, usize) -> usize>,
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
        fold,
        read_ahead: Some(super::read_ahead::FILL),
        #[cfg(feature = "alloc")]
        block: Some(|pass, end| pass.block(end)),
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
            fold: |letter| letter.to_ascii_lowercase(),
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
                used.fold = all.fold;
            }
            sets = rest;
        }
        if matches!(table.restart.cells, Cells::Absent) {
            used.read_ahead = None;
            #[cfg(feature = "alloc")]
            {
                used.block = None;
            }
        }
        used
    }
}
