//! The construction as Aho, Lam, Sethi and Ullman teach it in "Compilers", section 3.7.
//!
//! The generator takes short cuts: its NFA has fewer epsilon edges, and its sets leave out the states
//! that have no others. A student should see none of that, and both ways end in the same minimal DFA.

mod subset;
mod thompson;

use crate::generate::budget::Budget;
use crate::generate::grammar::Grammar;
use crate::generate::nfa::Nfa;
use crate::generate::{Automata, limits, minimize};

const TOO_LARGE: &str = "the automaton of these rules is too large for the textbook's construction";

/// `starts` has the alternatives of each start, like the grammar's own. The error is the cause, in words.
pub fn nfa(grammar: &Grammar, starts: &[Vec<usize>]) -> Result<Nfa, &'static str> {
    thompson::construct(&grammar.choices.alternatives, starts, &mut budget()).or(Err(TOO_LARGE))
}

/// The same NFA, and the two DFAs.
pub fn automata(grammar: &Grammar, starts: &[Vec<usize>]) -> Result<Automata, &'static str> {
    let nfa = nfa(grammar, starts)?;
    let subsets = subset::construct(&nfa, grammar, &mut budget()).or(Err(TOO_LARGE))?;
    let minimal = minimize::hopcroft(&subsets.dfa);
    Ok(Automata { nfa, subsets, minimal })
}

fn budget() -> Budget {
    Budget::new(limits::SUBSET_STEPS)
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use super::*;
    use crate::generate::compile;
    use crate::generate::source::{Origin, Sources};

    /// Figures 3.34 to 3.36 of the book, whose states A to E are 1 to 5 here.
    #[test]
    fn the_books_example_has_the_books_states() {
        let files = [("abb.lex", r#"token T = ("a" | "b")* "abb";"#)];
        let spec = compile(Origin::Memory(&files), "abb.lex".as_ref(), &mut Sources::default());
        let grammar = spec.unwrap().grammar;
        let automata = automata(&grammar, &grammar.choices.starts).unwrap();

        let epsilons = automata.nfa.states.iter().map(|state| &state.epsilons[..]);
        let expected: [&[_]; 11] =
            [&[1, 7], &[2, 4], &[], &[6], &[], &[6], &[1, 7], &[], &[], &[], &[]];
        assert_eq!(Vec::from_iter(epsilons), expected);
        let expected: [&[_]; 5] = [
            &[0, 1, 2, 4, 7],
            &[1, 2, 3, 4, 6, 7, 8],
            &[1, 2, 4, 5, 6, 7],
            &[1, 2, 4, 5, 6, 7, 9],
            &[1, 2, 4, 5, 6, 7, 10],
        ];
        assert_eq!(Vec::from_iter(automata.subsets.sets[1..].iter().map(|it| &**it)), expected);
        assert_eq!(super::super::merged_into(&automata), [0, 1, 2, 1, 3, 4]);
    }

    /// Even the numbers are the same, so a picture has those of `explain`.
    #[test]
    fn the_generator_ends_in_the_same_minimal_dfa() {
        let small = Path::new("tests/release/specs").read_dir().unwrap();
        let small = small.map(|entry| entry.unwrap().path());
        let small = small.filter(|path| path.extension().is_some_and(|it| it == "lex"));
        let bundled = ["c89", "json", "python", "toml"].map(|it| format!("spec/{it}.lex").into());
        for path in small.chain(bundled) {
            let spec = compile(Origin::Disk, &path, &mut Sources::default()).unwrap();
            let taught = automata(&spec.grammar, &spec.grammar.choices.starts).unwrap().minimal;
            let [taught, generated] = [taught, spec.automata.minimal]
                .map(|dfa| (dfa.classes.of_byte, dfa.transitions, dfa.candidates, dfa.starts));
            assert!(taught == generated, "{}", path.display());
        }
    }
}
