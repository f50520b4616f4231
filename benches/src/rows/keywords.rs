//! Five ways to tell keywords from identifiers.
//!
//! Each lexes the C inputs on the fastest engine and copies the tokens to a list. Three look words
//! up during the copy, and two leave it to the engine. A way's cost is its time over that of the
//! same rules with no keywords.

use super::Outcome;
use crate::contestant::{Contestant, Generated, assert_equal, named};
use crate::corpus;
use crate::lexers::plain::{self, Kind};
use crate::lexers::{c_tokens, inlined};
use crate::race::race;
use peers::{Text, Token};
use tablex::{Language, Tokens};

pub fn compare() -> Outcome {
    // For each first byte, a bit for each length that a keyword has.
    let mut lengths = [0_u32; 256];
    for keyword in plain::KEYWORDS.keys() {
        lengths[usize::from(keyword.as_bytes()[0])] |= 1 << keyword.len();
    }
    let phf = |word: &str| plain::KEYWORDS.get(word).copied();
    let filtered = move |word: &str| {
        let possible = lengths[usize::from(word.as_bytes()[0])] >> word.len().min(31) & 1 == 1;
        if possible { phf(word) } else { None }
    };
    let mut ways = [
        copying("none", c_tokens::LANGUAGE, |_, _| None),
        looking_up("phf alone", phf),
        looking_up("filtered phf", filtered),
        looking_up("a `match`", by_match),
        copying("the fast path", plain::LANGUAGE, |_, _| None),
        copying("inside the DFA", inlined::LANGUAGE, |_, _| None),
    ];

    let mut inputs = corpus::c();
    let mut costs = vec![0.0; ways.len()];
    let share = 1.0 / inputs.len() as f64;
    for input in &mut inputs {
        assert_equal(&mut ways[1..], input);
        let tokens = ways[0].lex(&mut input.pieces[0]);
        let words = tokens.iter().filter(|token| token.kind == "Identifier").count() as f64;
        let times = race(ways.len(), |way| ways[way].run(input));
        let mut speeds = Vec::new();
        for ((way, cost), time) in ways.iter().zip(&mut costs).zip(&times) {
            *cost += share * 1e9 * (time - times[0]) / words;
            speeds.push(format!("{} {:.0}", way.name, input.megabytes() / time));
        }
        println!("  {:<14}MB/s: {}", input.name, speeds.join(", "));
    }
    let each = ways.iter().zip(costs).skip(1);
    let each: Vec<_> = each.map(|(way, cost)| format!("{} {cost:.1} ns", way.name)).collect();
    Outcome { figure: each.join(", "), met: None }
}

fn looking_up(name: &str, look_up: impl Fn(&str) -> Option<Kind> + 'static) -> Contestant {
    copying(name, c_tokens::LANGUAGE, move |text, token| match token.kind {
        c_tokens::Kind::Identifier => look_up(&text[token.span()]),
        _ => None,
    })
}

fn copying<K: Generated>(
    name: &str,
    language: Language<K>,
    keyword: impl Fn(&str, Token<K>) -> Option<Kind> + 'static,
) -> Contestant {
    type Buffers<K> = (Tokens<K>, Vec<Token<(K, Option<Kind>)>>);
    let scan = move |text: &mut Text, (tokens, list): &mut Buffers<K>| {
        language.tokenize_into(text.as_bytes(), tokens);
        let text = text.as_str();
        list.clear();
        list.extend(tokens.iter().map(|token| {
            let keyword = keyword(text, Token::new(token.kind(), token.span()));
            Token::new((token.kind(), keyword), token.span())
        }));
    };
    Contestant::new(name, (Tokens::new(), Vec::new()), scan, |_, (_, list)| {
        named(list, |(kind, keyword)| keyword.map_or(kind.name(), |keyword| keyword.name()))
    })
}

fn by_match(word: &str) -> Option<Kind> {
    Some(match word {
        "auto" => Kind::Auto,
        "break" => Kind::Break,
        "case" => Kind::Case,
        "char" => Kind::Char,
        "const" => Kind::Const,
        "continue" => Kind::Continue,
        "default" => Kind::Default,
        "do" => Kind::Do,
        "double" => Kind::Double,
        "else" => Kind::Else,
        "enum" => Kind::Enum,
        "extern" => Kind::Extern,
        "float" => Kind::Float,
        "for" => Kind::For,
        "goto" => Kind::Goto,
        "if" => Kind::If,
        "inline" => Kind::Inline,
        "int" => Kind::Int,
        "long" => Kind::Long,
        "register" => Kind::Register,
        "restrict" => Kind::Restrict,
        "return" => Kind::Return,
        "short" => Kind::Short,
        "signed" => Kind::Signed,
        "sizeof" => Kind::Sizeof,
        "static" => Kind::Static,
        "struct" => Kind::Struct,
        "switch" => Kind::Switch,
        "typedef" => Kind::Typedef,
        "union" => Kind::Union,
        "unsigned" => Kind::Unsigned,
        "void" => Kind::Void,
        "volatile" => Kind::Volatile,
        "while" => Kind::While,
        "_Alignas" => Kind::Alignas,
        "_Alignof" => Kind::Alignof,
        "_Atomic" => Kind::Atomic,
        "_Bool" => Kind::Bool,
        "_Complex" => Kind::Complex,
        "_Generic" => Kind::Generic,
        "_Imaginary" => Kind::Imaginary,
        "_Noreturn" => Kind::Noreturn,
        "_Static_assert" => Kind::StaticAssert,
        "_Thread_local" => Kind::ThreadLocal,
        _ => return None,
    })
}
