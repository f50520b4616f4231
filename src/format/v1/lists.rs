//! The runtime's lists that follow from those in the source. The compiler works them out.

use crate::table::{Behaviour, Candidate, Condition, KindId, NO_RULE, Plain, RuleId, StateId};

/// A state, and the fields of one of its [`Candidate`]s.
pub type Listed = (StateId, RuleId, u16, Condition, Option<StateId>);

/// Where each text ends, if they stand one after another.
pub const fn ends<const N: usize>(texts: [[&str; 3]; N]) -> [[u32; 3]; N] {
    let (mut ends, mut end, mut index) = ([[0; 3]; N], 0, 0);
    while index < 3 * N {
        end += texts[index / 3][index % 3].len() as u32;
        ends[index / 3][index % 3] = end;
        index += 1;
    }
    ends
}

pub const fn plain<const ROWS: usize>(
    accepts: &[RuleId],
    mut not_plain: &[StateId],
    rules: &[(KindId, u16)],
    behaviours: &[Behaviour],
) -> [Plain; ROWS] {
    let (mut plain, mut state) = ([Plain { rule: NO_RULE, keywords: u16::MAX }; ROWS], 0);
    while state < ROWS {
        plain[state].rule = accepts[state];
        if let Some(set) = behaviours[rules[accepts[state] as usize].1 as usize].keywords {
            plain[state].keywords = set;
        }
        state += 1;
    }
    while let [state, rest @ ..] = not_plain {
        (plain[*state as usize].rule, not_plain) = (NO_RULE, rest);
    }
    plain
}

/// Where each state's candidates end. One that has none listed has the rule that it accepts, if any.
pub const fn endings<const ROWS: usize>(accepts: &[RuleId], mut listed: &[Listed]) -> [u32; ROWS] {
    let (mut endings, mut end, mut state) = ([0; ROWS], 0, 0);
    while state < ROWS {
        let first = end;
        while let [(owner, ..), rest @ ..] = listed
            && *owner as usize == state
        {
            (end, listed) = (end + 1, rest);
        }
        if end == first && accepts[state] != NO_RULE {
            end += 1;
        }
        endings[state] = end;
        state += 1;
    }
    endings
}

pub const fn candidates<const N: usize>(
    accepts: &[RuleId],
    endings: &[u32],
    mut listed: &[Listed],
) -> [Candidate; N] {
    let (mut candidates, mut index, mut state) = ([Candidate::always(NO_RULE); N], 0, 0);
    while index < N {
        while endings[state] as usize == index {
            state += 1;
        }
        match listed {
            &[(owner, rule, priority, condition, cut), ref rest @ ..]
                if owner as usize == state =>
            {
                (candidates[index], listed) = (Candidate { rule, priority, condition, cut }, rest);
            }
            _ => candidates[index].rule = accepts[state],
        }
        index += 1;
    }
    candidates
}
