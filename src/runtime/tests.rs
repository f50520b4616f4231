//! Tests that need the inside of a table.

use super::driver::{Cursor, Lexeme, Memory};
use super::input::Input;
use super::tokens::Piece;
use super::{AnyKind, Engine, Language, TokenKind};
use crate::languages::{ALL, c, python, rust};
use crate::table::*;
use std::collections::{BTreeMap, HashSet, VecDeque};

/// For each transition that a mode can reach, the dead ones too, the shortest text that takes it.
fn texts_for_all_transitions(automaton: &Automaton, mode: ModeId) -> Vec<Vec<u8>> {
    let states = 0..automaton.beyond_ascii.lists.quads().len() as StateId;
    let column = |byte| Vec::from_iter(states.clone().map(|it| automaton.next_unspliced(it, byte)));
    let a_byte_of_each_class = BTreeMap::from_iter((0..=u8::MAX).map(|byte| (column(byte), byte)));
    let start = automaton.start(mode, crate::table::Anchor::LineStart);
    let (mut seen, mut texts) = (HashSet::from([DEAD, start]), Vec::new());
    let mut queue = VecDeque::from([(start, Vec::new())]);
    while let Some((state, text)) = queue.pop_front() {
        for &byte in a_byte_of_each_class.values() {
            let (next, text) =
                (automaton.next_unspliced(state, byte), [&text[..], &[byte]].concat());
            if seen.insert(next) {
                queue.push_back((next, text.clone()));
            }
            texts.push(text);
        }
    }
    texts
}

fn lex_in(language: Language<AnyKind<'_>>, mode: ModeId, text: &[u8]) -> (Vec<Lexeme>, Cursor) {
    let (mut piece, mut cursor) = (Piece::default(), Cursor { mode, ..Cursor::at(0) });
    let job = language.with_trivia().job(Input::whole(text));
    piece.pass(job, &mut cursor, &mut Memory::default()).lex_until(usize::MAX).unwrap();
    (piece.tokens.iter(0).collect(), cursor)
}

fn compare_engines_on_transitions(stride: usize) {
    // Enough for the block engine to take the text on.
    const ENDINGS: [&[u8]; 2] = [b" x = 1;\n y */ 'z' \"w\" (2);\n\n\n\n\n\n", &[b'a'; 40]];
    for language in ALL {
        let table = language.sample.table();
        for mode in 0..table.modes.len() as ModeId {
            let texts = texts_for_all_transitions(&table.automaton, mode).into_iter();
            for text in
                texts.step_by(stride).flat_map(|text| ENDINGS.map(|end| [&text, end].concat()))
            {
                let mut results = Engine::available()
                    .map(|engine| lex_in(language.with_engine(engine).unwrap(), mode, &text));
                let expected = results.next().unwrap();
                let shown = text.escape_ascii();
                results
                    .for_each(|found| assert_eq!(found, expected, "{language:?} {mode} {shown}"));
            }
        }
    }
}

#[test]
fn engines_agree_on_a_sample_of_transitions() {
    compare_engines_on_transitions(211);
}

#[test]
#[ignore = "slow without optimization"]
fn engines_agree_on_every_transition() {
    compare_engines_on_transitions(1);
}

#[test]
fn the_fast_keyword_path_equals_the_map() {
    let maps =
        [c::KEYWORDS.keys().copied().collect::<Vec<_>>(), rust::KEYWORDS.keys().copied().collect()];
    for (language, keywords) in [c::LANGUAGE.erase(), rust::LANGUAGE.erase()].into_iter().zip(maps)
    {
        let near_misses = keywords.iter().flat_map(|word| {
            let changed = (0..word.len()).map(|at| format!("{}Q{}", &word[..at], &word[at + 1..]));
            let shortened = (1..=word.len()).map(|end| word[..end].to_owned());
            changed.chain(shortened).chain([format!("{word}_"), word.to_uppercase()])
        });
        let text = near_misses.map(|word| word + " ").collect::<String>();
        let (table, job) = (language.sample.table(), language.job(Input::whole(&text)));
        let words = lex_in(language, MAIN, text.as_bytes()).0.into_iter().step_by(2);
        for Lexeme { rule, start, end } in words.filter(|it| &text[it.start..it.end] != "_") {
            let keyword = job.keyword(&table.keywords[0], &text.as_bytes()[start..end]);
            assert_eq!(keyword.is_some(), keywords.contains(&&text[start..end]));
            assert!(keyword.map_or(table.rule(rule).keywords.is_some(), |it| it == rule));
        }
    }
}

fn changed<T: Clone>(list: &mut List<T>, change: impl FnOnce(&mut Vec<T>)) {
    let mut items = list.to_vec();
    change(&mut items);
    *list = items.into();
}

fn cells(contents: &mut Contents) -> &mut List<u8> {
    let Cells::Whole(words) = &mut contents.restart.cells else { panic!("a generated table") };
    &mut words.0
}

/// A bundled table, as the generator made it before it was packed.
fn generated(name: &str) -> Contents {
    let spec = crate::Spec::open(format!("spec/{name}.lex")).unwrap();
    spec.language().sample.table().contents().clone()
}

