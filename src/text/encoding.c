#include "text/encoding.h"

#include <stdbool.h>
#include <string.h>

enum {
    SNIFFED_BYTES = 64
};

/* Skips a byte-order mark. Returns NULL if nothing but the bytes' validity can tell. */
static const char *sniff(const char **bytes, gsize *length)
{
    static const struct {
        const char *mark;
        gsize length;
        const char *encoding;
    } marks[] = {
        {"\xEF\xBB\xBF", 3, "UTF-8"},    {"\xFF\xFE\0\0", 4, "UTF-32LE"},
        {"\0\0\xFE\xFF", 4, "UTF-32BE"}, {"\xFF\xFE", 2, "UTF-16LE"},
        {"\xFE\xFF", 2, "UTF-16BE"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(marks); i++) {
        if (*length >= marks[i].length && memcmp(*bytes, marks[i].mark, marks[i].length) == 0) {
            *bytes += marks[i].length;
            *length -= marks[i].length;
            return marks[i].encoding;
        }
    }
    guint zeros[2] = {0, 0};
    for (gsize i = 0; i < MIN(*length, SNIFFED_BYTES); i++)
        zeros[i % 2] += (*bytes)[i] == '\0';
    return MAX(zeros[0], zeros[1]) < 2 ? NULL : zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

static void unify_line_ends(char *text)
{
    char *out = text;
    for (const char *in = text; *in != '\0'; in++)
        if (in[0] != '\r' || in[1] != '\n')
            *out++ = *in == '\r' ? '\n' : *in;
    *out = '\0';
}

int text_line_at(const char *text, const char *place)
{
    int line = 1;
    for (; text < place; text++)
        line += *text == '\n' || (*text == '\r' && text + 1 < place && text[1] != '\n');
    return line;
}

/* A file that says it is Unicode, and is not, has some code page that it does not name. */
static bool is_code_page(const char *declared)
{
    return declared != NULL && *declared != '\0' &&
           g_ascii_strncasecmp(declared, "UTF", strlen("UTF")) != 0;
}

char *text_decode(const char *bytes, gsize length, const char *declared, int *bad_line)
{
    const char *encoding = sniff(&bytes, &length);
    const char *valid_end = NULL;
    if (encoding == NULL && !g_utf8_validate_len(bytes, length, NULL) && is_code_page(declared))
        encoding = declared;

    g_autofree char *converted = NULL;
    bool is_whole = true;
    if (encoding != NULL && !g_str_equal(encoding, "UTF-8")) {
        gsize good = 0, written = 0;
        converted = g_convert(bytes, (gssize)length, "UTF-8", encoding, &good, &written, NULL);
        is_whole = converted != NULL && good == length;
        if (converted == NULL)
            converted = g_convert(bytes, (gssize)good, "UTF-8", encoding, NULL, &written, NULL);
        bytes = converted != NULL ? converted : "";
        length = converted != NULL ? written : 0;
    }
    if (!g_utf8_validate_len(bytes, length, &valid_end) || !is_whole) {
        *bad_line = text_line_at(bytes, valid_end);
        return NULL;
    }
    char *text = g_strndup(bytes, length);
    unify_line_ends(text);
    return text;
}
