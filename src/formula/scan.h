/* Cuts the text of a formula into tokens, whichever of the usual signs it is written with. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef enum {
    TOKEN_END,
    TOKEN_NUMBER,
    TOKEN_NAME,        /* also π, ° and the inch mark */
    TOKEN_SUPERSCRIPT, /* a whole number, raised */
    TOKEN_PLUS,
    TOKEN_MINUS,
    TOKEN_TIMES,
    TOKEN_DIVIDE,
    TOKEN_POWER,
    TOKEN_ROOT,
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_STRAY,
} TokenKind;

typedef struct {
    TokenKind kind;
    const char *start, *end;
    double number;
} Token;

/* The first token of valid UTF-8, past any spaces. */
Token token_at(const char *text);

static inline char *token_dup_text(Token token)
{
    return g_strndup(token.start, (gsize)(token.end - token.start));
}
