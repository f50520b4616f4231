//! Uses a lexer as a parser might. However far an engine reads ahead, the parser must not notice.

use tablex::{AnyKind, Lexer, Source};

use super::agree::vary;
use super::inputs::valid_text;
use super::observe::{AnyLanguage, Verdict, on_driver, same, see};
use super::random::Random;

pub fn steered(language: AnyLanguage, input: &[u8], random: &mut Random) -> Verdict {
    match random.one_in(3) {
        true => steer(language, valid_text(input).as_str(), random),
        false => steer(language, input, random),
    }
}

/// The judge is a lexer on the tiny driver that never peeks.
fn steer<'a, S: Source<Text = S> + AsRef<[u8]> + ?Sized>(
    language: AnyLanguage<'a>,
    source: &S,
    random: &mut Random,
) -> Verdict {
    let (engine, language) = vary(language, random);
    let names = ["main", "m1", "m2", "line", "directive"];
    let modes: Vec<_> = names.iter().filter_map(|name| language.mode(name)).collect();
    let kinds: Vec<_> = language.kinds().collect();
    let (mut lexer, mut judge) = (language.lexer(source), on_driver(language).lexer(source));
    let mut checkpoints = vec![(lexer.checkpoint(), judge.checkpoint())];
    let mut history = vec![format!("{engine:?}")];
    let longest_run = random.size(source.as_ref().len() / 8 + 2);
    let asks_mode = random.one_in(3);
    for _ in 0..40 {
        let step = match random.below(11) {
            0 | 1 => {
                let here = judge.checkpoint();
                let next = judge.next().map(see);
                judge.rewind(&here);
                same(lexer.peek().map(see), next, (&history, "peek"))?;
                "peek".into()
            }
            2 => {
                checkpoints.push((lexer.checkpoint(), judge.checkpoint()));
                format!("checkpoint {}", checkpoints.len() - 1)
            }
            3 => {
                let index = random.below(checkpoints.len());
                lexer.rewind(&checkpoints[index].0);
                judge.rewind(&checkpoints[index].1);
                format!("rewind to {index}")
            }
            4 | 5 => {
                let (index, way) = (random.below(modes.len()), random.below(3));
                let change = |lexer: &mut Lexer<'_, AnyKind<'a>, S>| match way {
                    0 => lexer.push_mode(modes[index]),
                    1 => lexer.pop_mode(),
                    _ => {
                        lexer.switch_mode(modes[index]);
                        true
                    }
                };
                same(change(&mut lexer), change(&mut judge), (&history, "mode change"))?;
                format!("{} mode {index}", ["push", "pop", "switch"][way])
            }
            6 => {
                let (kind, extra) = (random.pick(&kinds), random.size(longest_run) - 1);
                let token = lexer.next();
                if random.one_in(3) {
                    lexer.peek();
                }
                let amended = token.map(|token| lexer.amend(token, kind, extra).map(see));
                let expected = judge.next().map(|token| judge.amend(token, kind, extra).map(see));
                same(amended, expected, (&history, "amend", extra))?;
                format!("next, amend by {extra}")
            }
            7 => {
                let (mut copy, mut judges_copy) = (lexer.clone(), judge.clone());
                for index in 0..random.size(longest_run) {
                    let (found, expected) = (copy.next().map(see), judges_copy.next().map(see));
                    same(found, expected, (&history, "a copy's next", index))?;
                }
                if random.one_in(2) {
                    (lexer, judge) = (copy, judges_copy);
                }
                "clone".into()
            }
            _ => {
                let (count, peeks) = (random.size(longest_run), random.one_in(4));
                for index in 0..count {
                    let (peeked, expected) =
                        (peeks.then(|| lexer.peek().map(see)), judge.next().map(see));
                    same(
                        peeked.as_ref().unwrap_or(&expected),
                        &expected,
                        (&history, "peek", index),
                    )?;
                    same(lexer.next().map(see), expected, (&history, "next", index))?;
                }
                format!("next x {count}")
            }
        };
        history.push(step);
        let remaining = |lexer: &Lexer<'_, AnyKind<'_>, S>| lexer.remaining().as_ref().len();
        same(remaining(&lexer), remaining(&judge), (&history, "remaining"))?;
        // Asking for the mode shortens the reach, so most runs go without.
        if asks_mode {
            same(lexer.mode() == judge.mode(), true, (&history, "the modes are equal"))?;
        }
    }
    for expected in judge.by_ref() {
        same(lexer.next().map(see), Some(see(expected)), (&history, "to the end"))?;
    }
    same(lexer.next().map(see), None, (&history, "at the end"))?;
    same(lexer.unclosed(), judge.unclosed(), (&history, "unclosed"))
}
