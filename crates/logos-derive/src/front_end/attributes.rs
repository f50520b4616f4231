//! Reads `#[logos]`, `#[token]` and `#[regex]`.

use super::Errors;
use super::arguments::{Argument, Syntax, Text, punctuation, split};
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::quote;
use syn::spanned::Spanned;
use syn::{Attribute, Data, DeriveInput, Error, Fields, Result, Variant};

/// All that the attributes of an enum say.
#[derive(Default)]
pub struct Lexer {
    pub definitions: Vec<Definition>,
    pub subpatterns: Vec<(Ident, Text)>,
    pub crate_path: Option<TokenStream>,
    pub extras: Option<TokenStream>,
    pub error: Option<(TokenStream, Option<Callback>)>,
    pub reads_bytes: Option<bool>,
    /// The source's lifetime, if it is stated: one of the enum's, or none of them.
    pub lifetime: Option<Option<syn::Lifetime>>,
    /// The types that type parameters stand for.
    pub types: Vec<(Ident, TokenStream)>,
    export_dir: Option<Text>,
}

/// A `token`, a `regex` or a `skip`.
pub struct Definition {
    pub text: Text,
    pub is_regex: bool,
    pub target: Target,
    pub callback: Option<Callback>,
    pub priority: Option<usize>,
    pub ignored_case: Option<Case>,
    pub allows_greedy: Option<bool>,
}

#[derive(Clone, PartialEq)]
pub enum Target {
    Unit(Ident),
    Payload(Ident),
    Skip,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Case {
    Any,
    Ascii,
}

pub enum Callback {
    Closure(TokenStream),
    Function(TokenStream),
    /// One that is known to do nothing but skip, which the table can do by itself.
    Skip(TokenStream),
}

pub fn read(input: &DeriveInput, errors: &mut Errors) -> Lexer {
    let mut lexer = Lexer::default();
    for attribute in input.attrs.iter().filter(|it| it.path().is_ident("logos")) {
        for argument in errors.ok(arguments(attribute, Syntax::Types)).unwrap_or_default() {
            errors.ok(lexer.setting(&argument));
        }
    }
    let Data::Enum(data) = &input.data else {
        errors.0.push(Error::new(input.ident.span(), "`Logos` can only be derived for an enum"));
        return lexer;
    };
    for variant in &data.variants {
        for attribute in &variant.attrs {
            let is_regex = attribute.path().is_ident("regex");
            if is_regex || attribute.path().is_ident("token") {
                let definition = target(variant).and_then(|target| {
                    let arguments = arguments(attribute, Syntax::Expressions)?;
                    Definition::new(arguments, attribute.span(), is_regex, target)
                });
                lexer.definitions.extend(errors.ok(definition));
            }
        }
    }
    lexer
}

fn arguments(attribute: &Attribute, syntax: Syntax) -> Result<Vec<Argument>> {
    Ok(split(attribute.meta.require_list()?.tokens.clone(), syntax))
}

fn target(variant: &Variant) -> Result<Target> {
    match &variant.fields {
        Fields::Unit => Ok(Target::Unit(variant.ident.clone())),
        Fields::Unnamed(it) if it.unnamed.len() == 1 => Ok(Target::Payload(variant.ident.clone())),
        fields => Err(Error::new_spanned(fields, "a token has no field, or one without a name")),
    }
}

fn set_once<T>(setting: &mut Option<T>, value: T, argument: &Argument) -> Result<()> {
    setting.replace(value).map_or(Ok(()), |_| argument.error("this has been set already"))
}

fn add_once<T>(list: &mut Vec<(Ident, T)>, name: Ident, value: T) -> Result<()> {
    if list.iter().any(|(other, _)| *other == name) {
        return Err(Error::new(name.span(), format!("`{name}` is defined twice")));
    }
    list.push((name, value));
    Ok(())
}

impl Lexer {
    fn setting(&mut self, argument: &Argument) -> Result<()> {
        match argument.name().as_str() {
            "skip" => {
                let arguments = match argument.list() {
                    Some(list) => split(list, Syntax::Expressions),
                    None => Vec::from_iter(argument.rest()),
                };
                let skip = Definition::new(arguments, argument.span(), true, Target::Skip)?;
                self.definitions.push(skip);
                Ok(())
            }
            "subpattern" => {
                let (name, value) = argument.definition()?;
                add_once(&mut self.subpatterns, name, value.as_text()?)
            }
            "type" => {
                let (name, value) = argument.definition()?;
                add_once(&mut self.types, name, value.as_type()?)
            }
            "crate" => set_once(&mut self.crate_path, argument.value()?.tokens(), argument),
            "extras" => set_once(&mut self.extras, argument.value()?.as_type()?, argument),
            "error" => set_once(&mut self.error, error(argument)?, argument),
            "utf8" => set_once(&mut self.reads_bytes, !argument.value()?.as_flag()?, argument),
            "source" => match argument.value()?.tokens().to_string().as_str() {
                name @ ("str" | "[u8]") => set_once(&mut self.reads_bytes, name != "str", argument),
                _ => argument.error("the source must be `str`, or `[u8]` with `utf8 = false`"),
            },
            "lifetime" => {
                let value = argument.value()?;
                let named = (value.name() != "none").then(|| syn::parse2(value.tokens()));
                set_once(&mut self.lifetime, named.transpose()?, argument)
            }
            "export_dir" => {
                set_once(&mut self.export_dir, argument.value()?.as_text()?, argument)
            }
            _ => argument.error(
                "expected `skip`, `subpattern`, `extras`, `error`, `utf8`, `lifetime`, `type` or `crate`",
            ),
        }
    }
}

/// `error = Type`, or `error(Type, callback)`.
fn error(argument: &Argument) -> Result<(TokenStream, Option<Callback>)> {
    let Some(list) = argument.list() else { return Ok((argument.value()?.as_type()?, None)) };
    let Some(first) = split(list.clone(), Syntax::Types).into_iter().next() else {
        return argument.error("expected `error(Type, callback)`");
    };
    let mut callback = None;
    for it in split(list.into_iter().skip(first.0.len()).collect(), Syntax::Expressions) {
        set_once(&mut callback, Callback::new(&it)?, &it)?;
    }
    Ok((first.as_type()?, callback))
}

impl Definition {
    fn new(arguments: Vec<Argument>, span: Span, is_regex: bool, target: Target) -> Result<Self> {
        let [first, rest @ ..] = &arguments[..] else {
            return Err(Error::new(span, "expected a pattern"));
        };
        let (callback, priority, ignored_case, allows_greedy) = Default::default();
        let text = first.as_text()?;
        let mut new =
            Self { text, is_regex, target, callback, priority, ignored_case, allows_greedy };
        for argument in rest {
            match (argument.name().as_str(), argument.list()) {
                ("priority", _) if argument.is_assignment() => {
                    let number: syn::LitInt = syn::parse2(argument.value()?.tokens())?;
                    set_once(&mut new.priority, number.base10_parse()?, argument)?;
                }
                ("allow_greedy", _) => {
                    set_once(&mut new.allows_greedy, argument.value()?.as_flag()?, argument)?;
                }
                ("ignore", Some(flags)) => {
                    for flag in split(flags, Syntax::Types) {
                        new.ignored_case = Some(match flag.tokens().to_string().as_str() {
                            "case" => Case::Any,
                            "ascii_case" => Case::Ascii,
                            _ => return flag.error("expected `case`"),
                        });
                    }
                }
                _ => set_once(&mut new.callback, Callback::new(argument)?, argument)?,
            }
        }
        Ok(new)
    }

