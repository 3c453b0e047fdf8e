#include "lesson/drafting/arcs.h"

#include "geometry/order.h"
#include "geometry/polyline.h"
#include "geometry/tolerance.h"

typedef struct {
    double distance; /* from the start of the chord */
    guint find;
} Stop;

static void arc_clear(Arc *arc)
{
    g_array_unref(arc->points);
}

static void stops_on(const Solution *solution, Vec3 from, Vec3 to, GArray *stops)
{
    g_array_set_size(stops, 0);
    for (guint i = 0; i < solution->finds->len; i++) {
        const Vec3 at = solution_find(solution, i)->spot.at;
        if (vec3_distance_to_segment(at, from, to) <= part_contact_width(solution->part) / 2)
            g_array_append_vals(stops, &(Stop){vec3_distance(at, from), i}, 1);
    }
    g_array_sort(stops, compare_doubles);
}

static double polyline_span(const GArray *points, Vec3 from)
{
    double span = 0;
    for (guint i = 0; i < points->len; i++)
        span = fmax(span, vec3_distance(polyline_point(points, i), from));
    return span;
}

/* Ends the arc at a find, unless it has not yet left the place, and begins the next. */
static void stop_at(const Solution *solution, guint find, Arc *arc, GArray *arcs)
{
    const Vec3 at = solution_find(solution, find)->spot.at;
    if (polyline_span(arc->points, at) > part_contact_width(solution->part)) {
        g_array_append_val(arc->points, at);
        arc->ends[1] = find;
        g_array_append_val(arcs, *arc);
        arc->points = polyline_new();
    }
    arc->ends[0] = find;
    g_array_append_val(g_array_set_size(arc->points, 0), at);
}

/* What is left at the end of a closed branch is the beginning of its first arc. */
static void close_branch(GArray *arcs, guint first, Arc *rest)
{
    Arc *head = &g_array_index(arcs, Arc, first);
    g_array_append_vals(rest->points, head->points->data, head->points->len);
    rest->ends[1] = head->ends[1];
    g_array_append_val(arcs, *rest);
    g_array_remove_index(arcs, first);
}

static void add_branch(const Solution *solution, guint index, GArray *arcs)
{
    const Branch *branch = intersection_branch(solution->intersection, index);
    const guint first = arcs->len;
    g_autoptr(GArray) stops = g_array_new(FALSE, FALSE, sizeof(Stop));
    Arc arc = {{NO_FIND, NO_FIND}, polyline_new(), index};
    for (guint i = 0; i < branch->points->len; i++) {
        stops_on(solution, branch_point(branch, MAX(i, 1) - 1), branch_point(branch, i), stops);
        for (guint k = 0; k < stops->len; k++)
            stop_at(solution, g_array_index(stops, Stop, k).find, &arc, arcs);
        g_array_append_vals(arc.points, (Vec3[]){branch_point(branch, i)}, 1);
    }
    arc.ends[1] = NO_FIND;
    if (branch->closed && arcs->len > first && arc_at(arcs, first)->ends[0] == NO_FIND)
        close_branch(arcs, first, &arc);
    else if (polyline_span(arc.points, polyline_point(arc.points, 0)) >
             part_contact_width(solution->part))
        g_array_append_val(arcs, arc);
    else
        arc_clear(&arc);
}

GArray *arcs_of(const Solution *solution)
{
    GArray *arcs = g_array_new(FALSE, FALSE, sizeof(Arc));
    g_array_set_clear_func(arcs, (GDestroyNotify)arc_clear);
    for (guint i = 0; i < solution->intersection->branches->len; i++)
        add_branch(solution, i, arcs);
    return arcs;
}

double arc_sag(const Arc *arc, Vec3 *deepest)
{
    const Vec3 ends[] = {polyline_point(arc->points, 0),
                         polyline_point(arc->points, arc->points->len - 1)};
    double sag = 0;
    *deepest = vec3_lerp(ends[0], ends[1], 0.5);
    for (guint i = 0; i < arc->points->len; i++) {
        const double distance =
            vec3_distance_to_segment(polyline_point(arc->points, i), ends[0], ends[1]);
        if (distance > sag + TOLERANCE_GIVEN * vec3_distance(ends[0], ends[1])) {
            sag = distance;
            *deepest = polyline_point(arc->points, i);
        }
    }
    return sag;
}

const Facet *arc_facet(const Solution *solution, const Arc *arc, int side)
{
    const Model *model = solution->models[side];
    Vec3 middle;
    arc_sag(arc, &middle);
    for (guint i = 0; i < model->facets->len; i++)
        if (face_holds(model_facet(model, i)->face, middle, part_contact_width(solution->part)))
            return model_facet(model, i);
    return NULL;
}

static bool lies_across(const Solution *solution, const Arc *arc, Vec3 direction)
{
    const Line axis = {polyline_point(arc->points, 0), direction};
    for (guint i = 1; i < arc->points->len; i++)
        if (fabs(line_height(axis, polyline_point(arc->points, i))) >
            TOLERANCE_GIVEN * solution->part->size)
            return false;
    return true;
}

bool arc_is_in_profile(const Solution *solution, const Arc *arc)
{
    return lies_across(solution, arc, (Vec3){1, 0, 0});
}

int arc_compass_view(const Solution *solution, const Arc *arc, const Lathe **lathe)
{
    for (int side = 0; side < 2; side++) {
        const Facet *facet = arc_facet(solution, arc, side);
        for (int view = 0; facet != NULL && view < solution->layout.count; view++) {
            *lathe = &facet->lathes[view];
            if ((*lathe)->exists && lies_across(solution, arc, (*lathe)->direction))
                return view;
        }
    }
    return -1;
}
