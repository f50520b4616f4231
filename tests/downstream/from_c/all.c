/* Uses every function of the header, with all.lex. */

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "all.h"

static all_token token;
static all_diagnostic diagnostic;

static int is_at(all_lexer *lexer, size_t offset, size_t line, size_t column) {
    all_place place = all_get_place(lexer, offset);
    return place.offset == offset && place.line == line && place.column == column;
}

static all_value next_value(all_lexer *lexer, int kind, int type) {
    all_value value;
    assert(all_next(lexer, &token) == 1 && token.kind == kind);
    value = all_get_value(lexer);
    assert(value.type == type);
    return value;
}

static FILE *file_of(const char *text, size_t length, int copies) {
    FILE *file = tmpfile();
    while (copies-- > 0)
        fwrite(text, 1, length, file);
    rewind(file);
    return file;
}

static void values(void) {
    const char *text = "-7 18446744073709551615 18446744073709551616 1.5 '\xc3\xa9' x";
    all_lexer *lexer = all_open_buffer(text, strlen(text));
    assert(all_get_value(lexer).type == ALL_VALUE_NONE && !all_get_name(lexer));
    assert(next_value(lexer, 300, ALL_VALUE_INTEGER).integer == -7);
    assert((unsigned long long) next_value(lexer, 300, ALL_VALUE_UNSIGNED).integer == -1ULL);
    assert(strstr(next_value(lexer, ALL_KIND_Number, ALL_VALUE_INVALID).text, "64 bits"));
    assert(next_value(lexer, ALL_KIND_Float, ALL_VALUE_FLOAT).real == 1.5);
    assert(next_value(lexer, ALL_KIND_Char, ALL_VALUE_CHARACTER).integer == 0xe9);
    next_value(lexer, ALL_KIND_Name, ALL_VALUE_NONE);
    assert(strcmp(all_get_name(lexer), "Name") == 0);
    all_close(lexer);
}

static void places_and_nul(all_lexer *lexer) {
    all_value value = next_value(lexer, ALL_KIND_String, ALL_VALUE_STRING);
    assert(value.length == 5 && memcmp(value.text, "!\0\n !", 6) == 0);
    assert(token.length == 7 && memcmp(token.text, "<!\0\n !>", 8) == 0 && !token.is_error);
    assert(token.offset == 2 && is_at(lexer, 2, 2, 2) && is_at(lexer, 9, 3, 4));
    assert(all_get_diagnostic(lexer, 1, &diagnostic) && !diagnostic.is_error);
    assert(diagnostic.offset == 7 && diagnostic.length == 1 && is_at(lexer, 7, 3, 2));
    assert(strcmp(diagnostic.message, "too loud") == 0 && !all_get_diagnostic(lexer, 2, &diagnostic));

    assert(all_next(lexer, &token) == 1 && token.kind == ALL_KIND_Unknown && token.is_error);
    assert(all_get_diagnostic(lexer, 0, &diagnostic) && diagnostic.is_error);
    assert(all_next(lexer, &token) == 1 && token.kind == '(' && !all_get_diagnostic(lexer, 0, &diagnostic));
    assert(all_next(lexer, &token) == 0 && all_next(lexer, &token) == 0 && is_at(lexer, token.offset, 4, 1));
    assert(all_get_diagnostic(lexer, 0, &diagnostic) && strstr(diagnostic.message, "closed"));
    assert(diagnostic.offset == 10 && all_get_place(lexer, 13).line == 0);
    all_close(lexer);
}

static void two_lexers_at_once(void) {
    static const char text[] = "\n <!\0\n !>\0(\n";
    FILE *file = file_of(text, sizeof text - 1, 1);
    all_lexer *of_buffer = all_open_buffer(text, sizeof text - 1), *of_file = all_open_file(file);
    places_and_nul(of_buffer);
    places_and_nul(of_file);
    fclose(file);
}

/* Words and lines of every length, over many blocks. Each place is counted here too. */
static void long_input(void) {
    enum { LENGTH = 300000 };
    char *text = malloc(LENGTH);
    size_t at, line = 1, column = 1, count = 0;
    all_lexer *lexer;
    for (at = 0; at < LENGTH; at++)
        text[at] = rand() % (at % 1000 < 500 ? 4 : 90) || at / 90000 == 1 ? 'a' : " \n"[rand() % 2];
    lexer = all_open_buffer(text, LENGTH);
    for (at = 0; all_next(lexer, &token) == 1; count++) {
        for (; at < token.offset; at++) {
            line += text[at] == '\n';
            column = text[at] == '\n' ? 1 : column + 1;
        }
        assert(is_at(lexer, at, line, column) && strspn(token.text, "a") == token.length);
        assert(token.text[token.length] == '\0');
    }
    assert(count > 10000 && token.offset == LENGTH);
    all_close(lexer);
    free(text);
}

static void failures(void) {
    FILE *folder = fopen(".", "r");
    char *text = memset(malloc(77777), 'a', 77777);
    all_lexer *lexer = all_open_file(folder);
    assert(all_next(lexer, &token) == -1 && all_next(lexer, &token) == -1);
    assert(all_get_diagnostic(lexer, 0, &diagnostic) && strstr(diagnostic.message, "cannot read"));
    all_close(lexer);
    fclose(folder);

    lexer = all_open_buffer(text, 77777);
    assert(all_next(lexer, &token) == -1 && all_next(lexer, &token) == -1);
    assert(all_get_value(lexer).type == ALL_VALUE_NONE);
    all_close(lexer);
    free(text);

    assert(!all_open_file(NULL) && !all_open_buffer(NULL, 1) && all_next(NULL, &token) == -1);
    lexer = all_open_buffer(NULL, 0);
    assert(all_next(lexer, &token) == 0 && !all_get_diagnostic(lexer, 0, &diagnostic));
    all_close(lexer);
    all_close(NULL);
}

int yyhook(all_lexer *lexer, const all_token *given) {
    return given->kind == ALL_KIND_Number && all_get_value(lexer).integer == 0 ? YYSKIP : given->kind;
}

/* The input is longer than a block, so that tokens lie across the blocks' ends. */
static void as_flex(void) {
    FILE *first = file_of("0 <a\0\nb>\n ", 10, 7000), *second = file_of("x y", 3, 1);
    int count;
    yyin = first;
    for (count = 1; count <= 7000; count++) {
        assert(yylex() == ALL_KIND_String && yylineno == 2 * count);
        assert(yyleng == 6 && memcmp(yytext, "<a\0\nb>", 7) == 0);
    }
    assert(yylex() == 0 && yylineno == 14001 && yyleng == 0 && !*yytext);
    yyin = second;
    yylineno = 50;
    assert(yylex() == ALL_KIND_Name && yylineno == 50 && strcmp(yytext, "x") == 0);
    rewind(first);
    yyrestart(first);
    assert(yylex() == ALL_KIND_String);
    yylex_destroy();
    fclose(first);
    fclose(second);
}

int main(void) {
    values();
    two_lexers_at_once();
    long_input();
    failures();
    as_flex();
    puts("done");
    return 0;
}
