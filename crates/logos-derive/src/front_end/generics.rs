//! The lifetimes and type parameters of the implementation.
//!
//! Unless `lifetime` is stated, the enum's one lifetime is the source's, and is known as `'s` too.

use super::arguments::punctuation;
use super::attributes::Lexer;
use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{DeriveInput, Error, GenericParam, Lifetime, Result};

/// The parts of `impl<parameters> Logos<source> for token where bounds`.
pub struct Header {
    pub parameters: Vec<TokenStream>,
    pub source: Lifetime,
    pub token: TokenStream,
    pub bounds: TokenStream,
    /// The enum's name for `source`, if that is another.
    alias: Option<Ident>,
    is_implicit: bool,
}

impl Header {
    pub fn new(input: &DeriveInput, lexer: &Lexer) -> Result<Self> {
        let generics = &input.generics;
        let own: Vec<_> = generics.lifetimes().map(|it| &it.lifetime).collect();
        let named = |name: &str| Lifetime::new(name, Span::call_site());
        let (source, alias) = match (&lexer.lifetime, &own[..]) {
            (None, [] | [_]) => (named("'s"), own.first().map(|it| it.ident.clone())),
            (None, [_, second, ..]) => {
                let message = "say which lifetime is the source's, with `#[logos(lifetime = 'a)]` \
                    or `#[logos(lifetime = none)]`";
                return Err(Error::new_spanned(second, message));
            }
            (Some(Some(stated)), _) if own.contains(&stated) => (stated.clone(), None),
            (Some(Some(stated)), _) => {
                return Err(Error::new_spanned(stated, "the enum has no such lifetime"));
            }
            (Some(None), _) => {
                let mut name = String::from("'s");
                while own.contains(&&named(&name)) {
                    name.push('_');
                }
                (named(&name), None)
            }
        };
        if let Some((name, _)) =
            lexer.types.iter().find(|(name, _)| generics.type_params().all(|it| it.ident != *name))
        {
            return Err(Error::new(name.span(), "the enum has no such type parameter"));
        }

        let is_new = alias.is_none() && !own.contains(&&source);
        let parameters = Vec::from_iter(is_new.then(|| source.to_token_stream()));
        let (token, bounds, is_implicit) = (quote!(), quote!(), lexer.lifetime.is_none());
        let mut header = Self { parameters, source, token, bounds, alias, is_implicit };
        let types: Vec<_> =
            lexer.types.iter().map(|(name, it)| (name, header.borrowing(it, true))).collect();
        let concrete = |tokens: &dyn ToTokens| substitute(tokens.to_token_stream(), &types);

        let mut arguments = Vec::new();
        for parameter in &generics.params {
            let (name, declared) = match parameter {
                GenericParam::Lifetime(it) => (it.lifetime.to_token_stream(), Some(quote!(#it))),
                GenericParam::Const(syn::ConstParam { ident, ty, .. }) => {
                    (quote!(#ident), Some(quote!(const #ident: #ty)))
                }
                GenericParam::Type(syn::TypeParam { ident, bounds, .. }) => {
                    let is_open = types.iter().all(|(name, _)| *name != ident);
                    (quote!(#ident), is_open.then(|| quote!(#ident: #bounds)))
                }
            };
            arguments.push(header.in_scope(&concrete(&name)));
            header.parameters.extend(declared.map(|it| header.in_scope(&concrete(&it))));
        }
        let name = &input.ident;
        header.token = quote!(#name<#(#arguments),*>);
        header.bounds = header.in_scope(&concrete(&generics.where_clause));
        Ok(header)
    }

    /// The user's code, with the name that the source's lifetime has in the implementation.
    pub fn in_scope(&self, tokens: &TokenStream) -> TokenStream {
        match &self.alias {
            Some(alias) => self.relabel(tokens.clone(), &|name| name == alias),
            None => tokens.clone(),
        }
    }

    /// The user's type. With no `lifetime` stated, whatever it borrows lives as long as the source.
    pub fn borrowing(&self, tokens: &TokenStream, even_if_static: bool) -> TokenStream {
        if !self.is_implicit {
            return tokens.clone();
        }
        let is_function = tokens
            .to_string()
            .split(|it: char| !it.is_alphanumeric())
            .any(|word| matches!(word, "fn" | "Fn" | "FnMut" | "FnOnce"));
        // The lifetimes in a function's signature are its own.
        if is_function {
            return self.in_scope(tokens);
        }
        self.relabel(self.unelide(tokens.clone()), &|name| even_if_static || name != "static")
    }

    fn relabel(&self, tokens: TokenStream, is_source: &dyn Fn(&Ident) -> bool) -> TokenStream {
        let mut is_lifetime = false;
        let relabel = |token: TokenTree| {
            let is_name = std::mem::replace(&mut is_lifetime, punctuation(&token) == Some('\''));
            match token {
                TokenTree::Ident(name) if is_name && is_source(&name) => {
                    self.source.ident.clone().into()
                }
                token => within(token, |inner| self.relabel(inner, is_source)),
            }
        };
        tokens.into_iter().map(relabel).collect()
    }

    /// Gives each `&` that has no lifetime the source's.
    fn unelide(&self, tokens: TokenStream) -> TokenStream {
        let (mut tokens, mut result) = (tokens.into_iter().peekable(), TokenStream::new());
        while let Some(token) = tokens.next() {
            let is_elided = punctuation(&token) == Some('&')
                && tokens.peek().and_then(punctuation) != Some('\'');
            result.extend([within(token, |inner| self.unelide(inner))]);
            result.extend(is_elided.then(|| self.source.to_token_stream()));
        }
        result
    }
}

fn substitute(tokens: TokenStream, types: &[(&Ident, TokenStream)]) -> TokenStream {
    let replace = |token| match &token {
        TokenTree::Ident(name) => match types.iter().find(|(other, _)| *other == name) {
            Some((_, concrete)) => concrete.clone(),
            None => token.into(),
        },
        _ => TokenStream::from(within(token, |inner| substitute(inner, types))),
    };
    tokens.into_iter().map(replace).collect()
}

/// Changes what is inside a pair of brackets, and leaves any other token alone.
fn within(token: TokenTree, change: impl FnOnce(TokenStream) -> TokenStream) -> TokenTree {
    let TokenTree::Group(group) = token else { return token };
    let mut changed = Group::new(group.delimiter(), change(group.stream()));
    changed.set_span(group.span());
    changed.into()
}
