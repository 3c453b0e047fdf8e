#include "projection/view-line.h"

#include "geometry/polyline.h"

static void view_line_clear(ViewLine *line)
{
    curve_clear(&line->curve);
}

GArray *view_lines_new(void)
{
    GArray *lines = g_array_new(FALSE, FALSE, sizeof(ViewLine));
    g_array_set_clear_func(lines, (GDestroyNotify)view_line_clear);
    return lines;
}

GArray *view_picture_of(const View *view, const GArray *points)
{
    View plain = *view;
    plain.scale = 1;
    plain.offset = (Vec2){0, 0};
    GArray *picture = g_array_set_size(polyline_new(), points->len);
    for (guint i = 0; i < points->len; i++) {
        const Vec3 point = polyline_point(points, i);
        const Vec2 flat = view_point(&plain, point);
        g_array_index(picture, Vec3, i) =
            (Vec3){flat.x, flat.y, vec3_dot(vec3_sub(point, view->origin), view->toward)};
    }
    return picture;
}

GPtrArray *view_pictures_of(const View *view, const GArray *lines)
{
    GPtrArray *pictures = polylines_new();
    for (guint i = 0; i < lines->len; i++)
        g_ptr_array_add(pictures, view_picture_of(view, view_line(lines, i)->curve.points));
    return pictures;
}
