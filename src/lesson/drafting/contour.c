#include "lesson/drafting/contour.h"

#include "geometry/polyline.h"
#include "lesson/drafting/lathe.h"
#include "lesson/drafting/outlines.h"

static Vec3 axis_of(const Solution *solution, int side)
{
    return solution->task.pair.objects[side]->surface.frame.z;
}

const Lathe *contour_lathe(const Solution *solution, int side, const Facet *facet)
{
    return facet != NULL
               ? lathe_find(facet, solution->monge.layout->true_view, axis_of(solution, side))
               : NULL;
}

const Lathe *contour_first_lathe(const Solution *solution, int side)
{
    const Model *model = solution->models[side];
    const Lathe *lathe = NULL;
    for (guint i = 0; i < model->facets->len; i++) {
        lathe = contour_lathe(solution, side, model_facet(model, i));
        if (lathe != NULL && model_facet(model, i)->kind != FACET_FLAT)
            break;
    }
    return lathe;
}

/* The axis that a sphere is given runs square to the other's, or along it, or to the other's
 * centre.
 */
static MoveId chosen_axis(const Solution *solution, int side)
{
    const Monge *monge = &solution->monge;
    const int view = monge->layout->true_view;
    const MoveId centre = solution->models[side]->axis.ends[0].in[view];
    const Straight *other = &solution->models[1 - side]->axis;
    if (directions_are_square(axis_of(solution, side), axis_of(solution, 1 - side)))
        return board_perpendicular(monge->board, straight_picture(monge, other, view), centre);
    return directions_are_parallel(axis_of(solution, side), other->line.direction)
               ? straight_picture(monge, other, view)
               : board_join(monge->board, centre, other->ends[0].in[view]);
}

static void reflect_meridian(const Solution *solution, int side, const Facet *facet, Lathe *lathe)
{
    const AxisPair *axes = solution->task.axes;
    const Vec2 given = axes->meridian_frame[side].x;
    if (vec3_dot(lathe->spoke, frame3_vector(&axes->plane, (Vec3){given.x, 0, given.y})) < 0) {
        lathe->spoke = vec3_scale(lathe->spoke, -1);
        lathe->outlines[0] = lathe->outlines[1];
    }
    if (facet->kind != FACET_FLAT && facet->kind != FACET_SPHERE)
        lathe->outlines[1] = board_mirror(solution->monge.board, lathe->outlines[0], lathe->axis);
}

void contour_set_out_meridians(Solution *solution)
{
    const int view = solution->monge.layout->true_view;
    for (int side = 0; side < 2; side++) {
        for (guint i = 0; i < solution->models[side]->facets->len; i++) {
            const Facet *facet = model_facet(solution->models[side], i);
            if (facet->kind == FACET_SPHERE)
                lathe_add_to_sphere(&solution->monge, facet, view, axis_of(solution, side),
                                    chosen_axis(solution, side));
            Lathe *lathe = lathe_find(facet, view, axis_of(solution, side));
            if (lathe != NULL)
                reflect_meridian(solution, side, facet, lathe);
        }
    }
}

static void cross_outlines(const Solution *solution, Search *search, const Facet *crossed)
{
    const Monge *monge = &solution->monge;
    const int view = monge->layout->true_view;
    g_autoptr(GArray) outlines = facet_outlines(monge, crossed, view);
    search_offer_crossing(search, WAY_OUTLINE, &search->trying.line, view, crossed->edge_on[view]);
    for (guint i = 0; i < outlines->len; i++)
        search_offer_crossing(search, WAY_OUTLINE, &search->trying.line, view,
                              carrier_picture(monge, &g_array_index(outlines, Carrier, i), view));
}

static void try_outlines(const Solution *solution, Search *search, const Facet *facet)
{
    const Model *other = solution->models[1 - search->trying.probe.side];
    g_autoptr(GArray) outlines =
        facet_outlines(&solution->monge, facet, solution->monge.layout->true_view);
    for (guint i = 0; i < outlines->len; i++) {
        search->trying.line = g_array_index(outlines, Carrier, i);
        if (carrier_distance(&solution->monge, &search->trying.line, search->near) >
            solution_margin(solution))
            continue;
        for (guint k = 0; k < other->facets->len; k++)
            if (face_holds(model_facet(other, k)->face, search->near, solution_margin(solution)))
                cross_outlines(solution, search, model_facet(other, k));
    }
}

void contour_find_points(Solution *solution)
{
    const Line plane = {solution->models[solution->task.lead]->axis.line.origin,
                        monge_toward(&solution->monge, solution->monge.layout->true_view)};
    g_autoptr(GArray) points = curve_in_plane(&solution->task.pair, plane);
    for (guint i = 0; i < points->len; i++) {
        Search search =
            solution_search(solution, polyline_point(points, i), (Probe){REASON_CONTOUR, 0, 0});
        for (int side = 0; side < 2 && !search_has_found(&search); side++) {
            const Model *model = solution->models[side];
            search.trying.probe.side = side;
            for (guint k = 0; k < model->facets->len; k++)
                if (face_holds(model_facet(model, k)->face, search.near, solution_margin(solution)))
                    try_outlines(solution, &search, model_facet(model, k));
        }
        solution_keep(solution, &search);
    }
}
