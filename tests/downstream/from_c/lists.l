%option noyywrap yylineno
%{
#include "old.h"
%}
%x COMMENT
%%
nil            return NIL;
[a-z0-9]+      |
\"[^"]*\"      { yylval = yyleng; return ATOM; }
[()]           return yytext[0];
"/*"           BEGIN(COMMENT);
<COMMENT>"*/"  BEGIN(INITIAL);
<*>.|\n        ;
