//! A greedy repeat between an opener and a closer, which takes the closer as it takes any text.

use super::lazy::multiply_out;
use super::texts::{Texts, stops};
use crate::generate::examples::quoted;
use crate::generate::grammar::{Branch, Ending, Word, describe};
use crate::generate::problem::Problem;
use crate::generate::regex::{Form, Regex};
use std::rc::Rc;

/// A set of ASCII characters, by their bits.
type Ascii = u128;

/// How many of the 95 printable characters make a class one of all but some.
pub const MOST_PRINTABLE: usize = 80;

/// `"/*" any* "*/"`
pub fn passes_closer(rule: &Word, branch: &Branch, texts: &mut Texts) -> Option<Box<Problem>> {
    let ahead = match &branch.ending {
        None => None,
        Some((Ending::Lookahead { negated: false, .. }, _)) => Some(branch),
        // The last closer of a line or of the input is then what is asked for.
        Some(_) => return None,
    };
    if branch.cut.is_some() || !texts.can_afford(std::slice::from_ref(branch)) {
        return None;
    }
    let regex = Some(branch.regex()).filter(|regex| holds_wide_loop(regex))?;
    multiply_out(&regex, &holds_wide_loop)?.iter().find_map(|items| {
        let place = items.iter().rposition(|item| holds_wide_loop(item))?;
        let (head, mut tail) = (&items[..place], Regex::sequence(&items[place + 1..]));
        if let Some(branch) = ahead {
            tail = tail.nullable.then(|| stops(branch))?;
        }
        let taken = wide_loop(&items[place])?;
        let has_opener = head.iter().rfind(|it| !it.nullable).is_some_and(|it| !is_wide(singles(it)));
        // What follows the repeat is no closer in `"#" [^\n]* [^ \n]`, nor in `"@" [^ ]+ "." [a-z]+`.
        let is_open = |item: &Rc<Regex>| !item.nullable && singles(item).count_ones() > 8;
        if !has_opener || tail.nullable || is_open(&tail) || items[place + 1..].iter().any(is_open) {
            return None;
        }
        let closer = texts.shortest(&tail)?;
        if !closer.iter().all(|&byte| !byte.is_ascii() || taken >> byte & 1 == 1) {
            return None;
        }
        let closed = [texts.shortest(&Regex::sequence(&items[..=place]))?, closer.clone()].concat();
        let [example, closer] = [&[&closed[..], &closer].concat(), &closer].map(|it| quoted(it));
        let message = format!("{} runs past its first {closer} to the last, as in {example}", describe(rule));
        let help = "the longest match wins; make the repeat lazy, as in `any*?`, or leave the closer out of its class";
        Some(Problem::warning("passes-closer", rule.span, message).help(help))
    })
}

/// The characters that a repeat of nearly all takes.
fn wide_loop(regex: &Regex) -> Option<Ascii> {
    match &regex.form {
        Form::Repeat { body, max: None, .. } if !body.holds_lazy => {
            Some(singles(body)).filter(|&set| is_wide(set))
        }
        _ => None,
    }
}

fn holds_wide_loop(regex: &Regex) -> bool {
    match &regex.form {
        Form::Sequence(items) | Form::Choice(items) => items.iter().any(|it| holds_wide_loop(it)),
        _ => wide_loop(regex).is_some(),
    }
}

fn is_wide(set: Ascii) -> bool {
    (set & between(b' '.into(), b'~'.into())).count_ones() as usize >= MOST_PRINTABLE
}

fn between(first: u32, last: u32) -> Ascii {
    Ascii::MAX.checked_shl(first).unwrap_or(0) & (Ascii::MAX >> 127_u32.saturating_sub(last))
}

/// The ASCII characters that are texts of an expression by themselves.
fn singles(regex: &Regex) -> Ascii {
    let union = |items: &[Rc<Regex>]| items.iter().fold(0, |set, item| set | singles(item));
    match &regex.form {
        Form::Literal(bytes) => match bytes[..] {
            [only] => between(only.into(), only.into()),
            _ => 0,
        },
        Form::Characters(ranges) => (ranges.iter().take_while(|(first, _)| first.is_ascii()))
            .fold(0, |set, &(first, last)| set | between(first.into(), last.into())),
        Form::Bytes(ranges) => {
            ranges.iter().fold(0, |set, &(first, last)| set | between(first.into(), last.into()))
        }
        Form::Choice(options) => union(options),
        Form::Sequence(items) => match Vec::from_iter(items.iter().filter(|it| !it.nullable))[..] {
            [] => union(items),
            [only] => singles(only),
            _ => 0,
        },
        Form::Repeat { body, min, max } if (*min <= 1 || body.nullable) && *max != Some(0) => {
            singles(body)
        }
        Form::Repeat { .. } => 0,
        Form::Lazy(body) | Form::Shortest(body) => singles(body),
        Form::Filtered { all_of, none_of } => {
            all_of.iter().fold(!union(none_of), |set, item| set & singles(item))
        }
    }
}
