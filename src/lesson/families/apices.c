#include "lesson/families/apices.h"

#include "board/ancestry.h"
#include "geometry/tolerance.h"
#include "lesson/drafting/follow.h"
#include "lesson/drafting/rulings.h"

/* In moves: what it saves that the lesson has explained these planes already. */
static const double FAMILIAR = 14;
static const double GLANCING_SINE = 0.4;

static const Facet *facet_of(const Solution *solution, int side)
{
    return model_ruled_facet(solution->models[side]);
}

static bool share_base_plane(const Solution *solution)
{
    return circles_share_plane(&facet_of(solution, 0)->base.circle,
                               &facet_of(solution, 1)->base.circle,
                               TOLERANCE_WELD * solution->monge.layout->size);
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

Line apices_diameter(const Solution *solution, int side)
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
    const Line diameter = apices_diameter(solution, solution->task.lead);
    const Vec3 normal = normal_at(solution, point);
    const double along =
        vec3_dot(normal, vec3_sub(point, diameter.origin)) / vec3_dot(normal, diameter.direction);
    return isfinite(along) ? along : 0;
}

static AuxiliarySurface locate(const Solution *solution, double along)
{
    const Vec3 point = line_at(apices_diameter(solution, solution->task.lead), along);
    return (AuxiliarySurface){.plane = {point, normal_at(solution, point)}};
}

