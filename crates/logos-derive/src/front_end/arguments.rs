//! The arguments of an attribute. They are no Rust syntax, so they are taken apart as tokens.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use syn::{Error, Lit, Result};

/// The tokens between two commas. There is at least one.
pub struct Argument(pub Vec<TokenTree>);

/// What a comma between `<` and `>` belongs to.
#[derive(Clone, Copy, PartialEq)]
pub enum Syntax {
    Types,
    /// Here `<` is a bracket only after `::`.
    Expressions,
}

pub fn split(tokens: TokenStream, syntax: Syntax) -> Vec<Argument> {
    let (mut all, mut current, mut depth) = (Vec::new(), Vec::new(), 0_usize);
    for token in tokens {
        let before = current.last().and_then(punctuation);
        match punctuation(&token) {
            Some(',') if depth == 0 => {
                all.push(Argument(std::mem::take(&mut current)));
                continue;
            }
            Some('<') if syntax == Syntax::Types || depth > 0 || before == Some(':') => depth += 1,
            Some('>') if before != Some('-') => depth = depth.saturating_sub(1),
            _ => {}
        }
        current.push(token);
    }
    all.push(Argument(current));
    all.retain(|argument| !argument.0.is_empty());
    all
}

pub fn punctuation(token: &TokenTree) -> Option<char> {
    if let TokenTree::Punct(punct) = token { Some(punct.as_char()) } else { None }
}

impl Argument {
    pub fn span(&self) -> Span {
        self.0[0].span()
    }

    pub fn tokens(&self) -> TokenStream {
        self.0.iter().cloned().collect()
    }

    pub fn error<T>(&self, message: &str) -> Result<T> {
        Err(Error::new_spanned(self.tokens(), message))
    }

    /// The first word, or nothing.
    pub fn name(&self) -> String {
        if let TokenTree::Ident(name) = &self.0[0] { name.to_string() } else { String::new() }
    }

    /// What follows the first token.
    pub fn rest(&self) -> Option<Self> {
        (self.0.len() > 1).then(|| Self(self.0[1..].to_vec()))
    }

    pub fn is_assignment(&self) -> bool {
        self.0.get(1).and_then(punctuation) == Some('=')
    }

    /// The value of `name = value`.
    pub fn value(&self) -> Result<Self> {
        match self.rest().and_then(|rest| rest.rest()) {
            Some(value) if self.is_assignment() => Ok(value),
            _ => self.error(&format!("expected `{} = ...`", self.name())),
        }
    }

    /// The name and the value of `keyword name = value`.
    pub fn definition(&self) -> Result<(Ident, Self)> {
        match (self.0.get(1), self.rest()) {
            (Some(TokenTree::Ident(name)), Some(rest)) => Ok((name.clone(), rest.value()?)),
            _ => self.error(&format!("expected `{} name = ...`", self.name())),
        }
    }

    /// The content of `name(...)`.
    pub fn list(&self) -> Option<TokenStream> {
        self.rest()?.inside(Delimiter::Parenthesis)
    }

    fn inside(&self, delimiter: Delimiter) -> Option<TokenStream> {
        match &self.0[..] {
            [TokenTree::Group(group)] if group.delimiter() == delimiter => Some(group.stream()),
            _ => None,
        }
    }

    /// A type, without the parentheses that logos wants around one with a comma in it.
    pub fn as_type(&self) -> Result<TokenStream> {
        match syn::parse2(self.tokens())? {
            syn::Type::Paren(inner) => Ok(quote::ToTokens::into_token_stream(inner.elem)),
            _ => Ok(self.tokens()),
        }
    }

    pub fn as_flag(&self) -> Result<bool> {
        Ok(syn::parse2::<syn::LitBool>(self.tokens())?.value)
    }

    pub fn as_text(&self) -> Result<Text> {
        let (bytes, is_unicode, span) = match syn::parse2(self.tokens()) {
            Ok(Lit::Str(text)) => (text.value().into_bytes(), true, text.span()),
            Ok(Lit::ByteStr(text)) => (text.value(), false, text.span()),
            _ => return self.error("expected a string or a byte string"),
        };
        Ok(Text { bytes, is_unicode, span })
    }

    /// The tokens themselves, if a macro has passed them on as one.
    pub fn ungrouped(self) -> Self {
        match self.inside(Delimiter::None).filter(|inner| !inner.is_empty()) {
            Some(inner) => Self(inner.into_iter().collect()).ungrouped(),
            None => self,
        }
    }
}

/// A string or a byte string.
pub struct Text {
    pub bytes: Vec<u8>,
    pub is_unicode: bool,
    pub span: Span,
}
