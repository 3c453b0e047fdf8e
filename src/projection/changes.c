#include "projection/changes.h"

#include "geometry/foot.h"
#include "geometry/polyline.h"
#include "geometry/roots.h"

/* A change lies on the outline of a face if that is within this many of the face's steps. */
static const double OUTLINE_STEPS = 50;

/* The cosine between a face's normal and the line of sight, along a curve from a point of it. */
typedef struct {
    ScalarFunction base;
    const Part *part;
    const View *view;
    const ViewLine *line;
    const Face *face;
    Line start;
} Facing;

static Vec3 point_along(const Facing *facing, double distance)
{
    const Object *carriers[] = {&facing->line->faces[0]->face->carrier,
                                &facing->line->faces[1]->face->carrier};
    const Line plane = {line_at(facing->start, distance), facing->start.direction};
    return settle_on_both(carriers, plane, plane.origin, facing->part->tolerance);
}

static double cosine_at(const Facing *facing, double distance)
{
    const Vec3 point = point_along(facing, distance);
    return vec3_dot(facing->face->kind->foot(facing->face, point).normal,
                    view_toward(facing->view, point));
}

static Jet facing_at(const ScalarFunction *self, double distance)
{
    const Facing *facing = (const Facing *)self;
    const double step = facing->part->chord_tolerance;
    const double cosine = cosine_at(facing, distance);
    return (Jet){cosine, (cosine_at(facing, distance + step) - cosine) / step, 0};
}

/* Where a curve goes round its own surface, rays place the change only roughly. */
static Vec3 moved_to_outline(const Part *part, const View *view, const ViewLine *line, Line end)
{
    Vec3 best = end.origin;
    double least = INFINITY;
    for (int side = 0; side < 2; side++) {
        const Facing facing = {{facing_at, NULL}, part, view, line, line->faces[side]->face, end};
        const Interval bracket =
            interval_widen(interval_point(0), OUTLINE_STEPS * line->faces[side]->step);
        const double cosines[] = {cosine_at(&facing, bracket.lo), cosine_at(&facing, bracket.hi)};
        if (cosines[0] * cosines[1] >= 0 ||
            fabs(cosines[0] - cosines[1]) <= part->tolerance / part->size)
            continue;
        const double distance = roots_refine(&facing.base, bracket, cosines[1] > 0, 0);
        if (fabs(distance) < least) {
            least = fabs(distance);
            best = point_along(&facing, distance);
        }
    }
    return best;
}

static Line end_of(const ViewLine *line, guint end)
{
    const GArray *points = line->curve.points;
    const Vec3 point = polyline_point(points, end == 0 ? 0 : points->len - 1);
    return (Line){
        point, vec3_unit(vec3_sub(point, polyline_point(points, end == 0 ? 1 : points->len - 2)))};
}

/* Of the objects as they were given: not on a bore, or across the end of a wall. */
static bool is_given_curve(const ViewLine *line)
{
    for (int side = 0; side < 2 && line->kind == LINE_CURVE; side++)
        if (line->faces[side]->shell->is_bore || !line->faces[side]->face->is_given)
            return false;
    return line->kind == LINE_CURVE;
}

/* A hidden run of the same pair that ends at the point, or NULL. */
static const ViewLine *hidden_run_at(const GArray *runs, const BoxTree *ends, const ViewLine *seen,
                                     Vec3 point)
{
    BoxSearch search = box_search_of(ends, box3_around(point, 0));
    for (guint i = 0; box_search_next(&search, &i);) {
        const ViewLine *other = view_line(runs, i / 2);
        if (is_given_curve(other) && other->is_hidden &&
            view_line_object(other, 0) == view_line_object(seen, 0) &&
            view_line_object(other, 1) == view_line_object(seen, 1))
            return other;
    }
    return NULL;
}

void changes_find(const Part *part, const View *view, const GArray *runs, GArray *changes)
{
    g_autoptr(GArray) boxes = g_array_sized_new(FALSE, FALSE, sizeof(Box3), 2 * runs->len);
    for (guint i = 0; i < 2 * runs->len; i++)
        g_array_append_vals(boxes,
                            (Box3[]){box3_around(end_of(view_line(runs, i / 2), i % 2).origin,
                                                 part->chord_tolerance)},
                            1);
    g_autoptr(BoxTree) ends = box_tree_new(boxes);
    for (guint i = 0; i < 2 * runs->len; i++) {
        const ViewLine *seen = view_line(runs, i / 2);
        if (!is_given_curve(seen) || seen->is_hidden)
            continue;
        const Line end = end_of(seen, i % 2);
        const ViewLine *hidden = hidden_run_at(runs, ends, seen, end.origin);
        if (hidden == NULL)
            continue;
        const bool is_on_same_faces =
            hidden->faces[0] == seen->faces[0] && hidden->faces[1] == seen->faces[1];
        const SightChange change = {is_on_same_faces ? moved_to_outline(part, view, seen, end)
                                                     : end.origin,
                                    {view_line_object(seen, 0), view_line_object(seen, 1)}};
        g_array_append_val(changes, change);
    }
}
