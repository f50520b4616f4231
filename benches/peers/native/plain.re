/* The plain benchmark rules for re2c. */
#include "peer.h"

#define EMIT(k) { *next++ = (struct token){start - text, cursor - text, k}; continue; }

size_t SCAN(unsigned char *text, size_t length, struct token *tokens) {
    const unsigned char *cursor = text, *limit = text + length, *marker = text;
    struct token *next = tokens;
    for (;;) {
        const unsigned char *start = cursor;
        /*!re2c
        re2c:define:YYCTYPE = "unsigned char";
        re2c:define:YYCURSOR = cursor;
        re2c:define:YYMARKER = marker;
        re2c:yyfill:enable = 0;
        // No bounds checks, which -b and -g need: no rule reads past a NUL, even in a comment.
        re2c:sentinel = 0;

        digit    = [0-9];
        hex      = [0-9a-fA-F];
        long     = "l" | "L" | "ll" | "LL";
        suffix   = [uU] long? | long [uU]?;
        exponent = [eE] [-+]? digit+;
        escape   = "\\" [^\x00];

        "\x00" { if (start == limit) return next - tokens; EMIT(Stray) }
        [ \t\r\n\v\f]+ { continue; }
        "/*" ([^\x00*] | "*"+ [^\x00/*])* "*"+ "/" | "//" [^\x00\n]* { continue; }

        "auto"           { EMIT(Auto) }
        "break"          { EMIT(Break) }
        "case"           { EMIT(Case) }
        "char"           { EMIT(Char) }
        "const"          { EMIT(Const) }
        "continue"       { EMIT(Continue) }
        "default"        { EMIT(Default) }
        "do"             { EMIT(Do) }
        "double"         { EMIT(Double) }
        "else"           { EMIT(Else) }
        "enum"           { EMIT(Enum) }
        "extern"         { EMIT(Extern) }
        "float"          { EMIT(Float) }
        "for"            { EMIT(For) }
        "goto"           { EMIT(Goto) }
        "if"             { EMIT(If) }
        "inline"         { EMIT(Inline) }
        "int"            { EMIT(Int) }
        "long"           { EMIT(Long) }
        "register"       { EMIT(Register) }
        "restrict"       { EMIT(Restrict) }
        "return"         { EMIT(Return) }
        "short"          { EMIT(Short) }
        "signed"         { EMIT(Signed) }
        "sizeof"         { EMIT(Sizeof) }
        "static"         { EMIT(Static) }
        "struct"         { EMIT(Struct) }
        "switch"         { EMIT(Switch) }
        "typedef"        { EMIT(Typedef) }
        "union"          { EMIT(Union) }
        "unsigned"       { EMIT(Unsigned) }
        "void"           { EMIT(Void) }
        "volatile"       { EMIT(Volatile) }
        "while"          { EMIT(While) }
        "_Alignas"       { EMIT(Alignas) }
        "_Alignof"       { EMIT(Alignof) }
        "_Atomic"        { EMIT(Atomic) }
        "_Bool"          { EMIT(Bool) }
        "_Complex"       { EMIT(Complex) }
        "_Generic"       { EMIT(Generic) }
        "_Imaginary"     { EMIT(Imaginary) }
        "_Noreturn"      { EMIT(Noreturn) }
        "_Static_assert" { EMIT(StaticAssert) }
        "_Thread_local"  { EMIT(ThreadLocal) }

        [A-Za-z_] [A-Za-z0-9_]* { EMIT(Identifier) }
        ([1-9] digit* | "0" [0-7]* | "0" [xX] hex+) suffix? { EMIT(Integer) }
        ((digit* "." digit+ | digit+ ".") exponent? | digit+ exponent) [flFL]? { EMIT(Floating) }
        "0" [xX] (hex* "." hex+ | hex+ "."?) [pP] [-+]? digit+ [flFL]? { EMIT(Floating) }
        [LuU]? "'" ([^\x00'\\\n] | escape)+ "'" { EMIT(Character) }
        ("u8" | [LuU])? "\"" ([^\x00"\\\n] | escape)* "\"" { EMIT(String) }

        "[" | "<:"       { EMIT(LeftBracket) }
        "]" | ":>"       { EMIT(RightBracket) }
        "("              { EMIT(LeftParen) }
        ")"              { EMIT(RightParen) }
        "{" | "<%"       { EMIT(LeftBrace) }
        "}" | "%>"       { EMIT(RightBrace) }
        "."              { EMIT(Dot) }
        "->"             { EMIT(Arrow) }
        "++"             { EMIT(Increment) }
        "--"             { EMIT(Decrement) }
        "&"              { EMIT(And) }
        "*"              { EMIT(Star) }
        "+"              { EMIT(Plus) }
        "-"              { EMIT(Minus) }
        "~"              { EMIT(Tilde) }
        "!"              { EMIT(Not) }
        "/"              { EMIT(Slash) }
        "%"              { EMIT(Percent) }
        "<<"             { EMIT(ShiftLeft) }
        ">>"             { EMIT(ShiftRight) }
        "<"              { EMIT(Less) }
        ">"              { EMIT(Greater) }
        "<="             { EMIT(LessEqual) }
        ">="             { EMIT(GreaterEqual) }
        "=="             { EMIT(Equal) }
        "!="             { EMIT(NotEqual) }
        "^"              { EMIT(Caret) }
        "|"              { EMIT(Or) }
        "&&"             { EMIT(AndAnd) }
        "||"             { EMIT(OrOr) }
        "?"              { EMIT(Question) }
        ":"              { EMIT(Colon) }
        ";"              { EMIT(Semicolon) }
        "..."            { EMIT(Ellipsis) }
        "="              { EMIT(Assign) }
        "*="             { EMIT(StarAssign) }
        "/="             { EMIT(SlashAssign) }
        "%="             { EMIT(PercentAssign) }
        "+="             { EMIT(PlusAssign) }
        "-="             { EMIT(MinusAssign) }
        "<<="            { EMIT(ShiftLeftAssign) }
        ">>="            { EMIT(ShiftRightAssign) }
        "&="             { EMIT(AndAssign) }
        "^="             { EMIT(CaretAssign) }
        "|="             { EMIT(OrAssign) }
        "#" | "%:"       { EMIT(Hash) }
        "##" | "%:%:"    { EMIT(HashHash) }
        ","              { EMIT(Comma) }

        * { EMIT(Stray) }
        */
    }
}
