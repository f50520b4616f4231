//! Each stage against the one before it, and against a slow and obvious version of itself.

use super::cancel::Cancellation;
use super::dfa::{DEAD, Dfa, StateId};
use super::source::{Origin, Sources};
use super::{Compiled, compile};
use crate::Engine;
use crate::runtime::any_language;
use crate::table::{Fault, RuleId};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use std::collections::{BTreeSet, HashMap};

thread_local! {
    /// How many NFA states have been looked at in search of a DFA state's matches.
    pub static MEMBERS_READ: std::cell::Cell<usize> = const { std::cell::Cell::new(0) };
}

fn compiled(text: &str) -> Option<Compiled> {
    compile(Origin::Memory(&[("a.lex", text)]), "a.lex".as_ref(), &mut Sources::default()).ok()
}

fn pattern() -> impl Strategy<Value = String> {
    let leaves = &[r#""a""#, r#""b""#, r#""ab""#, r#""é""#, "[a-c]", "[^a]", "any", r"b[b\xc3]"];
    prop::sample::select(leaves).prop_map(String::from).prop_recursive(4, 12, 2, |inner| {
        let repeat = prop::sample::select(&["*", "+", "?", "{2}", "{1,3}", "{2,}"]);
        prop_oneof![
            (inner.clone(), inner.clone()).prop_map(|(first, second)| format!("{first} {second}")),
            (inner.clone(), inner.clone()).prop_map(|(one, other)| format!("({one} | {other})")),
            (inner, repeat).prop_map(|(body, repeat)| format!("({body}){repeat}")),
        ]
    })
}

/// Rules that share a name give minimization something to merge.
fn spec() -> impl Strategy<Value = String> {
    let rule = (0..3, "[abc]", pattern())
        .prop_map(|(name, first, rest)| format!("token T{name} = \"{first}\" {rest};\n"));
    prop::collection::vec(rule, 1..5).prop_map(|rules| rules.concat())
}

/// The longest match at the start of a text: its length and its rule.
type Longest = Option<(usize, RuleId)>;

fn simulate_nfa(spec: &Compiled, text: &[u8]) -> Longest {
    let nfa = &spec.automata.nfa;
    let state = |id: &StateId| &nfa.states[*id as usize];
    let (mut current, mut longest) = (BTreeSet::from([nfa.starts[1]]), None);
    for length in 0..=text.len() {
        while let Some(new) =
            current.iter().flat_map(|id| &state(id).epsilons).find(|id| !current.contains(id))
        {
            current.insert(*new);
        }
        let accepting = current.iter().map(state).filter(|it| it.is_accepting);
        if let Some(first) = accepting.filter_map(|it| it.alternative).min() {
            longest =
                Some((length, spec.grammar.choices.alternatives[first as usize].candidate.rule));
        }
        let Some(byte) = text.get(length).filter(|_| !current.is_empty()) else { break };
        let edges = current.iter().flat_map(|id| &state(id).edges);
        current = edges.filter(|it| (it.first..=it.last).contains(byte)).map(|it| it.to).collect();
    }
    longest
}

fn run_dfa(dfa: &Dfa, text: &[u8]) -> Longest {
    let states = text.iter().scan(dfa.starts[1], |state, &byte| {
        *state = dfa.next(*state, byte);
        (*state != DEAD).then_some(*state)
    });
    let matches = states
        .zip(1..)
        .filter_map(|(state, length)| Some((length, dfa.candidates[state as usize].first()?.rule)));
    matches.last()
}

/// Each token's kind and end.
fn tokens(
    spec: &Compiled,
    text: &[u8],
    longest: impl Fn(&[u8]) -> Longest,
) -> Vec<(String, usize)> {
    let (mut tokens, mut end) = (Vec::new(), 0);
    while end < text.len() {
        let character = || text[end..].utf8_chunks().next()?.valid().chars().next();
        let (length, rule) = longest(&text[end..]).unwrap_or_else(|| {
            (character().map_or(1, char::len_utf8), spec.table.fault(Fault::Unmatched))
        });
        end += length;
        tokens.push((spec.table.kind(spec.table.kind_of(rule)).name.to_string(), end));
    }
    tokens
}

/// Moore's algorithm: splits blocks by their successors' blocks until nothing changes.
fn naive_minimal_size(dfa: &Dfa) -> usize {
    let (mut blocks, mut count) = (vec![0; dfa.candidates.len()], 1);
    loop {
        let mut numbers = HashMap::new();
        let refined = dfa.states().map(|state| {
            let successors = Vec::from_iter(dfa.row(state).iter().map(|&to| blocks[to as usize]));
            let next = numbers.len();
            *numbers.entry((&dfa.candidates[state as usize], successors)).or_insert(next)
        });
        blocks = refined.collect();
        if numbers.len() == std::mem::replace(&mut count, numbers.len()) {
            return count;
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 200,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn every_stage_and_engine_gives_the_same_tokens(spec in spec(), text in "[aaabbcé ]{0,400}") {
        let (spec, text) = (compiled(&spec).unwrap(), text.as_bytes());
        let expected = tokens(&spec, text, |rest| simulate_nfa(&spec, rest));
        for dfa in [&spec.automata.subsets.dfa, &spec.automata.minimal] {
            prop_assert_eq!(&tokens(&spec, text, |rest| run_dfa(dfa, rest)), &expected);
        }
        for engine in Engine::available() {
            let lexer = any_language(&spec.table).with_engine(engine).unwrap().lexer(text);
            let found = lexer.map(|token| (token.name().to_owned(), token.span().end));
            prop_assert_eq!(&Vec::from_iter(found), &expected, "{:?}", engine);
        }
    }

    #[test]
    fn hopcroft_and_moore_agree(spec in spec()) {
        let automata = compiled(&spec).unwrap().automata;
        prop_assert_eq!(automata.minimal.states().len(), naive_minimal_size(&automata.subsets.dfa));
    }
}

#[test]
fn hopcroft_and_moore_agree_on_real_languages() {
    for name in ["c89", "imp", "json", "sql"] {
        let path = format!("{}/spec/{name}.lex", env!("CARGO_MANIFEST_DIR"));
        let automata =
            compile(Origin::Disk, path.as_ref(), &mut Sources::default()).unwrap().automata;
        assert_eq!(automata.minimal.states().len(), naive_minimal_size(&automata.subsets.dfa));
    }
}

/// To know whether the nth letter from the end was an `a`, a DFA must remember the last n letters.
#[test]
fn the_classic_blow_up_has_its_known_size() {
    for n in 1..=8 {
        let spec = compiled(&format!("token A = [ab]* \"a\" [ab]{{{}}};", n - 1)).unwrap();
        assert_eq!(spec.automata.minimal.states().len(), (1 << n) + 1);
    }
}

#[cfg(feature = "cli")]
#[test]
fn unbounded_back_up_is_traced_to_a_rule_and_a_text() {
    for (spec, expected) in [
        (
            r#"token B = [a-z]+; token A = "="+ ">";"#,
            r#"the rule `A` can read "=" and then "=" any number of times, and still fail"#,
        ),
        (
            r#"token A = "<" ("ab")* ">"; token B = "<" "c"*;"#,
            r#"the rule `A` can read "<a" and then "ba" any number of times, and still fail"#,
        ),
        (
            r#"token A = "<" any*? (">" | eof);"#,
            r#"the rule `A` can read "<" and then "a" any number of times, and still fail, as on a byte that is not UTF-8"#,
        ),
        (
            r#"token A = "a" (?= " "* "b");"#,
            r#"the lookahead of the rule `A` can read " " any number of times, all of which is read again"#,
        ),
    ] {
        let Compiled { grammar, automata, .. } = compiled(spec).unwrap();
        let cause = super::back_up::cause::describe(&grammar, &automata.nfa, &automata.subsets);
        assert_eq!(cause.unwrap(), expected);
    }
}

#[test]
fn back_up_is_unbounded_only_with_a_loop_that_matches_nothing() {
    for (spec, is_unbounded) in [
        (r#"token A = [a-z]+; token B = "." | "...";"#, false),
        (r#"token A = [0-9]+ ("." [0-9]+)?;"#, false),
        (r#"token A = "="+ ">"; token B = "=";"#, true),
        (r#"token A = "'" [^']* "'";"#, true),
        (r#"token A = "a" (?= "a"*  "b");"#, true),
        (r#"token A = "a" (?= "b");"#, false),
    ] {
        assert_eq!(
            compiled(spec).unwrap().table.automaton.unbounded_back_up,
            is_unbounded,
            "{spec}"
        );
    }
}

#[test]
fn a_cancelled_compile_stops_and_leaves_the_thread_fit_for_more() {
    let (cancellation, spec) = (Cancellation::default(), r#"token A = "a";"#);
    assert_eq!(cancellation.run(|| compiled(spec).is_some()), Some(true));
    let switch = cancellation.clone();
    std::thread::spawn(move || switch.cancel()).join().unwrap();
    assert_eq!(cancellation.run(|| compiled(spec).is_some()), None);
    assert!(compiled(spec).is_some());
}

/// The start's set holds every rule, so reading it for each sample would be quadratic.
#[cfg(feature = "inspect")]
#[test]
fn the_survey_reads_each_set_once() {
    let rule = |index| format!(r#"token T{index} = "{index};" (?= " "* "!");"#);
    let spec =
        compiled(&(String::from_iter((0..50).map(rule)) + r#"token Rest = [0-9]+ ";" | [ !];"#))
            .unwrap();
    MEMBERS_READ.set(0);
    let survey = crate::inspect::fast_path::Survey::of(&spec);
    assert_eq!(survey.notes.values().map(|rules| rules.len()).sum::<usize>(), 50);
    let members: usize = spec.automata.subsets.sets.iter().map(|set| set.len()).sum();
    assert!(MEMBERS_READ.get() <= members, "{} of {members}", MEMBERS_READ.get());
}

/// Each lookahead's text is tried once, and the lexer then tests every lookahead.
#[cfg(feature = "inspect")]
#[test]
fn the_survey_of_competing_lookaheads_is_at_most_quadratic() {
    let steps = |count| {
        let rule = |index| format!(r#"token T{index} = [a-z]+ (?= " "* "x{index:03}");"#);
        let spec = compiled(&String::from_iter((0..count).map(rule))).unwrap();
        let survey = crate::inspect::fast_path::Survey::of(&spec);
        assert!(survey.is_complete);
        survey.steps
    };
    let [few, twice] = [20, 40].map(steps);
    assert!(few < twice && twice <= 5 * few, "{few} and {twice}");
}

#[test]
fn tests_add_nothing_to_a_lexer() {
    let (first, second) = (r#"token A = "a";"#, r#"token B = "b";"#);
    let test = r#"test "b?" => B"b" Other"?" | error "?": "a message";"#;
    let [with, without] = [[test, first, test, second].concat(), [first, second].concat()]
        .map(|text| compiled(&text).unwrap());
    let file = |it| super::emit::file(it, &Default::default(), super::emit::Use::Module);
    assert_eq!(file(&with), file(&without));
}
