//! Turns a rule's actions into the table's [`Rule`], and checks that they make sense together.

use super::actions::{self, Actions, Change, Diagnostic, Value};
use super::kinds::{self, UNKNOWN};
use super::shape::Shape;
use super::{Resolver, origins};
use crate::generate::parse::ast::{self, Sort, Word};
use crate::generate::problem::{Fallible, Problem};
use crate::generate::source::Span;
use crate::table::template::{self, Piece, WHOLE_MATCH};
use crate::table::{
    Capture, Decode, Digits, Extent, Fault, NO_RULE, Role, Rule, RuleId, StartId, Text,
};

pub const RULE_VALUES: [&str; 5] = ["integer", "unsigned", "float", "character", "string"];
pub const PART_VALUES: [&str; 3] = ["code_point", "utf16", "byte"];

impl Resolver<'_> {
    pub(super) fn outcome(
        &mut self,
        syntax: &ast::Rule,
        actions: &Actions<'_>,
        shape: &Shape,
    ) -> Fallible<Rule> {
        let is_part = syntax.name.text.is_empty();
        let captures = self.choices.captures(shape, &syntax.name)?;
        let (role, message) = diagnostic(syntax, actions, &captures)?;
        let kind = if is_part { UNKNOWN } else { &syntax.name.text };
        let mut rule =
            Rule { message, decode: decode(actions, is_part)?, ..self.plain_rule(kind, role) };
        rule.mode_changes = self.scopes.mode_changes(actions, is_part)?.into();
        rule.remembers =
            actions.remembers.map(|(text, _)| template(text, &captures)).transpose()?;
        rule.inside =
            actions.inside.map(|(name, _)| self.scopes.id(name, Sort::Parts)).transpose()?;
        rule.extent = self.extent(syntax, actions, shape, &captures)?;
        rule.captures = captures.into();
        rule.is_unchecked = actions.unchecked.is_some();
        check_qualifiers(&rule, actions)?;
        self.word_diagnostics(&mut rule, actions, is_part)?;
        Ok(rule)
    }

    /// Gives a rule its origin, and any `unclosed` that it states.
    pub(super) fn word_diagnostics(
        &mut self,
        rule: &mut Rule,
        actions: &Actions<'_>,
        is_part: bool,
    ) -> Fallible<()> {
        let can_be_unclosed = actions.unclosed.is_some() || !is_part && opens_something(rule);
        rule.origin = origins::stated(actions, rule.message.is_some() || can_be_unclosed)?;
        if let Some((text, span)) = actions.unclosed {
            if is_part && !rule.mode_changes.is_empty() {
                return Err(Problem::error(
                    span,
                    "a part with `unclosed` ends the token, so it cannot change mode",
                )
                .help(
                    "to word the error at the end of the input, put `unclosed` beside the `join`",
                ));
            }
            if !is_part && !opens_something(rule) {
                return Err(Problem::error(
                    span,
                    "`unclosed` needs `push`, `queue`, `join`, `until` or `take` on its rule",
                ));
            }
            if template::pieces(&text.text).any(|piece| matches!(piece, Piece::Hole(_))) {
                return Err(Problem::error(text.span, "this message cannot quote the match")
                    .help("write a brace as `{{`"));
            }
            rule.unclosed = self.error_rule(&text.text, &self.origin_if_unclosed(rule));
        }
        Ok(())
    }

    pub(super) fn default_unclosed(&mut self, rule: &mut Rule) {
        if rule.unclosed == NO_RULE && opens_something(rule) {
            let origin = self.origin_if_unclosed(rule);
            rule.unclosed = self.error_rule("the input ends before this is closed", &origin);
        }
    }

    /// A start that finds the opener again in the finished token, where what followed it may be missing.
    fn opener(&mut self, action: &str, shape: &Shape, owner: &Word) -> Fallible<StartId> {
        if let Some((_, span)) = shape.branches.iter().find_map(|branch| branch.ending.as_ref()) {
            return Err(Problem::error(
                *span,
                format!("the opener of `{action}` cannot end in a condition"),
            ));
        }
        self.choices.helper(shape, owner)
    }

    fn extent(
        &mut self,
        syntax: &ast::Rule,
        actions: &Actions<'_>,
        shape: &Shape,
        captures: &[Capture],
    ) -> Fallible<Extent> {
        let Some((extent, span)) = actions.extent else {
            return Ok(Extent::Match);
        };
        let trailer =
            actions.trailer.map(|(name, _)| self.scopes.id(name, Sort::Parts)).transpose()?;
        Ok(match extent {
            actions::Extent::Join(parts) => {
                let part = shape.branches.iter().find_map(|branch| branch.parts.first());
                if let Some(part) = part {
                    return Err(Problem::error(
                        part.span,
                        "a rule with `join` cannot have a named part",
                    ));
                }
                Extent::Join { parts: self.scopes.id(parts, Sort::Parts)?, trailer }
            }
            actions::Extent::Until { closer, fills_line } => {
                if (closer.text.is_empty() && !fills_line)
                    || closer.text.len() > Fault::MAX_DELIMITER
                {
                    let message = format!("a closer must have 1 to {} bytes", Fault::MAX_DELIMITER);
                    return Err(Problem::error(closer.span, message));
                }
                let opener = self.opener("until", shape, &syntax.name)?;
                let closer = template(closer, captures)?;
                let escape = actions.escape.map_or(Ok("".into()), |(it, _)| escape(it, &closer))?;
                Extent::Until { closer, fills_line, opener, trailer, escape }
            }
            actions::Extent::Take(part) => {
                let names = || captures.iter().map(|capture| &*capture.name);
                if !names().any(|name| name == part.text) {
                    return Err(no_such_part(&part.text, part.span)
                        .help(format!("mark the digits as `<{}: [0-9]+>`", part.text))
                        .suggest(&part.text, names()));
                }
                let opener = self.opener("take", shape, &syntax.name)?;
                Extent::Take { part: part.text.as_str().into(), digits: digits(actions), opener }
            }
            actions::Extent::Margin { indent, dedent } => {
                if syntax.role != Role::Skipped
                    || !matches!(actions.changes[..], [(Change::Switch(_), _)])
                {
                    return Err(Problem::error(
                        span,
                        "`indent` must stand on a `skip` rule whose one mode change is a `switch`",
                    ));
                }
                let [indent, dedent] = [indent, dedent].map(|name| {
                    let rule = self.plain_rule(&name.text, Role::Valid);
                    self.rules.intern(rule)
                });
                Extent::Margin { indent, dedent, strict_tabs: actions.strict_tabs.is_some() }
            }
        })
    }

    pub(super) fn plain_rule(&self, kind: &str, role: Role) -> Rule {
        let id = self.kinds.id(kind);
        let category = self.kinds.all[usize::from(id)].category(role).into();
        Rule { shift: self.shifts.of(id, role), ..Rule::plain(id, role, category) }
    }

    /// A rule for an `Unknown` token with this message.
    pub(super) fn error_rule(&mut self, message: &str, origin: &str) -> RuleId {
        let rule = Rule {
            message: Some(message.into()),
            origin: Some(origin.into()),
            ..self.plain_rule(UNKNOWN, Role::Invalid)
        };
        self.rules.intern(rule)
    }
}

