//! The bundled language `tablex` against the parser. On any text that the parser accepts, its tokens
//! must be the parser's words, and each name must have the kind of its place in the syntax tree.

use super::ast::{Action, Argument, Item, Node, Pattern, Rule, Spec, Word};
use super::test::Test;
use crate::generate::problem::Problems;
use crate::generate::source::{Origin, Sources};
use crate::languages::{rust, tablex_spec};
use crate::{Token, Value};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{RngSeed, TestRunner};
use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};
use tablex_spec::Kind;

thread_local! {
    /// The start and the end of each word that a reader has taken.
    pub static WORDS: RefCell<BTreeSet<(usize, usize)>> = RefCell::default();
}

#[test]
fn every_spec_file_agrees() {
    let specs = files("lex");
    assert!(specs.len() > 80, "only {} specs were found", specs.len());
    for (path, text) in specs {
        assert!(agrees_if_valid(&text), "{} does not parse", path.display());
    }
}

#[test]
fn every_spec_in_the_manual_agrees() {
    let specs = in_the_manual();
    assert!(specs.len() > 40, "only {} specs were found", specs.len());
    specs.iter().for_each(|spec| assert!(agrees_if_valid(spec), "this does not parse:\n{spec}"));
}

#[test]
fn every_spec_in_a_rust_string_agrees() {
    let mut specs = 0;
    for (_, code) in files("rs") {
        for token in rust::lexer(&*code) {
            if let Some(Ok(Value::String(text))) = token.value() {
                specs += usize::from(text.contains(';') && agrees_if_valid(&text));
            }
        }
    }
    assert!(specs > 0);
}

#[test]
fn a_damaged_spec_agrees_if_it_still_parses() {
    let pieces =
        r#"" ' \ [ ] [^ ( ) { } < > / # ; , : - -> = => | ^ ? * b i in x 1 é test use token any"#;
    let pieces = Vec::from_iter(pieces.split(' ').chain([" ", "\n", "\u{a0}", ""]));
    let edit = (any::<Index>(), 0..3_usize, select(pieces));
    let damage = (select(in_the_manual()), prop::collection::vec(edit, 1..3));
    let config = ProptestConfig {
        cases: 4000,
        rng_seed: RngSeed::Fixed(0),
        failure_persistence: None,
        ..Default::default()
    };
    let valid = Cell::new(0);
    let outcome = TestRunner::new(config).run(&damage, |(spec, edits)| {
        let mut characters = Vec::from_iter(spec.chars());
        for (place, removed, added) in edits {
            let start = place.index(characters.len());
            characters.splice(start..characters.len().min(start + removed), added.chars());
        }
        valid.update(|count| count + usize::from(agrees_if_valid(&String::from_iter(characters))));
        Ok(())
    });
    outcome.unwrap();
    assert!(valid.get() > 500, "only {valid:?} parsed");
}

/// The repository's files with this extension, and their texts.
fn files(extension: &str) -> Vec<(PathBuf, String)> {
    let (mut found, mut folders) = (Vec::new(), vec![PathBuf::from(env!("CARGO_MANIFEST_DIR"))]);
    while let Some(folder) = folders.pop() {
        for entry in fs::read_dir(folder).unwrap().map(Result::unwrap) {
            let (path, name) = (entry.path(), entry.file_name());
            let is_foreign = ["target", "node_modules", ".git"].iter().any(|it| name == *it);
            if entry.file_type().unwrap().is_dir() && !is_foreign {
                folders.push(path);
            } else if path.extension().is_some_and(|it| it == extension) {
                let text = fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
                found.push((path, text));
            }
        }
    }
    found.sort();
    found
}

fn in_the_manual() -> Vec<String> {
    let pages = files("md");
    let blocks = pages.iter().flat_map(|(_, page)| page.split("\n```").skip(1).step_by(2));
    blocks.filter_map(|block| block.strip_prefix("lex\n")).map(String::from).collect()
}

/// Whether the parser accepts the text. If it does and the lexer disagrees, this panics.
fn agrees_if_valid(text: &str) -> bool {
    let (origin, mut sources) = (Origin::Memory(&[("a.lex", text)]), Sources::default());
    let mut problems = Problems::default();
    if sources.load(origin, Path::new("a.lex")).is_err() {
        return false;
    }
    WORDS.take();
    let spec = super::parse(origin, &mut sources, &mut problems);
    if problems.shown().iter().any(|problem| !problem.message.starts_with("cannot include")) {
        return false;
    }

    let text = &*sources.files[0].text;
    let mut lexer = tablex_spec::lexer(text);
    let tokens = Vec::from_iter(lexer.by_ref());
    let words = WORDS.take().into_iter().filter(|(start, end)| start < end);
    assert_eq!(
        Vec::from_iter(tokens.iter().map(|token| (token.span().start, token.text()))),
        Vec::from_iter(words.map(|(start, end)| (start, &text[start..end]))),
        "in\n{text}"
    );
    let diagnostics = tokens.iter().flat_map(Token::diagnostics).chain(lexer.unclosed());
    assert_eq!(Vec::from_iter(diagnostics), [], "in\n{text}");
    Roles { text, tokens: tokens.iter().map(|token| (token.span().start, *token)).collect() }
        .spec(&spec);
    true
}

/// Walks the syntax tree, and checks the token at the start of each node.
struct Roles<'a> {
    text: &'a str,
    tokens: BTreeMap<usize, Token<'a, Kind, str>>,
}

