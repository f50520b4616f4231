//! The restart table's events as plain numbers, which is how generated code has them.

use super::{Action, Counted, Event, EventId, Nesting, Restart, Side};

impl Restart {
    /// Users check restart tables in. So this number, and its copy in `src/format/restart.rs`, must go up
    /// when a released table would be misread: with any change to cells, facts, events or their packing.
    pub const VERSION: u32 = 1;
}

/// The sort of action and its five fields, and then the event's other fields.
type Numbers = [u64; 9];

impl Event {
    pub fn to_numbers(self) -> Numbers {
        let [sort, a, b, c, d, e] = match self.action {
            Action::DeadEnd => [0; 6],
            Action::Seam => [1, 0, 0, 0, 0, 0],
            Action::LookUp => [2, 0, 0, 0, 0, 0],
            Action::Nest(Nesting { is_push, mode, unclosed, takes_any_mode, is_certain }) => {
                [3, is_push.into(), mode, unclosed, takes_any_mode.into(), is_certain.into()]
            }
            Action::Measure { indent, dedent, counted: None } => [4, indent, dedent, 0, 0, 0],
            Action::Measure { indent, dedent, counted: Some(Counted { length, width }) } => {
                [5, indent, dedent, length.into(), width.into(), 0]
            }
        };
        let then = self.then.map_or(0, |event| event.0 + 1);
        [sort, a, b, c, d, e, self.side as u16, self.rule, then].map(u64::from)
    }

    pub const fn from_numbers([sort, a, b, c, d, e, side, rule, then]: Numbers) -> Self {
        let action = match sort {
            0 => Action::DeadEnd,
            1 => Action::Seam,
            2 => Action::LookUp,
            3 => Action::Nest(Nesting {
                is_push: a != 0,
                mode: b as u16,
                unclosed: c as u16,
                takes_any_mode: d != 0,
                is_certain: e != 0,
            }),
            4 => Action::Measure { indent: a as u16, dedent: b as u16, counted: None },
            5 => {
                let counted = Some(Counted { length: c as u8, width: d as u8 });
                Action::Measure { indent: a as u16, dedent: b as u16, counted }
            }
            _ => panic!("corrupt table: no such action"),
        };
        Self {
            action,
            side: if side == Side::Ending as u64 { Side::Ending } else { Side::Beginning },
            rule: rule as u16,
            then: if then == 0 { None } else { Some(EventId(then as u16 - 1)) },
        }
    }
}
