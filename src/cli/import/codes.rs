//! The numbers of a parser's tokens, from a bison grammar or from C.

use std::collections::BTreeMap;

use super::c::words::{self, arguments, closer, is_comment, is_name, unwrapped, value};
use super::read::error;
use crate::generate::problem::Fallible;

pub type Codes = BTreeMap<String, u32>;

/// bison's name for a token that the grammar does not have, and its number unless a greater one is stated.
pub const UNDEFINED: (&str, u32) = ("YYUNDEF", 257);

pub fn read(text: &str) -> Fallible<Codes> {
    match text.lines().any(|line| line.trim_start().starts_with("%%")) {
        true => in_grammar(text),
        false => Ok(in_c(text)),
    }
}

/// Those of `enum`s and `#define`s.
pub fn in_c(text: &str) -> Codes {
    let (all, mut codes) = (words::words(text), Codes::new());
    let number = |words: &[&str]| if let [word] = unwrapped(words) { value(word) } else { None };
    let (mut rest, mut is_enum) = (&all[..], false);
    while let [word, others @ ..] = rest {
        rest = others;
        if let Some(directive) = word.strip_prefix('#') {
            if let ["define", name, body @ ..] = &words::words(directive)[..] {
                codes.extend(number(body).map(|code| (name.to_string(), code)));
            }
        } else if *word == "{" && is_enum {
            let body;
            (body, rest) =
                rest.split_at(rest.iter().position(|&it| it == "}").unwrap_or(rest.len()));
            let mut next = Some(0);
            for item in arguments(body) {
                let [name, stated @ ..] = item else { continue };
                let code = if let ["=", stated @ ..] = stated { number(stated) } else { next };
                codes.extend(code.map(|code| (name.to_string(), code)));
                next = code.and_then(|code| code.checked_add(1));
            }
        }
        is_enum = *word == "enum" || (is_enum && (is_name(word) || *word == ":"));
    }
    codes
}

/// bison numbers the tokens in the order of their declarations, after the greatest stated number.
fn in_grammar(text: &str) -> Fallible<Codes> {
    let all = grammar_words(text);
    let all = Vec::from_iter(all.iter().map(String::as_str));
    let (mut codes, mut order, mut prefix) = (Codes::new(), vec![UNDEFINED.0], "");
    let (mut rest, mut directive) = (&all[..], "");
    while let [word, others @ ..] = rest {
        let declares =
            matches!(directive, "token" | "left" | "right" | "nonassoc" | "precedence" | "prec");
        rest = match (*word, others) {
            ("%", ["define", "api.token.prefix", "{", name, "}", rest @ ..]) => {
                prefix = name;
                rest
            }
            ("%", ["define", "api.token.prefix", name, rest @ ..]) => {
                prefix = name.trim_matches('"');
                rest
            }
            ("%", ["define", "api.token.raw", ..]) if others.get(2) != Some(&"false") => {
                let problem =
                    error(text.find("api.token.raw").unwrap_or(0), "this changes every code");
                return Err(problem.help("give `--tokens` the header that bison makes"));
            }
            ("%", [name, rest @ ..]) if *name != "{" => {
                directive = name;
                rest
            }
            ("{" | "(", _) => rest.get(closer(rest) + 1..).unwrap_or_default(),
            ("<", _) if declares => {
                let mut depth = 0;
                let closes = |&word: &&str| {
                    depth += i32::from(word == "<") - i32::from(word == ">");
                    depth == 0
                };
                rest.iter().position(closes).map_or(&[][..], |end| &rest[end + 1..])
            }
            ("_", ["(", ..]) => others,
            (name, _) if declares && is_name(name) && name != "error" => {
                order.push(name);
                let stated =
                    others.first().filter(|it| !it.starts_with('\'')).and_then(|it| value(it));
                codes.extend(stated.map(|code| (name.to_owned(), code)));
                others
            }
            _ => others,
        };
        if *word == ";" || (directive == "prec" && *word != "%") {
            directive = "";
        }
    }
    // `error` comes first, and has 256 if that is free.
    let greatest = codes.values().copied().max().unwrap_or(0).max(256);
    let mut free = u64::from(greatest) + u64::from(codes.values().any(|&code| code == 256)) + 1..;
    for name in order {
        if !codes.contains_key(name) {
            let code = free.next().and_then(|code| u32::try_from(code).ok());
            codes.extend(code.map(|code| (name.to_owned(), code)));
        }
    }
    let prefixed =
        |(name, code)| (if name == UNDEFINED.0 { name } else { format!("{prefix}{name}") }, code);
    let mut all = Codes::from_iter(codes.clone().into_iter().map(prefixed));
    // `make_NAME` has no prefix.
    codes.append(&mut all);
    Ok(codes)
}

/// The words outside `%{ %}` and before the second `%%`. A name may hold dots and dashes.
fn grammar_words(text: &str) -> Vec<String> {
    let (mut found, mut end) = (Vec::<String>::new(), 0);
    let (mut is_in_c, mut sections) = (false, 0);
    for (start, word) in words::with_comments(text).filter(|(_, word)| !is_comment(word)) {
        let rest = &text[start..];
        sections += usize::from(!is_in_c && rest.starts_with("%%"));
        is_in_c |= rest.starts_with("%{");
        let goes_on =
            start == end && word.starts_with(|it: char| it.is_alphanumeric() || "_.-".contains(it));
        match found.last_mut() {
            _ if sections == 2 => break,
            _ if is_in_c => is_in_c = !text[..start + word.len()].ends_with("%}"),
            Some(last) if goes_on && is_name(last) => *last += word,
            _ => found.push(word.into()),
        }
        end = start + word.len();
    }
    found
}
