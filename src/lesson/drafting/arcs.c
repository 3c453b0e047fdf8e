#include "lesson/drafting/arcs.h"

#include "geometry/polyline.h"
#include "geometry/tolerance.h"

#include <string.h>

static void arc_clear(CurveArc *arc)
{
    g_array_unref(arc->points);
}

static bool has_left(const Solution *solution, const GArray *points, Vec3 place)
{
    for (guint i = 0; i < points->len; i++)
        if (vec3_distance(polyline_point(points, i), place) > solution_margin(solution))
            return true;
    return false;
}

/* Ends the arc at a find, unless it has not yet left the place, and begins the next. */
static void stop_at(const Solution *solution, Find *find, CurveArc *arc, GArray *arcs)
{
    if (has_left(solution, arc->points, find->spot.at)) {
        g_array_append_val(arc->points, find->spot.at);
        arc->ends[1] = find;
        g_array_append_val(arcs, *arc);
        arc->points = polyline_new();
    }
    arc->ends[0] = find;
    g_array_append_val(g_array_set_size(arc->points, 0), find->spot.at);
}

/* What is left at the end of a closed branch is the beginning of its first arc. */
static void close_branch(GArray *arcs, guint first, CurveArc *rest)
{
    CurveArc *head = &g_array_index(arcs, CurveArc, first);
    g_array_append_vals(rest->points, head->points->data, head->points->len);
    rest->ends[1] = head->ends[1];
    g_array_append_val(arcs, *rest);
    g_array_remove_index(arcs, first);
}

static void add_branch(const Solution *solution, guint index, GArray *arcs)
{
    const Branch *branch = intersection_branch(solution->task.pair.intersection, index);
    const guint first = arcs->len;
    CurveArc arc = {.points = polyline_new(), .branch = index};
    guint passed = 0;
    for (guint i = 0; i < solution->stops->len; i++) {
        const Stop *stop = &g_array_index(solution->stops, Stop, i);
        if (stop->branch != index)
            continue;
        g_array_append_vals(arc.points, &g_array_index(branch->points, Vec3, passed),
                            stop->chord + 1 - passed);
        passed = stop->chord + 1;
        stop_at(solution, stop->find, &arc, arcs);
    }
    g_array_append_vals(arc.points, &g_array_index(branch->points, Vec3, passed),
                        branch->points->len - passed);
    arc.ends[1] = NULL;
    if (branch->closed && arcs->len > first && arc_at(arcs, first)->ends[0] == NULL)
        close_branch(arcs, first, &arc);
    else if (has_left(solution, arc.points, polyline_point(arc.points, 0)))
        g_array_append_val(arcs, arc);
    else
        arc_clear(&arc);
}

static void measure_sag(CurveArc *arc)
{
    const Vec3 ends[] = {polyline_point(arc->points, 0),
                         polyline_point(arc->points, arc->points->len - 1)};
    const double noise = TOLERANCE_GIVEN * vec3_distance(ends[0], ends[1]);
    arc->sag = 0;
    arc->middle = vec3_lerp(ends[0], ends[1], 0.5);
    for (guint i = 1; i + 1 < arc->points->len; i++) {
        const double distance =
            vec3_distance_to_segment(polyline_point(arc->points, i), ends[0], ends[1]);
        if (distance > arc->sag + noise) {
            arc->sag = distance;
            arc->middle = polyline_point(arc->points, i);
        }
    }
}

GArray *arcs_of_all(const Solution *solution)
{
    GArray *arcs = g_array_new(FALSE, FALSE, sizeof(CurveArc));
    g_array_set_clear_func(arcs, (GDestroyNotify)arc_clear);
    for (guint i = 0; i < solution->task.pair.intersection->branches->len; i++)
        add_branch(solution, i, arcs);
    for (guint i = 0; i < arcs->len; i++)
        measure_sag(&g_array_index(arcs, CurveArc, i));
    return arcs;
}

static bool is_flat_holding(const Solution *solution, const Facet *facet, const CurveArc *arc)
{
    return facet->kind == FACET_FLAT &&
           face_holds(facet->face, arc->middle, TOLERANCE_CONTACT * solution->task.pair.part->size);
}

/* Whether a flat face of one object holds the arc, and has this normal unless that is NULL.
 */
