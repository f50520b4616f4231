/* What the re2c and flex peers share with their Rust caller. */
#include <stddef.h>
#include <stdint.h>

/* In the order of `Kind` in src/c/kind.rs. */
enum kind {
    Identifier, Integer, Floating, Character, String, Stray, LeftBracket, RightBracket, LeftParen,
    RightParen, LeftBrace, RightBrace, Dot, Arrow, Increment, Decrement, And, Star, Plus, Minus,
    Tilde, Not, Slash, Percent, ShiftLeft, ShiftRight, Less, Greater, LessEqual, GreaterEqual,
    Equal, NotEqual, Caret, Or, AndAnd, OrOr, Question, Colon, Semicolon, Ellipsis, Assign,
    StarAssign, SlashAssign, PercentAssign, PlusAssign, MinusAssign, ShiftLeftAssign,
    ShiftRightAssign, AndAssign, CaretAssign, OrAssign, Hash, HashHash, Comma, Auto, Break, Case,
    Char, Const, Continue, Default, Do, Double, Else, Enum, Extern, Float, For, Goto, If, Inline,
    Int, Long, Register, Restrict, Return, Short, Signed, Sizeof, Static, Struct, Switch, Typedef,
    Union, Unsigned, Void, Volatile, While, Alignas, Alignof, Atomic, Bool, Complex, Generic,
    Imaginary, Noreturn, StaticAssert, ThreadLocal
};

struct token {
    uint32_t start, end;
    uint8_t kind;
};

/* Lexes `length` bytes, which two NULs follow, into `tokens`, which has room for `length` tokens.
   Returns their number. The build defines SCAN, so that a peer can be compiled in several ways. */
size_t SCAN(unsigned char *text, size_t length, struct token *tokens);
