//! Three ways to find a keyword of the plain C rules.

use crate::plain::{KEYWORDS, Kind};

#[inline]
pub fn by_phf(word: &str) -> Option<Kind> {
    KEYWORDS.get(word).copied()
}

/// Asks phf only about a word with the first byte and the length of some keyword.
pub fn filtered_phf() -> impl Fn(&str) -> Option<Kind> {
    let mut lengths = [0_u32; 256];
    for keyword in KEYWORDS.keys() {
        lengths[usize::from(keyword.as_bytes()[0])] |= 1 << keyword.len();
    }
    move |word| {
        let possible = lengths[usize::from(word.as_bytes()[0])] >> word.len().min(31) & 1 == 1;
        if possible { by_phf(word) } else { None }
    }
}

#[inline]
pub fn by_match(word: &str) -> Option<Kind> {
    Some(match word {
        "auto" => Kind::Auto,
        "break" => Kind::Break,
        "case" => Kind::Case,
        "char" => Kind::Char,
        "const" => Kind::Const,
        "continue" => Kind::Continue,
        "default" => Kind::Default,
        "do" => Kind::Do,
        "double" => Kind::Double,
        "else" => Kind::Else,
        "enum" => Kind::Enum,
        "extern" => Kind::Extern,
        "float" => Kind::Float,
        "for" => Kind::For,
        "goto" => Kind::Goto,
        "if" => Kind::If,
        "inline" => Kind::Inline,
        "int" => Kind::Int,
        "long" => Kind::Long,
        "register" => Kind::Register,
        "restrict" => Kind::Restrict,
        "return" => Kind::Return,
        "short" => Kind::Short,
        "signed" => Kind::Signed,
        "sizeof" => Kind::Sizeof,
        "static" => Kind::Static,
        "struct" => Kind::Struct,
        "switch" => Kind::Switch,
        "typedef" => Kind::Typedef,
        "union" => Kind::Union,
        "unsigned" => Kind::Unsigned,
        "void" => Kind::Void,
        "volatile" => Kind::Volatile,
        "while" => Kind::While,
        "_Alignas" => Kind::Alignas,
        "_Alignof" => Kind::Alignof,
        "_Atomic" => Kind::Atomic,
        "_Bool" => Kind::Bool,
        "_Complex" => Kind::Complex,
        "_Generic" => Kind::Generic,
        "_Imaginary" => Kind::Imaginary,
        "_Noreturn" => Kind::Noreturn,
        "_Static_assert" => Kind::StaticAssert,
        "_Thread_local" => Kind::ThreadLocal,
        _ => return None,
    })
}
