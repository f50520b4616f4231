//! One interface over tablex and its peers: a text goes in, and kinds and spans fill a reused buffer.

use crate::corpus::Input;
use crate::timing::race;
use peers::c::Peer;
use peers::{Text, Token};
use std::hint::black_box;
use tablex::{Engine, Language, TokenKind, Tokens};

/// A token with its kind's name, by which different lexers are compared.
pub type Named = Token<&'static str>;

pub struct Contestant {
    pub name: String,
    lexer: Box<dyn Lex>,
}

impl Contestant {
    /// `scan` is timed; `read` is not.
    pub fn new<B: 'static>(
        name: impl ToString,
        buffer: B,
        scan: impl FnMut(&mut Text, &mut B) + 'static,
        read: impl Fn(&Text, &B) -> Vec<Named> + 'static,
    ) -> Self {
        let lexer = Box::new(Buffered { buffer, scan, read });
        Self { name: name.to_string(), lexer }
    }

    /// `tokenize_into` over bytes, as the C peers take them.
    pub fn bytes<K: Generated>(name: impl ToString, language: Language<K>) -> Self {
        Self::tokens(name, move |text, tokens| language.tokenize_into(text.as_bytes(), tokens))
    }

    /// `tokenize_into` over a `&str`.
    pub fn text<K: Generated>(name: impl ToString, language: Language<K>) -> Self {
        Self::tokens(name, move |text, tokens| language.tokenize_into(text.as_str(), tokens))
    }

    /// Any way to fill a `Tokens`.
    pub fn tokens<K: Generated>(
        name: impl ToString,
        scan: impl FnMut(&mut Text, &mut Tokens<K>) + 'static,
    ) -> Self {
        Self::new(name, Tokens::new(), scan, |_, tokens| {
            let named = tokens.iter().map(|token| Token::new(token.kind().name(), token.span()));
            named.collect()
        })
    }

    /// Any way to fill the peers' kind of buffer with tablex's kinds.
    pub fn list<K: Generated>(
        name: impl ToString,
        mut scan: impl FnMut(&[u8], &mut Vec<Token<K>>) + 'static,
    ) -> Self {
        let scan = move |text: &mut Text, tokens: &mut Vec<Token<K>>| {
            tokens.clear();
            scan(text.as_bytes(), tokens);
        };
        Self::new(name, Vec::new(), scan, |_, tokens| named(tokens, |kind| kind.name()))
    }

    pub fn peer(peer: Peer) -> Self {
        Self::new(peer.name, Vec::new(), peer.scan, |_, tokens| {
            named(tokens, |kind| peers::c::NAMES[usize::from(kind)])
        })
    }

    /// Lexes each piece of the input.
    pub fn run(&mut self, input: &mut Input) {
        self.lexer.run(&mut input.pieces);
    }

    pub fn lex(&mut self, text: &mut Text) -> Vec<Named> {
        self.lexer.run(std::slice::from_mut(text));
        self.lexer.read(text)
    }
}

/// The `Kind` of a generated module.
pub trait Generated: TokenKind + 'static {}

impl<K: TokenKind + 'static> Generated for K {}

pub fn named<K: Copy>(tokens: &[Token<K>], name: impl Fn(K) -> &'static str) -> Vec<Named> {
    tokens.iter().map(|token| Token::new(name(token.kind), token.span())).collect()
}

/// The language on the tiny driver.
pub fn driver<K: Generated>(language: Language<K>) -> Language<K> {
    language.with_engine(Engine::Driver).expect("the tiny driver runs everywhere")
}

/// The language on its default engine, and on the tiny driver.
pub fn both_engines<K: Generated>(language: Language<K>) -> [Contestant; 2] {
    [Contestant::text("tablex", language), Contestant::text("driver", driver(language))]
}

/// Panics at the first token on which the contestants differ. It also warms their buffers.
pub fn assert_equal(contestants: &mut [Contestant], input: &mut Input) {
    let (first, others) = contestants.split_first_mut().expect("somebody takes part");
    for text in &mut input.pieces {
        let expected = first.lex(text);
        for other in others.iter_mut() {
            let found = other.lex(text);
            let count = expected.len().max(found.len());
            if let Some(at) = (0..count).find(|&at| expected.get(at) != found.get(at)) {
                let show = |tokens: &[Named]| {
                    let token = tokens.get(at)?;
                    let quoted = String::from_utf8_lossy(&text.as_bytes()[token.span()]);
                    Some(format!("{} at {:?}: {quoted:.60}", token.kind, token.span()))
                };
                panic!(
                    "on {}, {} gives {:?} but {} gives {:?}",
                    input.name,
                    first.name,
                    show(&expected),
                    other.name,
                    show(&found)
                );
            }
        }
    }
}

/// Each contestant's speed on the input, in MB/s.
pub fn speeds(contestants: &mut [Contestant], input: &mut Input) -> Vec<f64> {
    let times = race(contestants.len(), |index| contestants[index].run(input));
    times.iter().map(|seconds| input.megabytes() / seconds).collect()
}

trait Lex {
    fn run(&mut self, pieces: &mut [Text]);
    fn read(&self, text: &Text) -> Vec<Named>;
}

struct Buffered<B, S, R> {
    buffer: B,
    scan: S,
    read: R,
}

impl<B, S: FnMut(&mut Text, &mut B), R: Fn(&Text, &B) -> Vec<Named>> Lex for Buffered<B, S, R> {
    fn run(&mut self, pieces: &mut [Text]) {
        for text in pieces {
            (self.scan)(black_box(text), &mut self.buffer);
            black_box(&mut self.buffer);
        }
    }

    fn read(&self, text: &Text) -> Vec<Named> {
        (self.read)(text, &self.buffer)
    }
}
