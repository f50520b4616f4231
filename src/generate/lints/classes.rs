//! Classes that are written in another notation than that of the `regex` crate.

use super::finding::Finding;
use crate::generate::examples::quoted;
use crate::generate::hashing::HashSet;
use crate::generate::source::Span;
use regex_syntax::ast::{
    self, Ast, ClassAsciiKind, ClassBracketed, ClassSet, ClassSetItem, ClassSetRange, LiteralKind,
};
use std::convert::Infallible;

/// The findings in the classes of a regex, whose `text` stands at `span`.
pub fn slips(tree: &Ast, text: &str, span: Span) -> Vec<(Span, Finding)> {
    let Ok(found) = ast::visit(tree, Slips { text, span, found: Vec::new() });
    found
}

struct Slips<'a> {
    text: &'a str,
    span: Span,
    found: Vec<(Span, Finding)>,
}

impl ast::Visitor for Slips<'_> {
    type Output = Vec<(Span, Finding)>;
    type Err = Infallible;

    fn finish(self) -> Result<Self::Output, Infallible> {
        Ok(self.found)
    }

    fn visit_pre(&mut self, tree: &Ast) -> Result<(), Infallible> {
        if let Ast::ClassBracketed(class) = tree {
            self.examine(class);
        }
        Ok(())
    }

    fn visit_class_set_item_pre(&mut self, item: &ClassSetItem) -> Result<(), Infallible> {
        if let ClassSetItem::Bracketed(class) = item {
            self.examine(class);
        }
        Ok(())
    }
}

impl Slips<'_> {
    /// The operands of `&&`, `--` and `~~` count as classes of their own.
    fn examine(&mut self, class: &ClassBracketed) {
        let mut pending = vec![&class.kind];
        while let Some(set) = pending.pop() {
            let members = match set {
                ClassSet::Item(ClassSetItem::Union(union)) => &union.items[..],
                ClassSet::Item(only) => std::slice::from_ref(only),
                ClassSet::BinaryOp(operation) => {
                    pending.extend([&*operation.lhs, &*operation.rhs]);
                    continue;
                }
            };
            let others = ranges(members).filter(|range| !is_of_words(range));
            let edges = others.map(|range| (range.start.c, range.end.c)).unzip();
            let found = (bare_name(members).or_else(|| separator(members, class.negated)))
                .into_iter()
                .chain(ranges(members).find_map(|range| mixed_range(range, self.text)))
                .chain(ranges(members).find_map(|range| accidental_range(range, &edges)));
            let place = |it: ast::Span| Span {
                start: self.span.start + it.start.offset,
                end: self.span.start + it.end.offset,
                ..self.span
            };
            self.found.extend(found.map(|(span, finding)| (place(span), finding)));
        }
    }
}

type Slip = Option<(ast::Span, Finding)>;

fn ranges(members: &[ClassSetItem]) -> impl Iterator<Item = &ClassSetRange> {
    members.iter().filter_map(|member| match member {
        ClassSetItem::Range(range) => Some(range),
        _ => None,
    })
}

fn is_of_words(range: &ClassSetRange) -> bool {
    range.start.c.is_alphanumeric() && range.end.c.is_alphanumeric()
}

fn character(member: &ClassSetItem) -> Option<char> {
    match member {
        ClassSetItem::Literal(literal) => Some(literal.c),
        _ => None,
    }
}

fn verbatim(member: &ClassSetItem) -> Option<char> {
    matches!(member, ClassSetItem::Literal(it) if it.kind == LiteralKind::Verbatim)
        .then(|| character(member))?
}

/// The ends of a range of printable ASCII. Whoever writes one as a number knows what lies between.
fn printed_ends(range: &ClassSetRange) -> Option<[u8; 2]> {
    let end = |it: &ast::Literal| {
        let is_printed =
            matches!(it.kind, LiteralKind::Verbatim | LiteralKind::Meta | LiteralKind::Superfluous);
        (is_printed && (' '..='~').contains(&it.c)).then_some(it.c as u8)
    };
    Some([end(&range.start)?, end(&range.end)?])
}

/// `[A-z]`
fn mixed_range(range: &ClassSetRange, text: &str) -> Slip {
    let [first, last] = printed_ends(range)?;
    let extra = (first..=last).find(|byte| !byte.is_ascii_alphanumeric())?;
    let pieces =
        [(b'0', b'9'), (b'A', b'Z'), (b'a', b'z')].into_iter().filter_map(|(low, high)| {
            let (low, high) = (char::from(low.max(first)), char::from(high.min(last)));
            (low <= high).then(|| format!("{low}-{high}"))
        });
    let written = &text[range.span.start.offset..range.span.end.offset];
    let finding = Finding {
        name: "mixed-range",
        complaint: format!("has the range `{written}`, which holds {} too", quoted(&[extra])),
        label: "punctuation lies between these in ASCII".into(),
        help: format!("give each sort a range of its own, as in `{}`", String::from_iter(pieces)),
    };
    (first.is_ascii_alphanumeric() && last.is_ascii_alphanumeric()).then_some((range.span, finding))
}