    /// Whether its matches need no code at all.
    pub fn is_skipped(&self) -> bool {
        matches!(
            (&self.target, &self.callback),
            (Target::Skip, None) | (Target::Skip | Target::Unit(_), Some(Callback::Skip(_)))
        )
    }
}

impl Callback {
    /// From a closure or a function, with or without `callback =`.
    fn new(argument: &Argument) -> Result<Self> {
        let value = match argument.name().as_str() {
            "callback" if argument.is_assignment() => argument.value()?,
            _ if argument.is_assignment() => {
                return argument.error("expected `callback`, `priority` or `allow_greedy`");
            }
            _ => Argument(argument.0.clone()),
        };
        let value = value.ungrouped();
        let tokens = value.tokens();
        let spelling = tokens.to_string().replace(' ', "");
        if let "logos::skip" | "::logos::skip" | "|_|logos::Skip" = spelling.as_str() {
            return Ok(Self::Skip(tokens));
        }
        let is_bar = |token: &TokenTree| punctuation(token) == Some('|');
        let first_bar = usize::from(value.name() == "move");
        if !value.0.get(first_bar).is_some_and(is_bar) {
            return Ok(Self::Function(tokens));
        }
        let bars = value.0.iter().enumerate().filter(|(_, token)| is_bar(token));
        match bars.map(|(index, _)| value.0.split_at(index + 1)).nth(1) {
            Some((_, [first, ..])) if punctuation(first) == Some('-') => Ok(Self::Closure(tokens)),
            // logos lets a body have statements and no braces.
            Some((head, body)) if body.iter().any(|token| punctuation(token) == Some(';')) => {
                Ok(Self::Closure(quote!(#(#head)* { #(#body)* })))
            }
            // It also wants a second pair of parentheses around a tuple, which rustc would warn of.
            Some((head, [TokenTree::Group(body)]))
                if body.delimiter() == Delimiter::Parenthesis
                    && body.stream().into_iter().count() == 1 =>
            {
                let body = body.stream();
                Ok(Self::Closure(quote!(#(#head)* #body)))
            }
            Some((_, [_, ..])) => Ok(Self::Closure(tokens)),
            _ => value.error("expected a closure, as in `|lexer| lexer.slice()`"),
        }
    }
}
