//! Every way to lex an input must give what the tiny driver gives in one pass.

use std::io::{self, Read};
use std::ops::Range;

use tablex::{Change, Engine, Source, Tokens};

use super::inputs::{noise, valid_text};
use super::observe::{
    AnyLanguage, Outcome, Seen, Verdict, by_lexer, of_tokens, on_driver, on_each_engine, same, see,
};
use super::random::Random;

/// Each engine, through `lexer` and `tokenize_into`, with and without trivia.
pub fn engines<S: Source + AsRef<[u8]> + ?Sized>(language: AnyLanguage, source: &S) -> Verdict {
    let mut expected = by_lexer(on_driver(language).with_trivia(), source);
    tiles(&expected.tokens, source.as_ref().len())?;
    let mut tokens = Tokens::new();
    for (language, trivia) in [(language.with_trivia(), "trivia"), (language, "no trivia")] {
        for (engine, language) in on_each_engine(language) {
            by_lexer(language, source).must_equal(&expected, (engine, trivia, "lexer"))?;
            language.tokenize_into(source, &mut tokens);
            of_tokens(&tokens, source).must_equal(&expected, (engine, trivia, "tokenize_into"))?;
        }
        expected.tokens.retain(|token| !token.is_trivia);
    }
    Ok(())
}

/// `engines` on the bytes, and on what is UTF-8 of them as a `&str`.
pub fn engines_on_bytes_and_str(language: AnyLanguage, input: &[u8]) -> Verdict {
    engines(language, input)?;
    let text = valid_text(input);
    engines(language, text.as_str()).map_err(|difference| format!("as &str: {difference}"))?;
    for token in on_driver(language).with_trivia().lexer(text.as_str()) {
        same(Some(token.text()), text.get(token.span()), "a token's text")?;
        for diagnostic in see(token).diagnostics {
            same(
                text.get(diagnostic.span.clone()).is_some(),
                true,
                (diagnostic, "marks whole characters"),
            )?;
        }
    }
    Ok(())
}

pub fn streamed(language: AnyLanguage, input: &[u8], random: &mut Random) -> Verdict {
    let (engine, language) = vary(language, random);
    let expected = by_lexer(on_driver(language), input);
    let largest = random.size(input.len() + 1);
    let mut stream = language.stream();
    let mut tokens = Vec::new();
    let mut rest = input;
    while !rest.is_empty() {
        let chunk = rest.split_off(..random.within(0..=largest.min(rest.len()))).unwrap();
        // Tokens that the caller leaves in one iterator must come out of the next.
        let taken = if random.one_in(8) { random.below(3) } else { usize::MAX };
        for token in stream.push(chunk).map_err(|error| error.to_string())?.take(taken) {
            same(Some(token.text()), input.get(token.span()), "a streamed token's text")?;
            tokens.push(see(token));
        }
    }
    tokens.extend(stream.finish().map(see));
    let unclosed = stream.unclosed();
    Outcome { tokens, unclosed }.must_equal(&expected, (engine, "stream", largest))?;

    let mut reader = language.reader(Trickle { rest: input, largest, random });
    let mut tokens = Vec::new();
    while let Some(token) = reader.next_token().map_err(|error| error.to_string())? {
        tokens.push(see(token));
    }
    let unclosed = reader.unclosed();
    Outcome { tokens, unclosed }.must_equal(&expected, (engine, "reader", largest))
}

/// A run of edits, whose new text comes from elsewhere in the input.
pub fn edited(language: AnyLanguage, input: &[u8], random: &mut Random) -> Verdict {
    if random.one_in(3) {
        let text = valid_text(input);
        edit_repeatedly(language, text.as_bytes(), |bytes| str::from_utf8(bytes).ok(), random)
    } else {
        edit_repeatedly(language, input, |bytes| Some(bytes), random)
    }
}

pub fn parallel(language: AnyLanguage, input: &[u8], random: &mut Random) -> Verdict {
    let (engine, language) = vary(language, random);
    let mut tokens = Tokens::new();
    if random.one_in(3) {
        let text = valid_text(input);
        language.tokenize_parallel(text.as_str(), &mut tokens);
        let expected = by_lexer(on_driver(language), text.as_str());
        of_tokens(&tokens, text.as_str()).must_equal(&expected, (engine, "parallel &str"))
    } else {
        language.tokenize_parallel(input, &mut tokens);
        of_tokens(&tokens, input)
            .must_equal(&by_lexer(on_driver(language), input), (engine, "parallel"))
    }
}

