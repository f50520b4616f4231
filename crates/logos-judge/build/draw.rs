//! Random enums, over so few letters that their patterns often overlap.

use fastrand::Rng;

const LETTERS: [&str; 12] = ["a", "b", "c", "a", "b", "K", "0", " ", "\n", "\r", "é", "\u{feff}"];
/// Each with a text that it matches.
const CLASSES: [(&str, &str); 10] = [
    ("[ab]", "b"),
    ("[a-c]", "c"),
    ("[^a\n]", "è"),
    ("[^ab]", "語"),
    ("[a-zé]", "é"),
    (r"\s", "\n"),
    (r"\d", "0"),
    ("(?i:k)", "\u{212a}"),
    ("(?&first)", "ab"),
    ("(?:.)", "c"),
];
const ASSERTIONS: [&str; 12] = [
    "$",
    r"\z",
    "(?m:$)",
    "(?m:^)",
    "(?Rm:$)",
    "(?Rm:^)",
    r"(?-u:\b)",
    r"(?-u:\B)",
    r"(?-u:\b{start})",
    r"(?-u:\b{end})",
    r"(?-u:\b{start-half})",
    r"(?-u:\b{end-half})",
];
/// Each with a number of times that it allows.
const REPEATS: [(&str, usize); 9] = [
    ("?", 0),
    ("{2}", 2),
    ("{0,2}", 1),
    ("*", 0),
    ("*", 5),
    ("+", 1),
    ("+", 3),
    ("+?", 2),
    ("{2,}", 2),
];
const BOUNDED_REPEATS: usize = 3;
/// For a variant with no payload, and for one with a number.
const CALLBACKS: [&[&str]; 2] = [
    &[
        "logos::skip",
        "|_| logos::Skip",
        "|lexer| lexer.slice().len() % 2 == 0",
        "|lexer| lexer.extras += 1",
        "take_more",
        "|lexer| { take_more(lexer); logos::Skip }",
    ],
    &[
        "|lexer| lexer.slice().len()",
        "|lexer| lexer.span().start.checked_sub(3)",
        "|lexer| if lexer.extras % 2 == 0 { Ok(lexer.extras) } else { Err(7_usize) }",
        "|lexer| match lexer.span().end % 2 { 0 => logos::Filter::Skip, n => logos::Filter::Emit(n) }",
    ],
];

pub struct Enum {
    pub source: String,
    pub reads_bytes: bool,
    pub has_assertions: bool,
    /// Texts that its patterns match, or nearly.
    pub samples: Vec<String>,
}

pub fn token_enum(random: &mut Rng, name: &str) -> Enum {
    let (reads_bytes, has_assertions) = (random.u8(..4) == 0, random.u8(..3) == 0);
    let mut artist = Artist { random, reads_bytes, samples: Vec::new(), has_assertions };
    let mut source = format!(
        "#[logos(crate = logos, extras = usize, utf8 = {}, subpattern first = \"ab|c\")]\n",
        !reads_bytes
    );
    source +=
        artist.pick(&["#[logos(error = usize)]", "#[logos(error(usize, |it| it.span().end))]"]);
    match artist.random.u8(..4) {
        0 | 1 => source += "#[logos(skip \" +\")]",
        2 => source += &format!("#[logos(skip({}))]", artist.arguments(true)),
        _ => {}
    }
    source += &format!("\nenum {name} {{\n");
    for number in 0..artist.random.usize(1..7) {
        source += &artist.variant(number);
    }
    Enum { source: source + "}", reads_bytes, has_assertions, samples: artist.samples }
}

struct Artist<'a> {
    random: &'a mut Rng,
    reads_bytes: bool,
    has_assertions: bool,
    samples: Vec<String>,
}

impl Artist<'_> {
    fn pick<T: Copy>(&mut self, options: &[T]) -> T {
        options[self.random.usize(..options.len())]
    }

    fn variant(&mut self, number: usize) -> String {
        let (has_payload, mut source) = (self.random.u8(..5) == 0, String::new());
        for _ in 0..self.pick(&[1, 1, 1, 2]) {
            let name = self.pick(&["token", "regex", "regex"]);
            let mut arguments = self.arguments(name == "regex");
            if has_payload || self.random.u8(..5) == 0 {
                arguments += ", callback = ";
                arguments += self.pick(CALLBACKS[usize::from(has_payload)]);
            }
            // logos takes this only in the last place, and does not heed it in a `skip`.
            arguments += if self.random.u8(..6) == 0 { ", ignore(case)" } else { "" };
            source += &format!("    #[{name}({arguments})]\n");
        }
        format!("{source}    V{number}{},\n", if has_payload { "(usize)" } else { "" })
    }

    fn arguments(&mut self, is_regex: bool) -> String {
        let (pattern, sample) = match is_regex {
            true => self.sequence(2, self.has_assertions),
            false => self.word(),
        };
        self.samples.push(sample);
        // Now and then a `str` gets a pattern that is not UTF-8, which both must refuse.
        let mut arguments = match self.random.u8(..if self.reads_bytes { 3 } else { 20 }) {
            0 => format!("b\"{}\"", pattern.as_bytes().escape_ascii()),
            _ => format!("{pattern:?}"),
        };
        if self.random.u8(..3) == 0 {
            arguments += &format!(", priority = {}", self.random.u8(..9));
        }
        arguments + if is_regex { ", allow_greedy = true" } else { "" }
    }

    fn word(&mut self) -> (String, String) {
        let word: String = (0..self.random.u8(1..4)).map(|_| self.pick(&LETTERS)).collect();
        (word.clone(), word)
    }

    /// A regex, and a text that it matches if its assertions allow.
    fn sequence(&mut self, depth: u8, may_assert: bool) -> (String, String) {
        let mut whole = (String::new(), String::new());
        for _ in 0..self.random.u8(1..4) {
            whole.extend([self.item(depth, may_assert)]);
            if may_assert && self.random.u8(..4) == 0 {
                whole.0 += self.pick(&ASSERTIONS);
            }
        }
        whole
    }

    fn item(&mut self, depth: u8, may_assert: bool) -> (String, String) {
        match self.random.u8(..if depth == 0 { 2 } else { 4 }) {
            0 => self.word(),
            1 => {
                let (class, sample) = self.pick(&CLASSES);
                (class.into(), sample.into())
            }
            2 => {
                let [one, other] = [(); 2].map(|()| self.sequence(depth - 1, may_assert));
                (format!("({}|{})", one.0, other.0), one.1)
            }
            _ => {
                let repeat = self.random.usize(..REPEATS.len());
                let (body, sample) = self.sequence(0, may_assert && repeat < BOUNDED_REPEATS);
                (format!("(?:{body}){}", REPEATS[repeat].0), sample.repeat(REPEATS[repeat].1))
            }
        }
    }
}
