/* The lexer of spec/@spec@.lex. Link with lib@crate@.a. */

#ifndef @CRATE@_LEXER_H
#define @CRATE@_LEXER_H

#include <stddef.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The code of each kind. The build keeps this list in step with the spec. */
enum @crate@_kind {
@kinds@};

/* Any number of lexers can be open, each in one thread at a time. */
typedef struct @crate@_lexer @crate@_lexer;

typedef struct {
    int kind;
    int is_error;
    /* A copy, which may be changed. It may hold NUL, has one at its end, and lasts until the next token. */
    char *text;
    /* Its span, in bytes from the start of the input. */
    size_t length, offset;
} @crate@_token;

/* Both count from 1. A line ends at LF, and a column is a byte. */
typedef struct {
    size_t offset, line, column;
} @crate@_place;

enum @crate@_value_type {
    @CRATE@_VALUE_NONE,      /* the rule has no `value` action */
    @CRATE@_VALUE_INTEGER,   /* in `integer` */
    @CRATE@_VALUE_UNSIGNED,  /* above LLONG_MAX; cast `integer` to unsigned long long */
    @CRATE@_VALUE_FLOAT,     /* in `real` */
    @CRATE@_VALUE_CHARACTER, /* a code point, in `integer` */
    @CRATE@_VALUE_STRING,    /* in `text` */
    @CRATE@_VALUE_INVALID    /* `text` says why there is none */
};

typedef struct {
    int type;
    long long integer;
    double real;
    /* It may hold NUL, has one at its end, and lasts until the next value. */
    const char *text;
    size_t length;
} @crate@_value;

typedef struct {
    int is_error;
    /* It lasts until the next token. */
    const char *message;
    size_t length, offset;
} @crate@_diagnostic;

/* Either gives NULL for an input that is NULL.
 *
 * The text may hold NUL, and must stay as it is until the lexer is closed. */
@crate@_lexer *@crate@_open_buffer(const char *text, size_t length);

/* Reads in blocks, or from a terminal by lines. The file must stay open until the lexer is closed. */
@crate@_lexer *@crate@_open_file(FILE *file);

/* Takes NULL too. It does not close a file. */
void @crate@_close(@crate@_lexer *lexer);

/* Gives 1 and a token; 0 at the end of the input, whose offset the token then has; or -1 if the input cannot be
 * read, after which the lexer gives nothing more. An error in the text is a token. */
int @crate@_next(@crate@_lexer *lexer, @crate@_token *token);

/* The place of an offset in the latest token, or at its end. For an earlier offset the line may be 0. */
@crate@_place @crate@_get_place(@crate@_lexer *lexer, size_t offset);

/* Decodes the latest token. */
@crate@_value @crate@_get_value(@crate@_lexer *lexer);

/* Gives 1 and the latest token's diagnostic with this index, or 0 if it has no more.
 *
 * After -1 there is one with the cause, and at the end of the input one for a mode that is still open. */
int @crate@_get_diagnostic(@crate@_lexer *lexer, size_t index, @crate@_diagnostic *diagnostic);

/* The name in the spec of the latest token's kind, or NULL. It lasts until the next call of this. */
const char *@crate@_get_name(@crate@_lexer *lexer);

/* flex's interface, which src/yylex.c puts on top of the one above. */

extern FILE *yyin;   /* standard input if it is NULL */
extern char *yytext; /* the text of the token */
extern int yyleng;
extern int yylineno; /* the line on which the token ends */

/* Gives 0 at the end of the input. A call after that starts anew on yyin. */
int yylex(void);
void yyrestart(FILE *file);
int yylex_destroy(void);

/* The program defines this, and yylex calls it for each token. It may set yylval and yylloc, and returns what
 * the parser is to get, which is usually token->kind, or else YYSKIP. */
int yyhook(@crate@_lexer *lexer, const @crate@_token *token);
#define YYSKIP (-32768)

#ifdef __cplusplus
}
#endif

#endif
