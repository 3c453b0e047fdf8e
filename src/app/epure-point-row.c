#include "app/epure-point-row.h"

#include "geometry/order.h"

#include <glib/gi18n.h>
#include <string.h>

struct _EpurePointRow {
    GObject parent_instance;
    LessonPoint point;
    int decimals;
};

G_DEFINE_FINAL_TYPE(EpurePointRow, epure_point_row, G_TYPE_OBJECT)

static void epure_point_row_class_init(EpurePointRowClass *klass)
{
    g_signal_new("changed", EPURE_TYPE_POINT_ROW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 0);
}

static void epure_point_row_init(EpurePointRow *self)
{
}

EpurePointRow *epure_point_row_new(const LessonPoint *point, int decimals)
{
    EpurePointRow *self = g_object_new(EPURE_TYPE_POINT_ROW, NULL);
    epure_point_row_set_point(self, point, decimals);
    return self;
}

void epure_point_row_set_point(EpurePointRow *self, const LessonPoint *point, int decimals)
{
    self->point = *point;
    self->decimals = decimals;
    g_signal_emit_by_name(self, "changed");
}

const LessonPoint *epure_point_row_get_point(EpurePointRow *self)
{
    return &self->point;
}

static double number_in_column(const LessonPoint *point, PointColumn column)
{
    const double numbers[N_COLUMNS] = {[COLUMN_X] = point->point.x,
                                       [COLUMN_Y] = point->point.y,
                                       [COLUMN_Z] = point->point.z,
                                       [COLUMN_MEASURE] = point->measure};
    return numbers[column];
}

Phrase epure_point_row_get_text(EpurePointRow *self, PointColumn column)
{
    const SeenFrom seen = self->point.seen;
    if (column == COLUMN_SEEN)
        return phrase_printf("%s%s%s",
                             seen & SEEN_FRONT ? C_("front view, in one letter", "F") : "",
                             seen & SEEN_TOP ? C_("plan, in one letter", "P") : "",
                             seen & SEEN_LEFT ? C_("side view, in one letter", "S") : "");
    if (!point_column_is_numeric(column))
        return phrase_printf("%s", column == COLUMN_LABEL ? self->point.label : self->point.kind);
    const double number = number_in_column(&self->point, column);
    if (isnan(number))
        return (Phrase){""};
    return fixed_phrase(number, column == COLUMN_MEASURE ? self->decimals : self->decimals + 1);
}

/* Labels sort as file names do, so that A10 comes after A9. */
int epure_point_row_compare(EpurePointRow *a, EpurePointRow *b, PointColumn column)
{
    if (point_column_is_numeric(column))
        return compare_numbers(number_in_column(&a->point, column),
                               number_in_column(&b->point, column));
    g_autofree char *first =
        g_utf8_collate_key_for_filename(epure_point_row_get_text(a, column).text, -1);
    g_autofree char *second =
        g_utf8_collate_key_for_filename(epure_point_row_get_text(b, column).text, -1);
    const int order = strcmp(first, second);
    return CLAMP(order, -1, 1);
}
