/* The plain benchmark rules for flex. Actions do not return: one call lexes the whole input. */
%option 8bit batch never-interactive nodefault noinput nounput nounistd noyywrap

%{
#include "peer.h"

#define YY_DECL static struct token *run(const char *text, struct token *next)
#define yyterminate() return next
#define EMIT(k) *next++ = (struct token){yytext - text, yytext - text + yyleng, k}
%}

DIGIT    [0-9]
HEX      [0-9a-fA-F]
LONG     l|L|ll|LL
SUFFIX   [uU]{LONG}?|{LONG}[uU]?
EXPONENT [eE][-+]?{DIGIT}+
ESCAPE   \\(.|\n)

%%

[ \t\r\n\v\f]+ ;
"/*"([^*]|"*"+[^*/])*"*"+"/"|"//".* ;

"auto"           EMIT(Auto);
"break"          EMIT(Break);
"case"           EMIT(Case);
"char"           EMIT(Char);
"const"          EMIT(Const);
"continue"       EMIT(Continue);
"default"        EMIT(Default);
"do"             EMIT(Do);
"double"         EMIT(Double);
"else"           EMIT(Else);
"enum"           EMIT(Enum);
"extern"         EMIT(Extern);
"float"          EMIT(Float);
"for"            EMIT(For);
"goto"           EMIT(Goto);
"if"             EMIT(If);
"inline"         EMIT(Inline);
"int"            EMIT(Int);
"long"           EMIT(Long);
"register"       EMIT(Register);
"restrict"       EMIT(Restrict);
"return"         EMIT(Return);
"short"          EMIT(Short);
"signed"         EMIT(Signed);
"sizeof"         EMIT(Sizeof);
"static"         EMIT(Static);
"struct"         EMIT(Struct);
"switch"         EMIT(Switch);
"typedef"        EMIT(Typedef);
"union"          EMIT(Union);
"unsigned"       EMIT(Unsigned);
"void"           EMIT(Void);
"volatile"       EMIT(Volatile);
"while"          EMIT(While);
"_Alignas"       EMIT(Alignas);
"_Alignof"       EMIT(Alignof);
"_Atomic"        EMIT(Atomic);
"_Bool"          EMIT(Bool);
"_Complex"       EMIT(Complex);
"_Generic"       EMIT(Generic);
"_Imaginary"     EMIT(Imaginary);
"_Noreturn"      EMIT(Noreturn);
"_Static_assert" EMIT(StaticAssert);
"_Thread_local"  EMIT(ThreadLocal);

[A-Za-z_][A-Za-z0-9_]* EMIT(Identifier);
([1-9]{DIGIT}*|0[0-7]*|0[xX]{HEX}+){SUFFIX}? EMIT(Integer);
(({DIGIT}*"."{DIGIT}+|{DIGIT}+"."){EXPONENT}?|{DIGIT}+{EXPONENT})[flFL]? EMIT(Floating);
0[xX]({HEX}*"."{HEX}+|{HEX}+"."?)[pP][-+]?{DIGIT}+[flFL]? EMIT(Floating);
[LuU]?'([^'\\\n]|{ESCAPE})+' EMIT(Character);
(u8|[LuU])?\"([^"\\\n]|{ESCAPE})*\" EMIT(String);

"["|"<:"         EMIT(LeftBracket);
"]"|":>"         EMIT(RightBracket);
"("              EMIT(LeftParen);
")"              EMIT(RightParen);
"{"|"<%"         EMIT(LeftBrace);
"}"|"%>"         EMIT(RightBrace);
"."              EMIT(Dot);
"->"             EMIT(Arrow);
"++"             EMIT(Increment);
"--"             EMIT(Decrement);
"&"              EMIT(And);
"*"              EMIT(Star);
"+"              EMIT(Plus);
"-"              EMIT(Minus);
"~"              EMIT(Tilde);
"!"              EMIT(Not);
"/"              EMIT(Slash);
"%"              EMIT(Percent);
"<<"             EMIT(ShiftLeft);
">>"             EMIT(ShiftRight);
"<"              EMIT(Less);
">"              EMIT(Greater);
"<="             EMIT(LessEqual);
">="             EMIT(GreaterEqual);
"=="             EMIT(Equal);
"!="             EMIT(NotEqual);
"^"              EMIT(Caret);
"|"              EMIT(Or);
"&&"             EMIT(AndAnd);
"||"             EMIT(OrOr);
"?"              EMIT(Question);
":"              EMIT(Colon);
";"              EMIT(Semicolon);
"..."            EMIT(Ellipsis);
"="              EMIT(Assign);
"*="             EMIT(StarAssign);
"/="             EMIT(SlashAssign);
"%="             EMIT(PercentAssign);
"+="             EMIT(PlusAssign);
"-="             EMIT(MinusAssign);
"<<="            EMIT(ShiftLeftAssign);
">>="            EMIT(ShiftRightAssign);
"&="             EMIT(AndAssign);
"^="             EMIT(CaretAssign);
"|="             EMIT(OrAssign);
"#"|"%:"         EMIT(Hash);
"##"|"%:%:"      EMIT(HashHash);
","              EMIT(Comma);

. EMIT(Stray);

%%

size_t SCAN(unsigned char *text, size_t length, struct token *tokens) {
    YY_BUFFER_STATE buffer = yy_scan_buffer((char *)text, length + 2);
    struct token *end = run((char *)text, tokens);
    yy_delete_buffer(buffer);
    return end - tokens;
}
