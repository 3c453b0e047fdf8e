#include "lesson/families/apices.h"

#include "board/ancestry.h"
#include "geometry/tolerance.h"
#include "lesson/drafting/follow.h"
#include "lesson/drafting/rulings.h"

const Facet *apices_facet(const Model *model)
{
    const Facet *ruled = NULL;
    for (guint i = 0; i < model->facets->len; i++) {
        if (model_facet(model, i)->kind == FACET_FLAT)
            continue;
        if (ruled != NULL || !facet_is_ruled(model_facet(model, i)))
            return NULL;
        ruled = model_facet(model, i);
    }
    return ruled != NULL && ruled->base_view != NO_VIEW ? ruled : NULL;
}

static const Facet *facet_of(const Solution *solution, int side)
{
    return apices_facet(solution->models[side]);
}

static bool share_base_plane(const Solution *solution)
{
    const Circle *bases[] = {&facet_of(solution, 0)->base.circle,
                             &facet_of(solution, 1)->base.circle};
    return directions_are_parallel(bases[0]->normal, bases[1]->normal) &&
           fabs(line_height((Line){bases[0]->centre, bases[0]->normal}, bases[1]->centre)) <=
               TOLERANCE_WELD * solution->monge.layout->size;
}

Sheaf apices_sheaf(const Solution *solution, int side)
{
    if (side == 1 && share_base_plane(solution))
        return apices_sheaf(solution, 0);
    const Monge *monge = &solution->monge;
    const Facet *facets[] = {facet_of(solution, 0), facet_of(solution, 1)};
    const Facet *own = facets[side];
    const bool has_apex = facets[0]->kind == FACET_CONE || facets[1]->kind == FACET_CONE;
    const int from = has_apex ? facets[0]->kind != FACET_CONE : side;
    Sheaf sheaf = {.line = ruling_through(monge, facets[1 - from], &facets[from]->axis.ends[1])};
    const MoveId trace = base_trace_of(monge, own, &sheaf.line);
    if (trace == NO_MOVE)
        sheaf.direction = straight_picture(monge, &sheaf.line, own->base_view);
    else if (has_apex)
        sheaf.vertex = trace;
    else
        sheaf.direction = board_join(monge->board, own->base.centre.in[own->base_view], trace);
    return sheaf;
}

static MoveId trace_through(const Monge *monge, const Sheaf *sheaf, MoveId point)
{
    return sheaf->vertex != NO_MOVE ? board_join(monge->board, sheaf->vertex, point)
                                    : board_parallel(monge->board, sheaf->direction, point);
}

/* The normal of the plane through a point. */
static Vec3 normal_at(const Solution *solution, Vec3 point)
{
    Vec3 rulings[2];
    for (int side = 0; side < 2; side++) {
        const Facet *facet = facet_of(solution, side);
        rulings[side] = facet->kind == FACET_CONE ? vec3_sub(facet->axis.ends[1].at, point)
                                                  : facet->axis.line.direction;
    }
    return vec3_unit(vec3_cross(rulings[0], rulings[1]));
}

/* The diameter of a base that is square to the trace through its centre. */
static Line diameter_of(const Solution *solution, int side)
{
    const Circle *base = &facet_of(solution, side)->base.circle;
    const Vec3 across = vec3_unit(vec3_reject(normal_at(solution, base->centre), base->normal));
    return (Line){base->centre, vec3_scale(across, vec3_dot(across, ODD_DIRECTION) < 0 ? -1 : 1)};
}

static MoveId diameter_picture(const Solution *solution, int side, const Sheaf *sheaf)
{
    const Facet *facet = facet_of(solution, side);
    const MoveId centre = facet->base.centre.in[facet->base_view];
    return board_perpendicular(solution->monge.board,
                               trace_through(&solution->monge, sheaf, centre), centre);
}

static double measure(const Solution *solution, Vec3 point)
{
    const Line diameter = diameter_of(solution, solution->task.lead);
    const Vec3 normal = normal_at(solution, point);
    const double along =
        vec3_dot(normal, vec3_sub(point, diameter.origin)) / vec3_dot(normal, diameter.direction);
    return isfinite(along) ? along : 0;
}

static AuxiliarySurface locate(const Solution *solution, double along)
{
    const Vec3 point = line_at(diameter_of(solution, solution->task.lead), along);
    return (AuxiliarySurface){.plane = {point, normal_at(solution, point)}};
}

static Spot chosen_point(const Solution *solution, double along, const Sheaf *sheaf)
{
    const Monge *monge = &solution->monge;
    const int lead = solution->task.lead;
    const Facet *facet = facet_of(solution, lead);
    const int view = facet->base_view;
    const int edge_view = monge_edge_view(monge, view);
    Spot spot = {.at = line_at(diameter_of(solution, lead), along)};
    spot.in[view] = board_chosen_lay(monge->board, facet->base.centre.in[view],
                                     diameter_picture(solution, lead, sheaf),
                                     monge_picture(monge, view, spot.at));
    spot.in[edge_view] =
        monge_cross(monge, edge_view, monge_projector(monge, spot.in[view], view, edge_view),
                    facet->base.in[edge_view], spot.at);
    return spot;
}

static Auxiliary take(const Solution *solution, double along)
{
    const Sheaf sheaf = apices_sheaf(solution, solution->task.lead);
    Auxiliary plane = {along, fabs(along),
                       .view = facet_of(solution, solution->task.lead)->base_view};
    plane.in[plane.view] = trace_through(&solution->monge, &sheaf,
                                         chosen_point(solution, along, &sheaf).in[plane.view]);
    return plane;
}

