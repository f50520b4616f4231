pub fn lex(text: &str, mut shown: Option<&mut String>) -> bool {
    let tokens = logos::Lexer::<crate::lex::Token>::new(text).spanned();
    tokens.for_each(|token| take(token, &mut shown));
    true
}

pub fn parse(text: &str, mut shown: Option<&mut String>) -> bool {
    crate::parse("file.proto", text).map(|file| take(file, &mut shown)).is_ok()
}
