//! A lossless syntax tree with rowan: it holds every byte of the source, comments and errors included.

mod settings {
    tablex::include_lexer!("settings");
}

use rowan::{GreenNodeBuilder, SyntaxKind};
pub use settings::Kind;

// The glue: the spec's `Kind` names both the tokens and the nodes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Settings {}

impl rowan::Language for Settings {
    type Kind = Kind;

    fn kind_from_raw(raw: SyntaxKind) -> Kind {
        Kind::try_from(raw.0).expect("the tree holds only this language's kinds")
    }

    fn kind_to_raw(kind: Kind) -> SyntaxKind {
        SyntaxKind(kind.into())
    }
}

pub type Node = rowan::SyntaxNode<Settings>;

/// The tree of any text, and its errors with their byte offsets.
pub fn parse(source: &str) -> (Node, Vec<(usize, String)>) {
    let lexer = settings::LANGUAGE.with_trivia().lexer(source);
    let mut parser = Parser { lexer, end: 0, tree: GreenNodeBuilder::new(), errors: Vec::new() };
    parser.node(Kind::Root, |parser| {
        while let Some(kind) = parser.peek() {
            match kind {
                Kind::Name => parser.node(Kind::Setting, Parser::setting),
                _ => parser.misplaced("a name"),
            }
        }
    });
    (Node::new_root(parser.tree.finish()), parser.errors)
}

struct Parser<'s> {
    lexer: tablex::Lexer<'s, Kind>,
    /// Where the text that is in the tree ends.
    end: usize,
    tree: GreenNodeBuilder<'static>,
    errors: Vec<(usize, String)>,
}

impl Parser<'_> {
    fn setting(&mut self) {
        self.take();
        self.expect(Kind::Equals);
        self.value();
    }

    fn value(&mut self) {
        match self.peek() {
            Some(Kind::Number) => self.take(),
            Some(Kind::Open) => self.node(Kind::List, Self::list),
            Some(Kind::Name) | None => self.missing("a value"),
            Some(_) => self.misplaced("a value"),
        }
    }

    /// A name begins the next setting, so it ends a list that was left open.
    fn list(&mut self) {
        self.take();
        while !matches!(self.peek(), Some(Kind::Close | Kind::Name) | None) {
            self.value();
        }
        self.expect(Kind::Close);
    }

    fn node(&mut self, kind: Kind, content: impl FnOnce(&mut Self)) {
        self.tree.start_node(SyntaxKind(kind.into()));
        content(self);
        self.tree.finish_node();
    }

    /// The next kind that matters. Space and comments before it go into the tree.
    fn peek(&mut self) -> Option<Kind> {
        while self.lexer.peek()?.is_trivia() {
            self.take();
        }
        self.lexer.peek().map(|token| token.kind())
    }

    fn take(&mut self) {
        if let Some(token) = self.lexer.next() {
            self.tree.token(SyntaxKind(token.kind().into()), token.text());
            self.end = token.span().end;
        }
    }

    fn expect(&mut self, kind: Kind) {
        if self.peek() == Some(kind) { self.take() } else { self.missing(&kind.to_string()) }
    }

    fn misplaced(&mut self, wanted: &str) {
        self.missing(wanted);
        self.node(Kind::Misplaced, Self::take);
    }

    fn missing(&mut self, wanted: &str) {
        self.errors.push((self.end, format!("expected {wanted}")));
    }
}

tablex::test_spec!("spec/settings.lex");

#[cfg(test)]
mod tests {
    use super::{Kind, parse};

    #[test]
    fn builds_a_tree() {
        let (tree, errors) = parse("# Sizes\nwidth = [1 [2]]\n");
        let nodes = Vec::from_iter(tree.descendants().skip(1).map(|it| format!("{it:?} {it}")));
        assert_eq!(
            nodes,
            ["Setting@8..23 width = [1 [2]]", "List@16..23 [1 [2]]", "List@19..22 [2]"]
        );
        assert_eq!((tree.first_token().unwrap().kind(), errors), (Kind::Comment, vec![]));
    }

    #[test]
    fn goes_on_after_errors() {
        let (tree, errors) = parse("a = [1 ? b 2");
        let kinds = Vec::from_iter(tree.descendants().map(|node| node.kind()));
        assert_eq!(kinds, [Kind::Root, Kind::Setting, Kind::List, Kind::Misplaced, Kind::Setting]);
        let expected = [(7, "expected a value"), (9, "expected `]`"), (11, "expected `=`")];
        assert_eq!(errors, expected.map(|(offset, message)| (offset, message.to_owned())));
    }

    #[test]
    fn loses_no_text() {
        let source = "\u{feff}a = [1 # é\r\n ?] ] = 2 b";
        for (cut, _) in source.char_indices() {
            for text in [&source[..cut], &source[cut..]] {
                assert_eq!(parse(text).0.to_string(), text);
            }
        }
    }
}
