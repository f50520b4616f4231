//! The rules of `spec/words.lex` in logos.

#[derive(Clone, Copy, logos::Logos)]
#[logos(skip r"[ \t\r\n]+")]
pub enum Kind {
    #[regex("[A-Za-z_][A-Za-z0-9_]*")]
    Name,
    #[regex("[0-9]+")]
    Number,
}
