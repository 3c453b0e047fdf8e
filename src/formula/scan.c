#include "formula/scan.h"

#include "formula/formula.h"

#include <string.h>

static const char RAISED_DIGITS[] = "⁰¹²³⁴⁵⁶⁷⁸⁹";

static const struct {
    const char *signs;
    TokenKind kind;
} SIGNS[] = {
    {"+", TOKEN_PLUS},      {"-−–‐‑", TOKEN_MINUS}, {"*×·⋅∙∗", TOKEN_TIMES},
    {"/÷∕⁄", TOKEN_DIVIDE}, {"^", TOKEN_POWER},     {"√", TOKEN_ROOT},
    {"(", TOKEN_OPEN},      {")", TOKEN_CLOSE},     {"π°º\"″", TOKEN_NAME},
};

/* The place of the text's first character among `characters`, or −1. */
static glong place_in(const char *characters, const char *text)
{
    const char *found = *text != '\0' ? g_utf8_strchr(characters, -1, g_utf8_get_char(text)) : NULL;
    return found != NULL ? g_utf8_pointer_to_offset(characters, found) : -1;
}

static bool is_space(const char *text)
{
    return g_unichar_isspace(g_utf8_get_char(text));
}

static const char *copy_digits(const char *text, GString *literal)
{
    for (; g_ascii_isdigit(*text); text++)
        g_string_append_c(literal, *text);
    return text;
}

/* One space and exactly three digits, as in “12 500”. */
static bool is_thousands(const char *text)
{
    return is_space(text) && strspn(g_utf8_next_char(text), "0123456789") == 3;
}

static Token scan_number(const char *text)
{
    g_autoptr(GString) literal = g_string_new(NULL);
    const char *end = copy_digits(text, literal);
    for (const bool is_grouped = literal->len <= 3; is_grouped && is_thousands(end);)
        end = copy_digits(g_utf8_next_char(end), literal);
    if (*end == '.' || *end == ',')
        end = copy_digits(end + 1, g_string_append_c(literal, '.'));
    if (*end == 'e' || *end == 'E') {
        const bool is_negative = end[1] == '-' || g_str_has_prefix(end + 1, "−");
        const char *digits = is_negative || end[1] == '+' ? g_utf8_next_char(end + 1) : end + 1;
        if (g_ascii_isdigit(*digits))
            end = copy_digits(digits, g_string_append(literal, is_negative ? "e-" : "e"));
    }
    return (Token){TOKEN_NUMBER, text, end, g_ascii_strtod(literal->str, NULL)};
}

static Token scan_superscript(const char *text, const char *digits)
{
    const double radix = 10;
    Token token = {TOKEN_SUPERSCRIPT, text, digits, 0};
    for (; place_in(RAISED_DIGITS, token.end) >= 0; token.end = g_utf8_next_char(token.end))
        token.number = radix * token.number + (double)place_in(RAISED_DIGITS, token.end);
    token.number *= digits > text ? -1 : 1;
    return token;
}

static bool is_in_name(const char *text)
{
    if ((guchar)*text <= G_MAXINT8)
        return *text == '_' || g_ascii_isalnum(*text);
    return g_unichar_isalnum(g_utf8_get_char(text)) && place_in(RAISED_DIGITS, text) < 0 &&
           place_in("πº", text) < 0;
}

Token token_at(const char *text)
{
    while (is_space(text))
        text = g_utf8_next_char(text);
    if (*text == '\0')
        return (Token){TOKEN_END, text, text, 0};
    if (g_ascii_isdigit(text[*text == '.' || *text == ',']))
        return scan_number(text);
    Token token = {TOKEN_NAME, text, text, 0};
    while (is_in_name(token.end))
        token.end = g_utf8_next_char(token.end);
    if (token.end > text)
        return token;
    if (g_str_has_prefix(text, "**"))
        return (Token){TOKEN_POWER, text, text + strlen("**"), 0};
    for (size_t i = 0; i < G_N_ELEMENTS(SIGNS); i++)
        if (place_in(SIGNS[i].signs, text) >= 0)
            return (Token){SIGNS[i].kind, text, g_utf8_next_char(text), 0};
    const char *digits = g_str_has_prefix(text, "⁻") ? g_utf8_next_char(text) : text;
    return place_in(RAISED_DIGITS, digits) >= 0
               ? scan_superscript(text, digits)
               : (Token){TOKEN_STRAY, text, g_utf8_next_char(text), 0};
}

/* A product that was written without its sign gets one, lest “2d” become “240”. */
char *formula_rename(const char *text, const char *from, const char *to)
{
    GString *renamed = g_string_new(NULL);
    TokenKind before = TOKEN_END;
    for (Token token = token_at(text); token.kind != TOKEN_END; token = token_at(text)) {
        g_autofree char *word = token_dup_text(token);
        const bool is_renamed = g_str_equal(word, from);
        if (is_renamed && (before == TOKEN_NUMBER || before == TOKEN_NAME ||
                           before == TOKEN_CLOSE || before == TOKEN_SUPERSCRIPT))
            g_string_append_c(renamed, '*');
        else
            g_string_append_len(renamed, text, token.start - text);
        g_string_append(renamed, is_renamed ? to : word);
        before = token.kind;
        text = token.end;
    }
    return g_string_free(g_string_append(renamed, text), FALSE);
}