static Spot chosen_point(const Solution *solution, double along, const Sheaf *sheaf)
{
    const Monge *monge = &solution->monge;
    const int lead = solution->task.lead;
    const Facet *facet = facet_of(solution, lead);
    const int view = facet->base_view;
    const int edge_view = monge_edge_view(monge, view);
    Spot spot = {.at = line_at(apices_diameter(solution, lead), along)};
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

static bool lies_on_base(const Solution *solution, const Facet *facet, Vec3 point)
{
    return fabs(line_height((Line){facet->base.circle.centre, facet->base.circle.normal}, point)) <=
           TOLERANCE_WELD * solution->monge.layout->size;
}

/* The ruling through `near` that starts where a trace crosses the base, if a side holds that point.
 */
static Carrier ruling_at(const Solution *solution, int side, MoveId trace, Vec3 near)
{
    const Monge *monge = &solution->monge;
    const Facet *facet = facet_of(solution, side);
    const Model *model = facet->model;
    const Vec3 foot = ruling_foot(facet, near);
    if (facet->face != NULL)
        return face_holds(facet->face, near, solution_margin(solution))
                   ? ruling_from(monge, facet, trace, foot)
                   : NO_CARRIER;
    for (guint i = 0; i < model->edges->len; i++) {
        const Straight *edge = &model_edge(model, i)->carrier.straight;
        if (!lies_on_base(solution, facet, edge->ends[0].at) ||
            !lies_on_base(solution, facet, edge->ends[1].at) ||
            vec3_distance_to_segment(foot, edge->ends[0].at, edge->ends[1].at) >
                solution_margin(solution))
            continue;
        Spot start = {.at = foot};
        const int view = facet->base_view;
        const int edge_view = monge_edge_view(monge, view);
        start.in[view] = monge_cross(monge, view, trace, edge->in[view], foot);
        start.in[edge_view] =
            monge_cross(monge, edge_view, monge_projector(monge, start.in[view], view, edge_view),
                        facet->base.in[edge_view], foot);
        if (start.in[edge_view] != NO_MOVE)
            return carrier_of_straight(ruling_through(monge, facet, &start));
    }
    return NO_CARRIER;
}

/* Where a line starts on the base, if it is a ruling; else NULL. */
static const Spot *foot_of(const Solution *solution, const Facet *facet, const Carrier *line)
{
    if (!carrier_is_straight(line))
        return NULL;
    const Straight *straight = &line->straight;
    if (directions_are_square(straight->line.direction, facet->base.circle.normal))
        return NULL;
    return &straight->ends[!straight->is_parallel &&
                           !lies_on_base(solution, facet, straight->ends[0].at)];
}

/* The views in which the axes, and so most rulings, cross at a glance. */
static ViewSet glancing_views(const Solution *solution)
{
    ViewSet views = 0;
    for (int view = 0; view < solution->monge.layout->count; view++) {
        const Vec3 toward = monge_toward(&solution->monge, view);
        const Vec3 seen[] = {vec3_reject(facet_of(solution, 0)->axis.line.direction, toward),
                             vec3_reject(facet_of(solution, 1)->axis.line.direction, toward)};
        if (vec3_length(vec3_cross(seen[0], seen[1])) <
            GLANCING_SINE * vec3_length(seen[0]) * vec3_length(seen[1]))
            views |= VIEW_BIT(view);
    }
    return views;
}

/* The plane through a ruling has the trace through its foot. */
static void try_line(const Solution *solution, Search *search, const Facet *pierced)
{
    const Monge *monge = &solution->monge;
    const int side = search->trying.probe.side;
    const Facet *own = facet_of(solution, side);
    const Spot *foot = foot_of(solution, own, &search->trying.line);
    if (foot == NULL)
        return;
    const Sheaf sheaf = apices_sheaf(solution, side);
    const MoveId trace = trace_through(monge, &sheaf, spot_picture(monge, foot, own->base_view));
    search->trying.auxiliary = other_trace(solution, side, trace, foot);
    const Carrier ruling = ruling_at(solution, 1 - side, search->trying.auxiliary, search->near);
    search->surcharge = -FAMILIAR;
    search_offer_section(search, WAY_TRACES, &ruling);
    search->surcharge = 0;
    search->trying.auxiliary = NO_MOVE;
}

/* Where the second trace is out of reach, the ruling is followed in any other way. */
static void offer(const Solution *solution, Search *search, const Auxiliary *plane)
{
    const int lead = solution->task.lead;
    const Sheaf sheaf = apices_sheaf(solution, lead);
    const Spot start = chosen_point(solution, plane->measure, &sheaf);
    const MoveId traces[] = {plane->in[plane->view],
                             other_trace(solution, lead, plane->in[plane->view], &start)};
    Carrier rulings[2];
    for (int i = 0; i < 2; i++)
        rulings[i] = ruling_at(solution, lead ^ i, traces[i], search->near);
    search->trying.line = rulings[0];
    search->trying.auxiliary = traces[1];
    if (rulings[0].kind != CARRIER_NONE)
        search_offer_section(search, WAY_TRACES, &rulings[1]);
    for (int i = 0; i < 2 && !search_has_found(search); i++) {
        search->trying.probe.side = lead ^ i;
        follow_try(solution, search, &rulings[i]);
    }
}

/* The edge of a polyhedron whose plane has all the others on the side that `sense` names. */
static Carrier outermost_edge(const Solution *solution, int side, double sense)
{
    const Facet *mantle = facet_of(solution, side);
    const Model *model = mantle->model;
    for (guint i = 0; i < model->edges->len; i++) {
        const Spot *foot = foot_of(solution, mantle, &model_edge(model, i)->carrier);
        bool is_outermost = foot != NULL;
        for (guint k = 0; k < model->corners->len && is_outermost; k++)
            is_outermost = sense * line_height((Line){foot->at, normal_at(solution, foot->at)},
                                               g_array_index(model->corners, Spot, k).at) <=
                           TOLERANCE_WELD * solution->monge.layout->size;
        if (is_outermost)
            return model_edge(model, i)->carrier;
    }
    return NO_CARRIER;
}

Limit apices_limit(const Solution *solution, int side, double sense)
{
    const Monge *monge = &solution->monge;
    const Facet *facet = facet_of(solution, side);
    const Sheaf sheaf = apices_sheaf(solution, side);
    const int view = facet->base_view;
    const Vec3 near = line_at(apices_diameter(solution, side), sense * facet->base.circle.radius);
    Limit limit = {.trace = NO_MOVE};
    if (facet->face == NULL)
        limit.ruling = outermost_edge(solution, side, sense);
    else if (sheaf.vertex != NO_MOVE)
        limit.ruling = ruling_on(monge, facet,
                                 board_tangent(monge->board, sheaf.vertex, facet->base.in[view],
                                               monge_picture(monge, view, near)));
    else
        limit.ruling = ruling_from(monge, facet, diameter_picture(solution, side, &sheaf), near);
    const Spot *foot = foot_of(solution, facet, &limit.ruling);
    if (foot != NULL)
        limit.trace = trace_through(monge, &sheaf, spot_picture(monge, foot, view));
    return limit;
}

void apices_find_limits(Solution *solution)
{
    if (facet_of(solution, 0) == NULL || facet_of(solution, 1) == NULL)
        return;
    for (int i = 0; i < 4; i++) {
        const Facet *facet = facet_of(solution, i / 2);
        if (facet->face == NULL)
            continue;
        const Limit limit = apices_limit(solution, i / 2, i % 2 == 0 ? 1 : -1);
        follow_line(solution, &limit.ruling, facet, (Probe){REASON_LIMIT, i / 2, 0}, false);
    }
}

/* What all traces share is drawn once, so it counts for no point. */
static bool prepare(Solution *solution)
{
    if (facet_of(solution, 0) == NULL || facet_of(solution, 1) == NULL)
        return false;
    solution->shunned = glancing_views(solution);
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
