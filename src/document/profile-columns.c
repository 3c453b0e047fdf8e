#include "document/profile-columns.h"

#include "formula/names.h"
#include "formula/scan.h"
#include "text/spelling.h"

#include <glib/gi18n.h>
#include <string.h>

enum {
    MOST_WORDS = 4
}; /* more make a title */

typedef struct {
    const char *name;
    int coordinate;
    double share;
} Heading;

static const Heading HEADINGS[] = {
    {"r", 0, 1},          {"radius", 0, 1},        {"radio", 0, 1},
    {"radijus", 0, 1},    {"poluprečnik", 0, 1},   {"радиус", 0, 1},
    {"d", 0, 0.5},        {"ø", 0, 0.5},           {"⌀", 0, 0.5},
    {"diameter", 0, 0.5}, {"durchmesser", 0, 0.5}, {"diámetro", 0, 0.5},
    {"prečnik", 0, 0.5},  {"диаметр", 0, 0.5},     {"h", 1, 1},
    {"z", 1, 1},          {"height", 1, 1},        {"höhe", 1, 1},
    {"altura", 1, 1},     {"visina", 1, 1},        {"высота", 1, 1},
};

bool cell_number(const char *cell, double millimetre, double *value, bool *has_unit)
{
    Token token = token_at(cell);
    const double sign = token.kind == TOKEN_MINUS ? -1 : 1;
    if (token.kind == TOKEN_MINUS || token.kind == TOKEN_PLUS)
        token = token_at(token.end);
    const Token after = token_at(token.end);
    g_autofree char *name = token_dup_text(after);
    double unit = 1;
    if (token.kind != TOKEN_NUMBER || token_at(after.end).kind != TOKEN_END ||
        (after.kind != TOKEN_END &&
         !name_is_unit(&(FormulaScope){.millimetre = millimetre}, name, &unit)))
        return false;
    *value = sign * token.number * unit;
    if (has_unit != NULL)
        *has_unit = after.kind != TOKEN_END;
    return unit > 0;
}

/* “Radius r [mm]” is the words radius, r and mm. */
static GStrv words_of(const char *cell)
{
    g_autofree char *composed = g_utf8_normalize(cell, -1, G_NORMALIZE_NFC);
    g_autofree char *lower = g_utf8_strdown(composed, -1);
    g_strstrip(g_strdelimit(lower, "#()[]/_,:\n", ' '));
    return g_strsplit(*lower != '\0' ? lower : "-", " ", -1);
}

static const Heading *find_heading(const char *word)
{
    for (size_t i = 0; i < G_N_ELEMENTS(HEADINGS); i++)
        if (g_str_equal(HEADINGS[i].name, word))
            return &HEADINGS[i];
    return NULL;
}

static Speller spell_heading(const char *word)
{
    Speller speller = speller_for(word);
    for (size_t i = 0; i < G_N_ELEMENTS(HEADINGS); i++)
        speller_offer(&speller, HEADINGS[i].name);
    return speller;
}

bool columns_are_named(const GPtrArray *cells)
{
    bool is_named = false;
    for (guint i = 0; i < cells->len && cells->len >= 2; i++) {
        g_auto(GStrv) words = words_of(cells->pdata[i]);
        is_named = is_named ||
                   (g_strv_length(words) <= MOST_WORDS && spell_heading(words[0]).nearest != NULL);
    }
    return is_named;
}

Hints row_hints(const GPtrArray *cells, double millimetre)
{
    Hints hints = {false, false};
    bool has_height = false, has_width = false;
    for (guint i = 0; i < cells->len; i++) {
        g_auto(GStrv) words = words_of(cells->pdata[i]);
        for (char **word = words; *word != NULL; word++) {
            const Heading *heading = find_heading(*word);
            const bool is_english = g_str_equal(*word, "in") && word[1] != NULL;
            double unit = 0;
            if (!is_english &&
                name_is_unit(&(FormulaScope){.millimetre = millimetre}, *word, &unit))
                hints.of_unit = hints.of_unit || (unit != 0 && unit != 1);
            if (heading == NULL)
                continue;
            hints.of_columns = hints.of_columns ||
                               (heading->coordinate == 0 && (has_height || heading->share != 1));
            has_height = has_height || heading->coordinate == 1;
            has_width = has_width || heading->coordinate == 0;
        }
    }
    hints.of_columns = hints.of_columns && has_height && has_width;
    return hints;
}

/* The last word may be a unit or another name of the column. 0 if it is neither. */
static double unit_of(GStrv words, double millimetre)
{
    const char *last = words[g_strv_length(words) - 1];
    double unit = 0;
    return find_heading(last) != NULL                                             ? 1
           : name_is_unit(&(FormulaScope){.millimetre = millimetre}, last, &unit) ? unit
                                                                                  : 0;
}

static bool fail_unnamed(const GPtrArray *header, int line, const char *missing, GError **error)
{
    for (guint i = 0; i < header->len; i++) {
        g_auto(GStrv) words = words_of(header->pdata[i]);
        const Speller speller = spell_heading(words[0]);
        if (speller.nearest == NULL || speller.slips == 0)
            continue;
        g_autofree char *cause = speller_explain(&speller, _("the column “%s” is not known"),
                                                 (const char *)header->pdata[i]);
        return document_fail(error, DOCUMENT_ERROR_STRUCTURE, line, "%s", cause);
    }
    return document_fail(error, DOCUMENT_ERROR_STRUCTURE, line,
                         _("no column is named “%s”; name the radius r and the height h"), missing);
}

bool columns_read(const GPtrArray *header, int line, double millimetre, Columns *columns,
                  GError **error)
{
    *columns = (Columns){.count = header->len};
    for (guint i = 0; i < header->len; i++) {
        const char *cell = header->pdata[i];
        g_auto(GStrv) words = words_of(cell);
        const Heading *heading = find_heading(words[0]);
        if (heading == NULL)
            continue;
        Column *column = &columns->of[heading->coordinate];
        if (column->unit > 0)
            return document_fail(error, DOCUMENT_ERROR_STRUCTURE, line,
                                 _("the columns “%s” and “%s” give the same thing"),
                                 (const char *)header->pdata[column->index], cell);
        *column = (Column){i, unit_of(words, millimetre), heading->share};
        if (column->unit == 0)
            return document_fail(error, DOCUMENT_ERROR_VALUE, line,
                                 _("the unit of the column “%s” is not mm, cm, m or in"), cell);
    }
    for (int i = 0; i < 2; i++)
        if (columns->of[i].unit == 0)
            return fail_unnamed(header, line, i == 0 ? "r" : "h", error);
    return true;
}
