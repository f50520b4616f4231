/* A calculator, which prints the value of each line. */

%{
#include "@crate@.h"

static void yyerror(const char *message);
static int status;
%}

%require "3.6"
%define api.value.type {double}
%define parse.error verbose
%locations

%token NUMBER
%left '+' '-'
%left '*' '/'
%precedence SIGN

%%

input: lines line;

lines: %empty
     | lines line '\n'
     | lines error '\n' { yyerrok; }
     ;

line: %empty
    | sum { printf("%.15g\n", $1); }
    ;

sum: NUMBER
   | sum '+' sum        { $$ = $1 + $3; }
   | sum '-' sum        { $$ = $1 - $3; }
   | sum '*' sum        { $$ = $1 * $3; }
   | sum '/' sum        { $$ = $1 / $3; }
   | '-' sum %prec SIGN { $$ = -$2; }
   | '(' sum ')'        { $$ = $2; }
   ;

%%

/* What the actions of a flex file did goes here. */
int yyhook(@crate@_lexer *lexer, const @crate@_token *token) {
    @crate@_place start = @crate@_get_place(lexer, token->offset);
    @crate@_place end = @crate@_get_place(lexer, token->offset + token->length);
    @crate@_diagnostic diagnostic;
    @crate@_value value;

    yylloc.first_line = (int) start.line;
    yylloc.first_column = (int) start.column;
    yylloc.last_line = (int) end.line;
    yylloc.last_column = (int) end.column;

    if (token->is_error && @crate@_get_diagnostic(lexer, 0, &diagnostic)) {
        yyerror(diagnostic.message);
        return YYerror;
    }
    if (token->kind != @CRATE@_KIND_Number)
        return token->kind;

    value = @crate@_get_value(lexer);
    if (value.type == @CRATE@_VALUE_INVALID) {
        yyerror(value.text);
        return YYerror;
    }
    yylval = value.real;
    return NUMBER;
}

static void yyerror(const char *message) {
    fprintf(stderr, "%d:%d: %s\n", yylloc.first_line, yylloc.first_column, message);
    status = 1;
}

int main(void) {
    int failed = yyparse();
    yylex_destroy();
    return failed || status;
}
