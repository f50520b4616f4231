//! The kinds that every C peer reports, with the rules as logos takes them.

use logos::Logos;
use strum::VariantNames;

/// A kind of the plain C rules. `native/peer.h` lists the same kinds in the same order.
#[derive(Clone, Copy, Debug, Eq, PartialEq, Logos, VariantNames)]
#[logos(utf8 = false)]
#[logos(subpattern suffix = r"[uU](l|L|ll|LL)?|(l|L|ll|LL)[uU]?")]
#[logos(subpattern hex = r"[0-9a-fA-F]")]
#[logos(skip r"[ \t\r\n\x0b\x0c]+")]
#[logos(skip br"/\*([^*]|\*+[^*/])*\*+/")]
#[logos(skip(br"//[^\n]*", allow_greedy = true))]
#[rustfmt::skip]
pub enum Kind {
    #[regex(r"[A-Za-z_][A-Za-z0-9_]*")]
    Identifier,
    #[regex(r"([1-9][0-9]*|0[0-7]*|0[xX](?&hex)+)(?&suffix)?")]
    Integer,
    #[regex(r"(([0-9]*\.[0-9]+|[0-9]+\.)([eE][-+]?[0-9]+)?|[0-9]+[eE][-+]?[0-9]+)[flFL]?")]
    #[regex(r"0[xX]((?&hex)*\.(?&hex)+|(?&hex)+\.?)[pP][-+]?[0-9]+[flFL]?")]
    Floating,
    #[regex(br"[LuU]?'([^'\\\n]|\\[\x00-\xff])+'")]
    Character,
    #[regex(br#"(u8|[LuU])?"([^"\\\n]|\\[\x00-\xff])*""#)]
    String,
    #[regex(br"[\x00-\xff]", priority = 0)]
    Stray,

    #[token("[")] #[token("<:")] LeftBracket,
    #[token("]")] #[token(":>")] RightBracket,
    #[token("(")] LeftParen,
    #[token(")")] RightParen,
    #[token("{")] #[token("<%")] LeftBrace,
    #[token("}")] #[token("%>")] RightBrace,
    #[token(".")] Dot,
    #[token("->")] Arrow,
    #[token("++")] Increment,
    #[token("--")] Decrement,
    #[token("&")] And,
    #[token("*")] Star,
    #[token("+")] Plus,
    #[token("-")] Minus,
    #[token("~")] Tilde,
    #[token("!")] Not,
    #[token("/")] Slash,
    #[token("%")] Percent,
    #[token("<<")] ShiftLeft,
    #[token(">>")] ShiftRight,
    #[token("<")] Less,
    #[token(">")] Greater,
    #[token("<=")] LessEqual,
    #[token(">=")] GreaterEqual,
    #[token("==")] Equal,
    #[token("!=")] NotEqual,
    #[token("^")] Caret,
    #[token("|")] Or,
    #[token("&&")] AndAnd,
    #[token("||")] OrOr,
    #[token("?")] Question,
    #[token(":")] Colon,
    #[token(";")] Semicolon,
    #[token("...")] Ellipsis,
    #[token("=")] Assign,
    #[token("*=")] StarAssign,
    #[token("/=")] SlashAssign,
    #[token("%=")] PercentAssign,
    #[token("+=")] PlusAssign,
    #[token("-=")] MinusAssign,
    #[token("<<=")] ShiftLeftAssign,
    #[token(">>=")] ShiftRightAssign,
    #[token("&=")] AndAssign,
    #[token("^=")] CaretAssign,
    #[token("|=")] OrAssign,
    #[token("#")] #[token("%:")] Hash,
    #[token("##")] #[token("%:%:")] HashHash,
    #[token(",")] Comma,

    #[token("auto")] Auto,
    #[token("break")] Break,
    #[token("case")] Case,
    #[token("char")] Char,
    #[token("const")] Const,
    #[token("continue")] Continue,
    #[token("default")] Default,
    #[token("do")] Do,
    #[token("double")] Double,
    #[token("else")] Else,
    #[token("enum")] Enum,
    #[token("extern")] Extern,
    #[token("float")] Float,
    #[token("for")] For,
    #[token("goto")] Goto,
    #[token("if")] If,
    #[token("inline")] Inline,
    #[token("int")] Int,
    #[token("long")] Long,
    #[token("register")] Register,
    #[token("restrict")] Restrict,
    #[token("return")] Return,
    #[token("short")] Short,
    #[token("signed")] Signed,
    #[token("sizeof")] Sizeof,
    #[token("static")] Static,
    #[token("struct")] Struct,
    #[token("switch")] Switch,
    #[token("typedef")] Typedef,
    #[token("union")] Union,
    #[token("unsigned")] Unsigned,
    #[token("void")] Void,
    #[token("volatile")] Volatile,
    #[token("while")] While,
    #[token("_Alignas")] Alignas,
    #[token("_Alignof")] Alignof,
    #[token("_Atomic")] Atomic,
    #[token("_Bool")] Bool,
    #[token("_Complex")] Complex,
    #[token("_Generic")] Generic,
    #[token("_Imaginary")] Imaginary,
    #[token("_Noreturn")] Noreturn,
    #[token("_Static_assert")] StaticAssert,
    #[token("_Thread_local")] ThreadLocal,
}

/// C11's keywords.
#[rustfmt::skip]
pub const KEYWORDS: [(&str, Kind); 44] = [
    ("auto", Kind::Auto), ("break", Kind::Break), ("case", Kind::Case), ("char", Kind::Char),
    ("const", Kind::Const), ("continue", Kind::Continue), ("default", Kind::Default),
    ("do", Kind::Do), ("double", Kind::Double), ("else", Kind::Else), ("enum", Kind::Enum),
    ("extern", Kind::Extern), ("float", Kind::Float), ("for", Kind::For), ("goto", Kind::Goto),
    ("if", Kind::If), ("inline", Kind::Inline), ("int", Kind::Int), ("long", Kind::Long),
    ("register", Kind::Register), ("restrict", Kind::Restrict), ("return", Kind::Return),
    ("short", Kind::Short), ("signed", Kind::Signed), ("sizeof", Kind::Sizeof),
    ("static", Kind::Static), ("struct", Kind::Struct), ("switch", Kind::Switch),
    ("typedef", Kind::Typedef), ("union", Kind::Union), ("unsigned", Kind::Unsigned),
    ("void", Kind::Void), ("volatile", Kind::Volatile), ("while", Kind::While),
    ("_Alignas", Kind::Alignas), ("_Alignof", Kind::Alignof), ("_Atomic", Kind::Atomic),
    ("_Bool", Kind::Bool), ("_Complex", Kind::Complex), ("_Generic", Kind::Generic),
    ("_Imaginary", Kind::Imaginary), ("_Noreturn", Kind::Noreturn),
    ("_Static_assert", Kind::StaticAssert), ("_Thread_local", Kind::ThreadLocal),
];
