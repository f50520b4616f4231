//! Random inputs that match, nearly match and break a grammar's rules.

use super::grammar::{Extension, Grammar, ModeChange, Rule, expand};
use super::invent_pattern::{BYTES, CHARACTERS};
use super::pattern::{Bracket, Pattern};
use super::random::Random;

/// At most `length` bytes of the grammar's tokens, some of them damaged.
pub fn input(grammar: &Grammar, length: usize, random: &mut Random) -> Vec<u8> {
    let mut text = Vec::new();
    if random.one_in(16) {
        text.extend("\u{feff}".bytes());
    }
    let rules: Vec<_> = (0..grammar.blocks.len()).map(|block| grammar.rules_in(block)).collect();
    let damage = random.pick(&[4, 10, 1000]);
    let (mut modes, mut waiting, mut texts) = (vec![0], Vec::new(), vec![Vec::new()]);
    while text.len() < length {
        let mode = modes[modes.len() - 1];
        if rules[mode].is_empty() || random.one_in(damage) {
            text.extend(noise(random));
            continue;
        }
        if !grammar.otherwise_in(mode).is_empty() && random.one_in(4) {
            *modes.last_mut().unwrap() = random.below(rules.len());
            continue;
        }
        let (rule, changes) = random.pick(&rules[mode]);
        let longest = if random.one_in(200) { length } else { 4 };
        let (mut token, remembered) = sample_rule(grammar, rule, longest, random);
        texts.extend(remembered);
        if let Some(after) = &rule.after_remembered {
            token.extend(&texts[texts.len() - random.size(texts.len().min(3))]);
            token.extend(sample(after, 2, random));
        }
        if random.one_in(damage) {
            token.truncate(random.below(token.len() + 1));
        }
        if let Some(splice) = &grammar.splice {
            while random.one_in(damage.min(20) - 1) {
                let place = random.below(token.len() + 1);
                token.splice(place..place, sample(splice, 2, random));
            }
        }
        if token.is_empty() && random.one_in(4) {
            token = noise(random);
        }
        for change in changes {
            match *change {
                ModeChange::Switch(target) => *modes.last_mut().unwrap() = target,
                ModeChange::Push(target) | ModeChange::PushWithText(target) => modes.push(target),
                ModeChange::Queue(target) => waiting.push(target),
                ModeChange::Dequeue => modes.extend(waiting.pop()),
                ModeChange::Pop => modes.truncate(1.max(modes.len() - 1)),
            }
        }
        let copies =
            if random.one_in(300) { random.size(length / token.len().max(1) + 1) } else { 1 };
        text.extend(token.repeat(copies));
    }
    text.truncate(length);
    text
}

/// The text without its bytes that are not UTF-8.
pub fn valid_text(bytes: &[u8]) -> String {
    bytes.utf8_chunks().map(|chunk| chunk.valid()).collect()
}

pub fn noise(random: &mut Random) -> Vec<u8> {
    match random.below(6) {
        0 => vec![random.pick(BYTES)],
        1 => random.pick(&["\n", "\r\n", "\r"]).into(),
        2 | 3 => random.pick(&["a", "b"]).into(),
        _ => random.pick(CHARACTERS).to_string().into(),
    }
}

/// A text that the pattern is likely to match, with what its condition wants after it. The
/// outermost repeat runs up to `longest` times.
pub fn sample(pattern: &Pattern, longest: usize, random: &mut Random) -> Vec<u8> {
    let among = |random: &mut Random, contains: &dyn Fn(char) -> bool| {
        let members: Vec<char> = CHARACTERS.iter().copied().filter(|&c| contains(c)).collect();
        match members.len() {
            0 => Vec::new(),
            count => members[random.size(count) - 1].to_string().into_bytes(),
        }
    };
    match pattern {
        Pattern::Literal(text) => text.clone().into(),
        Pattern::Caseless(text) => {
            let recase = |character: char| match random.one_in(2) {
                true => character.to_uppercase().to_string(),
                false => character.to_lowercase().to_string(),
            };
            text.chars().map(recase).collect::<String>().into()
        }
        Pattern::Class(class) => among(random, &|character| class.contains(character)),
        Pattern::Property(property) => among(random, &property.contains),
        Pattern::Any => noise(random),
        Pattern::Bytes(class) => {
            let mut tries = (0..8).map(|_| random.pick(BYTES));
            tries.find(|&byte| class.contains(byte)).into_iter().collect()
        }
        Pattern::Sequence(items) => {
            items.iter().flat_map(|item| sample(item, longest, random)).collect()
        }
        Pattern::Choice(items) | Pattern::Filtered(_, items) => {
            sample(&items[random.below(items.len())], longest, random)
        }
        Pattern::Repeat(body, count) => {
            let times = random.within(count.min..=count.max.unwrap_or(count.min + longest));
            (0..times).flat_map(|_| sample(body, 2, random)).collect()
        }
        Pattern::Group(Bracket::NotAhead, _) if random.one_in(2) => Vec::new(),
        Pattern::Group(Bracket::Upto, body) => {
            [random.several(0..=longest, noise).concat(), sample(body, 2, random)].concat()
        }
        Pattern::Group(_, body) => sample(body, longest, random),
        Pattern::LineStart | Pattern::LineEnd => random.pick(&["", "\n", "\r", "\r\n"]).into(),
        Pattern::Bof | Pattern::Eof => Vec::new(),
    }
}

