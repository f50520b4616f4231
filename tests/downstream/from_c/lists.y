%{
#include <stdio.h>
extern char *yytext;
extern int yylineno;
int yylex(void);
static void yyerror(const char *message) { puts(message); }
%}
%token UNUSED ATOM NIL
%%
items: %empty | items item;
item: NIL | '(' items ')' | ATOM { printf("%d: %s %d\n", yylineno, yytext, $1); };
%%
#ifdef TABLEX
#include "lists.h"
int yyhook(lists_lexer *lexer, const lists_token *token) {
    yylval = yyleng;
    return token->kind;
}
#endif
int main(void) { return yyparse(); }
