//! The traps of a lazy repeat. Its whole group stops at the first complete text, where authors used to
//! backtracking expect only the repeat to be short.

use super::finding::Finding;
use super::texts::{Texts, stops};
use crate::generate::examples::quoted;
use crate::generate::grammar::Branch;
use crate::generate::regex::{Form, Regex};
use std::rc::Rc;

/// How far choices are multiplied out.
const MOST_WAYS: usize = 64;

/// One way through a group, or the rest of one: a sequence with no lazy repeat under a choice.
#[derive(Clone)]
struct Way {
    items: Vec<Rc<Regex>>,
    /// Its condition, if it has one, as the texts before which that holds.
    stops: Option<Rc<Regex>>,
}

impl Way {
    fn text(&self) -> Rc<Regex> {
        Regex::sequence(&self.items)
    }

    /// What shows that the way has ended and that some text is left over.
    fn left_over(&self) -> Rc<Regex> {
        match &self.stops {
            Some(stops) => stops.then(&Regex::any_bytes(0)).and(&Regex::any_bytes(1)),
            None => Regex::any_bytes(1),
        }
    }

    fn is_lazy(&self) -> bool {
        self.items.iter().any(|item| item.holds_lazy)
    }
}

fn texts_of(ways: &[Way]) -> Rc<Regex> {
    Regex::choice(ways.iter().map(Way::text).collect())
}

/// The texts that one of the ways ends inside of, so that the group cannot match them.
fn cut_short<'a>(ways: impl IntoIterator<Item = &'a Way>) -> Rc<Regex> {
    Regex::choice(ways.into_iter().map(|way| way.text().then(&way.left_over())).collect())
}

/// A lazy repeat in its group.
struct Repeat {
    head: Rc<Regex>,
    itself: Rc<Regex>,
    tails: Vec<Way>,
}

impl Repeat {
    /// The texts that get to the end of the repeat.
    fn lead(&self) -> Rc<Regex> {
        self.head.then(&self.itself)
    }
}

pub fn check(branches: &[Branch], texts: &mut Texts) -> Option<Finding> {
    let mut ways = Vec::new();
    for branch in branches {
        let stops = branch.ending.is_some().then(|| stops(branch));
        let found = multiply_out(&branch.regex(), &|regex| regex.holds_lazy)?;
        ways.extend(found.into_iter().map(|items| Way { items, stops: stops.clone() }));
    }
    if ways.len() > MOST_WAYS {
        return None;
    }
    let repeats = repeats(&ways);
    let mut group = Group { ways, texts };
    (group.shortened_sibling())
        .or_else(|| repeats.iter().find_map(|repeat| group.overtaken_repeat(repeat)))
        .or_else(|| repeats.iter().find_map(|repeat| group.dead_tail(repeat)))
        .or_else(|| repeats.iter().find_map(|repeat| group.idle_branch(repeat)))
}

struct Group<'a> {
    ways: Vec<Way>,
    texts: &'a mut Texts,
}