static bool has_flat(const Solution *solution, int side, const CurveArc *arc, const Vec3 *normal)
{
    const Model *model = solution->models[side];
    for (guint i = 0; i < model->facets->len; i++)
        if (is_flat_holding(solution, model_facet(model, i), arc) &&
            (normal == NULL ||
             directions_are_parallel(*normal, model_facet(model, i)->face->frame.z)))
            return true;
    return false;
}

static bool is_shared(const Solution *solution, const CurveArc *arc)
{
    const SolvedPair *pair = &solution->task.pair;
    const Model *first = solution->models[0];
    const bool touches = intersection_branch(pair->intersection, arc->branch)->touching &&
                         object_is_body(pair->objects[0]) && object_is_body(pair->objects[1]);
    for (guint i = 0; i < first->facets->len && pair->intersection->overlap; i++)
        if (is_flat_holding(solution, model_facet(first, i), arc) &&
            has_flat(solution, 1, arc, &model_facet(first, i)->face->frame.z))
            return true;
    return touches && has_flat(solution, 0, arc, NULL) != has_flat(solution, 1, arc, NULL);
}

static guint count_ends_at(const GArray *arcs, const Find *find)
{
    guint count = 0;
    for (guint i = 0; i < 2 * arcs->len; i++)
        count += arc_at(arcs, i / 2)->ends[i % 2] == find;
    return count;
}

static void turn_round(CurveArc *arc)
{
    Find *start = arc->ends[0];
    arc->ends[0] = arc->ends[1];
    arc->ends[1] = start;
    polyline_reverse(arc->points);
}

Vec3 arc_heading(const CurveArc *arc, int end)
{
    const guint last = arc->points->len - 1;
    const Vec3 joint = polyline_point(arc->points, end == 0 ? 0 : last);
    const double least = vec3_distance(joint, arc->middle) / 100;
    Vec3 offset = {0, 0, 0};
    for (guint i = 1; i <= last && vec3_length(offset) <= least; i++)
        offset = vec3_sub(polyline_point(arc->points, end == 0 ? i : last - i), joint);
    return vec3_unit(offset);
}

/* Whether this end of `next` is where the hand goes on after `arc`: it is the only other there, or
 * the one that leads straight through a double point. */
static bool goes_on_at(const GArray *arcs, const CurveArc *arc, const CurveArc *next, int end)
{
    if (arc->ends[1] == NULL || next->ends[end] != arc->ends[1])
        return false;
    const guint count = count_ends_at(arcs, arc->ends[1]);
    return count == 2 ||
           (count == 4 && arcs_are_smooth(arc_heading(arc, 1), arc_heading(next, end)));
}

/* The solver's branches end at double points, and where a shared arc did. */
static void chain_branches(GArray *arcs)
{
    CurveArc *all = &g_array_index(arcs, CurveArc, 0);
    for (guint i = 0; i + 1 < arcs->len; i++) {
        for (guint k = i + 1; k < arcs->len; k++) {
            const bool is_forward = goes_on_at(arcs, &all[i], &all[k], 0);
            if (!is_forward && !goes_on_at(arcs, &all[i], &all[k], 1))
                continue;
            CurveArc next = all[k];
            memmove(&all[i + 2], &all[i + 1], (k - i - 1) * sizeof *all);
            if (!is_forward)
                turn_round(&next);
            next.branch = all[i].branch;
            all[i + 1] = next;
            break;
        }
    }
}

GArray *arcs_of(const Solution *solution)
{
    GArray *arcs = arcs_of_all(solution);
    const guint count = arcs->len;
    guint kept = 0;
    for (guint i = 0; i < arcs->len; i++)
        kept += !is_shared(solution, arc_at(arcs, i));
    for (guint i = arcs->len; kept > 0 && arcs->len > kept; i--)
        if (is_shared(solution, arc_at(arcs, i - 1)))
            g_array_remove_index(arcs, i - 1);
    if (arcs->len < count ||
        intersection_count_special(solution->task.pair.intersection, SPECIAL_DOUBLE) > 0)
        chain_branches(arcs);
    return arcs;
}