/// `[*+-=]`. A range that is meant starts and ends at the edge of a block of ASCII, or beside a quote, a
/// backslash or a small gap to another range.
fn accidental_range(
    range: &ClassSetRange,
    (starts, ends): &(HashSet<char>, HashSet<char>),
) -> Slip {
    let [first, last] = printed_ends(range)?;
    let starts_well = b" !#(0:@A[]`a{".contains(&first)
        || [2, 3].iter().any(|gap| ends.contains(&char::from(first - gap)));
    let ends_well = b"!&'/9?@Z[`z~".contains(&last)
        || (last == b'_' && first >= b'@' && first != b'^')
        || [2, 3].iter().any(|gap| starts.contains(&char::from(last + gap)));
    if is_of_words(range) || (starts_well && ends_well) {
        return None;
    }
    let extras = || (first + 1..last).filter(|&byte| byte != b'-');
    let effect = match extras().find(u8::is_ascii_alphanumeric).or_else(|| extras().next()) {
        Some(extra) => format!("holds {} too", quoted(&[extra])),
        None if (first..=last).contains(&b'-') => return None,
        None => "holds no hyphen".into(),
    };
    let (from, to) = (char::from(first), char::from(last));
    let finding = Finding {
        name: "accidental-range",
        complaint: format!("has a range from `{from}` to `{to}`, which {effect}"),
        label: "this hyphen makes a range".into(),
        help: format!(
            "write a hyphen as `\\-`; or the range, if it is meant, as `\\x{first:02X}-\\x{last:02X}`"
        ),
    };
    Some((range.span, finding))
}

/// `[a-z|A-Z]`. Once is enough between members that no author would list punctuation among.
fn separator(members: &[ClassSetItem], is_negated: bool) -> Slip {
    let is_range = |it: &ClassSetItem| matches!(it, ClassSetItem::Range(_));
    let is_of_word = |it: &ClassSetItem| match it {
        ClassSetItem::Literal(it) => it.c.is_alphanumeric() || it.c == '_',
        ClassSetItem::Range(it) => it.start.c.is_alphanumeric(),
        ClassSetItem::Perl(it) => it.kind != ast::ClassPerlKind::Space,
        _ => true,
    };
    let is_plain = |sign, before: &ClassSetItem, after: &ClassSetItem| {
        let pair = character(before).zip(character(after)).map(|(a, b)| (a.min(b), a.max(b)));
        match (sign, pair) {
            ('|', Some(('\n', '\r'))) => true,
            ('|', Some(('+', '-') | ('"', '\'') | ('\t', ' '))) => {
                members.len() == 3 && !is_negated
            }
            ('|', _) => is_of_word(before) && (is_of_word(after) || character(after) == Some('.')),
            (',', Some(_)) => members.len() == 3 && is_of_word(before) && is_of_word(after),
            (',', None) => is_range(before) && is_range(after),
            _ => false,
        }
    };
    // A space after a comma or around a bar is part of the separator.
    let unspaced = Vec::from_iter(members.iter().filter(|it| verbatim(it) != Some(' ')));
    let all = Vec::from_iter(members);
    let lists = [('|', &unspaced), ('|', &all), (',', &unspaced), (' ', &all)];
    let (sign, member) = lists.into_iter().find_map(|(sign, list)| {
        let is_sign = |it: &ClassSetItem| verbatim(it) == Some(sign);
        let mut between =
            list.windows(3).filter(|it| is_sign(it[1]) && !is_sign(it[0]) && !is_sign(it[2]));
        let first = between.next()?;
        (between.next().is_some() || is_plain(sign, first[0], first[2])).then_some((sign, first[1]))
    })?;
    let finding = Finding {
        name: "separator-in-class",
        complaint: format!("has a class that holds {} too", quoted(&[sign as u8])),
        label: "this is a member, and separates nothing".into(),
        help: "write the members side by side, as in `[a-zA-Z]`; if this one is meant, put it last, and once".into(),
    };
    Some((*member.span(), finding))
}

/// `[:alpha:]`, and `[[:letter:]]`, which is a class in a class since POSIX has no such name.
fn bare_name(members: &[ClassSetItem]) -> Slip {
    let colons =
        Vec::from_iter((0..members.len()).filter(|&it| verbatim(&members[it]) == Some(':')));
    colons.windows(2).find_map(|ends| {
        let written: String = members[ends[0] + 1..ends[1]].iter().map(verbatim).collect::<Option<_>>()?;
        let name = written.trim_start_matches('^');
        let is_word = name.len() > 2 && name.chars().all(|it| it.is_ascii_alphabetic());
        let help = match ClassAsciiKind::from_name(name) {
            Some(_) => format!("put it in brackets of its own, as in `[[:{written}:]]`"),
            None if is_word && ends == [0, members.len() - 1] => "POSIX has no such name; it has \
                alnum, alpha, ascii, blank, cntrl, digit, graph, lower, print, punct, space, upper, word and xdigit".into(),
            None => return None,
        };
        let finding = Finding {
            name: "bare-posix-class",
            complaint: format!("has a class that holds \":\" and the letters of `{name}`"),
            label: "these are single characters".into(),
            help,
        };
        Some((members[ends[0]].span().with_end(members[ends[1]].span().end), finding))
    })
}
