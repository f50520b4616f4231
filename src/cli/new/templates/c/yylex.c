/* flex's interface. It is linked only into a program that uses it. */

#include <stdlib.h>

#include "../include/@crate@.h"

static char nothing[1];

FILE *yyin;
char *yytext = nothing;
int yyleng;
int yylineno = 1;

static @crate@_lexer *lexer;
static size_t line;

/* As flex does with an input that it cannot read. */
static void fail(const char *cause) {
    fprintf(stderr, "yylex: %s\n", cause);
    exit(2);
}

void yyrestart(FILE *file) {
    @crate@_close(lexer);
    lexer = NULL;
    yyin = file;
    yytext = nothing;
    yyleng = 0;
}

int yylex(void) {
    for (;;) {
        @crate@_token token;
        @crate@_diagnostic failure;
        size_t last_line = lexer ? line : 1;
        int status, code;
        if (!lexer) {
            yyin = yyin ? yyin : stdin;
            lexer = @crate@_open_file(yyin);
        }
        status = @crate@_next(lexer, &token);
        if (status < 0)
            fail(@crate@_get_diagnostic(lexer, 0, &failure) ? failure.message : "no input");
        line = @crate@_get_place(lexer, token.offset + token.length).line;
        /* The program may have set it, as after a line directive. */
        yylineno = (int) ((size_t) yylineno + line - last_line);
        if (status == 0) {
            yyrestart(yyin);
            return 0;
        }
        yytext = token.text;
        yyleng = (int) token.length;
        code = yyhook(lexer, &token);
        if (code != YYSKIP)
            return code;
    }
}

int yylex_destroy(void) {
    yyrestart(NULL);
    yylineno = 1;
    return 0;
}
