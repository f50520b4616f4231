/* Prints each token. Put your own grammar in its place, and keep yyhook. */

%{
#include "@crate@.h"

static void yyerror(const char *message);
%}

%define api.value.type {const char *}
%token TOKEN

%%

input: %empty
     | input TOKEN {
           printf("%s ", $2);
           fwrite(yytext, 1, (size_t) yyleng, stdout);
           putchar('\n');
       }
     ;

%%

/* What the actions of a flex file did goes here. For a grammar that has the spec's codes, set yylval
 * in a switch on token->kind, and return that kind. */
int yyhook(@crate@_lexer *lexer, const @crate@_token *token) {
    @crate@_diagnostic diagnostic;

    if (token->is_error && @crate@_get_diagnostic(lexer, 0, &diagnostic))
        yyerror(diagnostic.message);
    yylval = @crate@_get_name(lexer);
    return TOKEN;
}

static void yyerror(const char *message) {
    fprintf(stderr, "line %d: %s\n", yylineno, message);
}

int main(void) {
    int status = yyparse();
    yylex_destroy();
    return status;
}
