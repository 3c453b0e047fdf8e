#include "intersect/poles.h"

#include "geometry/level.h"
#include "geometry/tolerance.h"
#include "intersect/graph-edit.h"

/* The more slender an apex, the farther along the axis its parallels stay small. */
static Ball surroundings(const Surface *surface, const Piece *piece, double t, double size)
{
    const double reach = TOLERANCE_CONTACT / fabs(piece_tangent(piece, t).x);
    return (Ball){surface_point(surface, (Vec2){0, piece_at(piece, t).y}, 0),
                  fmin(reach, TOLERANCE_FLAT_CONTACT) * size};
}

GArray *poles_find(const Surface *surface, double size)
{
    const LevelField radius = level_field_along((Vec2){1, 0});
    const double tolerance = TOLERANCE_COMPUTED * size;
    GArray *poles = g_array_new(FALSE, FALSE, sizeof(Ball));
    if (interval_avoids_zero(surface->meridian->box.x, tolerance))
        return poles;
    g_autoptr(GArray) roots = g_array_new(FALSE, FALSE, sizeof(Root));
    for (guint i = 0; i < meridian_length(surface->meridian); i++) {
        const Piece *piece = meridian_piece(surface->meridian, i);
        level_roots(&radius, piece, tolerance, g_array_set_size(roots, 0));
        for (guint k = 0; k < roots->len; k++) {
            const Ball pole = surroundings(surface, piece, g_array_index(roots, Root, k).t, size);
            g_array_append_val(poles, pole);
        }
    }
    return poles;
}

GArray *poles_on_both(const AxisPair *axes)
{
    GArray *common = g_array_new(FALSE, FALSE, sizeof(Ball));
    for (int side = 0; side < 2; side++) {
        g_autoptr(GArray) poles = poles_find(&axes->surface[side], axes->size);
        for (guint i = 0; i < poles->len; i++) {
            const Ball pole = g_array_index(poles, Ball, i);
            if (surface_foot(&axes->surface[1 - side], pole.centre).distance <= axes->tolerance)
                g_array_append_val(common, pole);
        }
    }
    return common;
}

void poles_contract(const AxisPair *axes, Graph *graph)
{
    g_autoptr(GArray) poles = poles_on_both(axes);
    for (guint i = 0; i < poles->len; i++)
        graph_contract(graph, g_array_index(poles, Ball, i));
}
