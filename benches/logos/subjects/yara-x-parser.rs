/// It changes mode where the parser would.
pub fn lex(text: &str, mut shown: Option<&mut String>) -> bool {
    use crate::tokenizer::{Token, Tokenizer};
    let (mut tokenizer, mut is_value, mut is_hex) = (Tokenizer::new(text.as_bytes()), false, false);
    while let Some(token) = tokenizer.next_token() {
        match token {
            Token::L_BRACE(_) if is_value => {
                tokenizer.enter_hex_pattern_mode();
                is_hex = true;
            }
            Token::L_BRACKET(_) if is_hex => tokenizer.enter_hex_jump_mode(),
            Token::R_BRACE(_) => is_hex = false,
            _ => {}
        }
        is_value = matches!(token, Token::EQUAL(_))
            || is_value && matches!(token, Token::WHITESPACE(_) | Token::NEWLINE(_));
        take(token, &mut shown);
    }
    true
}

pub fn parse(text: &str, mut shown: Option<&mut String>) -> bool {
    let tree = crate::ast::AST::from(text);
    take(&tree, &mut shown);
    tree.errors().is_empty()
}
