#include "sheet/centre-lines.h"

#include "drawing/figures.h"
#include "geometry/polyline.h"
#include "geometry/tolerance.h"

/* `remains` has an Extent for each object. */
static void add_curve(GArray *remains, const PartFace *face, const Curve *curve)
{
    for (guint i = 0; i < curve->points->len; i++)
        extent_add_point(&g_array_index(remains, Extent, face->shell->object),
                         polyline_point(curve->points, i));
}

/* The axis of a branch goes on to where it passes that of the body which it meets. */
static void add_crossing(GArray *remains, const PartFace *own, const PartFace *other)
{
    const Object *bodies[] = {own->shell->shell->object, other->shell->shell->object};
    if (bodies[0]->meridian == NULL || bodies[1]->meridian == NULL)
        return;
    Interval heights;
    const Line axes[] = {object_axis(bodies[0], &heights), object_axis(bodies[1], &heights)};
    const Vec3 across = vec3_reject(axes[0].direction, axes[1].direction);
    if (vec3_length(across) > TOLERANCE_KINK)
        extent_add_point(
            &g_array_index(remains, Extent, own->shell->object),
            line_at(axes[0], vec3_dot(vec3_sub(axes[1].origin, axes[0].origin), across) /
                                 vec3_dot(across, across)));
}

/* The picture of a face reaches farthest on one of its edges, or on its outline. */
static GArray *remains_of(const Part *part, const GArray *lines)
{
    GArray *remains = g_array_new(FALSE, FALSE, sizeof(Extent));
    g_array_set_clear_func(remains, (GDestroyNotify)extent_clear);
    for (guint i = 0; i < scene_length(part->scene); i++)
        g_array_append_vals(remains, (Extent[]){extent_new()}, 1);
    for (guint i = 0; i < part->edges->len; i++) {
        const Edge *edge = part_edge(part, i);
        for (int side = 0; side < 2; side++) {
            if (!edge->bounds[side] || edge->faces[side] == NULL)
                continue;
            add_curve(remains, edge->faces[side], &edge->curve);
            if (edge->is_intersection && edge->faces[1 - side] != NULL)
                add_crossing(remains, edge->faces[side], edge->faces[1 - side]);
        }
    }
    for (guint i = 0; i < lines->len; i++)
        if (view_line(lines, i)->faces[1] == NULL)
            add_curve(remains, view_line(lines, i)->faces[0], &view_line(lines, i)->curve);
    return remains;
}

void centre_lines_draw(Sketch sketch, const Part *part, const GArray *lines)
{
    g_autoptr(GArray) remains = remains_of(part, lines);
    for (guint i = 0; i < remains->len; i++) {
        const Object *object = scene_object(part->scene, i);
        const Extent *left = &g_array_index(remains, Extent, i);
        if (left->circles->len == 0)
            continue;
        figure_object_axis(sketch, object, left);
        figure_centre_circle(sketch, object);
    }
}
