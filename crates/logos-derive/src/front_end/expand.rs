//! Writes the implementation of `Logos`: a `match` from the rule that the table finds to its token.

use super::attributes::{Callback, Definition, Lexer, Target};
use super::generics::Header;
use super::table::{Effort, Table};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use tablex::generate::embedded::FIRST_OUTCOME;

pub fn implementation(lexer: &Lexer, header: &Header, table: Option<&Table<'_>>) -> TokenStream {
    let logos = lexer.crate_path.clone().unwrap_or(quote!(::logos));
    let or_unit = |it: Option<_>| it.map_or(quote!(()), |it| header.borrowing(it, false));
    let extras = or_unit(lexer.extras.as_ref());
    let error = or_unit(lexer.error.as_ref().map(|(error, _)| error));
    let text = match lexer.reads_bytes {
        Some(true) => quote!([::core::primitive::u8]),
        _ => quote!(::core::primitive::str),
    };
    let (this, private) = (local("__lexer"), quote!(#logos::__private));
    let writer = Writer { lexer, header, private, this: &this };
    let body = table.map_or(quote!(::core::unreachable!()), |table| writer.body(table));
    let Header { parameters, source, token, bounds, .. } = header;
    quote! {
        #[automatically_derived]
        impl<#(#parameters),*> #logos::Logos<#source> for #token #bounds {
            type Extras = #extras;
            type Source = #text;
            type Error = #error;

            // In logos a callback only looks like a closure.
            #[allow(clippy::redundant_closure, clippy::redundant_closure_for_method_calls)]
            #[inline]
            fn lex(
                #this: &mut #logos::Lexer<#source, Self>,
            ) -> ::core::option::Option<
                ::core::result::Result<Self, <Self as #logos::Logos<#source>>::Error>,
            > {
                #body
            }
        }
    }
}

/// A variable that callbacks cannot see.
fn local(name: &str) -> Ident {
    Ident::new(name, Span::mixed_site())
}

struct Writer<'a> {
    lexer: &'a Lexer,
    header: &'a Header,
    private: TokenStream,
    /// The variable that holds the lexer.
    this: &'a Ident,
}

impl Writer<'_> {
    fn body(&self, Table { items, outcomes }: &Table<'_>) -> TokenStream {
        let (Self { private, this, .. }, rule, item) = (self, local("__rule"), local("__item"));
        let rules: Vec<_> = outcomes.iter().copied().zip(FIRST_OUTCOME..).collect();
        let groups = rules.chunk_by(|(a, _), (b, _)| Effort::of(a) == Effort::of(b));
        let (mut makers, mut direct, mut callbacks) = (Vec::new(), Vec::new(), Vec::new());
        for group in groups {
            match Effort::of(group[0].0) {
                Effort::Callback => callbacks.extend(group.iter().map(|it| self.callback_arm(it))),
                _ => {
                    let (maker, shortcut) = self.direct_tokens(group, &rule);
                    makers.push(maker);
                    direct.push(shortcut);
                }
            }
        }
        let error = match self.lexer.error.as_ref().and_then(|(_, callback)| callback.as_ref()) {
            Some(callback) => {
                let call = self.call(callback);
                quote!(::core::convert::Into::into(#call))
            }
            None => quote!(::core::default::Default::default()),
        };
        let skipped = self.lexer.definitions.iter().filter_map(|it| self.mention(it));
        quote! {
            #private::tables! { __tables #items }
            #(#skipped)*
            #(#makers)*
            let #rule = #private::follow(#this);
            #(#direct)*
            #private::apart(#this, #rule, move |#this, mut #rule| loop {
                if #rule == 0 {
                    #rule = #private::search(#this, || __tables::LANGUAGE);
                }
                #(#direct)*
                let #item = match #rule {
                    0 => return ::core::option::Option::None,
                    #(#callbacks)*
                    _ => {
                        #private::widen_error(#this, || __tables::LANGUAGE);
                        #private::Verdict::Reject
                    }
                };
                return ::core::option::Option::Some(match #item {
                    #private::Verdict::Emit(#item) => ::core::result::Result::Ok(#item),
                    #private::Verdict::Fail(#item) => ::core::result::Result::Err(#item),
                    #private::Verdict::Reject => ::core::result::Result::Err(#error),
                    #private::Verdict::Skip => {
                        #rule = #private::follow(#this);
                        continue;
                    }
                });
            })
        }
    }

    /// Tokens that differ only in their variant. In a `match` of their own they become a look-up, where a
    /// jump to each would be mispredicted. Returns a closure with that `match`, and the code that calls it.
    fn direct_tokens(
        &self,
        group: &[(&Definition, u16)],
        rule: &Ident,
    ) -> (TokenStream, TokenStream) {
        let (this, slice) = (self.this, local("__slice"));
        let (first, last) = (group[0].1, group[group.len() - 1].1);
        let arms = group.iter().map(|(definition, number)| {
            let number = if *number == last { quote!(_) } else { quote!(#number) };
            match &definition.target {
                Target::Payload(name) => quote!(#number => Self::#name(#slice),),
                Target::Unit(name) => quote!(#number => Self::#name,),
                Target::Skip => quote!(),
            }
        });
        let (name, parameter, argument) = match Effort::of(group[0].0) {
            Effort::Slice => (local("__sliced"), quote!(#slice), quote!(#this.slice())),
            _ => (local("__constant"), quote!(), quote!()),
        };
        let maker = quote!(let #name = |#rule: ::core::primitive::u16, #parameter| match #rule { #(#arms)* };);
        let shortcut = quote! {
            if let #first..=#last = #rule {
                return ::core::option::Option::Some(::core::result::Result::Ok(#name(#rule, #argument)));
            }
        };
        (maker, shortcut)
    }

    fn callback_arm(&self, (definition, number): &(&Definition, u16)) -> TokenStream {
        let (private, call) = (&self.private, definition.callback.as_ref().map(|it| self.call(it)));
        // A wrong type is then reported at the attribute.
        let span = Span::call_site().located_at(definition.text.span);
        match &definition.target {
            Target::Unit(name) => quote_spanned! {span=>
                #number => #private::Returned::<(), Self>::verdict(#call, |()| Self::#name),
            },
            Target::Payload(name) => quote_spanned! {span=>
                #number => #private::Returned::<_, Self>::verdict(#call, Self::#name),
            },
            Target::Skip => quote_spanned! {span=>
                #number => #private::ReturnedBySkip::<Self>::verdict(#call),
            },
        }
    }

    fn call(&self, callback: &Callback) -> TokenStream {
        let Self { private, this, header, .. } = self;
        let (Callback::Closure(code) | Callback::Function(code) | Callback::Skip(code)) = callback;
        let code = header.in_scope(code);
        match callback {
            Callback::Function(_) => quote!(#code(&mut *#this)),
            _ => quote!(#private::call(#this, #code)),
        }
    }

    /// The table skips such a match by itself. Its variant and its callback must still count as used.
    fn mention(&self, definition: &Definition) -> Option<TokenStream> {
        let call = self.call(definition.callback.as_ref().filter(|_| definition.is_skipped())?);
        let variant = match &definition.target {
            Target::Unit(name) => quote!(Self::#name),
            _ => quote!(),
        };
        Some(quote!(if false { let _ = (#call, #variant); }))
    }
}
