#include "lesson/drafting/vertices.h"

#include "geometry/polyline.h"
#include "geometry/tolerance.h"
#include "lesson/drafting/arcs.h"
#include "lesson/drafting/flats.h"
#include "lesson/drafting/follow.h"
#include "lesson/drafting/givens.h"
#include "lesson/drafting/lathe.h"
#include "lesson/drafting/rulings.h"

/* The parallel that only touches the other face's picture is the highest or the lowest to reach it.
 */
void vertices_try_nearest(Search *search, const Facet *facet, const Facet *edge_on)
{
    const Monge *monge = search->monge;
    for (guint i = 0; i < facet->lathes->len && facet->kind != FACET_FLAT; i++) {
        const Lathe *lathe = facet_lathe(facet, i);
        const int view = lathe->true_view;
        if (view == NO_VIEW || edge_on->edge_on[view] == NO_MOVE)
            continue;
        const MoveId centre = lathe->centre.in[view];
        const MoveId symmetry =
            edge_on->kind == FACET_FLAT
                ? board_perpendicular(monge->board, edge_on->edge_on[view], centre)
                : board_join(monge->board, centre, edge_on->base.centre.in[view]);
        const MoveId picture =
            monge_cross(monge, view, symmetry, edge_on->edge_on[view], search->near);
        search->trying.auxiliary = symmetry;
        search->trying.line = parallel_through(monge, lathe, picture, search->near);
        if (search->trying.line.kind != CARRIER_NONE)
            search_offer(search, WAY_LIFT, view,
                         carrier_spot(monge, &search->trying.line, view, picture, search->near));
    }
    search->trying.auxiliary = NO_MOVE;
}

/* The picture, in the base's true view, of the line in which a flat face meets the base's plane, or
 * of a side that is parallel to that. */
static MoveId trace_of_face(const Search *search, const Facet *flat, const Facet *ruled)
{
    const Monge *monge = search->monge;
    if (flat->edge_on[ruled->base_view] != NO_MOVE)
        return flat->edge_on[ruled->base_view];
    for (guint i = 0; i < flat->model->edges->len; i++) {
        const ModelEdge *side = model_edge(flat->model, i);
        if (carrier_is_straight(&side->carrier) && model_edge_bounds(side, flat) &&
            monge_looks_across(monge, ruled->base_view, side->carrier.straight.line.direction))
            return carrier_picture(monge, &side->carrier, ruled->base_view);
    }
    const int view = monge_edge_view(monge, ruled->base_view);
    const Carrier trace = flat_section(search, flat, view, ruled->base.in[view]);
    return carrier_picture(monge, &trace, ruled->base_view);
}

/* A conic is nearest to the base, and farthest from it, on the rulings that start square to the
 * trace of its plane. */
static void try_ruling(const Solution *solution, Search *search, const Facet *ruled,
                       const Facet *flat)
{
    const Monge *monge = search->monge;
    if (!facet_is_ruled(ruled) || ruled->base_view == NO_VIEW)
        return;
    const MoveId diameter = board_perpendicular(monge->board, trace_of_face(search, flat, ruled),
                                                ruled->base.centre.in[ruled->base_view]);
    const Carrier ruling = ruling_from(monge, ruled, diameter, ruling_foot(ruled, search->near));
    follow_try(solution, search, &ruling);
}

/* They lie in the plane through the axis that is square to the trace of the flat face. For a sphere
 * the axis is upright. */
static void find_vertices(Solution *solution, int side, const Facet *curved, const Facet *flat)
{
    const Line own = curved->model->axis.line;
    const Line axis = curved->kind == FACET_SPHERE ? (Line){curved->ball.centre, {0, 0, 1}} : own;
    const Vec3 base =
        curved->kind == FACET_SPHERE ? axis.direction : curved->face->carrier.surface.frame.z;
    const Vec3 across = vec3_reject(flat->face->frame.z, base);
    /* Where a lying face is seen end on, nothing shows that the arc turns there. */
    const bool is_end_on = curved->base_view != NO_VIEW && curved->base_view != VIEW_PLAN &&
                           curved->edge_on[curved->base_view] != NO_MOVE;
    if (vec3_length(across) < TOLERANCE_KINK ||
        (is_end_on && flat->model->shell->object->polyhedron != NULL))
        return;
    g_autoptr(GArray) points = curve_in_plane(
        &solution->task.pair, (Line){axis.origin, vec3_unit(vec3_cross(axis.direction, across))});
    for (guint i = 0; i < points->len; i++) {
        const Vec3 vertex = polyline_point(points, i);
        if (solution_locate(solution, vertex) != NULL ||
            !face_holds(curved->face, vertex, solution_margin(solution)) ||
            !face_holds(flat->face, vertex, solution_margin(solution)))
            continue;
        Search search = solution_search(solution, vertex, (Probe){REASON_VERTEX, side, 0});
        vertices_try_nearest(&search, curved, flat);
        if (!search_has_found(&search))
            try_ruling(solution, &search, curved, flat);
        solution_keep(solution, &search);
    }
}

/* The points of the curve that have the same picture as the centre of an ellipse, which is the
 * origin of its major axis. */
