#include "lesson/drafting/key-points.h"

#include "geometry/polyline.h"
#include "geometry/tolerance.h"
#include "lesson/drafting/arcs.h"
#include "lesson/drafting/generators.h"
#include "lesson/drafting/piercing.h"

/* The best that the edges through a point have offered. */
typedef struct {
    Search search;
    const ModelEdge *edge;
    Probe probe;
} EdgeSearch;

/* Returns whether that is the best way so far. */
static bool try_two_edges(const Solution *solution, Search *search, const ModelEdge *edge,
                          const Model *other)
{
    const double before = search->effort;
    for (guint i = 0; i < other->edges->len; i++)
        if (solution_edge_holds(solution, model_edge(other, i), search->near))
            piercing_try_crossing(search, WAY_TWO_EDGES, &edge->carrier,
                                  &model_edge(other, i)->carrier);
    return search->effort < before;
}

static void try_edges(const Solution *solution, EdgeSearch *best, bool plots)
{
    for (int side = 0; side < 2; side++) {
        for (guint i = 0; i < solution->models[side]->edges->len; i++) {
            const ModelEdge *edge = model_edge(solution->models[side], i);
            if (!solution_edge_holds(solution, edge, best->search.near))
                continue;
            bool is_best = best->edge == NULL;
            for (int end = 0; end < 2 && !edge->carrier.is_ring; end++)
                is_best |=
                    search_offer(&best->search, WAY_CORNER, edge->carrier.straight.ends[end]);
            is_best |= try_two_edges(solution, &best->search, edge, solution->models[1 - side]);
            if (solution_try(solution, &best->search, &edge->carrier, side, plots) || is_best) {
                best->edge = edge;
                best->probe = (Probe){REASON_EDGE, side, i, 0};
            }
        }
    }
}

/* Whether the curve merely follows the edge there, so that the point does not matter. */
static bool runs_along(const Solution *solution, const ModelEdge *edge, Vec3 point)
{
    for (guint i = 0; i < solution->intersection->branches->len; i++) {
        const Branch *branch = intersection_branch(solution->intersection, i);
        const guint last = branch->points->len - 1;
        for (guint k = !branch->closed; k < last; k++)
            if (vec3_distance(branch_point(branch, k), point) == 0 &&
                solution_edge_holds(solution, edge, branch_point(branch, k + 1)) &&
                solution_edge_holds(solution, edge, branch_point(branch, (k > 0 ? k : last) - 1)))
                return true;
    }
    return false;
}

/* True also if the point is on no edge. */
static bool find_on_edge(Solution *solution, Vec3 point)
{
    EdgeSearch best = {.search = solution_search(solution, point)};
    if (solution_locate(solution, point) < solution->finds->len)
        return true;
    try_edges(solution, &best, false);
    if (!search_has_found(&best.search))
        try_edges(solution, &best, true);
    if (best.edge != NULL && search_has_found(&best.search))
        solution_keep(solution, &best.search, &best.edge->carrier, best.probe);
    return best.edge == NULL || search_has_found(&best.search) ||
           runs_along(solution, best.edge, point);
}

static bool find_on_edges(Solution *solution)
{
    const Intersection *intersection = solution->intersection;
    g_autoptr(GArray) points = g_array_copy(intersection->isolated);
    for (guint i = 0; i < intersection->special->len; i++)
        g_array_append_val(points, intersection_special(intersection, i)->point);
    for (guint i = 0; i < intersection->branches->len; i++) {
        const Branch *branch = intersection_branch(intersection, i);
        g_array_append_vals(
            points,
            (Vec3[]){branch_point(branch, 0), branch_point(branch, branch->points->len - 1)},
            branch->closed ? 0 : 2);
    }
    for (guint i = 0; i < points->len; i++)
        if (!find_on_edge(solution, polyline_point(points, i)))
            return false;
    return true;
}

