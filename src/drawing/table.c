#include "drawing/table.h"

/* In millimetres. */
static const double ROW = 5;
static const double TEXT_HEIGHT = 2.5;
static const double PADDING = 1.5;

guint table_rows_in(double height)
{
    return (guint)MAX(height / ROW, 1);
}

Drawing *table_new(const GPtrArray *cells, guint columns)
{
    const Ink rule = {ROLE_RULE, OWNER_NONE};
    const guint rows = cells->len / columns;
    Drawing *table = drawing_new();
    double left = 0;
    for (guint column = 0; column < columns; column++) {
        double width = 0;
        for (guint row = 0; row < rows; row++)
            width = MAX(width, lettering_width(g_ptr_array_index(cells, row * columns + column),
                                               TEXT_HEIGHT));
        drawing_add_line(table, rule, (Vec2){left, 0}, (Vec2){left, -ROW * rows});
        left += width + 2 * PADDING;
        for (guint row = 0; row < rows; row++)
            drawing_add_text(table, ROLE_TEXT, g_ptr_array_index(cells, row * columns + column),
                             (Vec2){left - PADDING, -ROW * row - (ROW + TEXT_HEIGHT) / 2},
                             (Lettering){TEXT_HEIGHT, 1, 0, width});
    }
    drawing_add_line(table, rule, (Vec2){left, 0}, (Vec2){left, -ROW * rows});
    for (guint row = 0; row <= rows; row++)
        drawing_add_line(table, rule, (Vec2){0, -ROW * row}, (Vec2){left, -ROW * row});
    return table;
}
