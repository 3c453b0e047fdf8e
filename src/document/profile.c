#include "document/profile.h"

#include "document/limits.h"
#include "document/profile-columns.h"
#include "geometry/tolerance.h"
#include "geometry/vector.h"
#include "text/cells.h"
#include "text/encoding.h"

#include <glib/gi18n.h>
#include <string.h>

enum {
    SNIFFED_ROWS = 150,
    QUOTED_LENGTH = 60,
    MAX_TITLE_ROWS = 100,
};

/* How one of the two decimal marks is used in a table. */
typedef struct {
    char *grouped; /* the first cell in which it might part thousands, as in “1,250” */
    int line;
    bool is_decimal; /* in some cell it cannot */
} Mark;

typedef struct {
    CellReader reader;
    double millimetre;
    Columns columns;
    Mark marks[2];     /* the point and the comma */
    bool has_hundreds; /* some cell is a whole number of three digits */
    Vec2 last;
    Element *spline;
} Table;

static guint count_numbers(const GPtrArray *cells)
{
    guint count = 0;
    double value = 0;
    for (guint i = 0; i < cells->len; i++)
        count += cell_number(cells->pdata[i], 1, &value, NULL);
    return count;
}

/* The one that gives most rows of numbers. A comma may be decimal, so it loses a tie. */
static char choose_separator(const char *text)
{
    char best = '\t';
    guint most = 0;
    for (const char *separator = "\t;|, "; *separator != '\0'; separator++) {
        CellReader reader = cell_reader_for(text, *separator);
        guint score = 0;
        for (int row = 0; row < SNIFFED_ROWS; row++) {
            g_autoptr(GPtrArray) cells = cell_reader_next(&reader);
            if (cells == NULL)
                break;
            const guint numbers = cells->len >= 2 ? count_numbers(cells) : 0;
            score += (numbers >= 2 ? 4 : numbers) + (numbers == cells->len);
        }
        if (score > most) {
            best = *separator;
            most = score;
        }
    }
    return best;
}

static bool are_single_words(const GPtrArray *cells)
{
    bool are_words = cells->len >= 2;
    for (guint i = 0; i < cells->len; i++) {
        const char *cell = cells->pdata[i];
        const char *space = strchr(cell, ' ');
        are_words = are_words && (space == NULL || space[1] == '(' || space[1] == '[');
    }
    return are_words;
}

/* Without a header there must be just two columns: r and h. */
static bool take_two_columns(Table *table, const GPtrArray *cells, GError **error)
{
    guint first = 0;
    while (*(const char *)cells->pdata[first] == '\0')
        first++;
    table->columns = (Columns){{{first, 1, 1}, {first + 1, 1, 1}}, first + 2};
    return cells->len <= first + 2 ||
           document_fail(error, DOCUMENT_ERROR_STRUCTURE, table->reader.line, "%s",
                         _("there are more than two columns, so a header must name r and h; if the "
                           "commas are decimal, put semicolons between the columns"));
}

/* A title that speaks of a unit or of the columns may be meant as a header. */
static bool check_titles(const Table *table, CellReader reader, int header_line, GError **error)
{
    const bool has_units = table->columns.of[0].unit != 1 && table->columns.of[1].unit != 1;
    while (reader.rest < table->reader.rest) {
        g_autoptr(GPtrArray) cells = cell_reader_next(&reader);
        const Hints hints = row_hints(cells, table->millimetre);
        if (reader.line != header_line &&
            ((hints.of_unit && !has_units) || (hints.of_columns && header_line == 0)))
            return document_fail(error, DOCUMENT_ERROR_STRUCTURE, reader.line, "%s",
                                 _("this row reads like a header; give the names and units in one "
                                   "row, a cell each, as in “r (cm); h (cm)”"));
    }
    return true;
}

/* Leaves the reader before the first point. Rows above the header, or above the numbers, are
 * titles. */
static bool find_columns(Table *table, GError **error)
{
    g_autoptr(GPtrArray) header = NULL;
    int header_line = 0;
    const CellReader top = table->reader;
    CellReader first_point = {0};
    for (int row = 0; row < MAX_TITLE_ROWS; row++) {
        const CellReader before = table->reader;
        g_autoptr(GPtrArray) cells = cell_reader_next(&table->reader);
        if (cells == NULL)
            break;
        if (table->reader.separator == ' ' && cells->len > 1 && g_str_equal(cells->pdata[0], "#"))
            g_ptr_array_remove_index(cells, 0);
        const guint numbers = count_numbers(cells);
        if (numbers == 0 && (columns_are_named(cells) ||
                             (are_single_words(cells) && table->reader.separator != ' ' &&
                              (header == NULL || !columns_are_named(header))))) {
            g_clear_pointer(&header, g_ptr_array_unref);
            header = g_steal_pointer(&cells);
            header_line = table->reader.line;
            first_point = table->reader;
        } else if (numbers > 0 && first_point.rest == NULL &&
                   (numbers == cells->len || table->reader.separator != ' ')) {
            first_point = before;
        }
        if (numbers < 2)
            continue;
        const bool is_clear = header != NULL ? columns_read(header, header_line, table->millimetre,
                                                            &table->columns, error)
                                             : take_two_columns(table, cells, error);
        table->reader = first_point;
        return is_clear && check_titles(table, top, header_line, error);
    }
    return document_fail(error, DOCUMENT_ERROR_STRUCTURE, 1, "%s",
                         _("there is no row with two numbers, a radius and a height"));
}

