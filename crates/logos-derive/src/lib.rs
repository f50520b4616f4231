//! The derive macro of `tablex-logos`, which is the crate to depend on.

mod front_end;

use proc_macro::TokenStream;

/// Implements `Logos` for an enum, from the attributes `logos`, `token` and `regex`.
#[proc_macro_derive(Logos, attributes(logos, token, regex))]
pub fn derive(input: TokenStream) -> TokenStream {
    front_end::derive(input.into()).into()
}

#[cfg(test)]
mod tests;