impl Roles<'_> {
    fn spec(&self, spec: &Spec) {
        spec.extensions.iter().chain(&spec.hint).for_each(|word| self.string(word));
        spec.splices.iter().for_each(|rule| self.rule(rule));
        for kind in spec.codes.iter().flat_map(|codes| &codes.kinds) {
            self.word(kind, Kind::KindName);
        }
        for definition in &spec.lets {
            self.word(&definition.name, Kind::PatternName);
            definition.parameters.iter().for_each(|name| self.word(name, Kind::PatternName));
            self.pattern(&definition.pattern);
        }
        spec.tests.iter().for_each(|test| self.test(test));
        for block in &spec.blocks {
            // A statement at the top level is a block of `main`, with the span of its first word.
            let first = self.tokens[&block.name.span.start];
            match first.text() == block.name.text {
                true => self.word(&block.name, Kind::BlockName),
                false => assert_eq!(first.category(), "keyword", "in\n{}", self.text),
            }
            block.parameters.iter().for_each(|name| self.word(name, Kind::PatternName));
            block.items.iter().for_each(|item| self.item(item));
        }
    }

    fn test(&self, test: &Test) {
        test.mode.iter().for_each(|mode| self.word(mode, Kind::BlockName));
        let input = match String::from_utf8(test.input.clone()) {
            Ok(text) => Value::String(text),
            Err(error) => Value::Bytes(error.into_bytes()),
        };
        assert_eq!(self.tokens[&test.input_span.start].value(), Some(Ok(input)));
        test.tokens.iter().for_each(|token| self.word(&token.kind, Kind::KindName));
    }

    fn item(&self, item: &Item) {
        match item {
            Item::Rule(rule) => self.rule(rule),
            Item::Otherwise(otherwise) => self.actions(&otherwise.actions),
            Item::Kinds(kinds) => {
                kinds.names.iter().for_each(|(name, _)| self.word(name, Kind::KindName));
                self.actions(&kinds.actions);
            }
            Item::Use(used) => {
                self.word(&used.name, Kind::BlockName);
                used.arguments.iter().for_each(|argument| self.pattern(argument));
                self.actions(&used.actions);
            }
            Item::Keywords(keywords) => {
                self.word(&keywords.host, Kind::KindName);
                self.actions(&keywords.actions);
                for keyword in &keywords.entries {
                    keyword.name.iter().for_each(|name| self.word(name, Kind::KindName));
                    keyword.literals.iter().for_each(|literal| self.string(&literal.text));
                    self.actions(&keyword.actions);
                }
            }
        }
    }

    fn rule(&self, rule: &Rule) {
        if !rule.name.text.is_empty() {
            self.word(&rule.name, Kind::KindName);
        }
        self.pattern(&rule.pattern);
        self.actions(&rule.actions);
    }

    fn actions(&self, actions: &[Action]) {
        for action in actions {
            self.word(&action.name, Kind::Action);
            for argument in &action.arguments {
                match argument {
                    Argument::Name(name) => self.word(name, Kind::Argument),
                    Argument::Call(name, patterns) => {
                        self.word(name, Kind::Argument);
                        patterns.iter().for_each(|pattern| self.pattern(pattern));
                    }
                    Argument::Text(text) => self.string(text),
                    Argument::Caseless | Argument::Number(_) => {}
                }
            }
        }
    }

    fn pattern(&self, Pattern { node, span }: &Pattern) {
        let first = self.tokens[&span.start];
        let is_one_token = first.span().end == span.end;
        let kinds: &[Kind] = match node {
            Node::Name(_) => &[Kind::PatternName],
            Node::Literal(text) if first.kind() == Kind::String => {
                let text = String::from_utf8(text.clone()).unwrap();
                return self.string(&Word { text, span: *span });
            }
            Node::Group(_) if is_one_token => &[Kind::Regex],
            Node::Sequence(_) if is_one_token => &[Kind::CaselessString, Kind::Class],
            Node::Literal(_) | Node::Characters(_) | Node::Bytes(_) | Node::Lettered { .. } => {
                &[Kind::Class, Kind::ByteClass, Kind::Any]
            }
            Node::InputStart | Node::LineStart => &[Kind::Caret, Kind::Class],
            Node::LineEnd => &[Kind::Dollar],
            Node::End => &[Kind::Eof, Kind::Class],
            Node::Sequence(items) | Node::Choice(items) | Node::Arguments(items) => {
                return items.iter().for_each(|item| self.pattern(item));
            }
            Node::Filtered { base, all_of, none_of } => {
                self.pattern(base);
                return all_of.iter().chain(none_of).for_each(|item| self.pattern(item));
            }
            Node::NamedPart(_, body) => {
                let (_, name) = self.tokens.range(span.start + 1..).next().unwrap();
                assert_eq!(name.kind(), Kind::PartName, "in\n{}", self.text);
                return self.pattern(body);
            }
            Node::Repeat { body, .. } | Node::Group(body) | Node::Lookahead { body, .. } => {
                return self.pattern(body);
            }
            Node::Broken => unreachable!("the text has no errors"),
        };
        assert!(kinds.contains(&first.kind()), "{first:?} is none of {kinds:?} in\n{}", self.text);
    }

    fn word(&self, word: &Word, kind: Kind) {
        assert_eq!(self.tokens[&word.span.start].kind(), kind, "{word:?} in\n{}", self.text);
    }

    fn string(&self, word: &Word) {
        let value = self.tokens[&word.span.start].value();
        assert_eq!(value, Some(Ok(Value::String(word.text.clone()))), "in\n{}", self.text);
    }
}