impl Group<'_> {
    /// `[0-9]+ | "'" any*? "'"`: an alternative with no lazy repeat loses some of its texts.
    fn shortened_sibling(&mut self) -> Option<Finding> {
        let greedy = || self.ways.iter().filter(|way| !way.is_lazy());
        // One with a condition, like `"/*" any* eof`, may well be there for when the lazy one fails.
        let lost = greedy().map(|way| match way.stops {
            Some(_) => way.text().and(&cut_short(greedy())),
            None => way.text().and(&cut_short(&self.ways)),
        });
        greedy().next()?;
        Some(Finding {
            name: "lazy-sibling",
            complaint: self.loss(&Regex::choice(lost.collect()))?,
            label: "this lazy repeat shortens every alternative of its group".into(),
            help: "put parentheses around the alternative that holds the lazy repeat".into(),
        })
    }

    /// `"/" | "/*" any*? "*/"`: another alternative always ends the group first.
    fn overtaken_repeat(&mut self, repeat: &Repeat) -> Option<Finding> {
        let own = repeat.lead().then(&texts_of(&repeat.tails));
        if repeat.tails.len() == self.ways.len()
            || !self.texts.has_none(&own.without(&cut_short(&self.ways)))
        {
            return None;
        }
        Some(Finding {
            name: "lazy-sibling",
            complaint: self.loss(&own)?,
            label: "another alternative of this repeat's group always ends first".into(),
            help: "put parentheses around each alternative that holds a lazy repeat".into(),
        })
    }

    /// `"/" any*? "/" [a-z]*`: what follows the last repeat can end, and could then go on.
    fn dead_tail(&mut self, repeat: &Repeat) -> Option<Finding> {
        let tails = Vec::from_iter(repeat.tails.iter().filter(|tail| !tail.is_lazy()).cloned());
        let lost = texts_of(&tails).and(&cut_short(&tails));
        self.texts.shortest(&lost)?;
        Some(Finding {
            name: "lazy-tail",
            complaint: self.loss(&repeat.lead().then(&lost))?,
            label: "this repeat's group stops as soon as it is complete".into(),
            help: r#"end the group at its closer and put the rest after it, as in `("/" any*? "/") [a-z]*`"#
                .into(),
        })
    }

    /// `"'" ("\\" any | any)*? "'"`: a branch is there to step over a closer, and does not.
    fn idle_branch(&mut self, repeat: &Repeat) -> Option<Finding> {
        let Form::Lazy(inner) = &repeat.itself.form else { return None };
        let Form::Repeat { body, .. } = &inner.form else { return None };
        // With nothing to stop at, the repeat has a warning of its own.
        if repeat.tails.iter().any(|tail| tail.stops.is_none() && tail.text().nullable) {
            return None;
        }
        let branches = multiply_out(body, &|_| true).filter(|branches| branches.len() > 1)?;
        let (closed, overrun) = (texts_of(&repeat.tails), cut_short(&repeat.tails));
        let ended = body.at_least(0).then(&overrun);
        let longer = branches.iter().map(|items| Regex::sequence(items));
        let lost = longer.filter(|branch| !is_one_character(branch)).find_map(|branch| {
            // Other branches read into it and find a closer there, as with `\"`.
            let ended_by_itself = branch.at_least(0).then(&overrun);
            let split = branch.then(&closed).and(&ended).without(&ended_by_itself);
            if self.texts.shortest(&split).is_some() {
                return Some(split);
            }
            // It begins with the closer, as `''` does.
            let all = branch.then(&body.at_least(0)).then(&closed);
            self.texts.has_none(&all.without(&ended)).then_some(all)
        })?;
        Some(Finding {
            name: "lazy-branch",
            complaint: self.loss(&repeat.lead().then(&lost))?,
            label: "a branch of this repeat cannot step over a closer, since the group ends at the first".into(),
            help: r#"leave the closer and the escape out of the other branches, and repeat greedily, as in `"'" ([^'\\] | "\\" any)* "'"`"#
                .into(),
        })
    }

    /// Shows what the group makes of the shortest of some texts that it loses.
    fn loss(&mut self, lost: &Rc<Regex>) -> Option<String> {
        let text = self.texts.shortest(lost)?;
        let end_of = |way: &Way| self.texts.first_end(&way.text(), &way.left_over(), &text);
        let end = self.ways.iter().filter_map(end_of).min()?;
        Some(format!("has a group that matches only {} of {}", quoted(&text[..end]), quoted(&text)))
    }
}

/// The ways' lazy repeats. A condition after one makes several ways of it.
fn repeats(ways: &[Way]) -> Vec<Repeat> {
    let mut repeats: Vec<Repeat> = Vec::new();
    for Way { items, stops } in ways {
        for (place, item) in
            items.iter().enumerate().filter(|(_, it)| it.holds_lazy).take(MOST_WAYS)
        {
            let tail = Way { items: items[place + 1..].to_vec(), stops: stops.clone() };
            match repeats.iter_mut().find(|known| Rc::ptr_eq(&known.itself, item)) {
                Some(known) => known.tails.push(tail),
                None => {
                    let head = Regex::sequence(&items[..place]);
                    repeats.push(Repeat { head, itself: item.clone(), tails: vec![tail] });
                }
            }
        }
    }
    repeats.truncate(MOST_WAYS);
    repeats
}

/// `regex` as a choice of sequences, opening the choices and sequences that pass `opens`.
pub fn multiply_out(
    regex: &Rc<Regex>,
    opens: &dyn Fn(&Regex) -> bool,
) -> Option<Vec<Vec<Rc<Regex>>>> {
    let mut ways = Vec::new();
    match &regex.form {
        Form::Choice(options) if opens(regex) => {
            for option in options {
                ways.extend(
                    multiply_out(option, opens).unwrap_or_else(|| vec![vec![option.clone()]]),
                );
            }
        }
        Form::Sequence(items) if opens(regex) => {
            ways.push(Vec::new());
            for item in items {
                match &multiply_out(item, opens)?[..] {
                    [only] => ways.iter_mut().for_each(|way| way.extend_from_slice(only)),
                    ends if ways.len() * ends.len() > MOST_WAYS => return None,
                    ends => {
                        let longer =
                            |way: Vec<_>| ends.iter().map(move |end| [&way[..], end].concat());
                        ways = ways.into_iter().flat_map(longer).collect();
                    }
                }
            }
        }
        _ => ways.push(vec![regex.clone()]),
    }
    (ways.len() <= MOST_WAYS).then_some(ways)
}

fn is_one_character(regex: &Regex) -> bool {
    match &regex.form {
        Form::Characters(_) | Form::Bytes(_) => true,
        Form::Literal(bytes) => String::from_utf8_lossy(bytes).chars().count() == 1,
        _ => false,
    }
}
