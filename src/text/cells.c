#include "text/cells.h"

#include <stdbool.h>
#include <string.h>

enum {
    MAX_CELLS = 256
}; /* further ones are passed over */

static bool is_padding(const CellReader *reader, const char *text)
{
    return *text != '\n' && (*text == ' ' || *text != reader->separator) &&
           g_unichar_isspace(g_utf8_get_char(text));
}

/* Within quotes a separator or a line end is text, and two quotes are one. */
static void read_quoted(CellReader *reader, GString *cell)
{
    const char *c = reader->rest + 1;
    for (; *c != '\0' && (c[0] != '"' || *++c == '"'); c++) {
        reader->next_line += *c == '\n';
        g_string_append_c(cell, *c);
    }
    reader->rest = c;
}

static char *read_cell(CellReader *reader)
{
    GString *cell = g_string_new(NULL);
    while (is_padding(reader, reader->rest))
        reader->rest = g_utf8_next_char(reader->rest);
    if (*reader->rest == '"')
        read_quoted(reader, cell);
    const size_t length = strcspn(reader->rest, (char[]){reader->separator, '\n', '\0'});
    g_string_append_len(cell, reader->rest, (gssize)length);
    reader->rest += length;
    while (cell->len > 0 &&
           g_unichar_isspace(g_utf8_get_char(g_utf8_prev_char(cell->str + cell->len))))
        g_string_truncate(cell, (gsize)(g_utf8_prev_char(cell->str + cell->len) - cell->str));
    return g_strchug(g_string_free(cell, FALSE));
}

static void read_row(CellReader *reader, GPtrArray *cells)
{
    guint filled = 0;
    reader->line = reader->next_line;
    for (bool goes_on = true; goes_on; reader->rest += *reader->rest != '\0') {
        g_autofree char *cell = read_cell(reader);
        if (cells->len < MAX_CELLS) {
            if (*cell != '\0')
                filled = cells->len + 1;
            g_ptr_array_add(cells, g_steal_pointer(&cell));
        }
        goes_on = *reader->rest == reader->separator;
    }
    reader->next_line++;
    g_ptr_array_set_size(cells, (gint)filled);
}

GPtrArray *cell_reader_next(CellReader *reader)
{
    g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func(g_free);
    while (cells->len == 0 && *reader->rest != '\0') {
        const size_t blank_lines = strspn(reader->rest, "\n");
        reader->rest += blank_lines;
        reader->next_line += (int)blank_lines;
        read_row(reader, cells);
    }
    return cells->len > 0 ? g_steal_pointer(&cells) : NULL;
}
