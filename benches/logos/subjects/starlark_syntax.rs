use crate::syntax::{AstModule, Dialect};

pub fn lex(text: &str, mut shown: Option<&mut String>) -> bool {
    let map = crate::codemap::CodeMap::new(String::new(), text.into());
    let tokens = crate::lexer::Lexer::new(text, &Dialect::Extended, map);
    tokens.for_each(|token| take(token.ok(), &mut shown));
    true
}

pub fn parse(text: &str, mut shown: Option<&mut String>) -> bool {
    let module = AstModule::parse("file.star", text.into(), &Dialect::Extended);
    module.map(|module| take(module.statement(), &mut shown)).is_ok()
}
