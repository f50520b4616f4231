//! Cuts C into words. It need not be valid, nor even C.

use std::iter;

/// A name, a number, a literal, a comment, a whole directive, or one character of punctuation. Each comes
/// with its offset.
pub fn with_comments(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let mut rest = text;
    iter::from_fn(move || {
        let word = rest.trim_start_matches(|it: char| it.is_whitespace() || it == '\\');
        let start = text.len() - word.len();
        let starts_line = start == 0 || rest[..rest.len() - word.len()].contains('\n');
        let length = match word.as_bytes() {
            [] => return None,
            [b'/', b'*', ..] => word[2..].find("*/").map_or(word.len(), |end| end + 4),
            [b'/', b'/', ..] => word.find('\n').unwrap_or(word.len()),
            [b'#', ..] if starts_line || rest.len() == text.len() => directive(word),
            [quote @ (b'"' | b'\''), ..] => literal(word, *quote),
            _ => match word.find(|it| !is_in_name(it)) {
                Some(0) => word.chars().next()?.len_utf8(),
                end => end.unwrap_or(word.len()),
            },
        };
        rest = &word[length..];
        Some((start, &word[..length]))
    })
}

pub fn words(text: &str) -> Vec<&str> {
    with_comments(text).map(|(_, word)| word).filter(|word| !is_comment(word)).collect()
}

fn directive(text: &str) -> usize {
    let mut breaks = text.match_indices('\n').map(|(at, _)| at);
    breaks.find(|&at| !text[..at].ends_with('\\')).unwrap_or(text.len())
}

fn literal(text: &str, quote: u8) -> usize {
    let mut bytes = text.bytes().enumerate().skip(1);
    while let Some((at, byte)) = bytes.next() {
        match byte {
            b'\\' => _ = bytes.next(),
            b'\n' => return at,
            _ if byte == quote => return at + 1,
            _ => {}
        }
    }
    text.len()
}

fn is_in_name(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}

pub fn is_name(word: &str) -> bool {
    word.starts_with(|it: char| is_in_name(it) && !it.is_ascii_digit())
}

pub fn is_comment(word: &str) -> bool {
    word.starts_with("/*") || word.starts_with("//")
}

/// What a directive adds to the number of open `#if`s.
pub fn nesting(word: &str) -> isize {
    let directive = word.strip_prefix('#').unwrap_or_default().trim_start();
    isize::from(directive.starts_with("if")) - isize::from(directive.starts_with("endif"))
}

/// The index of the bracket that closes the first word, or else the number of words.
pub fn closer(words: &[impl AsRef<str>]) -> usize {
    let mut depth = 0_isize;
    let closes = |word: &str| {
        depth += isize::from(matches!(word, "(" | "[" | "{"));
        depth -= isize::from(matches!(word, ")" | "]" | "}"));
        depth <= 0
    };
    words.iter().map(AsRef::as_ref).position(closes).unwrap_or(words.len())
}

/// The parts between the commas that no bracket encloses.
pub fn arguments<T: AsRef<str>>(mut words: &[T]) -> Vec<&[T]> {
    let (mut found, mut at) = (Vec::new(), 0);
    while at < words.len() {
        if words[at].as_ref() == "," {
            found.push(&words[..at]);
            (words, at) = (&words[at + 1..], 0);
        } else {
            at += closer(&words[at..]) + 1;
        }
    }
    found.push(words);
    found
}

pub fn unwrapped<'a, 'w>(mut words: &'a [&'w str]) -> &'a [&'w str] {
    // Each pair costs a pass over the words, and no person writes many.
    for _ in 0..16 {
        match words {
            ["(", inner @ .., ")"] if closer(words) == words.len() - 1 => words = inner,
            _ => break,
        }
    }
    words
}

/// That of an integer or a character.
pub fn value(word: &str) -> Option<u32> {
    let Some(inside) = word.strip_prefix('\'') else {
        let digits = word.trim_end_matches(['u', 'U', 'l', 'L']).to_ascii_lowercase();
        return match digits.strip_prefix("0x") {
            Some(digits) => u32::from_str_radix(digits, 16).ok(),
            None => u32::from_str_radix(&digits, if digits.starts_with('0') { 8 } else { 10 }).ok(),
        };
    };
    let inside = inside.strip_suffix('\'')?;
    match inside.as_bytes() {
        [byte] | [b'\\', byte @ (b'\\' | b'\'' | b'"' | b'?')] => Some((*byte).into()),
        [b'\\', b'x', ..] => u32::from_str_radix(&inside[2..], 16).ok(),
        [b'\\', b'0'..=b'7', ..] => u32::from_str_radix(&inside[1..], 8).ok(),
        [b'\\', letter] => b"abtnvfr".iter().position(|it| it == letter).map(|at| 7 + at as u32),
        _ => None,
    }
}

/// The lines of a comment, without its frame.
pub fn comment_lines(comment: &str) -> Vec<String> {
    let inside = comment[2..].strip_suffix("*/").unwrap_or(&comment[2..]);
    let mut lines = Vec::from_iter(inside.trim_matches('*').lines());
    let has_stars =
        lines.iter().skip(1).all(|it| it.trim().is_empty() || it.trim().starts_with('*'));
    for line in lines.iter_mut().skip(1).filter(|_| has_stars) {
        *line = line.trim_start().strip_prefix('*').unwrap_or_default();
    }
    without_margin(&lines.join("\n"))
}

/// The lines of a text that may start anywhere in its first line, without the margin of the later ones.
pub fn without_margin(text: &str) -> Vec<String> {
    let lines = Vec::from_iter(text.trim_end().lines().map(|line| {
        let mut spaced = String::new();
        for piece in line.trim_end().split_inclusive('\t') {
            spaced += &piece.replace('\t', &" ".repeat(4 - (spaced.len() + piece.len() - 1) % 4));
        }
        spaced.replace(char::is_control, " ")
    }));
    let margin = |line: &String| line.len() - line.trim_start_matches(' ').len();
    let least = lines.iter().skip(1).filter(|it| !it.is_empty()).map(margin).min().unwrap_or(0);
    let cut = |(index, line): (usize, &String)| match index {
        0 => line.trim_start().to_owned(),
        _ => line.get(least..).unwrap_or_default().to_owned(),
    };
    lines.iter().enumerate().map(cut).skip_while(String::is_empty).collect()
}
