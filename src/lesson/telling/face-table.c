#include "lesson/telling/face-table.h"

#include "lesson/drafting/arcs.h"
#include "lesson/telling/names.h"

enum {
    TABLE_ROWS = 3,
    MOST_COLUMNS = 12, /* in one block of the table */
};

static void add_column(GString *rows[TABLE_ROWS], const Phrase cells[TABLE_ROWS])
{
    glong width = 0;
    for (int row = 0; row < TABLE_ROWS; row++)
        width = MAX(width, g_utf8_strlen(cells[row].text, -1));
    for (int row = 0; row < TABLE_ROWS; row++)
        g_string_append_printf(rows[row], "%s%*s", cells[row].text,
                               (int)(width + 2 - g_utf8_strlen(cells[row].text, -1)), "");
}

static Phrase label_of(const Find *find)
{
    return spoken_name(find != NULL ? find->label : "");
}

char *face_table_of(const Solution *solution, const GArray *arcs)
{
    GString *table = g_string_new(NULL);
    for (guint first = 0; first < arcs->len; first += MOST_COLUMNS) {
        GString *rows[TABLE_ROWS] = {g_string_new(NULL), g_string_new(NULL), g_string_new(NULL)};
        for (guint i = first; i < MIN(arcs->len, first + MOST_COLUMNS); i++) {
            const CurveArc *arc = arc_at(arcs, i);
            add_column(rows, (Phrase[]){phrase_printf("%s–%s", label_of(arc->ends[0]).text,
                                                      label_of(arc->ends[1]).text),
                                        facet_name(solution, 0, arc_facet(solution, arc, 0)),
                                        facet_name(solution, 1, arc_facet(solution, arc, 1))});
        }
        for (int row = 0; row < TABLE_ROWS; row++) {
            g_autofree char *text = g_strchomp(g_string_free(rows[row], FALSE));
            g_string_append_printf(table, "%s%s", table->len > 0 ? "\n" : "", text);
            if (row > 0)
                g_string_append_printf(table, "  (%s)", solution->task.pair.objects[row - 1]->name);
        }
    }
    return g_string_free(table, FALSE);
}
