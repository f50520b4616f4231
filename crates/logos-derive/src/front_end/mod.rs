//! From an enum to its lexer: [`attributes`] are read, their [`patterns`] become the generator's rules in
//! [`table`], and [`expand`] writes the code that turns a rule into a token.

mod arguments;
mod attributes;
mod expand;
mod generics;
mod look_around;
mod patterns;
mod table;

use proc_macro2::TokenStream;

/// The errors so far. All are reported at once.
#[derive(Default)]
struct Errors(Vec<syn::Error>);

impl Errors {
    fn ok<T>(&mut self, result: syn::Result<T>) -> Option<T> {
        result.map_err(|error| self.0.push(error)).ok()
    }
}

pub fn derive(input: TokenStream) -> TokenStream {
    let input: syn::DeriveInput = match syn::parse2(input) {
        Ok(input) => input,
        Err(error) => return error.into_compile_error(),
    };
    let mut errors = Errors::default();
    let lexer = attributes::read(&input, &mut errors);
    let Some(header) = errors.ok(generics::Header::new(&input, &lexer)) else {
        return errors.0.into_iter().map(syn::Error::into_compile_error).collect();
    };
    let table = table::build(&lexer, &mut errors);
    // With errors there is still an implementation, or each use of the enum would be one more.
    let mut code = expand::implementation(&lexer, &header, table.as_ref());
    code.extend(errors.0.into_iter().map(syn::Error::into_compile_error));
    code
}