#[test]
fn unpacking_gives_the_generated_rows() {
    for (name, table) in [("c", c::Kind::__table()), ("python", python::Kind::__table())] {
        table.restart.cells.expect(0, usize::MAX);
        // Another test's thread may be unpacking it.
        while table.checked_cells().is_empty() {
            std::thread::yield_now();
        }
        assert!(table.checked_cells() == generated(name).restart.cells.quads(), "{name}");
    }
}

#[test]
fn texts_of_one_token_count_toward_unpacking() {
    const WORDS: usize = 1 << 19;
    static OWN: super::StaticCells<WORDS> = super::StaticCells::empty();
    let mut contents = python::Kind::__table().contents().clone();
    let Cells::Packed(_, unpacked) = &mut contents.restart.cells else { panic!("packed") };
    *unpacked = &OWN;
    let (table, name) = (Table::compiled_in(contents), "a".repeat(100));
    let lex = |_| assert!(super::any_language(&table).lexer(&name).next().is_some());
    (0..10).for_each(lex);
    assert!(table.checked_cells().is_empty());
    (0..WORDS / name.len()).for_each(lex);
    assert!(!table.checked_cells().is_empty());
}

#[test]
fn a_row_lies_within_no_shorter_table() {
    assert!(Row(4).lies_within(4 + Row::WIDEST));
    assert!(!Row(5).lies_within(4 + Row::WIDEST) && !Row(0).lies_within(Row::WIDEST - 1));
    // A sum would wrap on a 32-bit target.
    assert!(!Row(u32::MAX).lies_within(1000));
}

#[test]
fn a_corrupt_table_is_refused() {
    const WILD: u16 = 60_000;
    let corruptions: &[fn(&mut Contents)] = &[
        |it| changed(cells(it), |bytes| _ = bytes.pop()),
        |it| {
            // With the last row gone, some cells lead outside the table.
            changed(cells(it), |bytes| bytes.truncate(bytes.len() - 4 * Row::WIDEST));
        },
        |it| changed(&mut it.restart.starts, |starts| starts.clear()),
        |it| changed(&mut it.restart.starts, |starts| starts[0][0] = Row(Cell::ROW)),
        |it| changed(&mut it.restart.events, |events| events[0].rule = WILD),
        |it| changed(&mut it.automaton.transitions.0, |bytes| bytes[9] = 0xFF),
        |it| it.automaton.columns[7] = u32::MAX,
        |it| changed(&mut it.automaton.starts, |starts| starts[0] = WILD),
        |it| changed(&mut it.automaton.accepts, |accepts| accepts[3] = WILD),
        |it| changed(&mut it.automaton.endings, |endings| endings[3] = WILD.into()),
        |it| changed(&mut it.automaton.endings, |endings| endings.clear()),
        |it| changed(&mut it.rules, |rules| rules[1].0 = WILD),
        |it| changed(&mut it.rules, |rules| rules[1].1 = WILD),
        |it| changed(&mut it.automaton.beyond_ascii.ranges.0, |bytes| bytes[2] = 0xFF),
        |it| {
            changed(&mut it.behaviours, |rules| {
                rules[1].mode_changes = vec![ModeChange::Pop, ModeChange::Push(WILD)].into()
            })
        },
        |it| changed(&mut it.otherwise, |lists| lists[0] = vec![ModeChange::Switch(WILD)].into()),
        |it| changed(&mut it.otherwise, |lists| lists.clear()),
        |it| changed(&mut it.automaton.plain, |plain| plain[3].rule = WILD),
        |it| changed(&mut it.behaviours, |rules| rules[1].keywords = Some(WILD)),
        |it| {
            changed(&mut it.behaviours, |rules| {
                rules[1].extent = Extent::Join { parts: WILD, trailer: None }
            })
        },
        |it| changed(&mut it.modes, |modes| modes.clear()),
        |it| it.byte_order_mark = WILD,
    ];
    let sound = generated("python");
    Table::new(sound.clone());
    for (index, corrupt) in corruptions.iter().enumerate() {
        let mut contents = sound.clone();
        corrupt(&mut contents);
        let Err(refusal) = std::panic::catch_unwind(|| drop(Table::new(contents))) else {
            panic!("corruption {index} was accepted");
        };
        assert!(refusal.downcast_ref::<&str>().unwrap().starts_with("corrupt table"));
    }
}

#[test]
#[should_panic(expected = "corrupt table: no such row")]
fn the_lanes_refuse_corrupt_cells_that_were_compiled_in() {
    static TOO_FEW: super::StaticCells<1000> = super::StaticCells::empty();
    let mut contents = python::Kind::__table().contents().clone();
    let Cells::Packed(_, unpacked) = &mut contents.restart.cells else { panic!("packed") };
    *unpacked = &TOO_FEW;
    let table = Table::compiled_in(contents);
    super::any_language(&table).lexer(&"x = 1\n".repeat(100)).count();
}

#[test]
#[should_panic(expected = "these cells are not checked")]
fn only_packed_cells_can_be_compiled_in() {
    Table::compiled_in(generated("json"));
}