void arcs_split(GArray *arcs, Find *find, double margin)
{
    const Vec3 at = find->spot.at;
    for (guint i = 0; i < arcs->len; i++) {
        CurveArc *arc = &g_array_index(arcs, CurveArc, i);
        for (guint k = 1; k < arc->points->len; k++) {
            if (vec3_distance_to_segment(at, polyline_point(arc->points, k - 1),
                                         polyline_point(arc->points, k)) > margin)
                continue;
            CurveArc rest = {{find, arc->ends[1]},
                             g_array_append_val(polyline_new(), at),
                             .branch = arc->branch};
            g_array_append_vals(rest.points, &g_array_index(arc->points, Vec3, k),
                                arc->points->len - k);
            g_array_append_val(g_array_set_size(arc->points, k), at);
            arc->ends[1] = find;
            measure_sag(arc);
            measure_sag(&rest);
            g_array_insert_val(arcs, i + 1, rest);
            return;
        }
    }
}

guint arcs_end_of_branch(const GArray *arcs, guint first)
{
    guint end = first + 1;
    while (end < arcs->len && arc_at(arcs, end)->branch == arc_at(arcs, first)->branch)
        end++;
    return end;
}

const Facet *arc_facet(const Solution *solution, const CurveArc *arc, int side)
{
    const Facet *facet = model_facet_at(solution->models[side], arc->middle,
                                        TOLERANCE_CONTACT * solution->task.pair.part->size);
    return facet != NULL
               ? facet
               : model_facet_at(solution->models[side], arc->middle, solution_margin(solution));
}

static bool lies_across(const Solution *solution, const CurveArc *arc, Vec3 direction)
{
    const Line axis = {polyline_point(arc->points, 0), direction};
    for (guint i = 1; i < arc->points->len; i++)
        if (!(fabs(line_height(axis, polyline_point(arc->points, i))) <=
              TOLERANCE_CONTACT * solution->task.pair.part->size))
            return false;
    return true;
}

bool arc_looks_straight(const Solution *solution, const CurveArc *arc, int view)
{
    const Vec3 toward = monge_toward(&solution->monge, view);
    const Vec3 start = polyline_point(arc->points, 0);
    const Vec3 to_middle = vec3_cross(toward, vec3_sub(arc->middle, start));
    const Vec3 to_end =
        vec3_cross(toward, vec3_sub(polyline_point(arc->points, arc->points->len - 1), start));
    return arc->sag == 0 ||
           lies_across(
               solution, arc,
               vec3_unit(vec3_length(to_end) > vec3_length(to_middle) ? to_end : to_middle));
}

MoveId arc_given_picture(const Solution *solution, const CurveArc *arc, int view)
{
    for (int side = 0; side < 2; side++) {
        const Facet *facet = arc_facet(solution, arc, side);
        const Model *model = solution->models[side];
        if (facet != NULL && facet->edge_on[view] != NO_MOVE)
            return facet->edge_on[view];
        for (guint i = 0; i < model->edges->len; i++)
            if (solution_edge_holds(solution, model_edge(model, i), arc->middle) &&
                solution_edge_holds(solution, model_edge(model, i), polyline_point(arc->points, 0)))
                return carrier_picture(&solution->monge, &model_edge(model, i)->carrier, view);
    }
    return NO_MOVE;
}

bool arcs_are_given(const Solution *solution, const GArray *arcs, int view)
{
    for (guint i = 0; i < arcs->len; i++)
        if (arc_given_picture(solution, arc_at(arcs, i), view) == NO_MOVE)
            return false;
    return true;
}

const Lathe *arc_lathe(const Solution *solution, const CurveArc *arc)
{
    const Lathe *found = NULL;
    for (int side = 0; side < 2 && arc->sag > 0; side++) {
        const Facet *facet = arc_facet(solution, arc, side);
        for (guint i = 0; facet != NULL && facet->kind != FACET_FLAT && i < facet->lathes->len; i++)
            if ((found == NULL || found->true_view == NO_VIEW) &&
                lies_across(solution, arc, facet_lathe(facet, i)->direction))
                found = facet_lathe(facet, i);
    }
    return found;
}

double arc_to_nearer_end(const CurveArc *arc)
{
    return fmin(vec3_distance(arc->middle, polyline_point(arc->points, 0)),
                vec3_distance(arc->middle, polyline_point(arc->points, arc->points->len - 1)));
}
