// Included twice, with each of the two crates as `logos`.

use logos::{Lexer, Logos, Source};
use std::fmt::Debug;

include!(concat!(env!("OUT_DIR"), "/enums.rs"));

/// Bumps by up to five bytes, as far as the position says.
fn take_more<'s, T: Logos<'s>>(lexer: &mut Lexer<'s, T>) {
    let (source, end) = (lexer.source(), lexer.span().end);
    lexer.bump((0..=end % 6).rfind(|&more| source.is_boundary(end + more)).unwrap());
}

/// Takes one item, and writes it down. Returns false if there was none.
fn step<'s, T>(lexer: &mut Lexer<'s, T>, log: &mut Vec<String>) -> bool
where
    T: Logos<'s, Extras = usize> + Debug,
{
    let item = lexer.next();
    log.push(format!("{item:?} at {:?} with {}", lexer.span(), lexer.extras));
    item.is_some()
}

/// All that a parser sees if it follows `plan`.
fn trace<'s, T, Other>(text: &'s T::Source, plan: crate::Plan) -> Vec<String>
where
    T: Logos<'s, Extras = usize> + Clone + Debug,
    Other: Logos<'s, Extras = usize, Source = T::Source> + Debug,
{
    let (mut random, mut log) = (fastrand::Rng::with_seed(plan.seed), Vec::new());
    let mut lexer = if plan.is_partial { Lexer::<T>::new_partial(text) } else { T::lexer(text) };
    let mut earlier = None;
    while step(&mut lexer, &mut log) {
        match plan.steers_one_in.map(|odds| random.u32(..5 * odds)) {
            Some(0) => take_more(&mut lexer),
            Some(1) => {
                let mut ahead = lexer.clone();
                (0..random.u8(1..40)).for_each(|_| _ = step(&mut ahead, &mut log));
            }
            Some(2) => {
                let mut other = lexer.morph::<Other>();
                (0..random.u8(..30)).for_each(|_| _ = step(&mut other, &mut log));
                lexer = other.morph();
            }
            Some(3) => earlier = Some(lexer.clone()),
            Some(4) if random.bool() => lexer = earlier.take().unwrap_or(lexer),
            _ => {}
        }
    }
    log
}