fn opens_something(rule: &Rule) -> bool {
    rule.opens_mode()
        || matches!(rule.extent, Extent::Join { .. } | Extent::Until { .. } | Extent::Take { .. })
}

/// Checks that an action which only qualifies another stands beside it.
fn check_qualifiers(rule: &Rule, actions: &Actions<'_>) -> Fallible<()> {
    let needs = |stated: Option<Span>, is_met: bool, other: &str| match stated {
        Some(span) if !is_met => {
            Err(Problem::error(span, format!("this action needs `{other}` on its rule")))
        }
        _ => Ok(()),
    };
    let is_margin = matches!(rule.extent, Extent::Margin { .. });
    let is_wrapped = matches!(rule.decode, Some(Decode::Wrapped(..)));
    needs(actions.strict_tabs.map(|(_, span)| span), is_margin, "indent")?;
    let is_until = matches!(rule.extent, Extent::Until { fills_line: false, .. });
    needs(actions.escape.map(|(_, span)| span), is_until, "until")?;
    let may_trail = is_until || matches!(rule.extent, Extent::Join { .. });
    needs(actions.trailer.map(|(_, span)| span), may_trail, "until` or `join")?;
    needs(actions.wrap.map(|(_, span)| span), is_wrapped, "value(integer)")?;
    needs(actions.unchecked.map(|(_, span)| span), rule.decode.is_some(), "value")
}

fn escape(Word { text, span }: &Word, closer: &str) -> Fallible<Text> {
    if text.is_empty() || text.len() > Fault::MAX_DELIMITER {
        let message = format!("an escape must have 1 to {} bytes", Fault::MAX_DELIMITER);
        return Err(Problem::error(*span, message));
    }
    if literal(closer).is_some_and(|closer| text.starts_with(&closer)) {
        return Err(Problem::error(
            *span,
            "this escape begins with the closer, so it would close the token",
        )
        .help("for a doubled closer, write a pattern, as in `\"'\" ([^'] | \"''\")* \"'\"`"));
    }
    Ok(text.as_str().into())
}

