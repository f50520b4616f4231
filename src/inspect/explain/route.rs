//! The modes that are tried for one token, as `otherwise` leads from each to the next.

use super::trace::Trace;
use crate::generate::Compiled;
use crate::runtime::{Cursor, Input, Memory, Opener, Scanner};
use crate::table::{Fault, ModeId, NO_RULE};

/// Its modes are [shifted](crate::table::Rule::shift).
pub struct Route<'a> {
    /// The modes in which no rule matched, each once.
    pub passed: Vec<(ModeId, Trace<'a>)>,
    pub end: End<'a>,
}

pub enum End<'a> {
    /// The last mode tried, in which a rule may match.
    Mode(ModeId, Trace<'a>),
    /// A rule of this mode matches the remembered text.
    Closer(ModeId, Vec<u8>),
    Circle,
}

impl<'a> Route<'a> {
    pub fn new(spec: &'a Compiled, text: &[u8], mut cursor: Cursor) -> Self {
        let (mut passed, mut seen) = (Vec::<(ModeId, _)>::new(), Vec::new());
        let end = loop {
            let (mode, mut memory) = (cursor.shifted_mode(), Memory::default());
            let mut scanner = Scanner::new(&spec.table, Input::whole(text), &mut memory);
            if let (Ok(Some(_)), Some(text)) = (scanner.closer(&cursor), cursor.remembered_text()) {
                break End::Closer(mode, text.into());
            }
            let trace = Trace::new(spec, text, cursor.position, mode, cursor.line);
            let changes = &spec.grammar.otherwise[usize::from(mode)];
            if changes.is_empty() || !trace.ranking().is_empty() {
                break End::Mode(mode, trace);
            }
            seen.push(cursor.clone());
            let changed =
                cursor.change_modes(changes, &Opener { unclosed: NO_RULE, span: 0..0 }, &[]);
            if changed == Err(Fault::NothingToPop) {
                break End::Mode(mode, trace);
            }
            if passed.iter().all(|&(other, _)| other != mode) {
                passed.push((mode, trace));
            }
            if changed.is_err() || seen.contains(&cursor) {
                break End::Circle;
            }
        };
        Self { passed, end }
    }
}
