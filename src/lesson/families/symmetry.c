#include "lesson/families/symmetry.h"

#include "geometry/polyline.h"
#include "geometry/tolerance.h"
#include "lesson/drafting/lathe.h"
#include "lesson/drafting/vertices.h"

static const double ARC_REACH = 30 * DEGREE;

/* The meridian of a face, moved sideways until its centre has the picture `centre`. `sense` says
 * on which side of the axis it is wanted, as a multiple of the lathe's spoke. */
static MoveId move_meridian(const Monge *monge, const Facet *facet, const Lathe *lathe,
                            MoveId centre, int sense)
{
    Board *board = monge->board;
    const int view = lathe->view;
    const MoveId from = lathe->centre.in[view];
    const MoveId level = board_perpendicular(board, lathe->axis, from);
    const Vec3 outward = vec3_step(lathe->centre.at, lathe->spoke, monge->layout->size);
    const MoveId end = monge_cross(monge, view, level, lathe->outlines[0], outward);
    const Vec2 aside =
        vec2_add(board_point(board, centre),
                 view_vector(layout_view(monge->layout, view), vec3_scale(lathe->spoke, sense)));
    if (facet->kind == FACET_SPHERE)
        return board_circle(board, centre, (MoveId[]){from, end});
    if (facet->kind == FACET_CONE)
        return board_parallel(board, lathe->outlines[sense < 0],
                              board_lay(board, centre, level, (MoveId[]){from, end}, aside));
    if (facet->kind != FACET_TORUS)
        return NO_MOVE;
    const MoveId tube = lathe_tube_centre(monge, facet, lathe);
    return board_circle(board, board_lay(board, centre, level, (MoveId[]){from, tube}, aside),
                        (MoveId[]){tube, end});
}

/* Of a circle only the arcs about its crossings are drawn, and what lies between those. */
static void keep_near(Board *board, MoveId circle, MoveId crossing)
{
    if (!board_is_a(board, circle, RESULT_CIRCLE) || crossing == NO_MOVE)
        return;
    Result *result = &board_move(board, circle)->result;
    const Vec2 arm = vec2_sub(board_point(board, crossing), result->at);
    const Interval near = interval_widen(interval_point(atan2(arm.y, arm.x)), ARC_REACH);
    result->span =
        board_move(board, circle)->state == STATE_TRIED ? near : interval_hull(near, result->span);
}

/* The plane of the axes is turned about the first until the meridians are seen true. */
static void try_turning(Search *search, const Facet *facets[2], const Lathe *lathes[2])
{
    const Monge *monge = search->monge;
    Board *board = monge->board;
    const int view = lathes[0]->view;
    const int true_view = lathes[0]->true_view;
    const MoveId centres[] = {lathes[0]->centre.in[true_view], lathes[1]->centre.in[true_view]};
    const Vec3 apart =
        line_offset((Line){lathes[0]->centre.at, lathes[0]->direction}, lathes[1]->centre.at);
    const Vec3 turned_centre = lathe_turn(lathes[0], lathes[1]->centre.at, 0);
    const MoveId swung =
        monge_cross(monge, true_view, board_circle(board, centres[0], centres),
                    monge_level(monge, centres[0], true_view, view), turned_centre);
    const MoveId centre = monge_cross(
        monge, view, monge_projector(monge, swung, true_view, view),
        board_perpendicular(board, lathes[1]->axis, lathes[1]->centre.in[view]), turned_centre);
    const Vec3 turned = lathe_turn(
        lathes[0], search->near, vec3_dot(vec3_sub(search->near, lathes[0]->centre.at), apart) < 0);
    const int sense = vec3_dot(vec3_sub(turned, turned_centre), lathes[1]->spoke) < 0 ? -1 : 1;
    const MoveId meridian = move_meridian(monge, facets[1], lathes[1], centre, sense);
    const MoveId end = lathe_cross(monge, lathes[0], meridian, turned);
    keep_near(board, meridian, end);
    search->trying.line =
        parallel_to(monge, facets[0], lathes[0], board_perpendicular(board, lathes[0]->axis, end),
                    end, search->near);
    search->trying.section = (Carrier){.kind = CARRIER_CURVE};
    search->trying.section.ring.in[view] = meridian;
    search->trying.auxiliary = board_join(board, centres[0], centres[1]);
    if (search->trying.line.kind != CARRIER_NONE)
        search_offer_crossing(search, WAY_TURN, &search->trying.line, true_view,
                              search->trying.auxiliary);
    search->trying.section.kind = CARRIER_NONE;
}

static void find_point(Solution *solution, Vec3 normal, Vec3 point)
{
    const int true_view = monge_view_along(&solution->monge, normal);
    if (true_view == NO_VIEW)
        return;
    Search search = solution_search(solution, point, (Probe){REASON_SYMMETRY, 0, 0});
    for (int side = 0; side < 2; side++) {
        const Facet *facets[2];
        const Lathe *lathes[2] = {NULL, NULL};
        for (int i = 0; i < 2; i++) {
            facets[i] =
                model_facet_at(solution->models[side ^ i], point, solution_margin(solution));
            if (facets[i] != NULL && facets[i]->kind != FACET_FLAT)
                lathes[i] =
                    lathe_find(facets[i], monge_edge_view(&solution->monge, true_view), normal);
        }
        if (lathes[0] == NULL || lathes[1] == NULL || lathes[0]->true_view == NO_VIEW)
            return;
        search.trying.probe.side = side;
        vertices_try_nearest(&search, facets[0], facets[1]);
        if (facets[0]->kind != FACET_CYLINDER)
            try_turning(&search, facets, lathes);
    }
    solution_keep(solution, &search);
}

/* A point of its axis along the normal; false if it has no such axis. */
static bool find_centre(const Model *model, Vec3 normal, Vec3 *centre)
{
    for (guint i = 0; i < model->facets->len; i++) {
        const Facet *facet = model_facet(model, i);
        for (guint k = 0; k < facet->lathes->len; k++) {
            *centre = facet_lathe(facet, k)->centre.at;
            if (directions_are_parallel(facet_lathe(facet, k)->direction, normal))
                return true;
        }
    }
    return false;
}

void symmetry_find_points(Solution *solution, Vec3 normal)
{
    Vec3 centres[2];
    if (!find_centre(solution->models[0], normal, &centres[0]) ||
        !find_centre(solution->models[1], normal, &centres[1]))
        return;
    const Line plane = {centres[0],
                        vec3_unit(vec3_cross(normal, vec3_sub(centres[1], centres[0])))};
    g_autoptr(GArray) points = curve_in_plane(&solution->task.pair, plane);
    for (guint i = 0; i < points->len; i++)
        if (solution_locate(solution, polyline_point(points, i)) == NULL)
            find_point(solution, normal, polyline_point(points, i));
}