static void find_minor_axis(Solution *solution, int view, Line major, MoveId picture)
{
    const Monge *monge = &solution->monge;
    const Vec3 middle = major.origin;
    g_autoptr(GArray) points = curve_in_plane(&solution->task.pair, major);
    for (guint i = 0; i < points->len; i++) {
        const Vec3 end = polyline_point(points, i);
        if (solution_locate(solution, end) != NULL ||
            vec3_length(line_offset((Line){middle, monge_toward(monge, view)}, end)) >
                TOLERANCE_GIVEN * monge->layout->size)
            continue;
        Search search = solution_search(solution, end, (Probe){REASON_MINOR_AXIS, 0, 0});

        for (int side = 0; side < 2; side++) {
            const Facet *facet =
                model_facet_at(solution->models[side], end, solution_margin(solution));
            const Lathe *lathe =
                facet != NULL && facet->kind > FACET_FLAT && facet->kind <= FACET_SPHERE
                    ? lathe_find(facet, view, solution->task.pair.objects[side]->surface.frame.z)
                    : NULL;
            /* A circle that the compass draws needs none. */
            if (lathe == NULL || (directions_are_square(major.direction, lathe->direction) &&
                                  lathe->true_view != NO_VIEW))
                continue;
            search.trying.probe.side = side;
            search.trying.line = parallel_on(
                monge, facet, lathe, board_perpendicular(monge->board, lathe->axis, picture), end);
            search_offer(&search, WAY_KNOWN_LINE, view,
                         carrier_spot(monge, &search.trying.line, view, picture, end));
        }
        solution_keep(solution, &search);
    }
}

/* The ellipse of a cylinder has its centre on the axis, even if an end of it is cut off. */
static void find_minor_axis_of_cut_off(Solution *solution)
{
    const Monge *monge = &solution->monge;
    const int view = monge->layout->true_view;
    const Line axis = solution->models[0]->axis.line;
    const Line plane = solution->task.pair.objects[1]->line;
    const Vec3 centre =
        line_at(axis, -line_height(plane, axis.origin) / vec3_dot(axis.direction, plane.direction));
    find_minor_axis(
        solution, view, (Line){centre, vec3_cross(monge_toward(monge, view), plane.direction)},
        monge_cross(monge, view, straight_picture(monge, &solution->models[0]->axis, view),
                    model_facet(solution->models[1], 0)->edge_on[view], centre));
}

static void find_minor_axes(Solution *solution)
{
    guint count = 0;
    while (count < solution->finds->len &&
           solution_find(solution, count)->probe.reason == REASON_CONTOUR)
        count++;
    const int view = solution->monge.layout->true_view;
    for (guint i = 0; i < count; i++) {
        for (guint k = 0; k < i; k++) {
            const Spot *ends[] = {&solution_find(solution, k)->spot,
                                  &solution_find(solution, i)->spot};
            find_minor_axis(
                solution, view,
                (Line){vec3_lerp(ends[0]->at, ends[1]->at, 0.5),
                       vec3_unit(vec3_sub(ends[1]->at, ends[0]->at))},
                board_middle(solution->monge.board, ends[0]->in[view], ends[1]->in[view]));
        }
    }
    if (count < 2 && solution->task.wants_true_shape &&
        solution->task.pair.objects[0]->shape == SHAPE_CYLINDER)
        find_minor_axis_of_cut_off(solution);
}

/* A slanting face that a view shows edge on cuts a sphere in a circle, which the other view shows
 * as an ellipse. Its long axis passes through the foot of the perpendicular from the centre. */
static void find_axis_on_sphere(Solution *solution, const Facet *sphere, const Facet *flat)
{
    const Monge *monge = &solution->monge;
    const Vec3 normal = flat->face->frame.z;
    const int view = monge_view_across(monge, normal);
    if (sphere->kind != FACET_SPHERE || view == NO_VIEW ||
        monge_view_along(monge, normal) != NO_VIEW ||
        (solution->task.finds_contour && object_is_plane(flat->model->shell->object)))
        return;
    const Vec3 centre =
        vec3_step(sphere->ball.centre, normal,
                  -line_height((Line){flat->face->frame.origin, normal}, sphere->ball.centre));
    const Spot own = given_spot(monge, sphere->model->object, sphere->ball.centre);
    find_minor_axis(
        solution, view, (Line){centre, vec3_cross(monge_toward(monge, view), normal)},
        monge_cross(monge, view,
                    board_perpendicular(monge->board, flat->edge_on[view], own.in[view]),
                    flat->edge_on[view], centre));
}

void vertices_find(Solution *solution)
{
    g_autoptr(GArray) arcs = arcs_of(solution);
    const Facet *last[2] = {NULL, NULL};
    for (guint i = 0; i < arcs->len; i++) {
        const Facet *facets[] = {arc_facet(solution, arc_at(arcs, i), 0),
                                 arc_facet(solution, arc_at(arcs, i), 1)};
        if (facets[0] == NULL || facets[1] == NULL ||
            arc_at(arcs, i)->sag < solution_margin(solution) ||
            (facets[0] == last[0] && facets[1] == last[1]))
            continue;
        for (int side = 0; side < 2; side++) {
            last[side] = facets[side];
            if (facets[side]->face->run == NULL || facets[1 - side]->kind != FACET_FLAT)
                continue;
            find_vertices(solution, side, facets[side], facets[1 - side]);
            find_axis_on_sphere(solution, facets[side], facets[1 - side]);
        }
    }
    if (solution->task.finds_contour &&
        (solution->task.falls_apart || solution->task.wants_true_shape))
        find_minor_axes(solution);
}