/// The language on one of the engines, with or without trivia.
pub fn vary<'a>(language: AnyLanguage<'a>, random: &mut Random) -> (Engine, AnyLanguage<'a>) {
    let language = if random.one_in(2) { language.with_trivia() } else { language };
    random.pick(&on_each_engine(language).collect::<Vec<_>>())
}

fn tiles(tokens: &[Seen], length: usize) -> Verdict {
    let mut end = 0;
    for token in tokens {
        same(token.span.start, end, "a token starts where the last one ends")?;
        end = token.span.end;
    }
    same(end, length, "the tokens reach the end of the input")
}

fn edit_repeatedly<S: Source + ?Sized>(
    language: AnyLanguage,
    original: &[u8],
    as_source: fn(&[u8]) -> Option<&S>,
    random: &mut Random,
) -> Verdict {
    let (engine, language) = vary(language, random);
    let mut text = original.to_vec();
    let mut incremental = language.incremental(as_source(&text).unwrap());
    let mut before = by_lexer(on_driver(language), as_source(&text).unwrap());
    for _ in 0..8 {
        let replaced = stretch(text.len(), random);
        let inserted = match random.one_in(3) {
            true => noise(random),
            false => original[stretch(original.len(), random)].to_vec(),
        };
        let pieces = [&text[..replaced.start], &inserted, &text[replaced.end..]];
        if pieces.iter().any(|piece| as_source(piece).is_none()) {
            continue;
        }
        text = pieces.concat();
        let source = as_source(&text).unwrap();
        let subject = (engine, "edit", &replaced, inserted.escape_ascii().to_string());
        let change = incremental.edit(source, replaced.clone(), inserted.len());
        let change = change.map_err(|error| format!("{subject:?}: {error}"))?;
        let after = Outcome {
            tokens: incremental.iter().map(|token| see(token.with_source(source))).collect(),
            unclosed: incremental.unclosed(),
        };
        after.must_equal(&by_lexer(on_driver(language), source), &subject)?;
        same(incremental.len(), after.tokens.len(), (&subject, "len"))?;
        let index = random.within(0..=after.tokens.len());
        let token = incremental.get(index).map(|token| see(token.with_source(source)));
        same(token.as_ref(), after.tokens.get(index), (&subject, "get", index))?;
        let is_covered = covers(&change, &before.tokens, &after.tokens, &replaced, inserted.len());
        same(is_covered, true, (&subject, change, "covers all that changed"))?;
        before = after;
    }
    Ok(())
}

/// Whether the tokens outside the change keep their kinds, and their text where it now lies.
fn covers(
    change: &Change,
    old: &[Seen],
    new: &[Seen],
    replaced: &Range<usize>,
    inserted: usize,
) -> bool {
    let outline = |token: &Seen| (token.kind.name().to_owned(), token.span.clone());
    let old_front = old[..change.removed.start]
        .iter()
        .map(|token| (token.span.end <= replaced.start).then(|| outline(token)));
    let old_back = old[change.removed.end..].iter().map(|token| {
        let (kind, span) = outline(token);
        let start = span.start.checked_sub(replaced.end)? + replaced.start + inserted;
        Some((kind, start..start + span.len()))
    });
    let kept = |tokens: &[Seen]| tokens.iter().map(outline).map(Some).collect::<Vec<_>>();
    let is_no_edit = replaced.is_empty() && inserted == 0;
    is_no_edit
        || old_front.eq(kept(&new[..change.inserted.start]))
            && old_back.eq(kept(&new[change.inserted.end..]))
}

/// A range inside `0..length`: mostly short, and often at one end.
fn stretch(length: usize, random: &mut Random) -> Range<usize> {
    let anywhere = random.within(0..=length);
    let start = random.pick(&[0, length, anywhere, anywhere, anywhere, anywhere]);
    let longest = if random.one_in(8) { length + 1 } else { 6 };
    start..length.min(start + random.size(longest) - 1)
}

/// A reader that gives short reads, and is sometimes interrupted.
struct Trickle<'a> {
    rest: &'a [u8],
    largest: usize,
    random: &'a mut Random,
}

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.random.one_in(10) {
            return Err(io::ErrorKind::Interrupted.into());
        }
        let length = self.random.within(1..=self.largest).min(buffer.len());
        self.rest.read(&mut buffer[..length])
    }
}
