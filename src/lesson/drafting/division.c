#include "lesson/drafting/division.h"

#include "geometry/polyline.h"
#include "lesson/drafting/follow.h"
#include "lesson/drafting/rulings.h"

/* A ruling is passed over if it meets the curve within this share of the radius of a key point. */
static const double LEAST_CLEARANCE = 0.2;

static const Facet *end_on_cylinder(const Model *model)
{
    for (guint i = 0; i < model->facets->len; i++) {
        const Facet *facet = model_facet(model, i);
        if (facet->kind == FACET_CYLINDER && facet->base_view != NO_VIEW &&
            facet->edge_on[facet->base_view] != NO_MOVE)
            return facet;
    }
    return NULL;
}

/* A contour point if there is one, so that the rulings come in mirror twins. */
static MoveId first_mark(const Solution *solution, const Facet *facet)
{
    const Monge *monge = &solution->monge;
    const int view = facet->base_view;
    for (guint i = 0; i < solution->finds->len; i++) {
        const Find *find = solution_find(solution, i);
        if (find->probe.reason == REASON_CONTOUR &&
            face_holds(facet->face, find->spot.at, solution_margin(solution)))
            return spot_picture(monge, &find->spot, view);
    }
    const MoveId diameter =
        monge_level(monge, facet->base.centre.in[view], view, monge_edge_view(monge, view));
    return monge_cross(monge, view, diameter, facet->base.in[view], facet->base.circle.centre);
}

/* How far from the key points the ruling meets the curve; 0 if it does not. */
static double clearance(const Solution *solution, const Carrier *ruling, const Facet *facet)
{
    g_autoptr(GArray) points = follow_passes(solution, ruling, facet);
    double least = points->len > 0 ? facet->base.circle.radius : 0;
    for (guint i = 0; i < solution->finds->len && points->len > 0; i++)
        least = fmin(least,
                     vec3_distance(solution_find(solution, i)->spot.at, polyline_point(points, 0)));
    return least;
}

MoveId division_mark(const Monge *monge, const Auxiliary *division, int index)
{
    return index == 0 ? division->first_mark
                      : board_turn(monge->board, division->in[division->view], division->first_mark,
                                   360.0 * index / DIVISION_PARTS);
}

bool division_fill(Solution *solution)
{
    const Monge *monge = &solution->monge;
    const int side = end_on_cylinder(solution->models[0]) == NULL;
    const Facet *facet = end_on_cylinder(solution->models[side]);
    if (facet == NULL)
        return false;
    Auxiliary division = {NAN, .view = facet->base_view, .first_mark = first_mark(solution, facet)};
    division.in[division.view] = facet->base.centre.in[division.view];
    Carrier rulings[DIVISION_PARTS];
    double clearances[DIVISION_PARTS];
    int clearest = 0;
    for (int i = 0; i < DIVISION_PARTS; i++) {
        rulings[i] = ruling_on(monge, facet, division_mark(monge, &division, i));
        clearances[i] = clearance(solution, &rulings[i], facet);
        if (clearances[i] > clearances[clearest] + solution_margin(solution))
            clearest = i;
    }
    for (int pass = 0; pass < 2; pass++) {
        const guint known = solution->finds->len;
        for (int i = 0; i < DIVISION_PARTS; i++)
            if ((i == clearest) == (pass == 0) &&
                clearances[i] > LEAST_CLEARANCE * facet->base.circle.radius)
                follow_line(solution, &rulings[i], facet,
                            (Probe){REASON_ORDINARY, side, solution->auxiliaries->len}, false);
        if (solution->finds->len > known)
            g_array_append_val(solution->auxiliaries, division);
    }
    return solution->auxiliaries->len > 0;
}
