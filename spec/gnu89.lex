# C89 as gcc takes it, with a fixed code for each kind.

include "c/before_c99.lex";
include "c/digraphs.lex";
include "c/gnu.lex";
include "c/long_long.lex";
include "c/preprocessing_numbers.lex";

let integer_suffix = c99_suffix;
let escape         = c89_escape | gnu_escape;

codes 0: Identifier, Character, String, Integer;
codes 3: Float;

codes 4:
    Auto, Break, Case, Char, Const, Continue, Default, Do, Double, Else, Enum, Extern, FloatKeyword,
    For, Goto, If, Int, Long, Register, Return, Short, Signed, Sizeof, Static, Struct, Switch,
    Typedef, Union, Unsigned, Void, Volatile, While;

# The gaps are reserved for `"`, `'`, `#` and `\`.
codes 36:
    Plus, Minus, Star, Slash, Less, Greater, Equal, Bang, Semicolon, LeftParen, RightParen, Caret,
    Comma, _, _, _, Ampersand, Pipe, Percent, Tilde, LeftBracket, RightBracket, LeftBrace,
    RightBrace, _, Dot, Question, Colon, AndAnd, OrOr, ShiftLeft, ShiftRight, EqualEqual, LessEqual,
    NotEqual, GreaterEqual;

codes 72:
    PlusPlus, MinusMinus, Arrow, PlusEqual, MinusEqual, StarEqual, SlashEqual, PercentEqual,
    AmpersandEqual, PipeEqual, CaretEqual, ShiftLeftEqual, ShiftRightEqual, Ellipsis;

# Skipped text and errors, kept clear of the codes above.
codes 100:
    Space, Comment, Directive, Splice, UnclosedComment, UnclosedLiteral, EmptyCharacter, BadNumber,
    Stray, Unknown;

include "tests/gnu89.lex";
