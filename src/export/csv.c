#include "export/csv.h"

#include "export/json.h"

#include <string.h>

/* Every cell is followed by a comma, and the end of a row takes the last one back. */
void csv_text(GString *csv, const char *text)
{
    const bool is_formula = *text != '\0' && strchr("=+-@\t\r", *text) != NULL;
    g_autoptr(GString) cell = g_string_new(text);
    g_string_replace(cell, "\"", "\"\"", 0);
    const char *quote = strpbrk(text, ",;\"\r\n") != NULL ? "\"" : "";
    g_string_append_printf(csv, "%s%s%s%s,", quote, is_formula ? "'" : "", cell->str, quote);
}

void csv_number(GString *csv, double value)
{
    if (isfinite(value))
        append_exact_number(csv, value);
    g_string_append_c(csv, ',');
}

void csv_point(GString *csv, Vec3 point)
{
    csv_number(csv, point.x);
    csv_number(csv, point.y);
    csv_number(csv, point.z);
}

void csv_end_row(GString *csv)
{
    csv->str[csv->len - 1] = '\n';
}

GBytes *csv_of_points(const GArray *points, const char *measure_symbol)
{
    GString *csv = g_string_new(NULL);
    g_string_append_printf(csv, "label,x,y,z,%s,kind,seen\n", measure_symbol);
    for (guint i = 0; i < points->len; i++) {
        const LessonPoint *point = &g_array_index(points, LessonPoint, i);
        csv_text(csv, point->label);
        csv_point(csv, point->point);
        csv_number(csv, point->measure);
        csv_text(csv, point->kind);
        Phrase seen = phrase_printf("%s%s%s", point->seen & SEEN_FRONT ? "front " : "",
                                    point->seen & SEEN_TOP ? "top " : "",
                                    point->seen & SEEN_LEFT ? "left" : "");
        csv_text(csv, g_strstrip(seen.text));
        csv_end_row(csv);
    }
    return g_string_free_to_bytes(csv);
}
