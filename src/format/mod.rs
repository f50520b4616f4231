//! The interface through which generated code builds a lexer.
//!
//! Users check such code in, so whatever a version has accepted it accepts for ever, with the same meaning.
//! `tests/release/checked_in` holds it to that. A version may gain words and optional fields. For any other
//! change, add a version, and have the old one convert its data as the user's crate is compiled.

mod restart;
pub mod v1;

#[cfg(all(test, feature = "generate", feature = "languages"))]
#[test]
fn a_table_is_built_again_as_it_was_generated() {
    use crate::table::{Cells, KeywordMap, List, Table};
    use crate::{TokenKind, languages};

    /// Keyword maps and cells are stored in other forms, which the runtime's tests read.
    fn dump(table: &Table) -> String {
        let mut contents = table.contents().clone();
        let mut sets = contents.keywords.to_vec();
        for map in sets.iter_mut().flat_map(|set| [&mut set.exact, &mut set.folded]) {
            *map = KeywordMap::Sorted(List::Static(&[]));
        }
        (contents.keywords, contents.restart.cells) = (sets.into(), Cells::Absent);
        format!("{contents:?}")
    }
    for name in ["c", "javascript", "postgres", "python314", "rust"] {
        let built = languages::ALL.iter().find(|language| language.name() == name).unwrap();
        let spec = crate::Spec::open(format!("spec/{name}.lex")).unwrap();
        let [built, generated] =
            [*built, spec.language()].map(|it| dump(it.kinds().next().unwrap().table()));
        assert!(built == generated, "{name}");
    }
}