/// A token of the rule, and any text that it has remembered.
fn sample_rule(
    grammar: &Grammar,
    rule: &Rule,
    longest: usize,
    random: &mut Random,
) -> (Vec<u8>, Option<Vec<u8>>) {
    let items = match &rule.pattern {
        Pattern::Sequence(items) => items.as_slice(),
        whole => std::slice::from_ref(whole),
    };
    let pieces: Vec<_> = items.iter().map(|item| sample(item, longest, random)).collect();
    let quote = |name: &str| {
        let place = items.iter().position(|item| item.names() == [name]);
        place.map_or(pieces.concat(), |place| pieces[place].clone())
    };
    let mut text = pieces.concat();
    match &rule.extension {
        Some(Extension::Join(parts)) => {
            for _ in 0..random.size(longest) {
                let parts = &grammar.parts[*parts];
                text.extend(sample(&parts[random.below(parts.len())].pattern, 2, random));
                text.extend(random.several(0..=1, noise).concat());
            }
        }
        Some(extension @ (Extension::Until(closer) | Extension::UntilLine(closer))) => {
            let closer = expand(closer, quote);
            text.extend(random.several(0..=longest, noise).concat());
            for escape in rule.escape.iter().cycle().take(random.below(3)) {
                text.extend(escape.bytes().chain(random.pick(&[&closer[..], b""]).iter().copied()));
            }
            text.extend(&closer[..random.below(closer.len() + 1)]);
            let line_end = match extension {
                Extension::UntilLine(_) => random.pick(&["\n", "\n", "\r\n", "\r", ""]),
                _ => "",
            };
            text.extend([line_end.as_bytes(), &closer, line_end.as_bytes()].concat());
        }
        Some(Extension::Take(_)) => text.extend(random.several(0..=10, noise).concat()),
        None => {
            let local = grammar.blocks.iter().flat_map(|block| &block.keywords);
            let blocks =
                grammar.keywords.iter().chain(local).filter(|block| block.rule == rule.name);
            let words: Vec<_> = blocks.flat_map(|block| &block.words).collect();
            if !words.is_empty() && !random.one_in(3) {
                let word = random.pick(&words).text.clone();
                let spellings = [Pattern::Literal(word.clone()), Pattern::Caseless(word)];
                text = sample(&random.pick(&spellings), 0, random);
                text.extend(random.pick(&["", " ", " "]).bytes());
            }
        }
    }
    if let Some(parts) = rule.trailer.map(|parts| &grammar.parts[parts]) {
        text.extend(sample(&parts[random.below(parts.len())].pattern, 2, random));
    }
    (text, rule.remembers.as_ref().map(|template| expand(template, quote)))
}

/// A short piece of the grammar's text many times over, so that scans overrun their tokens.
pub fn repetitive(input: &[u8], length: usize, random: &mut Random) -> Vec<u8> {
    let start = random.below(input.len() + 1);
    let end = input.len().min(start + random.size(4));
    let middle = input[start..end].iter().copied().cycle().take(length);
    input[..start].iter().copied().chain(middle).chain(input[end..].iter().copied()).collect()
}

/// Pieces of source text that open, close and break the tokens of real languages.
const FRAGMENTS: &[&str] = &[
    " ",
    " ",
    " ",
    "\n",
    "\n",
    "\r\n",
    "\r",
    "\t",
    "\n    ",
    "\n  ",
    "\\\n",
    "\\\r\n",
    "\\",
    "x",
    "name",
    "Long_name_of_many_letters",
    "é",
    "中",
    "😀",
    "\u{feff}",
    "\0",
    "if",
    "while",
    "int",
    "SeLeCt",
    "true",
    "null",
    "fn",
    "def",
    "0",
    "12",
    "0x1f",
    "0o7",
    "1.5",
    "1e",
    "1e+3",
    "1..2",
    "08",
    "1_0",
    "12ab",
    "u8",
    ".",
    "..",
    "...",
    "+",
    "-",
    "->",
    "<",
    "<<=",
    ">",
    "=",
    "%:",
    "%:%",
    "(",
    ")",
    "[",
    "]",
    "{",
    "}",
    ",",
    ";",
    ":",
    "@",
    "$",
    "?",
    "`",
    "\"",
    "\"text\"",
    "\"a\\n\\q\"",
    "'",
    "'a'",
    "'ab'",
    "'a",
    "\\u12",
    "\\u00e9",
    "\"\"\"",
    "'''",
    "r#\"",
    "\"#",
    "r\"",
    "b'",
    "f\"",
    "/*",
    "*/",
    "/* note */",
    "//",
    "// note\n",
    "--",
    "#",
    "\n#include <a.h>\n",
    "\n# define ",
];

/// At most `length` bytes of text like a program's, in no one language.
pub fn program_text(length: usize, random: &mut Random) -> Vec<u8> {
    // With all fragments in play, an open comment or string would swallow most of each input.
    let mut fragments = random.several(3..=60, |random| random.pick(FRAGMENTS).as_bytes());
    fragments.extend([&b" "[..], b"\n", b"name"]);
    fragments.extend(random.one_in(4).then_some(&b"\xe4\xff"[..]));
    let mut text = Vec::new();
    while text.len() < length {
        let copies = if random.one_in(400) { random.size(length) } else { 1 };
        text.extend(random.pick(&fragments).repeat(copies));
    }
    text.truncate(length);
    text
}