static void note_marks(Table *table, const char *cell)
{
    const char *digits = cell + strcspn(cell, "0123456789.,");
    const size_t whole = strspn(digits, "0123456789");
    if (digits[whole] != '.' && digits[whole] != ',') {
        table->has_hundreds = table->has_hundreds || whole == 3;
        return;
    }
    Mark *mark = &table->marks[digits[whole] == ','];
    if (whole == 0 || whole > 3 || *digits == '0' ||
        strspn(digits + whole + 1, "0123456789") != 3) {
        mark->is_decimal = true;
    } else if (mark->grouped == NULL) {
        mark->grouped = g_strdup(cell);
        mark->line = table->reader.line;
    }
}

static bool check_marks(const Table *table, GError **error)
{
    for (int i = 0; i < 2; i++) {
        const Mark *mark = &table->marks[i], *other = &table->marks[1 - i];
        if (mark->grouped != NULL && !mark->is_decimal &&
            (table->has_hundreds || other->is_decimal || other->grouped != NULL))
            return document_fail(error, DOCUMENT_ERROR_VALUE, mark->line,
                                 _("“%s” may have decimals or thousands; write it without a mark "
                                   "for thousands, or with another number of decimals"),
                                 mark->grouped);
    }
    return true;
}

static bool read_coordinate(Table *table, const GPtrArray *cells, Column column, double *value,
                            GError **error)
{
    const char *cell = column.index < cells->len ? cells->pdata[column.index] : "";
    bool has_unit = false;
    if (*cell == '\0')
        return document_fail(error, DOCUMENT_ERROR_VALUE, table->reader.line,
                             _("column %u is empty"), column.index + 1);
    if (!cell_number(cell, table->millimetre, value, &has_unit)) {
        g_autofree char *start =
            g_utf8_substring(cell, 0, MIN(g_utf8_strlen(cell, -1), QUOTED_LENGTH));
        return document_fail(error, DOCUMENT_ERROR_VALUE, table->reader.line,
                             _("“%s” is not a number"), start);
    }
    *value *= column.share * (has_unit ? 1 : column.unit);
    note_marks(table, cell);
    return fabs(*value) <= LARGEST_LENGTH ||
           document_fail(error, DOCUMENT_ERROR_VALUE, table->reader.line, "%s",
                         _("the number is too large"));
}

static bool read_point(Table *table, const GPtrArray *cells, GError **error)
{
    const int line = table->reader.line;
    Vec2 point = {0, 0};
    if (cells->len > table->columns.count)
        return document_fail(error, DOCUMENT_ERROR_STRUCTURE, line, "%s",
                             _("this row has more cells than the first; if the commas are decimal, "
                               "put semicolons between the columns"));
    if (!read_coordinate(table, cells, table->columns.of[0], &point.x, error) ||
        !read_coordinate(table, cells, table->columns.of[1], &point.y, error))
        return false;
    if (vec2_distance(point, table->last) < SMALLEST_LENGTH)
        return document_fail(error, DOCUMENT_ERROR_VALUE, line, "%s",
                             _("this point repeats the one before it"));
    if (element_count(table->spline) == MAX_MERIDIAN_POINTS)
        return document_fail(
            error, DOCUMENT_ERROR_LIMIT, line,
            _("the number of points and pieces of meridians is above the limit of %d"),
            MAX_MERIDIAN_POINTS);
    Element *element = element_append(table->spline, ELEMENT_SPLINE_POINT);
    element_set_number(element, "r", point.x);
    element_set_number(element, "h", point.y);
    table->last = point;
    return true;
}

/* “#DIV/0!” is a spreadsheet's error, not a comment. */
static bool is_comment(const GPtrArray *cells)
{
    return g_str_has_prefix(cells->pdata[0], "# ") || g_str_equal(cells->pdata[0], "#");
}

static bool read_points(Table *table, GError **error)
{
    for (;;) {
        g_autoptr(GPtrArray) cells = cell_reader_next(&table->reader);
        if (cells == NULL)
            break;
        if (!is_comment(cells) && !read_point(table, cells, error))
            return false;
    }
    if (element_count(table->spline) < 2)
        return document_fail(error, DOCUMENT_ERROR_VALUE, table->reader.line, "%s",
                             _("a spline needs at least two points"));
    return check_marks(table, error);
}

Element *profile_parse(const char *bytes, gsize length, const char *encoding, double millimetres,
                       GError **error)
{
    int line = 1;
    if (!limits_check_size(length, error))
        return NULL;
    g_autofree char *text = text_decode(length > 0 ? bytes : "", length, encoding, &line);
    if (text == NULL) {
        document_fail(error, DOCUMENT_ERROR_SYNTAX, line,
                      _("this line is not text in %s; save the table as UTF-8, or give “epure "
                        "profile” its code page, as in --encoding windows-1250"),
                      encoding != NULL ? encoding : "UTF-8");
        return NULL;
    }
    g_autoptr(Element) spline = element_new(ELEMENT_SPLINE);
    Table table = {.reader = cell_reader_for(text, choose_separator(text)),
                   .millimetre = 1 / millimetres,
                   .last = {NAN, NAN},
                   .spline = spline};
    const bool is_read = find_columns(&table, error) && read_points(&table, error);
    g_free(table.marks[0].grouped);
    g_free(table.marks[1].grouped);
    return is_read ? g_steal_pointer(&spline) : NULL;
}