/* The two traces meet on the line in which the planes of the bases do. */
static MoveId other_trace(const Solution *solution, int lead, MoveId trace, const Spot *start)
{
    const Monge *monge = &solution->monge;
    const Facet *facets[] = {facet_of(solution, lead), facet_of(solution, 1 - lead)};
    const Sheaf sheaf = apices_sheaf(solution, 1 - lead);
    const Circle *base = &facets[0]->base.circle;
    if (directions_are_parallel(base->normal, facets[1]->base.circle.normal))
        return share_base_plane(solution) ? trace
                                          : board_parallel(monge->board, trace, sheaf.vertex);
    const int edge_view = monge_edge_view(monge, facets[0]->base_view);
    const Vec3 along = vec3_unit(vec3_cross(normal_at(solution, start->at), base->normal));
    Straight line = {{start->at, along}, {*start}, .is_parallel = true};
    line.in[facets[0]->base_view] = trace;
    if (!monge_looks_along(monge, edge_view, along))
        line.in[edge_view] = facets[0]->base.in[edge_view];
    return trace_through(monge, &sheaf, base_trace_of(monge, facets[1], &line));
}

/* The plane through a ruling has the trace through its foot. */
static void try_line(const Solution *solution, Search *search, const Facet *pierced)
{
    const Monge *monge = &solution->monge;
    const int side = search->trying.probe.side;
    const Facet *own = facet_of(solution, side);
    if (!carrier_is_straight(&search->trying.line) || pierced != facet_of(solution, 1 - side))
        return;
    const Spot *foot = &search->trying.line.straight.ends[0];
    const Sheaf sheaf = apices_sheaf(solution, side);
    const MoveId trace = trace_through(monge, &sheaf, spot_picture(monge, foot, own->base_view));
    search->trying.auxiliary = other_trace(solution, side, trace, foot);
    const Carrier ruling =
        ruling_from(monge, pierced, search->trying.auxiliary, ruling_foot(pierced, search->near));
    search_offer_section(search, WAY_APEX_PLANE, &ruling);
    search->trying.auxiliary = NO_MOVE;
}

/* Where the second trace is out of reach, the ruling is followed in any other way. */
static void offer(const Solution *solution, Search *search, const Auxiliary *plane)
{
    const Monge *monge = &solution->monge;
    const int lead = solution->task.lead;
    const Sheaf sheaf = apices_sheaf(solution, lead);
    const Spot start = chosen_point(solution, plane->measure, &sheaf);
    const MoveId traces[] = {plane->in[plane->view],
                             other_trace(solution, lead, plane->in[plane->view], &start)};
    Carrier rulings[2];
    for (int i = 0; i < 2; i++) {
        const Facet *facet = facet_of(solution, lead ^ i);
        rulings[i] = face_holds(facet->face, search->near, solution_margin(solution))
                         ? ruling_from(monge, facet, traces[i], ruling_foot(facet, search->near))
                         : NO_CARRIER;
    }
    search->trying.line = rulings[0];
    search->trying.auxiliary = traces[1];
    if (rulings[0].kind != CARRIER_NONE)
        search_offer_section(search, WAY_APEX_PLANE, &rulings[1]);
    for (int i = 0; i < 2 && !search_has_found(search); i++) {
        search->trying.probe.side = lead ^ i;
        follow_try(solution, search, &rulings[i]);
    }
}

void apices_find_limits(Solution *solution)
{
    const Monge *monge = &solution->monge;
    if (facet_of(solution, 0) == NULL || facet_of(solution, 1) == NULL)
        return;
    for (int i = 0; i < 4; i++) {
        const int side = i / 2;
        const Facet *facet = facet_of(solution, side);
        const Sheaf sheaf = apices_sheaf(solution, side);
        const int view = facet->base_view;
        const Vec3 near =
            line_at(diameter_of(solution, side), (i % 2 == 0 ? 1 : -1) * facet->base.circle.radius);
        const MoveId foot = sheaf.vertex != NO_MOVE
                                ? board_tangent(monge->board, sheaf.vertex, facet->base.in[view],
                                                monge_picture(monge, view, near))
                                : monge_cross(monge, view, diameter_picture(solution, side, &sheaf),
                                              facet->base.in[view], near);
        const Carrier ruling = ruling_on(monge, facet, foot);
        follow_line(solution, &ruling, facet, (Probe){REASON_LIMIT, side, 0}, false);
    }
}

/* What all traces share is drawn once, so it counts for no point. */
static bool prepare(Solution *solution)
{
    if (facet_of(solution, 0) == NULL || facet_of(solution, 1) == NULL)
        return false;
    g_autoptr(GArray) shared = move_ids_new();
    for (int side = 0; side < 2; side++) {
        const Sheaf sheaf = apices_sheaf(solution, side);
        g_array_append_vals(shared, (MoveId[]){sheaf.vertex, sheaf.direction}, 2);
    }
    g_array_unref(board_advance(solution->monge.board, shared, STATE_CHOSEN));
    return take(solution, 1).in[facet_of(solution, solution->task.lead)->base_view] != NO_MOVE;
}

const Family FAMILY_APICES = {.prepare = prepare,
                              .measure = measure,
                              .locate = locate,
                              .take = take,
                              .offer = offer,
                              .try_line = try_line};