static bool find_on_outlines(Solution *solution, int side, int view)
{
    const Model *model = solution->models[side];
    for (guint i = 0; i < model->facets->len; i++) {
        g_autoptr(GArray) outlines = g_array_new(FALSE, FALSE, sizeof(Carrier));
        if (!generators_add_outlines(&solution->monge, model, model_facet(model, i), view,
                                     outlines))
            solution->unread |= VIEW_BIT(view);
        for (guint k = 0; k < outlines->len; k++)
            if (!solution_follow(solution, &g_array_index(outlines, Carrier, k),
                                 model_facet(model, i),
                                 (Probe){REASON_OUTLINE, side, (guint)view, 0}, true))
                return false;
    }
    return true;
}

/* The picture, in the base's true view, of the line in which a flat face meets the base's plane. */
static MoveId trace_of_face(const Solution *solution, const Model *model, const Facet *flat,
                            const Facet *ruled)
{
    const Monge *monge = &solution->monge;
    const Search search = solution_search(solution, ruled->base.circle.centre);
    if (flat->edge_on[ruled->base_view] != NO_MOVE)
        return flat->edge_on[ruled->base_view];
    for (int view = 0; view < monge->layout->count; view++) {
        Straight trace;
        if (monge_adjoin(monge, view, ruled->base_view) &&
            piercing_section(&search, model, flat, view, ruled->base.in[view], &trace))
            return straight_picture(monge, &trace, ruled->base_view);
    }
    return NO_MOVE;
}

/* A conic is nearest to the base, and farthest from it, on the rulings that start square to the
 * trace of its plane. */
static void find_vertices(Solution *solution, int side, const Facet *ruled, const Facet *flat)
{
    const Monge *monge = &solution->monge;
    const Circle *base = &ruled->base.circle;
    const Vec3 across = vec3_reject(flat->face->frame.z, base->normal);
    if (vec3_length(across) < TOLERANCE_KINK)
        return;
    const MoveId diameter = board_perpendicular(
        monge->board, trace_of_face(solution, solution->models[1 - side], flat, ruled),
        ruled->base.centre.in[ruled->base_view]);
    for (int sense = -1; sense <= 1 && diameter != NO_MOVE; sense += 2) {
        const Carrier ruling =
            ruling_from(monge, ruled, diameter,
                        vec3_step(base->centre, vec3_unit(across), sense * base->radius));
        const Line line = ruling.straight.line;
        const Vec3 vertex = line_at(line, -line_height(flat->face->carrier.line, line.origin) /
                                              vec3_dot(line.direction, flat->face->frame.z));
        Search search = solution_search(solution, vertex);
        if (isfinite(vec3_length(vertex)) &&
            face_holds(ruled->face, vertex, part_contact_width(solution->part)) &&
            face_holds(flat->face, vertex, part_contact_width(solution->part)) &&
            solution_try(solution, &search, &ruling, side, false))
            solution_keep(solution, &search, &ruling, (Probe){REASON_VERTEX, side, 0, 0});
    }
}

static void find_all_vertices(Solution *solution)
{
    g_autoptr(GArray) arcs = arcs_of(solution);
    for (guint i = 0; i < arcs->len; i++) {
        const Facet *facets[] = {arc_facet(solution, arc_at(arcs, i), 0),
                                 arc_facet(solution, arc_at(arcs, i), 1)};
        Vec3 deepest;
        if (facets[0] == NULL || facets[1] == NULL ||
            arc_sag(arc_at(arcs, i), &deepest) < part_contact_width(solution->part))
            continue;
        for (int side = 0; side < 2; side++)
            if (facet_is_ruled(facets[side]) && facets[1 - side]->kind == FACET_FLAT)
                find_vertices(solution, side, facets[side], facets[1 - side]);
    }
}

static bool finds_every_contact(const Solution *solution)
{
    for (guint i = 0; i < solution->intersection->isolated->len; i++)
        if (solution_locate(solution, polyline_point(solution->intersection->isolated, i)) ==
            solution->finds->len)
            return false;
    return true;
}

bool key_points_find(Solution *solution)
{
    if (!find_on_edges(solution))
        return false;
    for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++)
        for (int side = 0; side < 2 && solution->intersection->method != METHOD_PIERCING; side++)
            if (!find_on_outlines(solution, side, view))
                return false;
    find_all_vertices(solution);
    return finds_every_contact(solution);
}