/// An empty match would leave the lexer where it is, for ever.
pub fn check_not_empty(syntax: &ast::Rule, actions: &Actions<'_>, shape: &Shape) -> Fallible<()> {
    let is_part = syntax.name.text.is_empty();
    let is_margin = matches!(actions.extent, Some((actions::Extent::Margin { .. }, _)));
    if shape.can_stay_put(false) && !is_margin {
        let message = format!("{} matches the empty string", super::describe(&syntax.name));
        return Err(Problem::error(syntax.pattern.span, message)
            .help("make it take at least one character, as with `+` for `*`"));
    }
    // At the end of the input a part is tried again and again, so it has to get nearer to closing.
    let count =
        |is_it: fn(&Change<'_>) -> bool| actions.changes.iter().filter(|it| is_it(&it.0)).count();
    let closes = count(|it| matches!(it, Change::Pop)) > count(|it| matches!(it, Change::Push(_)));
    if is_part && shape.can_stay_put(true) && !closes && actions.unclosed.is_none() {
        let message =
            "this part matches the empty string at the end of the input, and closes nothing";
        return Err(Problem::error(syntax.pattern.span, message).help("write `eof -> pop;`"));
    }
    Ok(())
}

fn diagnostic(
    syntax: &ast::Rule,
    actions: &Actions<'_>,
    captures: &[Capture],
) -> Fallible<(Role, Option<Text>)> {
    let is_part = syntax.name.text.is_empty();
    match (syntax.role, actions.diagnostic) {
        (Role::Invalid, None) => Ok((Role::Invalid, Some(default_message(&syntax.name.text)))),
        (role, None) => Ok((role, None)),
        (role, Some((Diagnostic::Error(text), _))) if role == Role::Invalid || is_part => {
            Ok((Role::Invalid, Some(template(text, captures)?)))
        }
        (_, Some((Diagnostic::Error(_), span))) => {
            Err(Problem::error(span, "only an `error` rule can have a `message`")
                .help("a valid token can have a `warning`"))
        }
        (Role::Invalid, Some((Diagnostic::Warning(_), span))) => {
            Err(Problem::error(span, "an `error` rule cannot have a `warning`")
                .help("give it a `message`"))
        }
        (role, Some((Diagnostic::Warning(text), _))) => Ok((role, Some(template(text, captures)?))),
    }
}

/// The message of an error that has none: its kind, in words, and its text.
pub fn default_message(kind: &str) -> Text {
    format!("{}: `{{{WHOLE_MATCH}}}`", kinds::words(kind)).as_str().into()
}

/// Checks that every hole names something.
pub fn template(word: &Word, captures: &[Capture]) -> Fallible<Text> {
    let known = || captures.iter().map(|capture| &*capture.name).chain([WHOLE_MATCH]);
    for piece in template::pieces(&word.text) {
        if let Piece::Hole(name) = piece
            && !known().any(|other| other == name)
        {
            return Err(no_such_part(name, word.span)
                .help(format!("mark it as `<{name}: ...>`, or write a brace as `{{{{`"))
                .suggest(name, known()));
        }
    }
    Ok(word.text.as_str().into())
}

fn no_such_part(name: &str, span: Span) -> Box<Problem> {
    Problem::error(span, format!("the pattern has no part named `{name}`"))
}

fn digits(actions: &Actions<'_>) -> Digits {
    Digits {
        radix: actions.radix.map_or(10, |(radix, _)| radix),
        separators: actions.separator.map_or("", |(word, _)| &word.text).into(),
    }
}

fn decode(actions: &Actions<'_>, is_part: bool) -> Fallible<Option<Decode>> {
    if let Some((_, span)) = actions.radix.filter(|(radix, _)| ![2, 8, 10, 16].contains(radix)) {
        return Err(Problem::error(span, "a radix is 2, 8, 10 or 16"));
    }
    if let Some((_, span)) = actions.wrap.filter(|(bits, _)| !(1..=128).contains(bits)) {
        return Err(Problem::error(span, "an integer has 1 to 128 bits"));
    }
    let digits = digits(actions);
    let decode = match actions.value {
        None => None,
        Some((Value::Means(text), _)) => Some(Decode::Means(text.text.as_str().into())),
        Some((Value::Of(sort), _)) => Some(match (sort.text.as_str(), is_part) {
            ("integer", false) => match actions.wrap {
                Some((bits, _)) => Decode::Wrapped(digits, bits),
                None => Decode::Integer(digits),
            },
            ("unsigned", false) => Decode::Unsigned(digits),
            ("float", false) => Decode::Float(digits),
            ("character", false) => Decode::Character,
            ("string", false) => Decode::Characters,
            ("code_point", true) => Decode::CodePoint(digits),
            ("utf16", true) => Decode::Utf16(digits),
            ("byte", true) => Decode::Byte(digits),
            (other, _) => {
                let (whose, known) =
                    if is_part { ("part", &PART_VALUES[..]) } else { ("rule", &RULE_VALUES[..]) };
                let message = format!("a {whose}'s value cannot be `{other}`");
                return Err(Problem::error(sort.span, message)
                    .help(format!("it is one of: {}", known.join(", "))));
            }
        }),
    };
    let has_no_digits =
        matches!(decode, None | Some(Decode::Means(_) | Decode::Character | Decode::Characters));
    let counts = matches!(actions.extent, Some((actions::Extent::Take(_), _)));
    match actions.radix.map(|(_, span)| span).or(actions.separator.map(|(_, span)| span)) {
        Some(span) if has_no_digits && !counts => {
            Err(Problem::error(span, "this action needs a `value` that is a number, or `take`"))
        }
        _ => Ok(decode),
    }
}

/// The text of a template that has no hole.
pub fn literal(template: &str) -> Option<String> {
    let text = |piece| if let Piece::Literal(text) = piece { Some(text) } else { None };
    template::pieces(template).map(text).collect()
}
