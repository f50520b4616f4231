//! The restart table's events as plain numbers, which is how generated code has them.

use super::{Action, Counted, Event, EventId, Nesting, Restart, Side};

impl Restart {
    /// Users check restart tables in. So this number, and its copy in `src/format/restart.rs`, must go up
    /// when a released table would be misread: with any change to cells, facts, events or their packing.
    pub const VERSION: u32 = 1;
}

/// The sort of action and its six fields, and then the event's other fields.
type Numbers = [u64; 11];

impl Event {
    pub fn to_numbers(self) -> Numbers {
        let [sort, a, b, c, d, e, f] = match self.action {
            Action::DeadEnd => [0; 7],
            Action::Seam => [1, 0, 0, 0, 0, 0, 0],
            Action::LookUp => [2, 0, 0, 0, 0, 0, 0],
            Action::Check => [3, 0, 0, 0, 0, 0, 0],
            Action::Nest(it) => {
                let [a, b, c] = [it.is_push, it.takes_any_mode, it.is_certain].map(u16::from);
                [4, a, b, c, it.mode, it.sharer, it.unclosed]
            }
            Action::Measure { indent, dedent, counted: None } => [5, indent, dedent, 0, 0, 0, 0],
            Action::Measure { indent, dedent, counted: Some(Counted { length, width }) } => {
                [6, indent, dedent, length.into(), width.into(), 0, 0]
            }
        };
        let then = self.then.map_or(0, |event| event.0 + 1);
        let [sort, a, b, c, d, e, f, side, rule, then] =
            [sort, a, b, c, d, e, f, self.side as u16, self.rule, then].map(u64::from);
        [sort, a, b, c, d, e, f, side, rule, then, self.ruled_out]
    }

    pub const fn from_numbers(numbers: Numbers) -> Self {
        let [sort, a, b, c, d, e, f, side, rule, then, ruled_out] = numbers;
        let action = match sort {
            0 => Action::DeadEnd,
            1 => Action::Seam,
            2 => Action::LookUp,
            3 => Action::Check,
            4 => Action::Nest(Nesting {
                is_push: a != 0,
                takes_any_mode: b != 0,
                is_certain: c != 0,
                mode: d as u16,
                sharer: e as u16,
                unclosed: f as u16,
            }),
            5 => Action::Measure { indent: a as u16, dedent: b as u16, counted: None },
            6 => {
                let counted = Some(Counted { length: c as u8, width: d as u8 });
                Action::Measure { indent: a as u16, dedent: b as u16, counted }
            }
            _ => panic!("corrupt table: no such action"),
        };
        Self {
            action,
            side: if side == Side::Ending as u64 { Side::Ending } else { Side::Beginning },
            rule: rule as u16,
            ruled_out,
            then: if then == 0 { None } else { Some(EventId(then as u16 - 1)) },
        }
    }
}
